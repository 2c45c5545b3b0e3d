import { NEVER, shifted, shiftStamp } from '@covey/crdt'
import type { Entry } from '@covey/storage'
import { toCoveyError } from '../../base/api/errors.ts'
import type { Layout } from '../../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { forEachPaced } from '../../base/runtime/paced.ts'
import type { Crossing, LayoutChange } from '../../cluster/layout/layout-change.ts'
import { bothRestarted, lostTouchAt, relate, resumedAt } from '../../cluster/layout/sides.ts'
import { DROP_FORGOTTEN } from '../../data/operations/drop-forgotten.ts'
import { type HandOverPage, RECONCILE } from '../../data/operations/reconcile.ts'
import type { DataContext } from '../../data/replicas/context.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import { READ_PAGES } from '../../data/replicas/paging.ts'
import type { TagRecords } from '../../data/replicas/tag-records.ts'
import type { Marks } from '../../data/values/page.ts'
import { weightOf, weightOfList } from '../../data/values/page.ts'
import type { Requester } from '../requests/requester.ts'
import { canSpareEntries, forgottenPage, type Parting } from './forgotten-pages.ts'
import { clearStaleCopies, missedDrops } from './missed-drops.ts'
import { isAsRestored } from './restored-copies.ts'
import { type SpreadTags, stampsToHandOver } from './tag-hand-over.ts'

type Context = Pick<
  DataContext,
  'clock' | 'memory' | 'limits' | 'conditions' | 'reporter' | 'view' | 'requestReview'
> & { readonly started: boolean }

/** The tables that this member froze when it gave up a member id, and how they relate to its present cluster. */
interface FrozenTables {
  readonly holdings: Holding[]
  /** The last layout under which they were served. */
  readonly left: Layout
  /** On the present cluster's clock, like `frozenAt`. */
  since: number
  frozenAt: number
  shiftMs: number
  heals: boolean
  /** Both sides restarted, so versions decide: members never stop at the same instant, and that is no conflict. */
  readonly merges: boolean
  /** The member had begun to serve callers. */
  readonly served: boolean
  /** Floors that were set by a start from a folder. They stand for no delete, so the other side is not told of them. */
  readonly presumedFloors: readonly (number | undefined)[]
}

/** Delivers what this member held on the losing side of a heal, or in a cluster that has joined another. */
export class HandOver {
  /** How many entries the deliveries have removed from the cluster since the count was last taken. */
  dropped = 0
  readonly #context: Context
  readonly #requester: Requester
  readonly #spreadTags: SpreadTags
  readonly #undelivered: FrozenTables[] = []
  #frozen: Holding[] = []

  constructor(context: Context, requester: Requester, spreadTags: SpreadTags) {
    this.#spreadTags = spreadTags
    this.#context = context
    this.#requester = requester
  }

  get done(): boolean {
    return this.#undelivered.length === 0
  }

  /** Takes the tables that the member has frozen. They are delivered under the next layout. */
  keep(holdings: Holding[]): void {
    this.#frozen = holdings
    this.#countMemory()
  }

  adopt({ previous, crossing }: LayoutChange): void {
    if (!crossing) return
    const { view, clock } = this.#context
    clearStaleCopies(this.#frozen, view, crossing)
    const holdings = [...this.#frozen.splice(0), ...missedDrops(previous, view, crossing, clock)]
    this.#add(holdings, crossing, previous.layout)
  }

  #add(holdings: Holding[], { heals, since, shiftMs, frozenAt }: Crossing, left: Layout): void {
    const { layout } = this.#context.view
    for (const earlier of this.#undelivered) {
      earlier.frozenAt = shiftStamp(earlier.frozenAt, shiftMs)
      earlier.shiftMs += shiftMs
      earlier.heals &&= heals
      // Within one lineage, the doubts of the side in between do not touch tables that never reached it.
      earlier.since = earlier.heals
        ? Math.min(relate(earlier.left, layout, 0).since, earlier.frozenAt)
        : Math.min(shiftStamp(earlier.since, shiftMs), since)
    }
    this.#undelivered.push({
      holdings,
      left,
      since: Math.min(since, frozenAt),
      frozenAt,
      shiftMs,
      heals,
      merges: bothRestarted(left, layout),
      served: this.#context.started,
      presumedFloors: left.cuts.map(({ restart }) => restart?.floor),
    })
    if (this.#undelivered.length === 1) this.#deliverAll().catch(this.#context.reporter.failure)
  }

