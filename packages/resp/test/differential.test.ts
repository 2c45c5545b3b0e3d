import { compileGlob } from '@covey/node/internal'
import { describe, expect, test } from 'vitest'
import { KEYS, randomCommands, randomPatterns, randomPubSub } from './support/commands.ts'
import { serve, startCluster, startNode, startRedis } from './support/servers.ts'
import { contentOf, encode, itemsOf } from './support/wire.ts'

/** `RESP_SEED=7 npx vitest run differential` sends other commands. */
const SEED = Number(process.env.RESP_SEED ?? 1)
const TIME_TOLERANCE_MS = 60_000
const MS_PER_UNIT = { TTL: 1000, EXPIRETIME: 1000, PTTL: 1, PEXPIRETIME: 1 }

function msOf(time) {
  const [seconds, microseconds] = itemsOf(time).map(contentOf)
  return seconds * 1000 + microseconds / 1000
}

/** The only allowances: keys come in any order or at random, time passes, and a server has its own version and ids. */
function agree([name], ours, theirs) {
  if (ours === theirs) return true
  if (ours[0] !== theirs[0]) return false
  const anonymous = (reply) => reply.replace(/\$\d+\r\n7\.[\d.]+|id\r\n:\d+/g, '')
  if (name === 'HELLO') return anonymous(ours) === anonymous(theirs)
  if (name === 'RANDOMKEY') return ![ours, theirs].includes('$-1\r\n') && KEYS.includes(contentOf(ours))
  if (name === 'TIME' && ours[0] === '*') return Math.abs(msOf(ours) - msOf(theirs)) < TIME_TOLERANCE_MS
  const sorted = (reply) => itemsOf(reply).sort().join('')
  if (name === 'KEYS' && ours[0] === '*') return sorted(ours) === sorted(theirs)
  if (name === 'SCAN' && ours[0] === '*') {
    const [[cursor, keys], [theirCursor, theirKeys]] = [itemsOf(ours), itemsOf(theirs)]
    return cursor === theirCursor && sorted(keys) === sorted(theirKeys)
  }
  const [a, b] = [Number(ours.slice(1)), Number(theirs.slice(1))]
  return a > 0 && b > 0 && Math.abs(a - b) * MS_PER_UNIT[name] < TIME_TOLERANCE_MS
}

/** Pairs each command with its two replies, looking inside those of EXEC. */
function* exchanges(commands, ours, theirs) {
  let queued = []
  for (const [index, command] of commands.entries()) {
    const [our, their] = [ours[index], theirs[index]]
    if (command[0] === 'EXEC' && their[0] === '*' && our.split('\r')[0] === their.split('\r')[0])
      yield* exchanges(queued, itemsOf(our), itemsOf(their))
    else yield { command, our, their }
    if (their === '+QUEUED\r\n') queued.push(command)
    else if (command[0] === 'MULTI' && their === '+OK\r\n') queued = []
  }
}

const [redis, lone, cluster] = await Promise.all([startRedis(), startNode().then(serve), startCluster(3)])

