import { after, OK, Refusal, SYNTAX_ERROR } from '../reply.ts'
import type { Request } from '../request.ts'
import { type Command, command, type Run } from './command.ts'

const NO_SUCH_KEY = new Refusal('no such key')

function renaming(replaces: boolean): Run {
  const reply = (moved: boolean) => (replaces ? OK : Number(moved))
  return (request, { keyspace }) => {
    const [source, target] = [request.key(1), request.key(2)]
    if (source === target)
      return after(keyspace.lifetime(source), (ms) => (ms === undefined ? NO_SUCH_KEY : reply(false)))
    return after(keyspace.copy(source, target, { replaces, removesSource: true }), (result) =>
      result === 'no source' ? NO_SUCH_KEY : reply(result === 'copied'),
    )
  }
}

/** Returns whether REPLACE is among COPY's options. */
function readOptions(request: Request): boolean {
  let replaces = false
  for (let index = 3; index < request.count; index++) {
    const option = request.word(index)
    if (option === 'replace') replaces = true
    else if (option !== 'db' || index + 1 === request.count) throw SYNTAX_ERROR
    else if (request.integer(++index) !== 0n) throw new Refusal('DB index is out of range')
  }
  return replaces
}

const copy: Run = (request, { keyspace }) => {
  const replaces = readOptions(request)
  const [source, target] = [request.key(1), request.key(2)]
  if (source === target) return new Refusal('source and destination objects are the same')
  return after(keyspace.copy(source, target, { replaces, removesSource: false }), (result) =>
    Number(result === 'copied'),
  )
}

export const COPY_COMMANDS: readonly Command[] = [
  command('rename', 3, 'writes', renaming(true), { keyCount: 2 }),
  command('renamenx', 3, 'writes', renaming(false), { keyCount: 2 }),
  command('copy', -3, 'writes', copy, { keyCount: 2 }),
]
