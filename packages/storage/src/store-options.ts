import type { Entry } from './entry.ts'
import type { Policy } from './eviction-order.ts'

export interface StoreOptions {
  /** Beyond this many, the oldest tombstone is forgotten. */
  maxTombstones(oldestChanged: number): number
  /** The tombstone that an expired entry leaves, so that an older value cannot take its place. */
  bury(entry: Entry): Entry
  /** The same for an evicted entry. Default: `bury`. */
  evict?(entry: Entry): Entry
  /** For `value`, and lets expired entries go before any live one is evicted. */
  nowMs?(): number
  budget?: Budget | undefined
  /** Random, where strangers may choose the keys. */
  seed?: number | undefined
  /** Keys that are only ever in one partition, which `value` then finds under any salt. */
  isUnique?: ((key: string) => boolean) | undefined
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
