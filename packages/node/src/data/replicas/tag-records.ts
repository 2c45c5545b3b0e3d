import { afterCutoff } from '@covey/crdt'
import { type Entry, isTombstone } from '@covey/storage'
import { vouchesFor } from './versions.ts'

/** No tag is empty. A record under this name covers every tagged entry, and is never forgotten. */
export const ANY_TAG = ''

/** The memory of a record, besides its tag's text. */
const RECORD_BYTES = 160
/** Records are forgotten this share at a time, since finding a Map's first key is slow after many deletes. */
const FORGOTTEN_SHARE = 1 / 16

/** The latest invalidation of one tag. */
export interface TagRecord {
  /** It covers the versions up to this stamp. */
  readonly stamp: number
  /** When this member last heard of it. The other side of a split that began earlier may lack it. */
  readonly changed: number
}

const NO_RECORD: TagRecord = { stamp: 0, changed: 0 }

/**
 * One table's invalidations, as this member knows them. The entries that a record covers are removed when it
 * arrives. It is kept for those that come later: late writes, loads, and the other side's entries in a heal.
 */
export class TagRecords {
  /** The least recently heard first, unless `#unsorted`. */
  #byTag = new Map<string, TagRecord>()
  /** A joining member copies old records after it has heard of new ones. */
  #unsorted = false
  #lastChanged = 0
  #budget: TagBudget | undefined
  #any = NO_RECORD
  #floor = NO_RECORD
  #newest = 0
  #bytes = 0

  constructor(budget: TagBudget | undefined) {
    this.#budget = budget
  }

  get size(): number {
    return this.#byTag.size
  }

  get bytes(): number {
    return this.#bytes
  }

  /** Stands in for all the records that were forgotten. */
  get floor(): TagRecord {
    return this.#floor
  }

  /** The highest stamp among the records, forgotten ones included. */
  get newest(): number {
    return this.#newest
  }

  get(tag: string): TagRecord | undefined {
    return tag === ANY_TAG ? this.#any : this.#byTag.get(tag)
  }

  stampOf(tag: string): number {
    return this.get(tag)?.stamp ?? 0
  }

  /** The stamp that a version with these tags must pass. */
  cutoffOf(tags: readonly string[] | undefined): number {
    if (this.#newest === 0 || !tags?.length) return 0
    let cutoff = this.#any.stamp
    for (const tag of tags) cutoff = Math.max(cutoff, this.stampOf(tag))
    return cutoff
  }

  /** The floor's stamp, if it applies to a version with these tags. */
  floorOf(tags: readonly string[] | undefined): number {
    return tags?.length ? this.#floor.stamp : 0
  }

  /** What a cut-off leaves of the entry. Under `ANY_TAG` later increments go too, since their base may still be valid. */
  leaves(entry: Entry, cutoff: number): Entry | undefined {
    return entry.stamp <= this.#any.stamp && entry.extra?.tags.length ? undefined : afterCutoff(entry, cutoff)
  }

  /** Whether a forgotten record may cover an entry that arrives at a copy which holds `current`. */
  doubts(entry: Entry, current: Entry | undefined): boolean {
    const floor = this.floorOf(entry.extra?.tags)
    if (entry.stamp > floor || floor === 0) return false
    // A new expiry that was sent before the invalidation would beat the tombstone that the invalidation left.
    const revives = current?.stamp === entry.stamp && isTombstone(current) && entry.changed <= floor
    return revives || !vouchesFor(current, entry)
  }

  /** The same for an entry from the other side of a split that began at `since`. */
  doubtsAcross(since: number, entry: Entry, current: Entry | undefined): boolean {
    if (!this.doubtsSince(since, entry)) return false
    return !vouchesFor(current, entry) || isTombstone(current as Entry)
  }

  /** Whether a record that was heard after `since`, and is forgotten already, may cover the entry. */
  doubtsSince(since: number, { stamp, extra }: Entry): boolean {
    return this.#floor.changed > since && stamp <= this.floorOf(extra?.tags) && extra !== undefined
  }

  /** A copy, which later changes leave alone. */
  list(): [tag: string, record: TagRecord][] {
    return this.#any === NO_RECORD ? [...this.#byTag] : [[ANY_TAG, this.#any], ...this.#byTag]
  }

  /** Returns the tag's record as it is now. */
  add(tag: string, record: TagRecord): TagRecord {
    this.#newest = Math.max(this.#newest, record.stamp)
    if (tag === ANY_TAG) {
      this.#any = latest(this.#any, record)
      return this.#any
    }
    const known = this.#byTag.get(tag)
    const merged = known ? latest(known, record) : record
    if (known) this.#byTag.delete(tag)
    this.#byTag.set(tag, merged)
    this.#unsorted ||= merged.changed < this.#lastChanged
    this.#lastChanged = Math.max(this.#lastChanged, merged.changed)
    if (!known) this.#count(bytesOf(tag))
    this.#budget?.reclaim()
    return merged
  }

  raiseFloor(floor: TagRecord): void {
    this.#newest = Math.max(this.#newest, floor.stamp)
    this.#floor = latest(this.#floor, floor)
  }

  forgetOldest(): void {
    if (this.#unsorted) this.#byTag = new Map([...this.#byTag].sort(([, a], [, b]) => a.changed - b.changed))
    this.#unsorted = false
    let left = Math.ceil(this.#byTag.size * FORGOTTEN_SHARE)
    for (const [tag, record] of this.#byTag) {
      if (left-- === 0) return
      this.#byTag.delete(tag)
      this.raiseFloor(record)
      this.#count(-bytesOf(tag))
    }
  }

  clear(): void {
    this.#byTag.clear()
    this.#count(-this.#bytes)
    this.#any = this.#floor = NO_RECORD
    this.#newest = 0
  }

  /** Leaves the budget, and forgets nothing more. */
  release(): void {
    this.#budget?.remove(this)
    this.#budget = undefined
  }

  #count(bytes: number): void {
    this.#bytes += bytes
    this.#budget?.count(this, bytes)
  }
}

/** The bound that all of a member's tables share. The table with most records forgets first. */
export class TagBudget {
  readonly #maxBytes: number
  readonly #users = new Set<TagRecords>()
  #usedBytes = 0

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes
  }

  count(user: TagRecords, bytes: number): void {
    this.#users.add(user)
    this.#usedBytes += bytes
  }

  remove(user: TagRecords): void {
    if (this.#users.delete(user)) this.#usedBytes -= user.bytes
  }

  reclaim(): void {
    while (this.#usedBytes > this.#maxBytes)
      [...this.#users].reduce((a, b) => (b.bytes > a.bytes ? b : a)).forgetOldest()
  }
}

function bytesOf(tag: string): number {
  return RECORD_BYTES + 2 * tag.length
}

function latest(a: TagRecord, b: TagRecord): TagRecord {
  return { stamp: Math.max(a.stamp, b.stamp), changed: Math.max(a.changed, b.changed) }
}
