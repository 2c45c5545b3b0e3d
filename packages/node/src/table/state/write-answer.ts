import type { Stored } from '@covey/storage'
import type { CoveyError } from '../../base/api/errors.ts'
import { changeOf } from '../../data/values/change-event.ts'
import { Answer } from '../backends/answer.ts'
import type { OpenTable } from './open-table.ts'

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
