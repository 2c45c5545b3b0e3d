import { skip } from '@covey/node'
import { expect, onTestFinished, test } from 'vitest'
import { eventually, serve, startCluster } from './support/servers.ts'
import { bulkOf, contentOf, encode, itemsOf } from './support/wire.ts'

const [a, b] = await startCluster(2)
const publisher = await a.open()
const range = (length) => [...Array(length).keys()]
const textOf = (message) => contentOf(itemsOf(message).at(-1))
const countOf = async (channel) =>
  Number(itemsOf(await publisher.call('PUBSUB', 'NUMSUB', channel))[1].slice(1))

async function subscribed(member, channel, protocol = 2) {
  const wire = await member.open()
  await wire.pipeline([
    ['HELLO', protocol],
    ['SUBSCRIBE', channel],
  ])
  return wire
}

/** Resolves to a function that ends the lock. */
function lock(key) {
  return new Promise((locked) => {
    a.table.getAndUpdate(key, () => new Promise((end) => locked(() => end(skip(undefined)))))
  })
}

test('a channel and a topic of one name reach each other, with values as keys have them', async () => {
  const [topic, heard] = [a.node.topic('café'), []]
  onTestFinished(await topic.subscribe((value) => heard.push(value)))
  const name = Buffer.from('café')
  const wire = await subscribed(b, name)
  expect(await publisher.pipeline(['7', '\xff'].map((text) => ['PUBLISH', name, text]))).toEqual([
    ':2\r\n',
    ':2\r\n',
  ])
  await eventually(() => heard).toEqual(['7', Buffer.of(0xff)])
  for (const value of [1e21, { list: [1n] }, 'é'.repeat(5_000)]) await topic.publish(value)
  expect((await wire.read(5)).map(textOf)).toEqual([
    '7',
    '\xff',
    '1'.padEnd(22, '0'),
    '{"list":["1"]}',
    '\xc3\xa9'.repeat(5_000),
  ])
})

test("a pipeline's messages arrive in order, and none before its subscription's confirmation", async () => {
  const wire = await b.open()
  let published = 0
  let confirmed = false
  const publishing = (async () => {
    // Goes on for one more round, so that the subscriber has something to hear.
    for (let last = false; !last; ) {
      last = confirmed
      await publisher.pipeline(range(100).map(() => ['PUBLISH', 'ordered', published++]))
    }
  })()
  expect(await wire.call('SUBSCRIBE', 'ordered')).toBe(
    `*3\r\n${bulkOf('subscribe')}${bulkOf('ordered')}:1\r\n`,
  )
  confirmed = true
  await publishing
  const first = Number(textOf((await wire.read(1))[0]))
  const rest = range(published - first - 1).map((n) => String(first + 1 + n))
  expect((await wire.read(rest.length)).map(textOf)).toEqual(rest)
})

test('PUBLISH waits for the writes before it', async () => {
  const wire = await subscribed(b, 'changed')
  const unlock = await lock('slow')
  const writer = await a.open()
  writer.write('SET first 1\r\nINCR slow\r\nPUBLISH changed slow\r\n')
  await writer.read(1)
  await publisher.call('PUBLISH', 'changed', 'meanwhile')
  unlock()
  expect((await wire.read(2)).map(textOf)).toEqual(['meanwhile', 'slow'])
})

test("in RESP3, a message passes a command that waits, but stays out of EXEC's reply", async () => {
  const [wire, witness] = [await subscribed(b, 'mixed', 3), await subscribed(b, 'mixed')]
  let unlock = await lock('n')
  await wire.write('PING\r\nINCR n\r\n').read(1)
  await publisher.call('PUBLISH', 'mixed', 'passes')
  expect(textOf((await wire.read(1))[0])).toBe('passes')
  unlock()
  expect(await wire.read(1)).toEqual([':1\r\n'])

  unlock = await lock('n')
  await wire.write('MULTI\r\nSET begun 1\r\nINCR n\r\nINCR n\r\nEXEC\r\n').read(4)
  await eventually(() => a.table.get('begun')).toBe('1')
  await publisher.call('PUBLISH', 'mixed', 'waits')
  await witness.read(2)
  unlock()
  expect(await wire.read(2)).toEqual([
    '*3\r\n+OK\r\n:2\r\n:3\r\n',
    encode(['message', 'mixed', 'waits']).replace('*', '>'),
  ])
})

test('subscriptions show in INFO and CLIENT LIST, and end with their connection', async () => {
  const member = await serve(b.node)
  const [wire, other] = [await subscribed(member, 'brief'), await member.open()]
  await wire.call('PSUBSCRIBE', 'brief*')
  expect(await other.call('INFO')).toContain('pubsub_channels:1\r\npubsub_patterns:1\r\n')
  expect(await other.call('CLIENT', 'LIST')).toContain('flags=P db=0 sub=1 psub=1')
  wire.socket.resetAndDestroy()
  await eventually(() => publisher.call('PUBLISH', 'brief', 'x')).toBe(':0\r\n')
  expect(await other.call('INFO')).toContain('pubsub_channels:0\r\npubsub_patterns:0\r\n')
})

test('a subscriber that does not read is dropped, and the others miss nothing', async () => {
  const member = await serve(a.node, { limits: { maxUnreadMessageBytes: 1_000_000 } })
  const [deaf, reader] = [await subscribed(member, 'flood'), await subscribed(member, 'flood')]
  deaf.socket.pause()
  const text = 'x'.repeat(200_000)
  while (member.warnings.length === 0) {
    await publisher.call('PUBLISH', 'flood', text)
    expect(textOf((await reader.read(1))[0])).toHaveLength(text.length)
  }
  expect(member.warnings).toEqual(['dropped a Redis client: it does not read its messages'])
  expect(await countOf('flood')).toBe(1)
  deaf.socket.resume()
  await deaf.closed
})

test('a subscription past a limit, or within MULTI, is refused whole', async () => {
  const wire = await (await serve(a.node, { limits: { maxSubscriptions: 2 } })).open()
  const tooLong = "-ERR a channel's name or pattern may have at most 1024 bytes\r\n"
  expect(
    await wire.pipeline([
      ['SUBSCRIBE', 'refused', 'x'.repeat(1_025)],
      ['PUBLISH', 'x'.repeat(1_025), 1],
      ['SUBSCRIBE', 'refused', 'two', 'three'],
      ['MULTI'],
      ['SUBSCRIBE', 'refused'],
      ['DISCARD'],
      ['PUBLISH', 'refused', 1],
    ]),
  ).toEqual([
    tooLong,
    tooLong,
    '-ERR the clients of one node may have at most 2 subscriptions\r\n',
    '+OK\r\n',
    '-ERR Command not allowed inside a transaction\r\n',
    '+OK\r\n',
    ':0\r\n',
  ])
  expect(await publisher.call('PSUBSCRIBE', ...range(1_025))).toMatch(/at most 1024 patterns \(OVERLOADED\)/)
  expect(await publisher.call('PUBSUB', 'NUMPAT')).toBe(':0\r\n')
})
