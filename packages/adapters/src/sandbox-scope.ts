import { AsyncLocalStorage } from 'node:async_hooks'
import { closed } from './checks.ts'

interface Closable {
  close(): Promise<void>
}

/** What one test has in place of the real stores. */
export class Sandbox {
  readonly #standIns = new Map<object, Closable>()
  #closed = false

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

/** Only `covey/testing` ever changes this, and an AsyncLocalStorage costs nothing until it is run. */
export const sandboxes: {
  readonly current: AsyncLocalStorage<Sandbox | undefined>
  /** A runner has been set up, so code outside any test must not reach the real stores either. */
  installed: boolean
} = { current: new AsyncLocalStorage(), installed: false }
