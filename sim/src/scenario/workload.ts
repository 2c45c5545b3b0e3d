import type { Table } from '@covey/node'
import { partitionOf } from '@covey/ring'
import { describeOp, type Episode, type Op, type TableSpec } from '../checker/history.ts'
import { PARTITIONS, type SimMember, type World } from '../world/world.ts'

const HOT_KEYS = ['a', 'b', 'c', 'd', 'e', 'f']
/** Seldom written, so that old entries live through faults. */
const COLD_KEYS = ['g', 'h', 'i', 'j', 'k', 'l', 'm', 'n']
export const KEYS = [...HOT_KEYS, ...COLD_KEYS]
export const COUNTERS = ['count1', 'count2']

/** Clients on every member, and the record of what they saw. */
export class Workload {
  readonly history: Op[] = []
  readonly tables: readonly TableSpec[]
  /** Never cleared, so that their totals can be checked. */
  readonly counterTables: readonly TableSpec[]
  episode!: Episode
  paused = true
  inFlight = 0
  readonly #world: World
  readonly #holders = new Map<Op, number[]>()
  readonly #dead = new Set<number>()
  #values = 0

  constructor(world: World) {
    const { random } = world
    this.#world = world
    this.tables = [
      { name: 'fresh', replicas: 2, heal: 'fresh' },
      { name: 'merge', replicas: 2, heal: 'merge' },
      { name: 'other', replicas: random.pick([1, 3, 'all']), heal: random.pick(['fresh', 'merge']) },
    ]
    this.counterTables = [{ name: 'counters', replicas: 2, heal: random.pick(['fresh', 'merge', 'merge']) }]
    world.onDeath = (member) => this.#excuse(member)
    this.#tick(random.pick([40, 100, 250]))
  }

  /** Writes that were not acknowledged have by now applied or never will. */
  endEpisode(): void {
    const { nowMs } = this.#world.scheduler
    for (const op of this.history) if (op.endMs === Number.POSITIVE_INFINITY) op.endMs = nowMs
    this.#holders.clear()
  }

