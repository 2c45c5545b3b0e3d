import { type Expiry, int64, Only, textOf } from '@covey/node/internal'
import type { Stored } from '@covey/storage'
import { after, OK, Refusal, type Reply, SYNTAX_ERROR, wrongArity } from '../reply.ts'
import { NO_ROOM } from '../reply-budget.ts'
import type { Request } from '../request.ts'
import { bulk, type Command, command, forEach, ok, type Reread, type Run, replyTooLarge } from './command.ts'
import { NO_EXPIRY, readExpiry, UNITS, type Unit } from './expiry.ts'

interface Options {
  only: number
  withPrevious: boolean
  timing: Unit | 'keepttl' | 'persist' | undefined
  /** Where the time is, for a timing that has one. */
  timeIndex: number
}

/** As in Redis, an option may be repeated, and only the last time given is looked at. */
function readOptions(request: Request, name: 'set' | 'getex'): Options {
  const options: Options = { only: Only.always, withPrevious: false, timing: undefined, timeIndex: 0 }
  for (let index = name === 'set' ? 3 : 2; index < request.count; index++) {
    const word = request.word(index)
    const timed = Object.hasOwn(UNITS, word) && index + 1 < request.count
    if (timed || word === (name === 'set' ? 'keepttl' : 'persist')) {
      if ((options.timing ?? word) !== word) throw SYNTAX_ERROR
      options.timing = word as Options['timing']
      if (timed) options.timeIndex = ++index
    } else if (name !== 'set') throw SYNTAX_ERROR
    else if (word === 'nx' && options.only !== Only.ifPresent) options.only = Only.ifAbsent
    else if (word === 'xx' && options.only !== Only.ifAbsent) options.only = Only.ifPresent
    else if (word === 'get') options.withPrevious = true
    else throw SYNTAX_ERROR
  }
  return options
}

const get: Run = (request, { keyspace }) => after(keyspace.get(request.key(1)), bulk)

const getAgain: Reread = ([key], { keyspace }) => after(keyspace.get(key as string), bulk)

const always = () => true

function hasGetOption(request: Request): boolean {
  for (let index = 3; index < request.count; index++)
    if (request.length(index) === 3 && request.word(index) === 'get') return true
  return false
}

const set: Run = (request, { keyspace }) => {
  if (request.count === 3) return after(keyspace.set(request.key(1), request.value(2)), ok)
  const { only, withPrevious, timing, timeIndex } = readOptions(request, 'set')
  const expiry = timeIndex > 0 ? readExpiry(request, timeIndex, timing as Unit) : undefined
  if (only === Only.always && !withPrevious && expiry?.absolute === false)
    return after(keyspace.set(request.key(1), request.value(2), expiry.ms), ok)
  return after(
    keyspace.setIf(
      request.key(1),
      request.value(2),
      only,
      timing === 'keepttl' ? 'keep' : expiry,
      withPrevious,
    ),
    ({ effect, previous }) => (withPrevious ? bulk(previous) : effect ? OK : undefined),
  )
}

const setnx: Run = (request, { keyspace }) =>
  after(keyspace.setIf(request.key(1), request.value(2), Only.ifAbsent, undefined, false), ({ effect }) =>
    effect ? 1 : 0,
  )

const getset: Run = (request, { keyspace }) =>
  after(keyspace.setIf(request.key(1), request.value(2), Only.always, undefined, true), ({ previous }) =>
    bulk(previous),
  )

const getdel: Run = (request, { keyspace }) => after(keyspace.take(request.key(1)), bulk)

function settingFor(unit: Unit): Run {
  return (request, { keyspace }) =>
    after(keyspace.set(request.key(1), request.value(3), readExpiry(request, 2, unit).ms), ok)
}

const getex: Run = (request, session, room) => {
  const { timing, timeIndex } = readOptions(request, 'getex')
  if (timing === undefined) return get(request, session, room)
  const key = request.key(1)
  let expiry: Expiry
  try {
    expiry = timeIndex > 0 ? readExpiry(request, timeIndex, timing as Unit) : NO_EXPIRY
  } catch (refusal) {
    // Redis finds fault with the time only if the key is there.
    return after(session.keyspace.lifetime(key), (ms) =>
      ms === undefined ? undefined : (refusal as Refusal),
    )
  }
  return after(session.keyspace.getAndExpire(key, expiry), bulk)
}

