import { CoveyError, messageOf } from '../../base/api/errors.ts'
import type { ClusterContext } from '../layout/context.ts'
import { DnsLookup } from './dns-lookup.ts'
import type { DnsName } from './dns-name.ts'
import type { Source } from './source.ts'

type Context = Pick<ClusterContext, 'conditions' | 'reporter' | 'view'>

const FIRST_PAUSE_MS = 250
const MAX_PAUSE_ALONE_MS = 2_000
/** New members resolve the name themselves, so this only bounds how long two clusters can miss each other. */
const MAX_PAUSE_MS = 5_000

/** Keeps resolving one name. While the servers fail, their last answer stands. */
export class DnsSource implements Source {
  addresses: readonly string[] = []
  readonly #context: Context
  readonly #name: DnsName
  readonly #defaultPort: number
  readonly #onChange: () => void
  #lookup: DnsLookup | undefined
  #pauseMs = FIRST_PAUSE_MS
  #failing = false

  constructor(context: Context, name: DnsName, defaultPort: number, onChange: () => void) {
    this.#context = context
    this.#name = name
    this.#defaultPort = defaultPort
    this.#onChange = onChange
  }

  /** An empty answer is incomplete, since at least the record for this process has still to appear. */
  get complete(): boolean {
    return this.addresses.length > 0
  }

  async round(): Promise<void> {
    await this.#resolve()
    const { conditions, view } = this.#context
    await conditions.pause(this.#pauseMs)
    this.#pauseMs = Math.min(2 * this.#pauseMs, view.members.size > 1 ? MAX_PAUSE_MS : MAX_PAUSE_ALONE_MS)
  }

  async close(): Promise<void> {
    this.#failing = true
    this.#lookup?.cancel()
  }

  async #resolve(): Promise<void> {
    try {
      this.#lookup = new DnsLookup()
      this.addresses = await this.#lookup.addresses(this.#name, this.#defaultPort)
      this.#failing = false
      this.#onChange()
    } catch (cause) {
      const message = `cannot resolve ${this.#name.name}, and will keep trying: ${messageOf(cause)}`
      if (!this.#failing) this.#context.reporter.warn(new CoveyError('UNAVAILABLE', message, { cause }))
      this.#failing = true
    }
  }
}
