import { ByteReader } from '../../base/codec/byte-reader.ts'
import { randomId } from '../../base/runtime/runtime.ts'
import { restartedLayout } from '../../cluster/layout/layouts.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { PersistedMember } from './persisted-member.ts'
import { type HeldTable, readRecord } from './record-reader.ts'
import { Replay } from './replay.ts'
import type { SavedState } from './saved-state.ts'

const RECORDS_PER_TURN = 2_000
const TABLES_PER_TURN = 32

/** Loads the saved state as one side of a split, so that rejoining the cluster is an ordinary heal. */
export async function restart(
  member: PersistedMember,
  { layout, checkpoint, tables }: SavedState,
  payloads: AsyncIterable<Uint8Array>,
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

  const forEachHolding = async (holdings: readonly Holding[], visit: (holding: Holding) => void) => {
    for (const [index, holding] of holdings.entries()) {
      visit(holding)
      if (index % TABLES_PER_TURN === 0) await conditions.nextTurn()
    }
  }

  await member.resume(restartedLayout(layout, member.view.me, cut), async () => {
    const replay = new Replay()
    const partitions = [...Array(settings.partitions).keys()]
    const [shared, local] = [member.data.holdings.tables, member.tables.localHoldings()]
    await forEachHolding(shared, (holding) => {
      const table = tables.get(holding.name)
      replay.include(
        holding,
        partitions.filter((partition) => wasComplete(table, partition)),
      )
      for (const partition of partitions)
        if (!wasComplete(table, partition)) holding.complete(partition, { cutoff: 0, floor, emptiedAt: 0 })
    })
    await forEachHolding(local, (holding) => {
      const table = tables.get(holding.name)
      if (!table) return
      holding.clock.reset(clock.nowMs() + table.offsetMs)
      replay.include(holding, partitions)
    })
    let records = 0
    for await (const payload of payloads) {
      for (const reader = new ByteReader(payload); !reader.done; ) {
        readRecord(reader, replay)
        if (++records % RECORDS_PER_TURN === 0) await conditions.nextTurn()
      }
    }
    await forEachHolding([...shared, ...local], (holding) => replay.finish(holding))
  })
}

function wasComplete(table: HeldTable | undefined, partition: number): boolean {
  return ((table?.complete[partition >> 3] ?? 0) & (1 << (partition & 7))) !== 0
}
