import type { Duration } from '@covey/node'
import type { Command } from 'commander'
import { type TableFlags, tableCommand, withAdmin } from '../client.ts'
import { EXIT } from '../exit.ts'
import { amount, textOrJson } from '../flags/values.ts'
import { toText } from '../output/json.ts'
import { answer } from '../output/print.ts'
import { printable, tabulate } from '../output/text.ts'

interface WriteFlags extends TableFlags {
  ttl?: Duration
  parse?: boolean
}

export function addEntryCommands(program: Command): void {
  tableCommand(program, 'get <key>', "print a key's value", [
    'covey get greeting',
    'covey get 42 --table users --json',
  ]).action(async (key: string, flags: TableFlags) => {
    const value = await withAdmin(flags, (admin) => admin.run('get', [flags.table, key]))
    if (value === undefined) miss(key, flags)
    else answer(flags, value, toText(value))
  })

  tableCommand(program, 'set <key> <value>', 'store a value, as text', [
    'covey set greeting hello --ttl 5m',
    `covey set 42 '{"name":"Ada"}' --parse --table users`,
    'covey set -- options --verbose',
  ])
    .option('--ttl <duration>', "the entry's lifetime, such as 30s or 5m")
    .option('--parse', 'read the value as JSON')
    .action(async (key: string, text: string, flags: WriteFlags) => {
      const value = textOrJson(text, flags)
      await withAdmin(flags, (admin) => admin.run('set', [flags.table, key, value, { ttl: flags.ttl }]))
      answer(flags, null, 'OK')
    })

  tableCommand(program, 'del <key>', 'delete a key', ['covey del greeting']).action(
    async (key: string, flags: TableFlags) => {
      const existed = await withAdmin(flags, (admin) => admin.run('delete', [flags.table, key]))
      if (existed || flags.json) answer(flags, existed, 'OK')
      if (!existed) miss(key, flags)
    },
  )

  tableCommand(program, 'incr <key>', 'add to a number atomically, and print the sum', [
    'covey incr visits',
    'covey incr stock -5',
    'covey incr attempts --ttl 1m',
  ])
    .argument('[by]', 'the amount, which may be negative', amount, 1)
    .option('--ttl <duration>', 'the lifetime, if this creates the key')
    .action(async (key: string, by: number | bigint, flags: WriteFlags) => {
      const sum = await withAdmin(flags, (admin) =>
        admin.run('incr', [flags.table, key, by, { ttl: flags.ttl }]),
      )
      answer(flags, sum, toText(sum))
    })

  tableCommand(program, 'ttl <key>', 'print the milliseconds that a key has left', [
    'covey ttl greeting',
  ]).action(async (key: string, flags: TableFlags) => {
    const leftMs = await withAdmin(flags, (admin) => admin.run('ttl', [flags.table, key]))
    if (leftMs === undefined) miss(key, flags)
    else answer(flags, leftMs, leftMs === null ? 'never expires' : `${Math.ceil(leftMs)}`)
  })

  tableCommand(program, 'owners <key>', 'show which members hold a key', [
    'covey owners 42 --table users',
  ]).action(async (key: string, flags: TableFlags) => {
    const owners = await withAdmin(flags, (admin) => admin.run('owners', [flags.table, key]))
    const rows = owners.replicas.map((name, rank) => [
      name,
      rank === 0 ? 'owner' : 'replica',
      owners.partition,
    ])
    answer(flags, owners, tabulate(['MEMBER', 'ROLE', 'PARTITION'], rows))
  })
}

/** Nothing goes to stdout, where any text, and `null` too, could be taken for a value. */
function miss(key: string, { table, json }: TableFlags): void {
  process.exitCode = EXIT.miss
  if (!json) process.stderr.write(`${printable(`no key "${key}" in table "${table}"`)}\n`)
}
