import { FilterBudget, PREFETCH_KEYS } from '@covey/storage'
import type { ByteReader } from '../../base/codec/byte-reader.ts'
import { LOCK_TABLE } from '../../base/codec/internal-names.ts'
import { type Layout, Phase, type TablePlacement } from '../../base/generated/covey/v1/control.ts'
import { oncePerTurn } from '../../base/runtime/runtime.ts'
import type { LayoutChange } from '../../cluster/layout/layout-change.ts'
import { haveSameIds, isSameRing } from '../../cluster/layout/layouts.ts'
import type { DataContext } from './context.ts'
import { CopySteps } from './copy-steps.ts'
import { Holding } from './holding.ts'
import type { Lease } from './leases.ts'
import type { Replica } from './replica.ts'
import { TombstoneAllowance } from './tombstone-allowance.ts'

type Context = Pick<DataContext, 'settings' | 'limits' | 'runtime' | 'clock' | 'view' | 'memory'>

/** The keys of forgotten tombstones take at most this much beside `maxMemory`, as a share of it. */
const FILTER_SHARE = 0.25
/** Empty tables take turns to be swept, about this many in a tick. */
const RESTING_PER_TICK = 64

interface Subject {
  readonly table: number
  readonly partition: number
  readonly key?: string
}

/** This member's copies of the shared tables, kept in step with the layout. */
export class Holdings {
  readonly #context: Context
  readonly #sweepSoon: () => void
  /** By table id. */
  #tables: Holding[] = []
  #ticks = 0
  readonly #allowance: TombstoneAllowance
  readonly filterBudget: FilterBudget

  constructor(context: Context) {
    this.#context = context
    this.#allowance = new TombstoneAllowance(context)
    const { limits, memory } = context
    this.filterBudget = new FilterBudget(Math.min(limits.maxForgottenBytes, memory.maxBytes * FILTER_SHARE))
    this.#sweepSoon = oncePerTurn(context.runtime, () => this.tick())
  }

  get tables(): readonly Holding[] {
    return this.#tables
  }

  get written(): boolean {
    return this.#tables.some(
      ({ store, tagRecords }) => store.entryCount + store.tombstoneCount + tagRecords.newest > 0,
    )
  }

  replica(table: number, partition: number): Replica | undefined {
    const holding = this.#tables[table]
    return holding?.holds(partition) ? holding.replica(partition) : undefined
  }

  /** Decodes the next few changes or requests, and has the processor fetch the entries that they name. */
  readAhead<Item extends Subject>(reader: ByteReader, read: (reader: ByteReader) => Item): Item[] {
    const items = [read(reader)]
    while (!reader.done && items.length < PREFETCH_KEYS) items.push(read(reader))
    if (items.length === 1) return items
    for (const { table, partition, key } of items) if (key) this.#tables[table]?.expect(partition, key)
    for (const { table } of items) this.#tables[table]?.store.prefetch.run()
    return items
  }

  /** Hands over every copy as it stands, never to be swept again, and starts with fresh tables. */
  freeze(): Holding[] {
    const frozen = this.#tables
    this.#tables = []
    for (const holding of frozen) holding.retire()
    return frozen
  }

  adopt(change: LayoutChange): void {
    const previous = change.fresh ? undefined : change.previous
    const { view, clock } = this.#context
    const emptiedAt = clock.stamp()
    const unmoved =
      previous?.layout.epoch === view.layout.epoch - 1 && sameRings(previous.layout, view.layout)
    const stepsByShape = new Map<string, CopySteps>()

    for (const [table, holding] of this.#tables.entries()) {
      const id = view.tableIds.get(holding.name)
      if (id === undefined) holding.retire()
      // Operations that wait for a lease know their table by its id, and must find it again.
      else if (id !== table)
        for (const leases of [holding.locks, holding.loads, holding.tagFences]) leases.reset(() => true)
    }
    this.#tables = view.layout.tables.map((placement, table) => {
      const before = previous?.tableIds.get(placement.name)
      const known = previous?.layout.tables[before ?? -1]
      const holding = this.#tables[before ?? -1] ?? this.#newHolding(placement.name)
      holding.configure(view.definitionOf(table))
      const { cutoff } = placement
      clock.observeStamp(cutoff)
      // This member has skipped the layouts in which the table was removed and made again.
      if (known && cutoff > known.cutoff) holding.cutOff(cutoff)
      if (unmoved && known && shapeOf(known) === shapeOf(placement)) return holding
      const shape = `${known && shapeOf(known)} ${shapeOf(placement)}`
      if (!stepsByShape.has(shape)) stepsByShape.set(shape, new CopySteps(view, table, previous, before))
      stepsByShape.get(shape)?.applyTo(holding, { cutoff, floor: 0, emptiedAt })
      return holding
    })
  }

  stop(): void {
    this.freeze()
  }

  /** A lease ends when its holder is dropped, or its key gets another owner. */
  resetLeases(isClient: (memberId: number) => boolean): void {
    const { view } = this.#context
    for (const [table, { locks, loads }] of this.#tables.entries()) {
      const keeps = ({ memberId, partition }: Lease) =>
        (view.members.has(memberId) || isClient(memberId)) &&
        view.route(table, partition).holders[0] === view.me
      locks.reset(keeps)
      loads.reset(keeps)
    }
  }

  tick(): void {
    const { view, limits, clock } = this.#context
    this.#allowance.count(this.#tables.map((holding) => (holding.resting ? 0 : holding.store.tombstoneCount)))
    // Tombstones are kept while filling, since a page in flight could bring a forgotten key back.
    const filling = view.layout.phase === Phase.PHASE_FILLING
    // Downtime does not age tombstones: heals with the other members' folders still need those from before it.
    const restart = view.layout.cuts.findLast((cut) => cut.restart)?.restart
    const restarted = restart !== undefined && clock.nowMs() - restart.stamp / 1000 < limits.tombstoneMs
    const tombstoneMs = filling || restarted ? Number.POSITIVE_INFINITY : limits.tombstoneMs
    const nowMs = clock.nowMs()
    const stride = Math.ceil(this.#tables.length / RESTING_PER_TICK)
    const turn = this.#ticks++ % stride
    for (const [table, holding] of this.#tables.entries()) {
      if (holding.resting && table % stride !== turn) continue
      holding.expireFilters(limits.forgottenMs, nowMs)
      if (holding.sweep(tombstoneMs, nowMs)) {
        this.#sweepSoon()
        return
      }
    }
  }

  #newHolding(name: string): Holding {
    const { clock, memory } = this.#context
    const allowance = (oldest: number) =>
      this.#allowance.of(this.#context.view.tableIds.get(name) ?? -1, oldest)
    // An evicted lock would be free, so that table stays outside the memory limit.
    const holding = new Holding(name, clock, allowance, name === LOCK_TABLE ? undefined : memory)
    holding.store.filterBudget = this.filterBudget
    return holding
  }
}

function shapeOf({ replicas, shadowReplicas }: TablePlacement): string {
  return `${replicas}/${shadowReplicas}`
}

function sameRings(a: Layout, b: Layout): boolean {
  const sameMembers = a.phase === b.phase && haveSameIds(a.members, b.members)
  return sameMembers && isSameRing(a.ring, b.ring) && isSameRing(a.shadow, b.shadow)
}
