/** Milliseconds, or text such as `'250ms'`, `'30s'`, `'5m'`, `'2h'` or `'90d'`. */
export type Duration = number | string

/** Bytes, or text such as `'64kb'`, `'256mb'` or `'2gb'`, in powers of 1,024. */
export type Size = number | string

/** A key, tag or partition id. An integer stands for its decimal text. */
export type Key = string | number | bigint

/** Which replicas a write waits for. */
export type Ack = 'all' | 'one' | 'none'

export type Eviction = 'adaptive' | 'lru' | 'lrw'

export type Awaitable<Value> = Value | PromiseLike<Value>

/** What tables and bags both take. */
export interface StoreOptions {
  /** Copies of each entry. Default: 2. */
  replicas?: number | 'all' | 'local' | undefined
  /** What happens to the losing side's changes when a split heals. Default: `fresh`. */
  heal?: 'fresh' | 'merge' | undefined
  /** Iterate in key order. Default: false. */
  ordered?: boolean | undefined
  /** Default: `all`. */
  ack?: Ack | undefined
  /** Default lifetime of an entry. `null` means none, which is the default. */
  ttl?: Duration | null | undefined
  /** How often expired entries are freed. Default: `1s`. */
  sweepInterval?: Duration | undefined
  /** Per node. `null` means no limit, which is the default. */
  maxEntries?: number | null | undefined
  /** Per node. `null` means no limit, which is the default. */
  maxBytes?: Size | null | undefined
  /** Default: `adaptive`. */
  eviction?: Eviction | undefined
  hooks?: readonly Hook[] | undefined
}

/** Converts between the app's values and those that Covey stores. `null` is stored as it is. */
export interface Codec<Value = unknown, Stored = unknown> {
  encode(value: NonNullable<Value>): Stored
  decode(stored: Stored): Value
}

/** Options with a codec, whose stored form is what a `where` applies to. */
export type WithCodec<Options, Value, Stored> = Omit<Options, 'codec'> & { codec: Codec<Value, Stored> }

/** A stored form that the compiler was not told, as in `table<User>`, which can infer no second type. */
// biome-ignore lint/suspicious/noExplicitAny: `decode` must be able to read it
export type UntypedForm = any

export interface TableOptions<Value = unknown> extends StoreOptions {
  /** When the cache fails or takes longer than this, reads give a miss and loaders run. For this handle alone. */
  failOpen?: Duration | undefined
  /** For values that are not plain data, such as an ORM's entities. For this handle alone. */
  codec?: Codec<Value, UntypedForm> | undefined
  /** Entries written under another version, or none, are misses for this handle. Deletes reach all versions. */
  version?: number | string | undefined
  /** Shortens each lifetime that this handle gives by a random part of this fraction. Default: 0. */
  jitter?: number | undefined
  /** Allows `transaction`, and sends plain writes through the key's owner. Default: false. */
  transactions?: boolean | undefined
  /** Compress values of a kilobyte or more. Default: false. */
  compress?: boolean | undefined
  /** Keeps coherent copies of hot keys that other members hold in this process. Default: off. */
  near?: { maxEntries: number } | undefined
  /** For `put`. */
  keyOf?: ((record: Value) => Key) | undefined
  /** For `put`. Read the record with `partition(id).get(key)`. */
  partitionOf?: ((record: Value) => Key) | undefined
  warmers?: readonly Warmer<Value>[] | undefined
  commands?: Readonly<Record<string, Command<Value>>> | undefined
}

export interface BagOptions extends StoreOptions {
  /** Keep equal values. Default: false. */
  duplicates?: boolean | undefined
}

export interface CacheOptions<Value = unknown> extends Omit<TableOptions<Value>, 'replicas' | 'near'> {
  replicas?: 'local' | undefined
}

/** A table's definition, as the cluster holds it. Durations are milliseconds, and sizes bytes. */
export interface TableInfo {
  name: string
  kind: 'table' | 'bag'
  replicas: number | 'all' | 'local'
  heal: 'fresh' | 'merge'
  ordered: boolean
  transactions: boolean
  duplicates: boolean
  ack: Ack
  ttl: number | null
  sweepInterval: number
  maxEntries: number | null
  maxBytes: number | null
  eviction: Eviction
  compress: boolean
}

export interface HookCall {
  table: string
  /** The method's name. */
  operation: string
  args: readonly unknown[]
}

/** Hooks watch and are not awaited. What they throw becomes a warning. */
export interface Hook {
  name: string
  before?: ((call: HookCall) => unknown) | undefined
  after?: ((call: HookCall & { result?: unknown; error?: unknown }) => unknown) | undefined
  reset?: (() => unknown) | undefined
}

type Pairs<Value> = Iterable<readonly [Key, Value]> | AsyncIterable<readonly [Key, Value]>

export interface Warmer<Value = unknown> {
  name: string
  /** Gives the pairs to write. */
  load: (() => Awaitable<Pairs<Value> | undefined>) | (() => Promise<void>) | (() => void)
  /** Without it, the warmer runs once. */
  every?: Duration | undefined
  /** Operations wait until it has run. Default: false. */
  required?: boolean | undefined
  /** For the entries. Default: the table's. */
  ttl?: Duration | null | undefined
}

/** `write` gives its result and the new value. A new value of `undefined` deletes the key. */
export type Command<Value = unknown> =
  | { read: (value: Value | undefined) => unknown }
  | { write: (value: Value | undefined) => Awaitable<readonly [unknown, Value | undefined]> }

export interface EntryOptions {
  /** `null` stores the entry with no expiry, whatever the table's `ttl`. */
  ttl?: Duration | null | undefined
  tags?: readonly Key[] | undefined
}

export interface SetOptions extends EntryOptions {
  ack?: Ack | undefined
}

export interface ReadOptions {
  /** Stops this caller's wait, and nobody else's. The call rejects with the signal's reason. */
  signal?: AbortSignal | undefined
}

export interface FetchOptions extends EntryOptions, ReadOptions {
  /** For this long after the entry expires, `fetch` serves it while it loads a new one. */
  staleFor?: Duration | undefined
  /** A `fetch` this close to the entry's expiry loads a new one in the background. */
  refreshAhead?: Duration | undefined
  /** How long the caller waits, for the cache and the loader together. Default: the node's. */
  timeout?: Duration | undefined
  /** With a stale value at hand, how long to wait for the refresh before giving the stale one. Default: 0. */
  softTimeout?: Duration | undefined
  /** How long one load stays the only one, even after its caller has gone. Default: `timeout`. */
  loadTimeout?: Duration | undefined
}

export interface MemoizeOptions<Args extends unknown[] = never, This = unknown>
  extends Omit<FetchOptions, 'signal'> {
  /** What follows the name in an entry's key. Default: a hash of the arguments. */
  // Mapped, so that a function with fewer parameters does not decide `Args`.
  key?: ((this: This, ...args: { [Index in keyof Args]: Args[Index] }) => Key) | undefined
}

export interface IncrOptions {
  /** What a missing key counts as. Default: 0. */
  initial?: number | bigint | undefined
  /** Applies only when the key is created. */
  ttl?: Duration | null | undefined
}

/** By field: a value to equal, operators (`eq`, `ne`, `gt`, `gte`, `lt`, `lte`, `in`), or a nested `Where`. */
export type Where = Readonly<Record<string, unknown>>

export interface Query<Condition extends Where = Where> {
  prefix?: string | undefined
  where?: Condition | undefined
  limit?: number | undefined
}
