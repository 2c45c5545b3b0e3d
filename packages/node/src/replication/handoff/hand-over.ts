import { shifted, shiftStamp } from '@covey/crdt'
import type { Entry } from '@covey/storage'
import { toCoveyError } from '../../base/api/errors.ts'
import type { Layout } from '../../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { forEachPaced } from '../../base/runtime/paced.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { Crossing, LayoutChange } from '../../cluster/layout/layout-change.ts'
import { bothRestarted } from '../../cluster/layout/sides.ts'
import { type HandOverPage, RECONCILE } from '../../data/operations/reconcile.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Replica } from '../../data/replicas/replica.ts'
import { weightOf } from '../../data/values/page.ts'
import type { Requester } from '../requests/requester.ts'

type Context = Pick<ClusterContext, 'limits' | 'conditions' | 'reporter' | 'view' | 'requestReview'>

/** The tables that this member froze when it gave up a member id, and how they relate to its present cluster. */
interface FrozenTables {
  readonly holdings: Holding[]
  /** On the present cluster's clock, like `frozenAt`. */
  since: number
  frozenAt: number
  shiftMs: number
  heals: boolean
  /** Both sides restarted, so versions decide: members never stop at the same instant, and that is no conflict. */
  readonly merges: boolean
  /** Floors that were set by a start from a folder. They stand for no delete, so the other side is not told of them. */
  readonly presumedFloors: readonly (number | undefined)[]
}

/** Delivers what this member held on the losing side of a heal, or in a cluster that has joined another. */
export class HandOver {
  /** How many entries the deliveries have removed from the cluster since the count was last taken. */
  dropped = 0
  readonly #context: Context
  readonly #requester: Requester
  readonly #undelivered: FrozenTables[] = []
  #frozen: Holding[] = []

  constructor(context: Context, requester: Requester) {
    this.#context = context
    this.#requester = requester
  }

  get done(): boolean {
    return this.#undelivered.length === 0
  }

  /** Takes the tables that the member has frozen. They are delivered under the next layout. */
  keep(holdings: Holding[]): void {
    this.#frozen = holdings
  }

  adopt({ previous, crossing }: LayoutChange): void {
    if (crossing) this.#add(this.#frozen.splice(0), crossing, previous.layout)
  }

  #add(holdings: Holding[], { heals, since, shiftMs, frozenAt }: Crossing, left: Layout): void {
    // Tables that an earlier move left undelivered must now make up for both partings.
    for (const earlier of this.#undelivered) {
      earlier.since = Math.min(shiftStamp(earlier.since, shiftMs), since)
      earlier.frozenAt = shiftStamp(earlier.frozenAt, shiftMs)
      earlier.shiftMs += shiftMs
      earlier.heals &&= heals
    }
    this.#undelivered.push({
      holdings,
      since: Math.min(since, frozenAt),
      frozenAt,
      shiftMs,
      heals,
      merges: bothRestarted(left, this.#context.view.layout),
      presumedFloors: left.cuts.map(({ restart }) => restart?.floor),
    })
    if (this.#undelivered.length === 1) this.#deliverAll().catch(this.#context.reporter.failure)
  }

  async #deliverAll(): Promise<void> {
    for (let frozenTables = this.#undelivered[0]; frozenTables; frozenTables = this.#undelivered[0]) {
      const memberId = this.#context.view.memberId
      for (const { name, replicas } of frozenTables.holdings) {
        const held = replicas.flatMap((replica, partition) => (replica ? [{ replica, partition }] : []))
        await forEachPaced(this.#context.conditions, held, ({ replica, partition }) =>
          this.#deliver(frozenTables, name, partition, replica),
        )
      }
      // If this member changed sides meanwhile, some pages went to the side that it left, so delivery starts again.
      if (this.#context.view.memberId === memberId) this.#undelivered.shift()
    }
    this.#context.requestReview()
  }

  async #deliver(
    frozenTables: FrozenTables,
    table: string,
    partition: number,
    replica: Replica,
  ): Promise<number> {
    let pass: 'changed' | 'unchanged' = 'changed'
    let after: string | undefined
    let weight = 0
    while (this.#context.view.tableIds.has(table)) {
      const handOverPage = this.#handOverPage(frozenTables, table, replica, after, pass)
      try {
        const { dropped, wantsAll } = await this.#requester.run(RECONCILE, table, partition, '', handOverPage)
        this.dropped += dropped
        weight += weightOf(handOverPage.page) + replica.count() / 4
        after = handOverPage.page.next
        if (after !== undefined) continue
        if (pass === 'unchanged' || (frozenTables.heals && !wantsAll)) break
        pass = 'unchanged'
      } catch (thrown) {
        this.#context.reporter.log('debug', { table, partition }, toCoveyError(thrown).message)
        await this.#context.conditions.pause(TICK_MS)
      }
    }
    return weight
  }

  #handOverPage(
    { since, frozenAt, shiftMs, heals, merges, presumedFloors }: FrozenTables,
    table: string,
    replica: Replica,
    after: string | undefined,
    pass: 'changed' | 'unchanged',
  ): HandOverPage {
    const { view, limits } = this.#context
    const pick = (entry: Entry) =>
      shiftStamp(entry.changed, shiftMs) > since === (pass === 'changed')
        ? shifted(withoutPresumedBase(entry, presumedFloors), shiftMs)
        : undefined
    const { cutoff } = replica.marks
    const floor = presumedFloors.includes(replica.marks.floor) ? 0 : replica.marks.floor
    return {
      since,
      frozenAt,
      heals,
      fresh: heals && !merges && view.definitions.get(table)?.heal === 'fresh',
      marks: { cutoff: shiftStamp(cutoff, shiftMs), floor: shiftStamp(floor, shiftMs), emptiedAt: 0 },
      page: replica.page(after, limits.chunkBytes, pick),
    }
  }
}

/** A new counter or bag stands on its partition's floor. A presumed floor would end the other side's older shares. */
function withoutPresumedBase(entry: Entry, presumedFloors: FrozenTables['presumedFloors']): Entry {
  const presumed = entry.shares && entry.value === undefined && presumedFloors.includes(entry.stamp)
  return presumed ? { ...entry, stamp: 0 } : entry
}
