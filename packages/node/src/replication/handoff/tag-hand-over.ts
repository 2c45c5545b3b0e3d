import { shiftStamp } from '@covey/crdt'
import { ANY_TAG, type TagRecords } from '../../data/replicas/tag-records.ts'

/** Members hear of one record at different moments, so a folder saved just after ours heard of it may still lack it. */
const HEARING_LAG_US = 60_000_000

/** Takes records to every member. It ends early if this member changes sides again. */
export type SpreadTags = (table: string, stamps: ReadonlyMap<string, number>, since: number) => Promise<void>

/** How frozen records relate to the present cluster. The stamps are on its clock. */
interface Parting {
  readonly since: number
  readonly shiftMs: number
  readonly frozenAt: number
  readonly heals: boolean
}

/**
 * The stamps, by tag, of the invalidations that the other side may lack. One made after `freshAfter` also drops
 * what that side wrote later.
 */
export function stampsToHandOver(
  records: TagRecords,
  parting: Parting,
  freshAfter: number,
): Map<string, number> {
  const { since, shiftMs, frozenAt, heals } = parting
  const stamps = new Map<string, number>()
  const add = (tag: string, stamp: number) => {
    const shifted = shiftStamp(stamp, shiftMs)
    stamps.set(tag, Math.max(shifted > freshAfter ? frozenAt : shifted, stamps.get(tag) ?? 0))
  }
  for (const [tag, { stamp, changed }] of records.list()) {
    const heardAt = shiftStamp(changed, shiftMs)
    // In a join every tag's record goes, and `ANY_TAG` only if the two clusters were meant to be one by then.
    if (heals ? heardAt > since - HEARING_LAG_US : tag !== ANY_TAG || heardAt > since) add(tag, stamp)
  }
  // A side that has forgotten which tags it invalidated cannot vouch for any tagged entry that old.
  const { floor } = records
  if (floor.stamp > 0 && shiftStamp(floor.changed, shiftMs) > since) add(ANY_TAG, floor.stamp)
  return stamps
}
