import type { CoveyError } from './errors.ts'

/** Milliseconds, or text such as `'250ms'`, `'30s'`, `'5m'`, `'2h'` or `'90d'`. */
export type Duration = number | string

/** Which replicas a write waits for. */
export type Ack = 'all' | 'one' | 'none'

/** The part of pino's interface that Covey uses. */
export interface Logger {
  debug(fields: object, message: string): void
  info(fields: object, message: string): void
  warn(fields: object, message: string): void
  error(fields: object, message: string): void
}

/** PEM text. Each end presents `cert`, and accepts only certificates that `ca` signed. */
export interface TlsOptions {
  ca: string | Uint8Array
  cert: string | Uint8Array
  key: string | Uint8Array
  /** A name that every member's certificate must carry. Without it, any certificate from `ca` will do. */
  servername?: string | undefined
}

export interface SecurityOptions {
  /** 16 characters or more. A list presents the first and accepts all, for rotation. */
  secret?: string | readonly string[] | undefined
  tls?: TlsOptions | undefined
  /** Allows unencrypted, unauthenticated traffic off loopback. */
  insecure?: boolean | undefined
}

export interface NodeOptions extends SecurityOptions {
  /** Identity on the ring. Default: host name and port. */
  name?: string | undefined
  /** Default: `127.0.0.1`. */
  host?: string | undefined
  /** Default: 7400. Zero picks a free port. */
  port?: number | undefined
  /** The `host:port` that peers dial. Default: detected. */
  advertise?: string | undefined
  /** Only nodes with the same cluster name join. Default: `covey`. */
  cluster?: string | undefined
  /** `host:port` of members to join through. They are retried for ever. */
  seeds?: readonly string[] | undefined
  /** 1,024 to 16,384, and the same on all members. Default: 1,024. */
  partitions?: number | undefined
  /** With fewer members in sight, operations fail with `UNAVAILABLE`. Default: 1. */
  minMembers?: number | undefined
  /** Per operation. Default: `10s`. */
  timeout?: Duration | undefined
  /** The longest that `createNode`, `connect` and `close` wait for data to move. Default: `60s`. */
  handoffTimeout?: Duration | undefined
  logger?: Logger | undefined
}

export interface TableOptions {
  /** Copies of each entry. Default: 2. */
  replicas?: number | 'all' | 'local' | undefined
  /** What happens to the losing side's changes when a split heals. Default: `fresh`. */
  heal?: 'fresh' | 'merge' | undefined
  /** Default: `all`. */
  ack?: Ack | undefined
  /** Default lifetime of an entry. `null` means none, which is the default. */
  ttl?: Duration | null | undefined
  /** How often expired entries are freed. Default: `1s`. */
  sweepInterval?: Duration | undefined
}

/** A table's definition, as the cluster holds it. Durations are milliseconds. */
export interface TableInfo {
  name: string
  replicas: number | 'all' | 'local'
  heal: 'fresh' | 'merge'
  ack: Ack
  ttl: number | null
  sweepInterval: number
}

export interface SetOptions {
  /** `null` stores the entry with no expiry, whatever the table's `ttl`. */
  ttl?: Duration | null | undefined
  ack?: Ack | undefined
}

export interface IncrOptions {
  /** What a missing key counts as. Default: 0. */
  initial?: number | bigint | undefined
  /** Applies only when the key is created. */
  ttl?: Duration | null | undefined
}

export interface Query {
  prefix?: string | undefined
  limit?: number | undefined
}

