import type { Entry, Extra } from './entry.ts'
import { SlotHeap } from './slot-heap.ts'
import { Column, Slots } from './slots.ts'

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
}

/** One table's entries in this process. No call does more work than a limit or one partition. */
export class Store {
  readonly #options: StoreOptions
  readonly #slots = new Slots<Partition>()
  readonly #expiring = new SlotHeap(this.#slots, Column.freeAt)
  readonly #tombstones = new SlotHeap(this.#slots, Column.changed)
  readonly #discarded: Partition[] = []

  constructor(options: StoreOptions) {
    this.#options = options
  }

  /** Counts expired entries and discarded partitions until they are freed. */
  get entryCount(): number {
    return this.#slots.size - this.#tombstones.size
  }

  get tombstoneCount(): number {
    return this.#tombstones.size
  }

  /** Gives tombstones and expired entries too. */
  get(partition: Partition, key: string): Entry | undefined {
    const slot = partition.slotByKey?.get(key)
    return slot === undefined ? undefined : this.#slots.read(slot)
  }

  /** Like `get`, and counts as a use of the entry. */
  use(partition: Partition, key: string): Entry | undefined {
    return this.get(partition, key)
  }

  put(partition: Partition, key: string, entry: Entry): void {
    let slot = partition.slotByKey?.get(key)
    if (slot === undefined) {
      slot = this.#slots.add(key, partition)
      partition.slotByKey ??= new Map()
      partition.slotByKey.set(key, slot)
    } else {
      this.#unlist(slot, partition)
    }
    this.#slots.write(slot, entry)
    this.#heapOf(slot)?.add(slot)
    if (entry.extra) index(partition, key, entry.extra)
    if (!this.#slots.isTombstone(slot)) partition.valueCount++
    else if (this.#hasExcessTombstones()) this.#forgetOldest()
  }

  /** Leaves no tombstone, and does not raise the floor. */
  remove(partition: Partition, key: string): void {
    const slot = partition.slotByKey?.get(key)
    if (slot === undefined) return
    this.#unlist(slot, partition)
    partition.slotByKey?.delete(key)
    this.#slots.remove(slot)
    if (slot === this.#slots.size) return
    this.#slots.home(slot).slotByKey?.set(this.#slots.key(slot), slot)
    this.#heapOf(slot)?.renumber(slot)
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
    if (partition.slotByKey?.size) this.#discarded.push(partition)
  }

  /** Frees at most `limit` entries, and returns whether more may be waiting. */
  sweep(expiredByMs: number, tombstonesChangedBefore: number, limit: number): boolean {
    let left = limit
    for (let partition = this.#discarded.at(-1); partition; partition = this.#discarded.at(-1)) {
      for (const key of partition.keys()) {
        if (left-- === 0) return true
        this.remove(partition, key)
      }
      this.#discarded.pop()
    }
    for (; left > 0 && this.#expiring.lowest <= expiredByMs; left--) {
      const slot = this.#expiring.first
      this.put(this.#slots.home(slot), this.#slots.key(slot), this.#options.bury(this.#slots.read(slot)))
    }
    for (
      ;
      left > 0 && (this.#tombstones.lowest < tombstonesChangedBefore || this.#hasExcessTombstones());
      left--
    ) {
      this.#forgetOldest()
    }
    return left === 0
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
    if (!this.#slots.isTombstone(slot)) partition.valueCount--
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
