import type { TableInfo } from '../../base/api/table-options.ts'
import { ack, flag, integer, isIntegerIn, oneOf, orNull, rule } from '../../base/options/checks.ts'
import { parseDelay, parseTtl } from '../../base/options/duration.ts'
import { invalidOption, isRecord, optional, optionsParser } from '../../base/options/parser.ts'
import { parseSize } from '../../base/options/size.ts'
import type { Wanted } from './definitions.ts'
import { isKnownOption } from './definitions.ts'

const MAX_REPLICAS = 255

const replicas = rule<TableInfo['replicas']>(
  `a whole number from 1 to ${MAX_REPLICAS}, "all" or "local"`,
  (value) => value === 'all' || value === 'local' || isIntegerIn(value, 1, MAX_REPLICAS),
)

/** The options that tables and bags have in common. */
export const COMMON_OPTIONS = {
  replicas: optional(replicas),
  heal: optional(oneOf('fresh', 'merge')),
  ordered: optional(flag),
  ack: optional(ack),
  ttl: optional(parseTtl),
  sweepInterval: optional(parseDelay),
  maxEntries: optional(orNull(integer(1))),
  maxBytes: optional(orNull(parseSize)),
  eviction: optional(oneOf('adaptive', 'lru', 'lrw')),
}

const parseSent = optionsParser('table', {
  ...COMMON_OPTIONS,
  kind: optional(oneOf('table', 'bag')),
  transactions: optional(flag),
  compress: optional(flag),
  duplicates: optional(flag),
  dropped: optional(flag),
  lends: optional(flag),
})

/** Checks a definition sent to the coordinator. A later release's options pass unchecked, for that release to read. */
export function parseDefinition(options: unknown): Wanted {
  if (!isRecord(options)) throw invalidOption('a table definition', 'an object', options)
  const known = Object.entries(options).filter(([option]) => isKnownOption(option))
  return { ...options, ...given(parseSent(Object.fromEntries(known))) }
}

/** Removes undefined options, so that they do not replace the values that the table has. */
export function given<Options extends object>(
  options: Options,
): { [Name in keyof Options]?: Exclude<Options[Name], undefined> } {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as object
}
