import type { Command, Hook, Key, Warmer } from '../../base/api/types.ts'
import { INTERNAL } from '../../base/codec/internal-names.ts'
import { A_NAME, callable, flag, integer, isName, listOf, rule } from '../../base/options/checks.ts'
import { parseDelay, parseTtl } from '../../base/options/duration.ts'
import {
  type Check,
  invalidOption,
  isRecord,
  optional,
  optionsParser,
  withDefault,
} from '../../base/options/parser.ts'
import { COMMON_OPTIONS, given } from '../../cluster/layout/definition-options.ts'
import type { Wanted } from '../../cluster/layout/definitions.ts'
import { HANDLE_OPTIONS, type HandleOptions, NO_HANDLE_OPTIONS } from './handle-options.ts'

const MAX_NEAR_ENTRIES = 1_000_000

export interface WarmerSettings extends Pick<Warmer, 'name' | 'load'> {
  every: number | undefined
  required: boolean
  ttl: number | null | undefined
}

/** The options that stay in the process that passed them. */
export interface TableFunctions {
  keyOf?: (record: unknown) => Key
  partitionOf?: (record: unknown) => Key
  hooks?: readonly Hook[]
  warmers?: readonly WarmerSettings[]
  commands?: ReadonlyMap<string, Command>
}

export interface TableSettings {
  wanted: Wanted
  functions: TableFunctions
  near?: { maxEntries: number } | undefined
  handle?: HandleOptions
}

const name = rule<string>(A_NAME, (value) => isName(value) && !value.startsWith(INTERNAL))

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

// `near` checks the value itself, so that an error cannot be taken for one about the table's `maxEntries`.
const parseNear = optionsParser('near', { maxEntries: optional((value) => value) })

function near(value: unknown, path: string): { maxEntries: number } {
  if (!isRecord(value)) throw invalidOption(path, 'an object such as { maxEntries: 10000 }', value)
  return { maxEntries: integer(1, MAX_NEAR_ENTRIES)(parseNear(value).maxEntries, `${path}.maxEntries`) }
}

const parseTable = optionsParser('table', {
  ...COMMON_OPTIONS,
  ...HANDLE_OPTIONS,
  transactions: optional(flag),
  compress: optional(flag),
  near: optional(near),
  keyOf: optional(callable),
  partitionOf: optional(callable),
  hooks: optional(named(hook)),
  warmers: optional(named(warmer)),
  commands: optional(commands),
})

const parseBag = optionsParser('bag', {
  ...COMMON_OPTIONS,
  duplicates: optional(flag),
  hooks: optional(named(hook)),
})

export function checkTableName(value: unknown): string {
  return name(value, 'a table name')
}

export function parseTableOptions(options: unknown): TableSettings {
  const { keyOf, partitionOf, hooks, warmers, commands, near, failOpen, codec, version, jitter, ...data } =
    parseTable(options)
  if (near && data.replicas === 'local') throw invalidOption('replicas', 'a number, with near', 'local')
  const functions = given({ keyOf, partitionOf, hooks, warmers, commands }) as TableFunctions
  const own = given({ failOpenMs: failOpen, codec, schema: version, jitter })
  return {
    wanted: { kind: 'table', ...given(data), ...(near && { lends: true }) },
    functions,
    ...(Object.keys(own).length > 0 && { handle: { ...NO_HANDLE_OPTIONS, ...own } }),
    ...given({ near }),
  }
}

export function parseBagOptions(options: unknown): TableSettings {
  const { hooks, ...data } = parseBag(options)
  return { wanted: { kind: 'bag', ...given(data) }, functions: given({ hooks }) }
}
