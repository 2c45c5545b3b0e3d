import { type ClusterClock, shiftStamp } from '@covey/crdt'
import type { Crossing } from '../../cluster/layout/layout-change.ts'
import type { View } from '../../cluster/layout/view.ts'
import { Holding } from '../../data/replicas/holding.ts'

/**
 * The tables of the side that this member has entered which its own side had dropped and removed. Each comes back as
 * what it was before its removal, a cut-off in every partition, so that the hand-over clears it as for any other drop.
 */
export function missedDrops(
  left: View,
  entered: View,
  { since, shiftMs }: Crossing,
  clock: ClusterClock,
): Holding[] {
  const { records, floor } = left.removed
  const forgotten = shiftStamp(floor, shiftMs) > since ? floor : 0
  return entered.layout.tables.flatMap(({ name, cutoff: known }) => {
    const cutoff = records.get(name) ?? forgotten
    if (left.tableIds.has(name) || shiftStamp(cutoff, shiftMs) <= known) return []
    return Holding.cleared(name, clock, entered.ring.partitions, cutoff)
  })
}

/** Compat 0.1: its coordinator places a removed table anew with no cut-off, so this member clears its own copies. */
export function clearStaleCopies(frozen: readonly Holding[], entered: View, { heals }: Crossing): void {
  for (const holding of heals ? frozen : []) {
    const cutoff = entered.removed.records.get(holding.name) ?? 0
    const placement = entered.layout.tables[entered.tableIds.get(holding.name) ?? -1]
    if (placement && placement.cutoff < cutoff) holding.cutOff(cutoff)
  }
}
