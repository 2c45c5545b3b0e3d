// The program of the process that puts load on Redis.
import { serve } from '@covey/e2e/child'
import { Redis } from 'ioredis'
import { mixCommands } from './mix.ts'

let redis: Redis

const commands = {
  ...mixCommands(() => redis, 'OK'),
  async connect(port: number) {
    redis = new Redis(port, '127.0.0.1')
    await redis.ping()
  },
}

export type RedisCommands = typeof commands

serve(commands)
