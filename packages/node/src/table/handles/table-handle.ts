import { roughBytes, type Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { Skipped, WithOptions } from '../../base/api/results.ts'
import type * as Api from '../../base/api/types.ts'
import { EVERY_SCHEMA, NO_SCHEMA } from '../../base/codec/schema.ts'
import { callable, integer, text } from '../../base/options/checks.ts'
import { invalidOption } from '../../base/options/parser.ts'
import { parseTags } from '../../base/options/tags.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import type { Eventually } from '../../base/runtime/sink.ts'
import { PURGE } from '../../data/operations/sweeping.ts'
import { ADD, INCREMENT, REFRESH, TAKE, TOUCH, UPDATE } from '../../data/operations/writes.ts'
import type { Amount } from '../../data/values/amounts.ts'
import { restoreSnapshot, saveSnapshot } from '../../persistence/snapshot/snapshot.ts'
import { abortable } from '../actions/abortable.ts'
import {
  type FetchTrace,
  isFetchHeard,
  isHeard,
  ON_KEY,
  ON_TABLE,
  publishMethods,
  reads,
  traceFetch,
  traceOperation,
} from '../actions/diagnostics.ts'
import type { Count } from '../actions/draft.ts'
import { beginCall, fetch } from '../actions/fetching.ts'
import { fetchMany } from '../actions/fetching-many.ts'
import { withHooks } from '../actions/hooks.ts'
import { exportEntries, importEntries } from '../actions/import-export.ts'
import { invalidateTags } from '../actions/invalidating.ts'
import type { BatchLoader } from '../actions/load-batch.ts'
import { memoize } from '../actions/memoizing.ts'
import { prune } from '../actions/pruning.ts'
import { decode, found, getManyOrMiss, getOrMiss } from '../actions/reading.ts'
import { transact } from '../actions/transaction.ts'
import { update } from '../actions/updating.ts'
import { checkAmount, listOf, pairOf } from '../options/arguments.ts'
import * as parse from '../options/operation-options.ts'
import type { Access } from '../state/access.ts'
import { clear, Handle, READ_METHODS, readonlyView } from './handle.ts'

const READS_VALUE = reads((value: unknown) => value !== undefined)

/** The public face of a table. */
export class TableHandle<Value> extends Handle<Value> implements Api.Table<Value> {
  readonly #access: Access
  readonly #found = (stored: Stored | undefined) => found(this.#access, stored) as Value | undefined

  static {
    publishMethods(TableHandle.prototype, (handle) => handle.#access, {
      getMany: {
        tally: (values: unknown[]) => {
          const misses = values.filter((value) => value === undefined).length
          return [values.length - misses, misses]
        },
      },
      take: READS_VALUE,
      add: ON_KEY,
      update: ON_KEY,
      delete: ON_KEY,
      incr: ON_KEY,
      decr: ON_KEY,
      getAndUpdate: ON_KEY,
      refresh: ON_KEY,
      touch: ON_KEY,
      invoke: { keyAt: 1 },
      put: ON_TABLE,
      setMany: ON_TABLE,
      deleteMany: ON_TABLE,
      transaction: ON_TABLE,
      invalidateTags: ON_TABLE,
      reset: ON_TABLE,
      import: ON_TABLE,
      save: ON_TABLE,
      restore: ON_TABLE,
      prune: ON_TABLE,
      purge: ON_TABLE,
    })
  }

  constructor(access: Access) {
    super(access)
    this.#access = access
  }

  get(key: Api.Key, options?: Api.ReadOptions): Promise<Value | undefined> {
    return isHeard() ? this.#tracedGet(key, options) : this.#untracedGet(key, options)
  }

  async getMany(keys: Iterable<Api.Key>, options?: Api.ReadOptions): Promise<(Value | undefined)[]> {
    const [access, stored] = [this.#access, this.#keys(keys)]
    return abortable(parse.signalOf(options), () =>
      access.options.failOpenMs === undefined
        ? access.many(stored, (key) => access.read(key, this.#found, true))
        : (getManyOrMiss(access, stored) as Promise<Value[]>),
    )
  }

  peek(key: Api.Key): Value | undefined {
    return decode(this.#access, this.#access.peek(this.#access.key(key))) as Value | undefined
  }

  set(key: Api.Key, value: Value, options?: Api.SetOptions): Promise<void> {
    return isHeard() ? this.#tracedSet(key, value, options) : this.#untracedSet(key, value, options)
  }

  async setMany(pairs: Iterable<readonly [Api.Key, Value]>, options?: Api.SetOptions): Promise<void> {
    const access = this.#access
    const parsed = parse.parseSetOptions(options)
    await access.many(
      listOf(pairs, 'pairs', (pair, index) => pairOf(pair, index, access.form.pack)),
      ([key, value]) => access.put(access.space + key, value, parsed, true),
      ([, value]) => roughBytes(value),
    )
  }

  async put(record: Value, options?: Api.SetOptions): Promise<void> {
    const { keyOf, partitionOf } = this.#access.table.functions
    if (!keyOf)
      throw new CoveyError('INVALID_OPTION', `put needs the keyOf option, and ${this.name} has none here`)
    const access = partitionOf ? this.#access.within(partitionOf(record)) : this.#access
    await access.put(
      access.key(keyOf(record)),
      this.#access.form.pack(record),
      parse.parseSetOptions(options),
    )
  }

  async add(key: Api.Key, value: Value, options?: Api.SetOptions): Promise<boolean> {
    const access = this.#access
    const [stored, content, parsed] = [
      access.key(key),
      this.#access.form.pack(value),
      parse.parseSetOptions(options),
    ]
    return access.edit(ADD, stored, () => access.payload(content, parsed), roughBytes(content))
  }

  async update(key: Api.Key, value: Value): Promise<boolean> {
    const access = this.#access
    const [stored, content] = [access.key(key), this.#access.form.pack(value)]
    return access.edit(UPDATE, stored, () => access.packed(content), roughBytes(content))
  }

  async delete(key: Api.Key): Promise<boolean> {
    return this.#access.remove(this.#access.key(key))
  }

  async deleteMany(keys: Iterable<Api.Key>): Promise<number> {
    const access = this.#access
    const removed = await access.many([...new Set(this.#keys(keys))], (key) => access.remove(key, true))
    return removed.filter(Boolean).length
  }

  async take(key: Api.Key): Promise<Value | undefined> {
    const access = this.#access
    return found(access, await access.edit(TAKE, access.key(key), () => undefined)) as Value | undefined
  }

  incr(key: Api.Key, by?: number, options?: Api.IncrOptions): Promise<Count<Value>>
  incr(key: Api.Key, by: bigint, options?: Api.IncrOptions): Promise<bigint>
  async incr(key: Api.Key, by: Amount = 1, options?: Api.IncrOptions): Promise<unknown> {
    return this.#increment(key, checkAmount(by, 'by'), options)
  }

  decr(key: Api.Key, by?: number, options?: Api.IncrOptions): Promise<Count<Value>>
  decr(key: Api.Key, by: bigint, options?: Api.IncrOptions): Promise<bigint>
  async decr(key: Api.Key, by: Amount = 1, options?: Api.IncrOptions): Promise<unknown> {
    return this.#increment(key, -checkAmount(by, 'by'), options)
  }

  async getAndUpdate<Result = never>(
    key: Api.Key,
    change: (value: Value | undefined) => Api.Awaitable<Value | Skipped<Result>>,
  ): Promise<Value | Result> {
    callable(change, 'the function')
    return update<Value | Result>(this.#access, this.#access.key(key), async (value) => {
      const result = await change(value as Value | undefined)
      if (result instanceof Skipped) return { result: result.value }
      if (!(result instanceof WithOptions))
        return { result, write: { value: this.#access.form.pack(result) } }
      throw new CoveyError('INVALID_OPTION', 'getAndUpdate keeps expiry and tags: withOptions is for loaders')
    })
  }

  fetch<Result extends Value | undefined = Value, Unstored = never, Given extends Api.Key = string>(
    key: Given,
    loader: (key: Given) => Api.Awaitable<Api.Loaded<Result, Unstored>>,
    options?: Api.FetchOptions,
  ): Promise<Value | Result | Unstored> {
    const fetching = isFetchHeard()
      ? this.#tracedFetch(key, loader, options)
      : this.#fetch(key, loader, options)
    return fetching as Promise<Value>
  }

  fetchMany<Given extends Api.Key = string, Unstored = never>(
    keys: Iterable<Given>,
    loader: (missing: Given[]) => Api.Awaitable<Api.LoadedPairs<Value, Unstored>>,
    options?: Api.FetchOptions,
  ): Promise<(Value | Unstored | undefined)[]> {
    const run = async (trace?: FetchTrace) => {
      callable(loader, 'the loader')
      const [access, settings] = [this.#access, parse.parseFetchOptions(options)]
      const pairs = listOf(keys, 'keys', (key) => [key as Api.Key, access.key(key)] as const)
      const given = loader as BatchLoader
      const load: BatchLoader = trace ? (missing) => trace.load(missing, () => given(missing)) : given
      const start = () => fetchMany(beginCall(access, settings, trace), pairs, load)
      return abortable(settings.signal, start) as Promise<Value[]>
    }
    return isFetchHeard() ? traceFetch(this.#access, 'fetchMany', undefined, run) : run()
  }

  memoize<Args extends unknown[], Result extends Value | undefined = never, Unstored = never, This = unknown>(
    name: string,
    compute: (this: This, ...args: Args) => Api.Awaitable<Api.Loaded<Result, Unstored>>,
    options?: Api.MemoizeOptions<Args, This>,
  ): (this: This, ...args: Args) => Promise<Result | Unstored> {
    const fetchOne = (key: Api.Key, load: () => unknown, settings: object) =>
      this.fetch(key, load as () => Value, settings)
    return memoize(this.#access, fetchOne, name, compute, options) as () => Promise<Result>
  }

  async refresh(key: Api.Key): Promise<boolean> {
    return this.#access.edit(REFRESH, this.#access.key(key), () => undefined)
  }

  async touch(key: Api.Key): Promise<boolean> {
    return this.#access.run(TOUCH, this.#access.key(key), undefined)
  }

  async invalidateTags(tags: readonly Api.Key[]): Promise<number> {
    const checked = parseTags(tags, 'tags')
    if (checked.length === 0) return 0
    const access = this.#access.whole
    return access.change(
      () => invalidateTags(access, checked),
      () => ({ type: 'invalidate', tags: checked }),
    )
  }

  async reset(options?: { only?: Api.Resettable | readonly Api.Resettable[] | undefined }): Promise<void> {
    const { only } = parse.parseResetOptions(options)
    const { table } = this.#access
    await this.#access.ready()
    const local = this.#access.definition.replicas === 'local'
    if (only.includes('entries')) await clear(this.#access)
    if (local || table.proxy) table.reset(only)
    if (!local) await table.procedures.callEveryone('reset', [this.name, only])
  }

  export(): AsyncIterableIterator<Api.ExportedEntry<Value>> {
    return exportEntries(this.#access, this.#access.options.schema === EVERY_SCHEMA)
  }

  async import(
    entries: Iterable<Api.ImportedEntry<Value>> | AsyncIterable<Api.ImportedEntry<Value>>,
  ): Promise<number> {
    return importEntries(this.#access, entries)
  }

  async save(path: string): Promise<number> {
    return saveSnapshot(text(path, 'the path'), exportEntries(this.#access.with({ codec: undefined }), true))
  }

  async restore(path: string): Promise<number> {
    // A snapshot has each value as it was stored, with the version that it was written under.
    const access = this.#access.with({ codec: undefined, schema: NO_SCHEMA })
    return restoreSnapshot(text(path, 'the path'), (entries) => importEntries(access, entries))
  }

  async prune(size: number, options?: { reclaim?: number | undefined }): Promise<number> {
    return prune(this.#access, integer(0)(size, 'size'), parse.parsePruneOptions(options).reclaim)
  }

  async purge(): Promise<number> {
    return this.#access.total(PURGE, undefined, 1)
  }

  async transaction<Result>(
    keys: Iterable<Api.Key>,
    run: (tx: Api.Transaction<Value>) => Api.Awaitable<Result>,
  ): Promise<Result> {
    callable(run, 'the function')
    return this.#access.table.keepAlive(transact(this.#access, this.#keys(keys), run))
  }

  async batch<Result>(run: (table: Api.Table<Value>) => Api.Awaitable<Result>): Promise<Result> {
    callable(run, 'the function')
    return run(this)
  }

  async invoke<Result = unknown>(name: string, key: Api.Key): Promise<Result> {
    const access = this.#access
    const command = access.table.functions.commands?.get(name)
    // A table that is opened while its node closes takes no commands.
    if (access.table.state.closing) throw closedError()
    if (!command) throw invalidOption('the command', `one of those that ${this.name} was given here`, name)
    const stored = access.key(key)
    if ('read' in command) return command.read(await this.#get(stored)) as Result
    return update(access, stored, async (value, hidden) => {
      const outcome = await command.write(value)
      if (!Array.isArray(outcome))
        throw new CoveyError('INVALID_VALUE', `the command ${name} must return [result, newValue]`)
      const next: Stored | undefined =
        outcome[1] === undefined ? undefined : this.#access.form.pack(outcome[1])
      const untouched = next === undefined && value === undefined && !hidden
      return { result: outcome[0] as Result, write: untouched ? undefined : { value: next } }
    })
  }

  async warm(options?: {
    only?: string | readonly string[] | undefined
    wait?: boolean | undefined
  }): Promise<string[]> {
    const { only, wait } = parse.parseWarmOptions(options)
    const { warmers, functions } = this.#access.table
    const names = functions.warmers?.map(({ name }) => name) ?? []
    const stranger = only?.find((name) => !names.includes(name))
    if (stranger !== undefined)
      throw invalidOption('only', `the name of a warmer that ${this.name} was given here`, stranger)
    await this.#access.enter(0, () => undefined)
    const chosen = only ?? names
    const runs = Promise.all(chosen.map((name) => warmers?.runNow(name)))
    const succeeded = wait ? await runs : undefined
    return chosen.filter((_, index) => succeeded?.[index] ?? true)
  }

  partition(id: Api.Key): Api.Table<Value> {
    return withHooks(new TableHandle<Value>(this.#access.within(id)), this.#access.table)
  }

  readonly(): Api.ReadonlyTable<Value> {
    return readonlyView(this, [...READ_METHODS, 'getMany', 'peek', 'export', 'save'])
  }

  // This and `#untracedSet` are not `async`, which would add a promise to the one that they may pass on.
  #untracedGet(key: Api.Key, options: Api.ReadOptions | undefined): Promise<Value | undefined> {
    try {
      const stored = this.#access.key(key)
      const signal = options === undefined ? undefined : parse.signalOf(options)
      return signal ? this.#getUnlessAborted(stored, signal) : Promise.resolve(this.#get(stored))
    } catch (error) {
      return Promise.reject(error)
    }
  }

  #untracedSet(key: Api.Key, value: Value, options: Api.SetOptions | undefined): Promise<void> {
    try {
      return Promise.resolve(
        this.#access.put(
          this.#access.key(key),
          this.#access.form.pack(value),
          parse.parseSetOptions(options),
        ),
      )
    } catch (error) {
      return Promise.reject(error)
    }
  }

  #fetch<Given extends Api.Key>(
    key: Given,
    loader: (key: Given) => unknown,
    options: unknown,
    trace?: FetchTrace,
  ): Promise<unknown> {
    try {
      callable(loader, 'the loader')
      const [access, settings] = [this.#access, parse.parseFetchOptions(options)]
      const stored = access.key(key)
      const load = () => {
        access.table.loads++
        return trace ? trace.load([key], () => loader(key)) : loader(key)
      }
      return abortable(settings.signal, () => fetch(beginCall(access, settings, trace), stored, { load }))
    } catch (error) {
      return Promise.reject(error)
    }
  }

  // The next three are kept out of their callers, which would otherwise allocate a closure's context on every call.
  #tracedGet(key: Api.Key, options: Api.ReadOptions | undefined): Promise<Value | undefined> {
    return traceOperation<Value | undefined>(
      this.#access,
      'get',
      key,
      () => this.#untracedGet(key, options),
      READS_VALUE.tally,
    )
  }

  #tracedSet(key: Api.Key, value: Value, options: Api.SetOptions | undefined): Promise<void> {
    return traceOperation(this.#access, 'set', key, () => this.#untracedSet(key, value, options))
  }

  #tracedFetch<Given extends Api.Key>(
    key: Given,
    loader: (key: Given) => unknown,
    options: unknown,
  ): Promise<unknown> {
    return traceFetch(this.#access, 'fetch', key, (trace) => this.#fetch(key, loader, options, trace))
  }

  #get(stored: string): Eventually<Value | undefined> {
    const access = this.#access
    if (access.options.failOpenMs === undefined) return access.read(stored, this.#found)
    return getOrMiss(access, stored) as Eventually<Value>
  }

  /** Kept out of `get`, which would otherwise allocate this closure's context on every call. */
  #getUnlessAborted(stored: string, signal: AbortSignal): Promise<Value | undefined> {
    return abortable(signal, async () => this.#get(stored))
  }

  #keys(keys: unknown): string[] {
    return listOf(keys, 'keys', (key) => this.#access.key(key))
  }

  async #increment(key: Api.Key, by: Amount, options: Api.IncrOptions | undefined): Promise<Amount> {
    const access = this.#access
    const stored = access.key(key)
    const { initial, ttl } = parse.parseIncrOptions(options)
    checkAmount(initial, 'initial')
    const total = await access.edit(INCREMENT, stored, () => ({ by, initial, ttlMs: access.ttlMs(ttl) }))
    return typeof by === 'bigint' ? BigInt(total) : total
  }
}
