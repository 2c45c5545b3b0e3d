import 'reflect-metadata'
import { join } from 'node:path'
import { KeyvAdapter } from '@apollo/utils.keyvadapter'
import { keyvApiTests, keyvIteratorTests, keyvNamespaceTest, keyvValueTests } from '@keyv/test-suite'
import { CACHE_MANAGER, CacheModule } from '@nestjs/cache-manager'
import { NestFactory } from '@nestjs/core'
import { createCache as createManager } from 'cache-manager'
import { Keyv } from 'keyv'
import * as vitest from 'vitest'
import { cleanUp, launch } from '../../cli/test/support/processes.ts'
import { KeyvCovey } from '../src/keyv.ts'
import { createTestCluster } from '../src/testing.ts'
import { code } from './support/stores.ts'

const { afterAll, describe, expect, test } = vitest

const cluster = await createTestCluster(3)
afterAll(() => Promise.all([cluster.close(), cleanUp()]))

let turn = 0
/** On each member in turn. */
const adapter = (table) => new KeyvCovey(cluster.nodes[turn++ % 3].table(table))
const keyvOn = (table, options) => new Keyv({ store: adapter(table), ...options })

// The whole suite, part by part: run as one, each part's `clear` would come before every other's tests too.
describe.for(Object.entries({ keyvApiTests, keyvValueTests, keyvNamespaceTest, keyvIteratorTests }))(
  '@keyv/test-suite: %s',
  ([name, part]) => part(vitest, Keyv, () => adapter(name)),
)

test.for([true, false])('namespaces are apart, with useKeyPrefix: %s', async (useKeyPrefix) => {
  const table = `namespaces-${useKeyPrefix}`
  const [outer, inner] = ['a', 'a:b'].map((namespace) => keyvOn(table, { namespace, useKeyPrefix }))
  await cluster.nodes[0].table(table).set('a:mine', 1)
  await outer.set('b:k', 'outer')
  await inner.set('k', 'inner')
  await inner.set('b:k', 'inner too')
  expect(await outer.get('b:k')).toBe('outer')
  await outer.clear()
  expect([await outer.get('b:k'), await inner.getMany(['k', 'b:k'])]).toEqual([
    undefined,
    ['inner', 'inner too'],
  ])
  expect(await cluster.nodes[1].table(table).get('a:mine')).toBe(1)
})

test("two namespaces on one adapter keep their own entries, and neither clears the other's", async () => {
  const store = adapter('shared').on('error', expect.unreachable)
  const on = (namespace) => new Keyv({ store, namespace, throwOnErrors: true })
  const first = on('one')
  await first.setMany(['kept', 'deleted'].map((key) => ({ key, value: 1 })))
  const second = on('two')
  await second.set('kept', 2)
  expect([await first.get('kept'), await second.get('kept'), await first.delete('deleted')]).toEqual([
    1,
    2,
    true,
  ])
  expect(await keyvOn('shared', { namespace: 'one' }).getMany(['kept', 'deleted'])).toEqual([1, undefined])
  await expect(first.clear()).rejects.toThrow(/a KeyvCovey of its own/)
  const entries = []
  for (const keyv of [first, second]) for await (const entry of keyv.iterator()) entries.push(entry)
  expect(entries).toEqual([
    ['kept', 1],
    ['kept', 2],
  ])
})

test.for([
  [{ namespace: 'a' }, { namespace: 'a:b' }],
  [{ namespace: 'a:b' }, { namespace: 'a' }],
  [{ namespace: 'a' }, { namespace: undefined }],
  [{ namespace: 'a', useKeyPrefix: false }, { namespace: 'b' }],
])('one adapter refuses at once namespaces whose keys it cannot tell apart: %j', async ([mine, theirs]) => {
  const store = adapter('alike')
  const first = new Keyv({ store, ...mine })
  await first.set('k', 1)
  expect(() => new Keyv({ store, ...theirs })).toThrow(/a KeyvCovey of its own/)
  expect([await first.get('k'), await new Keyv({ store, ...mine }).get('k')]).toEqual([1, 1])
})

test('a key without a prefix is refused by an adapter that has two namespaces', async () => {
  const store = adapter('bare')
  const [first] = ['a', 'b'].map(
    (namespace) => new Keyv({ store, namespace, useKeyPrefix: false, throwOnErrors: true }),
  )
  await expect(first.set('k', 1)).rejects.toThrow(/without useKeyPrefix/)
})

test('a namespace may be longer than a tag', async () => {
  const [one, two] = [1, 2].map((n) =>
    keyvOn('long-names', { namespace: 'n'.repeat(300) + n, throwOnErrors: true }),
  )
  await Promise.all([one.set('k', 1), two.set('k', 2)])
  await one.clear()
  expect([await one.get('k'), await two.get('k')]).toEqual([undefined, 2])
})

