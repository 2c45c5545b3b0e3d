import type { LayoutChange } from './layout-change.ts'
import type { View } from './view.ts'

/**
 * Compat 0.1: the cut-off that a table's copies may lack under a new layout that has members of that release, or zero.
 * It stands for the drop of an earlier table of that name, which has left the catalogue.
 */
export function unappliedDrop(name: string, view: View, { previous, fresh }: LayoutChange): number {
  if (fresh) return recordedDrop(name, view)
  const applied = previous.supports('many-tables') ? placedDrop(name, previous) : recordedDrop(name, previous)
  const cutoff = Math.max(recordedDrop(name, view), forgottenDrop(name, view, previous))
  return cutoff > applied || !previous.tableIds.has(name) ? cutoff : 0
}

function placedDrop(name: string, view: View): number {
  return view.layout.tables[view.tableIds.get(name) ?? -1]?.cutoff ?? 0
}

function recordedDrop(name: string, view: View): number {
  return Math.max(placedDrop(name, view), view.removed.records.get(name) ?? 0)
}

/** The floor of the records, if the table's own may be among those that it stands for. */
function forgottenDrop(name: string, view: View, previous: View): number {
  const { floor } = view.removed
  const { members, healingSince } = view.layout
  const newcomers = members.filter(({ memberId }) => !previous.members.has(memberId))
  const forgotSinceParting = healingSince > 0 && floor > healingSince
  if (!previous.tableIds.has(name)) return newcomers.length === 0 || forgotSinceParting ? floor : 0
  // A newcomer of 0.1 has brought the floor, and will not tell which tables its side lacked.
  const untold = newcomers.some(({ release }) => !release?.features.includes('many-tables'))
  return untold && forgotSinceParting && floor > previous.removed.floor ? floor : 0
}
