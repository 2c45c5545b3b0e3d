import { bury, type ClusterClock, evict } from '@covey/crdt'
import { type Entry, RICH, Store, type Stored } from '@covey/storage'
import type { TableInfo } from '../../base/api/types.ts'
import { isReserved } from '../../base/codec/spaces.ts'
import { Leases } from './leases.ts'
import type { Memory } from './memory.ts'
import { type Lent, Replica, type ReplicaListener } from './replica.ts'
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

/** All that this member holds of one table. */
export class Holding {
  readonly name: string
  readonly store: Store
  readonly clock: ClusterClock
  /** By partition. */
  readonly replicas: (Replica | undefined)[] = []
  /** For the keys that this member owns. */
  readonly locks = new Leases()
  readonly loads = new Leases()
  listener: ReplicaListener | undefined
  lent: Lent | undefined
  readonly #memory: Memory | undefined
  /** By partition: the replica's salt, or zero. Kept here so that a read fetches two objects fewer from memory. */
  readonly #salts: number[] = []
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
    this.#memory = memory
    memory?.add(this.store)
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
    for (const leases of [this.locks, this.loads]) leases.reset(() => false)
  }

  /** Starts an empty copy if there is none. */
  replica(partition: number): Replica {
    return this.replicas[partition] ?? this.#open(partition)
  }

  /** What a reader sees. */
  read(partition: number, key: string, use: boolean): Stored | undefined {
    const value = this.store.value(this.#salts[partition] ?? 0, key, use)
    return value === RICH ? this.replica(partition).read(key, use) : value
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
    this.listener?.entry(partition, key, entry)
    return true
  }

  /** Names a key for the store's next `prefetch.run`. */
  expect(partition: number, key: string): void {
    this.store.prefetch.add(this.#salts[partition] ?? 0, key)
  }

  drop(partition: number): void {
    if (!this.replicas[partition]) return
    this.replicas[partition].discard()
    this.replicas[partition] = undefined
    this.#salts[partition] = 0
  }

  /** Returns whether there is more to free. */
  sweep(tombstoneMs: number): boolean {
    const nowMs = this.clock.nowMs()
    this.locks.expire(nowMs)
    this.loads.expire(nowMs)
    if (this.#sweptAtMs === undefined || nowMs - this.#sweptAtMs >= this.#sweepIntervalMs)
      this.#sweptAtMs = nowMs
    return this.store.sweep(this.#sweptAtMs, (nowMs - tombstoneMs) * 1000, SWEEP_LIMIT)
  }

  #open(partition: number): Replica {
    // Filled in order, or V8 would make dictionaries of these arrays.
    while (this.#salts.length <= partition) {
      this.#salts.push(0)
      this.replicas.push(undefined)
    }
    const replica = new Replica(this, partition)
    this.replicas[partition] = replica
    this.#salts[partition] = replica.salt
    return replica
  }
}