test('a key or ttl that a table refuses is refused, but an id may be an object that prints itself', async () => {
  const keyv = keyvOn('input', { useKeyPrefix: false, throwOnErrors: true })
  for (const key of [undefined, null, { id: 1 }, Object.create(null), 1.5]) {
    for (const call of [() => keyv.set(key, 1), () => keyv.get(key), () => keyv.getMany([key])])
      await expect(call()).rejects.toMatchObject(code('INVALID_KEY'))
  }
  await expect(keyv.set('k', 1, Number.NaN)).rejects.toMatchObject(code('INVALID_OPTION'))
  await keyv.set({ toString: () => 'id' }, 1, Number.MAX_SAFE_INTEGER)
  expect(await cluster.nodes[0].table('input').ttl('keyv:id')).toBe(null)
})

test("setMany runs Keyv's hooks for set", async () => {
  const keyv = keyvOn('hooks')
  keyv.hooks.addHandler('preSet', (entry) => Object.assign(entry, { value: 'hooked' }))
  expect(await keyv.setMany([{ key: 'k', value: 1 }])).toEqual([true])
  expect(await keyv.get('k')).toBe('hooked')
})

// Keyv 6 happens to load under Node 20 too, so a run without NODE_LTS still tests it.
test('Keyv 6 works, on the adapter and as a store', async () => {
  const fixture = join(import.meta.dirname, 'fixtures/keyv-6.mjs')
  const { code, stdout } = await launch(process.env.NODE_LTS ?? process.execPath, [
    '--test-reporter=tap',
    fixture,
  ]).ended
  expect(code, stdout).toBe(0)
  expect(Number(/^# pass (\d+)/m.exec(stdout)[1])).toBeGreaterThan(25)
})

test('a namespace can be changed', async () => {
  const keyv = keyvOn('renamed', { throwOnErrors: true })
  keyv.namespace = 'other'
  await keyv.set('k', 1)
  await keyv.clear()
  expect(await keyv.get('k')).toBe(undefined)
})

test("Keyv's ttl is the entry's, and one in the past deletes", async () => {
  const keyv = keyvOn('ttl', { throwOnErrors: true })
  await keyv.set('k', 1, 60_000)
  expect(await cluster.nodes[0].table('ttl').ttl('keyv:keyv:k')).toSatisfy(
    (ms) => ms > 30_000 && ms <= 60_000,
  )
  await keyv.set('k', 2, -1)
  expect(await keyv.has('k')).toBe(false)
})

test('cache-manager shares its entries between members', async () => {
  const [one, two] = [1, 2].map(() => createManager({ stores: [keyvOn('manager')], ttl: 60_000 }))
  expect([await one.wrap('k', () => 'first'), await two.wrap('k', () => 'second')]).toEqual([
    'first',
    'first',
  ])
  await one.mset([{ key: 'a', value: { n: 1 } }])
  expect(await two.mget(['a', 'b'])).toEqual([{ n: 1 }, undefined])
  expect((await two.ttl('a')) - Date.now()).toBeGreaterThan(30_000)
  await two.mdel(['a'])
  expect([await one.get('a'), await one.get('k')]).toEqual([undefined, 'first'])
  await two.clear()
  await two.disconnect()
  expect(await one.get('k')).toBe(undefined)
})

test.for(['a Keyv instance', 'the adapter'])("NestJS's CacheModule takes %s", async (given) => {
  const stores = [given === 'the adapter' ? adapter(given) : keyvOn(given)]
  const app = await NestFactory.createApplicationContext(
    CacheModule.register({ stores, namespace: 'nest' }),
    { logger: false },
  )
  await app.get(CACHE_MANAGER).set('k', { n: 1 }, 60_000)
  await app.close()
  expect(await keyvOn(given, { namespace: 'nest' }).get('k')).toEqual({ n: 1 })
})

test("Apollo's KeyvAdapter reads in batches, and counts in seconds", async () => {
  const [one, two] = [1, 2].map(() => new KeyvAdapter(keyvOn('apollo')))
  await one.set('a', 'query', { ttl: 60 })
  expect(await Promise.all([two.get('a'), two.get('b')])).toEqual(['query', undefined])
  expect(await cluster.nodes[0].table('apollo').ttl('keyv:keyv:a')).toBeGreaterThan(30_000)
  expect([await two.delete('a'), await one.get('a')]).toEqual([true, undefined])
})

test.for(['getMany', 'deleteMany'])('%s refuses a list that is too long', async (method) => {
  await expect(adapter('long')[method](new Array(2 ** 27 + 1))).rejects.toMatchObject({ code: 'TOO_LARGE' })
})
