import { check, type Top } from '@covey/node/internal'
import type { Command } from 'commander'
import { ANSWER_WAIT_MS, type ClientFlags, clientCommand, timeoutOf, withAdmin } from '../client.ts'
import { reportNoTable } from '../exit.ts'
import { wholeNumber } from '../flags/values.ts'
import { answer } from '../output/print.ts'
import { countEntries, printable, tabulate } from '../output/text.ts'

const MAX_DURATION_MS = 60_000
const MAX_COUNT = 100
/** One long key would otherwise widen every row. `--json` has the whole of it. */
const MAX_SHOWN_CHARACTERS = 100

interface TopFlags extends ClientFlags {
  for: string
  count: number
  table?: string
}

export function addTop(program: Command): void {
  clientCommand(program, 'top', "list the cluster's most used and largest keys, from a sample", [
    'covey top',
    'covey top --for 30s --count 20 --table users',
  ])
    .option('--for <duration>', 'how long to sample, up to 1m', '3s')
    .option('--count <count>', `how many keys to list, up to ${MAX_COUNT}`, wholeNumber, 10)
    .option('--table <name>', 'only this table; by default, all')
    .action((flags: TopFlags) => {
      const durationMs = Math.ceil(check.parseDelay(flags.for, '--for'))
      if (durationMs > MAX_DURATION_MS) throw check.invalidOption('--for', 'at most 1m', flags.for)
      const query = {
        durationMs,
        count: check.integer(1, MAX_COUNT)(flags.count, '--count'),
        table: flags.table,
      }
      return withAdmin(flags, async (admin) => {
        const top = await admin.run('top', [query], durationMs + (timeoutOf(flags) ?? ANSWER_WAIT_MS))
        // The sample comes first, as it also finds tables that are local to another member.
        if (flags.table !== undefined && top.operations + top.entries === 0) {
          const tables = await admin.run('tables', [])
          if (!tables.some(({ name }) => name === flags.table)) return reportNoTable(flags.table, flags)
        }
        answer(flags, top, describe(top))
      })
    })
}

function describe({ durationMs, operations, hot, entries, complete, large, failures }: Top): string {
  const perSecond = (count: number) => Number(((count * 1000) / durationMs).toFixed(count < 100 ? 1 : 0))
  const hotRows = hot.map((one) => [perSecond(one.reads), perSecond(one.writes), one.table, keyOf(one)])
  const largeRows = large.map((one) => [one.bytes, one.table, keyOf(one)])
  const hint = complete || Object.keys(failures).length > 0 ? '' : '; a longer --for looks at more'
  const weighed = `${complete ? 'all ' : ''}${countEntries(entries)}${hint}`
  return [
    section(
      `Hot keys, of ${operations} operations in ${durationMs / 1000}s`,
      ['READS/S', 'WRITES/S'],
      hotRows,
    ),
    section(`Large keys, of ${weighed}`, ['BYTES'], largeRows),
    ...Object.entries(failures).map(([member, cause]) => printable(`${member} is left out: ${cause}`)),
  ].join('\n\n')
}

function section(title: string, head: string[], rows: (string | number)[][]): string {
  return `${title}\n${rows.length === 0 ? 'none' : tabulate([...head, 'TABLE', 'KEY'], rows)}`
}

function keyOf({ key, partition }: { key: string; partition?: string }): string {
  const characters = [...(partition === undefined ? key : `${key} (in ${partition})`)]
  const shown = characters.slice(0, MAX_SHOWN_CHARACTERS).join('')
  return characters.length > MAX_SHOWN_CHARACTERS ? `${shown}…` : shown
}
