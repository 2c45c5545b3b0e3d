import { skip, withOptions } from '../../base/api/results.ts'
import type { Table } from '../../base/api/types.ts'
import { key } from '../../base/codec/key.ts'
import { NO_SCHEMA } from '../../base/codec/schema.ts'
import { detached } from '../../base/runtime/detached.ts'
import type { Eventually } from '../../base/runtime/sink.ts'
import type { Wanted } from '../../cluster/layout/definitions.ts'
import type { HandleOptions } from '../options/handle-options.ts'
import type { WarmerSettings } from '../options/table-options.ts'
import { Access } from '../state/access.ts'
import { Gate } from '../state/gate.ts'
import type { OpenTable, WarmerSet } from '../state/open-table.ts'
import { importEntries } from './import-export.ts'

/** After a run has taken this long, another member may take the warmer over. */
const MAX_RUN_MS = 10 * 60_000
const RETRY_MS = 30_000

interface Schedule {
  settings: WarmerSettings
  /** Infinity while the warmer runs, and once it will never run again. */
  nextAtMs: number
}

/**
 * Runs a table's warmers. A run is the load of a marker that lasts for the warmer's interval, so however many
 * members have the warmer, one of them runs it.
 */
export class Warmers implements WarmerSet {
  /** Pending until the required warmers have run, here or on another member. */
  required: Promise<void> | undefined
  readonly #table: OpenTable
  #access: Access
  readonly #markersFor: (local: boolean) => Table
  readonly #gate: Gate
  readonly #schedules = new Map<string, Schedule>()

  constructor(table: OpenTable, markersFor: (local: boolean) => Table) {
    this.#table = table
    this.#access = new Access(table, {}, '', true)
    this.#markersFor = markersFor
    this.#gate = new Gate(table.context)
  }

  /** Opening the table again with the same names and schema changes the warmers, and does not start them again. */
  configure(warmers: readonly WarmerSettings[], wanted: Wanted, options?: HandleOptions): void {
    const { schema } = this.#access.options
    this.#access = new Access(this.#table, wanted, '', true, options)
    if (this.#access.options.schema !== schema) this.#schedules.clear()
    for (const name of this.#schedules.keys()) {
      if (!warmers.some((warmer) => warmer.name === name)) this.#schedules.delete(name)
    }
    for (const settings of warmers) {
      const known = this.#schedules.get(settings.name)
      if (known) {
        known.settings = settings
        continue
      }
      const schedule = { settings, nextAtMs: 0 }
      this.#schedules.set(settings.name, schedule)
      detached(() => {
        const turn = this.#takeTurn(schedule)
        if (settings.required) this.#require(turn)
      })
    }
  }

  after<Result>(bytes: number, start: () => Eventually<Result>): Promise<Result> {
    this.#table.context.budget.assertRoom()
    return this.#table.keepAlive(this.#gate.wait(bytes, start))
  }

  tick(nowMs: number): void {
    this.#gate.expire(nowMs, this.#table.state.outage ?? 'a required warmer is still running')
    if (this.#table.state.closing) return
    for (const schedule of this.#schedules.values()) if (nowMs >= schedule.nextAtMs) this.#takeTurn(schedule)
  }

  /** Resolves to whether the warmer succeeded. */
  async runNow(name: string): Promise<boolean> {
    const settings = this.#schedules.get(name)?.settings
    if (!settings) return false
    const { conditions, runtime, reporter } = this.#table.context
    try {
      await conditions.within(this.#load(settings), runtime.now() + MAX_RUN_MS, 'it did not end in time')
      return true
    } catch (error) {
      reporter.callbackFailed(`the warmer ${name}`, error)
      return false
    }
  }

  async #load({ name, load, ttl }: WarmerSettings): Promise<void> {
    const schedule = this.#schedules.get(name)
    const withdrawn = () => this.#schedules.get(name) !== schedule
    const pairs = ((await load()) ?? []) as Iterable<unknown>
    if (typeof pairs !== 'object' || !(Symbol.iterator in pairs || Symbol.asyncIterator in pairs)) {
      throw new TypeError('load must give [key, value] pairs, as Object.entries does')
    }
    const { runtime } = this.#table.context
    const access = this.#access
    async function* entries() {
      for await (const pair of pairs) {
        if (withdrawn()) throw new Error('it was removed, or its table dropped, while it ran')
        if (!Array.isArray(pair)) throw new TypeError('load must give [key, value] pairs')
        yield { key: pair[0], value: pair[1], expiresAt: ttl && runtime.wallNow() + access.jittered(ttl) }
      }
    }
    await importEntries(access, entries())
  }

  #require(turn: Promise<void>): void {
    const required = Promise.all([this.required, turn]).then(() => {
      if (this.required !== required) return
      this.required = undefined
      this.#gate.open()
    })
    this.required = required
  }

  async #takeTurn(schedule: Schedule): Promise<void> {
    const { context } = this.#table
    const { runtime, reporter } = context
    const { name, every, ttl } = schedule.settings
    let waitMs = Math.min(every ?? RETRY_MS, RETRY_MS)
    schedule.nextAtMs = Number.POSITIVE_INFINITY
    try {
      // A lazy client's warmers wait for its first contact, however long that takes.
      const hasMembers = () => context.view.members.size > 0
      if (!hasMembers()) await context.conditions.until(hasMembers, Number.POSITIVE_INFINITY)
      const definition = await this.#access.enter(0, () => this.#access.definition)
      const markers = this.#markersFor(definition.replicas === 'local')
      const { schema } = this.#access.options
      // Another schema's entries are misses here, so its run does not count.
      const marker = key(definition.name, name, ...(schema === NO_SCHEMA ? [] : [schema]))
      // Without an interval, a member that starts after the entries have expired runs the warmer again.
      const lastsMs = every ?? (ttl === undefined ? definition.ttl : ttl)
      const run = async () => {
        const ran = await this.runNow(name)
        // After a drop, a marker would keep the next table of this name from being warmed.
        if (this.#schedules.get(name) !== schedule) return skip(false)
        return withOptions(ran, { ttl: ran ? lastsMs : waitMs })
      }
      const ran = await markers.fetch(marker, run, { timeout: MAX_RUN_MS })
      waitMs = ran && every === undefined ? Number.POSITIVE_INFINITY : ((await markers.ttl(marker)) ?? waitMs)
    } catch (error) {
      reporter.callbackFailed(`the warmer ${name}`, error)
    }
    schedule.nextAtMs = runtime.now() + waitMs
  }
}
