import type { Admin } from '@covey/node/internal'
import type { Command } from 'commander'
import { type ClientFlags, clientCommand, withAdmin } from '../client.ts'
import { textOrJson, wholeNumber } from '../flags/values.ts'
import { toJson } from '../output/json.ts'
import { answer } from '../output/print.ts'
import { printable } from '../output/text.ts'
import { type FollowFlags, follow } from './follow.ts'

type TopicEvent = Awaited<ReturnType<Admin['nextMessages']>>[number]

export function addTopicCommands(program: Command): void {
  clientCommand(program, 'publish <topic> <message>', "send text to a topic's subscribers", [
    'covey publish alerts hello',
    `covey publish alerts '{"level":"high"}' --parse`,
  ])
    .option('--parse', 'read the message as JSON')
    .action(async (topic: string, text: string, flags: ClientFlags & { parse?: boolean }) => {
      const value = textOrJson(text, flags)
      await withAdmin(flags, (admin) => admin.run('publish', [topic, value]))
      answer(flags, null, 'OK')
    })

  clientCommand(program, 'subscribe <topic>', "print a topic's messages as they come, until interrupted", [
    'covey subscribe alerts',
    'covey subscribe alerts --limit 1 --json',
  ])
    .option('--limit <count>', 'stop after this many messages and gaps', wholeNumber)
    .action((topic: string, flags: FollowFlags) =>
      withAdmin(flags, (admin) =>
        follow(flags, {
          title: `subscribed to "${topic}"`,
          begin: () => admin.run('subscribe', [topic]),
          next: (waitMs) => admin.nextMessages(waitMs),
          end: () => admin.run('unsubscribe', []),
          describe,
        }),
      ),
    )
}

/** Text is quoted, so that no message can pass for a gap or for another line. */
function describe(event: TopicEvent): string {
  return event.type === 'gap' ? 'gap' : `${toJson(event.value)} (on ${printable(event.member)})`
}
