import { keyFromBytes, MAX_TOPIC_NAME_BYTES } from '@covey/node/internal'
import type { Kind } from '../channels.ts'
import { after, Refusal } from '../reply.ts'
import type { Request } from '../request.ts'
import { type Command, command, family, type Run } from './command.ts'
import { EVERY_NAME, filterOf } from './filter.ts'

function readName(request: Request, index: number): string {
  if (request.length(index) > MAX_TOPIC_NAME_BYTES)
    throw new Refusal(`a channel's name or pattern may have at most ${MAX_TOPIC_NAME_BYTES} bytes`)
  return keyFromBytes(request.buffer, request.start(index), request.end(index))
}

function readNames(request: Request, first: number): string[] {
  return Array.from({ length: request.count - first }, (_, index) => readName(request, first + index))
}

function subscription(name: string, method: 'subscribe' | 'unsubscribe', kind: Kind): Command {
  const run: Run = (request, { subscriber }) => subscriber[method](kind, readNames(request, 1))
  // Each name gets a reply of its own, and EXEC's reply has room for only one.
  const traits = { whileSubscribed: true, refusedInMulti: true, flag: 'pubsub' } as const
  return command(name, method === 'subscribe' ? -2 : -1, 'everything', run, traits)
}

const publish: Run = (request, { host }) =>
  host.channels.topics.publish(readName(request, 1), request.value(2))

const channels: Run = async (request, { host }) => {
  if (request.count > 3)
    return new Refusal(
      `unknown subcommand or wrong number of arguments for '${request.quote(1)}'. Try PUBSUB HELP.`,
    )
  const filter = filterOf(request.count === 3 ? request.bytes(2) : EVERY_NAME)
  return filter(await host.channels.topics.census.names())
}

const numsub: Run = (request, { host }) => {
  const names = readNames(request, 2)
  const words = names.map((_, index) => request.bytes(2 + index))
  return after(host.channels.topics.census.counts(names), (counts) =>
    counts.flatMap((count, index) => [words[index], count]),
  )
}

export const PUBSUB_COMMANDS: readonly Command[] = [
  // It waits for earlier writes, so that a subscriber who is told of one can read it.
  command('publish', 3, 'everything', publish, { flag: 'pubsub' }),
  subscription('subscribe', 'subscribe', 'channels'),
  subscription('psubscribe', 'subscribe', 'patterns'),
  subscription('unsubscribe', 'unsubscribe', 'channels'),
  subscription('punsubscribe', 'unsubscribe', 'patterns'),
  family('pubsub', {
    channels: [-2, channels],
    numsub: [-2, numsub],
    numpat: [2, (_request, { host }) => host.channels.topics.census.patternCount()],
  }),
]
