import { Redis } from 'ioredis'
import { createClient } from 'redis'
import { afterAll, beforeAll, vi } from 'vitest'
import { cleanUp, deadAddress, launch } from '../../../cli/test/support/processes.ts'

/** A server for this file, and a client of each library. The fields are set before the first test. */
export function redisPerSuite() {
  const redis = { port: 0, ioredis: undefined, 'node-redis': undefined }
  beforeAll(async () => {
    const port = Number((await deadAddress()).split(':')[1])
    const { output } = launch('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', ''])
    await vi.waitUntil(() => output.stdout.includes('Ready to accept'), { timeout: 20_000 })
    redis.port = port
    redis.ioredis = new Redis({ host: '127.0.0.1', port })
    redis['node-redis'] = await createClient({ socket: { host: '127.0.0.1', port } }).connect()
  })
  afterAll(async () => {
    redis.ioredis?.disconnect()
    redis['node-redis']?.destroy()
    await cleanUp()
  })
  return redis
}
