import type { WatchEvent } from '@covey/node'
import type { Admin } from '@covey/node/internal'
import type { Command } from 'commander'
import { ANSWER_WAIT_MS, type TableFlags, tableCommand, timeoutOf, withAdmin } from '../client.ts'
import { wholeNumber } from '../flags/values.ts'
import { interruptible } from '../interrupt.ts'
import { toJson } from '../output/json.ts'
import { write } from '../output/print.ts'
import { printable } from '../output/text.ts'

interface WatchFlags extends TableFlags {
  prefix?: string
  limit?: number
}

export function addWatch(program: Command): void {
  tableCommand(program, 'watch', "print a table's changes as they happen, until interrupted", [
    'covey watch --table users',
    'covey watch --prefix session: --limit 1 --json',
  ])
    .option('--prefix <text>', 'only keys that start with this')
    .option('--limit <count>', 'stop after this many changes', wholeNumber)
    .action((flags: WatchFlags) =>
      withAdmin(flags, (admin) => interruptible((signal) => watch(admin, flags, signal))),
    )
}

async function watch(admin: Admin, flags: WatchFlags, signal: AbortSignal): Promise<void> {
  await admin.run('watch', [flags.table, flags.prefix])
  // This also answers the request for events that is waiting. A node that has gone has no watch to end.
  const unwatch = () => admin.run('unwatch', []).catch(() => {})
  signal.addEventListener('abort', unwatch)
  if (!flags.json) process.stderr.write(`${printable(`watching table "${flags.table}"`)}\n`)
  const waitMs = (timeoutOf(flags) ?? ANSWER_WAIT_MS) / 3
  let left = flags.limit ?? Number.POSITIVE_INFINITY
  while (left > 0 && !signal.aborted) {
    const events = (await admin.nextEvents(waitMs)).slice(0, left)
    left -= events.length
    const lines = events.map((event) => `${flags.json ? toJson(event) : describe(event)}\n`)
    if (!(await write(lines.join('')))) break
  }
  await unwatch()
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
