import { checkCounter } from '../checker/counters.ts'
import { describeOp, type Op, type TableSpec } from '../checker/history.ts'
import type { World } from '../world/world.ts'
import { COUNTERS, KEYS, type Workload } from './workload.ts'

const CONVERGE_MS = 30_000

/** After the faults: the cluster must come together by itself, and every member give the same answers. */
export class Audit {
  readonly #world: World
  readonly #workload: Workload
  readonly #totals = new Map<string, number>()
  #counted = 0

  constructor(world: World, workload: Workload) {
    this.#world = world
    this.#workload = workload
  }

  /** Clients keep working until the members have found each other, and then rest. */
  async settle(): Promise<string | undefined> {
    const world = this.#world
    const { scheduler } = world
    const deadlineMs = scheduler.nowMs + CONVERGE_MS
    while (await scheduler.until(() => world.whole, deadlineMs - scheduler.nowMs)) {
      this.#workload.paused = true
      await scheduler.until(() => this.#workload.inFlight === 0, CONVERGE_MS)
      const layout = world.members[0]?.core.view.layout
      const outcomes = await Promise.allSettled(world.members.map(({ node }) => node.settled()))
      if (outcomes.some(({ status }) => status === 'rejected')) break
      if (world.whole && layout === world.members[0]?.core.view.layout) return undefined
    }
    return `promise 4: the cluster did not settle: ${world.describe()}`
  }

  async inspect(): Promise<string[]> {
    const { tables, counterTables, history } = this.#workload
    const increments = history.slice(this.#counted).filter(({ kind }) => kind === 'incr')
    this.#counted = history.length
    const keys = tables.flatMap((table) => KEYS.map((key) => this.#agreedValue(table, key)))
    const counters = counterTables.flatMap((table) =>
      COUNTERS.map(async (key) => {
        const read = await this.#agreedValue(table, key)
        if (typeof read === 'string') return read
        const before = this.#totals.get(key) ?? 0
        this.#totals.set(key, (read.value as number | undefined) ?? 0)
        return checkCounter(
          before,
          increments.filter((op) => op.key === key),
          read,
        )
      }),
    )
    const findings = await Promise.all([...keys, ...counters])
    return [...findings.filter((finding) => typeof finding === 'string'), ...this.#leftovers()]
  }

  /** An entry may expire between two members' reads, but only once. */
  async #agreedValue(table: TableSpec, key: string, tries = 2): Promise<Op | string> {
    const reads = await Promise.all(
      this.#world.members.map((member) => this.#workload.get(member, table, key)),
    )
    if (new Set(reads.map(({ value }) => value)).size === 1) return reads[0] as Op
    if (tries === 1) return `members disagree: ${reads.map(describeOp).join(', ')}`
    await this.#world.scheduler.sleep(300)
    return this.#agreedValue(table, key, tries - 1)
  }

  #leftovers(): string[] {
    const { limits, members } = this.#world
    return members.flatMap(({ name, core }) => {
      const { tables } = core.data.holdings
      const tombstones = tables.reduce((count, { store }) => count + store.tombstoneCount, 0)
      const pending = core.budget.bytes + core.writeBudget.bytes
      if (pending !== 0) return `promise 5: ${name} rests with ${pending} bytes pending`
      const excess = tombstones > 5 * limits.maxTombstones + tables.length
      return excess ? `promise 5: ${name} keeps ${tombstones} tombstones` : []
    })
  }
}
