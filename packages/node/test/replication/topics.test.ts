import { expect, test } from 'vitest'
import { connect } from '../../src/index.ts'
import { keyFromBytes, openTopics } from '../../src/internal/index.ts'
import { eventually, nodesPerSuite, nodesPerTest, record } from '../support/cluster.ts'

const upTo = (count) => Array.from({ length: count }, (_, n) => n)

/** The list fills with each value, and with `gap`. */
async function listen(node, name) {
  const heard = []
  await node.topic(name).subscribe((value) => heard.push(value), { onGap: () => heard.push('gap') })
  return heard
}

const shared = nodesPerSuite()
let started: Promise<unknown[]>
/** Two members and a client. */
function three() {
  started ??= shared.form('ab').then(async ([a, b]) => [a, b, await shared.connect(a)])
  return started
}
const nodes = nodesPerTest()

test("every subscriber hears every publisher, in that publisher's order", async () => {
  const all = await three()
  const lists = await Promise.all(all.map((node) => listen(node, 'order')))
  const publish = (node, from) => upTo(3_000).map((n) => node.topic('order').publish({ from, n }))
  await Promise.all(all.flatMap(publish))
  for (const heard of lists) {
    await eventually(() => heard.length).toBe(9_000)
    for (const from of [0, 1, 2])
      expect(heard.filter((one) => one.from === from).map(({ n }) => n)).toEqual(upTo(3_000))
  }
})

test('each listener gets a copy of its own, and the name of the member', async () => {
  const [a, b] = await three()
  const heard = []
  for (const _ of upTo(2)) await b.topic('copies').subscribe((...args) => heard.push(args))
  const value = { at: new Date(1), bytes: Buffer.from([255]), big: 1n, set: new Set([null]) }
  await a.topic('copies').publish(value)
  await eventually(() => heard).toEqual(upTo(2).map(() => [value, { member: 'a' }]))
  expect(heard[0][0]).not.toBe(heard[1][0])
})

test('a subscription hears nothing from before it began, or after it stopped', async () => {
  for (const node of await three()) {
    const [a] = await three()
    const name = `span ${Math.random()}`
    const [always, brief] = [await listen(node, name), []]
    await a.topic(name).publish(1)
    const stop = await node.topic(name).subscribe((value) => {
      brief.push(value)
      stop()
    })
    for (const value of [2, 3]) await a.topic(name).publish(value)
    await eventually(() => always).toEqual([1, 2, 3])
    expect(brief).toEqual([2])
    stop()
  }
})

test('a message of the largest size arrives, and a larger one is refused', async () => {
  const [, b, client] = await three()
  const heard = await listen(b, 'large')
  const topic = client.topic('large')
  await expect(topic.publish(Buffer.alloc(2 ** 23 + 1))).rejects.toMatchObject({ code: 'TOO_LARGE' })
  await topic.publish(Buffer.alloc(2 ** 23))
  await eventually(() => heard.map(({ length }) => length)).toEqual([2 ** 23])
})

