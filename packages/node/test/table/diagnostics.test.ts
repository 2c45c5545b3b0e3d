import { AsyncLocalStorage } from 'node:async_hooks'
import { channel, tracingChannel } from 'node:diagnostics_channel'
import { expect, onTestFinished, test } from 'vitest'
import { createCache, skip } from '../../src/index.ts'
import { eventually, nodesPerTest } from '../support/cluster.ts'

const nodes = nodesPerTest()

function listen(name = 'operation', event = 'asyncEnd') {
  const messages = []
  const one = channel(`tracing:covey:${name}:${event}`)
  const hear = (message) => messages.push(message)
  one.subscribe(hear)
  onTestFinished(() => void one.unsubscribe(hear))
  return messages
}

function cache(options = {}) {
  const made = createCache(options)
  onTestFinished(() => made.close())
  return made
}

const summary = (messages) => messages.map(({ operation, key, hit }) => [operation, key, hit])

test('a subscriber hears handles and views that were opened before it came', async () => {
  const node = await nodes.start('a')
  const client = await nodes.connect(node)
  const [table, bag, remote] = [node.table('t'), node.bag('b'), client.table('t')]
  const [view, part] = [table.readonly(), table.partition('p')]
  const messages = listen()

  await table.set('k', null)
  await view.get('k')
  await view.has('absent')
  await part.get('k')
  await remote.incr(7)
  await remote.take(7)
  await bag.get('k')
  await bag.add('k', 1)
  await bag.get('k')
  await table.clear()
  expect(summary(messages)).toEqual([
    ['set', 'k', undefined],
    ['get', 'k', true],
    ['has', 'absent', false],
    ['get', 'k', false],
    ['incr', 7, undefined],
    ['take', 7, true],
    ['get', 'k', false],
    ['add', 'k', undefined],
    ['get', 'k', true],
    ['clear', undefined, undefined],
  ])
  expect(messages.map(({ node: owner }) => [node, client].indexOf(owner)).join('')).toBe('0000110000')
  expect(messages.map(({ table }) => table).join('')).toBe('ttttttbbbt')
})

test('callers that share a load all miss, and only one has a loader', async () => {
  const table = cache()
  const [operations, loads] = [listen(), listen('load')]
  await Promise.all([table.fetch('k', () => 1), table.fetch('k', () => 2)])
  await table.fetch('k', () => 3)
  expect(operations.map(({ hit, result }) => [hit, result])).toEqual([
    [false, 1],
    [false, 1],
    [true, 1],
  ])
  expect(loads).toMatchObject([{ keys: ['k'], result: 1 }])
  expect(operations).toContain(loads[0].caller)
})

test('a value that is refreshed is a hit, although its loader runs', async () => {
  const table = cache()
  await table.set('k', 'old', { ttl: '1h' })
  const [operations, loads] = [listen(), listen('load')]
  await table.fetch('k', () => 'new', { ttl: '3h', refreshAhead: '2h' })
  await eventually(() => loads).toMatchObject([{ result: 'new' }])
  expect(operations).toMatchObject([{ hit: true, result: 'old' }])
})

test('reads of many keys count their hits and misses', async () => {
  const table = cache()
  await table.set('a', 1)
  const [operations, loads] = [listen(), listen('load')]
  await table.getMany(new Set(['a', 'b', 'c']).values())
  await table.fetchMany(['a', 'b'], (missing) => missing.map((key) => [key, skip(2)]))
  await table.getMany(['a'])
  expect(operations).toMatchObject([
    { operation: 'getMany', hit: false, hits: 1, misses: 2 },
    { operation: 'fetchMany', hit: false, hits: 1, misses: 1, result: [1, 2] },
    { operation: 'getMany', hit: true, hits: 1, misses: 0 },
  ])
  expect(loads).toMatchObject([{ keys: ['b'] }])
})

test('a failure is published, and still rejects', async () => {
  const table = cache()
  const [errors, loadErrors] = [listen('operation', 'error'), listen('load', 'error')]
  const error = new Error('the database is down')
  const fail = () => {
    throw error
  }
  await expect(table.fetch('k', fail)).rejects.toBe(error)
  await expect(table.get({})).rejects.toMatchObject({ code: 'INVALID_KEY' })
  expect(errors).toMatchObject([{ error }, { error: { code: 'INVALID_KEY' } }])
  expect(errors.filter((message) => 'hit' in message)).toEqual([])
  expect(loadErrors).toMatchObject([{ error }])
})

test('a store that is bound to the load channel alone reaches the loader', async () => {
  const store = new AsyncLocalStorage()
  const { start } = tracingChannel('covey:load')
  start.bindStore(store, ({ caller }) => caller.operation)
  onTestFinished(() => void start.unbindStore(store))
  expect(await cache().fetch('k', () => store.getStore())).toBe('fetch')
})

test("hooks hear each call once, and Covey's own tables stay unpublished", async () => {
  const [messages, hooked] = [listen(), []]
  const table = cache({
    hooks: [{ name: 'h', before: ({ operation }) => hooked.push(operation) }],
    warmers: [{ name: 'w', load: () => [] }],
  })
  await table.warm({ wait: true })
  await table.delete('k')
  await table.memoize('m', () => 1)()
  expect(hooked).toEqual(['warm', 'delete', 'fetch'])
  expect(new Set(messages.map((message) => message.table))).toEqual(new Set(['cache']))
  expect(messages.slice(-2).map(({ operation }) => operation)).toEqual(['delete', 'fetch'])
})
