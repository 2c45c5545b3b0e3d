import { CoveyError } from '../api/errors.ts'

/** The estimated size of the objects and promise behind one operation in flight. */
export const OPERATION_BYTES = 400

/** Counts the memory of one kind of unfinished work. */
export class Budget {
  readonly #what: string
  readonly #maxBytes: number
  #bytes = 0
  #count = 0

  constructor(what: string, maxBytes: number) {
    this.#what = what
    this.#maxBytes = maxBytes
  }

  get bytes(): number {
    return this.#bytes
  }

  get count(): number {
    return this.#count
  }

  get hasRoom(): boolean {
    return this.#bytes < this.#maxBytes
  }

  /** Only new operations are refused: work that has begun must be able to finish. */
  assertRoom(): void {
    if (this.hasRoom) return
    throw new CoveyError('OVERLOADED', `${this.#what} hold ${this.#bytes} bytes, which is the limit`)
  }

  take(bytes: number): void {
    this.#bytes += bytes
    this.#count++
  }

  release(bytes: number): void {
    this.#bytes -= bytes
    this.#count--
  }
}
