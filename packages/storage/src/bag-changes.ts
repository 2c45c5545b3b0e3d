import { SortedList } from './sorted-list.ts'
import { roughBytes, type Stored, weighValue } from './stored.ts'

/** Looking through this few values takes no longer than hashing them, and needs no memory. */
const MAX_UNINDEXED = 8
/** Keeps checksums among V8's small integers. */
const CHECKSUM_MASK = 2 ** 30 - 1

export interface BagItem {
  readonly id: string
  readonly value: Stored
  /** Set once the item is in an index. */
  hash: number
}

/** Gives equal values the same small integer. */
export type HashValue = (value: Stored) => number

interface Index {
  readonly hashValue: HashValue
  readonly items: SortedList<BagItem, Pick<BagItem, 'id' | 'hash'>>
}

const compareIds = (a: string, b: string) => (a < b ? -1 : Number(a > b))
const NO_ITEMS = new SortedList<BagItem, Pick<BagItem, 'id'>>((a, b) => compareIds(a.id, b.id))
const NO_IDS = new SortedList(compareIds)
const NO_HASHES: Index['items'] = new SortedList((a, b) => a.hash - b.hash || compareIds(a.id, b.id))

/**
 * One owner's part of an observed-remove set: a remove names the ids that it saw, so it takes no value added elsewhere.
 * It is immutable, and a change costs a look-up, since the changed copy shares nearly all with the original.
 */
export class BagChanges {
  static readonly NONE = new BagChanges(NO_ITEMS, NO_IDS, 0, 0, 0)
  readonly added: typeof NO_ITEMS
  /** Ids from other shares. */
  readonly removed: typeof NO_IDS
  /** The sums of `roughBytes` and `weighValue` over the added values. */
  readonly valueBytes: number
  readonly valueWeight: number
  /** Of all the ids. */
  readonly checksum: number
  /** Made at the first search, which only a key's owner does, and then kept up by each change. */
  #index: Index | undefined

  private constructor(
    added: typeof NO_ITEMS,
    removed: typeof NO_IDS,
    valueBytes: number,
    valueWeight: number,
    checksum: number,
    index?: Index,
  ) {
    this.added = added
    this.removed = removed
    this.valueBytes = valueBytes
    this.valueWeight = valueWeight
    this.checksum = checksum & CHECKSUM_MASK
    this.#index = index
  }

  static of(values: readonly (readonly [id: string, value: Stored])[], ids: readonly string[]): BagChanges {
    if (values.length === 0 && ids.length === 0) return BagChanges.NONE
    const added = NO_ITEMS.of(values.map(([id, value]) => ({ id, value, hash: 0 })))
    const removed = NO_IDS.of(ids)
    let [bytes, weight, checksum] = [0, 0, 0]
    for (const { id, value } of added) {
      bytes += roughBytes(value)
      weight += weighValue(value)
      checksum ^= hashText(id)
    }
    for (const id of removed) checksum ^= hashText(id)
    return new BagChanges(added, removed, bytes, weight, checksum)
  }

  adding(id: string, value: Stored): BagChanges {
    if (this.added.find({ id })) return this
    const index = this.#index
    const item = { id, value, hash: index?.hashValue(value) ?? 0 }
    return this.#changed(item, 1, this.added.with(item), index && { ...index, items: index.items.with(item) })
  }

  /** Takes one of this share's own values out. */
  dropping(id: string): BagChanges {
    const item = this.added.find({ id })
    if (!item) return this
    const index = this.#index && { ...this.#index, items: this.#index.items.without(item) }
    return this.#changed(item, -1, this.added.without(item), index)
  }

  /** Notes that another share's value is removed. */
  removing(id: string): BagChanges {
    if (this.removed.find(id) !== undefined) return this
    const { added, removed, valueBytes, valueWeight, checksum } = this
    return new BagChanges(
      added,
      removed.with(id),
      valueBytes,
      valueWeight,
      checksum ^ hashText(id),
      this.#index,
    )
  }

  /** The added values that may be equal to `value`. All searches must hash alike. */
  *candidates(value: Stored, hashValue: HashValue): Generator<BagItem> {
    if (!this.#index && this.added.length <= MAX_UNINDEXED) return yield* this.added
    if (!this.#index) {
      const items = [...this.added]
      for (const item of items) item.hash = hashValue(item.value)
      this.#index = { hashValue, items: NO_HASHES.of(items) }
    }
    const hash = hashValue(value)
    for (const item of this.#index.items.from({ hash, id: '' })) {
      if (item.hash !== hash) return
      yield item
    }
  }

  #changed({ id, value }: BagItem, sign: 1 | -1, added: typeof NO_ITEMS, index?: Index): BagChanges {
    const bytes = this.valueBytes + sign * roughBytes(value)
    const weight = this.valueWeight + sign * weighValue(value)
    return new BagChanges(added, this.removed, bytes, weight, this.checksum ^ hashText(id), index)
  }
}

/** FNV-1a, over UTF-16 units. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return hash
}
