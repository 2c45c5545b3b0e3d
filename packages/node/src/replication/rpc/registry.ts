// An `Api` is an interface with one method for each name on the wire. The feature that owns the methods declares it.
import { unsupported } from '../../base/api/errors.ts'
import type { Awaitable, Procedure } from '../../base/api/types.ts'

export type Args<Method> = Method extends (...args: infer List) => unknown ? List : never
export type Result<Method> = Method extends (...args: never) => infer Value ? Awaited<Value> : never

export type Handlers<Api> = {
  [Name in keyof Api]: (...args: Args<Api[Name]>) => Awaitable<Result<Api[Name]>>
}

/** A member's handlers by name: its internal procedures, or its admin commands. */
export class Registry {
  readonly #handlers = new Map<string, Procedure>()
  readonly #member: string
  readonly #describe: (name: string) => string

  /** `describe` words an unknown name for the error. */
  constructor(member: string, describe: (name: string) => string) {
    this.#member = member
    this.#describe = describe
  }

  add<Api = never>(handlers: NoInfer<Handlers<Api>>): void {
    for (const [name, handler] of Object.entries<Procedure>(handlers)) this.#handlers.set(name, handler)
  }

  /** Throws `UNSUPPORTED` for an unknown name, which can only come from a later release. */
  get(name: string): Procedure {
    const handler = this.#handlers.get(name)
    if (!handler) throw unsupported(this.#member, this.#describe(name))
    return handler
  }
}
