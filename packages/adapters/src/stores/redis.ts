import { CoveyError, type Key } from '@covey/node'
import { check } from '@covey/node/internal'
import { lifetime } from '../checks.ts'
import type { TimedStore, TtlOptions } from '../store.ts'
import { type Command, type Send, senderFor } from './redis-client.ts'
import { FORMATS, type Format, fieldFromRedis, keyToRedis } from './redis-formats.ts'

/** An ioredis client, or a connected one from node-redis's `createClient`. */
export type RedisClient =
  { callBuffer(...args: never[]): unknown } | { sendCommand(...args: never[]): unknown }

export interface RedisStoreOptions extends TtlOptions {
  /** Goes before every key. Default: none. */
  prefix?: string | undefined
  /** `json` is for values that other programs read too, and refuses what JSON would change. Default: `covey`. */
  format?: 'covey' | 'json' | undefined
}

/** Fields have no lifetimes of their own, so a hash is not a `Store`. */
export interface RedisHash<Value = unknown> {
  get(field: Key): Promise<Value | undefined>
  getMany(fields: Iterable<Key>): Promise<(Value | undefined)[]>
  getAll(): Promise<Map<string, Value>>
  set(field: Key, value: Value, noOptions?: undefined): Promise<void>
  setMany(pairs: Iterable<readonly [Key, Value]>): Promise<void>
  delete(field: Key): Promise<boolean>
  size(): Promise<number>
}

export interface RedisStore<Value = unknown> extends TimedStore<Value, Key> {
  /** In one round trip, and in the order of `keys`. */
  getMany(keys: Iterable<Key>): Promise<(Value | undefined)[]>
  /** In one round trip. One bad pair refuses the whole batch. */
  setMany(pairs: Iterable<readonly [Key, Value]>, options?: TtlOptions): Promise<void>
  /** The hash under `key`. With a `ttl`, or the store's, each write restarts the whole hash's lifetime. */
  hash<Field = Value>(key: Key, options?: TtlOptions): RedisHash<Field>
  /** Any commands, in order and in one round trip, with no prefix and no encoding → their replies. */
  pipeline(commands: readonly (readonly (string | number | Uint8Array)[])[]): Promise<unknown[]>
}

const parse = check.optionsParser('redisStore', {
  ttl: check.withDefault(check.parseTtl, null),
  prefix: check.withDefault(check.text, ''),
  format: check.withDefault(check.oneOf('covey', 'json'), 'covey'),
})

/** Redis as a store. The client stays yours to connect and to close. */
export function redisStore<Value = unknown>(
  client: RedisClient,
  options?: RedisStoreOptions,
): RedisStore<Value> {
  const send = senderFor(client)
  const settings = parse(options)
  const format = FORMATS[settings.format]
  const named = (key: unknown) => keyToRedis(settings.prefix, key as Key)
  const read = async (key: string | Buffer) => decode<Value>(format, await send(['GET', key]))

  async function setMany(pairs: unknown, given: TtlOptions | undefined): Promise<void> {
    const ttl = lifetime(given, settings.ttl)
    const expiry = ttl === null ? [] : ['PX', String(ttl)]
    const encoded = pairsOf(pairs).map(([key, value]) => [named(key), format.encode(value)])
    await sendAll(
      send,
      encoded.map((pair) => ['SET', ...pair, ...expiry]),
    )
  }

  return {
    get: async (key) => read(named(key)),
    getMany: async (keys) => Promise.all(check.itemsOf(keys, 'keys', named).map(read)),
    set: (key, value, given) => setMany([[key, value]], given),
    setMany,
    delete: async (key) => Number(await send(['DEL', named(key)])) > 0,
    async ttl(key) {
      const leftMs = Number(await send(['PTTL', named(key)]))
      if (leftMs < 0) return leftMs === -1 ? null : undefined
      return Math.max(1, leftMs)
    },
    hash: (key, given) => hashAt(send, format, named(key), lifetime(given, settings.ttl)),
    pipeline: async (commands) =>
      (await sendAll(send, check.listOf(command)(commands, 'commands'))).map(plainReply),
  }
}

function hashAt<Value>(
  send: Send,
  format: Format,
  key: string | Buffer,
  ttl: number | null,
): RedisHash<Value> {
  const named = (field: unknown) => keyToRedis('', field as Key)
  const read = async (field: string | Buffer) => decode<Value>(format, await send(['HGET', key, field]))

  async function setMany(pairs: unknown): Promise<void> {
    const commands = pairsOf(pairs).map(
      ([field, value]): Command => ['HSET', key, named(field), format.encode(value)],
    )
    if (ttl !== null && commands.length > 0) commands.push(['PEXPIRE', key, String(ttl)])
    await sendAll(send, commands)
  }

  return {
    get: async (field) => read(named(field)),
    getMany: async (fields) => Promise.all(check.itemsOf(fields, 'keys', named).map(read)),
    async getAll() {
      // HGETALL is a map in RESP3, whose keys the clients turn into text. This is a list everywhere.
      const all = new Map<string, Value>()
      let cursor = '0'
      do {
        const [next, items] = (await send(['HSCAN', key, cursor, 'COUNT', '1000'])) as [Buffer, Buffer[]]
        for (let at = 0; at < items.length; at += 2)
          all.set(fieldFromRedis(items[at] as Buffer), format.decode(items[at + 1] as Buffer) as Value)
        cursor = next.toString()
      } while (cursor !== '0')
      return all
    },
    async set(field, value, options) {
      if (lifetime(options, undefined) !== undefined)
        throw new CoveyError('INVALID_OPTION', 'a field has no ttl of its own: give it to hash(key, { ttl })')
      await setMany([[field, value]])
    },
    setMany,
    delete: async (field) => Number(await send(['HDEL', key, named(field)])) > 0,
    size: async () => Number(await send(['HLEN', key])),
  }
}

/** Every command has ended by the time a failure is reported. */
async function sendAll(send: Send, commands: readonly Command[]): Promise<unknown[]> {
  const replies = commands.map(send)
  await Promise.allSettled(replies)
  return Promise.all(replies)
}

function decode<Value>(format: Format, reply: unknown): Value | undefined {
  return reply === null ? undefined : (format.decode(reply as Buffer) as Value)
}

function pairsOf(pairs: unknown): unknown[][] {
  return check.itemsOf(pairs, 'pairs', (pair, index) => {
    if (Array.isArray(pair) && pair.length === 2) return pair
    throw new CoveyError('INVALID_VALUE', `pair ${index} must be an array of a key and a value`)
  })
}

function command(value: unknown, name: string): Command {
  const [first, ...args] = check.listOf(argument)(value, name)
  return [check.text(first, `${name}[0]`), ...args]
}

function argument(value: unknown, name: string): string | Buffer {
  if (typeof value === 'string' || typeof value === 'number') return String(value)
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength)
  throw check.invalidOption(name, 'text, a number or bytes', value)
}

function plainReply(reply: unknown): unknown {
  if (Buffer.isBuffer(reply)) return FORMATS.covey.decode(reply)
  if (Array.isArray(reply)) return reply.map(plainReply)
  if (!check.isRecord(reply)) return reply
  return Object.fromEntries(Object.entries(reply).map(([name, item]) => [name, plainReply(item)]))
}
