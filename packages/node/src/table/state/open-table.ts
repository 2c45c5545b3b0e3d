import { CoveyError } from '../../base/api/errors.ts'
import type { Counts } from '../../base/api/types.ts'
import type { InternalProcedures } from '../../replication/rpc/procedures.ts'
import type { Context } from '../../wiring/context.ts'
import type { Flight } from '../actions/loading.ts'
import type { Hold } from '../actions/transaction.ts'
import type { Warmers } from '../actions/warmers.ts'
import type { TableFunctions } from '../options/table-options.ts'
import { Feed, type Happening } from '../watch/feed.ts'
import type { Watcher } from '../watch/watcher.ts'
import type { Host } from './host.ts'
import type { TableProcedures } from './procedures.ts'
import type { TableState } from './table-state.ts'

const MAY_HAVE_APPLIED: readonly string[] = ['TIMEOUT', 'OUTCOME_UNKNOWN', 'UNAVAILABLE']

export type KeepAlive = <Result>(work: Promise<Result>) => Promise<Result>

/** All that the handles of one table share in this process. */
export class OpenTable {
  readonly context: Context
  readonly host: Host
  readonly procedures: InternalProcedures<TableProcedures>
  readonly state: TableState
  readonly feed: Feed
  readonly watchers = new Set<Watcher>()
  /** Loads, by stored key. */
  readonly flights = new Map<string, Flight>()
  /** The locks of transactions. */
  readonly holds = new Set<Hold>()
  functions: TableFunctions = {}
  warmers: Warmers | undefined
  /** Wraps what may end only by a timeout, for a cache whose timers do not keep the process alive. */
  keepAlive: KeepAlive = (work) => work
  hits = 0
  misses = 0
  writes = 0
  loads = 0
  #evictionsAtReset = 0
  #existed = false

  constructor(
    context: Context,
    host: Host,
    procedures: InternalProcedures<TableProcedures>,
    state: TableState,
  ) {
    this.context = context
    this.host = host
    this.procedures = procedures
    this.state = state
    this.feed = new Feed(context)
  }

  get counts(): Counts {
    const { entries = 0, bytes = 0, evictions = 0 } = this.state.backend?.holding?.usage ?? {}
    const { hits, misses, writes, loads } = this
    // A fresh-table restart starts the holding's count again.
    if (evictions < this.#evictionsAtReset) this.#evictionsAtReset = 0
    return { hits, misses, writes, loads, evictions: evictions - this.#evictionsAtReset, entries, bytes }
  }

  /** Gives a promise if a client must first tell a member. */
  publish(happening: Happening, startedAtMs: number, endedAtMs?: number): Promise<void> | undefined {
    if (this.host.relay) return this.host.relay.publish(this, happening)
    this.feed.publish(happening, startedAtMs, endedAtMs)
    return undefined
  }

  /** Watchers must hear that they may have missed a change. */
  noteFailure(error: unknown, startedAtMs: number): void {
    if (error instanceof CoveyError && MAY_HAVE_APPLIED.includes(error.code))
      this.publish({ type: 'gap' }, startedAtMs)
  }

  reset(what: readonly string[]): void {
    if (what.includes('stats')) {
      this.hits = this.misses = this.writes = this.loads = 0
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

  /** A warmer that went on after its table was dropped would create it again. */
  noteDrop(): void {
    const existed = this.#existed
    this.#existed = this.context.view.definitions.get(this.state.name)?.dropped === false
    if (!existed || this.#existed) return
    this.warmers?.configure([], {})
    this.functions = { ...this.functions, warmers: [] }
    this.reset(['stats'])
  }
}
