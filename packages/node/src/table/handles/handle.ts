import { NEVER } from '@covey/crdt'
import type {
  Counts,
  Duration,
  EntryInspection,
  Key,
  Query,
  Reads,
  Removals,
  TableInspection,
  TableStats,
  WatchEvent,
} from '../../base/api/types.ts'
import { splitKey } from '../../base/codec/spaces.ts'
import { callable } from '../../base/options/checks.ts'
import { parseDuration } from '../../base/options/duration.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import { COUNT, INSPECT, wholeTtl } from '../../data/operations/reads.ts'
import { CLEAR } from '../../data/operations/sweeping.ts'
import { EXPIRE } from '../../data/operations/writes.ts'
import { ON_KEY, ON_TABLE, publishMethods, reads } from '../actions/diagnostics.ts'
import { iterate } from '../actions/iteration.ts'
import { decode, lifetimeOf } from '../actions/reading.ts'
import { checkTime } from '../options/arguments.ts'
import { parseSizeOptions, parseWatchOptions } from '../options/operation-options.ts'
import type { Access } from '../state/access.ts'
import { Watcher } from '../watch/watcher.ts'

const MAX_EXPIRED_SHOWN = 1_000
const COUNTS = ['hits', 'misses', 'writes', 'loads', 'bypasses', 'evictions', 'entries', 'bytes'] as const

export const READ_METHODS = [
  'ready',
  'get',
  'has',
  'ttl',
  'size',
  'isEmpty',
  'keys',
  'values',
  'entries',
  'stats',
  'inspect',
  'watch',
]

/** What tables and bags have in common: checks arguments, and converts keys and values on their way. */
export abstract class Handle<Value> implements Reads<Value>, Omit<Removals, 'delete'> {
  readonly name: string
  readonly #access: Access

