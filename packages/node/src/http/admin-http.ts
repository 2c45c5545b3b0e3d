import type { Core } from '../core/core.ts'
import { advertisedHost } from '../grpc/hosts.ts'
import type { NodeSettings } from '../options/node-options.ts'
import { formatAddress } from '../transport/address.ts'
import { type FiguresProcedures, OwnFigures } from './figures.ts'
import { LatencyHistogram } from './latency.ts'
import { Readiness } from './readiness.ts'
import type { ReadOnlyServer, Reply } from './server.ts'
import { Survey } from './survey.ts'

/** What `httpPort` serves. Without that option, it only gives this member's figures to others' pages. */
export class AdminHttp {
  readonly #core: Core
  readonly #settings: NodeSettings
  readonly #figures: OwnFigures
  #server: ReadOnlyServer | undefined
  #closed = false

  constructor(core: Core, settings: NodeSettings) {
    this.#core = core
    this.#settings = settings
    this.#figures = new OwnFigures(core)
    core.procedures.internal<FiguresProcedures>().offer({ figures: () => this.#figures.read() })
  }

  /** Resolves to the `host:port` to browse. */
  async listen(): Promise<string | undefined> {
    const { httpPort, httpHost = this.#settings.host } = this.#settings
    if (httpPort === undefined) return undefined
    const core = this.#core
    const readiness = new Readiness(core)
    // Only a node with this port pays for loading prom-client and the page.
    const [{ ReadOnlyServer }, { renderMetrics }, { renderPage }] = await Promise.all([
      import('./server.ts'),
      import('./metrics.ts'),
      import('./page/page.ts'),
    ])
    const survey = new Survey(core)
    const latency = new LatencyHistogram()
    core.observeLatency = latency.observe
    const metrics = async () =>
      renderMetrics(core, await this.#figures.read(), latency, !readiness.obstacle())

    this.#server = new ReadOnlyServer(
      {
        '/': { answer: () => renderPage(core, survey, readiness.obstacle()) },
        '/healthz': { anyHost: true, answer: () => ({ body: 'ok\n' }) },
        '/readyz': { anyHost: true, answer: () => readyReply(readiness.obstacle()) },
        '/metrics': { answer: metrics },
      },
      core.reporter.failure,
    )
    const { address, port } = await this.#server.listen(httpHost, httpPort)
    // A `covey leave` may have closed the member meanwhile.
    if (this.#closed) await this.close()
    survey.run().catch(core.reporter.failure)
    return formatAddress(advertisedHost(httpHost, address), port)
  }

  async close(): Promise<void> {
    this.#closed = true
    await this.#server?.close()
  }
}

function readyReply(obstacle: string | undefined): Reply {
  return obstacle ? { status: 503, body: `not ready: ${obstacle}\n` } : { body: 'ready\n' }
}
