import { describeOp, type Op, type TableSpec, textOf } from '../checker/history.ts'
import { checkBag, checkBank, checkCounter } from '../checker/totals.ts'
import type { World } from '../world/world.ts'
import { ACCOUNTS, BAG_KEY, COUNTERS, HOT_BAG_KEY, KEYS } from './keys.ts'
import type { Workload } from './workload.ts'

const CONVERGE_MS = 30_000

/** After the faults: the cluster must come together by itself, and every member give the same answers. */
export class Audit {
  readonly #world: World
  readonly #workload: Workload
  readonly #totals = new Map<string, number>()
  #bagged: number[] = []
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
      // A load may be stored after its call has returned.
      await scheduler.sleep(1)
      await scheduler.until(() => world.callers.every(({ core }) => core.budget.bytes === 0), CONVERGE_MS)
      const layout = world.members[0]?.core.view.layout
      const outcomes = await Promise.allSettled(world.members.map(({ node }) => node.settled()))
      if (outcomes.some(({ status }) => status === 'rejected')) break
      if (world.whole && layout === world.members[0]?.core.view.layout) return undefined
    }
    return `promise 4: the cluster did not settle: ${world.describe()}`
  }

  async inspect(): Promise<string[]> {
    const { tables, counters, history } = this.#workload
    const recent = history.slice(this.#counted)
    this.#counted = history.length
    const findings = await Promise.all([
      ...tables.flatMap((table) => KEYS.map((key) => this.#agreedValue(table, key))),
      this.#agreedValue(this.#workload.bag, HOT_BAG_KEY),
      ...COUNTERS.map((key) => this.#inspectCounter(counters, key, recent)),
      this.#inspectBank(recent.filter(({ kind }) => kind === 'transfer')),
      this.#inspectBag(recent.filter(({ kind }) => kind === 'bag')),
    ])
    // Locks are released in the background.
    const { scheduler, members } = this.#world
    await scheduler.sleep(200)
    await scheduler.until(
      () => members.every(({ core }) => core.budget.bytes + core.writeBudget.bytes === 0),
      CONVERGE_MS,
    )
    return [...findings.filter((finding) => typeof finding === 'string'), ...this.#recentWrites()]
  }

  async #inspectCounter(table: TableSpec, key: string, recent: readonly Op[]): Promise<string | undefined> {
    const read = await this.#agreedValue(table, key)
    if (typeof read === 'string') return read
    const increments = recent.filter((op) => op.kind === 'incr' && op.key === key)
    return checkCounter(this.#swap(key, Number(read.value ?? 0)), increments, read)
  }

  async #inspectBank(transfers: readonly Op[]): Promise<string | undefined> {
    let total = 0
    for (const read of await Promise.all(
      ACCOUNTS.map((key) => this.#agreedValue(this.#workload.bank, key)),
    )) {
      if (typeof read === 'string') return read
      total += Number(read.value ?? 0)
    }
    return checkBank(this.#swap('bank', total), total, transfers)
  }

  async #inspectBag(changes: readonly Op[]): Promise<string | undefined> {
    const read = await this.#agreedValue(this.#workload.bag, BAG_KEY)
    if (typeof read === 'string') return read
    const before = this.#bagged
    this.#bagged = read.value as number[]
    return checkBag(before, changes, read)
  }

  #swap(name: string, total: number): number {
    const before = this.#totals.get(name) ?? 0
    this.#totals.set(name, total)
    return before
  }

  /** An entry may expire between two members' reads, but only once. */
  async #agreedValue(table: TableSpec, key: string, tries = 2): Promise<Op | string> {
    const reads = await Promise.all(
      [...this.#world.members, ...this.#world.clients].map((member) =>
        this.#workload.get(member, table, key),
      ),
    )
    // Eviction is each member's own business.
    const answers = reads.filter(({ value }) => value !== undefined || table.maxEntries === undefined)
    if (new Set(answers.map(({ value }) => textOf(value))).size <= 1) return reads[0] as Op
    if (tries === 1) return `members disagree: ${reads.map(describeOp).join(', ')}`
    await this.#world.scheduler.sleep(300)
    return this.#agreedValue(table, key, tries - 1)
  }

  #recentWrites(): string[] {
    const { limits, members } = this.#world
    return members.flatMap(({ name, core }) => {
      const { tables } = core.data.holdings
      const tombstones = tables.reduce((count, { store }) => count + store.tombstoneCount, 0)
      const overfull = tables.find(
        ({ name, usage }) =>
          usage.entries > (core.view.definitions.get(name)?.maxEntries ?? Number.POSITIVE_INFINITY),
      )
      if (overfull) return `promise 5: ${name} holds more than maxEntries in ${overfull.name}`
      const pending = core.budget.bytes + core.writeBudget.bytes
      if (pending !== 0) return `promise 5: ${name} rests with ${pending} bytes pending`
      const excess = tombstones > 5 * limits.maxTombstones + tables.length
      return excess ? `promise 5: ${name} keeps ${tombstones} tombstones` : []
    })
  }
}
