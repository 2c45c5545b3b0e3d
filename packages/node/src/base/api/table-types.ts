import type { CoveyError } from './errors.ts'
import type { Skipped, WithOptions } from './results.ts'
import type {
  Awaitable,
  Duration,
  EntryOptions,
  FetchOptions,
  IncrOptions,
  Key,
  MemoizeOptions,
  Query,
  ReadOptions,
  SetOptions,
  Where,
} from './table-options.ts'
import type { Checkable, HasEveryField, NotATableOfObjects } from './type-checks.ts'

export type { Skipped, WithOptions }

type Count<Value> = Value extends bigint ? bigint : number

/** What a loader may give for a key. */
export type Loaded<Value, Unstored = never> = Value | WithOptions<Value> | Skipped<Unstored>

/** What the loader of `fetchMany` gives: a Map or pairs. A key that it leaves out has no value. */
export type LoadedPairs<Value, Unstored = never> = Iterable<
  readonly [Key, Loaded<Value | undefined, Unstored>]
>

export interface ExportedEntry<Value = unknown> {
  key: string
  value: Value
  /** Milliseconds since 1970, or `null` for never. */
  expiresAt: number | null
  tags: string[]
  /** Only for an entry written through `partition(id)`. */
  partition?: string
}

export interface ImportedEntry<Value = unknown> {
  key: string
  value: Value
  /** Left out, the table's `ttl` applies. */
  expiresAt?: number | Date | null | undefined
  tags?: readonly string[] | undefined
  partition?: string | null | undefined
  /** Left out, the handle's `version` applies. */
  version?: number | string | undefined
}

/** Operations count on the member that made them, and entries on each member that holds a copy. */
export interface Counts {
  hits: number
  misses: number
  writes: number
  loads: number
  /** Keys that were read or loaded without the cache, through `failOpen`. */
  bypasses: number
  evictions: number
  entries: number
  bytes: number
}

export interface TableStats extends Counts {
  /** The members that answered, whose counts these are the sums of. */
  members: Record<string, Counts>
}

export interface EntryInspection {
  /** A later version has a higher `stamp`, which is microseconds on the cluster's clock. */
  version: { stamp: number; writer: number }
  /** Owner first. */
  holders: string[]
  ttl: number | null
  tags: string[]
  bytes: number
}

/** About this member's copies. */
export interface TableInspection {
  /** Up to 1,000 keys that have expired and are not freed yet. */
  expired: string[]
  /** Milliseconds since 1970. */
  lastSweep: number | null
  memory: { entries: number; tombstones: number; bytes: number }
}

export type WatchEvent<Value = unknown> =
  /** `value` is left out above 1 MiB. */
  | { type: 'set'; key: string; value?: Value; partition?: string; member: string }
  /** `expire` is a change of lifetime, not its end. */
  | { type: 'delete' | 'expire'; key: string; partition?: string; member: string }
  | { type: 'clear'; partition?: string; member: string }
  | { type: 'invalidate'; tags: string[]; member: string }
  /** Changes made on `member` may have been missed. */
  | { type: 'gap'; member: string }

/** The reading methods of tables and bags. In a bag, `Value` is the array of a key's values. A `where` applies to `Stored`. */
export interface Reads<Value, Stored = Value> extends Checkable {
  readonly name: string
  /** Resolves once the cluster knows this definition. Operations wait for it by themselves. */
  ready(): Promise<void>
  has(key: Key): Promise<boolean>
  /** Milliseconds left; `null` if the entry never expires; `undefined` if it is missing. */
  ttl(key: Key): Promise<number | null | undefined>
  /** Counts each key once. `expired` also counts expired entries that are not yet freed. */
  size(options?: { expired?: boolean | undefined }): Promise<number>
  isEmpty(): Promise<boolean>
  keys<Condition extends Where = Where>(
    this: HasEveryField<Stored, Condition>,
    query?: Query<Condition>,
  ): AsyncIterableIterator<string>
  values<Condition extends Where = Where>(
    this: HasEveryField<Stored, Condition>,
    query?: Query<Condition>,
  ): AsyncIterableIterator<Value>
  entries<Condition extends Where = Where>(
    this: HasEveryField<Stored, Condition>,
    query?: Query<Condition>,
  ): AsyncIterableIterator<[string, Value]>
  stats(): Promise<TableStats>
  inspect(): Promise<TableInspection>
  inspect(key: Key): Promise<EntryInspection | undefined>
  /** Hears changes made on any member, at most once. The result stops it. */
  watch(
    listener: (event: WatchEvent<Value>) => unknown,
    options?: { prefix?: string | undefined },
  ): () => void
}

