import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { CoveyError, connect, createNode } from '@covey/node'
import { Server } from 'socket.io'
import { io } from 'socket.io-client'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { cleanUp, deadAddress, launch } from '../../cli/test/support/processes.ts'
import { createAdapter } from '../src/socket.io.ts'

const sockets = []
afterAll(async () => {
  for (const socket of sockets.splice(0)) socket.close()
  await cleanUp()
})

async function visit(url, name) {
  const socket = io(url, { auth: { name }, transports: ['websocket'], reconnection: false, forceNew: true })
  const news = []
  sockets.push(socket)
  socket.on('news', (...args) => news.push(args))
  socket.on('who', (answer) => answer(name))
  await once(socket, 'connect')
  return { socket, news, run: (command, ...args) => socket.emitWithAck('run', command, args) }
}

/** Three server processes with a visitor each. The first is a member, and so are the others unless `kind` says so. */
async function startServers(kind, options) {
  const cluster = randomUUID()
  async function start(name, ...args) {
    const path = join(import.meta.dirname, 'fixtures/socket-io-app.mjs')
    const env = { ADAPTER_OPTIONS: JSON.stringify(options) }
    const { child, output } = launch(process.execPath, [path, cluster, ...args], { env })
    await vi.waitUntil(() => output.stdout || output.stderr, { timeout: 30_000 })
    expect(output.stderr).toBe('')
    const { url, address } = JSON.parse(output.stdout)
    return { child, output, url, address, ...(await visit(url, name)) }
  }
  const a = await start('a', 'member')
  const servers = [a, ...(await Promise.all(['b', 'c'].map((name) => start(name, kind, a.address))))]
  for (const { run } of servers)
    await vi.waitUntil(async () => (await run('serverCount')) === 3, { timeout: 30_000 })
  return servers
}

// Heartbeats are too rare to show that a member has died, so there the adapter must hear it from Covey.
describe.for([
  ['member', { heartbeatTimeout: '10m' }],
  ['client', {}],
])('three servers, of which two are each a %s', ([kind, options]) => {
  let [a, b, c] = []
  beforeAll(async () => {
    ;[a, b, c] = await startServers(kind, options)
  })

  test('a broadcast reaches its room on every server, in order, and nobody else', async () => {
    for (const n of [1, 2, 3]) b.run('emit', 'all', n)
    await b.run('emit', 'c', 'only c')
    await b.run('emit', 'all', 'end')
    await expect
      .poll(() => [a, b, c].map(({ news }) => news.flat()))
      .toEqual([
        [1, 2, 3, 'end'],
        [1, 2, 3, 'end'],
        [1, 2, 3, 'only c', 'end'],
      ])
  })

  test('binary data and class instances arrive as they do on the same server', async () => {
    for (const { news } of [a, b]) news.length = 0
    await b.run('emit', 'all', { file: Buffer.from([0, 255]), list: [Buffer.alloc(200_000, 1)] })
    await b.run('emitInstances', 'all')
    await expect.poll(() => [a.news.length, b.news.length]).toEqual([2, 2])
    expect(JSON.stringify(a.news)).toBe(JSON.stringify(b.news))
    expect(a.news[0][0].file).toEqual(Buffer.from([0, 255]))
    expect(a.news[1][0]).toEqual({ cents: 250 })
  })

  test('acknowledgements, fetchSockets and serverSideEmit cover all servers', async () => {
    expect((await c.run('ask', 'all')).sort()).toEqual(['a', 'b', 'c'])
    expect((await c.run('fetchSockets')).sort()).toEqual(['a', 'b', 'c'].map((name) => [name, true]))
    const bytes = Buffer.from([7])
    const echoes = await c.run('serverSideEmit', bytes)
    expect(new Map(echoes)).toEqual(new Map([a, b].map(({ url }) => [url, bytes])))
  })

  test('sockets on other servers can be put in a room, and disconnected', async () => {
    const d = await visit(b.url, 'd')
    await a.run('socketsJoin', 'd', 'moved')
    expect(await a.run('ask', 'moved')).toEqual(['d'])
    await a.run('disconnectSockets', 'moved')
    await expect.poll(() => d.socket.connected).toBe(false)
  })

  test('what waits for a server that dies ends with the answers of the others', async () => {
    c.child.kill('SIGKILL')
    await once(c.child, 'exit')
    const [asked, fetched] = await Promise.all([b.run('ask', 'all'), b.run('fetchSockets')])
    expect(asked.sort()).toEqual(['a', 'b'])
    expect(fetched.map(([name]) => name).sort()).toEqual(['a', 'b'])
    expect(await b.run('serverSideEmit', 1)).toEqual([[a.url, 1]])
    expect([a.output.stderr, b.output.stderr]).toEqual(['', ''])
  })
})

