import type { Query } from '@covey/node'
import type { Admin } from '@covey/node/internal'
import type { Command } from 'commander'
import { type ClientFlags, clientCommand, type TableFlags, tableCommand, withAdmin } from '../client.ts'
import { wholeNumber } from '../flags/values.ts'
import { toJson } from '../output/json.ts'
import { answer, write } from '../output/print.ts'
import { formatDuration, printable, tabulate } from '../output/text.ts'

type KeysFlags = TableFlags & Query

export function addTableCommands(program: Command): void {
  clientCommand(program, 'tables', "list the cluster's tables", ['covey tables']).action(
    async (flags: ClientFlags) => {
      const tables = await withAdmin(flags, (admin) => admin.run('tables', []))
      const rows = tables.map(({ name, replicas, ack, heal, ttl }) => [
        name,
        replicas,
        ack,
        heal,
        ttl === null ? 'none' : formatDuration(ttl),
      ])
      answer(flags, tables, tabulate(['NAME', 'REPLICAS', 'ACK', 'HEAL', 'TTL'], rows))
    },
  )

  tableCommand(program, 'keys', "list a table's keys, in no set order", [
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
      answer(flags, count, `removed ${count} ${count === 1 ? 'entry' : 'entries'}`)
    },
  )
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
