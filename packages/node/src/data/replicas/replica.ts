import {
  afterCutoff,
  bury,
  type ClusterClock,
  cutoffTombstone,
  evict,
  isCutoffTombstone,
  isEvicted,
  newestStamp,
  newestWriter,
} from '@covey/crdt'
import {
  type Entry,
  ForgottenKeys,
  type ForgottenList,
  isLive,
  isTombstone,
  type KeyOrder,
  Partition,
  RICH,
  type Store,
  type Stored,
} from '@covey/storage'
import { isLabelled } from '../../base/codec/schema.ts'
import { cutoffKeysOf, groupOf, isReserved } from '../../base/codec/spaces.ts'
import type { Marks, Page } from '../values/page.ts'
import { visibleValue } from '../values/visible.ts'
import { endedIn, type ForgottenDeletes, floorOver, type Judge, judgeBy } from './forgotten-deletes.ts'
import type { Leases } from './leases.ts'
import { pageOf } from './paging.ts'
import type { TagRecord, TagRecords } from './tag-records.ts'
import { Verdict } from './verdict.ts'
import { mergeCopies, oldestStamp, vouchesFor } from './versions.ts'

/** Hears what is applied to a table's copies. Expiry and eviction follow from that, and are not reported. */
export interface ReplicaListener {
  entry(partition: number, key: string, entry: Entry): void
  marks(partition: number, marks: Marks, list?: ForgottenList): void
  dropped(partition: number): void
  tagRecord(tag: string, record: TagRecord): void
  tagFloor(floor: TagRecord): void
}

/** Recalls the near copies that other processes have of a table's keys. */
export interface Lent {
  recall(key: string): void
  recallAll(): void
}

interface Home {
  readonly store: Store
  readonly clock: ClusterClock
  readonly loads: Leases
  readonly tagRecords: TagRecords
  readonly listener: ReplicaListener | undefined
  readonly lent: Lent | undefined
  mayHaveLabels: boolean
  /** The partition is about to get its first entry, under this salt. */
  occupy(partition: number, salt: number): void
}

/** This member's copy of one partition of one table. */
export class Replica {
  /** The copy has every write that was acknowledged. A copy that is still being filled does not. */
  complete = false
  /** An operation here may have seen or made any version up to this stamp. */
  observedAt = 0
  /** The stamp of the latest repair of a key here. */
  repairedAt = 0
  readonly #home: Home
  readonly #index: number
  readonly #store: Store
  readonly #clock: ClusterClock
  readonly #partition: Partition
  #cutoff: number
  #emptiedAt: number
  /** While the copy is being filled: the heals' forgotten deletes, which a page in flight may predate. */
  #judges: Judge[] | undefined

  constructor(home: Home, index: number, { cutoff, floor, emptiedAt }: Marks) {
    this.#home = home
    this.#store = home.store
    this.#clock = home.clock
    this.#index = index
    this.#partition = new Partition(index)
    this.#cutoff = cutoff
    this.#partition.floor = floor
    this.#emptiedAt = emptiedAt
  }

  /** The copy knows nothing but its marks, which may then stand in for it. */
  get blank(): boolean {
    return !this.#partition.slots?.size && this.unlistedFloor === this.#partition.floor && !this.#judges
  }

  /** Entries of this table have been evicted here. */
  get evicts(): boolean {
    return this.#store.evictions > 0
  }

  /** Some value of this table here has had a schema. */
  get mayHaveLabels(): boolean {
    return this.#home.mayHaveLabels
  }

  /** The table's, which apply to all of its partitions. */
  get tagRecords(): TagRecords {
    return this.#home.tagRecords
  }

