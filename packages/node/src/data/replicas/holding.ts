import { bury, type ClusterClock, evict } from '@covey/crdt'
import { type Entry, RICH, Store, type Stored } from '@covey/storage'
import type { TableInfo } from '../../base/api/types.ts'
import { isLabelled, NO_SCHEMA, withinSchema } from '../../base/codec/schema.ts'
import { isReserved } from '../../base/codec/spaces.ts'
import { higherMarks, type Marks, NO_MARKS } from '../values/page.ts'
import { BlankCopies } from './blank-copies.ts'
import { Leases } from './leases.ts'
import { Loads } from './loads.ts'
import type { Memory } from './memory.ts'
import { type Lent, Replica, type ReplicaListener } from './replica.ts'
import { TagFences } from './tag-fences.ts'
import { TagRecords } from './tag-records.ts'
import { Verdict } from './verdict.ts'

/** Entries freed in one turn: up to a few milliseconds, in a table too large for the processor's caches. */
export const SWEEP_LIMIT = 500

export interface Usage {
  entries: number
  tombstones: number
  /** The memory that the entries take, without the tombstones. */
  bytes: number
  /** Since the holding began. */
  evictions: number
}

/**
 * All that this member holds of one table. A copy of a partition has a `Replica` only while it is in use, and a
 * sweep folds a blank one back into its marks. So nobody may keep a `Replica` from one turn to the next to write to it.
 */
export class Holding {
  readonly name: string
  readonly store: Store
  readonly clock: ClusterClock
  /** For the keys that this member owns. */
  readonly locks = new Leases()
  readonly loads = new Loads()
  readonly tagRecords: TagRecords
  readonly tagFences = new TagFences()
  listener: ReplicaListener | undefined
  lent: Lent | undefined
  /** Until some value has had a schema, entries can be counted without a look at each. */
  mayHaveLabels = false
  /** The last sweep found no entry, replica or lease, and no replica has been made since. */
  resting = false
  readonly #memory: Memory | undefined
  /** By partition: the replica's salt, or zero. Kept here so that a read fetches two objects fewer from memory. */
  #salts: number[] = []
  /** By partition. */
  #replicas: (Replica | undefined)[] = []
  readonly #blanks = new BlankCopies()
  /** The partitions whose replicas were made since the last sweep. */
  #justOpened: number[] = []
  #occupied = false
  #retired = false
  #sweepIntervalMs = 0
  #sweptAtMs: number | undefined

  constructor(
    name: string,
    clock: ClusterClock,
    maxTombstones: (oldestChanged: number) => number,
    memory?: Memory,
    isUnique?: (key: string) => boolean,
  ) {
    this.name = name
    this.clock = clock
    this.store = new Store({
      maxTombstones,
      bury,
      evict,
      nowMs: () => clock.nowMs(),
      budget: memory,
      seed: memory?.seed,
      isUnique,
    })
    this.tagRecords = new TagRecords(memory?.tagBudget)
    this.#memory = memory
    memory?.add(this.store)
  }

  /** A table that has nothing but a cut-off in every partition. It leaves the clock alone, as the stamp may be another's. */
  static cleared(name: string, clock: ClusterClock, partitions: number, cutoff: number): Holding {
    const holding = new Holding(name, clock, () => 0)
    const marks = { ...NO_MARKS, cutoff }
    for (let partition = 0; partition < partitions; partition++) holding.#blanks.set(partition, true, marks)
    return holding
  }

  get sweptAtMs(): number | undefined {
    return this.#sweptAtMs
  }

  get usage(): Usage {
    const { entryCount, tombstoneCount, entryBytes, evictions } = this.store
    return { entries: entryCount, tombstones: tombstoneCount, bytes: entryBytes, evictions }
  }

