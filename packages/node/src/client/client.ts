import { CoveyError } from '../base/api/errors.ts'
import type {
  CallOptions,
  CoveyClient,
  Member,
  MulticallOptions,
  MulticallResult,
} from '../base/api/types.ts'
import { parseCallOptions, parseMulticallOptions } from '../replication/rpc/call-options.ts'
import { nameInMessages } from '../table/actions/diagnostics.ts'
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
    nameInMessages(core, this)
  }

  members(): Member[] {
    return this.#stopped ? [] : this.#core.memberList.members()
  }

  override async call<Result = unknown>(
    member: string,
    name: string,
    args?: readonly unknown[],
    options?: CallOptions,
  ): Promise<Result> {
    if (this.#core.hasMembers) return super.call(member, name, args, options)
    const timeout = await this.#awaitMembers(parseCallOptions(options).timeoutMs)
    return super.call(member, name, args, { timeout })
  }

  override async multicall<Result = unknown>(
    name: string,
    args?: readonly unknown[],
    options?: MulticallOptions,
  ): Promise<MulticallResult<Result>> {
    if (this.#core.hasMembers) return super.multicall(name, args, options)
    const { timeoutMs, members } = parseMulticallOptions(options)
    return super.multicall(name, args, { members, timeout: await this.#awaitMembers(timeoutMs) })
  }

  close(): Promise<void> {
    this.#closing ??= this.#close()
    return this.#closing
  }

  /** Resolves to what is left of the timeout. */
  async #awaitMembers(timeoutMs = this.#core.settings.timeoutMs): Promise<number> {
    const core = this.#core
    const deadlineMs = core.runtime.now() + timeoutMs
    if (!(await core.conditions.until(() => core.hasMembers, deadlineMs)))
      throw new CoveyError('TIMEOUT', `the call did not start: ${core.reachability.outage}`)
    return Math.max(1, deadlineMs - core.runtime.now())
  }

  async #close(): Promise<void> {
    await this.#core.drain().catch(this.#core.reporter.failure)
    this.#stopped = true
    this.#core.stop()
    await this.#closeNetwork()
  }
}
