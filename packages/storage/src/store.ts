import { type Entry, type Extra, isTombstone } from './entry.ts'
import { EvictionOrder, type Policy } from './eviction-order.ts'
import { SlotHeap } from './slot-heap.ts'
import { NONE } from './slot-queue.ts'
import { Column, Field, Slots } from './slots.ts'
import { weigh } from './weight.ts'

/** When memory is short, tombstones get this share of a store's. Raising it costs room for entries. */
const TOMBSTONE_SHARE = 0.25

/** The entries of one partition. Only its `Store` changes it. */
export class Partition {
  /** Made on first use, since most partitions of a small table stay empty. */
  slotByKey: Map<string, number> | undefined
  /** Entries that are not tombstones, expired ones included. */
  valueCount = 0
  /** The latest change among the tombstones that were forgotten. It stands in for all of them. */
  floor = 0
  /** Entries that stay after they expire, to be served stale. */
  lingering = 0
  keysByTag: Map<string, Set<string>> | undefined

  /** Tombstones' keys too. */
  keys(): Iterable<string> {
    return this.slotByKey?.keys() ?? []
  }
}

export interface StoreOptions {
  /** Beyond this many, the oldest tombstone is forgotten. */
  maxTombstones(oldestChanged: number): number
  /** The tombstone that an expired entry leaves, so that an older value cannot take its place. */
  bury(entry: Entry): Entry
  /** The same for an evicted entry. Default: `bury`. */
  evict?(entry: Entry): Entry
  /** Lets expired entries go before any live one is evicted. */
  nowMs?(): number
  budget?: Budget | undefined
}

/** Memory that stores share. Each keeps its part of `usedBytes` up to date, tombstones included. */
export interface Budget {
  readonly maxBytes: number
  usedBytes: number
  /** Calls `shed` on stores until `usedBytes` is within `maxBytes`. */
  reclaim(): void
}

/** Infinity for no limit. Tombstones count against neither. */
export interface Bounds {
  readonly maxEntries: number
  readonly maxBytes: number
  readonly policy: Policy
}

/** One table's entries in this process. No call does more work than a limit, one partition or the room it needs. */
export class Store {
  readonly #options: StoreOptions
  readonly #slots = new Slots<Partition>()
  readonly #expiring = new SlotHeap(this.#slots, Column.freeAt)
  readonly #tombstones = new SlotHeap(this.#slots, Column.changed)
  readonly #order = new EvictionOrder(this.#slots)
  /** The iterators are kept, since a new one would have to pass all that was already deleted. */
  readonly #discarded: { partition: Partition; keys: Iterator<string> }[] = []
  #budget: Budget | undefined
  #maxEntries = Number.POSITIVE_INFINITY
  #maxBytes = Number.POSITIVE_INFINITY
  #entryBytes = 0
  #tombstoneBytes = 0
  #evictions = 0
  /** The entry that room is being made for. */
  #spared = NONE

  constructor(options: StoreOptions) {
    this.#options = options
    this.#budget = options.budget
  }

