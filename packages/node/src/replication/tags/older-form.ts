import { tombstone } from '@covey/crdt'
import type { Entry } from '@covey/storage'
import { tagCutoffKey } from '../../base/codec/spaces.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { forEachPaced } from '../../base/runtime/paced.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import { type HandOverPage, RECONCILE } from '../../data/operations/reconcile.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import { ANY_TAG } from '../../data/replicas/tag-records.ts'
import type { Requester } from '../requests/requester.ts'

type Context = Pick<ClusterContext, 'settings' | 'limits' | 'conditions' | 'clock' | 'view'>

/** The share of the bound on tombstones that one delivery may fill. */
const TOMBSTONE_SHARE = 1 / 2

/**
 * Compat 0.1: that release knows an invalidation only as a tombstone in every partition, and a forgotten one as
 * the partition's floor.
 */
export class OlderForm {
  readonly #context: Context
  readonly #requester: Requester

  constructor(context: Context, requester: Requester) {
    this.#context = context
    this.#requester = requester
  }

  /** Makes the records look forgotten, in the copies that a member of 0.1 is about to be filled from. */
  raiseFloors(holding: Holding): void {
    const floor = holding.tagRecords.newest
    if (floor === 0) return
    for (const partition of holding.partitions())
      holding.replica(partition).mark({ cutoff: 0, floor, emptiedAt: 0 })
  }

  /** Sends the latest records to every partition. The rest go as a floor, which drops what is older if above `since`. */
  async deliver(table: string, stamps: ReadonlyMap<string, number>, since: number): Promise<void> {
    const { settings, limits, conditions, clock, view } = this.#context
    const frozenAt = clock.stamp()
    const latestFirst = [...stamps]
      .filter(([tag]) => tag !== ANY_TAG)
      .map(([tag, stamp]): [string, Entry] => [tagCutoffKey(tag), tombstone(stamp || frozenAt, 0)])
      .sort(([, a], [, b]) => b.stamp - a.stamp)
    const count = Math.floor((limits.maxTombstones * TOMBSTONE_SHARE) / settings.partitions)
    const anyStamp = stamps.has(ANY_TAG) ? stamps.get(ANY_TAG) || frozenAt : 0
    const floor = Math.max(latestFirst[count]?.[1].stamp ?? 0, anyStamp)
    const page: HandOverPage = {
      since,
      frozenAt,
      fresh: false,
      heals: false,
      marks: { cutoff: floor > since ? floor : 0, floor, emptiedAt: 0 },
      page: { entries: latestFirst.slice(0, count), next: undefined },
    }
    const isWanted = () =>
      this.#context.view.memberId === view.memberId && this.#context.view.tableIds.has(table)
    await forEachPaced(conditions, Array(settings.partitions).keys(), async (partition) => {
      while (isWanted()) {
        try {
          await this.#requester.run(RECONCILE, table, partition, '', page)
          break
        } catch {
          await conditions.pause(TICK_MS)
        }
      }
      return page.page.entries.length
    })
  }
}
