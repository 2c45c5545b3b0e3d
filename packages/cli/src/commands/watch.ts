import type { WatchEvent } from '@covey/node'
import type { Command } from 'commander'
import { type TableFlags, tableCommand, withAdmin } from '../client.ts'
import { wholeNumber } from '../flags/values.ts'
import { toJson } from '../output/json.ts'
import { printable } from '../output/text.ts'
import { type FollowFlags, follow } from './follow.ts'

interface WatchFlags extends TableFlags, FollowFlags {
  prefix?: string
}

export function addWatch(program: Command): void {
  tableCommand(program, 'watch', "print a table's changes as they happen, until interrupted", [
    'covey watch --table users',
    'covey watch --prefix session: --limit 1 --json',
  ])
    .option('--prefix <text>', 'only keys that start with this')
    .option('--limit <count>', 'stop after this many changes', wholeNumber)
    .action((flags: WatchFlags) =>
      withAdmin(flags, (admin) =>
        follow(flags, {
          title: `watching table "${flags.table}"`,
          begin: () => admin.run('watch', [flags.table, flags.prefix]),
          next: (waitMs) => admin.nextEvents(waitMs),
          end: () => admin.run('unwatch', []),
          describe,
        }),
      ),
    )
}

/** Names are quoted, so that no key can pass for another part of the line. */
function describe(event: WatchEvent): string {
  const parts: string[] = [event.type]
  if ('key' in event) parts.push(toJson(event.key))
  if ('tags' in event) parts.push(toJson(event.tags))
  if ('partition' in event) parts.push('in', toJson(event.partition))
  if ('value' in event) parts.push('=', toJson(event.value))
  return `${parts.join(' ')} (on ${printable(event.member)})`
}
