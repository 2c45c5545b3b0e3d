import { CoveyError } from '../../base/api/errors.ts'
import type { Bag, Table, TableInfo } from '../../base/api/types.ts'
import { INTERNAL } from '../../base/codec/internal-names.ts'
import { key } from '../../base/codec/key.ts'
import { invalidOption } from '../../base/options/parser.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { forEachPaced } from '../../base/runtime/paced.ts'
import { oncePerTurn } from '../../base/runtime/runtime.ts'
import { CLEAR } from '../../data/operations/sweeping.ts'
import type { DataContext } from '../../data/replicas/context.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { InternalProcedures } from '../../replication/rpc/procedures.ts'
import { withHooks } from '../actions/hooks.ts'
import { decode } from '../actions/reading.ts'
import { Warmers } from '../actions/warmers.ts'
import {
  checkTableName,
  parseBagOptions,
  parseTableOptions,
  type TableSettings,
} from '../options/table-options.ts'
import { Access } from '../state/access.ts'
import { DormantTables } from '../state/dormant-tables.ts'
import type { Host } from '../state/host.ts'
import type { ClientProxy } from '../state/open-table.ts'
import { OpenTable } from '../state/open-table.ts'
import type { TableProcedures } from '../state/procedures.ts'
import { TableState } from '../state/table-state.ts'
import { BagHandle } from './bag-handle.ts'
import { clear } from './handle.ts'
import { TableHandle } from './table-handle.ts'

type Context = Pick<
  DataContext,
  | 'self'
  | 'settings'
  | 'limits'
  | 'runtime'
  | 'conditions'
  | 'reporter'
  | 'clock'
  | 'view'
  | 'memory'
  | 'budget'
  | 'observeKey'
  | 'requestReview'
  | 'nextSerial'
>

/** How long closing waits for loaders, which may never end. */
const LOAD_GRACE_MS = 1_000
/** Requests for definitions are repeated at about this rate at most, so that they do not hold up their own answer. */
const ASKS_PER_TICK = 200
/** A drop clears every partition twice, so more at once would time out behind each other. */
const DROPS_AT_ONCE = 32
const MARKERS = { shared: `${INTERNAL}warmers`, local: `${INTERNAL}local warmers` }

/** The tables that this process has opened, or been asked about. */
export class Tables {
  readonly #context: Context
  readonly #host: Host
  readonly #proxy: ClientProxy | undefined
  readonly #procedures: InternalProcedures<TableProcedures>
  readonly #open = new Map<string, OpenTable>()
  readonly #dormant = new DormantTables()
  readonly #tickSoon: () => void
  readonly #askEveryMs = () => TICK_MS * Math.max(1, this.#undefinedCount / ASKS_PER_TICK)
  /** As of the last tick. */
  #undefinedCount = 0
  #dropsAsked = 0
  #dropsEnded = 0
  #closing = false
  #loadsEndAtMs = Number.POSITIVE_INFINITY

  constructor(
    context: Context,
    host: Host,
    procedures: InternalProcedures<TableProcedures>,
    proxy?: ClientProxy,
  ) {
    this.#context = context
    this.#host = host
    this.#proxy = proxy
    this.#procedures = procedures
    this.#tickSoon = oncePerTurn(context.runtime, () => this.tick(context.runtime.now()))
    procedures.offer({
      stats: (name) => this.named(name).counts,
      reset: (name, what) => this.named(name).reset(what),
      watch: (name, poll) => this.named(name).feed.poll(poll),
      unwatch: (name, id) => this.named(name).feed.unsubscribe(id),
      follow: (epoch) =>
        context.conditions.until(
          () => context.view.layout.epoch >= epoch,
          context.runtime.now() + context.settings.timeoutMs,
        ),
      clear: (name) => this.#clearLocal(name),
    })
  }

  get all(): Iterable<OpenTable> {
    return this.#open.values()
  }

  get ready(): boolean {
    return this.#every(({ state, warmers }) => state.defined && !warmers?.required)
  }

  get idle(): boolean {
    const patient = this.#context.runtime.now() < this.#loadsEndAtMs
    return this.#every(({ state, pendingLoads }) => state.idle && !(patient && pendingLoads.size > 0))
  }

