import 'reflect-metadata'
import { KeyvAdapter } from '@apollo/utils.keyvadapter'
import { keyvApiTests, keyvIteratorTests, keyvNamespaceTest, keyvValueTests } from '@keyv/test-suite'
import { CACHE_MANAGER, CacheModule } from '@nestjs/cache-manager'
import { NestFactory } from '@nestjs/core'
import { createCache as createManager } from 'cache-manager'
import { Keyv } from 'keyv'
import * as vitest from 'vitest'
import { KeyvCovey } from '../src/keyv.ts'
import { createTestCluster } from '../src/testing.ts'

const { afterAll, describe, expect, test } = vitest

const cluster = await createTestCluster(3)
afterAll(() => cluster.close())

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

test("an adapter that two namespaces share refuses to clear, rather than clear the other's", async () => {
  const store = adapter('shared')
  const [first, second] = ['one', 'two'].map(
    (namespace) => new Keyv({ store, namespace, throwOnErrors: true }),
  )
  await second.set('k', 1)
  await expect(first.clear()).rejects.toThrow(/a KeyvCovey of its own/)
  expect(await second.get('k')).toBe(1)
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
