import { clearTimeout, setTimeout } from 'node:timers'
import { CoveyError } from '@covey/node'
import type { ErrorListener } from '../store.ts'

/** Keeps a slow or failing cache from delaying or failing a request. */
export class TimeLimit {
  readonly #limitMs: number
  readonly #onError: ErrorListener
  #overdue = 0

  constructor(limitMs: number, onError: ErrorListener) {
    this.#limitMs = limitMs
    this.#onError = onError
  }

  /** Some work has outlasted the limit and is still not done, so more would most likely wait too. */
  get isOverdue(): boolean {
    return this.#overdue > 0
  }

  /** Gives `undefined` if the work fails or is late. Only a wrong option rejects, as no retry would mend it. */
  wait<Result>(work: Promise<Result>): Promise<Result | undefined> {
    return new Promise((resolve, reject) => {
      let late = false
      const timer = setTimeout(() => {
        late = true
        resolve(undefined)
        if (this.#overdue++ === 0)
          this.#onError(new CoveyError('TIMEOUT', `the cache did not answer within ${this.#limitMs} ms`))
      }, this.#limitMs)
      const failed = (error: unknown) => {
        this.#onError(error)
        if (error instanceof CoveyError && error.code === 'INVALID_OPTION') reject(error)
        else resolve(undefined)
      }
      work.then(resolve, failed).finally(() => {
        clearTimeout(timer)
        if (late) this.#overdue--
      })
    })
  }
}
