import { CoveyError } from '../base/api/errors.ts'
import type { View } from '../cluster/layout/view.ts'
import type { Holding } from '../data/replicas/holding.ts'

/**
 * Says what a member that has run out of time takes with it. A partition counts whole until reads have switched
 * to its new holders, since they drop what they have copied when its source goes.
 */
export function unfinishedHandoff(view: View, tables: readonly Holding[], handedOver: boolean): CoveyError {
  let [entries, lastCopies] = [0, 0]
  for (const [table, holding] of tables.entries()) {
    for (const partition of holding.partitions()) {
      const { heldHere, holders } = view.route(table, partition)
      if (!heldHere || holding.isBlank(partition)) continue
      const replica = holding.replica(partition)
      entries += replica.count()
      if (holders.every((holder) => holder === view.me || holder.leaving)) lastCopies += replica.count()
    }
  }
  const changes = handedOver ? '' : ', nor were all changes from before a heal or join'
  return new CoveyError(
    'TIMEOUT',
    `closing before the handoff has ended: ${entries} ${entries === 1 ? 'entry was' : 'entries were'} not handed ` +
      `off (${lastCopies} with no copy on a member that stays)${changes}: raise handoffTimeout`,
  )
}