  static {
    publishMethods(Handle.prototype, (handle) => handle.#access, {
      has: reads((found: boolean) => found),
      ttl: reads((leftMs) => leftMs !== undefined),
      expire: ON_KEY,
      expireAt: ON_KEY,
      persist: ON_KEY,
      clear: ON_TABLE,
      size: ON_TABLE,
      isEmpty: ON_TABLE,
    })
  }

  constructor(access: Access) {
    this.name = access.table.state.name
    this.#access = access
  }

  async ready(): Promise<void> {
    await this.#access.ready()
  }

  async has(key: Key): Promise<boolean> {
    return (await lifetimeOf(this.#access, this.#access.key(key))) !== undefined
  }

  async ttl(key: Key): Promise<number | null | undefined> {
    const leftMs = await lifetimeOf(this.#access, this.#access.key(key))
    return leftMs === undefined ? undefined : wholeTtl(leftMs)
  }

  async expire(key: Key, duration: Duration): Promise<boolean> {
    return this.#expire(key, this.#access.jittered(parseDuration(duration, 'duration')))
  }

  async expireAt(key: Key, time: Date | number): Promise<boolean> {
    return this.#expire(key, checkTime(time, 'time') - this.#access.table.context.runtime.wallNow())
  }

  async persist(key: Key): Promise<boolean> {
    return this.#expire(key, NEVER)
  }

  async clear(): Promise<number> {
    return clear(this.#access)
  }

  async size(options?: { expired?: boolean | undefined }): Promise<number> {
    return this.#access.total(COUNT, parseSizeOptions(options).expired, 1 / 32)
  }

  async isEmpty(): Promise<boolean> {
    return (await this.#access.total(COUNT, false, 1 / 32)) === 0
  }

  async *keys(query?: Query): AsyncIterableIterator<string> {
    for await (const [key] of iterate(this.#access, query, false)) yield splitKey(key).key
  }

  async *values(query?: Query): AsyncIterableIterator<Value> {
    for await (const [, { value }] of iterate(this.#access, query, true))
      yield decode(this.#access, value) as Value
  }

  async *entries(query?: Query): AsyncIterableIterator<[string, Value]> {
    for await (const [key, { value }] of iterate(this.#access, query, true)) {
      yield [splitKey(key).key, decode(this.#access, value) as Value]
    }
  }

  async stats(): Promise<TableStats> {
    const { table } = this.#access
    await this.#access.ready()
    await table.proxy?.report(table)
    const answers: [string, Counts][] =
      this.#access.definition.replicas === 'local'
        ? [[table.context.self.name, table.counts]]
        : await table.procedures.callEveryone('stats', [this.name])
    // Compat 0.1: its members count no bypasses.
    const members = answers.map(
      ([name, counts]) => [name, { ...counts, bypasses: counts.bypasses ?? 0 }] as const,
    )
    const sums = COUNTS.map((name) => [name, members.reduce((sum, [, counts]) => sum + counts[name], 0)])
    return { ...(Object.fromEntries(sums) as Counts), members: Object.fromEntries(members) }
  }

  inspect(): Promise<TableInspection>
  inspect(key: Key): Promise<EntryInspection | undefined>
  async inspect(key?: Key): Promise<TableInspection | EntryInspection | undefined> {
    return key === undefined ? this.#inspectTable() : this.#inspectEntry(this.#access.key(key))
  }

  watch(
    listener: (event: WatchEvent<Value>) => unknown,
    options?: { prefix?: string | undefined },
  ): () => void {
    callable(listener, 'the listener')
    const { prefix } = parseWatchOptions(options)
    if (this.#access.table.state.closing) throw closedError()
    this.#access.table.state.wake?.()
    const hear = listener as (event: WatchEvent) => unknown
    const {
      table,
      space,
      options: { schema },
      form: { unpack },
    } = this.#access
    const watcher = new Watcher(table, { space, prefix }, { schema, unpack }, hear)
    return () => watcher.stop()
  }

  #expire(key: Key, lifetimeMs: number): Promise<boolean> {
    return this.#access.edit(EXPIRE, this.#access.key(key), () => lifetimeMs)
  }

  async #inspectEntry(key: string): Promise<EntryInspection | undefined> {
    const found = await this.#access.run(INSPECT, key, undefined)
    const { view, self } = this.#access.table.context
    const id = this.#access.definition?.replicas === 'local' ? undefined : view.tableIds.get(this.name)
    const holders = id === undefined ? [self] : view.route(id, this.#access.place(key)).holders
    return found && { ...found, holders: holders.map(({ name }) => name) }
  }

  async #inspectTable(): Promise<TableInspection> {
    return this.#access.enter(0, ({ holding, clock }) => {
      const { entries = 0, tombstones = 0, bytes = 0 } = holding?.usage ?? {}
      const expired = holding?.store.expiredKeys(clock.nowMs(), MAX_EXPIRED_SHOWN) ?? []
      const sweptAtMs = holding?.sweptAtMs
      const toWallMs = this.#access.table.context.runtime.wallNow() - clock.nowMs()
      return {
        expired: expired.map((key) => splitKey(key).key),
        lastSweep: sweptAtMs === undefined ? null : Math.round(sweptAtMs + toWallMs),
        memory: { entries, tombstones, bytes },
      }
    })
  }
}

export function clear(access: Access): Promise<number> {
  access.table.pendingLoads.outdateAll()
  return access.change(
    () => access.total(CLEAR, undefined, 1 / 4),
    () => ({ type: 'clear', key: access.space }),
  )
}

/** A view with only the named methods of a handle. */
export function readonlyView<View>(
  handle: object & { name: string; partition(id: Key): { readonly(): View } },
  methods: readonly string[],
): View {
  const bound = methods.map((name) => [name, Reflect.get(handle, name).bind(handle)])
  const view = {
    name: handle.name,
    ...Object.fromEntries(bound),
    partition: (id: Key) => handle.partition(id).readonly(),
    readonly: () => view,
  }
  return Object.freeze(view)
}
