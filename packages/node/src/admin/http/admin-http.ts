import { formatAddress } from '../../base/codec/address.ts'
import type { Core } from '../../member/member-core.ts'
import { advertisedHost } from '../../transport/grpc/hosts.ts'
import type { NodeSettings } from '../../wiring/node-options.ts'
import { LatencyHistogram } from '../status/latency.ts'
import { StatsCollector, type StatsProcedures } from '../status/member-stats.ts'
import { Readiness } from '../status/readiness.ts'
import { StatsPoller } from '../status/stats-poller.ts'
import type { ReadOnlyServer, Reply } from './server.ts'

/** The endpoints on `httpPort`. Without that option, it only offers this member's stats to other members' pages. */
export class AdminHttp {
  readonly #core: Core
  readonly #settings: NodeSettings
  readonly #stats: StatsCollector
  #server: ReadOnlyServer | undefined
  #closed = false

  constructor(core: Core, settings: NodeSettings) {
    this.#core = core
    this.#settings = settings
    this.#stats = new StatsCollector(core)
    core.procedures.internal<StatsProcedures>().offer({ figures: () => this.#stats.read() })
  }

  /** Resolves to the `host:port` to browse. */
  async listen(): Promise<string | undefined> {
    const { httpPort, httpHost = this.#settings.host } = this.#settings
    if (httpPort === undefined) return undefined
    const core = this.#core
    const readiness = new Readiness(core)
    // The imports are lazy, so that a node without `httpPort` never loads prom-client or the page.
    const [{ ReadOnlyServer }, { renderMetrics }, { renderPage }] = await Promise.all([
      import('./server.ts'),
      import('./metrics.ts'),
      import('../page/page.ts'),
    ])
    const poller = new StatsPoller(core)
    const latency = new LatencyHistogram()
    core.observeLatency = latency.observe
    const metrics = async () =>
      renderMetrics(core, await this.#stats.read(), latency, !readiness.notReadyReason())

    this.#server = new ReadOnlyServer(
      {
        '/': { answer: () => renderPage(core, poller, readiness.notReadyReason()) },
        '/healthz': { anyHost: true, answer: () => ({ body: 'ok\n' }) },
        '/readyz': { anyHost: true, answer: () => readyReply(readiness.notReadyReason()) },
        '/metrics': { answer: metrics },
      },
      core.reporter.failure,
    )
    const { address, port } = await this.#server.listen(httpHost, httpPort)
    // A `covey leave` may have closed the member meanwhile.
    if (this.#closed) await this.close()
    poller.run().catch(core.reporter.failure)
    return formatAddress(advertisedHost(httpHost, address), port)
  }

  async close(): Promise<void> {
    this.#closed = true
    await this.#server?.close()
  }
}

function readyReply(notReadyReason: string | undefined): Reply {
  return notReadyReason ? { status: 503, body: `not ready: ${notReadyReason}\n` } : { body: 'ready\n' }
}
