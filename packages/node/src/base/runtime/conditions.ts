import { CoveyError } from '../api/errors.ts'
import type { Runtime } from './runtime.ts'

interface Waiter {
  holds(): boolean
  deadlineMs: number
  resolve(held: boolean): void
  reject(error: CoveyError): void
}

export function closedError(): CoveyError {
  return new CoveyError('CLOSED', 'the node is closed')
}

/** Lets slow procedures, such as joining and leaving, read as a script of things to wait for. */
export class Conditions {
  readonly #runtime: Runtime
  readonly #waiters = new Set<Waiter>()
  #stopped = false

  constructor(runtime: Runtime) {
    this.#runtime = runtime
  }

  /** Resolves to false if the deadline comes first, and rejects if the node stops. */
  until(holds: () => boolean, deadlineMs: number): Promise<boolean> {
    if (this.#stopped) return Promise.reject(closedError())
    if (holds()) return Promise.resolve(true)
    return new Promise((resolve, reject) => this.#waiters.add({ holds, deadlineMs, resolve, reject }))
  }

  async pause(delayMs: number): Promise<void> {
    await this.until(() => false, this.#runtime.now() + delayMs)
  }

  /** The outcome of `work`, unless the deadline or the node's end comes first. */
  within<Result>(work: PromiseLike<Result>, deadlineMs: number, late: string): Promise<Result> {
    return new Promise((resolve, reject) => {
      const waiter = {
        holds: () => false,
        deadlineMs,
        resolve: () => reject(new CoveyError('TIMEOUT', late)),
        reject,
      }
      if (this.#stopped) reject(closedError())
      else this.#waiters.add(waiter)
      Promise.resolve(work)
        .then(resolve, reject)
        .then(() => this.#waiters.delete(waiter))
    })
  }

  async nextTurn(): Promise<void> {
    let turned = false
    this.#runtime.defer(() => {
      turned = true
      this.review()
    })
    await this.until(() => turned, Number.POSITIVE_INFINITY)
  }

  review(): void {
    for (const waiter of this.#waiters) {
      const held = waiter.holds()
      if (!held && this.#runtime.now() < waiter.deadlineMs) continue
      this.#waiters.delete(waiter)
      waiter.resolve(held)
    }
  }

  stop(): void {
    this.#stopped = true
    for (const waiter of this.#waiters) waiter.reject(closedError())
    this.#waiters.clear()
  }
}
