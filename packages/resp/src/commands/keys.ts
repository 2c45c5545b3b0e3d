import type { Eventually } from '@covey/node/internal'
import { after, Refusal, type Reply, SYNTAX_ERROR, status } from '../reply.ts'
import type { Request } from '../request.ts'
import { type Command, command, forEach, ok, type Run, replyTooLarge } from './command.ts'
import { EVERY_NAME, filterOf } from './filter.ts'

const [STRING, NONE] = [status('string'), status('none')]
const DEFAULT_SCAN_COUNT = 10
const MAX_SCAN_COUNT = 10_000

function readCursor(request: Request): number {
  const text = request.text(1)
  if (!/^\d{1,20}$/.test(text) || BigInt(text) >= 2n ** 64n) throw new Refusal('invalid cursor')
  return Number(text)
}

const scan: Run = async (request, { keyspace }) => {
  const from = readCursor(request)
  let [pattern, count, type]: [Buffer, number, string] = [EVERY_NAME, DEFAULT_SCAN_COUNT, 'string']
  for (let index = 2; index < request.count; index += 2) {
    const option = index + 1 < request.count ? request.word(index) : ''
    if (option === 'match') pattern = request.bytes(index + 1)
    else if (option === 'type') type = request.word(index + 1)
    else if (option === 'count') count = Number(request.integer(index + 1))
    else throw SYNTAX_ERROR
    if (count < 1) throw SYNTAX_ERROR
  }
  const filter = filterOf(pattern)
  if (type !== 'string') return ['0', []]
  const { keys, cursor } = await keyspace.scan(from, Math.min(count, MAX_SCAN_COUNT))
  return [String(cursor), await filter(keys)]
}

const keys: Run = async (request, session) => {
  const filter = filterOf(request.bytes(1))
  const found: Reply[] = []
  let [cursor, bytes] = [0, 0]
  do {
    const page = await session.keyspace.scan(cursor, MAX_SCAN_COUNT)
    for (const key of await filter(page.keys)) {
      bytes += Buffer.byteLength(key)
      found.push(key)
    }
    if (bytes > session.host.limits.maxReplyBytes) throw replyTooLarge(session, 'use SCAN')
    cursor = page.cursor
  } while (cursor !== 0)
  return found
}

/** Looks from a random place to the end of the table, and then from its start. */
const randomkey: Run = async (_request, { keyspace }) => {
  const filter = filterOf(EVERY_NAME)
  for (let cursor of [Math.floor(Math.random() * keyspace.cursorLimit), 0]) {
    do {
      const page = await keyspace.scan(cursor, 0)
      const found = await filter(page.keys)
      if (found.length > 0) return found[Math.floor(Math.random() * found.length)]
      cursor = page.cursor
    } while (cursor !== 0)
  }
  return undefined
}

/** Counts the keys whose result is neither `undefined` nor false. */
function countOf(keys: string[], start: (key: string) => Eventually<unknown>): Eventually<Reply> {
  let count = 0
  const take = (result: unknown) => {
    if (result !== undefined && result !== false) count++
  }
  return after(forEach(keys, start, take), () => count)
}

const del: Run = (request, { keyspace }) =>
  countOf([...new Set(request.keys())], (key) => keyspace.delete(key))
const exists: Run = (request, { keyspace }) => countOf(request.keys(), (key) => keyspace.lifetime(key))
const type: Run = (request, { keyspace }) =>
  after(keyspace.lifetime(request.key(1)), (ms) => (ms === undefined ? NONE : STRING))

const flush: Run = (request, { keyspace }) => {
  const plain = request.count === 1 || (request.count === 2 && /^a?sync$/.test(request.word(1)))
  return plain ? after(keyspace.clear(), ok) : SYNTAX_ERROR
}

export const KEY_COMMANDS: readonly Command[] = [
  command('del', -2, 'writes', del, { keyStep: 1 }),
  command('unlink', -2, 'writes', del, { keyStep: 1 }),
  command('exists', -2, 'reads', exists, { keyStep: 1 }),
  command('type', 2, 'reads', type),
  command('scan', -2, 'everything', scan, { flag: 'readonly' }),
  command('keys', 2, 'everything', keys, { flag: 'readonly' }),
  command('randomkey', 1, 'everything', randomkey, { flag: 'readonly' }),
  command('dbsize', 1, 'everything', (_request, { keyspace }) => keyspace.size(), { flag: 'readonly' }),
  command('flushdb', -1, 'everything', flush, { flag: 'write' }),
  command('flushall', -1, 'everything', flush, { flag: 'write' }),
]
