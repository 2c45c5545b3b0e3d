import type { ForgottenKeys } from './forgotten-keys.ts'

/** One round of making room gives up about this share of the keys. Lowering it makes rounds more frequent. */
const DROPPED_SHARE = 0.25
const SAMPLE_SIZE = 1_024

/** The memory that filters of forgotten keys share. The oldest keys go first, whichever filter has them. */
export class FilterBudget {
  readonly maxBytes: number
  #usedBytes = 0
  readonly #filters = new Set<ForgottenKeys>()
  /** The filters that may still have keys up to `#horizon`. They give them up one at a time, as room is needed. */
  #round: ForgottenKeys[] = []
  #horizon = 0

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes
  }

  get usedBytes(): number {
    return this.#usedBytes
  }

  /** Notes that a filter's memory has changed. */
  count(filter: ForgottenKeys, fromBytes: number, toBytes: number): void {
    this.#usedBytes += toBytes - fromBytes
    if (toBytes === 0) this.#filters.delete(filter)
    else this.#filters.add(filter)
  }

  reclaim(): void {
    while (this.#usedBytes > this.maxBytes) {
      const filter = this.#round.pop()
      if (!filter) this.#beginRound()
      else if (this.#filters.has(filter)) filter.dropUpTo(this.#horizon)
    }
  }

  #beginRound(): void {
    this.#round = [...this.#filters]
    const stride = this.#round.reduce((sum, { size }) => sum + size, 0) / SAMPLE_SIZE
    const stamps = Float64Array.from(
      this.#round.flatMap((filter) => filter.sample(Math.max(1, stride))),
    ).sort()
    this.#horizon = stamps[Math.floor(stamps.length * DROPPED_SHARE)] as number
  }
}
