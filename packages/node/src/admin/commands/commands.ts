import { CoveyError } from '../../base/api/errors.ts'
import type {
  Bag,
  CallOptions,
  CoveyNode,
  MulticallOptions,
  Query,
  SetOptions,
  Table,
  TableStats,
} from '../../base/api/types.ts'
import { readPage } from '../../persistence/snapshot/records.ts'
import { ALL_VERSIONS } from '../../table/options/handle-options.ts'
import type { EntryPages } from './entry-pages.ts'
import type { EventQueue } from './event-queue.ts'
import type { KeyPages } from './key-pages.ts'
import type { Query as TopQuery } from './key-sampler.ts'
import type { MessageQueue } from './message-queue.ts'
import type { Top } from './top.ts'

export interface AdminTarget extends CoveyNode {
  /** The first replica is the owner. */
  owners(table: string, key: string): Promise<{ partition: number; replicas: string[] }>
  top(query: TopQuery): Promise<Top>
  /** Like `close`, but rejects as soon as the handoff has run out of time. The node still closes. */
  leave(): Promise<void>
}

/** One channel's key listing, export, watch and subscription. */
export interface Streams {
  keys: KeyPages
  entries: EntryPages
  events: EventQueue
  messages: MessageQueue
}

const NO_STATS: TableStats = {
  hits: 0,
  misses: 0,
  writes: 0,
  loads: 0,
  bypasses: 0,
  evictions: 0,
  entries: 0,
  bytes: 0,
  members: {},
}

/**
 * Arguments arrive unchecked from the wire. The public API checks them, as it does a program's.
 * No command takes a path: a client must not reach the node's files.
 */
export function adminCommands(node: AdminTarget, { keys, entries, events, messages }: Streams) {
  const kindOf = async (name: string) => (await node.tables()).find((table) => table.name === name)?.kind

  /** An operator sees the entries of every version, and an export has them all. */
  const wholeTable = (name: string) => node.table(name, { version: ALL_VERSIONS as never })

  /** Opening a table defines it for the whole cluster, which a mistyped read must not do. */
  async function existing(name: string): Promise<Table | Bag | undefined> {
    const kind = await kindOf(name)
    return kind && (kind === 'bag' ? node.bag(name) : wholeTable(name))
  }

  async function onlyTable(name: string): Promise<Table> {
    if ((await kindOf(name)) !== 'bag') return wholeTable(name)
    throw new CoveyError('TABLE_MISMATCH', `${name} is a bag, and only a table's entries can be copied`)
  }

  return {
    ping: () => 'pong',
    members: () => node.members(),
    connect: (address: string) => node.connect(address),
    disconnect: (name: string) => node.disconnect(name),
    leave: () => node.leave(),
    shutdown: () => node.shutdownCluster(),
    tables: () => node.tables(),
    owners: (table: string, key: string) => node.owners(table, key),
    top: (query: TopQuery) => node.top(query),

    get: async (table: string, key: string): Promise<unknown> => {
      if ((await kindOf(table)) !== 'bag') return (await existing(table))?.get(key)
      const values = await node.bag(table).get(key)
      return values.length > 0 ? values : undefined
    },
    ttl: async (table: string, key: string) => (await existing(table))?.ttl(key),
    delete: async (table: string, key: string) => (await existing(table))?.delete(key) ?? false,
    clear: async (table: string) => (await existing(table))?.clear() ?? 0,
    keys: async (table: string, query: Query) => keys.first((await existing(table))?.keys(query)),
    moreKeys: () => keys.next(),
    size: async (table: string) => (await existing(table))?.size() ?? 0,
    stats: async (table: string) => (await existing(table))?.stats() ?? NO_STATS,
    set: (table: string, key: string, value: unknown, options: SetOptions) =>
      node.table(table).set(key, value, options),
    incr: (table: string, key: string, by: number | bigint, options: Pick<SetOptions, 'ttl'>) =>
      typeof by === 'bigint'
        ? node.table(table).incr(key, by, options)
        : node.table(table).incr(key, by, options),

    /** Resolves to whether the table exists. */
    export: async (table: string) => {
      if ((await kindOf(table)) === undefined) return false
      entries.begin((await onlyTable(table)).export())
      return true
    },
    moreEntries: () => entries.next(),
    import: async (table: string, page: Uint8Array) => {
      const decoded = readPage(page)
      return (await onlyTable(table)).import(decoded)
    },

    // `watch` defines a missing table, since waiting for another member to do so would miss the first changes.
    watch: async (name: string, prefix: string | undefined) => {
      const table = (await existing(name)) ?? wholeTable(name)
      await table.ready()
      events.begin(table, prefix)
    },
    moreEvents: (waitMs: number) => events.next(waitMs),
    unwatch: () => events.end(),

    publish: (topic: string, value: unknown) => node.topic(topic).publish(value),
    subscribe: (topic: string) => messages.begin(node.topic(topic)),
    moreMessages: (waitMs: number) => messages.next(waitMs),
    unsubscribe: () => messages.end(),

    call: (member: string, name: string, args: unknown[], options: CallOptions) =>
      node.call(member, name, args, options),
    multicall: async (name: string, args: unknown[], options: MulticallOptions) => {
      const { results, failures } = await node.multicall(name, args, options)
      const plain = Object.entries(failures).map(([member, error]) => [member, error.toJSON()] as const)
      return { results, failures: Object.fromEntries(plain) }
    },
  }
}

export type AdminCommands = ReturnType<typeof adminCommands>
