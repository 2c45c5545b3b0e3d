import { type Entry, isTombstone, type Stored } from './entry.ts'
import { EvictionOrder } from './eviction-order.ts'
import type { FilterBudget } from './filter-budget.ts'
import { ForgottenKeys, type ForgottenList } from './forgotten-keys.ts'
import { KeyIndex } from './key-index.ts'
import { MultiMap } from './multi-map.ts'
import type { Partition } from './partition.ts'
import { Prefetch } from './prefetch.ts'
import { SlotHeap } from './slot-heap.ts'
import { NONE, SlotQueue } from './slot-queue.ts'
import { Column, Field, RICH, Slots } from './slots.ts'
import type { KeyOrder, Rank } from './sorted-keys.ts'
import type { Bounds, Budget, StoreOptions } from './store-options.ts'
import { Walks } from './walks.ts'
import { weigh } from './weight.ts'

/** When memory is short, tombstones get this share of a store's. Raising it costs room for entries. */
const TOMBSTONE_SHARE = 0.25

/** One table's entries in this process. No call does more work than a limit, one partition or the room it needs. */
export class Store {
  readonly prefetch: Prefetch
  /** Where it is set, partitions keep a filter of the keys whose tombstones they forget. */
  filterBudget: FilterBudget | undefined
  readonly #options: StoreOptions
  readonly #slots = new Slots()
  readonly #expiring = new SlotHeap(this.#slots, Column.freeAt)
  readonly #tombstones = new SlotHeap(this.#slots, Column.changed)
  readonly #order = new EvictionOrder(this.#slots)
  readonly #index: KeyIndex
  readonly #walks = new Walks()
  /** By salt, those that hold entries. */
  readonly #homes = new Map<number, Partition>()
  /** The salts of the partitions that have each tag. */
  readonly #saltsByTag = new MultiMap<number>()
  readonly #discarded: Partition[] = []
  /** The partitions that have a filter. */
  readonly #filtered = new Set<Partition>()
  #highestFloor = 0
  #budget: Budget | undefined
  #maxEntries = Number.POSITIVE_INFINITY
  #maxBytes = Number.POSITIVE_INFINITY
  #entryBytes = 0
  #tombstoneBytes = 0
  #evictions = 0
  /** The entry that room is being made for. */
  #spared = NONE
  #salts = 0
  /** The last look-up, since a write follows a `get` of its key. */
  #foundKey: string | undefined
  #foundSalt = 0
  #foundSlot = NONE

