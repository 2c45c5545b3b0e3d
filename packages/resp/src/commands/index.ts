import { type Reply, SYNTAX_ERROR, status } from '../reply.ts'
import type { Request } from '../request.ts'
import { CLIENT_COMMANDS } from './client.ts'
import { type Command, family, type Run } from './command.ts'
import { COPY_COMMANDS } from './copying.ts'
import { EXPIRY_COMMANDS } from './expiry.ts'
import { SERVER_COMMANDS } from './info.ts'
import { KEY_COMMANDS } from './keys.ts'
import { MULTI_COMMANDS } from './multi.ts'
import { PUBSUB_COMMANDS } from './pubsub.ts'
import { RANGE_COMMANDS } from './ranges.ts'
import { STRING_COMMANDS } from './strings.ts'

/** Setting this bit turns a capital into its small letter, and nothing else into a letter. */
const LOWER_CASE = 0x20

const describeAll: Run = () => COMMANDS.map(describe)

const describeNamed: Run = (request, session, room) => {
  if (request.count === 2) return describeAll(request, session, room)
  const described = new Map(COMMANDS.map((command) => [command.name, describe(command)]))
  return Array.from({ length: request.count - 2 }, (_, index) => described.get(request.word(index + 2)))
}

export const COMMANDS: readonly Command[] = [
  ...STRING_COMMANDS,
  ...RANGE_COMMANDS,
  ...EXPIRY_COMMANDS,
  ...KEY_COMMANDS,
  ...COPY_COMMANDS,
  ...MULTI_COMMANDS,
  ...PUBSUB_COMMANDS,
  ...CLIENT_COMMANDS,
  ...SERVER_COMMANDS,
  family(
    'command',
    {
      count: [2, () => COMMANDS.length],
      info: [-2, describeNamed],
      list: [-2, (request) => (request.count > 2 ? SYNTAX_ERROR : COMMANDS.map(({ name }) => name))],
      // redis-cli asks for these to show hints, and works without them.
      docs: [-2, () => new Map()],
    },
    describeAll,
  ),
]

const LONGEST_NAME = Math.max(...COMMANDS.map(({ name }) => name.length))
const BY_LENGTH = Array.from({ length: LONGEST_NAME + 1 }, (_, length) =>
  COMMANDS.filter(({ name }) => name.length === length),
)

/** Compares bytes in place, since making a string of the name would cost as much as a local read. */
export function findCommand(request: Request): Command | undefined {
  const { buffer } = request
  const start = request.start(0)
  const length = request.length(0)
  if (length > LONGEST_NAME) return undefined
  for (const command of BY_LENGTH[length] as Command[]) {
    let at = 0
    while (at < length && ((buffer[start + at] as number) | LOWER_CASE) === command.name.charCodeAt(at)) at++
    if (at === length) return command
  }
  return undefined
}

/** Name, arity, flags, first key, last key and step; then categories, tips, key specs and subcommands. */
function describe({ name, arity, touches, keyStep, keyCount, flag, subcommands }: Command): Reply {
  const keyFlag = touches === 'reads' ? 'readonly' : touches === 'writes' ? 'write' : undefined
  const keys = keyFlag ? [1, keyStep ? -1 : keyCount, keyStep ?? 1] : [0, 0, 0]
  const shown = keyFlag ?? flag
  const flags = new Set(shown ? [status(shown)] : [])
  return [
    name,
    arity,
    flags,
    ...keys,
    new Set(),
    new Set(),
    new Set(),
    [...(subcommands?.values() ?? [])].map(describe),
  ]
}