  #countMemory(): void {
    const { memory, limits } = this.#context
    const frozen = [...this.#frozen, ...this.#undelivered.flatMap(({ holdings }) => holdings)]
    const bytes = frozen.reduce((sum, { store }) => sum + store.entryBytes + store.tombstoneBytes, 0)
    memory.setAside(Math.max(0, bytes - limits.frozenAllowanceBytes))
  }

  async #deliverAll(): Promise<void> {
    for (let tables = this.#undelivered[0]; tables; tables = this.#undelivered[0]) {
      const memberId = this.#context.view.memberId
      for (const { name, tagRecords } of tables.holdings) await this.#deliverTags(tables, name, tagRecords)
      await forEachPaced(this.#context.conditions, copiesToDeliver(tables), ([holding, partition]) =>
        this.#deliver(tables, holding, partition),
      )
      // If this member changed sides meanwhile, some pages went to the side that it left, so delivery starts again.
      if (this.#context.view.memberId === memberId) this.#undelivered.shift()
      this.#countMemory()
    }
    this.#context.requestReview()
  }

  async #deliverTags(tables: FrozenTables, table: string, records: TagRecords): Promise<void> {
    const { layout, definitions } = this.#context.view
    const fresh = tables.heals && !tables.merges && definitions.get(table)?.heal === 'fresh'
    const apartSince = Math.max(lostTouchAt(tables.left, layout), resumedAt(tables.left, layout))
    const stamps = stampsToHandOver(records, tables, fresh ? apartSince : NEVER)
    if (stamps.size > 0) await this.#spreadTags(table, stamps, tables.since)
  }

  async #deliver(tables: FrozenTables, holding: Holding, partition: number): Promise<number> {
    const table = holding.name
    const listed = this.#listsForgotten(tables, holding, partition)
    const restored = this.#isAsRestored(tables, holding, partition)
    let pass: 'changed' | 'unchanged' = 'changed'
    let after: string | undefined
    let weight = 0
    while (this.#context.view.tableIds.has(table)) {
      const sent = this.#page(tables, holding, partition, after, pass, listed, restored)
      try {
        const { dropped, wantsAll } = await this.#requester.run(RECONCILE, table, partition, '', sent)
        this.dropped += dropped
        weight +=
          weightOf(sent.page) + (holding.isBlank(partition) ? 0 : holding.replica(partition).count() / 4)
        after = sent.page.next
        if (after !== undefined) {
          // This member may be the owner, which answers at once.
          await this.#context.conditions.nextTurn()
          continue
        }
        if (pass === 'unchanged' || (tables.heals && !wantsAll)) break
        pass = 'unchanged'
      } catch (thrown) {
        await this.#pauseAfter(thrown, table, partition)
      }
    }
    return listed ? weight + (await this.#deliverForgotten(tables, holding, partition, restored)) : weight
  }

  /** Follows the entries, which the floor would otherwise put in doubt. */
  async #deliverForgotten(
    tables: FrozenTables,
    holding: Holding,
    partition: number,
    restored: boolean,
  ): Promise<number> {
    const [table, replica] = [holding.name, holding.replica(partition)]
    let after: string | undefined
    let weight = 0
    while (this.#context.view.tableIds.has(table)) {
      if (!this.#listsForgotten(tables, holding, partition)) return this.#deliver(tables, holding, partition)
      const parting = this.#parting(tables, table, replica.marks, restored)
      const sent = forgottenPage(replica, parting, after, this.#context.limits.chunkBytes)
      try {
        const dropped = await this.#requester.run(DROP_FORGOTTEN, table, partition, '', sent)
        this.dropped += dropped
        weight += dropped + sent.held.length + weightOfList(sent.list) + replica.count()
        after = sent.last
        if (after === undefined) break
      } catch (thrown) {
        await this.#pauseAfter(thrown, table, partition)
      }
    }
    return weight
  }

  #pauseAfter(thrown: unknown, table: string, partition: number): Promise<void> {
    this.#context.reporter.log('debug', { table, partition }, toCoveyError(thrown).message)
    return this.#context.conditions.pause(TICK_MS)
  }

  /** Whether the copy forgot tombstones of the split, and can say which. Otherwise its floor goes as a cut-off. */
  #listsForgotten(tables: FrozenTables, holding: Holding, partition: number): boolean {
    // Compat 0.1: its members read no list.
    if (!this.#context.view.supports('forgotten-keys')) return false
    const marks = holding.marksOf(partition)
    if (floorOf(tables, marks) <= tables.since || holding.isBlank(partition)) return false
    return canSpareEntries(holding.replica(partition), this.#parting(tables, holding.name, marks))
  }

  #parting(tables: FrozenTables, table: string, marks: Marks, restored = false): Parting {
    const { since, frozenAt, shiftMs } = tables
    const freshAfter = !restored && this.#isFresh(tables, table) ? this.#upToDateUntil(tables, marks) : NEVER
    return {
      since,
      shift: (stamp) => shiftStamp(stamp, shiftMs),
      reach: (stamp) => (stamp > freshAfter ? frozenAt : stamp),
    }
  }

  #isFresh({ heals, merges }: FrozenTables, table: string): boolean {
    return heals && !merges && this.#context.view.definitions.get(table)?.heal === 'fresh'
  }

  /** What only came from folders conflicts with nothing that the running cluster wrote later, so versions decide. */
  #isAsRestored(tables: FrozenTables, holding: Holding, partition: number): boolean {
    if (!this.#isFresh(tables, holding.name)) return false
    const resumed = resumedAt(tables.left, this.#context.view.layout)
    return resumed > tables.since && isAsRestored(holding, partition, resumed, tables.served)
  }

  #page(
    tables: FrozenTables,
    holding: Holding,
    partition: number,
    after: string | undefined,
    pass: 'changed' | 'unchanged',
    listed: boolean,
    restored: boolean,
  ): HandOverPage {
    const { since, frozenAt, shiftMs, heals, presumedFloors } = tables
    const { limits } = this.#context
    const pick = (entry: Entry) =>
      shiftStamp(entry.changed, shiftMs) > since === (pass === 'changed')
        ? shifted(withoutPresumedBase(entry, presumedFloors), shiftMs)
        : undefined
    const marks = holding.marksOf(partition)
    const floor = listed ? 0 : floorOf(tables, marks)
    // The other side may lack deletes as far back as `since`, even where the page states a later parting.
    const cutoff = Math.max(shiftStamp(marks.cutoff, shiftMs), floor > since ? floor : 0)
    return {
      since: this.#upToDateUntil(tables, marks),
      frozenAt,
      heals,
      fresh: !restored && this.#isFresh(tables, holding.name),
      marks: { cutoff, floor, emptiedAt: 0 },
      page: holding.isBlank(partition)
        ? { entries: [], next: undefined }
        : holding.replica(partition).page(after, limits.chunkBytes, pick, '', READ_PAGES * limits.chunkBytes),
    }
  }

  /**
   * `since` may reach back to a heal that had not ended when the sides parted. A copy is still up to date until they
   * really lost touch, unless it replaced a lost one with no floor, and so took that heal's entries on trust.
   */
  #upToDateUntil(
    { left, heals, since, frozenAt, presumedFloors }: FrozenTables,
    { emptiedAt, floor }: Marks,
  ): number {
    // A new table starts empty too, but has lost nothing: no cut precedes it.
    const cut = left.cuts.findLast(({ stamp }) => stamp <= emptiedAt)
    const replaced = emptiedAt > since && (!cut || cut.stamp >= since)
    if (!heals || (replaced && !presumedFloors.includes(floor))) return since
    return Math.min(lostTouchAt(left, this.#context.view.layout), frozenAt)
  }
}

/** Leaves out the copies that have nothing to tell: no entry, no clear, and no tombstone that was forgotten. */
function* copiesToDeliver({ holdings, presumedFloors }: FrozenTables): Generator<[Holding, number]> {
  for (const holding of holdings) {
    for (const partition of holding.partitions()) {
      const { cutoff, floor } = holding.marksOf(partition)
      const hasForgotten = floor > 0 && !presumedFloors.includes(floor)
      if (cutoff > 0 || hasForgotten || !holding.isBlank(partition)) yield [holding, partition]
    }
  }
}

/** A copy's floor, as the other side is told of it. */
function floorOf({ presumedFloors, shiftMs }: FrozenTables, { floor }: Marks): number {
  return presumedFloors.includes(floor) ? 0 : shiftStamp(floor, shiftMs)
}

/** A new counter or bag stands on its partition's floor. A presumed floor would end the other side's older shares. */
function withoutPresumedBase(entry: Entry, presumedFloors: FrozenTables['presumedFloors']): Entry {
  const presumed = entry.shares && entry.value === undefined && presumedFloors.includes(entry.stamp)
  return presumed ? { ...entry, stamp: 0 } : entry
}
