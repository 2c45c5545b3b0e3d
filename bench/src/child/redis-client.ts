// The program of a process that puts load on Redis. Each client library gets a process of its own.
import { serve } from '@covey/e2e/child'
import { Redis } from 'ioredis'
import { createClient } from 'redis'
import { check } from '../workload.ts'
import { mixCommands, type Store } from './mix.ts'

interface Client {
  get(key: string): Promise<string | null>
  set(key: string, value: string): Promise<unknown>
}

const nodeRedis = (port: number, options: object = {}) =>
  createClient({ socket: { host: '127.0.0.1', port }, ...options }).connect()
const NO_TIMEOUTS = { commandOptions: { timeout: undefined } }

/** One WAIT follows the writes of each turn, and they resolve when it does. */
async function withWait(port: number): Promise<Client> {
  const redis = await nodeRedis(port, NO_TIMEOUTS)
  let replicated: Promise<unknown> | undefined
  const wait = async () => {
    await new Promise(process.nextTick)
    replicated = undefined
    check('WAIT', await redis.wait(1, 0), 1)
  }
  return {
    get: (key) => redis.get(key),
    async set(key, value) {
      const reply = redis.set(key, value)
      replicated ??= wait()
      await replicated
      return reply
    },
  }
}

const CLIENTS = {
  ioredis: async (port: number) => new Redis(port, '127.0.0.1'),
  'ioredis, auto-pipelining': async (port: number) =>
    new Redis(port, '127.0.0.1', { enableAutoPipelining: true }),
  'node-redis': (port: number) => nodeRedis(port),
  'node-redis, no timeouts': (port: number) => nodeRedis(port, NO_TIMEOUTS),
  'node-redis, WAIT': withWait,
  'node-redis, client-side cache': (port: number, maxEntries: number) =>
    nodeRedis(port, { ...NO_TIMEOUTS, RESP: 3, clientSideCache: { maxEntries, ttl: 0, evictPolicy: 'LRU' } }),
}

export type ClientName = keyof typeof CLIENTS

let client: Client

const text = (): Store => ({
  get: (key) => client.get(key),
  set: (key, value) => client.set(key, value as string),
  written: 'OK',
})
const json = (): Store => ({
  get: async (key) => JSON.parse((await client.get(key)) as string),
  set: (key, value) => client.set(key, JSON.stringify(value)),
  written: 'OK',
})

const commands = {
  ...mixCommands(({ values }) => (values === '1 KiB objects' ? json() : text())),
  async connect(name: ClientName, port: number, cachedEntries = 0) {
    client = await CLIENTS[name](port, cachedEntries)
  },
}

export type RedisCommands = typeof commands

serve(commands)
