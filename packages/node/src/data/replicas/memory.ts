import type { Budget, Store } from '@covey/storage'
import { DEFAULT_LIMITS } from '../../base/runtime/limits.ts'
import { TagBudget } from './tag-records.ts'

/** The largest table gives up this share of the limit before the tables are compared again. */
const TURN_SHARE = 1 / 256
/** But no more than this share of itself, or among many tables each turn would empty one. */
const MAX_OWN_SHARE = 1 / 8
/** The tables that are served always keep this share of the limit. */
const MIN_SHARE = 1 / 16

/** The limit that all of a member's tables share. Room is taken from the table that uses most. */
export class Memory implements Budget {
  /** `maxMemory`, less what is lent to frozen tables. */
  maxBytes: number
  /** For the stores' hash tables. */
  readonly seed: number
  /** The records of invalidated tags have a bound of their own, so that they never cost an untagged entry. */
  readonly tagBudget: TagBudget
  /** Entries and tombstones. */
  usedBytes = 0
  readonly #stores = new Set<Store>()
  readonly #limitBytes: number
  #giver: Store | undefined
  #owedBytes = 0

  constructor(maxBytes: number, seed = 0, maxTagBytes = DEFAULT_LIMITS.maxTagBytes) {
    this.tagBudget = new TagBudget(maxTagBytes)
    this.seed = seed
    this.maxBytes = this.#limitBytes = maxBytes
  }

  /** Some of the room is taken by frozen tables. */
  get isShort(): boolean {
    return this.maxBytes < this.#limitBytes
  }

  /** Leaves this much of the limit to tables that cannot shed entries, in place of what was left to them before. */
  setAside(bytes: number): void {
    this.maxBytes = Math.max(this.#limitBytes - bytes, this.#limitBytes * MIN_SHARE)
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
        const ownBytes = (this.#giver?.sheddableBytes ?? 0) * MAX_OWN_SHARE
        this.#owedBytes = Math.min(this.maxBytes * TURN_SHARE, ownBytes)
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
