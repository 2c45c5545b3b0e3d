import { randomId } from '../../base/runtime/runtime.ts'
import { restartedLayout } from '../../cluster/layout/layouts.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { PersistedMember } from './persisted-member.ts'
import type { SavedPartition, SavedState } from './replay.ts'

const ENTRIES_PER_TURN = 2_000

/** Loads the saved state as one side of a split, so that rejoining the cluster is an ordinary heal. */
export async function restart(
  member: PersistedMember,
  { layout, checkpoint, tables }: SavedState,
): Promise<void> {
  const { clock, runtime, conditions, settings } = member
  clock.reset(checkpoint.timeMs + Math.max(0, runtime.wallNow() - checkpoint.wallMs))
  clock.observeStamp(checkpoint.stamp)
  const floor = checkpoint.staleBefore
  const cut = {
    id: randomId(runtime),
    stamp: checkpoint.stamp,
    reopens: 0,
    restart: { epoch: layout.epoch, stamp: clock.stamp(), floor },
  }

  let loaded = 0
  const load = async (holding: Holding, index: number, saved: SavedPartition | undefined) => {
    holding.drop(index)
    const replica = holding.replica(index)
    replica.complete = true
    if (!saved) return
    // The floor comes last, or it would reject the tombstones below it.
    replica.mark({ ...saved.marks, floor: 0 })
    for (const [key, entry] of saved.entries) {
      replica.apply(key, entry, false)
      if (++loaded % ENTRIES_PER_TURN === 0) await conditions.nextTurn()
    }
    replica.mark(saved.marks)
    saved.entries.clear()
  }

  await member.resume(restartedLayout(layout, member.view.me, cut), async () => {
    for (const holding of member.data.holdings.tables) {
      const table = tables.get(holding.name)
      for (let index = 0; index < settings.partitions; index++) {
        if (table?.isComplete(index)) await load(holding, index, table.partitions.get(index))
        else holding.replica(index).mark({ cutoff: 0, floor, emptiedAt: 0 })
      }
      await conditions.nextTurn()
    }
    for (const holding of member.tables.localHoldings()) {
      const table = tables.get(holding.name)
      if (!table) continue
      holding.clock.reset(clock.nowMs() + table.offsetMs)
      for (const [index, saved] of table.partitions) await load(holding, index, saved)
    }
  })
}
