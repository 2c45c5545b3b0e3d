// The program of a process that publishes or subscribes, through Covey or through Redis.
import { serve } from '@covey/e2e/child'
import { Redis } from 'ioredis'
import { createClient } from 'redis'
import type * as Covey from '../../../packages/node/src/index.ts'
import { builtCovey } from '../built.ts'

const TOPIC = 'bench'

interface Bus {
  publish(value: unknown): Promise<unknown>
  subscribe(listener: (value: unknown) => void): Promise<unknown>
}

export type Payload = '100-byte text' | 'objects of 200 bytes'
export type RedisLibrary = 'ioredis' | 'node-redis'

let bus: Bus
let heard = 0
let awaited: { count: number; resolve(): void } | undefined

/** A message's number goes first, so that subscribers can check the order. */
const MESSAGES: Record<Payload, (serial: number) => unknown> = {
  '100-byte text': (serial) => `${serial} `.padEnd(100, 'x'),
  'objects of 200 bytes': (serial) => ({
    serial,
    room: 'lobby',
    user: { id: 42, name: 'Ada' },
    text: 'x'.repeat(120),
  }),
}

const serialOf = (value: unknown) =>
  typeof value === 'string' ? Number.parseInt(value, 10) : (value as { serial: number }).serial
const toText = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value))
const fromText = (text: string): unknown => (text[0] === '{' ? JSON.parse(text) : text)

/** The libraries share a server, so each has a channel of its own. */
const REDIS: Record<RedisLibrary, (port: number) => Promise<Bus>> = {
  async ioredis(port) {
    const channel = 'ioredis'
    const redis = new Redis(port, '127.0.0.1', { enableAutoPipelining: true })
    return {
      publish: (value) => redis.publish(channel, toText(value)),
      subscribe: (listener) => redis.on('message', (_, text) => listener(fromText(text))).subscribe(channel),
    }
  },
  async 'node-redis'(port) {
    const channel = 'node-redis'
    const socket = { host: '127.0.0.1', port }
    const redis = await createClient({ socket, commandOptions: { timeout: undefined } as object }).connect()
    return {
      publish: (value) => redis.publish(channel, toText(value)),
      subscribe: (listener) => redis.subscribe(channel, (text) => listener(fromText(text))),
    }
  },
}

const commands = {
  async useMember(options: Covey.NodeOptions) {
    const node = await (await builtCovey()).createNode(options)
    bus = node.topic(TOPIC)
    return node.address
  },
  async useClient(options: Covey.ClientOptions) {
    bus = (await (await builtCovey()).connect(options)).topic(TOPIC)
  },
  async useRedis(library: RedisLibrary, port: number) {
    bus = await REDIS[library](port)
  },
  async subscribe() {
    await bus.subscribe((value) => {
      if (serialOf(value) !== heard++) {
        console.error(`message ${heard - 1} was lost or out of order`)
        process.exit(1)
      }
      if (heard === awaited?.count) awaited.resolve()
    })
  },
  /** Resolves once this many messages have come in all. */
  hear: (count: number) =>
    new Promise<void>((resolve) => {
      awaited = { count, resolve }
      if (heard >= count) resolve()
    }),
  async publish(payload: Payload, from: number, count: number, inFlight: number) {
    let next = from
    const caller = async () => {
      while (next < from + count) await bus.publish(MESSAGES[payload](next++))
    }
    await Promise.all(Array.from({ length: inFlight }, caller))
  },
}

export type FanOutCommands = typeof commands

serve(commands)
