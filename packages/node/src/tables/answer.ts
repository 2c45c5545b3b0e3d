import type { CoveyError } from '../api/errors.ts'
import type { Sink } from '../requests/replies.ts'
import type { Eventually } from './backend.ts'

/** A sink that makes a promise only if it has heard nothing by the time that its result is taken. */
export class Answer<Result> implements Sink<Result> {
  #resolve: ((result: Result) => void) | undefined
  #reject: ((error: CoveyError) => void) | undefined
  #heard = false
  #result: Result | undefined
  #error: CoveyError | undefined

  resolve(result: Result): void {
    this.#heard = true
    this.#result = result
    this.#resolve?.(result)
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
