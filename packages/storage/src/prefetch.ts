import type { KeyIndex } from './key-index.ts'
import { NONE } from './slot-queue.ts'
import type { Slots } from './slots.ts'

/** Few enough that what was fetched is still in the processor's cache when it is used. */
export const PREFETCH_KEYS = 64

/*
 * A look-up in a large table is three cache misses, each waiting for the last: the index, the slot, the key.
 * The misses of different keys can overlap, but only in a loop so short that the processor sees many at once.
 * So each step is taken for a whole batch of keys here, before they are looked up one by one.
 */
export class Prefetch {
  /** Keeps the compiler from dropping reads that nothing else uses. */
  checksum = 0
  readonly #index: KeyIndex
  readonly #slots: Slots
  /** Hashes, and then the slots that they lead to. */
  readonly #items = new Int32Array(PREFETCH_KEYS)
  #count = 0

  constructor(index: KeyIndex, slots: Slots) {
    this.#index = index
    this.#slots = slots
  }

  add(salt: number, key: string): void {
    if (this.#count < PREFETCH_KEYS) this.#items[this.#count++] = this.#index.hashOf(key, salt)
  }

  run(): void {
    const count = this.#count
    if (count === 0) return
    this.#count = 0
    const items = this.#items
    const index = this.#index
    const slots = this.#slots
    let sum = 0
    for (let at = 0; at < count; at++) sum ^= index.touch(items[at] as number)
    for (let at = 0; at < count; at++) items[at] = index.likelySlot(items[at] as number)
    for (let at = 0; at < count; at++) if (items[at] !== NONE) sum ^= slots.touch(items[at] as number)
    for (let at = 0; at < count; at++) if (items[at] !== NONE) sum ^= slots.touchText(items[at] as number)
    this.checksum = sum
  }
}
