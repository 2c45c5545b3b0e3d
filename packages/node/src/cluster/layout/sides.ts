import { NEVER, shiftStamp } from '@covey/crdt'
import type { Cut, Layout, MergedLineage, Restart } from '../../base/generated/covey/v1/control.ts'

/** A random id and a stamp. */
export type Moment = Pick<Cut, 'id' | 'stamp'>

/** How our past relates to that of a cluster we are about to enter. */
export interface Relation {
  /** Parts of one lineage heal. Different lineages join. */
  heals: boolean
  /** Add this to our times to get theirs. */
  shiftMs: number
  /** When we parted, on their clock. Infinity if we were never together. */
  since: number
}

/** Whether our side wins a heal or a join. Both sides reach the same verdict from the same two layouts. */
export function wins(ours: Layout, theirs: Layout): boolean {
  const larger = ours.members.length - theirs.members.length
  if (ours.lineage === theirs.lineage) {
    const [ourCut = NEVER, theirCut = NEVER] =
      unshared(ours.cuts, theirs.cuts)?.map(([cut]) => cut?.stamp) ?? []
    const [ourRestart, theirRestart] = restarts(ours, theirs)
    if (ourRestart && theirRestart) {
      // If the data folders are equally recent, the side that restarted first wins: it has been serving since.
      const earlier = theirRestart.stamp - ourRestart.stamp
      return (ourRestart.epoch - theirRestart.epoch || larger || earlier || theirs.id - ours.id) > 0
    }
    if (ourRestart || theirRestart) return !ourRestart
    // The side that noticed the split first is the one that was not paused.
    return (larger || Math.sign(theirCut - ourCut) || theirs.id - ours.id) > 0
  }
  // A join loses nothing either way, so it moves as little data as it can.
  const older = theirs.bornAtMs - ours.bornAtMs
  const written = Number(ours.written) - Number(theirs.written)
  return (written || (ours.written ? older : larger || older) || theirs.lineage - ours.lineage) > 0
}

/** Whether both sides come from one cluster that stopped, and each has since restarted from data folders. */
export function bothRestarted(ours: Layout, theirs: Layout): boolean {
  return ours.lineage === theirs.lineage && restarts(ours, theirs).every(Boolean)
}

/**
 * Two lineages that meet `unasked`, through seeds, were meant to be one cluster all along: one began while
 * the other was out of reach. So they have been split since the younger was born.
 */
export function relate(ours: Layout, theirs: Layout, measuredShiftMs: number, unasked = false): Relation {
  if (ours.lineage === theirs.lineage)
    return { heals: true, shiftMs: 0, since: parting(ours.cuts, theirs.cuts) }

  // If a member of either lineage has joined the other already, that first join fixed the clock shift.
  const us = theirs.mergedLineages.find(({ lineage }) => lineage === ours.lineage)
  if (us)
    return { heals: false, shiftMs: us.shiftMs, since: shiftStamp(parting(ours.cuts, us.cuts), us.shiftMs) }
  const them = ours.mergedLineages.find(({ lineage }) => lineage === theirs.lineage)
  if (them) return { heals: false, shiftMs: -them.shiftMs, since: parting(them.cuts, theirs.cuts) }
  const youngerBornAtMs = Math.max(ours.bornAtMs + measuredShiftMs, theirs.bornAtMs)
  return {
    heals: false,
    shiftMs: measuredShiftMs,
    since: unasked ? Math.floor(youngerBornAtMs * 1000) : NEVER,
  }
}

/** The lineages whose data we would bring along, with their shifts onto the other cluster's clock. */
export function lineagesToMerge(ours: Layout, relation: Relation, moment: Moment): MergedLineage[] {
  const inherited = ours.mergedLineages.map((merged) => ({
    ...merged,
    shiftMs: merged.shiftMs + relation.shiftMs,
  }))
  if (relation.heals || !ours.written) return inherited
  const reopens = relation.since === NEVER ? 0 : Math.max(1, shiftStamp(relation.since, -relation.shiftMs))
  return [
    ...inherited,
    { lineage: ours.lineage, shiftMs: relation.shiftMs, cuts: [...ours.cuts, { ...moment, reopens }] },
  ]
}

/** When two sides parted. A split during a heal leaves that heal unfinished, so the earlier parting counts. */
function parting(a: readonly Cut[], b: readonly Cut[]): number {
  const cuts = unshared(a, b)?.flat()
  return cuts ? Math.min(...cuts.map(({ stamp, reopens }) => reopens || stamp)) : 0
}

/** When two sides of one lineage really lost touch. `since` may reach further back, to a heal that had not ended. */
export function lostTouchAt(ours: Layout, theirs: Layout): number {
  const cuts = unshared(ours.cuts, theirs.cuts)?.flat()
  return cuts ? Math.min(...cuts.map(({ stamp }) => stamp)) : 0
}

/**
 * For a side that has started from folders and met others since: when it can first have made a change of its own.
 * Its cut is as old as one folder's last save, and the other folders may hold later changes of the whole cluster.
 */
export function resumedAt(ours: Layout, theirs: Layout): number {
  const [ourCuts = [], theirCuts = []] = unshared(ours.cuts, theirs.cuts) ?? []
  const [first, ...later] = ourCuts
  if (!first?.restart || ours.epoch <= first.restart.epoch + 1) return 0
  return Math.min(first.restart.stamp, ...[...later, ...theirCuts].map(({ stamp }) => stamp))
}

/** Each side's first start from a folder since they parted. Later ones do not make its data any newer. */
function restarts(a: Layout, b: Layout): (Restart | undefined)[] {
  const sides = unshared(a.cuts, b.cuts) ?? [a.cuts, b.cuts]
  return sides.map((cuts) => cuts.find(({ restart }) => restart)?.restart)
}

/** Each side's cuts after the last that both know, if they know any. */
function unshared(a: readonly Cut[], b: readonly Cut[]): [Cut[], Cut[]] | undefined {
  const shared = a.findLastIndex(({ id }) => b.some((cut) => cut.id === id))
  if (shared === -1) return undefined
  return [a.slice(shared + 1), b.slice(b.findIndex(({ id }) => id === a[shared]?.id) + 1)]
}
