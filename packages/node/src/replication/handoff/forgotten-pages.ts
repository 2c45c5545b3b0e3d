import { type Entry, isTombstone } from '@covey/storage'
import type { ForgottenDeletes } from '../../data/replicas/forgotten-deletes.ts'
import type { Replica } from '../../data/replicas/replica.ts'

/** Every page carries the list, so it may hold this share of the list's bytes in keys, or pages would be too many. */
const PAGE_SHARE = 0.25

/** How a frozen copy's stamps relate to the cluster that it is handed to. */
export interface Parting {
  /** The other side may lack deletes from here on. */
  readonly since: number
  /** Moves a stamp onto the other side's clock. */
  shift(stamp: number): number
  /** The stamp up to which a delete with this stamp, once shifted, ends the other side's entries. */
  reach(stamp: number): number
}

/** Whether a page could spare any entry that a cut-off at the copy's floor would drop. */
export function canSpareEntries(replica: Replica, { since, shift }: Parting): boolean {
  return replica.count() > 0 || shift(replica.unlistedFloor) <= since
}

/** What a frozen copy knows of the tombstones that it forgot, for the next range of keys. */
export function forgottenPage(
  replica: Replica,
  { since, shift, reach }: Parting,
  after: string | undefined,
  pageBytes: number,
): ForgottenDeletes {
  const list = replica.forgottenList((stamp) => reach(shift(stamp)))
  // The other side reads the list's stamps, which are rounded up to a second once more.
  const isDoubted = (entry: Entry, key: string) =>
    shift(replica.floorOf(key, entry.extra?.tags)) > since - 1_000_000
  const { entries, next } = replica.page(
    after,
    Math.max(pageBytes, list.keys.length * PAGE_SHARE),
    (entry, key) =>
      !isTombstone(entry) && isDoubted(entry, key)
        ? { ...entry, value: undefined, shares: undefined }
        : undefined,
  )
  const held = entries.map(([key, { stamp }]) => [key, shift(stamp)] as const)
  return { since, floor: reach(shift(replica.marks.floor)), list, after, last: next, held, changed: 0 }
}
