import type { Table } from '@covey/node'
import { partitionOf } from '@covey/ring'
import { describeWrite, type ProbeWrite } from '../checker/probe-history.ts'
import type { Caller, World } from '../world/world.ts'

const HOT_KEYS = ['a0', 'a1', 'b0', 'b1']
/** Seldom written, so that old entries live through faults. */
const COLD_KEYS = [...'cdefghijklmn']
export const PROBE_KEYS = [...HOT_KEYS, ...COLD_KEYS]
const MEAN_GAP_MS = 120
const DRAIN_MS = 30_000

/** A table with plain writes only, whose history is simple enough to check watchers and restarts exactly. */
export class Probe {
  readonly options: { readonly replicas: number; readonly heal: 'fresh' | 'merge' }
  /** Of this episode. */
  writes: ProbeWrite[] = []
  readonly #world: World
  readonly #isPaused: () => boolean
  readonly #tables = new WeakMap<Caller, Table<number>>()
  #values = 0
  #inFlight = 0

  constructor(world: World, isPaused: () => boolean) {
    const { random } = world
    this.#world = world
    this.#isPaused = isPaused
    this.options = { replicas: random.pick([1, 2, 2]), heal: random.pick(['fresh', 'merge'] as const) }
    // A join or a leave takes milliseconds, and would fall between two ticks.
    world.onMembersChange.push(() => this.burst(8, 40))
    this.#tick()
  }

  table(caller: Caller): Table<number> {
    const table = this.#tables.get(caller) ?? caller.node.table<number>('probe', this.options)
    this.#tables.set(caller, table)
    return table
  }

  /** Starts an episode's history. */
  reset(): void {
    this.writes = []
  }

  async populate(caller: Caller): Promise<void> {
    await Promise.all(PROBE_KEYS.map((key) => this.write(caller, 'set', key)))
  }

  burst(count: number, overMs: number): void {
    const { random, scheduler } = this.#world
    for (let index = 0; index < count; index++)
      scheduler.after(random.between(0, overMs), () => this.#writeAny())
  }

  async drain(): Promise<void> {
    await this.#world.scheduler.until(() => this.#inFlight === 0, DRAIN_MS)
  }

  async write(caller: Caller, type: ProbeWrite['type'], key?: string): Promise<ProbeWrite> {
    const world = this.#world
    const write: ProbeWrite = {
      type,
      key,
      value: type === 'set' ? ++this.#values : undefined,
      caller,
      startMs: world.scheduler.nowMs,
      endMs: Number.POSITIVE_INFINITY,
      changed: false,
      holders: new Map(),
    }
    this.writes.push(write)
    this.#inFlight++
    try {
      write.changed = (await this.#send(write)) !== false
      this.acknowledge(write)
    } catch (error) {
      write.error = (error as { code?: string }).code ?? 'INTERNAL'
      if (write.error === 'INTERNAL') world.errors.push(String((error as Error).stack))
    }
    this.#inFlight--
    world.note(`    ${describeWrite(write)}`)
    return write
  }

  acknowledge(write: ProbeWrite): void {
    const world = this.#world
    const { view } = write.caller.core
    const table = view.tableIds.get('probe')
    write.endMs = world.scheduler.nowMs
    write.layout = view.layout
    if (table === undefined) return
    for (const key of write.key === undefined ? PROBE_KEYS : [write.key]) {
      const { holders } = view.route(table, partitionOf(key, world.partitions))
      write.holders.set(
        key,
        world.members.filter(({ core }) => holders.some(({ process }) => process === core.self.process)),
      )
    }
  }

  #send({ caller, type, key, value }: ProbeWrite): Promise<unknown> {
    const table = this.table(caller)
    if (key === undefined) return table.clear()
    return type === 'set' ? table.set(key, value as number) : table.delete(key)
  }

  #writeAny(): void {
    if (this.#isPaused()) return
    const { random, callers } = this.#world
    const caller = random.pick(callers)
    if (!caller) return
    if (random.chance(0.002)) this.write(caller, 'clear')
    else if (random.chance(0.1)) this.write(caller, 'set', random.pick(COLD_KEYS))
    else this.write(caller, random.chance(0.65) ? 'set' : 'delete', random.pick(HOT_KEYS))
  }

  #tick(): void {
    const { random, scheduler } = this.#world
    this.#writeAny()
    scheduler.after(random.between(0, 2 * MEAN_GAP_MS), () => this.#tick())
  }
}