  constructor(options: StoreOptions) {
    this.#options = options
    this.#budget = options.budget
    this.#index = new KeyIndex(this.#slots, options.seed ?? 0, options.isUnique)
    this.prefetch = new Prefetch(this.#index, this.#slots)
  }

  /** Counts expired entries and discarded partitions until they are freed. */
  get entryCount(): number {
    return this.#slots.size - this.#tombstones.size
  }

  /** How many of those that `entryCount` counts have an expiry time. */
  get expiringCount(): number {
    return this.#expiring.size
  }

  get tombstoneCount(): number {
    return this.#tombstones.size
  }

  /** The memory of what `entryCount` counts. */
  get entryBytes(): number {
    return this.#entryBytes
  }

  get tombstoneBytes(): number {
    return this.#tombstoneBytes
  }

  /** What `shed` could free. */
  get sheddableBytes(): number {
    const sparedBytes = this.#spared === NONE ? 0 : this.#slots.field(this.#spared, Field.bytes)
    return this.#entryBytes + this.#tombstoneBytes - sparedBytes
  }

  get seed(): number {
    return this.#options.seed ?? 0
  }

  get evictions(): number {
    return this.#evictions
  }

  /** How many partitions have their keys kept in order for a walk. */
  get walkedCount(): number {
    return this.#walks.size
  }

  /** A store that is over a new limit stops growing, and `trim` or `sweep` brings it down. */
  bound({ maxEntries, maxBytes, policy }: Bounds): void {
    this.#maxEntries = maxEntries
    this.#maxBytes = maxBytes
    this.#order.setPolicy(policy)
  }

  /** Lifts the limits and leaves the budget. */
  release(): void {
    if (this.#budget) this.#budget.usedBytes -= this.#entryBytes + this.#tombstoneBytes
    this.#budget = undefined
    for (const { forgotten } of this.#filtered) forgotten?.release()
    this.filterBudget = undefined
    this.#maxEntries = this.#maxBytes = Number.POSITIVE_INFINITY
  }

  /** Frees the room of a store that is empty. No partition that has a salt may be used again. */
  shrink(): void {
    this.#slots.shrink()
    this.#discarded.length = 0
    this.#salts = 0
  }

  /** Gives tombstones and expired entries too. */
  get(partition: Partition, key: string): Entry | undefined {
    const slot = this.#find(partition, key)
    this.#foundKey = key
    this.#foundSalt = partition.salt
    this.#foundSlot = slot
    return slot === NONE ? undefined : this.#slots.read(slot)
  }

  /** Like `get`, and counts as a use of the entry. */
  use(partition: Partition, key: string): Entry | undefined {
    const slot = this.#find(partition, key)
    if (slot === NONE) return undefined
    if (!this.#slots.isTombstone(slot)) this.#noteUse(slot)
    return this.#slots.read(slot)
  }

  /**
   * The entries of rank `from` and above, in order, with tombstones and expired ones. The store must not change until
   * the caller has stopped. Stopping early keeps the order for the next page, and reaching the end frees it.
   */
  *walk<R extends Rank>(
    partition: Partition,
    order: KeyOrder<R>,
    from: R,
  ): Generator<[key: string, entry: Entry]> {
    if (!partition.slots?.size) return
    for (const key of this.#walks.keysOf(partition, order, this.#options.nowMs?.() ?? 0).from(from)) {
      const slot = this.#find(partition, key)
      if (slot !== NONE) yield [key, this.#slots.read(slot)]
    }
    this.#walks.end(partition, order)
  }

  /** The tags that entries have. */
  tags(): string[] {
    return this.#saltsByTag.names()
  }

  /** The indexes of the partitions in which an entry has the tag. Discarded ones count until they are freed. */
  partitionsWithTag(tag: string): number[] {
    if (!this.#saltsByTag.has(tag)) return []
    return [...new Set(this.#saltsByTag.get(tag).map((salt) => (this.#homes.get(salt) as Partition).index))]
  }

  /** What stands for the partition in `value`. */
  saltOf(partition: Partition): number {
    partition.salt ||= ++this.#salts
    return partition.salt
  }

  /** The quick way to a live value, which need not visit the partition. `RICH` says that the entry needs `get`. */
  value(salt: number, key: string, use: boolean): Stored | undefined | typeof RICH {
    const slot = this.#index.find(key, this.#index.hashOf(key, salt))
    const value = slot === NONE ? undefined : this.#slots.value(slot)
    if (value === undefined || value === RICH) return value
    if (use) this.#noteUse(slot)
    const expiresAt = this.#slots.number(slot, Column.freeAt)
    return expiresAt < Number.POSITIVE_INFINITY && expiresAt <= (this.#options.nowMs?.() ?? Number.NaN)
      ? undefined
      : value
  }

  /** Evicts other entries to make room. An entry that could never fit is evicted instead. */
  put(partition: Partition, key: string, entry: Entry): void {
    const budget = this.#budget
    const maxEntries = Math.max(this.#maxEntries, this.entryCount)
    const maxBytes = Math.max(this.#maxBytes, this.#entryBytes)
    const bytes = weigh(key, entry)
    if (isTombstone(entry)) this.#writeTombstone(partition, key, entry)
    else if (bytes > this.#maxBytes || (budget && bytes > budget.maxBytes)) this.#evict(partition, key, entry)
    else this.#spared = this.#write(partition, key, entry, bytes)

    while (this.entryCount > maxEntries || this.#entryBytes > maxBytes) this.#makeRoom()
    if (budget && budget.usedBytes > budget.maxBytes) budget.reclaim()
    this.#spared = NONE
  }

  /**
   * The quick way for the usual write: a plain value that follows an earlier one and needs no room.
   * Otherwise it changes nothing, and returns false.
   */
  overwrite(salt: number, key: string, entry: Entry): boolean {
    if (entry.value === undefined || entry.shares !== undefined || entry.extra !== undefined) return false
    const slots = this.#slots
    const slot = this.#index.find(key, this.#index.hashOf(key, salt))
    if (slot === NONE || !slots.isPlainBefore(slot, entry.stamp)) return false
    const bytes = weigh(key, entry)
    const growth = bytes - slots.field(slot, Field.bytes)
    const budget = this.#budget
    if (this.#entryBytes + growth > this.#maxBytes || (budget && budget.usedBytes + growth > budget.maxBytes))
      return false
    if (slots.number(slot, Column.freeAt) < Number.POSITIVE_INFINITY) this.#expiring.remove(slot)
    slots.write(slot, entry)
    slots.setField(slot, Field.bytes, bytes)
    if (entry.expiresAt < Number.POSITIVE_INFINITY) this.#expiring.add(slot)
    this.#entryBytes += growth
    if (budget) budget.usedBytes += growth
    this.#order.written(slot)
    return true
  }

  /** Leaves no tombstone, and does not raise the floor. */
  remove(partition: Partition, key: string): void {
    const hash = this.#index.hashOf(key, partition.salt)
    const slot = this.#index.find(key, hash)
    if (slot === NONE) return
    this.#unlist(slot, partition)
    if (!this.#slots.isTombstone(slot)) this.#order.remove(slot)
    if (slot === this.#spared) this.#spared = NONE
    this.#foundKey = undefined
    this.#index.remove(hash, slot)
    partition.slots?.remove(slot)
    if (partition.walked) this.#walks.removed(partition)
    if (partition.slots?.size === 0) this.#homes.delete(partition.salt)
    this.#slots.remove(slot)
    if (slot === this.#slots.size) return
    const home = this.#homeOf(slot)
    this.#index.renumber(this.#index.hashOf(this.#slots.key(slot), home.salt), this.#slots.size, slot)
    home.slots?.renumber(slot)
    this.#heapOf(slot)?.renumber(slot)
    if (!this.#slots.isTombstone(slot)) this.#order.renumber(slot)
    if (this.#spared === this.#slots.size) this.#spared = slot
  }

  /** Notes that the partition has no tombstone for a key that was deleted by this stamp. */
  forget(partition: Partition, key: string, changed: number): void {
    this.#filterOf(partition)?.add(key, changed)
    this.#raise(partition, changed)
  }

  /** Takes over another copy's floor, which stands for every key unless its `list` comes too. */
  raiseFloor(partition: Partition, floor: number, list?: ForgottenList): void {
    const forgotten = list && list.unlistedFloor < floor ? this.#filterOf(partition) : partition.forgotten
    if (forgotten && list) forgotten.merge(list)
    else if (forgotten) forgotten.unlistedFloor = Math.max(forgotten.unlistedFloor, floor)
    this.#raise(partition, floor)
  }

  /** Frees every filter if all the floors are older than the stamp, and returns whether there were any. */
  dropFiltersBefore(stamp: number): boolean {
    if (this.#filtered.size === 0 || this.#highestFloor >= stamp) return false
    for (const partition of this.#filtered) this.#dropFilter(partition)
    return true
  }

  countLive(partition: Partition, nowMs: number): number {
    if (this.#expiring.lowest > nowMs && partition.lingering === 0) return partition.valueCount
    const live = partition.slots?.map(
      (slots, slot) => !slots.isTombstone(slot) && slots.read(slot).expiresAt > nowMs,
    )
    return live?.filter(Boolean).length ?? 0
  }

  /** Some of the keys that a sweep would free now. */
  expiredKeys(nowMs: number, limit: number): string[] {
    return this.#expiring.upTo(nowMs, limit).map((slot) => this.#slots.key(slot))
  }

  /** The partition must not be used again. `sweep` frees its entries. */
  discard(partition: Partition): void {
    this.#walks.end(partition)
    this.#dropFilter(partition)
    if (partition.slots?.size) this.#discarded.push(partition)
    // Its successor would find its unique keys.
    if (this.#options.isUnique) while (this.#freeDiscarded());
  }

  /** Frees at most `limit` entries, and returns whether more may be waiting. */
  sweep(expiredByMs: number, tombstonesChangedBefore: number, limit: number): boolean {
    if (this.#walks.size > 0) this.#walks.endIdle(this.#options.nowMs?.() ?? 0)
    let left = limit
    while (left > 0 && this.#freeDiscarded()) left--
    for (; left > 0 && this.#expiring.lowest <= expiredByMs; left--) this.#buryFirst()
    left -= this.trim(left)
    for (
      ;
      left > 0 && (this.#tombstones.lowest < tombstonesChangedBefore || this.#hasExcessTombstones());
      left--
    ) {
      this.#forgetOldest()
    }
    return left === 0
  }

  /** Frees at most `limit` entries of a store that is over its limits, and returns how many. */
  trim(limit: number): number {
    let freed = 0
    for (
      ;
      freed < limit && (this.entryCount > this.#maxEntries || this.#entryBytes > this.#maxBytes);
      freed++
    )
      this.#makeRoom()
    return freed
  }

  /** Gives up one entry or tombstone for the budget. `sheddableBytes` must be above zero. */
  shed(): void {
    if (this.#freeDiscarded()) return
    if (this.#tombstoneBytes > this.sheddableBytes * TOMBSTONE_SHARE) this.#forgetOldest()
    else this.#makeRoom()
  }

  #homeOf(slot: number): Partition {
    return this.#homes.get(this.#slots.home(slot)) as Partition
  }

  #find(partition: Partition, key: string): number {
    return this.#index.find(key, this.#index.hashOf(key, partition.salt))
  }

  #add(partition: Partition, key: string): number {
    partition.slots ??= new SlotQueue(this.#slots, Field.previous, Field.next)
    if (partition.slots.size === 0) this.#homes.set(this.saltOf(partition), partition)
    const slot = this.#slots.add(key, partition.salt)
    partition.slots.push(slot)
    if (partition.walked) this.#walks.added(partition, key)
    this.#index.add(this.#index.hashOf(key, partition.salt), slot)
    this.#foundKey = undefined
    return slot
  }

  /** Noting a use is a cache miss, which a store that is far from any limit can spare itself. */
  #noteUse(slot: number): void {
    const budget = this.#budget
    const bounded = this.#maxEntries < Number.POSITIVE_INFINITY || this.#maxBytes < Number.POSITIVE_INFINITY
    if (bounded || this.#order.exact || !budget || budget.usedBytes * 2 > budget.maxBytes)
      this.#order.read(slot)
  }

  #makeRoom(): void {
    if (this.#freeDiscarded()) return
    if (this.#expiring.size > 0 && this.#expiring.lowest <= (this.#options.nowMs?.() ?? Number.NaN)) {
      this.#buryFirst()
      return
    }
    const slot = this.#order.pickVictim(this.#spared)
    this.#evict(this.#homeOf(slot), this.#slots.key(slot), this.#slots.read(slot))
  }

  #evict(partition: Partition, key: string, entry: Entry): void {
    this.#evictions++
    this.#writeTombstone(partition, key, (this.#options.evict ?? this.#options.bury)(entry))
  }

  #buryFirst(): void {
    const slot = this.#expiring.first
    if (slot === this.#spared) this.#spared = NONE
    this.#writeTombstone(
      this.#homeOf(slot),
      this.#slots.key(slot),
      this.#options.bury(this.#slots.read(slot)),
    )
  }

  /** Returns whether there was anything to free. */
  #freeDiscarded(): boolean {
    for (let last = this.#discarded.at(-1); last; last = this.#discarded.at(-1)) {
      if (last.slots?.size) {
        this.remove(last, this.#slots.key(last.slots.oldest))
        return true
      }
      this.#dropFilter(last)
      this.#discarded.pop()
    }
    return false
  }

  #writeTombstone(partition: Partition, key: string, tombstone: Entry): void {
    this.#write(partition, key, tombstone, weigh(key, tombstone))
    if (this.#hasExcessTombstones()) this.#forgetOldest()
  }

  #write(partition: Partition, key: string, entry: Entry, bytes: number): number {
    const found = this.#foundSalt === partition.salt && this.#foundKey === key
    let slot = found ? this.#foundSlot : this.#find(partition, key)
    let wasOrdered = false
    if (slot === NONE) {
      slot = this.#add(partition, key)
    } else {
      wasOrdered = !this.#slots.isTombstone(slot)
      this.#unlist(slot, partition)
    }
    this.#slots.write(slot, entry)
    this.#slots.setField(slot, Field.bytes, bytes)
    this.#heapOf(slot)?.add(slot)
    if (entry.extra) {
      partition.list(key, entry.extra)
      for (const tag of entry.extra.tags) this.#saltsByTag.add(tag, partition.salt)
    }
    this.#count(slot, partition, 1)

    if (this.#slots.isTombstone(slot)) {
      if (wasOrdered) this.#order.remove(slot)
    } else if (wasOrdered) this.#order.written(slot)
    else this.#order.add(slot)
    return slot
  }

  #hasExcessTombstones(): boolean {
    const { size, lowest } = this.#tombstones
    return size > 0 && size > this.#options.maxTombstones(lowest)
  }

  #forgetOldest(): void {
    const slot = this.#tombstones.first
    const partition = this.#homeOf(slot)
    const key = this.#slots.key(slot)
    this.forget(partition, key, this.#tombstones.lowest)
    this.remove(partition, key)
  }

  #raise(partition: Partition, floor: number): void {
    partition.floor = Math.max(partition.floor, floor)
    this.#highestFloor = Math.max(this.#highestFloor, floor)
  }

  #filterOf(partition: Partition): ForgottenKeys | undefined {
    if (!partition.forgotten && this.filterBudget) {
      partition.forgotten = new ForgottenKeys(partition.floor, this.filterBudget, this.#options.seed)
      this.#filtered.add(partition)
    }
    return partition.forgotten
  }

  #dropFilter(partition: Partition): void {
    partition.forgotten?.release()
    partition.forgotten = undefined
    this.#filtered.delete(partition)
  }

  #unlist(slot: number, partition: Partition): void {
    this.#heapOf(slot)?.remove(slot)
    const extra = this.#slots.extra(slot)
    if (extra) {
      partition.unlist(this.#slots.key(slot), extra)
      for (const tag of extra.tags)
        if (!partition.keysByTag?.has(tag)) this.#saltsByTag.delete(tag, partition.salt)
    }
    this.#count(slot, partition, -1)
  }

  #count(slot: number, partition: Partition, sign: 1 | -1): void {
    const bytes = sign * this.#slots.field(slot, Field.bytes)
    if (this.#budget) this.#budget.usedBytes += bytes
    if (this.#slots.isTombstone(slot)) {
      this.#tombstoneBytes += bytes
    } else {
      this.#entryBytes += bytes
      partition.valueCount += sign
    }
  }

  #heapOf(slot: number): SlotHeap | undefined {
    if (this.#slots.isTombstone(slot)) return this.#tombstones
    return this.#slots.number(slot, Column.freeAt) < Number.POSITIVE_INFINITY ? this.#expiring : undefined
  }
}