test('bad input is named', async () => {
  const [a] = await three()
  for (const name of ['', 7, 'x'.repeat(256), '\ud800']) expect(() => a.topic(name)).toThrow(/a topic's name/)
  const topic = a.topic('bad')
  await expect(topic.publish()).rejects.toThrow(/cannot publish undefined/)
  await expect(topic.publish(() => 1)).rejects.toMatchObject({ code: 'INVALID_VALUE' })
  await expect(topic.subscribe('f')).rejects.toThrow(/listener.*a function/)
  await expect(topic.subscribe(() => 1, { ongap() {} })).rejects.toThrow(/onGap/)
})

test('a burst that no queue could hold is refused, and a loop that awaits is not', async () => {
  const [a] = await three()
  const [topic, value] = [a.topic('burst'), 'x'.repeat(2 ** 20)]
  const outcomes = await Promise.allSettled(upTo(40).map(() => topic.publish(value)))
  expect(outcomes[0].status).toBe('fulfilled')
  expect(outcomes.at(-1).reason.code).toBe('OVERLOADED')
  for (const _ of upTo(40)) await topic.publish(value)
})

test('a process may subscribe to only so many patterns, and names of so many bytes', async () => {
  const topics = openTopics(await nodes.start('a'))
  const subscribe = (name, pattern) => topics.subscribe({ name, pattern }, { onMessage() {} })
  const [first] = upTo(1_024).map((n) => subscribe(`${n}`.padEnd(1_024, '?'), true))
  expect(() => subscribe('*', true)).toThrow(/at most 1024 patterns/)
  for (const n of upTo(7 * 1_024)) subscribe(`${n}`.padEnd(1_024), false)
  expect(() => subscribe('more', false)).toThrow(/names take 8388608 bytes/)
  first.stop()
  await subscribe('more', false).ready
})

test('a listener that throws raises a warning, and goes on hearing', async () => {
  const [a, b] = await three()
  const [warnings, heard] = [record(b, 'warning'), []]
  await b.topic('throws').subscribe(async (value) => {
    heard.push(value)
    throw new Error('no')
  })
  for (const value of [1, 2]) await a.topic('throws').publish(value)
  await eventually(() => heard).toEqual([1, 2])
  await eventually(() => warnings.map(({ message }) => message)).toEqual([
    'a subscriber of throws failed: no',
  ])
})

test('the Redis port has patterns, names of any bytes, and counts for the whole cluster', async () => {
  const [a, b] = await nodes.form('ab')
  const [here, there, client] = [a, b, await nodes.connect(a)].map(openTopics)
  const name = keyFromBytes(Buffer.from([0x6e, 0xff, 0]))
  const heard = []
  const subscribe = (topics, name, pattern) =>
    topics.subscribe({ name, pattern }, { onMessage: (value, _, topic) => heard.push([topic, value]) })
  const subscriptions = [here, there, there].map((topics) => subscribe(topics, name, false))
  subscriptions.push(
    subscribe(there, 'n??', true),
    subscribe(client, 'n??', true),
    subscribe(here, 'x*', true),
  )
  await Promise.all(subscriptions.map(({ ready }) => ready))
  for (const topics of [here, client]) {
    expect(await Promise.all([name, 'nab', ''].map((one) => topics.publish(one, 'v')))).toEqual([5, 2, 0])
    expect(await topics.census.names()).toEqual([name])
    expect(await topics.census.counts([name, 'nab'])).toEqual([3, 0])
    expect(await topics.census.patternCount()).toBe(2)
  }
  await eventually(() => heard.length).toBe(14)
  expect(heard.filter(([topic]) => topic === name)).toHaveLength(10)
  subscriptions[1].stop()
  await there.confirmed()
  expect(here.publish(name, 'v')).toBe(4)
  expect(() => here.publish('x'.repeat(1_025), 'v')).toThrow(/at most 1024 bytes/)
})

test('nothing is missed while members join and leave', async () => {
  const [a] = await nodes.form('a')
  const [reader, writer] = [await nodes.connect(a), await nodes.connect(a)]
  const heard = await listen(reader, 't')
  let [sent, running] = [0, true]
  const writing = (async () => {
    while (running) await writer.topic('t').publish(sent++)
  })()
  const b = await nodes.join('b', a)
  await b.topic('t').publish('first')
  a.topic('t').publish('last')
  await a.close()
  running = false
  await writing
  await eventually(() => heard.length).toBe(sent + 2)
  expect(heard.filter(Number.isInteger)).toEqual(upTo(sent))
  expect(heard).toEqual(expect.arrayContaining(['first', 'last']))
  await expect(a.topic('t').publish(1)).rejects.toMatchObject({ code: 'CLOSED' })
})

test('a lazy client subscribes and publishes once a member is there, and times out until then', async () => {
  const gone = await nodes.start('a')
  await gone.close()
  const hasty = await connect({ seeds: [gone.address], lazy: true, timeout: '200ms' })
  const late = { code: 'TIMEOUT', message: expect.stringContaining('has reached no member yet') }
  await expect(hasty.topic('t').subscribe(() => 1)).rejects.toMatchObject(late)
  await expect(hasty.topic('t').publish(1)).rejects.toMatchObject(late)
  await hasty.close()

  const client = await nodes.connect(gone, { lazy: true, timeout: '1m' })
  const [listening, published] = [listen(client, 't'), client.topic('early').publish(1)]
  const a = await nodes.start('a', { port: Number(gone.address.split(':')[1]) })
  const [heard] = await Promise.all([listening, published])
  await a.topic('t').publish(2)
  await eventually(() => heard).toEqual([2])
})