  get marks(): Marks {
    return { cutoff: this.#cutoff, floor: this.#partition.floor, emptiedAt: this.#emptiedAt }
  }

  /** Tombstones up to this stamp may have been forgotten for any key. */
  get unlistedFloor(): number {
    const { floor, forgotten } = this.#partition
    return Math.min(floor, forgotten?.unlistedFloor ?? floor)
  }

  /** The latest tombstone that this copy may have forgotten for the key, its `partition(id)` or one of the tags. */
  floorOf(key: string, tags?: readonly string[]): number {
    return floorOver(this.#partition, key, tags)
  }

  /** The keys beneath the floor, with their stamps as `restamp` changes them. */
  forgottenList(restamp = (stamp: number) => stamp): ForgottenList {
    const { floor, forgotten } = this.#partition
    return (forgotten ?? new ForgottenKeys(floor)).list((stamp) => restamp(Math.min(stamp, floor)))
  }

  /** Gives tombstones and expired entries too. */
  get(key: string): Entry | undefined {
    return this.#store.get(this.#partition, key)
  }

  /** Without `nowMs`, expired entries count until they are freed. */
  count(nowMs?: number): number {
    return nowMs === undefined ? this.#partition.valueCount : this.#store.countLive(this.#partition, nowMs)
  }

  /** Like `get`, and counts as a use for eviction. */
  use(key: string): Entry | undefined {
    return this.#store.use(this.#partition, key)
  }

  /** What a reader sees. */
  read(key: string, use: boolean): Stored | undefined {
    const value = this.#store.value(this.#partition.salt, key, use)
    return value === RICH ? visibleValue(use ? this.use(key) : this.get(key), this.#clock.nowMs()) : value
  }

  /** Tombstones and expired entries too, in no order. */
  *entries(): Generator<readonly [key: string, entry: Entry]> {
    for (const key of this.#partition.keys()) {
      const entry = this.get(key)
      if (entry) yield [key, entry]
    }
  }

  keysWithTag(tag: string): string[] {
    return this.#partition.keysByTag?.get(tag) ?? []
  }

  /** Removes the entries that the tag's record covers, and returns how many have the tag. */
  cutTag(tag: string, stamp: number): number {
    const keys = this.keysWithTag(tag)
    this.#cut(keys, stamp)
    return keys.length
  }

  /** The latest cut-off of the tags, or of the `partition(id)` that the key lies in. */
  groupCutoff(key: string, tags: readonly string[] | undefined): number {
    const stamps = cutoffKeysOf(key, tags).map((cutoffKey) => this.get(cutoffKey)?.stamp ?? 0)
    return Math.max(this.tagRecords.cutoffOf(tags), ...stamps)
  }

  /** Whether the entry was stamped before one of its tags was invalidated, or its `partition(id)` cleared. */
  isCutOff(key: string, { stamp, extra }: Entry): boolean {
    return (extra !== undefined || isReserved(key)) && stamp <= this.groupCutoff(key, extra?.tags)
  }

  /** An entry that is not `checked` comes from a whole copy, and may be older than the floor. */
  apply(key: string, incoming: Entry, checked: boolean): Verdict {
    // Near copies are recalled whatever the verdict here, since another replica may take the write.
    if (isReserved(key) && groupOf(key)) this.#home.lent?.recallAll()
    else this.#home.lent?.recall(key)
    const entry = afterCutoff(incoming, this.#cutoff)
    if (entry === undefined) return Verdict.superseded
    this.#clock.observeStamp(entry.changed)
    if (entry.extra === undefined && !isReserved(key)) return this.#merge(key, entry, checked)

    // A value that is present shows that its key was not deleted, but not that a tag was not invalidated.
    const doubted = checked && Boolean(entry.extra?.tags.length) && entry.stamp <= this.#partition.floor
    if (doubted && this.complete && !vouchesFor(this.get(key), entry)) return this.#refusal
    const { tagRecords } = this
    if (checked && this.complete && tagRecords.doubts(entry, this.get(key))) return this.#refusal

    this.#cutGroup(key, entry.stamp)
    const left = tagRecords.leaves(entry, this.groupCutoff(key, entry.extra?.tags))
    // A cut-off write still replaces the key's older value, as it did at replicas that it reached before the cut-off.
    const verdict = this.#merge(key, left ?? bury(entry), checked)
    return left ? verdict : Verdict.superseded
  }

  /** Takes the owner's copy, however old its version, unless a change that came after it may have been forgotten. */
  repair(key: string, entry: Entry): Verdict {
    this.repairedAt = Math.max(this.repairedAt, entry.changed)
    const floor = Math.max(this.#floorAgainst(key), this.tagRecords.floorOf(entry.extra?.tags))
    return this.apply(key, entry, entry.changed <= floor)
  }

  /** Like an unchecked `apply`, but nothing is left of what the key held before. */
  replace(key: string, entry: Entry): void {
    this.#store.remove(this.#partition, key)
    this.apply(key, entry, false)
  }

  /** Takes a page of a transfer. The last one completes the copy. */
  fill({ entries, next }: Page): void {
    for (const [key, entry] of entries) {
      this.apply(key, entry, false)
      for (const judge of this.#judges ?? []) {
        const tombstone = judge(key, entry)
        if (tombstone) this.apply(key, tombstone, false)
      }
    }
    this.complete = next === undefined
    if (this.complete) this.#judges = undefined
  }

  /** The entries that the other side of a heal may have deleted, each with the tombstone that it would have had. */
  endedBy(deletes: ForgottenDeletes): { key: string; entry: Entry; tombstone: Entry }[] {
    return endedIn(this, deletes, judgeBy(deletes, this.#store.seed))
  }

  dropForgotten(deletes: ForgottenDeletes): void {
    const judge = judgeBy(deletes, this.#store.seed)
    this.mark({ cutoff: 0, floor: deletes.floor, emptiedAt: 0 }, deletes.list)
    this.#home.loads.disturbAll(this.#index)
    for (const { key, tombstone } of endedIn(this, deletes, judge)) this.apply(key, tombstone, false)
    if (!this.complete) this.#judges = [...(this.#judges ?? []), judge]
  }

  /** The floor stands for every key, unless its `list` comes too. */
  mark({ cutoff, floor, emptiedAt }: Marks, list?: ForgottenList): void {
    this.#clock.observeStamp(Math.max(cutoff, floor))
    this.#store.raiseFloor(this.#partition, floor, list)
    this.#emptiedAt = Math.max(this.#emptiedAt, emptiedAt)
    this.#home.listener?.marks(this.#index, { cutoff, floor, emptiedAt }, list)
    if (cutoff <= this.#cutoff) return
    this.#cutoff = cutoff
    this.#home.lent?.recallAll()
    for (const [key, entry] of this.entries()) {
      const left = afterCutoff(entry, cutoff)
      if (left === undefined) this.#store.remove(this.#partition, key)
      else if (left !== entry) this.#store.put(this.#partition, key, left)
    }
  }

  /** Tombstones and expired entries too, from a rank on. Nothing may be written until the caller has stopped. */
  walk<Rank extends string | number>(
    order: KeyOrder<Rank>,
    from: Rank,
  ): Iterable<readonly [key: string, entry: Entry]> {
    return this.#store.walk(this.#partition, order, from)
  }

  /**
   * Entries whose keys begin with `prefix`, in key order, as `pick` changes or omits them. The order makes a key
   * the whole cursor, so any holder can serve the next page.
   */
  page(
    after: string | undefined,
    maxBytes: number,
    pick: (entry: Entry, key: string) => Entry | undefined,
    prefix = '',
    maxReadBytes = Number.POSITIVE_INFINITY,
  ): Page {
    return pageOf(this, after, maxBytes, pick, prefix, maxReadBytes)
  }

  discard(): void {
    this.#store.discard(this.#partition)
  }

  get #refusal(): Verdict {
    return this.evicts ? Verdict.evicted : Verdict.belowFloor
  }

  /** A copy that is being filled gets its source's list only with the last page. */
  #floorAgainst(key: string): number {
    return this.complete ? this.floorOf(key) : this.#partition.floor
  }

  #merge(key: string, entry: Entry, checked: boolean): Verdict {
    const current = this.get(key)
    if (current === undefined) return this.#insert(key, entry, checked)
    // Without the shares that were evicted here, the later shares would add up to a wrong total.
    if (checked && entry.shares && isEvicted(current) && current.stamp > entry.stamp) return this.#refusal
    // A tombstone that was raised to this copy's floor stands for an older one, which the owner has since overruled.
    const overruled =
      !checked && !isTombstone(entry) && isCutoffTombstone(current) && entry.changed > current.changed
    this.#put(key, overruled ? entry : mergeCopies(current, entry))
    if (checked && isCutoffTombstone(current) && current.stamp >= newestStamp(entry)) return this.#refusal
    const writer = newestWriter(current)
    if ((newestStamp(current) - entry.stamp || writer - entry.writer) > 0) {
      return writer === entry.writer ? Verdict.applied : Verdict.superseded
    }
    return isTombstone(entry) && isLive(current, this.#clock.nowMs()) ? Verdict.removed : Verdict.applied
  }

  #insert(key: string, entry: Entry, checked: boolean): Verdict {
    // An increment or a new expiry keeps an old version, and may overtake the page that brings it.
    const overtaking = !this.complete && (entry.shares !== undefined || entry.revision > 0)
    // An old tombstone would hide from the next late write that a newer one was forgotten.
    const doubted = (checked && !overtaking) || isTombstone(entry)
    const floor = entry.stamp > this.#partition.floor ? this.#partition.floor : this.#floorAgainst(key)
    // A bag's shares keep their stamps when it is emptied, and only they can remove its values from an older copy.
    const emptiedSince = !checked && entry.shares !== undefined && entry.changed > floor
    if (!doubted || emptiedSince || oldestStamp(entry) > floor) {
      this.#put(key, entry)
      return Verdict.applied
    }
    // The other side of a split may lack a tombstone that is sent again. Raised to the floor, it hides nothing.
    if (entry.changed > floor && isTombstone(entry) && !entry.shares) {
      this.#put(key, groupOf(key) ? entry : { ...cutoffTombstone(floor), changed: entry.changed })
    } else if (isTombstone(entry)) {
      this.#store.forget(this.#partition, key, Math.min(entry.changed, floor))
      // The source of a page still has this tombstone, so the list that goes into the log lacks its key.
      if (!this.complete)
        this.#home.listener?.entry(this.#index, key, groupOf(key) ? entry : cutoffTombstone(floor))
    }
    return checked ? this.#refusal : Verdict.applied
  }

  #put(key: string, merged: Entry): void {
    // A heal may bring shares for a key that was evicted. Alone, they are only a part of the key's total.
    const entry = merged.shares && !Number.isInteger(merged.revision) ? evict(merged) : merged
    if (this.#partition.salt === 0) this.#home.occupy(this.#index, this.#store.saltOf(this.#partition))
    this.#home.loads.disturb(key)
    this.#home.mayHaveLabels ||= isLabelled(entry.value)
    this.#home.listener?.entry(this.#index, key, entry)
    this.#store.put(this.#partition, key, entry)
  }

  #cutGroup(cutoffKey: string, stamp: number): void {
    const group = groupOf(cutoffKey)
    if (!group) return
    this.#home.loads.disturbAll(this.#index)
    const keys =
      'tag' in group
        ? this.keysWithTag(group.tag)
        : this.#partition.keys().filter((key) => key.startsWith(group.space))
    this.#cut(keys, stamp)
  }

  #cut(keys: readonly string[], stamp: number): void {
    for (const key of keys) {
      const entry = this.get(key)
      const left = entry && (this.tagRecords.leaves(entry, stamp) ?? bury(entry))
      if (!left || left === entry) continue
      this.#home.lent?.recall(key)
      this.#put(key, left)
    }
  }
}
