import type { Extra } from './entry.ts'
import type { ForgottenKeys } from './forgotten-keys.ts'
import { MultiMap } from './multi-map.ts'
import type { SlotQueue } from './slot-queue.ts'

/** The entries of one partition. Only its `Store` changes it. */
export class Partition {
  /** Tells its keys from the same ones in other partitions. Zero until it is needed. */
  salt = 0
  /** Made on first use, since most partitions of a small table stay empty. */
  slots: SlotQueue | undefined
  /** Entries that are not tombstones, expired ones included. */
  valueCount = 0
  /** The latest change among the tombstones that were forgotten. */
  floor = 0
  /** Which keys those tombstones had. Without it, the floor stands for every key. */
  forgotten: ForgottenKeys | undefined
  /** Entries that stay after they expire, to be served stale. */
  lingering = 0
  keysByTag: MultiMap<string> | undefined
  /** `Walks` has its keys, and must hear of those that come and go. */
  walked = false

  /** What `Store.partitionsWithTag` calls it. */
  readonly index: number

  constructor(index = 0) {
    this.index = index
  }

  /** No tombstone of the key that changed after this stamp was forgotten. */
  floorOf(key: string): number {
    return this.forgotten ? Math.min(this.floor, this.forgotten.floorOf(key)) : this.floor
  }

  /** Tombstones' keys too. */
  keys(): string[] {
    return this.slots?.map((slots, slot) => slots.key(slot)) ?? []
  }

  list(key: string, { tags, staleMs }: Extra): void {
    if (staleMs > 0) this.lingering++
    for (const tag of tags) {
      this.keysByTag ??= new MultiMap()
      this.keysByTag.add(tag, key)
    }
  }

  unlist(key: string, { tags, staleMs }: Extra): void {
    if (staleMs > 0) this.lingering--
    for (const tag of tags) this.keysByTag?.delete(tag, key)
  }
}
