import type { Budget, Store } from '@covey/storage'

/** The largest table gives up this share of the limit before the tables are compared again. */
const TURN_SHARE = 1 / 256

/** The limit that all of a member's tables share. Room is taken from the table that uses most. */
export class Memory implements Budget {
  readonly maxBytes: number
  /** For the stores' hash tables. */
  readonly seed: number
  /** Entries and tombstones. */
  usedBytes = 0
  readonly #stores = new Set<Store>()
  #giver: Store | undefined
  #owedBytes = 0

  constructor(maxBytes: number, seed = 0) {
    this.seed = seed
    this.maxBytes = maxBytes
  }

  /** The store must have this `Memory` as its budget. */
  add(store: Store): void {
    this.#stores.add(store)
  }

  remove(store: Store): void {
    store.release()
    this.#stores.delete(store)
    this.#giver = undefined
  }

  reclaim(): void {
    while (this.usedBytes > this.maxBytes) {
      if (this.#owedBytes <= 0 || !this.#giver?.sheddableBytes) {
        this.#giver = this.#largest()
        this.#owedBytes = this.maxBytes * TURN_SHARE
      }
      if (!this.#giver) return
      const before = this.usedBytes
      this.#giver.shed()
      this.#owedBytes -= before - this.usedBytes
    }
  }

  #largest(): Store | undefined {
    let largest: Store | undefined
    for (const store of this.#stores)
      if (store.sheddableBytes > (largest?.sheddableBytes ?? 0)) largest = store
    return largest
  }
}
