// For the adapters and the command line: checking options by the library's rules, and in its words.

import { callable, integer, listOf, oneOf, rule, text } from '../base/options/checks.ts'
import { isOver, parseDelay, parseTtl, span } from '../base/options/duration.ts'
import { checkListLength as listLength } from '../base/options/list-length.ts'
import { nearMiss } from '../base/options/near-miss.ts'
import { invalidOption, isRecord, optional, optionsParser, withDefault } from '../base/options/parser.ts'
import { addressOrRange } from '../base/options/ports.ts'
import { listOf as itemsOf } from '../table/options/arguments.ts'
import { checkTableName, parseBagOptions, parseTableOptions } from '../table/options/table-options.ts'

export const check = {
  // A parser, from one line for each option.
  optionsParser,
  optional,
  withDefault,
  // Checks of one value.
  addressOrRange,
  callable,
  integer,
  isOver,
  itemsOf,
  listLength,
  listOf,
  oneOf,
  parseDelay,
  parseTtl,
  span,
  text,
  // The makings of other checks.
  invalidOption,
  isRecord,
  nearMiss,
  rule,
} as const

/** Throws for a name or options that `node.table` or `node.bag` would refuse, and needs no node. */
export function checkDefinition(kind: 'table' | 'bag', name: string, options?: object): void {
  checkTableName(name)
  if (kind === 'table') parseTableOptions(options)
  else parseBagOptions(options)
}
