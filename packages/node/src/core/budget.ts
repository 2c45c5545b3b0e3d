import { CoveyError } from '../api/errors.ts'

/** The objects and promise behind one operation in flight. */
export const OPERATION_BYTES = 400

/** Counts the memory of unfinished operations, wherever in the node they wait. */
export class Budget {
  readonly #maxBytes: number
  #bytes = 0

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes
  }

  get bytes(): number {
    return this.#bytes
  }

  /** Only new operations are refused: work that has begun must be able to finish. */
  assertRoom(): void {
    if (this.#bytes < this.#maxBytes) return
    throw new CoveyError(
      'OVERLOADED',
      `unfinished operations hold ${this.#bytes} bytes, the limit: await them before starting more`,
    )
  }

  take(bytes: number): void {
    this.#bytes += bytes
  }

  release(bytes: number): void {
    this.#bytes -= bytes
  }
}