/** Counts each value as it arrives, so that those past a limit are let go at once. */
const getEach: Reread = (keys, session, room) => {
  const values: Reply[] = []
  let bytes = 0
  let refusal: Refusal | undefined
  const keep = (stored: Stored | undefined) => {
    if (refusal) throw refusal
    const text = bulk(stored)
    const size = Buffer.byteLength(text ?? '')
    if (bytes + size > session.host.limits.maxReplyBytes)
      refusal = replyTooLarge(session, 'ask for fewer keys')
    else if (!room.take(size)) refusal = NO_ROOM
    if (refusal) throw refusal
    bytes += size
    return text
  }
  const finish = () => {
    room.release(bytes)
    return values
  }
  const fail = (thrown: unknown) => {
    room.release(bytes)
    throw thrown
  }
  const read = forEach(
    keys,
    (key) => after(session.keyspace.get(key), keep),
    (text) => values.push(text),
  )
  return read instanceof Promise ? read.then(finish, fail) : finish()
}

const mget: Run = (request, session, room) => getEach(request.keys(), session, room)

/** Writes that overlap are in no order, so of a key's values only the last is kept. */
function readPairs(request: Request): Map<string, Stored> {
  if (request.count % 2 === 0) throw wrongArity(request.word(0))
  return new Map(request.keys(2).map((key, index) => [key, request.value(2 * index + 2)]))
}

const mset: Run = (request, { keyspace }) =>
  after(
    forEach([...readPairs(request)], ([key, value]) => keyspace.set(key, value)),
    ok,
  )

const msetnx: Run = (request, { keyspace }) => after(keyspace.addAll(readPairs(request)), Number)

const append: Run = (request, { keyspace }) =>
  after(keyspace.append(request.key(1), request.value(2)), (value) => Buffer.byteLength(textOf(value)))

function counting(amountOf: (request: Request) => bigint): Run {
  return (request, { keyspace }) => after(keyspace.increment(request.key(1), amountOf(request)), integerOf)
}

function integerOf(total: Stored): Reply {
  return typeof total === 'number' ? total : BigInt(textOf(total) as string)
}

function negated(amount: bigint): bigint {
  if (amount === int64.MIN) throw new Refusal('decrement would overflow')
  return -amount
}

const incr = counting(() => 1n)
const decr = counting(() => -1n)
const incrby = counting((request) => request.integer(2))
const decrby = counting((request) => negated(request.integer(2)))
const incrbyfloat: Run = (request, { keyspace }) =>
  after(keyspace.incrementFloat(request.key(1), request.value(2)), bulk)

export const STRING_COMMANDS: readonly Command[] = [
  command('get', 2, 'reads', get, { reread: getAgain }),
  command('set', -3, 'writes', set, { givesValue: hasGetOption }),
  command('setnx', 3, 'writes', setnx),
  command('setex', 4, 'writes', settingFor('ex')),
  command('psetex', 4, 'writes', settingFor('px')),
  command('getset', 3, 'writes', getset, { givesValue: always }),
  command('getdel', 2, 'writes', getdel, { givesValue: always }),
  command('getex', -2, 'writes', getex, { givesValue: always }),
  command('mget', -2, 'reads', mget, { keyStep: 1, reread: getEach }),
  command('mset', -3, 'writes', mset, { keyStep: 2 }),
  command('msetnx', -3, 'writes', msetnx, { keyStep: 2 }),
  command('strlen', 2, 'reads', (request, { keyspace }) => keyspace.length(request.key(1))),
  command('append', 3, 'writes', append),
  command('incr', 2, 'writes', incr),
  command('decr', 2, 'writes', decr),
  command('incrby', 3, 'writes', incrby),
  command('decrby', 3, 'writes', decrby),
  command('incrbyfloat', 3, 'writes', incrbyfloat),
]
