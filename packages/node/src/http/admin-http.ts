import type { Core } from '../core/core.ts'
import { advertisedHost } from '../grpc/hosts.ts'
import type { NodeSettings } from '../options/node-options.ts'
import { formatAddress } from '../transport/address.ts'
import { Readiness } from './readiness.ts'
import { ReadOnlyServer, type Reply } from './server.ts'

/** What `httpPort` serves. Without that option it does nothing. */
export class AdminHttp {
  readonly #core: Core
  readonly #settings: NodeSettings
  readonly #readiness: Readiness
  #server: ReadOnlyServer | undefined

  constructor(core: Core, settings: NodeSettings) {
    this.#core = core
    this.#settings = settings
    this.#readiness = new Readiness(core)
  }

  /** Resolves to the `host:port` to browse. */
  async listen(): Promise<string | undefined> {
    const { httpPort, httpHost = this.#settings.host } = this.#settings
    if (httpPort === undefined) return undefined
    this.#server = new ReadOnlyServer(
      {
        '/healthz': { anyHost: true, answer: () => ({ body: 'ok\n' }) },
        '/readyz': { anyHost: true, answer: () => this.#ready() },
      },
      this.#core.reporter.failure,
    )
    const { address, port } = await this.#server.listen(httpHost, httpPort)
    return formatAddress(advertisedHost(httpHost, address), port)
  }

  started(): void {
    this.#readiness.started = true
  }

  async close(): Promise<void> {
    await this.#server?.close()
  }

  #ready(): Reply {
    const obstacle = this.#readiness.obstacle()
    return obstacle ? { status: 503, body: `not ready: ${obstacle}\n` } : { body: 'ready\n' }
  }
}
