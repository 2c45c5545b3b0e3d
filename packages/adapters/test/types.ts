// Checked by `tsc`, and never run.
import type { CoveyNode, Table } from '@covey/node'
import fastifyRateLimit from '@fastify/rate-limit'
import fastifySession from '@fastify/session'
import { createCache as createManager } from 'cache-manager'
import { rateLimit } from 'express-rate-limit'
import session from 'express-session'
import Fastify from 'fastify'
import { Redis } from 'ioredis'
import { Keyv, type KeyvStoreAdapter } from 'keyv'
import { Keyv as Keyv6 } from 'keyv-6'
import type { CacheHandler as NextUseCacheHandler } from 'next/dist/server/lib/cache-handlers/types.js'
import type { CacheHandler as NextCacheHandler } from 'next/dist/server/lib/incremental-cache/index.js'
import { RateLimiterMemory, RateLimiterUnion } from 'rate-limiter-flexible'
import { createClient } from 'redis'
import * as Y from 'yjs'
import { rateLimitStore, sessionStore } from '../src/express.ts'
import * as fastify from '../src/fastify.ts'
import { KeyvCovey } from '../src/keyv.ts'
import { createCacheHandler, createUseCacheHandler } from '../src/next.ts'
import { RateLimiterCovey } from '../src/rate-limiter.ts'
import * as stores from '../src/stores.ts'
import { createTestCluster, storeContract } from '../src/testing.ts'
import { bindDocument } from '../src/yjs.ts'

declare const node: CoveyNode
declare const table: Table<number>

export const aTableIsAStore: stores.Store<number> = table
export const aTableIsATimedStore: stores.TimedStore<number> = table
// @ts-expect-error: a table of numbers is no store of text
export const ofAnotherType: stores.Store<string> = table

const composed = stores.layered<number>([
  stores.counterStore(),
  stores.sharded({ table, disk: stores.diskStore<number>('cache') }),
  stores.refreshAhead(table, { load: (key) => key.length, ttl: '1m', ahead: '10s' }),
  stores.redisStore(new Redis()),
  stores.redisStore(createClient()),
  stores.keyvStore(new Keyv()),
])
const cache = stores.defineCache(async () => ({ store: () => composed, sandbox: true }))
export const loaded: number = await cache.fetch('k', () => 1)
// @ts-expect-error: not a number
await cache.set('k', 'text')

export const byId: number = await cache.fetch(42, (id) => id + 1)
await Promise.all([composed.get(42), stores.diskStore('a').set(42n, 1)])
// A store of one's own is written for text alone.
const own = new Map<string, number>()
export const ownStore: stores.Store<number> = {
  get: async (key) => own.get(key),
  set: async (key, value) => void own.set(key, value),
  delete: async (key) => own.delete(key),
}

// A store with no type of its own takes the others', or else holds anything.
export const inferred: stores.Store<number> = stores.layered([stores.memoryStore(), table])
await stores.defineCache({ store: stores.memoryStore() }).set('k', 1)
await stores.defineCache(async () => ({ store: async () => node.table('users') })).set('k', 1)
await stores.sharded({ a: stores.diskStore('a'), b: stores.redisStore(new Redis()) }).set('k', 1)
export const generic = <Value>(store: stores.Store<Value>): stores.Store<Value> => stores.layered([store])
export const typed: Promise<number | undefined> = stores.defineCache({ store: table }).get('k')
storeContract(
  () => {},
  () => table,
)
storeContract(() => {}, stores.counterStore)
await stores
  .refreshAhead(stores.memoryStore(), { load: (key) => key, ttl: '1m', ahead: '1s' })
  .set('k', 'text')
await stores.layered([stores.memoryStore(), stores.defineCache({ store: table })]).set('k', 1)

export const adapter: KeyvStoreAdapter = new KeyvCovey(table)
createManager({ stores: [new Keyv({ store: new KeyvCovey(table) })] })
stores.keyvStore(new Keyv6(new KeyvCovey(table)))
new Keyv6({ store: new KeyvCovey(table) })

session({ secret: 'secret', store: sessionStore(session, table) })
rateLimit({ store: rateLimitStore(table) })

Fastify()
  .register(fastifySession, { secret: 'secret', store: fastify.sessionStore(table) })
  .register(fastifyRateLimit, { store: fastify.rateLimitStore(table) })

const limits = { points: 1, duration: 1 }
new RateLimiterUnion(
  new RateLimiterCovey({ table, ...limits, insuranceLimiter: new RateLimiterMemory(limits) }),
)
// @ts-expect-error: no table
new RateLimiterCovey(limits)

export const forPages: typeof NextCacheHandler = createCacheHandler({ node: () => node })
export const forUseCache: NextUseCacheHandler = createUseCacheHandler({ client: true, seeds: ['cache:7400'] })

export const pair: readonly [CoveyNode, CoveyNode] = (await createTestCluster(2)).nodes

export const binding = await bindDocument(Y, new Y.Doc(), node, 'name')
