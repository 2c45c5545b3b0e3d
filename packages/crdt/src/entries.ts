import type { Entry, Extra, Share, Stored } from '@covey/storage'

export const NEVER = Number.POSITIVE_INFINITY
const ANY_WRITER = 2 ** 32 - 1

/**
 * Not a literal. Once a burst of writes has outlived a collection, V8 would put all later objects from that
 * literal straight into its old generation, which only a full collection frees.
 */
function Written(
  this: { -readonly [Field in keyof Entry]: Entry[Field] },
  value: Stored | undefined,
  stamp: number,
  writer: number,
  expiresAt: number,
  extra: Extra | undefined,
): void {
  this.value = value
  this.stamp = stamp
  this.writer = writer
  this.revision = 0
  this.expiresAt = expiresAt
  this.changed = stamp
  this.shares = undefined
  this.extra = extra
}
// Not a class either: entries travel in procedures' results, which must be plain objects.
Written.prototype = Object.prototype
const PlainEntry = Written as unknown as new (...fields: Parameters<typeof Written>) => Entry

export function written(
  value: Stored | undefined,
  stamp: number,
  writer: number,
  expiresAt: number,
  extra?: Extra,
): Entry {
  return new PlainEntry(value, stamp, writer, expiresAt, extra)
}

export function tombstone(stamp: number, writer: number): Entry {
  return written(undefined, stamp, writer, NEVER)
}

/** The stamp that a write must pass to replace all of the entry. */
export function newestStamp(entry: Entry): number {
  return entry.shares === undefined ? entry.stamp : (entry.shares.at(-1) as Share).since
}

export function newestWriter(entry: Entry): number {
  return entry.shares === undefined ? entry.writer : (entry.shares.at(-1) as Share).writer
}

/** When a user last changed the entry, as far as its stamps tell. */
export function editedStamp(entry: Entry): number {
  return Math.max(newestStamp(entry), entry.revision)
}

/** Every replica derives the same tombstone from an expired entry, so expiry needs no messages. */
export function bury(entry: Entry): Entry {
  const revision = entry.shares === undefined ? Math.ceil(entry.revision) + 0 : 0
  return { ...tombstone(newestStamp(entry), newestWriter(entry)), revision, changed: entry.changed }
}

/**
 * Eviction is one replica's business, so its tombstone ranks half a revision below the entry: it keeps
 * every older value out, and takes the entry from no replica that it reaches.
 */
export function evict(entry: Entry): Entry {
  const buried = bury(entry)
  return { ...buried, revision: buried.revision - 0.5 }
}

export function isEvicted(entry: Entry): boolean {
  return entry.shares === undefined && !Number.isInteger(entry.revision)
}

/** Beats every version up to `stamp`, whoever wrote it. */
export function cutoffTombstone(stamp: number): Entry {
  return tombstone(stamp, ANY_WRITER)
}

export function isCutoffTombstone({ writer, value, shares }: Entry): boolean {
  return writer === ANY_WRITER && value === undefined && shares === undefined
}

/** Moves an entry onto a clock that is `shiftMs` ahead. Zero means "none" in a stamp, and stays zero. */
export function shifted(entry: Entry, shiftMs: number): Entry {
  if (shiftMs === 0) return entry
  return {
    ...entry,
    stamp: shiftStamp(entry.stamp, shiftMs),
    revision: shiftStamp(entry.revision, shiftMs),
    changed: shiftStamp(entry.changed, shiftMs),
    expiresAt: entry.expiresAt + shiftMs,
    shares: entry.shares?.map((share) => ({
      ...share,
      since: shiftStamp(share.since, shiftMs),
      expiresAt: share.expiresAt + shiftMs,
    })),
  }
}

export function shiftStamp(stamp: number, shiftMs: number): number {
  return stamp <= 0 ? stamp : stamp + Math.round(shiftMs * 1000)
}
