import { CoveyError } from '../../base/api/errors.ts'
import type { Counts } from '../../base/api/types.ts'
import type { Eventually } from '../../base/runtime/sink.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { Wanted } from '../../cluster/layout/definitions.ts'
import type { ChangeEvent } from '../../data/values/change-event.ts'
import type { InternalProcedures } from '../../replication/rpc/procedures.ts'
import type { HandleOptions } from '../options/handle-options.ts'
import type { TableFunctions, WarmerSettings } from '../options/table-options.ts'
import { Feed } from '../watch/feed.ts'
import type { Watcher } from '../watch/watcher.ts'
import { Alarms } from './alarms.ts'
import { Heartbeats } from './heartbeats.ts'
import type { HeldLock } from './held-lock.ts'
import { PendingLoads } from './pending-loads.ts'
import type { TableProcedures } from './procedures.ts'
import type { TableState } from './table-state.ts'
import type { Decide } from './transaction-outcome.ts'

type Context = Pick<
  ClusterContext,
  | 'self'
  | 'settings'
  | 'limits'
  | 'runtime'
  | 'conditions'
  | 'reporter'
  | 'clock'
  | 'view'
  | 'budget'
  | 'observeKey'
  | 'requestReview'
  | 'nextSerial'
>

const MAY_HAVE_APPLIED: readonly string[] = ['TIMEOUT', 'OUTCOME_UNKNOWN', 'UNAVAILABLE']

type Totals = Pick<Counts, 'hits' | 'misses' | 'writes' | 'loads' | 'bypasses'>

export type KeepAlive = <Result>(work: Promise<Result>) => Promise<Result>

/** What a member does for its own callers, and a client must ask a member to do. */
export interface ClientProxy {
  publish(table: OpenTable, event: ChangeEvent): Promise<void> | undefined
  /** Moves the table's counts to a member. */
  report(table: OpenTable): Promise<void>
  /** What `lockHere` does on a member. */
  lock(
    table: OpenTable,
    keys: readonly string[],
    deadlineMs: number,
    decide: Decide,
    schema: string,
  ): Promise<void>
}

/** A table's warmers. `Warmers` explains each method. */
export interface WarmerSet {
  readonly required: Promise<void> | undefined
  configure(warmers: readonly WarmerSettings[], wanted: Wanted, options?: HandleOptions): void
  after<Result>(bytes: number, start: () => Eventually<Result>): Promise<Result>
  runNow(name: string): Promise<boolean>
  tick(nowMs: number): void
}

/** All that the handles of one table share in this process. */
export class OpenTable {
  readonly context: Context
  /** Only in a client. */
  readonly proxy: ClientProxy | undefined
  readonly procedures: InternalProcedures<TableProcedures>
  readonly state: TableState
  readonly feed: Feed
  readonly watchers = new Set<Watcher>()
  readonly pendingLoads = new PendingLoads()
  readonly alarms: Alarms
  readonly heartbeats: Heartbeats
  /** The members that callers with `failOpen` do not wait for, as `fail-open.ts` names them. */
  readonly outages = new Set<string>()
  /** The locks of transactions. */
  readonly holds = new Set<HeldLock>()
  functions: TableFunctions = {}
  warmers: WarmerSet | undefined
  /** Keeps the process alive during work that may end only by a timeout, since a standalone cache's timers do not. */
  keepAlive: KeepAlive = (work) => work
  hits = 0
  misses = 0
  writes = 0
  loads = 0
  bypasses = 0
  #totalsAtReset: Totals | undefined
  #evictionsAtReset = 0
  #existed = false

  constructor(
    context: Context,
    proxy: ClientProxy | undefined,
    procedures: InternalProcedures<TableProcedures>,
    state: TableState,
  ) {
    this.context = context
    this.proxy = proxy
    this.procedures = procedures
    this.state = state
    this.feed = new Feed(context)
    this.alarms = new Alarms(context.runtime)
    this.heartbeats = new Heartbeats(context.runtime)
  }

  get counts(): Counts {
    const { entries = 0, bytes = 0, evictions = 0 } = this.state.backend?.holding?.usage ?? {}
    const { hits, misses, writes, loads, bypasses } = this
    // The holding's count starts again when this member starts afresh.
    if (evictions < this.#evictionsAtReset) this.#evictionsAtReset = 0
    return {
      hits,
      misses,
      writes,
      loads,
      bypasses,
      evictions: evictions - this.#evictionsAtReset,
      entries,
      bytes,
    }
  }

  /** The counts with all that resets have taken, since a client's are reset whenever it reports them to a member. */
  get totals(): Totals {
    const { hits, misses, writes, loads, bypasses } = this
    const totals = { hits, misses, writes, loads, bypasses }
    for (const [name, count] of Object.entries(this.#totalsAtReset ?? {}))
      totals[name as keyof Totals] += count
    return totals
  }

  /** The table has left the catalogue, and nothing here waits for it or on it. */
  get abandoned(): boolean {
    const { state, context } = this
    if (state.backend || !state.defined || !state.idle || state.closing) return false
    const { definitions, removed } = context.view
    if (definitions.has(state.name) || removed.latestDrop(state.name) === 0) return false
    return (
      this.watchers.size + this.pendingLoads.size + this.holds.size === 0 &&
      !this.feed.watched &&
      !this.warmers?.required
    )
  }

  /** Gives a promise if a client must first tell a member. */
  publish(event: ChangeEvent, startedAtMs: number, endedAtMs?: number): Promise<void> | undefined {
    if (this.proxy) return this.proxy.publish(this, event)
    this.feed.publish(event, startedAtMs, endedAtMs)
    return undefined
  }

  /** Publishes a gap if a failed write may have been applied, since watchers may have missed a change. */
  noteFailure(error: unknown, startedAtMs: number): void {
    if (error instanceof CoveyError && MAY_HAVE_APPLIED.includes(error.code))
      this.publish({ type: 'gap' }, startedAtMs)
  }

  reset(what: readonly string[]): void {
    if (what.includes('stats')) {
      this.#totalsAtReset = this.totals
      this.hits = this.misses = this.writes = this.loads = this.bypasses = 0
      this.#evictionsAtReset = this.state.backend?.holding?.usage.evictions ?? 0
    }
    if (!what.includes('hooks')) return
    for (const hook of this.functions.hooks ?? [])
      this.context.reporter.guard(`the hook ${hook.name}`, () => hook.reset?.())
  }

  review(): void {
    this.state.review()
    this.noteDrop()
    for (const watcher of this.watchers) watcher.review()
    for (const hold of this.holds) hold.review()
  }

  /** Stops a dropped table's warmers, which would create it again. */
  noteDrop(): void {
    const existed = this.#existed
    this.#existed = this.context.view.definitions.get(this.state.name)?.dropped === false
    if (!existed || this.#existed) return
    this.warmers?.configure([], {})
    this.functions = { ...this.functions, warmers: [] }
    this.reset(['stats'])
  }
}
