import { CoveyError, messageOf, toCoveyError } from '../../base/api/errors.ts'
import type { MulticallResult, Procedure } from '../../base/api/types.ts'
import { INTERNAL } from '../../base/codec/internal-names.ts'
import { decodeValue, encodeValue } from '../../base/codec/value.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import { text } from '../../base/options/checks.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import { unknownMember } from '../../cluster/membership/joining.ts'
import type { Requester } from '../requests/requester.ts'
import { parseCallOptions, parseMulticallOptions } from './call-options.ts'
import { type Args, type Handlers, Registry, type Result } from './registry.ts'

type Context = Pick<ClusterContext, 'self' | 'settings' | 'runtime' | 'conditions' | 'view' | 'budget'>

const MAX_NAME_LENGTH = 255

/** The internal procedures that `Api` declares. Members and clients call them, and users cannot. */
export interface InternalProcedures<Api> {
  offer(handlers: Handlers<Api>): void
  call<Name extends keyof Api & string>(
    member: string,
    name: Name,
    args: Args<Api[Name]>,
    timeoutMs?: number,
  ): Promise<Result<Api[Name]>>
  /** Results by member. A member that has left meanwhile is omitted, and any other failure is thrown. */
  callEveryone<Name extends keyof Api & string>(
    name: Name,
    args: Args<Api[Name]>,
  ): Promise<[string, Result<Api[Name]>][]>
}

/** The procedures that this member offers, and its calls to any member. Only names and values travel. */
export class Procedures {
  readonly #context: Context
  readonly #requester: Requester
  readonly #offered = new Map<string, Procedure>()
  readonly #internal: Registry
  #running = 0
  #closing = false

  constructor(context: Context, requester: Requester) {
    this.#context = context
    this.#requester = requester
    this.#internal = new Registry(context.self.name, (name) => `service ${JSON.stringify(name)}`)
  }

  get idle(): boolean {
    return this.#running === 0
  }

  register(name: string, procedure: Procedure): void {
    checkName(name)
    if (typeof procedure !== 'function')
      throw new CoveyError('INVALID_OPTION', `the procedure ${name} must be a function`)
    this.#offered.set(name, procedure)
  }

  internal<Api = never>(): InternalProcedures<Api> {
    return {
      offer: (handlers) => this.#internal.add<Api>(handlers),
      call: (member, name, args, timeoutMs) => this.#callInternal(member, name, args, timeoutMs),
      callEveryone: (name, args) => this.#callEveryone(name, args),
    }
  }

  /** Refuses new calls from this process. Other members' calls are still answered during the handoff. */
  refuseNew(): void {
    this.#closing = true
  }

  async call(member: string, name: string, args: unknown, options: unknown): Promise<unknown> {
    const { timeoutMs } = parseCallOptions(options)
    return this.#callOne(text(member, "a member's name"), name, this.#encodeCall(name, args), timeoutMs)
  }

  async multicall(name: string, args: unknown, options: unknown): Promise<MulticallResult> {
    const { timeoutMs, members } = parseMulticallOptions(options)
    const encoded = this.#encodeCall(name, args)
    const names = [
      ...new Set(members ?? this.#context.view.layout.members.map((member) => member.name)),
    ].sort()
    const outcomes = await Promise.allSettled(
      names.map((member) => this.#callOne(member, name, encoded, timeoutMs)),
    )
    const results: [string, unknown][] = []
    const failures: [string, CoveyError][] = []
    outcomes.forEach((outcome, index) => {
      if (outcome.status === 'fulfilled') results.push([names[index] as string, outcome.value])
      else failures.push([names[index] as string, toCoveyError(outcome.reason)])
    })
    // Unlike assignment, `fromEntries` keeps a member named `__proto__` as data.
    return { results: Object.fromEntries(results), failures: Object.fromEntries(failures) }
  }

  /** Local calls are encoded too, so a procedure behaves the same wherever its caller is. */
  async run(name: string, args: Uint8Array): Promise<Uint8Array> {
    const where = this.#context.self.name
    const isInternal = name.startsWith(INTERNAL)
    const procedure = isInternal ? this.#internal.get(name.slice(INTERNAL.length)) : this.#offered.get(name)
    if (!procedure)
      throw new CoveyError('UNKNOWN_PROCEDURE', `${where} has no procedure ${JSON.stringify(name)}`)
    const weight = isInternal ? 0 : 1
    this.#running += weight
    try {
      return encodeValue(await procedure(...(decodeValue(args) as unknown[])))
    } catch (cause) {
      throw new CoveyError('PROCEDURE_FAILED', `${name} failed on ${where}: ${messageOf(cause)}`, { cause })
    } finally {
      this.#running -= weight
    }
  }

  async #callInternal<Value>(
    member: string,
    name: string,
    args: unknown,
    timeoutMs?: number,
  ): Promise<Value> {
    return this.#callOne(member, INTERNAL + name, encodeValue(args), timeoutMs) as Promise<Value>
  }

  async #callEveryone<Value>(name: string, args: unknown): Promise<[string, Value][]> {
    const ask = async ({ name: member, memberId }: Member): Promise<[string, Value][]> => {
      try {
        return [[member, await this.#callInternal<Value>(member, name, args)]]
      } catch (error) {
        const { conditions, runtime, settings } = this.#context
        const left = () => !this.#context.view.members.has(memberId)
        const timedOut = toCoveyError(error).code === 'TIMEOUT'
        if (await conditions.until(left, runtime.now() + (timedOut ? 0 : settings.timeoutMs))) return []
        throw error
      }
    }
    return (await Promise.all(this.#context.view.layout.members.map(ask))).flat()
  }

  #encodeCall(name: string, args: unknown = []): Uint8Array {
    if (this.#closing) throw closedError()
    this.#context.budget.assertRoom()
    checkName(name)
    if (!Array.isArray(args))
      throw new CoveyError('INVALID_VALUE', "a procedure's arguments must be an array")
    return encodeValue(args)
  }

  async #callOne(
    member: string,
    name: string,
    args: Uint8Array,
    timeoutMs: number | undefined,
  ): Promise<unknown> {
    const { view, settings } = this.#context
    const target = view.named(member)
    if (!target) throw unknownMember(member)
    const local = target === view.me ? () => this.run(name, args) : undefined
    const result = await this.#requester.call(target, name, args, timeoutMs ?? settings.timeoutMs, local)
    return decodeValue(result as Uint8Array)
  }
}

function checkName(name: unknown): void {
  if (
    typeof name === 'string' &&
    name.length > 0 &&
    name.length <= MAX_NAME_LENGTH &&
    !name.startsWith(INTERNAL)
  )
    return
  throw new CoveyError(
    'INVALID_OPTION',
    `a procedure's name must be text of 1 to ${MAX_NAME_LENGTH} characters`,
  )
}
