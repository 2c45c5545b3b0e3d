import { Catalogue } from '@covey/crdt'
import type { TableInfo } from '../../base/api/types.ts'
import type { Feature } from './features.ts'
import { REMOVED_TABLES, RemovedTables } from './removed-tables.ts'

/** Compat 0.1: how many names its catalogue holds, dropped ones included. */
const MAX_OLDER_TABLES = 256

export interface TableDefinition extends TableInfo {
  /** A dropped table keeps its place in the layout for a time, and starts from the defaults when it is opened again. */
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

export interface CatalogueIndex {
  readonly definitions: ReadonlyMap<string, TableDefinition>
  /** The dropped tables among them, oldest drop first. */
  readonly dropped: readonly (readonly [name: string, stamp: number])[]
  /** When each table was last dropped or opened after a drop, for those that ever were. */
  readonly renewals: ReadonlyMap<string, number>
  readonly removed: RemovedTables
}

/** A later release's options stay in the catalogue, and out of the definitions. */
export function readCatalogue(encoded: Uint8Array): CatalogueIndex {
  const definitions = new Map<string, TableDefinition>()
  const dropped: [string, number][] = []
  const renewals = new Map<string, number>()
  if (encoded.length === 0) return { definitions, dropped, renewals, removed: new RemovedTables() }
  const catalogue = new Catalogue(encoded)
  for (const name of tableNames(catalogue)) {
    const stated = catalogue.definition(name) ?? {}
    const options = Object.entries(stated)
    const given = options.filter(([option, value]) => isKnownOption(option) && value !== undefined)
    const definition = { name, ...TABLE_DEFAULTS, ...Object.fromEntries(given) }
    definitions.set(name, definition)
    if (!('dropped' in stated)) continue
    const stamp = catalogue.versions(name).get('dropped') as number
    renewals.set(name, stamp)
    if (definition.dropped) dropped.push([name, stamp])
  }
  return {
    definitions,
    dropped: dropped.sort(([, a], [, b]) => a - b),
    renewals,
    removed: new RemovedTables(catalogue),
  }
}

export function readDefinitions(catalogue: Uint8Array): CatalogueIndex['definitions'] {
  return readCatalogue(catalogue).definitions
}

export function tableNames(catalogue: Catalogue): string[] {
  return catalogue.names().filter((name) => name !== REMOVED_TABLES)
}

export function tableLimit(view: { supports(feature: Feature): boolean }, maxTables: number): number {
  return view.supports('many-tables') ? maxTables : Math.min(maxTables, MAX_OLDER_TABLES)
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

/** The definition has all the wanted options, or can never have them. */
export function settles(definition: TableDefinition, wanted: Wanted): boolean {
  if (conflictOf(definition, wanted)) return true
  return Object.entries(wanted).every(([name, value]) => definition[name as keyof Wanted] === value)
}