/** The writing methods that tables and bags share. Those with a key resolve to whether it existed. */
export interface Removals {
  delete(key: Key): Promise<boolean>
  /** Zero or less deletes the key. */
  expire(key: Key, duration: Duration): Promise<boolean>
  /** A time in the past deletes the key. */
  expireAt(key: Key, time: Date | number): Promise<boolean>
  persist(key: Key): Promise<boolean>
  /** Empties the table on every node, and resolves to the number of entries removed. */
  clear(): Promise<number>
}

export interface ReadonlyTable<Value = unknown, Stored = Value> extends Reads<Value, Stored> {
  // The second form of each keeps `keys.map(table.get)` well typed, whose second argument is an index.
  /** A miss is `undefined`. */
  get(key: Key, options?: ReadOptions): Promise<Value | undefined>
  get(key: Key): Promise<Value | undefined>
  /** Answers in the order of `keys`. */
  getMany(keys: Iterable<Key>, options?: ReadOptions): Promise<(Value | undefined)[]>
  getMany(keys: Iterable<Key>): Promise<(Value | undefined)[]>
  /** This node's own copy, if it holds an up-to-date one. It does not count as a use. */
  peek(key: Key): Value | undefined
  export(): AsyncIterableIterator<ExportedEntry<Value>>
  /** Writes a snapshot file, and resolves to the number of entries in it. */
  save(path: string): Promise<number>
  partition(id: Key): ReadonlyTable<Value, Stored>
  readonly(): ReadonlyTable<Value, Stored>
}

export interface Transaction<Value = unknown> extends Checkable {
  get(key: Key): Promise<Value | undefined>
  has(key: Key): Promise<boolean>
  set(key: Key, value: Value, options?: EntryOptions): Promise<void>
  update(key: Key, value: Value): Promise<boolean>
  delete(key: Key): Promise<boolean>
  incr(
    this: NotATableOfObjects<Value>,
    key: Key,
    by?: number | bigint,
    options?: IncrOptions,
  ): Promise<Count<Value>>
  decr(
    this: NotATableOfObjects<Value>,
    key: Key,
    by?: number | bigint,
    options?: IncrOptions,
  ): Promise<Count<Value>>
}

