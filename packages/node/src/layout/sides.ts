import { shiftStamp } from '@covey/crdt'
import type { Cut, Kin, Layout } from '../generated/covey/v1/control.ts'

/** How our past relates to that of a cluster we are about to enter. */
export interface Relation {
  /** Parts of one lineage heal. Different lineages join. */
  heals: boolean
  /** Add this to our times to get theirs. */
  shiftMs: number
  /** When we parted, on their clock. Infinity if we were never together. */
  since: number
}

/** Both sides reach the same verdict from the same two layouts. */
export function wins(ours: Layout, theirs: Layout): boolean {
  const larger = ours.members.length - theirs.members.length
  if (ours.lineage === theirs.lineage) {
    const [ourCut, theirCut] = firstUnsharedStamps(ours.cuts, theirs.cuts)
    // The side that noticed the split first is the one that was not paused.
    return (larger || Math.sign(theirCut - ourCut) || theirs.id - ours.id) > 0
  }
  // A join loses nothing either way, so it moves as little data as it can.
  const older = theirs.bornAtMs - ours.bornAtMs
  const written = Number(ours.written) - Number(theirs.written)
  return (written || (ours.written ? older : larger || older) || theirs.lineage - ours.lineage) > 0
}

export function relate(ours: Layout, theirs: Layout, measuredShiftMs: number): Relation {
  if (ours.lineage === theirs.lineage)
    return { heals: true, shiftMs: 0, since: parting(ours.cuts, theirs.cuts) }

  // Some of us have joined them already, or some of them us: the first to cross fixed the shift.
  const us = theirs.kin.find(({ lineage }) => lineage === ours.lineage)
  if (us)
    return { heals: false, shiftMs: us.shiftMs, since: shiftStamp(parting(ours.cuts, us.cuts), us.shiftMs) }
  const them = ours.kin.find(({ lineage }) => lineage === theirs.lineage)
  if (them) return { heals: false, shiftMs: -them.shiftMs, since: parting(them.cuts, theirs.cuts) }
  return { heals: false, shiftMs: measuredShiftMs, since: Number.POSITIVE_INFINITY }
}

/** The lineages whose data we would bring along, with their shifts onto the other cluster's clock. */
export function kinToBring(ours: Layout, relation: Relation, moment: Cut): Kin[] {
  const inherited = ours.kin.map((kin) => ({ ...kin, shiftMs: kin.shiftMs + relation.shiftMs }))
  if (relation.heals || !ours.written) return inherited
  return [...inherited, { lineage: ours.lineage, shiftMs: relation.shiftMs, cuts: [...ours.cuts, moment] }]
}

function parting(a: readonly Cut[], b: readonly Cut[]): number {
  return Math.min(...firstUnsharedStamps(a, b))
}

function firstUnsharedStamps(a: readonly Cut[], b: readonly Cut[]): [number, number] {
  const shared = a.findLastIndex(({ id }) => b.some((cut) => cut.id === id))
  if (shared === -1) return [0, 0]
  const next = b[b.findIndex(({ id }) => id === a[shared]?.id) + 1]
  return [a[shared + 1]?.stamp ?? Number.POSITIVE_INFINITY, next?.stamp ?? Number.POSITIVE_INFINITY]
}
