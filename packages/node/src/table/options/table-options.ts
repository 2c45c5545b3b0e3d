import type { Command, Hook, TableInfo, Warmer } from '../../base/api/types.ts'
import {
  A_NAME,
  ack,
  callable,
  flag,
  integer,
  isIntegerIn,
  isName,
  listOf,
  oneOf,
  orNull,
  rule,
} from '../../base/options/checks.ts'
import { parseDelay, parseTtl } from '../../base/options/duration.ts'
import {
  type Check,
  invalidOption,
  isRecord,
  optional,
  optionsParser,
  withDefault,
} from '../../base/options/parser.ts'
import { parseSize } from '../../base/options/size.ts'
import { isKnownOption, type Wanted } from '../../cluster/layout/definitions.ts'
import { INTERNAL } from '../../replication/requests/replies.ts'

const MAX_REPLICAS = 255
const MAX_NEAR_ENTRIES = 1_000_000

export interface WarmerSettings extends Pick<Warmer, 'name' | 'load'> {
  every: number | undefined
  required: boolean
  ttl: number | null | undefined
}

/** The options that stay in the process that passed them. */
export interface TableFunctions {
  keyOf?: (record: unknown) => string
  partitionOf?: (record: unknown) => string
  hooks?: readonly Hook[]
  warmers?: readonly WarmerSettings[]
  commands?: ReadonlyMap<string, Command>
}

export interface TableSettings {
  wanted: Wanted
  functions: TableFunctions
  near?: { maxEntries: number } | undefined
}

const name = rule<string>(A_NAME, (value) => isName(value) && !value.startsWith(INTERNAL))

const replicas = rule<TableInfo['replicas']>(
  `a whole number from 1 to ${MAX_REPLICAS}, "all" or "local"`,
  (value) => value === 'all' || value === 'local' || isIntegerIn(value, 1, MAX_REPLICAS),
)

const parseWarmer = optionsParser('warmer', {
  name: optional(name),
  load: optional(callable),
  every: optional(parseDelay),
  required: withDefault(flag, false),
  ttl: optional(parseTtl),
})

function warmer(value: unknown, path: string): WarmerSettings {
  const parsed = parseWarmer(value)
  const load = callable(parsed.load, `${path}.load`).bind(value) as Warmer['load']
  return { ...parsed, name: name(parsed.name, `${path}.name`), load }
}

/** A hook may be an object with state of its own, so it is kept as it is. */
function hook(value: unknown, path: string): Hook {
  if (!isRecord(value)) throw invalidOption(path, 'an object', value)
  name(value.name, `${path}.name`)
  const given = ['before', 'after', 'reset'].filter((method) => value[method] !== undefined)
  if (given.length === 0) throw invalidOption(path, 'an object with before, after or reset', value)
  for (const method of given) callable(value[method], `${path}.${method}`)
  return value as unknown as Hook
}

function named<Item extends { name: string }>(check: Check<Item>): Check<Item[]> {
  return (value, path) => {
    const items = listOf(check)(value, path)
    const twice = items.find((item, index) => items.findIndex((other) => other.name === item.name) < index)
    if (twice) throw invalidOption(`each name in ${path}`, 'different', twice.name)
    return items
  }
}

function commands(value: unknown, path: string): Map<string, Command> {
  if (!isRecord(value)) throw invalidOption(path, 'an object', value)
  const isCommand = (one: unknown) =>
    isRecord(one) && Object.keys(one).length === 1 && typeof (one.read ?? one.write) === 'function'
  const command = rule<Command>('{ read: function } or { write: function }', isCommand)
  return new Map(Object.entries(value).map(([key, one]) => [key, command(one, `${path}.${key}`)]))
}

// Its value is checked below, so that an error cannot be taken for one about the table's `maxEntries`.
const parseNear = optionsParser('near', { maxEntries: optional((value) => value) })

function near(value: unknown, path: string): { maxEntries: number } {
  if (!isRecord(value)) throw invalidOption(path, 'an object such as { maxEntries: 10000 }', value)
  return { maxEntries: integer(1, MAX_NEAR_ENTRIES)(parseNear(value).maxEntries, `${path}.maxEntries`) }
}

const shared = {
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

const parseTable = optionsParser('table', {
  ...shared,
  transactions: optional(flag),
  compress: optional(flag),
  near: optional(near),
  keyOf: optional(callable),
  partitionOf: optional(callable),
  hooks: optional(named(hook)),
  warmers: optional(named(warmer)),
  commands: optional(commands),
})

const parseBag = optionsParser('bag', { ...shared, duplicates: optional(flag), hooks: optional(named(hook)) })

const parseSent = optionsParser('table', {
  ...shared,
  kind: optional(oneOf('table', 'bag')),
  transactions: optional(flag),
  compress: optional(flag),
  duplicates: optional(flag),
  dropped: optional(flag),
  lends: optional(flag),
})

export function checkTableName(value: unknown): string {
  return name(value, 'a table name')
}

export function parseTableOptions(options: unknown): TableSettings {
  const { keyOf, partitionOf, hooks, warmers, commands, near, ...data } = parseTable(options)
  if (near && data.replicas === 'local') throw invalidOption('replicas', 'a number, with near', 'local')
  const functions = given({ keyOf, partitionOf, hooks, warmers, commands }) as TableFunctions
  return {
    wanted: { kind: 'table', ...given(data), ...(near && { lends: true }) },
    functions,
    ...given({ near }),
  }
}

export function parseBagOptions(options: unknown): TableSettings {
  const { hooks, ...data } = parseBag(options)
  return { wanted: { kind: 'bag', ...given(data) }, functions: given({ hooks }) }
}

/** As a member sends it to the coordinator. A later release's options pass unchecked, for those who know them. */
export function parseDefinition(options: unknown): Wanted {
  if (!isRecord(options)) throw invalidOption('a table definition', 'an object', options)
  const known = Object.entries(options).filter(([option]) => isKnownOption(option))
  return { ...options, ...given(parseSent(Object.fromEntries(known))) }
}

/** An option that is left out adopts the value that the table has. */
function given<Options extends object>(
  options: Options,
): { [Name in keyof Options]?: Exclude<Options[Name], undefined> } {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as object
}
