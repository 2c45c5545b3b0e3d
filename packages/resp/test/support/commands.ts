import fc from 'fast-check'

const pick = (...choices) => fc.constantFrom(...choices)
const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 6 }, { arbitrary: rare, weight: 1 })
const bytes = (maxLength) =>
  fc.uint8Array({ maxLength }).map((array) => Buffer.from(array).toString('latin1'))
const list = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength })
const words = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.flat(2))

export const KEYS = [
  'a',
  'b',
  'ab',
  'n',
  '',
  '\xc3\xa9',
  '\xc3',
  '\xff\x00',
  '\xed\xb3\x83',
  'a\r\nb',
  '[a]',
  '*',
]
const key = pick(...KEYS)
const notInteger = pick(
  '',
  ' 1',
  '1 ',
  '+1',
  '-0',
  '01',
  '1.0',
  '1e3',
  'x',
  '9223372036854775808',
  '-9223372036854775809',
)
const integer = fc.oneof(
  fc.integer({ min: -20, max: 20 }).map(String),
  fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(String),
  pick('9223372036854775807', '-9223372036854775808', '9007199254740991', '9007199254740993'),
)
/** Elsewhere `long double` has another precision, and only sums that are exact agree. */
const float =
  process.arch === 'x64'
    ? fc.oneof(
        fc.integer({ min: -1e6, max: 1e6 }).map((n) => String(n / 1000)),
        fc.double().map(String),
        pick(
          '0.1',
          '.5',
          '5.',
          '-0.0',
          '5.0E3',
          '0x1.8p1',
          '1e4932',
          '1e4933',
          '1e-5000',
          'inf',
          'nan',
          '1e',
          '.',
        ),
      )
    : pick('0.5', '-1.25', '3e2', 'inf', 'nan', '1e', '.')
const value = fc.oneof(
  integer,
  integer,
  notInteger,
  float,
  bytes(6),
  pick('\xe2\x82', '\xac', '\xef\xbb\xbf', '\xef\xbf\xbd'),
)

/** No time is within a test's reach unless it has passed, and no two that differ are within hours. */
const DAY = 86_400
const days = fc.integer({ min: 1, max: 9 })
const badTime = fc.oneof(notInteger, pick('0', '-1', '9223372036854775807', '-9223372036854775808'))
const SERIAL = Symbol('a relative time that no other command has')
const times = {
  EX: mostly(fc.constant({ [SERIAL]: 1 }), badTime),
  PX: mostly(fc.constant({ [SERIAL]: 1000 }), badTime),
  EXAT: mostly(
    days.map((n) => String(4e9 + n * DAY)),
    fc.oneof(badTime, pick('1', '1000')),
  ),
  PXAT: mostly(
    days.map((n) => String((4e9 + n * DAY) * 1000)),
    pick('0', '-1', '1', 'x'),
  ),
}
const timing = fc.oneof(...Object.entries(times).map(([unit, time]) => words(unit, time)))
const stray = pick('EX', 'nope', 'PERSIST', 'KEEPTTL', 'NX', 'GET')
const conditions = list(mostly(pick('NX', 'XX', 'GT', 'lt'), pick('nope')), 2)
const offset = fc.nat(12).map(String)
const position = mostly(fc.integer({ min: -8, max: 8 }).map(String), fc.oneof(integer, notInteger))
const database = mostly(pick('0'), pick('1', '-1', 'x'))
const pattern = list(pick(...'ab*?[]^-\\n', '*', '\xc3', '\r'), 5).map((parts) => parts.join(''))

