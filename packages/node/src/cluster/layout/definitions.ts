import { Catalogue } from '@covey/crdt'
import type { TableInfo } from '../../base/api/types.ts'

export interface TableDefinition extends TableInfo {
  /** A dropped table keeps its place in the layout, and starts from the defaults when it is opened again. */
  dropped: boolean
  /** Some process has opened the table with `near`. */
  lends: boolean
}

/** The options that a caller gave when opening a table. */
export type Wanted = Partial<Omit<TableDefinition, 'name'>>

export const TABLE_DEFAULTS: Readonly<Required<Wanted>> = Object.freeze({
  kind: 'table',
  replicas: 2,
  heal: 'fresh',
  ordered: false,
  transactions: false,
  duplicates: false,
  ack: 'all',
  ttl: null,
  sweepInterval: 1000,
  maxEntries: null,
  maxBytes: null,
  eviction: 'adaptive',
  compress: false,
  dropped: false,
  lends: false,
})

export function isKnownOption(name: string): boolean {
  return Object.hasOwn(TABLE_DEFAULTS, name)
}

/** A later release's options stay in the catalogue, and out of the definitions. */
export function readDefinitions(catalogue: Uint8Array): Map<string, TableDefinition> {
  if (catalogue.length === 0) return new Map()
  const tables = new Catalogue(catalogue)
  return new Map(
    tables.names().map((name) => {
      const options = Object.entries(tables.definition(name) ?? {})
      const given = options.filter(([option, value]) => isKnownOption(option) && value !== undefined)
      return [name, { name, ...TABLE_DEFAULTS, ...Object.fromEntries(given) }]
    }),
  )
}

/** How `wanted` differs from `known` in what can never change, as the words for each side. */
export function conflictOf(known: Wanted, wanted: Wanted): [is: string, asked: string] | undefined {
  const differs = (name: keyof Wanted) =>
    wanted[name] !== undefined && known[name] !== undefined && wanted[name] !== known[name]
  if (differs('kind')) return [`a ${known.kind}`, `a ${wanted.kind}`]
  if (differs('replicas') && known.replicas === 'local') return ['local', 'shared']
  if (differs('replicas') && wanted.replicas === 'local') return ['shared', 'local']
  const flag = (['ordered', 'transactions'] as const).find(differs)
  return flag && [`\`${flag}: ${known[flag]}\``, `\`${flag}: ${wanted[flag]}\``]
}
