import { createHash, randomUUID } from 'node:crypto'
import { Keyv } from 'keyv'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { temporaryFolder } from '../../cli/test/support/processes.ts'
import { KeyvCovey } from '../src/keyv.ts'
import * as stores from '../src/stores.ts'
import { createTestCluster, storeContract } from '../src/testing.ts'
import { redisPerSuite } from './support/redis.ts'
import { bare, pausable } from './support/stores.ts'

vi.setConfig({ maxConcurrency: 40 })

const redis = redisPerSuite()
const cluster = await createTestCluster(3)
afterAll(() => cluster.close())

const memory = () => stores.memoryStore()
const table = () => cluster.nodes[0].table('contract').partition(randomUUID())
const disk = () => stores.diskStore(temporaryFolder())
const onRedis = (client, format) => () => stores.redisStore(redis[client], { prefix: randomUUID(), format })
const refreshing = (store) => stores.refreshAhead(store, { load: () => undefined, ttl: '1h', ahead: '1m' })

/** Tells 42 from '42', and refuses nothing, as a Map does. */
function textOnly(store = pausable()) {
  const named = (key) =>
    createHash('sha256')
      .update(`${typeof key} ${key}`, 'utf16le')
      .digest('hex')
  const methods = ['get', 'set', 'delete', 'ttl'].map((name) => [
    name,
    (key, ...rest) => store[name](named(key), ...rest),
  ])
  return { ...store, ...Object.fromEntries(methods) }
}

const SUBJECTS = {
  table: [table],
  memory: [memory],
  disk: [disk],
  frozen: [() => stores.frozenStore(), 'json'],
  counters: [() => stores.counterStore(), 'numbers'],
  ioredis: [onRedis('ioredis')],
  'node-redis': [onRedis('node-redis')],
  'ioredis, as JSON': [onRedis('ioredis', 'json'), 'json'],
  'node-redis, as JSON': [onRedis('node-redis', 'json'), 'json'],
  'Keyv on a Map': [() => stores.keyvStore(new Keyv({ throwOnErrors: true }))],
  'Keyv on Covey': [() => stores.keyvStore(new Keyv(new KeyvCovey(table()), { throwOnErrors: true }))],
  layered: [() => stores.layered([memory(), onRedis('ioredis')(), table()])],
  'layered, under a store that takes less': [() => stores.layered([stores.frozenStore(), memory()])],
  'layered, over a store with no ttl': [() => stores.layered([memory(), bare()], { maxTtl: '1m' })],
  refreshAhead: [() => refreshing(pausable())],
  'refreshAhead on a table': [() => refreshing(table())],
  sharded: [() => stores.sharded({ a: memory(), b: onRedis('node-redis')(), c: table() })],
  'strategies within strategies': [
    () => refreshing(stores.layered([memory(), stores.sharded({ a: refreshing(pausable()), b: disk() })])),
  ],
  'strategies over a store that checks no key': [
    () => stores.defineCache({ store: refreshing(stores.layered([stores.sharded({ a: textOnly() })])) }),
  ],
  defineCache: [() => stores.defineCache(() => ({ store: onRedis('ioredis') }))],
}

describe.concurrent.for(Object.keys(SUBJECTS))('%s', (name) => {
  const [open, values] = SUBJECTS[name]
  storeContract(test, open, { values, strict: true })
})

/** Each breaks one rule, over a store that is right. */
const FAULTS = {
  'a miss is undefined': (store) => ({ get: async (key) => (await store.get(key)) ?? null }),
  'set replaces': (store) => ({ set: (...args) => store.add(...args) }),
  'delete removes': (store) => ({ delete: (key) => store.delete(key).then(() => true) }),
  'keys that differ': (store) => ({
    get: (key) => store.get(key.toWellFormed()),
    set: (key, ...rest) => store.set(key.toWellFormed(), ...rest),
  }),
  'values read back': (store) => ({ get: async (key) => structuredClone(await store.get(key)) }),
  'a value that would change': (store) => ({
    set: (key, value) => store.set(key, JSON.parse(JSON.stringify(value))),
  }),
  'changing an object': (_, map = new Map()) => ({ get: (key) => map.get(key), set: map.set.bind(map) }),
  'an entry lasts': (store) => ({ set: (key, value) => store.set(key, value) }),
  'a bad ttl': (store) => ({
    set: (key, value, options) => store.set(key, value, { ttl: options?.ttl || null }),
  }),
  'ttl, if': (store) => ({ ttl: async (key) => (await store.ttl(key)) && 3600 }),
  'an integer key': (store) => ({
    set: (key, ...rest) => store.set(JSON.stringify(key) + typeof key, ...rest),
  }),
  'a key that a table refuses': (store) => ({ get: (key) => store.get(String(key)) }),
  'a ttl may be': (store) => ({
    ttl: (key) => store.ttl(key),
    set: (key, value) => store.set(key, value, { ttl: '2h' }),
  }),
  'concurrent writes': (store) => ({
    get: async (key) => (await store.get('all'))[key],
    set: async (key, value) => store.set('all', { ...(await store.get('all')), [key]: value }),
  }),
}

test.concurrent.for(Object.keys(FAULTS))('the suite fails a store that breaks "%s"', async (rule) => {
  const checks = []
  storeContract(
    (name, run) => name.startsWith(rule) && checks.push(run),
    (store = memory()) => ({ ...bare(store), ...FAULTS[rule](store) }),
    { strict: true },
  )
  expect(checks).toHaveLength(1)
  await expect(checks[0]()).rejects.toMatchObject({ code: 'ERR_ASSERTION' })
})
