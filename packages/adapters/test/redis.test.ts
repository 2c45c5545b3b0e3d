import { randomUUID } from 'node:crypto'
import { Redis } from 'ioredis'
import { createClient, createCluster } from 'redis'
import { describe, expect, test } from 'vitest'
import { redisStore } from '../src/stores.ts'
import { redisPerSuite } from './support/redis.ts'
import { code } from './support/stores.ts'

const redis = redisPerSuite()

describe.for(['ioredis', 'node-redis'])('through %s', (client) => {
  const other = client === 'ioredis' ? 'node-redis' : 'ioredis'
  function open(options = {}) {
    const prefix = `${randomUUID()}:`
    return { prefix, store: redisStore(redis[client], { prefix, ...options }) }
  }

  test('text is plain text, and other values read the same through the other client', async () => {
    const { store, prefix } = open()
    await store.setMany([
      ['text', 'é'],
      ['\ud800', new Map([[1n, new Date(5)]])],
    ])
    await redis.ioredis.set(`${prefix}bytes`, Buffer.from([0xff, 0]))
    expect(await redis.ioredis.get(`${prefix}text`)).toBe('é')
    expect(await redisStore(redis[other], { prefix }).getMany(['\ud800', 'missing', 'bytes'])).toEqual([
      new Map([[1n, new Date(5)]]),
      undefined,
      Buffer.from([0xff, 0]),
    ])
  })

  test('JSON is shared with other programs, and what it would change is refused', async () => {
    const { store, prefix } = open({ format: 'json' })
    await store.set('ours', { n: [1] })
    await redis.ioredis.mset(`${prefix}theirs`, '{ "a": null }', `${prefix}bad`, '{')
    expect([await redis.ioredis.get(`${prefix}ours`), await store.get('theirs')]).toEqual([
      '{"n":[1]}',
      { a: null },
    ])
    await expect(store.get('bad')).rejects.toMatchObject(code('INVALID_VALUE'))
    for (const value of [new Date(), 1n, Number.NaN, { a: undefined }])
      await expect(store.set('k', value)).rejects.toMatchObject(code('INVALID_VALUE'))
  })

  test('one bad pair refuses the batch', async () => {
    const { store } = open()
    await expect(store.setMany(Object.entries({ a: 1, b: () => {} }))).rejects.toMatchObject(
      code('INVALID_VALUE'),
    )
    expect(await store.get('a')).toBe(undefined)
  })

  test('a hash is a Redis hash, with one lifetime', async () => {
    const { store, prefix } = open()
    const hash = store.hash('h', { ttl: '1m' })
    const fields = new Map(Array.from({ length: 2500 }, (_, n) => [`f${n}`, n]))
    fields.set('__proto__', new Date(1)).set('\udfff', 'odd').set('name', 'Ada')
    await hash.setMany(fields)
    expect(await hash.getAll()).toEqual(fields)
    expect([await hash.size(), await redis.ioredis.hget(`${prefix}h`, 'name')]).toEqual([2503, 'Ada'])
    await hash.set('name', null)
    expect([await hash.delete('f1'), await hash.delete('f1')]).toEqual([true, false])
    expect([await hash.get('name'), await hash.getMany(['f1', 'f2'])]).toEqual([null, [undefined, 2]])
    expect(await store.ttl('h')).toSatisfy((ms) => ms > 30_000 && ms <= 60_000)
    await expect(hash.set('f', 1, { ttl: '1s' })).rejects.toThrow(/no ttl of its own/)
    await expect(store.get('h')).rejects.toMatchObject(code('INVALID_VALUE'))
    await store.delete('h')
    expect(await hash.getAll()).toEqual(new Map())
  })

  test('a pipeline runs in order, and to its end despite a failure', async () => {
    const { store, prefix: key } = open()
    const commands = [
      ['SET', key, 1],
      ['INCRBY', key, 41],
      ['MGET', key, `${key}missing`],
    ]
    expect(await store.pipeline(commands)).toEqual(['OK', 42, ['42', null]])
    await expect(store.pipeline([['NOSUCH'], ['INCR', key]])).rejects.toThrow(/NOSUCH failed: ERR unknown/)
    await expect(
      store.pipeline([
        ['INCR', key],
        ['GET', {}],
      ]),
    ).rejects.toThrow(/commands\[1]\[1] must be/)
    expect(await redis.ioredis.get(key)).toBe('43')
  })

  test('a pipeline is sent before any reply comes', async () => {
    const { store, prefix: list } = open()
    const replies = store.pipeline([
      ['BLPOP', list, 0],
      ['ECHO', 'waiting in the server'],
    ])
    const blockedWithInput = /flags=b .* qbuf=[1-9].* cmd=blpop/
    await expect
      .poll(() =>
        redisStore(redis[other])
          .pipeline([['CLIENT', 'LIST']])
          .then(String),
      )
      .toMatch(blockedWithInput)
    await redisStore(redis[other]).pipeline([['LPUSH', list, 'go']])
    expect(await replies).toEqual([[list, 'go'], 'waiting in the server'])
  })
})

test('a client that is not connected gives UNAVAILABLE, and an unknown kind is refused', async () => {
  const socket = { host: '127.0.0.1', port: redis.port }
  const ended = new Redis({ ...socket, lazyConnect: true })
  ended.disconnect()
  for (const client of [ended, createClient({ socket })])
    await expect(redisStore(client).get('k')).rejects.toMatchObject(code('UNAVAILABLE'))
  for (const client of [createCluster({ rootNodes: [{ socket }] }), 'redis://', undefined])
    expect(() => redisStore(client)).toThrow(/the client must be/)
})

test('a list that is too long is refused', async () => {
  const store = redisStore(redis.ioredis)
  const hash = store.hash('h')
  for (const method of [store.getMany, store.setMany, store.pipeline, hash.getMany, hash.setMany])
    await expect(method(new Array(2 ** 32 - 1))).rejects.toMatchObject({ code: 'TOO_LARGE' })
})
