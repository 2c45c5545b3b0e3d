import type { MetricsRegistry } from '../../base/api/types.ts'
import { formatAddress } from '../../base/codec/address.ts'
import { onFreePort, type Ports } from '../../base/options/ports.ts'
import { advertisedHost } from '../../transport/grpc/hosts.ts'
import { StatsCollector, type StatsProcedures } from '../status/member-stats.ts'
import { MEMBER_METRICS, readMember } from '../status/metrics.ts'
import type { ObservedMember } from '../status/observed-member.ts'
import { Readiness } from '../status/readiness.ts'
import { RegisteredMetrics } from '../status/registered-metrics.ts'
import { StatsPoller } from '../status/stats-poller.ts'
import type { ReadOnlyServer, Reply } from './server.ts'

export interface HttpSettings {
  host: string
  httpPort: Ports | undefined
  httpHost: string | undefined
  registry: MetricsRegistry | undefined
}

/** The endpoints on `httpPort`, and the metrics in `registry`. With neither, it only offers stats to other members' pages. */
export class AdminHttp {
  readonly #observed: ObservedMember
  readonly #settings: HttpSettings
  readonly #stats: StatsCollector
  #server: ReadOnlyServer | undefined
  #metrics: { remove(): void } | undefined
  #closed = false

  constructor(observed: ObservedMember, settings: HttpSettings) {
    this.#observed = observed
    this.#settings = settings
    this.#stats = new StatsCollector(observed)
    observed.procedures.internal<StatsProcedures>().offer({ figures: () => this.#stats.read() })
  }

  /** Resolves to the `host:port` to browse. */
  async listen(): Promise<string | undefined> {
    const { httpPort, httpHost = this.#settings.host, registry } = this.#settings
    if (httpPort === undefined && registry === undefined) return undefined
    const observed = this.#observed
    const readiness = new Readiness(observed)
    const metrics = new RegisteredMetrics(observed, MEMBER_METRICS, async () =>
      readMember(observed, await this.#stats.read(), !readiness.notReadyReason()),
    )
    this.#metrics = metrics
    if (registry) metrics.addTo(registry)
    if (httpPort === undefined) return undefined
    // The imports are lazy, so that a node without `httpPort` never loads prom-client or the page.
    const [{ ReadOnlyServer }, { metricsReply }, { renderPage }] = await Promise.all([
      import('./server.ts'),
      import('./metrics-reply.ts'),
      import('../page/page.ts'),
    ])
    const poller = new StatsPoller(observed)
    const server = new ReadOnlyServer(
      {
        '/': { answer: () => renderPage(observed, poller, readiness.notReadyReason()) },
        '/healthz': { anyHost: true, answer: () => ({ body: 'ok\n' }) },
        '/readyz': { anyHost: true, answer: () => readyReply(readiness.notReadyReason()) },
        '/metrics': { answer: metricsReply(metrics) },
      },
      observed.reporter.failure,
    )
    this.#server = server
    const { address, port } = await onFreePort('httpPort', httpPort, (one) => server.listen(httpHost, one))
    // A `covey leave` may have closed the member meanwhile.
    if (this.#closed) await this.close()
    poller.run().catch(observed.reporter.failure)
    return formatAddress(advertisedHost(httpHost, address), port)
  }

  async close(): Promise<void> {
    this.#closed = true
    this.#metrics?.remove()
    await this.#server?.close()
  }
}

function readyReply(notReadyReason: string | undefined): Reply {
  return notReadyReason ? { status: 503, body: `not ready: ${notReadyReason}\n` } : { body: 'ready\n' }
}