  /** Called at every layout, whether or not the definition has changed. */
  configure({ sweepInterval, maxEntries, maxBytes, eviction }: TableInfo): void {
    if (this.#retired) return
    this.#sweepIntervalMs = sweepInterval
    this.store.bound({
      maxEntries: maxEntries ?? Number.POSITIVE_INFINITY,
      maxBytes: maxBytes ?? Number.POSITIVE_INFINITY,
      policy: eviction,
    })
    this.store.trim(SWEEP_LIMIT)
  }

  /** Stops serving the table, whose entries must stay as they are for a hand-over. */
  retire(): void {
    this.#retired = true
    this.#memory?.remove(this.store)
    this.listener = undefined
    this.tagRecords.release()
    this.tagFences.reset(() => false)
    for (const leases of [this.locks, this.loads]) leases.reset(() => false)
  }

  /** Starts an empty copy if there is none. */
  replica(partition: number): Replica {
    return this.#replicas[partition] ?? this.#open(partition)
  }

  /** The partitions of which there is a copy, complete or not. */
  partitions(): number[] {
    return this.#partitionsWhere((partition) => this.holds(partition))
  }

  /** The partitions whose copies are still being filled. */
  incomplete(): number[] {
    return this.#partitionsWhere((partition) => this.holds(partition) && !this.isComplete(partition))
  }

  holds(partition: number): boolean {
    return this.#opened(partition) !== undefined || this.#blanks.has(partition)
  }

  isComplete(partition: number): boolean {
    return this.#opened(partition)?.complete ?? this.#blanks.isComplete(partition)
  }

  /** Whether `marksOf` tells all that there is to know of the copy. */
  isBlank(partition: number): boolean {
    return this.#opened(partition)?.blank ?? true
  }

  marksOf(partition: number): Marks {
    return this.#opened(partition)?.marks ?? this.#blanks.marksOf(partition)
  }

  /** Starts an empty copy if there is none, like `replica`, but takes no memory for it. */
  hold(partition: number): void {
    if (!this.holds(partition)) this.#blanks.set(partition, false, NO_MARKS)
  }

  /** Raises a copy's marks, and notes that it has every write that was acknowledged. */
  complete(partition: number, marks: Marks): void {
    const replica = this.#opened(partition)
    if (replica) {
      replica.mark(marks)
      replica.complete = true
      return
    }
    this.clock.observeStamp(Math.max(marks.cutoff, marks.floor))
    this.#blanks.set(partition, true, higherMarks(this.#blanks.marksOf(partition), marks))
    this.listener?.marks(partition, marks)
  }

  /** Clears every copy up to the stamp. */
  cutOff(cutoff: number): void {
    for (const partition of this.partitions())
      if (cutoff > this.marksOf(partition).cutoff) this.replica(partition).mark({ ...NO_MARKS, cutoff })
  }

  occupy(partition: number, salt: number): void {
    while (this.#salts.length <= partition) this.#salts.push(0)
    this.#salts[partition] = salt
    this.#occupied = true
  }

  /** What a reader with that schema sees. */
  read(partition: number, key: string, use: boolean, schema = NO_SCHEMA): Stored | undefined {
    const value = this.store.value(this.#salts[partition] ?? 0, key, use)
    return withinSchema(value === RICH ? this.replica(partition).read(key, use) : value, schema)
  }

  /** The same as the replica's `apply`, but tries the quicker `overwrite` first. */
  apply(partition: number, key: string, entry: Entry, checked: boolean): Verdict {
    if (this.overwrite(partition, key, entry)) return Verdict.applied
    return this.replica(partition).apply(key, entry, checked)
  }

  /**
   * Applies only the usual write, of a plain value over an earlier one. The replica is not consulted: no cut-off
   * or floor can stand against the write, or the earlier value would be gone.
   */
  overwrite(partition: number, key: string, entry: Entry): boolean {
    if (isReserved(key) || !this.store.overwrite(this.#salts[partition] ?? 0, key, entry)) return false
    this.lent?.recall(key)
    this.clock.observeStamp(entry.changed)
    this.loads.disturb(key)
    this.mayHaveLabels ||= isLabelled(entry.value)
    this.listener?.entry(partition, key, entry)
    return true
  }

  /** Names a key for the store's next `prefetch.run`. */
  expect(partition: number, key: string): void {
    this.store.prefetch.add(this.#salts[partition] ?? 0, key)
  }

  drop(partition: number): void {
    if (!this.holds(partition)) return
    this.#blanks.delete(partition)
    this.listener?.dropped(partition)
    this.#opened(partition)?.discard()
    this.#close(partition)
  }

  /** Frees the keys of forgotten tombstones if none is younger than this. The next sweep may then fold their replicas. */
  expireFilters(ageMs: number, nowMs = this.clock.nowMs()): void {
    if (this.store.dropFiltersBefore((nowMs - ageMs) * 1000)) this.#occupied = true
  }

  /** Returns whether there is more to free. */
  sweep(tombstoneMs: number, nowMs = this.clock.nowMs()): boolean {
    this.#foldBlanks()
    this.locks.expire(nowMs)
    this.loads.expire(nowMs)
    this.tagFences.expire(nowMs)
    this.resting =
      this.#replicas.length === 0 &&
      !this.#occupied &&
      this.locks.empty &&
      this.loads.empty &&
      this.tagFences.idle
    if (this.#sweptAtMs === undefined || nowMs - this.#sweptAtMs >= this.#sweepIntervalMs)
      this.#sweptAtMs = nowMs
    return this.store.sweep(this.#sweptAtMs, (nowMs - tombstoneMs) * 1000, SWEEP_LIMIT)
  }

  #opened(partition: number): Replica | undefined {
    return partition < this.#replicas.length ? this.#replicas[partition] : undefined
  }

  #open(partition: number): Replica {
    // Filled in order, or V8 would make a dictionary of the array.
    while (this.#replicas.length <= partition) this.#replicas.push(undefined)
    const replica = new Replica(this, partition, this.#blanks.marksOf(partition))
    replica.complete = this.#blanks.isComplete(partition)
    this.#blanks.delete(partition)
    this.#replicas[partition] = replica
    this.#justOpened.push(partition)
    this.resting = false
    return replica
  }

  #close(partition: number): void {
    if (partition < this.#replicas.length) this.#replicas[partition] = undefined
    if (partition < this.#salts.length) this.#salts[partition] = 0
  }

  /** A replica that has had an entry stays until the whole table is empty, so that salts do not run out. */
  #foldBlanks(): void {
    const emptied = this.#occupied && this.store.entryCount + this.store.tombstoneCount === 0
    if (!emptied && this.#justOpened.length === 0) return
    for (const partition of emptied ? this.#replicas.keys() : this.#justOpened) {
      const replica = this.#replicas[partition]
      if (!replica?.blank || (!emptied && this.#salts[partition])) continue
      this.#blanks.set(partition, replica.complete, replica.marks)
      replica.discard()
      this.#close(partition)
    }
    this.#justOpened = []
    if (emptied) this.#occupied = false
    if (this.#replicas.some(Boolean)) return
    this.#replicas = []
    this.#salts = []
    if (emptied) this.store.shrink()
  }

  #partitionsWhere(isWanted: (partition: number) => boolean): number[] {
    const partitions: number[] = []
    const end = Math.max(this.#replicas.length, this.#blanks.end)
    for (let partition = 0; partition < end; partition++) if (isWanted(partition)) partitions.push(partition)
    return partitions
  }
}
