import type { CoveyError } from './errors.ts'
import type { Skipped, WithOptions } from './results.ts'
import type {
  Awaitable,
  Duration,
  EntryOptions,
  FetchOptions,
  IncrOptions,
  Query,
  SetOptions,
} from './table-options.ts'

export type { Skipped, WithOptions }

type Count<Value> = Value extends bigint ? bigint : number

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
}

/** Operations count on the member that made them, and entries on each member that holds a copy. */
export interface Counts {
  hits: number
  misses: number
  writes: number
  loads: number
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

/** The reading methods of tables and bags. In a bag, `Value` is the array of a key's values. */
export interface Reads<Value> {
  readonly name: string
  /** Resolves once the cluster knows this definition. Operations wait for it by themselves. */
  ready(): Promise<void>
  has(key: string): Promise<boolean>
  /** Milliseconds left; `null` if the entry never expires; `undefined` if it is missing. */
  ttl(key: string): Promise<number | null | undefined>
  /** Counts each key once. `expired` also counts expired entries that are not yet freed. */
  size(options?: { expired?: boolean | undefined }): Promise<number>
  isEmpty(): Promise<boolean>
  keys(query?: Query): AsyncIterableIterator<string>
  values(query?: Query): AsyncIterableIterator<Value>
  entries(query?: Query): AsyncIterableIterator<[string, Value]>
  stats(): Promise<TableStats>
  inspect(): Promise<TableInspection>
  inspect(key: string): Promise<EntryInspection | undefined>
  /** Hears changes made on any member, at most once. The result stops it. */
  watch(
    listener: (event: WatchEvent<Value>) => unknown,
    options?: { prefix?: string | undefined },
  ): () => void
}

/** The writing methods that tables and bags share. Those with a key resolve to whether it existed. */
export interface Removals {
  delete(key: string): Promise<boolean>
  /** Zero or less deletes the key. */
  expire(key: string, duration: Duration): Promise<boolean>
  /** A time in the past deletes the key. */
  expireAt(key: string, time: Date | number): Promise<boolean>
  persist(key: string): Promise<boolean>
  /** Empties the table on every node, and resolves to the number of entries removed. */
  clear(): Promise<number>
}

export interface ReadonlyTable<Value = unknown> extends Reads<Value> {
  /** A miss is `undefined`. */
  get(key: string): Promise<Value | undefined>
  /** Answers in the order of `keys`. */
  getMany(keys: Iterable<string>): Promise<(Value | undefined)[]>
  /** This node's own copy, if it holds an up-to-date one. It does not count as a use. */
  peek(key: string): Value | undefined
  export(): AsyncIterableIterator<ExportedEntry<Value>>
  /** Writes a snapshot file, and resolves to the number of entries in it. */
  save(path: string): Promise<number>
  partition(id: string): ReadonlyTable<Value>
  readonly(): ReadonlyTable<Value>
}

export interface Transaction<Value = unknown> {
  get(key: string): Promise<Value | undefined>
  has(key: string): Promise<boolean>
  set(key: string, value: Value, options?: EntryOptions): Promise<void>
  update(key: string, value: Value): Promise<boolean>
  delete(key: string): Promise<boolean>
  incr(key: string, by?: number | bigint, options?: IncrOptions): Promise<Count<Value>>
  decr(key: string, by?: number | bigint, options?: IncrOptions): Promise<Count<Value>>
}

export interface Table<Value = unknown> extends ReadonlyTable<Value>, Removals {
  /** Replaces value, expiry and tags. */
  set(key: string, value: Value, options?: SetOptions): Promise<void>
  /** One bad pair refuses the whole batch. */
  setMany(pairs: Iterable<readonly [string, Value]>, options?: SetOptions): Promise<void>
  /** Takes key and partition from the record, with `keyOf` and `partitionOf`. */
  put(record: Value, options?: SetOptions): Promise<void>
  /** Only if the key is absent. */
  add(key: string, value: Value, options?: SetOptions): Promise<boolean>
  /** Only if the key is present. Keeps expiry and tags. */
  update(key: string, value: Value): Promise<boolean>
  /** Resolves to how many of the keys existed. */
  deleteMany(keys: Iterable<string>): Promise<number>
  /** Deletes the key, and gives its value to exactly one caller. */
  take(key: string): Promise<Value | undefined>
  /** Adds atomically. The result is a BigInt when the value is one, or outgrows a safe integer. */
  incr(key: string, by?: number, options?: IncrOptions): Promise<Count<Value>>
  incr(key: string, by: bigint, options?: IncrOptions): Promise<bigint>
  decr(key: string, by?: number, options?: IncrOptions): Promise<Count<Value>>
  decr(key: string, by: bigint, options?: IncrOptions): Promise<bigint>
  /** Atomic, and keeps expiry. `change` runs again if a plain write or a failover comes between. */
  getAndUpdate<Result = never>(
    key: string,
    change: (value: Value | undefined) => Awaitable<Value | Skipped<Result>>,
  ): Promise<Value | Result>
  /** On a miss, one loader runs in the whole cluster. `undefined` is returned and not stored. */
  fetch<Result extends Value | undefined = Value, Unstored = never>(
    key: string,
    loader: (key: string) => Awaitable<Result | WithOptions<Result> | Skipped<Unstored>>,
    options?: FetchOptions,
  ): Promise<Value | Result | Unstored>
  /** Returns a function that is `fetch`, keyed by `name` and its arguments. */
  memoize<Args extends unknown[], Result extends Value | undefined = never, Unstored = never>(
    name: string,
    compute: (...args: Args) => Awaitable<Result | WithOptions<Result> | Skipped<Unstored>>,
    options?: FetchOptions,
  ): (...args: Args) => Promise<Result | Unstored>
  /** Restarts the entry's lifetime. */
  refresh(key: string): Promise<boolean>
  /** Marks the entry as written now, and keeps its expiry. */
  touch(key: string): Promise<boolean>
  /** Resolves to the number of entries removed. */
  invalidateTags(tags: readonly string[]): Promise<number>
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
    keys: Iterable<string>,
    run: (tx: Transaction<Value>) => Awaitable<Result>,
  ): Promise<Result>
  /** Runs `run` with this table, and no isolation. */
  batch<Result>(run: (table: Table<Value>) => Awaitable<Result>): Promise<Result>
  invoke<Result = unknown>(command: string, key: string): Promise<Result>
  /** Runs warmers now, and resolves to their names: at once, or with `wait`, those that succeeded. */
  warm(options?: {
    only?: string | readonly string[] | undefined
    wait?: boolean | undefined
  }): Promise<string[]>
  /** Keys of their own, kept together on the same members. */
  partition(id: string): Table<Value>
}

export type Resettable = 'entries' | 'hooks' | 'stats'

export interface ReadonlyBag<Value = unknown> extends Reads<Value[]> {
  /** In the order in which they were added. A miss is an empty array. */
  get(key: string): Promise<Value[]>
  partition(id: string): ReadonlyBag<Value>
  readonly(): ReadonlyBag<Value>
}

export interface Bag<Value = unknown> extends ReadonlyBag<Value>, Removals {
  /** Resolves to whether the bag grew. A `ttl` replaces the key's lifetime. */
  add(key: string, value: Value, options?: Pick<EntryOptions, 'ttl'>): Promise<boolean>
  /** Removes every equal value, and resolves to whether there was one. */
  remove(key: string, value: Value): Promise<boolean>
  partition(id: string): Bag<Value>
}

/** A table in this process alone. */
export interface Cache<Value = unknown> extends Table<Value> {
  on(event: 'warning', listener: (error: CoveyError) => void): this
  close(): Promise<void>
  [Symbol.asyncDispose](): Promise<void>
}
