import type { HostMemory } from './runtime.ts'

const KIB = 1024
const MIB = 1024 * KIB
/** Node's default on all but small machines. */
const LARGE_HEAP_BYTES = 2048 * MIB
const MIN_ASSURED_BYTES = 4 * MIB

/** The bounds on what a node remembers and queues. The simulator shrinks them, to reach them quickly. */
export interface Limits {
  /** Raising this or `maxTombstones` lets a longer or busier split heal key by key, and costs memory. */
  tombstoneMs: number
  /** Across tables, at about 150 bytes each. */
  maxTombstones: number
  /** Tombstones this young guard against writes still in flight, and may number four times `maxTombstones`. */
  tombstoneGraceMs: number
  /** For the keys of forgotten tombstones, at about 11 bytes each. One partition's must fit a message of 16 MiB. */
  maxForgottenBytes: number
  /** A table that has forgotten no tombstone for this long frees those keys. */
  forgottenMs: number
  /** For waiting operations, and again for unacknowledged writes. Beyond this, new ones fail with `OVERLOADED`. */
  maxPendingBytes: number
  /** This much of each `Budget` is given however full the heap is. */
  assuredBytes: number
  /** For the replies that callers have yet to confirm. */
  maxKeptReplyBytes: number
  maxReceiptBytes: number
  /** This much of the tables that a heal has frozen is held on top of `maxMemory`. The rest counts towards it. */
  frozenAllowanceBytes: number
  /** One batch of writes, or one page of a transfer. Raising it lengthens turns of the event loop. */
  chunkBytes: number
  /** Values of this size travel in bulk frames, which smaller ones pass. Lowering it costs more frames. */
  largeValueBytes: number
  /** A piece of a bulk frame. Raising it makes other frames wait longer, and lowering it takes more turns. */
  partBytes: number
  /** Bytes sent and not acknowledged, per replica set. Raising it suits links with a long round trip. */
  windowBytes: number
  /** Queued operations that one turn sends again, answers or fails. Raising it lengthens turns of the event loop. */
  turnOperations: number
  /** Each table lengthens the layout, which every change of members or definitions sends to all. */
  maxTables: number
  /** Dropped tables are removed while the catalogue has more tables than this. It leaves room for clients of 0.1. */
  keptTables: number
  /** How many removed tables are remembered by name. A heal that outlasts them empties the tables in doubt. */
  maxRemovedTables: number
  /** For the keys that a member has lent as near copies, shared evenly among the borrowers. */
  maxLentBytes: number
  /** For the records of invalidated tags, across tables. A member copies them all in one reply, of at most 16 MiB. */
  maxTagBytes: number
}

/** For a large heap. */
export const DEFAULT_LIMITS: Readonly<Limits> = Object.freeze({
  tombstoneMs: 10 * 60_000,
  maxTombstones: 65_536,
  tombstoneGraceMs: 1_000,
  maxForgottenBytes: 12 * MIB,
  forgottenMs: 24 * 60 * 60_000,
  maxPendingBytes: 128 * MIB,
  assuredBytes: 128 * MIB,
  maxKeptReplyBytes: 512 * MIB,
  maxReceiptBytes: 64 * MIB,
  frozenAllowanceBytes: 512 * MIB,
  chunkBytes: 128 * KIB,
  largeValueBytes: 128 * KIB,
  partBytes: 512 * KIB,
  windowBytes: 4 * MIB,
  turnOperations: 4_096,
  maxTables: 4_096,
  keptTables: 128,
  maxRemovedTables: 1_024,
  maxLentBytes: 64 * MIB,
  maxTagBytes: 8 * MIB,
})

/** Tombstones and near copies need no limit of their own here, since they count towards `maxMemory`. */
export function limitsFor({ heapBytes, totalBytes }: Omit<HostMemory, 'usedHeapBytes'>): Limits {
  const scale = Math.min(1, heapBytes / LARGE_HEAP_BYTES)
  const { maxPendingBytes, assuredBytes, maxReceiptBytes, maxLentBytes } = DEFAULT_LIMITS
  return {
    ...DEFAULT_LIMITS,
    maxPendingBytes: Math.min(maxPendingBytes, totalBytes / 8),
    // Falls faster than the heap, of which the host's code and Node's own objects take a growing share.
    assuredBytes: Math.max(MIN_ASSURED_BYTES, assuredBytes * scale ** 2),
    maxKeptReplyBytes: heapBytes / 4,
    maxReceiptBytes: maxReceiptBytes * scale,
    frozenAllowanceBytes: (heapBytes * (1 + scale)) / 8,
    maxLentBytes: maxLentBytes * scale,
    maxTagBytes: Math.min(DEFAULT_LIMITS.maxTagBytes, heapBytes / 64),
  }
}