async function compare(members, protocol, seed, count) {
  const [reference, ...wires] = await Promise.all([redis, ...members].map(({ open }) => open()))
  for (const wire of [reference, ...wires]) await wire.call('HELLO', protocol)
  for (const wire of [reference, wires[0]]) await wire.call('FLUSHALL')
  const seen = new Set()
  for (const [index, wire] of wires.entries()) {
    const commands = [['CLIENT', 'SETNAME', ''], ...randomCommands(10 * seed + index, count)]
    const replies = await Promise.all([wire.pipeline(commands), reference.pipeline(commands)])
    const all = [...exchanges(commands, ...replies)]
    const wrong = all.findIndex(({ command, our, their }) => !agree(command, our, their))
    const history = all.slice(0, wrong).filter(({ command }) => command.includes(all[wrong]?.command[1]))
    expect(all[wrong], `seed ${SEED}, after ${JSON.stringify(history.slice(-5))}`).toBeUndefined()
    for (const { their } of all) if (their[0] === '-') seen.add(their.replace(/'.*/s, ''))
  }
  expect(seen.size, 'kinds of error compared').toBeGreaterThan(18)
}

describe.each([2, 3])('random commands get the replies of redis-server, in RESP%i', (protocol) => {
  test('on one node', () => compare([lone], protocol, 4 * SEED + protocol, 4_000))
  test('on each of three nodes in turn', () => compare(cluster, protocol, 4 * SEED + protocol - 2, 500))
})

const isMessage = (reply) => /^[*>]\d\r\n\$\d\r\np?message\r\n/.test(reply)

/** Gives the command's replies, and adds the messages that come before their end to `heard`. */
async function repliesTo(wire, command, heard) {
  wire.write(encode(command) + encode(['PING', 'the end']))
  const replies = []
  for (;;) {
    const [reply] = await wire.read(1)
    if (reply.endsWith('the end\r\n')) return replies
    if (isMessage(reply)) heard.push(reply)
    else replies.push(reply)
  }
}

/** For each step, its replies and what each connection has heard. Redis lists subscriptions in no order. */
async function runPubSub(servers, protocol, steps) {
  const wires = await Promise.all(servers.map(({ open }) => open()))
  for (const wire of wires) await wire.call('HELLO', protocol)
  const log = []
  for (const [index, command] of steps) {
    const heard = wires.map(() => [])
    let replies = await repliesTo(wires[index], command, heard[index])
    const receivers = command[0] === 'PUBLISH' ? Number(replies[0].slice(1)) : 0
    while (heard.flat().length < receivers)
      for (const [other, wire] of wires.entries()) await repliesTo(wire, ['PING'], heard[other])
    if (command[1] === 'CHANNELS' && replies[0][0] === '*') replies = itemsOf(replies[0]).sort()
    if (command.length === 1 && command[0].endsWith('UNSUBSCRIBE'))
      replies = replies.flatMap((reply) => [reply[0], ...itemsOf(reply)]).sort()
    log.push({ index, command, replies, heard: heard.map((messages) => messages.sort()) })
  }
  for (const wire of wires)
    for (const end of ['UNSUBSCRIBE', 'PUNSUBSCRIBE']) await repliesTo(wire, [end], [])
  return log
}

test.each([2, 3])(
  'pub/sub across three nodes gets the replies and messages of redis-server, in RESP%i',
  async (protocol) => {
    const steps = randomPubSub(4 * SEED + protocol, 300, 4)
    const [ours, theirs] = await Promise.all([
      runPubSub([cluster[0], ...cluster], protocol, steps),
      runPubSub([redis, redis, redis, redis], protocol, steps),
    ])
    for (const [index, step] of ours.entries())
      expect(step, `seed ${SEED}, step ${index}`).toEqual(theirs[index])
    expect(theirs.flatMap(({ heard }) => heard.flat()).length, 'messages compared').toBeGreaterThan(50)
  },
)

test('patterns match the keys that they match in Redis', async () => {
  const wire = await redis.open()
  const keys = [...new Set(randomPatterns(SEED, 150))]
  await wire.pipeline([['FLUSHALL'], ...keys.map((key) => ['SET', key, 1])])
  // Whether a range counts bytes past 127 as negative depends on how Redis was compiled.
  const patterns = randomPatterns(SEED + 1, 3_000).filter((pattern) => !/-\xc3|\xc3-/.test(pattern))
  const replies = await wire.pipeline(patterns.map((pattern) => ['KEYS', pattern]))
  for (const [index, pattern] of patterns.entries()) {
    const matches = compileGlob(Buffer.from(pattern, 'latin1'))
    const ours = keys.filter((key) => matches(Buffer.from(key, 'latin1')))
    expect(ours.sort(), pattern).toEqual(itemsOf(replies[index]).map(contentOf).sort())
  }
})

async function repliesOf(servers, text) {
  const wires = await Promise.all(servers.map(({ open }) => open()))
  return Promise.all(wires.map((wire) => wire.write(`${text}QUIT\r\n`).closed))
}

test.each([
  'PING\r\n\r\n\nping  hello\n*0\r\n*-1\r\n',
  `ECHO "a\\x41\\n\\"\\q b"\r\nECHO 'it\\'s \\n'\r\nECHO a"b c"\r\nECHO ""\r\n`,
  'ECHO "open\r\n',
  "ECHO 'a'b\r\n",
  'PING\r\n*x\r\n',
  '*01\r\n',
  '*1\r\n+PING\r\n',
  '*1\r\n$-1\r\n',
  '*1\r\n$9999999999999\r\n',
  'MULTI\r\nSET a 1\r\n',
  'SUBSCRIBE "" a\r\nHELLO 3\r\nMULTI\r\nUNSUBSCRIBE a ""\r\nMULTI\r\nPUBLISH a 1\r\nEXEC\r\n',
  'HELLO 2 AUTH me x extra\r\nHELLO 3 SETNAME me extra\r\nCLIENT GETNAME\r\n',
])('the bytes %j get the same answer', async (text) => {
  const [ours, theirs] = await repliesOf([lone, redis], text)
  expect(ours).toBe(theirs)
  expect(ours).not.toBe('')
})

test('a password guards the same commands, with the same words', async () => {
  const servers = await Promise.all([serve(lone.node, { password: 'pw' }), startRedis('--requirepass', 'pw')])
  for (const text of [
    'GET a\r\nGET\r\nNOPE\r\nPING\r\nMULTI\r\nEXEC\r\nHELLO\r\nHELLO 3\r\nCLIENT ID\r\nINFO\r\n',
    'SUBSCRIBE a\r\nPSUBSCRIBE *\r\nPUBLISH a 1\r\nPUBSUB CHANNELS\r\n',
    'AUTH no\r\nAUTH me pw\r\nHELLO 3 AUTH default no\r\nPING\r\nAUTH pw\r\nPING\r\nAUTH no\r\nPING\r\n',
    `AUTH default pw\r\n${encode(['ECHO', 'x'.repeat(20_000)])}`,
    '*11\r\n',
    '*1\r\n$16385\r\n',
  ]) {
    const [ours, theirs] = await repliesOf(servers, text)
    expect(ours).toBe(theirs)
  }
})

test('COMMAND gives the arity and key positions that Redis gives', async () => {
  const [ours, theirs] = await Promise.all([lone.open(), redis.open()])
  const described = itemsOf(await ours.call('COMMAND'))
  const names = described.map((one) => contentOf(itemsOf(one)[0]))
  const shape = (one) => [0, 1, 3, 4, 5].map((index) => itemsOf(one)[index])
  expect(described.map(shape)).toEqual(itemsOf(await theirs.call('COMMAND', 'INFO', ...names)).map(shape))
  expect(await ours.call('COMMAND', 'COUNT')).toBe(`:${names.length}\r\n`)
})
