import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { promisify } from 'node:util'
import KeyvRedis from '@keyv/redis'
import { RedisStore } from 'connect-redis'
import express from 'express'
import session from 'express-session'
import { Redis } from 'ioredis'
import Keyv from 'keyv'
import { createClient } from 'redis'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { serve, startCluster } from './support/servers.ts'

const members = await startCluster(3)
const password = 'a password'
const [a, b] = await Promise.all(members.slice(0, 2).map(({ node }) => serve(node, { password })))
const urlOf = ({ port }) => `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`
beforeEach(() => a.table.clear())

async function tool(name, args, input = '') {
  const running = promisify(execFile)(name, ['-h', '127.0.0.1', '-p', a.port, '-a', password, ...args])
  running.child.stdin.on('error', () => {}).end(input)
  return (await running).stdout
}

async function nodeRedis(member, options = {}) {
  const client = await createClient({ url: urlOf(member), ...options }).connect()
  onTestFinished(() => client.close())
  return client
}

test('redis-cli', async () => {
  expect(await tool('redis-cli', ['-3'], 'set k "a b"\nget k\nincr n\n')).toBe('OK\na b\n1\n')
  expect(await tool('redis-cli', ['--pipe'], 'SET p 1\r\nSET q 2\r\n')).toContain('errors: 0, replies: 2')
  expect((await tool('redis-cli', ['--scan'])).split('\n').sort()).toEqual(['', 'k', 'n', 'p', 'q'])
  expect(await tool('redis-cli', ['info'])).toContain('covey_members:3')
  expect(await tool('redis-cli', ['hset', 'h', 'f', 'v'])).toContain("unknown command 'hset'")
})

test('redis-benchmark', async () => {
  const report = await tool('redis-benchmark', '-t ping,set,get,incr,mset -n 320 -c 4 -P 8 --csv'.split(' '))
  expect(report.match(/^"[A-Z_]+/gm)).toEqual([
    '"PING_INLINE',
    '"PING_MBULK',
    '"SET',
    '"GET',
    '"INCR',
    '"MSET',
  ])
  expect(await b.table.get('counter:__rand_int__')).toBeGreaterThanOrEqual(320)
})

test.each([2, 3])('ioredis, in RESP%i', async (protocol) => {
  const redis = new Redis(urlOf(a), { protocol, connectionName: 'app' })
  onTestFinished(() => redis.quit())
  const binary = Buffer.of(0xff, 0, 1)
  await redis.set(binary, binary, 'EX', 100)
  expect(await redis.getBuffer(binary)).toEqual(binary)
  expect(await redis.multi().incr('n').expire('n', 50).get('n').exec()).toEqual([
    [null, 1],
    [null, 1],
    [null, '1'],
  ])
  expect(await Promise.all([redis.incrby('n', 4), redis.mget('n', 'none')])).toEqual([5, ['5', null]])
  expect((await redis.scanStream({ match: 'n' }).toArray()).flat()).toEqual(['n'])
  expect(await redis.client('INFO')).toMatch(new RegExp(`name=app lib-name=ioredis.* resp=${protocol}`))
})

test.each([2, 3])('node-redis, in RESP%i', async (RESP) => {
  const client = await nodeRedis(a, { RESP })
  expect(await client.set('k', 'é', { condition: 'NX', expiration: { type: 'EX', value: 100 } })).toBe('OK')
  expect(await client.multi().append('k', '!').getDel('k').get('k').exec()).toEqual([3, 'é!', null])
  await b.table.set('user', { id: 1 })
  expect(JSON.parse(await client.get('user'))).toEqual({ id: 1 })
  const keys = []
  for await (const page of client.scanIterator()) keys.push(...page)
  expect(keys).toEqual(['user'])
})

test('@keyv/redis', async () => {
  const [first, second] = [a, b].map((member) => new Keyv(new KeyvRedis(urlOf(member)), { namespace: 'app' }))
  const errors = []
  for (const keyv of [first, second]) {
    keyv.on('error', (error) => errors.push(error))
    onTestFinished(() => keyv.disconnect())
  }
  await a.table.set('outside', 1)
  await first.set('a', { n: 1 }, 100_000)
  await first.setMany([
    { key: 'b', value: 2 },
    { key: 'c', value: 3 },
  ])
  expect(await second.get(['a', 'b', 'none'])).toEqual([{ n: 1 }, 2, undefined])
  expect([await second.delete('b'), await first.has('b'), await first.has('c')]).toEqual([true, false, true])
  const keys = []
  for await (const [key] of second.iterator()) keys.push(key)
  expect(keys.sort()).toEqual(['a', 'c'])
  await second.clear()
  expect([await a.table.size(), errors]).toEqual([1, []])
})

test('connect-redis, with two apps on two nodes', async () => {
  const startApp = async (member) => {
    const store = new RedisStore({ client: await nodeRedis(member) })
    const server = express()
      .use(session({ store, secret: 'cookie', resave: false, saveUninitialized: false }))
      .get('/login', (request, response) =>
        response.json(Object.assign(request.session, { user: 'ann' }).user),
      )
      .get('/me', (request, response) => response.json(request.session.user ?? null))
      .listen(0, '127.0.0.1')
    await once(server, 'listening')
    onTestFinished(() => void server.close().closeAllConnections())
    return { store, url: `http://127.0.0.1:${server.address().port}` }
  }
  const [first, second] = [await startApp(a), await startApp(b)]
  const login = await fetch(`${first.url}/login`)
  await login.json()
  const headers = { cookie: login.headers.get('set-cookie').split(';')[0] }
  const me = async () => (await fetch(`${second.url}/me`, { headers })).json()
  expect(await me()).toBe('ann')
  expect(await second.store.all()).toMatchObject([{ user: 'ann' }])
  await first.store.clear()
  expect(await me()).toBe(null)
})
