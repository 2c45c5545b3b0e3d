// Members in this process, on loopback, and a dnsmasq of the test's own as the only name server.
import { createSocket } from 'node:dgram'
import dns from 'node:dns'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { createNode } from '@covey/node'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { freeRange } from '../../packages/node/test/support/port-range.ts'
import { NameServer, Program, SECRET } from '../src/index.ts'
import { keysOf, pairsOf } from './support/entries.ts'

const obstacle = Program.obstacle('dnsmasq')
if (obstacle) process.stderr.write(`Skipping the tests of DNS: ${obstacle}\n`)

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

async function start(options) {
  const warnings = []
  const logger = { debug() {}, info() {}, warn: (_, message) => warnings.push(message), error() {} }
  const node = await createNode({ port: 0, discoveryTimeout: '50s', logger, ...options })
  onTestFinished(() => node.close())
  return Object.assign(node, { warnings, names: () => node.members().map(({ name }) => name) })
}

describe.runIf(!obstacle)('with a name server', () => {
  let server: NameServer
  let srvPorts: number[]
  const queries = (name) => server.program.output.split(`query[A] ${name} `).length - 1

  beforeAll(async () => {
    const port = await freePort()
    srvPorts = [await freePort(), await freePort()]
    const flags = srvPorts.map((srvPort, n) => `--srv-host=_covey._tcp.srv.test,host${n}.test,${srvPort}`)
    server = await NameServer.start({ port, flags })
    dns.setServers([`127.0.0.1:${port}`])
  })
  afterAll(() => server.stop())

  test('a node that alone is listed starts at once, and the next holds its share when it starts', async () => {
    await server.list({ 'peers.test': ['127.0.0.2'] })
    const options = { dns: 'peers.test', port: await freePort() }
    const a = await start({ ...options, name: 'a', host: '127.0.0.2' })
    const keys = keysOf('k', 500)
    await a.table('t').setMany(pairsOf(keys))

    const b = await start({ ...options, name: 'b', host: '127.0.0.3' })
    expect(keys.filter((key) => b.table('t').peek(key) === undefined)).toEqual([])
    expect([...a.warnings, ...b.warnings]).toEqual([])
  })

  test('with a range of ports, a name stands for the whole range on each address', async () => {
    await server.list({ 'workers.test': ['127.0.0.2', '127.0.0.3'] })
    const { ports, range } = await freeRange(3)
    await start({ name: 'a', host: '127.0.0.2', port: ports[2] })
    const b = await start({ name: 'b', host: '127.0.0.3', port: range, dns: 'workers.test' })
    expect(b.names()).toEqual(['a', `b:${ports[0]}`])
    expect(b.warnings).toEqual([])
  })

  test('a missing name is nobody yet: nodes wait for it, or serve alone and keep asking', async () => {
    await server.list({})
    const options = { dns: 'late.test', port: await freePort() }
    const hasty = await start({ ...options, name: 'a', host: '127.0.0.2', discoveryTimeout: 100 })
    expect(hasty.warnings).toEqual([expect.stringContaining('serving alone')])
    const patient = start({ ...options, name: 'b', host: '127.0.0.3' })
    await expect.poll(() => queries('late.test')).toBeGreaterThan(5)

    await server.list({ 'late.test': ['127.0.0.3'] })
    // Its own address would let it start, so it is the other that must find it.
    const b = await patient
    await expect.poll(() => [hasty.names(), b.names()]).toEqual(Array(2).fill(['a', 'b']))
    expect(b.warnings).toEqual([])
  })

  test('SRV records give ports, and their targets may have A or AAAA records', async () => {
    await server.list({ 'host0.test': ['127.0.0.1'], 'host1.test': ['::1'] })
    const dns = '_covey._tcp.srv.test'
    const nodes = await Promise.all([
      start({ dns, name: 'a', port: srvPorts[0] }),
      start({ dns, name: 'b', port: srvPorts[1], host: '::1' }),
    ])
    expect(nodes[0].members().map(({ address }) => address)).toEqual([
      `127.0.0.1:${srvPorts[0]}`,
      `[::1]:${srvPorts[1]}`,
    ])
  })

  test('addresses of other clusters fail no start, join nothing, and are named once', async () => {
    const port = await freePort()
    const ours = { dns: 'mixed.test', port, secret: SECRET }
    const strangers = await Promise.all([
      start({ name: 'x', host: '127.0.0.4', port, secret: SECRET, cluster: 'other' }),
      start({ name: 'y', host: '127.0.0.5', port, secret: 'the secret of another cluster' }),
    ])
    await server.list({ 'mixed.test': ['127.0.0.2', '127.0.0.3', '127.0.0.4', '127.0.0.5', '127.0.0.6'] })
    const [a] = await Promise.all([
      start({ ...ours, name: 'a', host: '127.0.0.2' }),
      start({ ...ours, name: 'b', host: '127.0.0.3' }),
    ])
    await expect.poll(() => queries('mixed.test')).toBeGreaterThan(6)
    expect([a, ...strangers].map((node) => node.names())).toEqual([['a', 'b'], ['x'], ['y']])
    expect(a.warnings.sort()).toEqual([
      expect.stringMatching(/^not joining 127.0.0.4.*cluster name/),
      expect.stringMatching(/^not joining 127.0.0.5.*same secret/),
    ])
  })

  test('a lone member that closes leaves its entries to one that it has discovered', async () => {
    const port = await freePort()
    await server.list({ 'heir.test': ['127.0.0.3'] })
    // Turned away once, it would not try that address again for 30 s.
    const stranger = await start({ name: 'x', host: '127.0.0.3', port, cluster: 'other' })
    const a = await start({ name: 'a', dns: `heir.test:${port}`, discoveryTimeout: 100 })
    await expect.poll(() => a.warnings.join()).toContain('not joining')
    await a.table('t').set('k', 'v')
    await stranger.close()

    const heir = await start({ name: 'b', host: '127.0.0.3', port })
    await a.close()
    expect(await heir.table('t').get('k')).toBe('v')
  })

  test('of a long list, 256 addresses are tried, 16 at a time', async () => {
    const ips = Array.from({ length: 300 }, (_, n) => `127.0.${1 + (n >> 7)}.${1 + (n & 127)}`)
    const port = await freePort()
    const tried = new Set()
    const held = new Set()
    let mostHeld = 0
    for (const ip of ips) {
      // It answers as a node without TLS does, so that each try ends at once and for 30 s.
      const stranger = createServer((socket) => {
        tried.add(ip)
        mostHeld = Math.max(mostHeld, held.add(socket).size)
        socket.on('error', () => {}).resume()
        setTimeout(() => held.delete(socket) && socket.end(Uint8Array.of(0x15, 3, 3, 0, 2, 2, 71)), 20)
      }).listen(port, ip)
      onTestFinished(() => void stranger.close())
    }
    await server.list({ 'many.test': ips })
    const a = await start({ dns: `many.test:${port}`, secret: SECRET, discoveryTimeout: 100 })
    await expect.poll(() => tried.size).toBe(256)
    const asked = queries('many.test')
    await expect.poll(() => queries('many.test')).toBeGreaterThan(asked)
    expect([tried.size, mostHeld <= 16, a.warnings.length]).toEqual([256, true, 2])
  })
})

test('a name server that never answers is named once, and holds up neither start nor close', async () => {
  const silent = createSocket('udp4').bind(0, '127.0.0.1')
  onTestFinished(() => void silent.close())
  await once(silent, 'listening')
  dns.setServers([`127.0.0.1:${silent.address().port}`])

  const node = await start({ dns: 'peers.test', discoveryTimeout: 100 })
  await expect.poll(() => node.warnings[1]).toContain('cannot resolve peers.test')
  await once(silent, 'message')
  expect(process.getActiveResourcesInfo()).not.toContain('GetAddrInfoReqWrap')
  await node.close()
  expect(node.warnings).toHaveLength(2)
})
