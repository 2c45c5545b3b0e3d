import type { Stored } from '@covey/storage'
import { type CoveyError, toCoveyError } from '../../base/api/errors.ts'
import type { Sink } from '../../replication/requests/replies.ts'
import type { OpenTable } from '../state/open-table.ts'
import { changeOf } from '../watch/feed.ts'
import type { Eventually } from './backend.ts'

/**
 * Takes an operation's outcome to its caller with one promise at most, and with none if the outcome is there by
 * the time that it is taken. A chain of promises would cost more than the rest of a write does.
 */
abstract class Answer<Outcome, Result> implements Sink<Outcome> {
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

/** Counts and publishes a plain write. A delete gives whether there was a value. */
export class WriteAnswer extends Answer<boolean, boolean | undefined> {
  readonly #table: OpenTable
  readonly #key: string
  readonly #value: Stored | undefined
  readonly #startMs: number

  constructor(table: OpenTable, key: string, value: Stored | undefined, startMs: number) {
    super()
    this.#table = table
    this.#key = key
    this.#value = value
    this.#startMs = startMs
  }

  override reject(error: CoveyError): void {
    this.#table.noteFailure(error, this.#startMs)
    super.reject(error)
  }

  protected present(removed: boolean, waited: boolean): boolean | undefined {
    if (this.#value === undefined && !removed) return false
    this.#table.writes++
    this.#table.publish(changeOf(this.#key, this.#value), this.#startMs, waited ? undefined : this.#startMs)
    return this.#value === undefined ? true : undefined
  }
}

/** For the paths that are not worth keeping free of promises. */
export function pipe<Outcome>(outcome: Eventually<Outcome>, sink: Sink<Outcome>): void {
  if (outcome instanceof Promise)
    outcome.then(
      (one) => sink.resolve(one),
      (error) => sink.reject(error),
    )
  else sink.resolve(outcome)
}
