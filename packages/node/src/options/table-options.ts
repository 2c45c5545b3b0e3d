import type { TableInfo } from '../api/types.ts'
import { A_NAME, ack, isIntegerIn, isName, oneOf, rule } from './checks.ts'
import { parseDelay, parseTtl } from './duration.ts'
import { optional, optionsParser } from './parser.ts'

type TableSettings = Omit<TableInfo, 'name'>

const MAX_REPLICAS = 255

export const TABLE_DEFAULTS: TableSettings = Object.freeze({
  replicas: 2,
  heal: 'fresh',
  ack: 'all',
  ttl: null,
  sweepInterval: 1000,
})

const tableName = rule<string>(A_NAME, isName)

const replicas = rule<TableInfo['replicas']>(
  `a whole number from 1 to ${MAX_REPLICAS}, "all" or "local"`,
  (value) => value === 'all' || value === 'local' || isIntegerIn(value, 1, MAX_REPLICAS),
)

const parse = optionsParser('table', {
  replicas: optional(replicas),
  heal: optional(oneOf('fresh', 'merge')),
  ack: optional(ack),
  ttl: optional(parseTtl),
  sweepInterval: optional(parseDelay),
})

export function checkTableName(name: unknown): string {
  return tableName(name, 'a table name')
}

/** Holds only the options given, because one left out adopts the value in the cluster's definition. */
export function parseTableOptions(options: unknown): Partial<TableSettings> {
  return Object.fromEntries(Object.entries(parse(options)).filter(([, value]) => value !== undefined))
}
