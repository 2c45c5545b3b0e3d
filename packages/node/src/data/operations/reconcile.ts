import { afterCutoff, bury, compareRegisters, editedStamp, merge, newestStamp, tombstone } from '@covey/crdt'
import { type Entry, isLive, isTombstone } from '@covey/storage'
import { readMarks, readPage, writeMarks, writePage } from '../values/entry-codec.ts'
import type { Marks, Page } from '../values/page.ts'
import { Code } from './codes.ts'
import { type Operation, packed, type Scope } from './operation.ts'

/** Part of one partition from a member that has changed sides. All stamps are on the receiver's clock. */
export interface HandOverPage {
  /** When the two sides parted. */
  readonly since: number
  /** When the member changed sides. Every change in the hand-over is older. */
  readonly frozenAt: number
  /** Drop what either side may have missed, instead of letting versions decide. */
  readonly fresh: boolean
  /** The sides were one cluster. */
  readonly heals: boolean
  readonly marks: Marks
  readonly page: Page
}

export interface Reconciled {
  readonly dropped: number
  /** This side lost the partition in the split, so it wants the unchanged entries too. */
  readonly wantsAll: boolean
}

/** Brings the losing side's changes into the winner's copy. Running it twice changes nothing more. */
export const RECONCILE: Operation<HandOverPage, Reconciled> = {
  code: Code.reconcile,
  mode: 'repeatable',
  upkeep: true,
  timed: true,
  args: packed(
    (writer, handOverPage) => {
      writer.f64(handOverPage.since)
      writer.f64(handOverPage.frozenAt)
      writer.u8(Number(handOverPage.fresh))
      writer.u8(Number(handOverPage.heals))
      writeMarks(writer, handOverPage.marks)
      writePage(writer, handOverPage.page)
    },
    (reader) => ({
      since: reader.f64(),
      frozenAt: reader.f64(),
      fresh: reader.u8() === 1,
      heals: reader.u8() === 1,
      marks: readMarks(reader),
      page: readPage(reader),
    }),
  ),
  result: packed(
    (writer, { dropped, wantsAll }) => {
      writer.uint(dropped)
      writer.u8(Number(wantsAll))
    },
    (reader) => ({ dropped: reader.uint(), wantsAll: reader.u8() === 1 }),
  ),
  run(scope, _key, handOverPage) {
    const ours = scope.replica.marks
    const cutoff = cutoffOf(handOverPage)
    let dropped = cutoff > ours.cutoff ? countUpTo(scope, cutoff) : 0
    if (cutoff > 0 || handOverPage.marks.floor > 0)
      scope.mark({ cutoff, floor: handOverPage.marks.floor, emptiedAt: 0 })

    for (const [key, theirs] of handOverPage.page.entries) {
      const current = scope.replica.get(key)
      if (!current && isCommonDelete(handOverPage, ours, theirs)) continue
      const offered = mustDrop(handOverPage, theirs, current) ? tombstone(handOverPage.frozenAt, 0) : theirs
      const entry = vouched(
        handOverPage,
        ours,
        scope.replica.floorOf(key, offered.extra?.tags),
        offered,
        current,
      )
      if (!entry) continue
      // Replicas get the merged outcome, since they may have forgotten the tombstone or cut-off that wins here.
      const left = afterInvalidations(scope, handOverPage.since, key, entry, current) ?? bury(entry)
      const outcome = current ? expiringTogether(merge(current, left)) : left
      scope.copy(key, { ...outcome, changed: Math.max(outcome.changed, scope.stamp()) })
      const stamp = isLive(current, scope.nowMs) ? newestStamp(current) : 0
      if (isTombstone(entry) && stamp > cutoff && stamp < entry.stamp) dropped++
    }
    return { dropped, wantsAll: ours.emptiedAt > handOverPage.since }
  },
}

/** A floor that comes here, and not with `DROP_FORGOTTEN`, may stand for a delete of any key, so it is a cut-off. */
function cutoffOf({ marks, since, fresh, frozenAt }: HandOverPage): number {
  const cutoff = marks.floor > since ? Math.max(marks.cutoff, marks.floor) : marks.cutoff
  return fresh && cutoff > since ? frozenAt : cutoff
}

/** What is left of an offered entry, given that this side may have forgotten a delete or tag invalidation of it up to `floor`. */
function vouched(
  { since, heals }: HandOverPage,
  ours: Marks,
  floor: number,
  offered: Entry,
  current: Entry | undefined,
): Entry | undefined {
  const wouldKnow = floor > since || (heals && ours.emptiedAt <= since)
  if (!wouldKnow || isTombstone(offered)) return offered
  // A copy that was filled meanwhile has raised any older tombstone to the floor.
  if (!current || (isTombstone(current) && !current.shares && current.stamp <= ours.floor))
    return afterCutoff(offered, floor)
  const unknownTagged = offered.extra?.tags.length && offered.stamp > current.stamp
  return unknownTagged && offered.stamp <= floor ? bury(offered) : offered
}

/**
 * Whether a delete predates the parting, so that every holder had it. Stored now, it would be raised to this
 * side's floor, and beat a later write that a third side has yet to bring.
 */
function isCommonDelete({ heals, since }: HandOverPage, ours: Marks, theirs: Entry): boolean {
  return heals && isTombstone(theirs) && !theirs.shares && theirs.changed <= Math.min(since, ours.floor)
}

function afterInvalidations(
  { replica }: Scope,
  since: number,
  key: string,
  entry: Entry,
  current: Entry | undefined,
): Entry | undefined {
  const { tagRecords } = replica
  if (tagRecords.doubtsAcross(since, entry, current)) return undefined
  return tagRecords.leaves(entry, replica.groupCutoff(key, entry.extra?.tags))
}

/** The other side's increments must not outlive the value, or they would stand alone where it has been freed. */
function expiringTogether(entry: Entry): Entry {
  const { value, shares, expiresAt } = entry
  if (value === undefined || !shares?.some((share) => share.expiresAt > expiresAt)) return entry
  return {
    ...entry,
    shares: shares.map((share) => ({ ...share, expiresAt: Math.min(share.expiresAt, expiresAt) })),
  }
}

function mustDrop({ fresh, since }: HandOverPage, theirs: Entry, current: Entry | undefined): boolean {
  if (!fresh || editedStamp(theirs) <= since) return false
  return !current || theirs.shares !== undefined || compareRegisters(current, theirs) !== 0
}

function countUpTo({ replica, nowMs }: Scope, cutoff: number): number {
  let count = 0
  for (const [, entry] of replica.entries()) if (isLive(entry, nowMs) && newestStamp(entry) <= cutoff) count++
  return count
}
