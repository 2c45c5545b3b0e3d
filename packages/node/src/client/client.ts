import type { CoveyClient, Member } from '../base/api/types.ts'
import { Facade } from '../table/handles/facade.ts'
import type { ClientCore } from './client-core.ts'

/** The public face of a client. */
export class Client extends Facade implements CoveyClient {
  readonly #core: ClientCore
  readonly #closeNetwork: () => Promise<void>
  #closing: Promise<void> | undefined
  #stopped = false

  constructor(core: ClientCore, closeNetwork: () => Promise<void>) {
    super(core)
    this.#core = core
    this.#closeNetwork = closeNetwork
  }

  members(): Member[] {
    return this.#stopped ? [] : this.#core.memberList.members()
  }

  close(): Promise<void> {
    this.#closing ??= this.#close()
    return this.#closing
  }

  async #close(): Promise<void> {
    await this.#core.drain().catch(this.#core.reporter.failure)
    this.#stopped = true
    this.#core.stop()
    await this.#closeNetwork()
  }
}
