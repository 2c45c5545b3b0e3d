const KIB = 1024
const MIB = 1024 * KIB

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
  /** One batch of writes, or one page of a transfer. Raising it lengthens turns of the event loop. */
  chunkBytes: number
  /** Bytes sent and not acknowledged, per replica set. Raising it suits links with a long round trip. */
  windowBytes: number
  /** Queued operations that one turn sends again, answers or fails. Raising it lengthens turns of the event loop. */
  turnOperations: number
  /** Each table costs memory and, in a handoff, a request per partition, even when it is empty. */
  maxTables: number
  /** For the keys that a member has lent as near copies, shared evenly among the borrowers. */
  maxLentBytes: number
}

export const DEFAULT_LIMITS: Readonly<Limits> = Object.freeze({
  tombstoneMs: 10 * 60_000,
  maxTombstones: 65_536,
  tombstoneGraceMs: 1_000,
  maxForgottenBytes: 12 * MIB,
  forgottenMs: 24 * 60 * 60_000,
  maxPendingBytes: 128 * MIB,
  chunkBytes: 128 * KIB,
  windowBytes: 4 * MIB,
  turnOperations: 4_096,
  maxTables: 256,
  maxLentBytes: 64 * MIB,
})
