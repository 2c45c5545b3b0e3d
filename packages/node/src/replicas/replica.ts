import { afterCutoff, type ClusterClock, merge, newestStamp, newestWriter } from '@covey/crdt'
import { type Entry, isLive, isTombstone, Partition, roughBytes, type Store } from '@covey/storage'

/** What a replica made of a write. These numbers go on the wire. */
export const Verdict = {
  applied: 0,
  /** A delete that found a value. */
  removed: 1,
  /** Another writer's higher version, or a later clear, was there first. */
  superseded: 2,
  /** The replica has forgotten tombstones this recent, so it cannot tell whether one was for this key. */
  belowFloor: 3,
} as const
export type Verdict = (typeof Verdict)[keyof typeof Verdict]

/** Stamps that speak for a whole partition. Each only ever rises. */
export interface Marks {
  /** Everything up to here was cleared. */
  readonly cutoff: number
  /** Tombstones up to here may have been forgotten. */
  readonly floor: number
  /** When the partition last started empty because none of its holders was left. */
  readonly emptiedAt: number
}

export interface Page {
  readonly entries: readonly (readonly [key: string, entry: Entry])[]
  /** The key to continue after, if there is more. */
  readonly next: string | undefined
}

/** Besides key and value. */
export const ENTRY_BYTES = 32

/** This member's copy of one partition of one table. */
export class Replica {
  /** It has every write that was acknowledged. A copy that is still being filled does not. */
  complete = false
  readonly #store: Store
  readonly #clock: ClusterClock
  readonly #partition = new Partition()
  #cutoff = 0
  #emptiedAt = 0

  constructor(store: Store, clock: ClusterClock) {
    this.#store = store
    this.#clock = clock
  }

  get marks(): Marks {
    return { cutoff: this.#cutoff, floor: this.#partition.floor, emptiedAt: this.#emptiedAt }
  }

  /** Gives tombstones and expired entries too. */
  get(key: string): Entry | undefined {
    return this.#store.get(this.#partition, key)
  }

  /** Without `nowMs`, expired entries count until they are freed. */
  count(nowMs?: number): number {
    return nowMs === undefined ? this.#partition.valueCount : this.#store.countLive(this.#partition, nowMs)
  }

  /** An entry that is not `checked` comes from a whole copy, and may be older than the floor. */
  apply(key: string, incoming: Entry, checked: boolean): Verdict {
    const entry = afterCutoff(incoming, this.#cutoff)
    if (entry === undefined) return Verdict.superseded
    this.#clock.observeStamp(entry.changed)
    const current = this.get(key)
    if (current === undefined) {
      // An increment or a new expiry keeps an old version, and may overtake the page that brings it.
      const overtaking = !this.complete && (entry.shares !== undefined || entry.revision > 0)
      // An old tombstone would hide from the next late write that a newer one was forgotten.
      const vouched =
        (checked && !overtaking) || isTombstone(entry) ? afterCutoff(entry, this.#partition.floor) : entry
      if (vouched === undefined) return checked ? Verdict.belowFloor : Verdict.applied
      this.#store.put(this.#partition, key, vouched)
      return Verdict.applied
    }
    this.#store.put(this.#partition, key, merge(current, entry))
    const writer = newestWriter(current)
    if ((newestStamp(current) - entry.stamp || writer - entry.writer) > 0) {
      return writer === entry.writer ? Verdict.applied : Verdict.superseded
    }
    return isTombstone(entry) && isLive(current, this.#clock.nowMs()) ? Verdict.removed : Verdict.applied
  }

  mark({ cutoff, floor, emptiedAt }: Marks): void {
    this.#clock.observeStamp(Math.max(cutoff, floor))
    this.#partition.floor = Math.max(this.#partition.floor, floor)
    this.#emptiedAt = Math.max(this.#emptiedAt, emptiedAt)
    if (cutoff <= this.#cutoff) return
    this.#cutoff = cutoff
    for (const key of this.#partition.keys()) {
      const entry = this.get(key) as Entry
      const left = afterCutoff(entry, cutoff)
      if (left === undefined) this.#store.remove(this.#partition, key)
      else if (left !== entry) this.#store.put(this.#partition, key, left)
    }
  }

  /**
   * Entries in key order, as `pick` changes or omits them. The order makes a key the whole cursor, so any
   * holder can serve the next page and none keeps state.
   */
  page(
    after: string | undefined,
    maxBytes: number,
    pick: (entry: Entry, key: string) => Entry | undefined,
  ): Page {
    const all = [...this.#partition.keys()]
    const keys = (after === undefined ? all : all.filter((key) => key > after)).sort()
    const entries: [string, Entry][] = []
    let bytes = 0
    for (const key of keys) {
      if (bytes >= maxBytes) return { entries, next: entries.at(-1)?.[0] }
      const entry = pick(this.get(key) as Entry, key)
      if (entry === undefined) continue
      entries.push([key, entry])
      bytes += ENTRY_BYTES + key.length + roughBytes(entry.value)
    }
    return { entries, next: undefined }
  }

  discard(): void {
    this.#store.discard(this.#partition)
  }
}

/** A page's weight for `forEachPaced`. */
export function weightOf({ entries }: Page): number {
  return entries.reduce((weight, [, { value }]) => weight + 1 + roughBytes(value) / 1024, 0)
}
