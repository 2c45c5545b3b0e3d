import { contentBytes, type Entry, isBag } from '@covey/storage'

/** A smaller bag is cheaper to write again than to hold back. */
const MIN_HELD_BYTES = 1024
/** Up to this much does not hurry a block. It exceeds the largest bag, or that one would be written in every turn. */
const PATIENT_BYTES = 8 * 1024 * 1024

type Held = readonly [table: string, partition: number, key: string, entry: Entry]

/**
 * Holds changed bags back until their block ends, so that a key is written once for many changes. The log has no
 * record for a change alone, since release 0.1 could neither read nor safely skip one.
 */
export class HeldBags {
  readonly #held = new Map<string, Held>()
  #bytes = 0

  /** What the bags add to the length of their block, for deciding when to end it. */
  get length(): number {
    return this.#bytes > PATIENT_BYTES ? this.#bytes : this.#held.size
  }

  /** Returns whether the entry is held. Either way, it replaces what was held for its key. */
  offer(table: string, partition: number, key: string, entry: Entry): boolean {
    const holds = isBag(entry) && contentBytes(entry) >= MIN_HELD_BYTES
    if (!holds && this.#held.size === 0) return false
    const id = `${table.length}/${table}${partition}/${key}`
    const earlier = this.#held.get(id)
    if (earlier) this.#bytes -= contentBytes(earlier[3])
    if (holds) {
      this.#held.set(id, [table, partition, key, entry])
      this.#bytes += contentBytes(entry)
    } else this.#held.delete(id)
    return holds
  }

  takeAll(): Held[] {
    const held = [...this.#held.values()]
    this.#held.clear()
    this.#bytes = 0
    return held
  }
}
