import type { Bag, Table, TableOptions } from '@covey/node'
import { placeOf, spaceOf } from '@covey/node/simulation'
import { describeOp, type Episode, type Op, type TableSpec } from '../checker/history.ts'
import { type Caller, PARTITIONS, type SimMember, type World } from '../world/world.ts'
import { IN_PARTITION } from './keys.ts'
import { Observer } from './observer.ts'

/** Runs clients' operations, and keeps the history of what they saw. */
export class Recorder {
  readonly history: Op[] = []
  episode!: Episode
  inFlight = 0
  readonly #world: World
  readonly #observer: Observer
  readonly #holders = new Map<Op, number[]>()
  readonly #dead = new Set<number>()
  /** When a member last crashed or closed. On a side where all close, none hands off. */
  #lastEndAtMs = Number.NEGATIVE_INFINITY

  constructor(world: World) {
    this.#world = world
    this.#observer = new Observer(world)
    world.onDeath = (member) => this.#excuse(member)
  }

  /** Writes that were not acknowledged have by now applied or never will. */
  endEpisode(): void {
    const { nowMs } = this.#world.scheduler
    for (const op of this.history) if (op.endMs === Number.POSITIVE_INFINITY) op.endMs = nowMs
    this.#holders.clear()
  }

  /** An operation that is not binding may have applied, and promises nothing. */
  async record(
    member: Caller,
    kind: Op['kind'],
    table: TableSpec,
    key: string,
    run: (handle: Table & Bag, op: Op) => Promise<unknown>,
    details: Partial<Op> = {},
    isBinding = () => true,
  ): Promise<Op> {
    const { scheduler } = this.#world
    const { episode } = this
    const op: Op = {
      kind,
      method: kind,
      member: member.name,
      byClient: !('stage' in member),
      table,
      key,
      episode,
      startMs: scheduler.nowMs,
      endMs: Number.POSITIVE_INFINITY,
      acknowledged: false,
      ...details,
    }
    this.history.push(op)
    this.inFlight++
    try {
      op.value = await run(open(member, table, key), op)
      if (isBinding()) this.#acknowledge(member, op)
    } catch (error) {
      op.error = (error as { code?: string }).code ?? 'INTERNAL'
      op.circumstances = this.#observer.circumstances(member, op, String((error as Error).message))
      if (op.error === 'INTERNAL') this.#world.errors.push(String((error as Error).stack))
    }
    this.inFlight--
    this.#world.note(`    ${describeOp(op)}`)
    return op
  }

  #acknowledge({ core: { view } }: Caller, op: Op): void {
    op.acknowledged = true
    op.endMs = this.#world.scheduler.nowMs
    op.side = { lineage: view.layout.lineage, layout: view.layout.id }
    const table = view.tableIds.get(op.table.name)
    if (op.kind === 'get' || op.kind === 'peek' || table === undefined) return
    const holders = op.key === '' ? [] : view.route(table, partitionOf(op)).holders
    this.#holders.set(
      op,
      holders.map(({ process }) => process),
    )
    // The last holder may have ended while its acknowledgement was on the way, or the rest of a `clear` ran.
    const orphaned =
      op.key === ''
        ? this.#lastEndAtMs >= op.startMs
        : holders.every(({ process }) => this.#dead.has(process))
    if (this.episode.split && orphaned) op.excused = true
  }

  /** The one limit on promise 3: a write whose every holder dies before a heal is lost. */
  #excuse({ core, stage }: SimMember): void {
    if (stage !== 'leaving')
      this.episode.crashesMs = [...(this.episode.crashesMs ?? []), this.#world.scheduler.nowMs]
    this.#dead.add(core.self.process)
    this.#lastEndAtMs = this.#world.scheduler.nowMs
    if (!this.episode.split && !this.episode.unreachable) return
    const allDead = (processes: readonly number[]) => processes.every((process) => this.#dead.has(process))
    for (const [op, holders] of this.#holders) {
      const table = core.view.tableIds.get(op.table.name)
      // Its side may have handed the write on, to this member.
      const route = table === undefined ? undefined : core.view.route(table, partitionOf(op))
      const reachable = route?.holders.filter(({ memberId }) => !core.membership.liveness.isLost(memberId))
      const last = route?.heldHere && allDead(reachable?.map(({ process }) => process) ?? [])
      if (allDead(holders) || last || !core.data.handOver.done) op.excused = true
    }
  }
}

/** The key as the table stores it. */
export function storedKey(key: string): string {
  return key.startsWith(IN_PARTITION) ? spaceOf(IN_PARTITION) + key : key
}

function partitionOf({ key }: Op): number {
  return placeOf(storedKey(key), PARTITIONS)
}

/** As an application does, each member opens the table with its options, but leaves `replicas` to change. */
export function open(
  { core: { view }, node }: Caller,
  { name, bag, replicas, near, version, ...options }: TableSpec,
  key: string,
  functions?: TableOptions,
): Table & Bag {
  const known = view.definitions.get(name)?.heal === options.heal && view.layout.written
  const wanted = known ? undefined : { replicas, ...options }
  const local = near || version ? { near, version, ...functions } : functions
  const whole = bag ? node.bag(name, wanted) : node.table(name, local ? { ...wanted, ...local } : wanted)
  return (key.startsWith(IN_PARTITION) ? whole.partition(IN_PARTITION) : whole) as Table & Bag
}