export interface Table<Value = unknown, Stored = Value> extends ReadonlyTable<Value, Stored>, Removals {
  /** Replaces value, expiry and tags. */
  set(key: Key, value: Value, options?: SetOptions): Promise<void>
  /** One bad pair refuses the whole batch. */
  setMany(pairs: Iterable<readonly [Key, Value]>, options?: SetOptions): Promise<void>
  /** Takes key and partition from the record, with `keyOf` and `partitionOf`. */
  put(record: Value, options?: SetOptions): Promise<void>
  /** Only if the key is absent. */
  add(key: Key, value: Value, options?: SetOptions): Promise<boolean>
  /** Only if the key is present. Keeps expiry and tags. */
  update(key: Key, value: Value): Promise<boolean>
  /** Resolves to how many of the keys existed. */
  deleteMany(keys: Iterable<Key>): Promise<number>
  /** Deletes the key, and gives its value to exactly one caller. */
  take(key: Key): Promise<Value | undefined>
  // The last forms have no `this`, or `bind` would drop the others.
  /** Adds atomically. The result is a BigInt when the value is one, or outgrows a safe integer. */
  incr(this: NotATableOfObjects<Value>, key: Key, by?: number, options?: IncrOptions): Promise<Count<Value>>
  incr(key: Key, by: bigint, options?: IncrOptions): Promise<bigint>
  decr(this: NotATableOfObjects<Value>, key: Key, by?: number, options?: IncrOptions): Promise<Count<Value>>
  decr(key: Key, by: bigint, options?: IncrOptions): Promise<bigint>
  /** Atomic, and keeps expiry. `change` runs again if a plain write or a failover comes between. */
  getAndUpdate<Result = never>(
    key: Key,
    change: (value: Value | undefined) => Awaitable<Value | Skipped<Result>>,
  ): Promise<Value | Result>
  /** On a miss, one loader runs in the whole cluster. `undefined` is returned and not stored. */
  fetch<Result extends Value | undefined = Value, Unstored = never>(
    key: string,
    loader: (key: string) => Awaitable<Loaded<Result, Unstored>>,
    options?: FetchOptions,
  ): Promise<Value | Result | Unstored>
  /** The loader gets an integer key as it was given. */
  fetch<Result extends Value | undefined = Value, Unstored = never, Given extends Key = number>(
    key: Given,
    loader: (key: Given) => Awaitable<Loaded<Result, Unstored>>,
    options?: FetchOptions,
  ): Promise<Value | Result | Unstored>
  // The first form again, since `call` and `Parameters` see only the last.
  fetch<Result extends Value | undefined = Value, Unstored = never>(
    key: string,
    loader: (key: string) => Awaitable<Loaded<Result, Unstored>>,
    options?: FetchOptions,
  ): Promise<Value | Result | Unstored>
  /** `fetch` for many keys, with one call of the loader for those that are missing. Answers in the order of `keys`. */
  fetchMany<Given extends Key = string, Unstored = never>(
    keys: Iterable<Given>,
    loader: (missing: Given[]) => Awaitable<LoadedPairs<Value, Unstored>>,
    options?: FetchOptions,
  ): Promise<(Value | Unstored | undefined)[]>
  /** Returns a function that is `fetch`, keyed by `name` and its arguments. It passes `this` on. */
  memoize<Args extends unknown[], Result extends Value | undefined = never, Unstored = never, This = unknown>(
    name: string,
    compute: (this: This, ...args: Args) => Awaitable<Loaded<Result, Unstored>>,
    options?: MemoizeOptions<Args, This>,
  ): (this: This, ...args: Args) => Promise<Result | Unstored>
  /** Restarts the entry's lifetime. */
  refresh(key: Key): Promise<boolean>
  /** Marks the entry as written now, and keeps its expiry. */
  touch(key: Key): Promise<boolean>
  /** Resolves to the number of entries removed. */
  invalidateTags(tags: readonly Key[]): Promise<number>
  reset(options?: { only?: Resettable | readonly Resettable[] | undefined }): Promise<void>
  /** Resolves to the number of entries written. Those that have expired are left out. */
  import(entries: Iterable<ImportedEntry<Value>> | AsyncIterable<ImportedEntry<Value>>): Promise<number>
  /** Adds a snapshot file's entries, and resolves to their number. A damaged file changes nothing. */
  restore(path: string): Promise<number>
  /** If there are more than `size` entries, drops the least recently written, and `reclaim × size` more. */
  prune(size: number, options?: { reclaim?: number | undefined }): Promise<number>
  /** Frees expired entries now, and resolves to their number. */
  purge(): Promise<number>
  /** Locks the keys in the whole cluster. The writes of `run` apply only if it returns. */
  transaction<Result>(
    keys: Iterable<Key>,
    run: (tx: Transaction<Value>) => Awaitable<Result>,
  ): Promise<Result>
  /** Runs `run` with this table, and no isolation. */
  batch<Result>(run: (table: Table<Value, Stored>) => Awaitable<Result>): Promise<Result>
  invoke<Result = unknown>(command: string, key: Key): Promise<Result>
  /** Runs warmers now, and resolves to their names: at once, or with `wait`, those that succeeded. */
  warm(options?: {
    only?: string | readonly string[] | undefined
    wait?: boolean | undefined
  }): Promise<string[]>
  /** Keys of their own, kept together on the same members. */
  partition(id: Key): Table<Value, Stored>
}

export type Resettable = 'entries' | 'hooks' | 'stats'

export interface ReadonlyBag<Value = unknown> extends Reads<Value[], Value> {
  /** In the order in which they were added. A miss is an empty array. */
  get(key: Key): Promise<Value[]>
  partition(id: Key): ReadonlyBag<Value>
  readonly(): ReadonlyBag<Value>
}

export interface Bag<Value = unknown> extends ReadonlyBag<Value>, Removals {
  /** Resolves to whether the bag grew. A `ttl` replaces the key's lifetime. */
  add(key: Key, value: Value, options?: Pick<EntryOptions, 'ttl'>): Promise<boolean>
  /** Removes every equal value, and resolves to whether there was one. */
  remove(key: Key, value: Value): Promise<boolean>
  partition(id: Key): Bag<Value>
}

/** A table in this process alone. */
export interface Cache<Value = unknown, Stored = Value> extends Table<Value, Stored> {
  on(event: 'warning', listener: (error: CoveyError) => void): this
  close(): Promise<void>
  [Symbol.asyncDispose](): Promise<void>
}