export interface Table<Value = unknown> {
  readonly name: string
  /** Resolves once the cluster knows this definition. Operations wait for it by themselves. */
  ready(): Promise<void>
  /** A miss is `undefined`. */
  get(key: string): Promise<Value | undefined>
  /** Answers in the order of `keys`. */
  getMany(keys: Iterable<string>): Promise<(Value | undefined)[]>
  has(key: string): Promise<boolean>
  /** This node's own copy, if it holds an up-to-date one. */
  peek(key: string): Value | undefined
  /** Replaces value and expiry. */
  set(key: string, value: Value, options?: SetOptions): Promise<void>
  /** One bad pair refuses the whole batch. */
  setMany(pairs: Iterable<readonly [string, Value]>, options?: SetOptions): Promise<void>
  /** Resolves to whether the key existed, so even with `ack: 'none'` it waits for one replica. */
  delete(key: string): Promise<boolean>
  /** Resolves to how many of the keys existed. */
  deleteMany(keys: Iterable<string>): Promise<number>
  /** Adds atomically. The result is a BigInt when the value is one, or outgrows a safe integer. */
  incr(key: string, by?: number, options?: IncrOptions): Promise<Value extends bigint ? bigint : number>
  incr(key: string, by: bigint, options?: IncrOptions): Promise<bigint>
  decr(key: string, by?: number, options?: IncrOptions): Promise<Value extends bigint ? bigint : number>
  decr(key: string, by: bigint, options?: IncrOptions): Promise<bigint>
  /** Milliseconds left; `null` if the entry never expires; `undefined` if it is missing. */
  ttl(key: string): Promise<number | null | undefined>
  /** Resolves to whether the key existed. Zero or less deletes it. */
  expire(key: string, duration: Duration): Promise<boolean>
  /** Empties the table on every node, and resolves to the number of entries removed. */
  clear(): Promise<number>
  /** Counts each key once. `expired` also counts expired entries that are not yet freed. */
  size(options?: { expired?: boolean | undefined }): Promise<number>
  keys(query?: Query): AsyncIterableIterator<string>
  entries(query?: Query): AsyncIterableIterator<[string, Value]>
}

export interface Member {
  name: string
  /** `host:port`. */
  address: string
  /** A member is `joining` until it holds its share, and `suspect` while it fails to answer. */
  status: 'alive' | 'joining' | 'leaving' | 'suspect'
}

export interface HealEvent {
  /** `kept` on the winning side. On the losing side, `merged` if every table merges, else `fresh`. */
  outcome: 'fresh' | 'merged' | 'kept'
  /** Entries that this node's hand-over removed from the cluster. Always 0 with `kept`. */
  dropped: number
}

export interface NodeEvents {
  'member:join': Member
  'member:leave': Member
  heal: HealEvent
  warning: CoveyError
}

export interface CallOptions {
  timeout?: Duration | undefined
}

export interface MulticallOptions extends CallOptions {
  /** Names. Default: all members, this one included. */
  members?: readonly string[] | undefined
}

/** Each member is in exactly one of the two, by name. */
export interface MulticallResult<Result = unknown> {
  results: Record<string, Result>
  failures: Record<string, CoveyError>
}

/** Its arguments and result are values that a table could store, or `undefined`. */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would reject a function with typed parameters
export type Procedure = (...args: any[]) => unknown

export interface CoveyNode {
  readonly name: string
  /** The `host:port` that peers dial. */
  readonly address: string
  /** Live members, this one included, by name. A closed node lists none. */
  members(): Member[]
  /** Joins the cluster of the member at `address`, and resolves once the two have settled as one. */
  connect(address: string): Promise<void>
  /** Detaches a member, which carries on alone until it is connected again. */
  disconnect(name: string): Promise<void>
  /** Resolves when live members agree on membership and no data is moving. */
  settled(): Promise<void>
  table<Value = unknown>(name: string, options?: TableOptions): Table<Value>
  tables(): Promise<TableInfo[]>
  register(name: string, procedure: Procedure): void
  call<Result = unknown>(
    member: string,
    name: string,
    args?: readonly unknown[],
    options?: CallOptions,
  ): Promise<Result>
  multicall<Result = unknown>(
    name: string,
    args?: readonly unknown[],
    options?: MulticallOptions,
  ): Promise<MulticallResult<Result>>
  on<Event extends keyof NodeEvents>(event: Event, listener: (payload: NodeEvents[Event]) => void): this
  once<Event extends keyof NodeEvents>(event: Event, listener: (payload: NodeEvents[Event]) => void): this
  off<Event extends keyof NodeEvents>(event: Event, listener: (payload: NodeEvents[Event]) => void): this
  /** Finishes operations in flight, hands this node's entries off, leaves, and frees everything. */
  close(): Promise<void>
  /** Resolves once the node has closed, through `close()` or `covey leave`. */
  readonly closed: Promise<void>
  [Symbol.asyncDispose](): Promise<void>
}