  /** Operations close together, which are the ones that race, and that a fault catches in flight. */
  burst(count: number, overMs: number): void {
    const { random, scheduler } = this.#world
    const table = random.pick(this.tables)
    const key = random.pick(random.chance(0.8) ? HOT_KEYS : COLD_KEYS)
    for (let index = 0; index < count; index++) {
      scheduler.after(random.between(0, overMs), () => {
        const member = random.pick(this.#world.serving.filter(({ process }) => process.state === 'running'))
        if (member && !this.paused) this.#operate(member, table, key)
      })
    }
  }

  /** Unawaited writes and deletes of keys that nobody reads. */
  flood(member: SimMember, count: number): void {
    const table = this.#world.random.pick(this.tables)
    for (let index = 0; index < count; index++) {
      const key = `flood${this.#values++}`
      this.#record(member, 'delete', table, key, (handle) => handle.delete(key).then(() => undefined))
    }
  }

  set(
    member: SimMember,
    table: TableSpec,
    key: string,
    ttlMs?: number,
    ack: 'all' | 'one' | 'none' = 'all',
  ): Promise<Op> {
    const value = ++this.#values
    const run = (handle: Table) => handle.set(key, value, { ttl: ttlMs, ack }).then(() => value)
    return this.#record(member, 'set', table, key, run, { value, ttlMs }, ack === 'all')
  }

  get(member: SimMember, table: TableSpec, key: string): Promise<Op> {
    return this.#record(member, 'get', table, key, (handle) => handle.get(key))
  }

  /** Writes that a crash may catch with some replicas ahead of others. */
  lastWords(member: SimMember): void {
    if (member.process.state !== 'running') return
    for (const table of this.tables) this.set(member, table, this.#world.random.pick(COLD_KEYS))
  }

  readAll(member: SimMember): void {
    if (member.stage !== 'serving') return
    for (const table of this.tables) for (const key of HOT_KEYS) this.get(member, table, key)
  }

  #tick(meanGapMs: number): void {
    const { random, scheduler } = this.#world
    if (!this.paused) this.burst(random.whole(1, 4), random.pick([1, 5, 30]))
    scheduler.after(random.between(0, 2 * meanGapMs), () => this.#tick(meanGapMs))
  }

  #operate(member: SimMember, table: TableSpec, key: string): void {
    const { random } = this.#world
    const roll = random.between(0, 100)
    const ttlMs = random.whole(500, 15_000)
    if (roll < 30) {
      const ack = random.chance(0.03) ? random.pick(['one', 'none'] as const) : 'all'
      this.set(member, table, key, random.chance(0.2) ? ttlMs : undefined, ack)
    } else if (roll < 39) {
      this.#record(member, 'delete', table, key, (handle) => handle.delete(key).then(() => undefined))
    } else if (roll < 39.4) {
      this.#record(member, 'clear', table, '', (handle) => handle.clear().then(() => undefined))
    } else if (roll < 42) {
      this.#record(member, 'expire', table, key, (handle) => handle.expire(key, ttlMs), { ttlMs })
    } else if (roll < 57) {
      const counter = random.pick(COUNTERS)
      this.#record(member, 'incr', random.pick(this.counterTables), counter, (handle) => handle.incr(counter))
    } else if (roll < 65) {
      this.#record(member, 'peek', table, key, async (handle) => handle.peek(key))
    } else {
      this.get(member, table, key)
    }
  }

  async #record(
    member: SimMember,
    kind: Op['kind'],
    table: TableSpec,
    key: string,
    run: (handle: Table) => Promise<unknown>,
    details: Partial<Op> = {},
    binding = true,
  ): Promise<Op> {
    const { scheduler } = this.#world
    const { episode } = this
    const op: Op = {
      kind,
      member: member.name,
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
      // As an application does, each member opens the table with its options.
      const known =
        member.core.view.definitions.get(table.name)?.heal === table.heal && member.core.view.layout.written
      op.value = await run(
        member.node.table(table.name, known ? undefined : { replicas: table.replicas, heal: table.heal }),
      )
      if (binding) this.#acknowledge(member, op)
    } catch (error) {
      op.error = (error as { code?: string }).code ?? 'INTERNAL'
      if (op.error === 'INTERNAL') this.#world.errors.push(String((error as Error).stack))
    }
    this.inFlight--
    this.#world.note(`    ${describeOp(op)}`)
    return op
  }

  #acknowledge({ core: { view } }: SimMember, op: Op): void {
    op.acknowledged = true
    op.endMs = this.#world.scheduler.nowMs
    op.side = { lineage: view.layout.lineage, layout: view.layout.id }
    const table = view.tableIds.get(op.table.name)
    if (op.kind === 'get' || op.kind === 'peek' || table === undefined) return
    const holders = op.kind === 'clear' ? [] : view.route(table, partitionOf(op.key, PARTITIONS)).holders
    this.#holders.set(
      op,
      holders.map(({ process }) => process),
    )
  }

  /** The one limit on promise 3: a write whose every holder dies before a heal is lost. */
  #excuse({ core }: SimMember): void {
    this.#dead.add(core.self.process)
    if (!this.episode.split && !this.episode.unreachable) return
    const allDead = (processes: readonly number[]) => processes.every((process) => this.#dead.has(process))
    for (const [op, holders] of this.#holders) {
      const table = core.view.tableIds.get(op.table.name)
      // Its side may have handed the write on, to this member.
      const route = table === undefined ? undefined : core.view.route(table, partitionOf(op.key, PARTITIONS))
      const reachable = route?.holders.filter(({ seat }) => !core.membership.liveness.isLost(seat))
      const last = route?.heldHere && allDead(reachable?.map(({ process }) => process) ?? [])
      if (allDead(holders) || last || !core.data.handOver.done) op.excused = true
    }
  }
}