  /** Counts expired entries and discarded partitions until they are freed. */
  get entryCount(): number {
    return this.#slots.size - this.#tombstones.size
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

  get evictions(): number {
    return this.#evictions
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
    this.#maxEntries = this.#maxBytes = Number.POSITIVE_INFINITY
  }

  /** Gives tombstones and expired entries too. */
  get(partition: Partition, key: string): Entry | undefined {
    const slot = partition.slotByKey?.get(key)
    return slot === undefined ? undefined : this.#slots.read(slot)
  }

  /** Like `get`, and counts as a use of the entry. */
  use(partition: Partition, key: string): Entry | undefined {
    const slot = partition.slotByKey?.get(key)
    if (slot === undefined) return undefined
    if (!this.#slots.isTombstone(slot)) this.#order.read(slot)
    return this.#slots.read(slot)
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

  /** Leaves no tombstone, and does not raise the floor. */
  remove(partition: Partition, key: string): void {
    const slot = partition.slotByKey?.get(key)
    if (slot === undefined) return
    this.#unlist(slot, partition)
    if (!this.#slots.isTombstone(slot)) this.#order.remove(slot)
    if (slot === this.#spared) this.#spared = NONE
    partition.slotByKey?.delete(key)
    this.#slots.remove(slot)
    if (slot === this.#slots.size) return
    this.#slots.home(slot).slotByKey?.set(this.#slots.key(slot), slot)
    this.#heapOf(slot)?.renumber(slot)
    if (!this.#slots.isTombstone(slot)) this.#order.renumber(slot)
    if (this.#spared === this.#slots.size) this.#spared = slot
  }

  countLive(partition: Partition, nowMs: number): number {
    if (this.#expiring.lowest > nowMs && partition.lingering === 0) return partition.valueCount
    let count = 0
    for (const slot of partition.slotByKey?.values() ?? []) {
      if (!this.#slots.isTombstone(slot) && this.#slots.read(slot).expiresAt > nowMs) count++
    }
    return count
  }

  /** Some of the keys that a sweep would free now. */
  expiredKeys(nowMs: number, limit: number): string[] {
    return this.#expiring.upTo(nowMs, limit).map((slot) => this.#slots.key(slot))
  }

  /** The partition must not be used again. `sweep` frees its entries. */
  discard(partition: Partition): void {
    if (partition.slotByKey?.size) this.#discarded.push({ partition, keys: partition.slotByKey.keys() })
  }

  /** Frees at most `limit` entries, and returns whether more may be waiting. */
  sweep(expiredByMs: number, tombstonesChangedBefore: number, limit: number): boolean {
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

  #makeRoom(): void {
    if (this.#freeDiscarded()) return
    if (this.#expiring.size > 0 && this.#expiring.lowest <= (this.#options.nowMs?.() ?? Number.NaN)) {
      this.#buryFirst()
      return
    }
    const slot = this.#order.pickVictim(this.#spared)
    this.#evict(this.#slots.home(slot), this.#slots.key(slot), this.#slots.read(slot))
  }

  #evict(partition: Partition, key: string, entry: Entry): void {
    this.#evictions++
    this.#writeTombstone(partition, key, (this.#options.evict ?? this.#options.bury)(entry))
  }

  #buryFirst(): void {
    const slot = this.#expiring.first
    if (slot === this.#spared) this.#spared = NONE
    this.#writeTombstone(
      this.#slots.home(slot),
      this.#slots.key(slot),
      this.#options.bury(this.#slots.read(slot)),
    )
  }

  /** Returns whether there was anything to free. */
  #freeDiscarded(): boolean {
    for (let last = this.#discarded.at(-1); last; last = this.#discarded.at(-1)) {
      const next = last.keys.next()
      if (!next.done) {
        this.remove(last.partition, next.value)
        return true
      }
      this.#discarded.pop()
    }
    return false
  }

  #writeTombstone(partition: Partition, key: string, tombstone: Entry): void {
    this.#write(partition, key, tombstone, weigh(key, tombstone))
    if (this.#hasExcessTombstones()) this.#forgetOldest()
  }

  #write(partition: Partition, key: string, entry: Entry, bytes: number): number {
    let slot = partition.slotByKey?.get(key)
    let wasOrdered = false
    if (slot === undefined) {
      slot = this.#slots.add(key, partition)
      partition.slotByKey ??= new Map()
      partition.slotByKey.set(key, slot)
    } else {
      wasOrdered = !this.#slots.isTombstone(slot)
      this.#unlist(slot, partition)
    }
    this.#slots.write(slot, entry)
    this.#slots.setField(slot, Field.bytes, bytes)
    this.#heapOf(slot)?.add(slot)
    if (entry.extra) index(partition, key, entry.extra)
    this.#count(slot, partition, 1)

    if (this.#slots.isTombstone(slot)) {
      if (wasOrdered) this.#order.remove(slot)
    } else if (wasOrdered) this.#order.written(slot)
    else this.#order.add(slot)
    return slot
  }

  #hasExcessTombstones(): boolean {
    return this.#tombstones.size > this.#options.maxTombstones(this.#tombstones.lowest)
  }

  #forgetOldest(): void {
    const slot = this.#tombstones.first
    const partition = this.#slots.home(slot)
    partition.floor = Math.max(partition.floor, this.#tombstones.lowest)
    this.remove(partition, this.#slots.key(slot))
  }

  #unlist(slot: number, partition: Partition): void {
    this.#heapOf(slot)?.remove(slot)
    const extra = this.#slots.extra(slot)
    if (extra) unindex(partition, this.#slots.key(slot), extra)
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

function index(partition: Partition, key: string, { tags, staleMs }: Extra): void {
  if (staleMs > 0) partition.lingering++
  for (const tag of tags) {
    partition.keysByTag ??= new Map()
    partition.keysByTag.set(tag, (partition.keysByTag.get(tag) ?? new Set<string>()).add(key))
  }
}

function unindex(partition: Partition, key: string, { tags, staleMs }: Extra): void {
  if (staleMs > 0) partition.lingering--
  for (const tag of tags) {
    const keys = partition.keysByTag?.get(tag)
    if (keys?.delete(key) && keys.size === 0) partition.keysByTag?.delete(tag)
  }
}
