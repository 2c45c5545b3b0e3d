import type { CallOptions, CoveyNode, MulticallOptions, Query, SetOptions, Table } from '../api/types.ts'
import type { KeyPages } from './key-pages.ts'

export interface AdminTarget extends CoveyNode {
  /** The first replica is the owner. */
  owners(table: string, key: string): Promise<{ partition: number; replicas: string[] }>
}

/** Arguments arrive unchecked from the wire. The public API checks them, as it does a program's. */
export function adminCommands(node: AdminTarget, pages: KeyPages) {
  /** Opening a table defines it for the whole cluster, which a mistyped read must not do. */
  async function existing(name: string): Promise<Table | undefined> {
    return (await node.tables()).some((table) => table.name === name) ? node.table(name) : undefined
  }

  return {
    ping: () => 'pong',
    members: () => node.members(),
    connect: (address: string) => node.connect(address),
    disconnect: (name: string) => node.disconnect(name),
    leave: () => node.close(),
    tables: () => node.tables(),
    owners: (table: string, key: string) => node.owners(table, key),

    get: async (table: string, key: string) => (await existing(table))?.get(key),
    ttl: async (table: string, key: string) => (await existing(table))?.ttl(key),
    delete: async (table: string, key: string) => (await existing(table))?.delete(key) ?? false,
    clear: async (table: string) => (await existing(table))?.clear() ?? 0,
    keys: async (table: string, query: Query) => pages.first((await existing(table))?.keys(query)),
    moreKeys: () => pages.next(),
    set: (table: string, key: string, value: unknown, options: SetOptions) =>
      node.table(table).set(key, value, options),
    incr: (table: string, key: string, by: number | bigint, options: Pick<SetOptions, 'ttl'>) =>
      typeof by === 'bigint'
        ? node.table(table).incr(key, by, options)
        : node.table(table).incr(key, by, options),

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
