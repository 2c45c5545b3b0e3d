import { CoveyError } from '../api/errors.ts'
import type { HostMemory } from './runtime.ts'

/** What one operation in flight counts for, besides its key and value. */
export const OPERATION_BYTES = 400
/** The other half is for the cache to grow, for the other budgets' assured parts, and for the collector to work in. */
const MAX_HEAP_SHARE = 0.5
/** The heap is measured again once the count has moved by this much. */
const MEASURE_EVERY_BYTES = 128 * 1024

/**
 * Counts the memory of one kind of unfinished work. No count is true for all of it: with its promises and its caller's
 * closures, an operation takes from two to nine times `OPERATION_BYTES`. So past an assured part, the heap is measured.
 */
export class Budget {
  readonly #what: string
  readonly #maxBytes: number
  readonly #assuredBytes: number
  readonly #memory: HostMemory | undefined
  #bytes = 0
  #count = 0
  #bytesAtMeasure = 0
  #heapHasRoom = true

  constructor(what: string, maxBytes: number, assuredBytes: number, memory: HostMemory | undefined) {
    this.#what = what
    this.#maxBytes = maxBytes
    this.#assuredBytes = Math.min(assuredBytes, maxBytes)
    this.#memory = memory
  }

  get bytes(): number {
    return this.#bytes
  }

  get count(): number {
    return this.#count
  }

  get hasRoom(): boolean {
    return this.#bytes < this.#assuredBytes || (this.#bytes < this.#maxBytes && this.#measureRoom())
  }

  /** Only new operations are refused: work that has begun must be able to finish. */
  assertRoom(): void {
    if (!this.hasRoom) throw this.refusal()
  }

  refusal(): CoveyError {
    const limit = this.#bytes < this.#maxBytes ? 'the limit while the heap is over half full' : 'the limit'
    return new CoveyError('OVERLOADED', `${this.#what} hold ${this.#bytes} bytes, which is ${limit}`)
  }

  take(bytes: number): void {
    this.#bytes += bytes
    this.#count++
  }

  release(bytes: number): void {
    this.#bytes -= bytes
    this.#count--
  }

  #measureRoom(): boolean {
    if (this.#memory && Math.abs(this.#bytes - this.#bytesAtMeasure) >= MEASURE_EVERY_BYTES) {
      this.#bytesAtMeasure = this.#bytes
      this.#heapHasRoom = this.#memory.usedHeapBytes() < this.#memory.heapBytes * MAX_HEAP_SHARE
    }
    return this.#heapHasRoom
  }
}