const wellFormed = fc.oneof(
  words(pick('GET', 'get', 'GETDEL', 'STRLEN', 'TYPE', 'PERSIST', 'INCR', 'DECR'), key),
  words(pick('GET', 'TTL', 'PTTL', 'EXPIRETIME', 'PEXPIRETIME'), key),
  words(pick('SET', 'SETNX', 'GETSET', 'APPEND'), key, value),
  words('SET', key, value, list(mostly(fc.oneof(pick('NX', 'xx', 'GET', 'KEEPTTL'), timing), stray), 3)),
  words('GETEX', key, list(mostly(fc.oneof(pick('persist'), timing), stray), 2)),
  fc.oneof(words('SETEX', key, times.EX, value), words('PSETEX', key, times.PX, value)),
  words(pick('MGET', 'EXISTS', 'MGET', 'DEL', 'UNLINK'), list(key, 4, 1)),
  words(pick('MSET', 'MSETNX'), list(words(key, value), 3, 1)),
  fc.oneof(
    words('GETRANGE', key, position, position),
    words('SETRANGE', key, mostly(offset, fc.oneof(notInteger, pick('-1'))), value),
  ),
  fc.oneof(
    words(pick('RENAME', 'RENAMENX'), key, key),
    words('COPY', key, key, list(mostly(fc.oneof(pick('replace'), words('DB', database)), stray), 2)),
  ),
  words(pick('INCRBY', 'DECRBY'), key, mostly(integer, notInteger)),
  words('INCRBYFLOAT', key, mostly(float, value)),
  fc.oneof(
    words('EXPIRE', key, times.EX, conditions),
    words('PEXPIRE', key, times.PX, conditions),
    words('EXPIREAT', key, times.EXAT, conditions),
    words('PEXPIREAT', key, times.PXAT, conditions),
  ),
  fc.oneof(
    words('PING', list(value, 2)),
    words('ECHO', value),
    words('TIME'),
    words('SELECT', pick('0', '1', '-1', 'x')),
    words('CLIENT', pick('GETNAME', 'nope')),
    words('CLIENT', 'SETNAME', pick('', 'me', 'a b', '\xff')),
    words('AUTH', list(pick('default', 'secret'), 3, 1)),
    words('HELLO', pick(['4'], ['x'], ['3', 'nope'], ['2', 'AUTH', 'me', 'x'], ['3', 'SETNAME', 'a b'])),
    words(pick('NOPE', 'no\r\n+OK', 'x'.repeat(200)), list(fc.oneof(value, pick('y'.repeat(100))), 3)),
  ),
)
/** These visit every partition, so they are rare. */
const wide = fc.oneof(
  words('KEYS', pattern),
  words(pick('DBSIZE', 'RANDOMKEY')),
  words(pick('FLUSHDB', 'FLUSHALL'), list(pick('ASYNC', 'sync', 'nope'), 2)),
  words(
    'SCAN',
    pick('0', '0', 'x'),
    'COUNT',
    pick('100', '100', '0', 'x'),
    list(fc.oneof(words('MATCH', pattern), words('TYPE', pick('STRING', 'hash')), pick('MATCH')), 1),
  ),
)
const misshapen = fc.oneof(
  wellFormed.map((command) => command.slice(0, Math.max(1, command.length - 1))),
  wellFormed.map((command) => [...command, 'extra']),
  words(pick('EXEC', 'DISCARD'), list(pick('extra'), 1)),
)
const single = fc.oneof(
  { arbitrary: wellFormed, weight: 80 },
  { arbitrary: misshapen, weight: 8 },
  { arbitrary: wide, weight: 1 },
)
const transaction = fc
  .tuple(list(mostly(single, fc.oneof(single, words('MULTI'))), 5), pick('EXEC', 'EXEC', 'EXEC', 'DISCARD'))
  .map(([commands, end]) => [['MULTI'], ...commands, [end]])

export function randomCommands(seed, count) {
  const step = fc.oneof(
    { arbitrary: single.map((command) => [command]), weight: 20 },
    { arbitrary: transaction, weight: 1 },
  )
  let serial = 0
  // Whether the same relative time is later the second time depends on the millisecond.
  const timeOf = (word) => String((1 + ((++serial * 7919) % 10_007)) * (DAY / 8) * word[SERIAL])
  // Redis counts an expired key until something looks at it.
  const withSweep = (command) => (command[0] === 'DBSIZE' ? [['EXISTS', ...KEYS], command] : [command])
  return fc
    .sample(step, { seed, numRuns: count, unbiased: true })
    .flat()
    .flatMap(withSweep)
    .map((command) => command.map((word) => (typeof word === 'string' ? word : timeOf(word))))
}

export const randomPatterns = (seed, count) => fc.sample(pattern, { seed, numRuns: count, unbiased: true })

/** The empty name is left out, since `*` matches it here as it does an empty key, and in Redis it does not. */
const channel = pick(...KEYS.slice(0, 3), ...KEYS.slice(5))
const channelPattern = pick('*', 'a*', '?', '[a]', '\\*', '*\xc3*', 'a', '')
const pubsub = fc.oneof(
  { arbitrary: words('PUBLISH', channel, value), weight: 8 },
  { arbitrary: words(pick('SUBSCRIBE', 'UNSUBSCRIBE'), list(channel, 3)), weight: 4 },
  { arbitrary: words(pick('PSUBSCRIBE', 'PUNSUBSCRIBE'), list(channelPattern, 2)), weight: 3 },
  words(pick('UNSUBSCRIBE', 'PUNSUBSCRIBE')),
  words('PUBSUB', 'CHANNELS', list(channelPattern, 2)),
  words('PUBSUB', pick('NUMSUB', 'numsub', 'NUMPAT', 'nope'), list(channel, 2)),
  words(pick('PING', 'GET', 'PUBLISH', 'PUBSUB', 'EXEC', 'NOPE'), list(pick('absent'), 1)),
)

/** Pairs of a connection's number and a command. The first connection never subscribes, so it can always publish. */
export function randomPubSub(seed, count, connections) {
  const steps = fc.sample(fc.tuple(fc.nat(connections - 1), pubsub), { seed, numRuns: count, unbiased: true })
  return steps.map(([index, command], serial) => {
    if (command[0].endsWith('SUBSCRIBE')) return [Math.max(1, index), command]
    return [serial % 3 === 0 ? index : 0, command]
  })
}