  get holdsMovingLock(): boolean {
    return !this.#every(({ holds }) => holds.size === 0 || ![...holds].some(({ moving }) => moving))
  }

  /** `make` lets a caller give the handle more methods. */
  table<Handle extends object>(name: string, options: unknown, make: (access: Access) => Handle): Handle {
    const access = this.#access(checkTableName(name), parseTableOptions(options))
    return withHooks(make(access), access.table)
  }

  bag<Value>(name: string, options: unknown): Bag<Value> {
    const access = this.#access(checkTableName(name), parseBagOptions(options))
    return withHooks(new BagHandle<Value>(access), access.table)
  }

  /** Reads without opening, so that looking never defines a table. */
  peek(name: string, key: string): unknown {
    if (!this.#context.view.definitions.has(checkTableName(name))) return undefined
    const access = new Access(this.named(name), {})
    return decode(access, access.peek(access.key(key)))
  }

  /** The usage of this member's copies, by table. */
  usage(): object {
    const usageOf = (name: string) => this.named(name).state.backend?.holding?.usage
    return Object.fromEntries(this.#listed().map(({ name }) => [name, usageOf(name)]))
  }

  /** The entries of every local table, opened here or not. */
  localHoldings(): Holding[] {
    return [...this.#context.view.definitions.values()].flatMap(({ name, replicas }) => {
      if (replicas !== 'local') return []
      const { state } = this.named(name)
      state.review()
      return state.backend?.holding ?? []
    })
  }

  async list(): Promise<TableInfo[]> {
    await this.#allDefined()
    return this.#listed()
  }

  async clearAll(): Promise<number> {
    let count = 0
    for (const table of await this.list()) count += await this.#clear(table)
    return count
  }

  async drop(name: string): Promise<boolean> {
    checkTableName(name)
    const ahead = this.#dropsAsked++
    const { conditions } = this.#context
    try {
      await conditions.until(() => ahead - this.#dropsEnded < DROPS_AT_ONCE, Number.POSITIVE_INFINITY)
      return await this.#drop(name)
    } finally {
      this.#dropsEnded++
      conditions.review()
    }
  }

  async #drop(name: string): Promise<boolean> {
    await this.#allDefined()
    const table = this.#context.view.definitions.get(name)
    if (!table || table.dropped) return false
    await this.#clear(table)
    await this.#forgetWarmers(table)
    const context = this.#context
    const deadlineMs = context.runtime.now() + context.settings.timeoutMs
    const dropped = () => context.view.definitions.get(name)?.dropped !== false
    do {
      if (context.runtime.now() >= deadlineMs)
        throw new CoveyError('TIMEOUT', `${name} was not dropped in time`)
      this.#host.define(name, { dropped: true })
    } while (!(await context.conditions.until(dropped, context.runtime.now() + TICK_MS)))
    // Once this resolves, no member may still list the table.
    await this.#procedures.callEveryone('follow', [context.view.layout.epoch])
    // What was written since the first clear must not turn up in the next table of this name.
    if (table.replicas === 'local') return true
    await this.#clearDropped(name).catch((error) => {
      // A table that has been removed meanwhile has taken its entries with it.
      if (context.view.definitions.has(name)) throw error
    })
    return true
  }

  /** A handle must see the table that another process has made under its name. */
  adopt(): void {
    for (const name of this.#dormant.names()) if (this.#context.view.definitions.has(name)) this.named(name)
  }

  review(): void {
    for (const table of this.#open.values()) table.review()
  }

  tick(nowMs: number): void {
    this.#undefinedCount = 0
    for (const table of this.#open.values()) {
      const { state, warmers, feed } = table
      if (state.tick(nowMs)) this.#tickSoon()
      warmers?.tick(nowMs)
      feed.tick(nowMs)
      if (!state.defined) this.#undefinedCount++
      if (table.abandoned) this.#putToSleep(table)
    }
  }

  refuseNew(): void {
    this.#loadsEndAtMs = this.#context.runtime.now() + LOAD_GRACE_MS
    this.#beginClosing()
    for (const { state } of this.#open.values()) state.closing = true
  }

  stop(): void {
    this.#beginClosing()
    for (const { state, watchers } of this.#open.values()) {
      state.stop()
      for (const watcher of watchers) watcher.stop()
    }
  }

  #beginClosing(): void {
    this.#closing = true
    for (const name of this.#dormant.names()) this.named(name)
  }

  #putToSleep(table: OpenTable): void {
    const { name } = table.state
    this.#open.delete(name)
    this.#dormant.add(table)
    table.state.sleep(() => this.named(name))
  }

  #access(name: string, { wanted, functions, near, handle }: TableSettings): Access {
    if (wanted.replicas === 'local' && this.#host.isClient)
      throw invalidOption('replicas', 'a number or "all" in a client, which holds no data', 'local')
    const table = this.named(name)
    const access = new Access(table, wanted, '', false, handle)
    if (this.#closing) {
      // Without its functions, the handle would blame its options instead of failing with CLOSED.
      table.functions = { ...functions, ...table.functions }
      return access
    }
    table.noteDrop()
    const anew = table.state.defined && this.#context.view.definitions.get(name)?.dropped !== false
    if (!table.state.define(wanted)) return access
    table.functions = anew ? functions : { ...table.functions, ...functions }
    if (near) table.state.keepNear(near.maxEntries)
    if (functions.warmers) {
      table.warmers ??= new Warmers(table, (local) => this.#markers(local))
      table.warmers.configure(functions.warmers, wanted, handle)
    }
    return access
  }

  #markers(local: boolean): Table {
    const wanted = { kind: 'table', replicas: local ? 'local' : 'all', heal: 'merge' } as const
    return new TableHandle(this.#access(local ? MARKERS.local : MARKERS.shared, { wanted, functions: {} }))
  }

  async #forgetWarmers({ name, replicas }: TableInfo): Promise<void> {
    const local = replicas === 'local'
    if (!this.#context.view.definitions.has(local ? MARKERS.local : MARKERS.shared)) return
    const markers = this.#markers(local)
    for await (const marker of markers.keys({ prefix: key(name) })) await markers.delete(marker)
  }

  async #clear({ name, replicas }: TableInfo): Promise<number> {
    if (replicas !== 'local') return clear(new Access(this.named(name), {}, '', true))
    const counts = await this.#procedures.callEveryone('clear', [name])
    return counts.reduce((sum, [, count]) => sum + count, 0)
  }

  /** Bypasses the table's handles, which would create the dropped table again. */
  #clearDropped(name: string): Promise<void> {
    const { conditions, settings } = this.#context
    return forEachPaced(conditions, [...Array(settings.partitions).keys()], async (partition) =>
      this.#host.requester.run(CLEAR, name, partition, '', undefined),
    )
  }

  #clearLocal(name: string): Promise<number> | number {
    const table = this.named(name)
    return table.state.backend && !table.state.closing ? clear(new Access(table, {}, '', true)) : 0
  }

  #allDefined(): Promise<boolean> {
    const { conditions, runtime, settings } = this.#context
    const deadlineMs = runtime.now() + settings.timeoutMs
    return conditions.until(() => this.#every(({ state }) => state.defined), deadlineMs)
  }

  #listed(): TableInfo[] {
    const definitions = [...this.#context.view.definitions.values()]
    return definitions.flatMap(({ dropped, lends, ...info }) =>
      dropped || info.name.startsWith(INTERNAL) ? [] : [info],
    )
  }

  /** Finds or makes this process's state for a table, without defining the table in the cluster. */
  named(name: string): OpenTable {
    let table = this.#open.get(name)
    if (!table) {
      table =
        this.#dormant.take(name) ??
        new OpenTable(
          this.#context,
          this.#proxy,
          this.#procedures,
          new TableState(this.#context, this.#host, name, this.#askEveryMs),
        )
      this.#open.set(name, table)
      table.state.closing = this.#closing
      table.state.resume()
      table.state.review()
    }
    return table
  }

  #every(holds: (table: OpenTable) => boolean): boolean {
    return [...this.#open.values()].every(holds)
  }
}
