import type { MetricsRegistry } from './diagnostics-types.ts'
import type { CoveyError } from './errors.ts'
import type { Locking } from './lock-types.ts'
import type {
  BagOptions,
  Duration,
  Size,
  TableInfo,
  TableOptions,
  UntypedForm,
  WithCodec,
} from './table-options.ts'
import type { Bag, Table } from './table-types.ts'
import type { Topic } from './topic-types.ts'

export type * from './diagnostics-types.ts'
export type * from './lock-types.ts'
export type * from './table-options.ts'
export type * from './table-types.ts'
export type * from './topic-types.ts'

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
  /** Identity on the ring. Default: host name and port. With a range of ports, the port is added to it. */
  name?: string | undefined
  /** What may fail as one, such as a rack. An entry's copies go to different zones where there are enough. Default: the host name. */
  zone?: string | undefined
  /** Default: `127.0.0.1`, or `0.0.0.0` with `mdns` and a `secret` or `tls`. */
  host?: string | undefined
  /** Default: 7400. Zero picks a free port. A range such as `'7400-7415'` takes its first free port, and looks for members on the others. */
  port?: number | string | undefined
  /** The `host:port` that peers dial, with a range if `port` has one. Default: detected. */
  advertise?: string | undefined
  /** Only nodes with the same cluster name join. Default: `covey`. */
  cluster?: string | undefined
  /** `host:port` of members to join through, where the port may be a range. They are retried for ever. */
  seeds?: readonly string[] | undefined
  /** A DNS name to keep resolving, whose addresses are members. Without `:port`, they listen on our `port`. `_name._tcp.…` is SRV. */
  dns?: string | undefined
  /** Finds members on the local network by multicast. Default: false. */
  mdns?: boolean | undefined
  /** How long `createNode` looks for members with `dns` or `mdns` before it serves alone. Default: `5s`. */
  discoveryTimeout?: Duration | undefined
  /** 1,024 to 16,384, and the same on all members. Default: 1,024. */
  partitions?: number | undefined
  /** With fewer members in sight, operations fail with `UNAVAILABLE`. Default: 1. */
  minMembers?: number | undefined
  /** Per operation. Default: `10s`. */
  timeout?: Duration | undefined
  /** The longest that `createNode`, `connect` and `close` wait for data to move. Default: `60s`. */
  handoffTimeout?: Duration | undefined
  /** Entries of all tables are evicted beyond this. Default: a safe share of the heap and container limits. */
  maxMemory?: Size | undefined
  /** A folder that keeps this node's entries across restarts. With a range of ports, it has a folder for each. Default: none. */
  dataDir?: string | undefined
  /** Serves health checks, metrics and a status page. Zero or a range picks a free port. Default: off. */
  httpPort?: number | string | undefined
  /** Where `httpPort` listens. Default: `host`. */
  httpHost?: string | undefined
  /** A prom-client registry that gets the node's metrics until it closes. */
  registry?: MetricsRegistry | undefined
  logger?: Logger | undefined
}

export interface ClientOptions extends SecurityOptions {
  /** `host:port` of members, or of a Service in front of them. The port may be a range. They are asked again if all members are lost. */
  seeds: readonly string[]
  /** Default: `covey`. */
  cluster?: string | undefined
  /** Per operation, and at most `5m`. Default: `10s`. */
  timeout?: Duration | undefined
  /** `connect` resolves at once, and the client keeps trying its seeds. Default: false. */
  lazy?: boolean | undefined
  /** A prom-client registry that gets the client's metrics until it closes. */
  registry?: MetricsRegistry | undefined
  logger?: Logger | undefined
}

export interface Member {
  name: string
  /** `host:port`. */
  address: string
  /** A member is `joining` until it holds its share, and `suspect` while it fails to answer. */
  status: 'alive' | 'joining' | 'leaving' | 'suspect'
  /** Empty for a member of 0.1. */
  zone: string
  /** The version of Covey that it runs, such as `0.2.0`. */
  release: string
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

export interface CoveyNode extends Locking {
  readonly name: string
  /** The `host:port` that peers dial. */
  readonly address: string
  /** The `host:port` of the status page, with `httpPort`. */
  readonly httpAddress: string | undefined
  /** Live members, this one included, by name. A closed node lists none. */
  members(): Member[]
  /** Joins the cluster of the member at `address`, and resolves once the two have settled as one. */
  connect(address: string): Promise<void>
  /** Detaches a member, which carries on alone until it is connected again. */
  disconnect(name: string): Promise<void>
  /** Resolves when live members agree on membership and no data is moving. */
  settled(): Promise<void>
  table<Value, Stored = UntypedForm>(
    name: string,
    options: WithCodec<TableOptions<Value>, Value, Stored>,
  ): Table<Value, Stored>
  table<Value = unknown>(name: string, options?: TableOptions<Value>): Table<Value>
  bag<Value = unknown>(name: string, options?: BagOptions): Bag<Value>
  topic<Value = unknown>(name: string): Topic<Value>
  /** Tables and bags, by name. */
  tables(): Promise<TableInfo[]>
  /** Removes a table's entries and its definition, and resolves to whether it existed. */
  dropTable(name: string): Promise<boolean>
  /** Clears every table, and resolves to the number of entries removed. */
  clearAll(): Promise<number>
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
  /** Every member saves to its `dataDir` and closes, with no handoff. */
  shutdownCluster(): Promise<void>
  /** Resolves once the node has closed, through `close()` or `covey leave`. */
  readonly closed: Promise<void>
  [Symbol.asyncDispose](): Promise<void>
}

export type ClientEvents = Omit<NodeEvents, 'heal'>

/** It holds no data, so it comes and goes without moving any. */
export interface CoveyClient
  extends Locking,
    Pick<CoveyNode, 'table' | 'bag' | 'topic' | 'call' | 'multicall'> {
  /** By name. A closed client lists none, and neither does a lazy one until a seed has answered. */
  members(): Member[]
  on<Event extends keyof ClientEvents>(event: Event, listener: (payload: ClientEvents[Event]) => void): this
  once<Event extends keyof ClientEvents>(event: Event, listener: (payload: ClientEvents[Event]) => void): this
  off<Event extends keyof ClientEvents>(event: Event, listener: (payload: ClientEvents[Event]) => void): this
  /** Finishes operations in flight, and frees everything. */
  close(): Promise<void>
  [Symbol.asyncDispose](): Promise<void>
}
