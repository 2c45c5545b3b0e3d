import type { Stored } from '@covey/storage'
import { type CoveyError, toCoveyError } from '../../base/api/errors.ts'
import type { Eventually, Sink } from '../../base/runtime/sink.ts'

/**
 * Takes an operation's outcome to its caller with one promise at most, and with none if the outcome is there by
 * the time that it is taken. A chain of promises would cost more than the rest of a write does.
 */
export abstract class Answer<Outcome, Result> implements Sink<Outcome> {
  #resolve: ((result: Result) => void) | undefined
  #reject: ((error: CoveyError) => void) | undefined
  #heard = false
  #result: Result | undefined
  #error: CoveyError | undefined

  protected abstract present(outcome: Outcome, waited: boolean): Result

  resolve(outcome: Outcome): void {
    try {
      this.#result = this.present(outcome, this.#resolve !== undefined)
    } catch (thrown) {
      this.reject(toCoveyError(thrown))
      return
    }
    this.#heard = true
    this.#resolve?.(this.#result)
  }

  reject(error: CoveyError): void {
    this.#error = error
    this.#reject?.(error)
  }

  take(): Eventually<Result> {
    if (this.#error) return Promise.reject(this.#error)
    if (this.#heard) return this.#result as Result
    return new Promise((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
    })
  }
}

export type Presenter<Result> = (stored: Stored | undefined) => Result

export class ReadAnswer<Result> extends Answer<Stored | undefined, Result> {
  readonly #presenter: Presenter<Result>

  constructor(presenter: Presenter<Result>) {
    super()
    this.#presenter = presenter
  }

  protected present(stored: Stored | undefined): Result {
    return this.#presenter(stored)
  }
}
