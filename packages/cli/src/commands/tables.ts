import type { Counts, Query, TableInfo } from '@covey/node'
import type { Admin } from '@covey/node/internal'
import type { Command } from 'commander'
import { type ClientFlags, clientCommand, type TableFlags, tableCommand, withAdmin } from '../client.ts'
import { wholeNumber } from '../flags/values.ts'
import { toJson } from '../output/json.ts'
import { answer, write } from '../output/print.ts'
import { countEntries, formatDuration, formatSize, printable, tabulate } from '../output/text.ts'

type KeysFlags = TableFlags & Query

const TABLES_HEAD = [
  'NAME',
  'KIND',
  'REPLICAS',
  'ACK',
  'HEAL',
  'TTL',
  'SWEEP',
  'LIMIT',
  'EVICTION',
  'OPTIONS',
]
const SWITCHES = ['ordered', 'transactions', 'duplicates', 'compress'] as const
const COUNTS = ['entries', 'bytes', 'hits', 'misses', 'writes', 'loads', 'evictions'] as const

export function addTableCommands(program: Command): void {
  clientCommand(program, 'tables', "list the cluster's tables", ['covey tables']).action(
    async (flags: ClientFlags) => {
      const tables = await withAdmin(flags, (admin) => admin.run('tables', []))
      answer(flags, tables, tabulate(TABLES_HEAD, tables.map(tableRow)))
    },
  )

  tableCommand(program, 'keys', "list a table's keys", [
    'covey keys --table users',
    'covey keys --prefix session: --limit 20',
  ])
    .option('--prefix <text>', 'only keys that start with this')
    .option('--limit <count>', 'at most this many', wholeNumber)
    .action((flags: KeysFlags) =>
      withAdmin(flags, async (admin) => {
        const pages = keyPages(admin, flags)
        for await (const text of flags.json ? asJsonArray(pages) : asLines(pages)) {
          if (!(await write(text))) return
        }
      }),
    )

  tableCommand(program, 'clear', 'empty a table on every member', ['covey clear --table users']).action(
    async (flags: TableFlags) => {
      const count = await withAdmin(flags, (admin) => admin.run('clear', [flags.table]))
      answer(flags, count, `removed ${countEntries(count)}`)
    },
  )

  tableCommand(program, 'stats', "show a table's counts, by member", ['covey stats --table users']).action(
    async (flags: TableFlags) => {
      const stats = await withAdmin(flags, (admin) => admin.run('stats', [flags.table]))
      const row = ([name, counts]: [string, Counts]) => [name, ...COUNTS.map((count) => counts[count])]
      const rows = [...Object.entries(stats.members).map(row), row(['(total)', stats])]
      answer(flags, stats, tabulate(['MEMBER', ...COUNTS.map((count) => count.toUpperCase())], rows))
    },
  )
}

function tableRow(table: TableInfo): (string | number)[] {
  const { name, kind, replicas, ack, heal, ttl, sweepInterval, maxEntries, maxBytes, eviction } = table
  const limits = [maxEntries, maxBytes === null ? null : formatSize(maxBytes)].filter((one) => one !== null)
  return [
    ...[name, kind, replicas, ack, heal],
    ttl === null ? 'none' : formatDuration(ttl),
    formatDuration(sweepInterval),
    limits.join() || 'none',
    eviction,
    SWITCHES.filter((option) => table[option]).join() || 'none',
  ]
}

async function* keyPages(admin: Admin, { table, prefix, limit }: KeysFlags): AsyncIterable<string[]> {
  let page = await admin.run('keys', [table, { prefix, limit }])
  while (page.keys.length > 0) {
    yield page.keys
    if (!page.more) return
    page = await admin.run('moreKeys', [])
  }
}

async function* asLines(pages: AsyncIterable<string[]>): AsyncIterable<string> {
  for await (const keys of pages) yield `${keys.map(printable).join('\n')}\n`
}

async function* asJsonArray(pages: AsyncIterable<string[]>): AsyncIterable<string> {
  let separator = '['
  for await (const keys of pages) {
    yield separator + keys.map(toJson).join(',')
    separator = ','
  }
  yield separator === '[' ? '[]\n' : ']\n'
}
