import { tracingChannel } from 'node:diagnostics_channel'
import { connect, createCache, createNode } from '@covey/node'
import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { instrument } from '../src/otel.ts'

const exporter = new InMemorySpanExporter()
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()
beforeEach(() => exporter.reset())

const spans = () => exporter.getFinishedSpans()
const inSpan = (name, run) =>
  trace.getTracer('app').startActiveSpan(name, (span) => Promise.resolve(run()).finally(() => span.end()))

/** Each span, after the names of those above it. */
function paths() {
  const pathOf = ({ name, parentSpanContext }) => {
    const parent = spans().find((span) => span.spanContext().spanId === parentSpanContext?.spanId)
    return parent ? `${pathOf(parent)} > ${name}` : name
  }
  return spans().map(pathOf).sort()
}

function closedLater(thing) {
  onTestFinished(() => thing.close())
  return thing
}

function instrumented(options, thing = closedLater(createCache())) {
  onTestFinished(instrument(thing, options))
  return thing
}

test("concurrent requests each get their own operations, and a loader's spans lie beneath", async () => {
  const node = closedLater(await createNode({ port: 0 }))
  const client = closedLater(await connect({ seeds: [node.address] }))
  const users = client.table('users')
  instrumented({}, client)
  const query = (result) => inSpan('query', () => result)
  await Promise.all([
    inSpan('one', async () => {
      await users.fetch(1, () => query('ann'))
      await users.get(1)
    }),
    inSpan('two', () => users.fetchMany([2, 3], (ids) => query(ids.map((id) => [id, 'bob'])))),
    node.table('users').get('not instrumented'),
  ])
  expect(paths()).toEqual([
    'one',
    'one > fetch users',
    'one > fetch users > load users',
    'one > fetch users > load users > query',
    'one > get users',
    'two',
    'two > fetchMany users',
    'two > fetchMany users > load users',
    'two > fetchMany users > load users > query',
  ])
  const named = (name) => spans().find((span) => span.name === name)
  expect(named('get users').kind).toBe(SpanKind.CLIENT)
  expect(named('get users').attributes).toEqual({
    'db.system.name': 'covey',
    'db.operation.name': 'get',
    'db.collection.name': 'users',
    'covey.hit': true,
  })
  expect(named('fetchMany users').attributes).toMatchObject({ 'covey.hit': false, 'covey.misses': 2 })
})

test('a refresh lies beneath the fetch that began it', async () => {
  const cache = closedLater(createCache())
  await cache.set('k', 'old', { ttl: '1h' })
  instrumented({}, cache)
  await cache.fetch('k', () => inSpan('query', () => 'new'), { ttl: '3h', refreshAhead: '2h' })
  await expect
    .poll(paths)
    .toEqual(['fetch cache', 'fetch cache > load cache', 'fetch cache > load cache > query'])
})

const failFor = (key) => Promise.reject(new TypeError(`no row for ${key}`))

test('keys stay out of spans, even through an error', async () => {
  const cache = instrumented()
  await cache.set('ann@example.com', 'private')
  await expect(cache.fetch('bob@example.com', failFor)).rejects.toThrow('no row')
  await expect(cache.incr('ann@example.com')).rejects.toThrow()
  const recorded = spans().map(({ name, attributes, status, events }) => ({
    name,
    attributes,
    status,
    events,
  }))
  expect(JSON.stringify(recorded)).not.toMatch(/example|private/)
  expect(recorded.map(({ status, attributes }) => [status.code, attributes['error.type']])).toEqual([
    [SpanStatusCode.UNSET, undefined],
    [SpanStatusCode.ERROR, 'TypeError'],
    [SpanStatusCode.ERROR, 'TypeError'],
    [SpanStatusCode.ERROR, 'NOT_A_NUMBER'],
  ])
})

test('keys: true records keys and messages', async () => {
  await expect(instrumented({ keys: true }).fetch(42, failFor)).rejects.toThrow()
  expect(spans().at(-1)).toMatchObject({
    attributes: { 'covey.key': '42' },
    status: { message: 'no row for 42' },
  })
})

test('a function chooses what is recorded of a key, and what it throws harms nothing', async () => {
  const cache = instrumented({ keys: (key) => key.match(/^(\w+):/)[1] })
  await cache.get('user:ann')
  await cache.get('no prefix')
  expect(spans().map(({ attributes }) => attributes['covey.key'])).toEqual(['user', undefined])
})

test('requireParent leaves out operations and loaders with no span above', async () => {
  const cache = instrumented({ requireParent: true })
  await cache.fetch('k', () => 1)
  await inSpan('request', () => cache.get('k'))
  expect(paths()).toEqual(['request', 'request > get cache'])
})

test('tracerProvider replaces the global one', async () => {
  const own = new InMemorySpanExporter()
  const tracerProvider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(own)] })
  await instrumented({ tracerProvider }).get('k')
  expect([own.getFinishedSpans().length, spans().length]).toEqual([1, 0])
})

test('stopping ends open spans and unsubscribes, and so does closing a node', async () => {
  const isSubscribed = () => tracingChannel('covey:operation').start.hasSubscribers
  const node = closedLater(await createNode({ port: 0 }))
  const stop = instrument(node)
  const pending = node.table('t').get('k')
  stop()
  await pending
  await node.table('t').get('k')
  expect([paths(), isSubscribed()]).toEqual([['get t'], false])

  instrument(node)
  expect(isSubscribed()).toBe(true)
  await node.close()
  await expect.poll(isSubscribed).toBe(false)
})

test('wrong arguments are refused', () => {
  const cache = closedLater(createCache())
  expect(() => instrument(Promise.resolve(cache))).toThrow('the node must be a node, a client or a cache')
  expect(() => instrument(cache, { key: true })).toThrow('did you mean "keys"?')
  expect(() => instrument(cache, { keys: 'yes' })).toThrow('keys must be true, false or a function')
})
