import { editedStamp } from '@covey/crdt'
import type { Holding } from '../../data/replicas/holding.ts'

/** Whether a frozen copy holds only what came from data folders, and no change made after `resumedAt`. */
export function isAsRestored(
  holding: Holding,
  partition: number,
  resumedAt: number,
  served: boolean,
): boolean {
  const { cutoff, floor } = holding.marksOf(partition)
  // A hand-over between folders renews old tombstones, so a later floor hints at a new delete only once callers are served.
  if (cutoff > resumedAt || (served && floor > resumedAt)) return false
  if (holding.isBlank(partition)) return true
  for (const [, entry] of holding.replica(partition).entries())
    if (editedStamp(entry) > resumedAt) return false
  return true
}
