import { once } from 'node:events'
import { createServer } from 'node:http'
import { createAdapter } from '@socket.io/redis-adapter'
import { BentoCache, bentostore } from 'bentocache'
import { memoryDriver } from 'bentocache/drivers/memory'
import { redisBusDriver, redisDriver } from 'bentocache/drivers/redis'
import { Redis } from 'ioredis'
import { createClient } from 'redis'
import { Server } from 'socket.io'
import { io as connect } from 'socket.io-client'
import { expect, onTestFinished, test } from 'vitest'
import { eventually, startCluster } from './support/servers.ts'

const members = await startCluster(3)
const wire = await members[0].open()
const host = '127.0.0.1'

const CLIENTS = {
  'ioredis in RESP2': (port) => new Redis({ host, port, protocol: 2 }),
  'ioredis in RESP3': (port) => new Redis({ host, port, protocol: 3 }),
  'node-redis in RESP2': (port) => createClient({ socket: { host, port }, RESP: 2 }).connect(),
  'node-redis in RESP3': (port) => createClient({ socket: { host, port }, RESP: 3 }).connect(),
}

/** A socket.io server on one node's Redis port, and a browser of it that notes its events. */
async function startServer(open, { port }, key) {
  const clients = [await open(port), await open(port)]
  const http = createServer().listen(0, host)
  await once(http, 'listening')
  const server = new Server(http, { adapter: createAdapter(...clients, { key, requestsTimeout: 30_000 }) })
  const browser = connect(`http://${host}:${http.address().port}`, { transports: ['websocket'] })
  onTestFinished(async () => {
    browser.close()
    await server.close()
    for (const client of clients) {
      await client.ping()
      await client.quit()
    }
  })
  const heard = []
  browser.on('news', (news) => heard.push(news))
  browser.on('name?', (answer) => answer(browser.id))
  await once(browser, 'connect')
  return { server, heard, id: browser.id }
}

test.each(Object.entries(CLIENTS))('@socket.io/redis-adapter on three nodes, with %s', async (key, open) => {
  const all = await Promise.all(members.map((member) => startServer(open, member, key)))
  const [{ server }, second, third] = all
  const ids = all.map(({ id }) => id).sort()
  await eventually(() => server.of('/').adapter.serverCount()).toBe(3)
  expect((await server.fetchSockets()).map(({ id }) => id).sort()).toEqual(ids)
  expect((await server.timeout(30_000).emitWithAck('name?')).sort()).toEqual(ids)

  const bytes = Buffer.of(0xff, 0, 0xc3)
  server.in(second.id).socketsJoin('room')
  server.to('room').emit('news', bytes)
  server.emit('news', 'to all')
  await eventually(() => all.map(({ heard }) => heard)).toEqual([['to all'], [bytes, 'to all'], ['to all']])

  for (const other of [second, third]) other.server.on('double', (n, answer) => answer(2 * n))
  expect(await server.serverSideEmitWithAck('double', 4)).toEqual([8, 8])
})

test("BentoCache's bus ends the copies in another instance's memory", async () => {
  const [first, second] = members.slice(1).map(({ port }) => {
    const connection = { host, port }
    const store = bentostore()
      .useL1Layer(memoryDriver())
      .useL2Layer(redisDriver({ connection }))
      .useBus(redisBusDriver({ connection }))
    const cache = new BentoCache({ default: 'store', stores: { store }, ttl: '1h' })
    onTestFinished(() => cache.disconnectAll())
    return cache
  })
  const read = () => second.get({ key: 'k' })
  // An instance subscribes at its first call.
  expect(await first.get({ key: 'k' })).toBeUndefined()
  await second.set({ key: 'k', value: 'old' })
  await eventually(() => wire.call('PUBSUB', 'NUMSUB', 'bentocache.notifications:store')).toMatch(/:2\r\n$/)

  await first.set({ key: 'k', value: 'new' })
  await eventually(read).toBe('new')
  await members[0].table.clear()
  expect(await read(), 'from memory').toBe('new')
  await first.delete({ key: 'k' })
  await eventually(read).toBeUndefined()
})