async function serve(node, options) {
  const http = createServer().listen(0, '127.0.0.1')
  await once(http, 'listening')
  const server = new Server(http, { adapter: createAdapter(node, options) })
  onTestFinished(() => server.close())
  return Object.assign(server, { url: `http://127.0.0.1:${http.address().port}` })
}

async function started(opening) {
  const node = await opening
  onTestFinished(() => node.close())
  return node
}

test('prefixes and namespaces keep servers apart, and a namespace may have any name', async () => {
  const node = await started(createNode({ port: 0 }))
  const servers = [await serve(node), await serve(node), await serve(node, { prefix: 'other' })]
  const long = `/${'n'.repeat(300)}`
  for (const server of servers) server.of(long)
  servers[0].of('/alone')
  const counts = (name, some) => Promise.all(some.map((server) => server.of(name).adapter.serverCount()))
  await expect.poll(() => counts(long, servers)).toEqual([2, 2, 1])
  expect(await counts('/alone', [servers[0]])).toEqual([1])
})

test.for(['lost', 'delivered'])('a response of unknown outcome that was %s counts once', async (fate) => {
  const node = await started(createNode({ port: 0 }))
  const tried = new Set()
  function topic(name) {
    const real = node.topic(name)
    async function publish(message) {
      const id = `${message.uid} ${message.serial}`
      const isFirstTry = name.includes('@') && !tried.has(id)
      tried.add(id)
      if (!isFirstTry || fate === 'delivered') await real.publish(message)
      if (isFirstTry) throw new CoveyError('OUTCOME_UNKNOWN', 'the member died')
    }
    return { publish, subscribe: (...args) => real.subscribe(...args) }
  }
  const unsure = { topic, table() {}, bag() {}, on() {}, off() {} }
  const [asker, ...others] = [await serve(node), await serve(unsure), await serve(unsure)]
  for (const [index, server] of others.entries()) {
    server.on('echo', (answer) => answer(index))
    await visit(server.url, `v${index}`)
  }
  await expect.poll(() => asker.of('/').adapter.serverCount()).toBe(3)
  expect((await asker.timeout(30_000).emitWithAck('who')).sort()).toEqual(['v0', 'v1'])
  expect((await asker.fetchSockets()).map(({ handshake }) => handshake.auth.name).sort()).toEqual([
    'v0',
    'v1',
  ])
  expect((await asker.serverSideEmitWithAck('echo')).sort()).toEqual([0, 1])
})

test('a namespace that has just started asks the other servers too, and keeps its order', async () => {
  const node = await started(createNode({ port: 0 }))
  const [old, young] = [await serve(node), await serve(node)]
  old.of('/room').on('echo', (answer) => answer('old'))
  const { socket } = await visit(`${old.url}/room`, 'a')
  await old.of('/room').fetchSockets()
  const events = []
  socket.onAny((event) => events.push(event))
  const room = young.of('/room')
  const asking = [
    room.fetchSockets(),
    room.timeout(30_000).emitWithAck('who'),
    room.serverSideEmitWithAck('echo'),
  ]
  room.emit('news')
  expect(await Promise.all(asking)).toMatchObject([[{ id: socket.id }], ['a'], ['old']])
  await expect.poll(() => events).toEqual(['who', 'news'])
})

test('a broadcast that a topic refuses reaches local clients, and raises a warning', async () => {
  const node = await started(createNode({ port: 0 }))
  const warnings = []
  node.on('warning', (warning) => warnings.push(warning))
  const server = await serve(node)
  const { news } = await visit(server.url, 'a')
  server.emit('news', 'x'.repeat(9 * 2 ** 20))
  await expect.poll(() => news.length).toBe(1)
  expect(warnings).toMatchObject([
    { code: 'TOO_LARGE', message: expect.stringMatching(/socket.io .* 8 MiB/) },
  ])
})

test('a server on a lazy client serves alone, and finds the others once the cluster is there', async () => {
  const address = await deadAddress()
  const cluster = randomUUID()
  const client = await started(connect({ cluster, seeds: [address], lazy: true, timeout: '1s' }))
  const warnings = []
  client.on('warning', ({ message }) => warnings.push(message))
  const server = await serve(client)
  const { news } = await visit(server.url, 'a')
  server.emit('news', 'alone')
  await expect.poll(() => warnings.join()).toMatch(/cannot hear the other servers/)
  expect(news).toEqual([['alone']])
  const other = await serve(await started(createNode({ cluster, port: Number(address.split(':')[1]) })))
  await expect.poll(async () => (await other.fetchSockets()).length, { timeout: 30_000 }).toBe(1)
})

test('bad arguments are named', async () => {
  const node = await started(createNode({ port: 0 }))
  expect(() => createAdapter(Promise.resolve(node))).toThrow(/a node or a client/)
  expect(() => createAdapter(node, { prefx: 'a' })).toThrow(/prefix/)
  expect(() => createAdapter(node, { heartbeatTimeout: '1s' })).toThrow(/longer than heartbeatInterval/)
})
