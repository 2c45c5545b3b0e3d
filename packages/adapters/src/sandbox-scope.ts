import { AsyncLocalStorage } from 'node:async_hooks'
import { closed } from './checks.ts'

interface Closable {
  /** Only the stand-in for a cache has one. */
  readonly store?: object
  close(): Promise<void>
}

/** What one test has in place of the real stores. */
export class Sandbox {
  readonly #standIns = new Map<object, Closable>()
  #closed = false

  get stores(): object[] {
    return [...this.#standIns.values()].flatMap(({ store }) => store ?? [])
  }

  standIn<StandIn extends Closable>(owner: object, create: () => StandIn): StandIn {
    if (this.#closed) throw closed("this test's sandbox")
    if (!this.#standIns.has(owner)) this.#standIns.set(owner, create())
    return this.#standIns.get(owner) as StandIn
  }

  async close(): Promise<void> {
    this.#closed = true
    await Promise.all([...this.#standIns.values()].map((standIn) => standIn.close()))
    this.#standIns.clear()
  }
}

interface Sandboxes {
  readonly current: AsyncLocalStorage<Sandbox | undefined>
  /** A runner has been set up, so code outside any test must not reach the real stores either. */
  installed: boolean
  /** The sandboxes that HTTP requests may name. */
  readonly byId: Map<string, Sandbox>
}

const SHARED = Symbol.for('covey.sandboxes')
const globals = globalThis as { [SHARED]?: Sandboxes }
/** An AsyncLocalStorage costs nothing until it is run. */
const own: Sandboxes = { current: new AsyncLocalStorage(), installed: false, byId: new Map() }

/** For `covey/testing` alone. It makes them global, since the app under test may have its own copy of Covey. */
export function sharedSandboxes(): Sandboxes {
  globals[SHARED] ??= own
  return globals[SHARED]
}

/** For code that follows a test's sandbox, and sets up none. */
export const sandboxes = {
  get current(): Sandboxes['current'] {
    return (globals[SHARED] ?? own).current
  },
  get installed(): boolean {
    return globals[SHARED]?.installed ?? false
  },
}
