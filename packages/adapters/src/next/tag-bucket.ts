/**
 * When tags were revalidated. A record for each tag would not do: most tags never are, so a record that was lost would
 * look like one that never existed, and old pages would come back. So tags are hashed into a fixed set of buckets, all
 * of which must exist. A bucket's floor stands for whatever it does not know: what happened before it was made, and
 * the rows that it has dropped to stay small.
 */
import { createHash } from 'node:crypto'

export const BUCKETS = 256
const MAX_ROWS = 128
const NEVER = Number.NEGATIVE_INFINITY

/** An entry begun by `expiredMs` has expired. One begun by `staleMs` is stale, and expires at `deadlineMs`. */
type Row = readonly [id: number, expiredMs: number, staleMs: number, deadlineMs: number]

export interface Bucket {
  /** Every entry that was begun by this time, and has a tag in this bucket, has expired. */
  readonly floorMs: number
  readonly rows: readonly Row[]
}

export interface HashedTag {
  readonly bucket: number
  /** Two tags that share one only revalidate each other. */
  readonly id: number
}

export type Verdict = 'fresh' | 'stale' | 'expired'

export function hashTag(tag: string): HashedTag {
  const hash = createHash('sha256').update(tag).digest()
  return { bucket: hash.readUInt16BE(0) % BUCKETS, id: hash.readUIntBE(2, 6) }
}

/** A bucket of one revalidation, after which entries may be served stale for `graceMs`. */
export function revalidation(id: number, atMs: number, graceMs: number): Bucket {
  return {
    floorMs: NEVER,
    rows: [graceMs > 0 ? [id, NEVER, atMs, atMs + graceMs] : [id, atMs, NEVER, NEVER]],
  }
}

export function judge({ floorMs, rows }: Bucket, id: number, begunMs: number, nowMs: number): Verdict {
  if (begunMs <= floorMs) return 'expired'
  const row = rows.find((one) => one[0] === id)
  if (!row) return 'fresh'
  const [, expiredMs, staleMs, deadlineMs] = row
  if (begunMs <= expiredMs) return 'expired'
  if (begunMs > staleMs) return 'fresh'
  return nowMs < deadlineMs ? 'stale' : 'expired'
}

/** The result judges no entry more kindly than either bucket does. */
export function merge(a: Bucket, b: Bucket): Bucket {
  const byId = new Map<number, Row>()
  for (const row of [...a.rows, ...b.rows]) {
    const other = byId.get(row[0])
    byId.set(row[0], other ? mergeRows(other, row) : row)
  }
  const rows = [...byId.values()].sort((x, y) => latestMs(y) - latestMs(x))
  return { floorMs: Math.max(a.floorMs, b.floorMs, ...rows.splice(MAX_ROWS).map(latestMs)), rows }
}

export function shift({ floorMs, rows }: Bucket, byMs: number): Bucket {
  return {
    floorMs: floorMs + byMs,
    rows: rows.map(([id, expiredMs, staleMs, deadlineMs]) => [
      id,
      expiredMs + byMs,
      staleMs + byMs,
      deadlineMs + byMs,
    ]),
  }
}

/** The same revalidations, as if all had been made at `atMs`. Their deadlines stay. */
export function repeat({ floorMs, rows }: Bucket, atMs: number): Bucket {
  const moved = (ms: number) => (ms === NEVER ? NEVER : atMs)
  return {
    floorMs: moved(floorMs),
    rows: rows.map(([id, expiredMs, staleMs, deadlineMs]) => [
      id,
      moved(expiredMs),
      moved(staleMs),
      deadlineMs,
    ]),
  }
}

function mergeRows(a: Row, b: Row): Row {
  const [[, , earlierMs, earlierDeadlineMs], [id, , staleMs, deadlineMs]] = a[2] <= b[2] ? [a, b] : [b, a]
  const expiredMs = Math.max(a[1], b[1])
  // A deadline that has passed must not cut short the grace of every later revalidation.
  if (earlierDeadlineMs <= staleMs) return [id, Math.max(expiredMs, earlierMs), staleMs, deadlineMs]
  return [id, expiredMs, staleMs, Math.min(earlierDeadlineMs, deadlineMs)]
}

function latestMs([, expiredMs, staleMs]: Row): number {
  return Math.max(expiredMs, staleMs)
}
