import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { afterEach, describe, expect, it, onTestFinished } from 'vitest'
import { CoveyError } from '../../src/index.ts'
import {
  collect,
  eventually,
  keysUpTo,
  namesOf,
  nodesPerSuite,
  nodesPerTest,
  pairsOf,
} from '../support/cluster.ts'
import { refusal } from '../support/values.ts'

const standing = nodesPerSuite()
const [a, b] = await standing.form('ab')
const { cluster } = standing
const nodes = nodesPerTest()
const keys = keysUpTo(100)
const table = a.table('t', { replicas: 1 })
await table.setMany(pairsOf(keys))
const portOf = ({ address }) => Number(address.split(':')[1])

// Whatever a test did to it, the standing cluster still serves and has lost nothing.
afterEach(async () => {
  expect([namesOf(a), namesOf(b)]).toEqual([[...'ab'], [...'ab']])
  expect(await b.table('t').getMany(keys)).toEqual(keys)
  await table.set('probe', 1)
})

/** An address where no node answers, on a port that stays ours. */
async function deadAddress() {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  return `127.0.0.1:${server.address().port}`
}

describe('starting a node', () => {
  it('on a taken port names the port', async () => {
    const error = await nodes.start('c', { port: portOf(a) }).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(CoveyError)
    expect(error).toEqual(refusal('ADDRESS_IN_USE', String(portOf(a))))
  })

  it.each([
    ["the seed's name", { name: 'a' }, 'NAME_TAKEN', 'named a'],
    ["another member's name", { name: 'b' }, 'NAME_TAKEN', 'named b'],
    ['another cluster name', { cluster: 'other' }, 'CLUSTER_MISMATCH', 'cluster name'],
    ['other partitions', { partitions: 2048 }, 'CLUSTER_MISMATCH', 'partitions'],
    ['a secret that the cluster lacks', { secret: 'sixteen characters' }, 'UNAUTHENTICATED', ''],
  ])('with %s is refused', async (_, options, code, text) => {
    await expect(nodes.join('c', a, { cluster, ...options })).rejects.toThrow(refusal(code, text))
  })

  it('with a wrong secret, or none, is refused', async () => {
    const secret = 'the right secret, long enough'
    const x = await nodes.start('x', { secret })
    await x.table('t').set('k', 1)
    for (const wrong of ['a wrong secret, long enough', undefined])
      await expect(nodes.join('y', x, { secret: wrong })).rejects.toThrow(refusal('UNAUTHENTICATED'))
    const y = await nodes.join('y', x, { secret })
    expect(await y.table('t').get('k')).toBe(1)
  })

  it('with a seed that is down warns, and serves alone', async () => {
    const [seed, warnings] = [await deadAddress(), []]
    const logger = { debug() {}, info() {}, error() {}, warn: (_, message) => warnings.push(message) }
    const node = await nodes.start('c', { seeds: [seed], logger })
    expect([await node.table('t').incr('n'), warnings]).toEqual([1, [expect.stringContaining(seed)]])
  })

  it.each([
    [{ seed: [] }, 'seeds'],
    [{ seeds: ['no port'] }, 'seeds[0]'],
    [{ port: 70_000 }, 'port'],
    [{ timeout: 'soon' }, 'timeout'],
    [{ partitions: 8 }, 'partitions'],
    [{ secret: 'short' }, 'secret'],
    [{ logger: {} }, 'logger'],
  ])('with the bad option %o names it', async (options, name) => {
    await expect(nodes.start('c', options)).rejects.toThrow(refusal('INVALID_OPTION', name))
  })
})

describe('a running node', () => {
  it('says why it cannot connect', async () => {
    const [dead, stranger] = [await deadAddress(), await nodes.start('c')]
    const twin = await nodes.start('b', { cluster })
    await expect(a.connect(dead)).rejects.toThrow(refusal('UNAVAILABLE', dead))
    await expect(a.connect(stranger.address)).rejects.toThrow(refusal('CLUSTER_MISMATCH'))
    await expect(twin.connect(a.address)).rejects.toThrow(refusal('NAME_TAKEN'))
    for (const address of ['no port', undefined, 1n])
      await expect(a.connect(address)).rejects.toThrow(refusal('INVALID_OPTION'))
  })

  it('names a bad option of a table, an operation or an event', async () => {
    expect(() => a.table('')).toThrow(refusal('INVALID_OPTION', 'table name'))
    expect(() => a.table('t', { replicas: 0 })).toThrow(refusal('INVALID_OPTION', 'replicas'))
    expect(() => a.on('join', () => {})).toThrow(refusal('INVALID_OPTION', 'member:join'))
    for (const [call, name] of [
      [() => table.set('k0', 1, { ttl: 0 }), 'ttl'],
      [() => table.set('k0', 1, 5000), 'options'],
      [() => table.setMany([['k0', 1]], { ack: true }), 'ack'],
      [() => table.incr('n', 1, { inital: 1 }), 'initial'],
      [() => table.expire('k0', 'soon'), 'duration'],
      [() => table.size({ expired: 1 }), 'expired'],
      [() => collect(table.keys({ limit: -1 })), 'limit'],
    ])
      await expect(call()).rejects.toThrow(refusal('INVALID_OPTION', name))
  })

  it.each([
    ['text', 'GET / HTTP/1.1\r\n\r\n'],
    ['bytes', Buffer.alloc(100_000, 0xfe)],
    ['bytes after a greeting', `PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n${'\x7f'.repeat(1000)}`],
  ])('drops a connection that sends %s', async (_, garbage) => {
    const socket = connect(portOf(a), '127.0.0.1').on('error', () => {})
    socket.resume().end(garbage)
    await eventually(() => socket.closed).toBe(true)
  })

  it('answers a flood of unawaited writes with OVERLOADED, and recovers', async () => {
    const flooded = a.table('flood')
    await flooded.ready()
    const value = 'x'.repeat(1024 * 1024)
    const outcomes = await Promise.allSettled(Array.from({ length: 200 }, () => flooded.set('k', value)))
    expect(new Set(outcomes.map(({ reason }) => reason?.code))).toEqual(new Set([undefined, 'OVERLOADED']))
    await eventually(async () => (await b.call('a', 'stats')).pendingBytes).toBe(0)
    expect(await flooded.delete('k')).toBe(true)
  })
})
