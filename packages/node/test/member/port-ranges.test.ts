import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { hostname, tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createNode } from '../../src/index.ts'
import { eventually, keysUpTo, namesOf, nodesPerTest, pairsOf } from '../support/cluster.ts'
import { freeRange } from '../support/port-range.ts'

const nodes = nodesPerTest()
const start = (options) => nodes.start(undefined, options)
const portOf = (address) => Number(address.split(':').at(-1))
const failure = (code, text) => ({ code, message: expect.stringContaining(text) })

function logged() {
  const warnings = []
  const ignore = () => {}
  const warn = (_, message) => warnings.push(message)
  return { warnings, logger: { debug: ignore, info: ignore, warn, error: warn } }
}

describe('a range of ports', { timeout: 60_000 }, () => {
  test('gives each node the first free port, and one cluster, with no warning', async () => {
    const { ports, range } = await freeRange(4)
    const { warnings, logger } = logged()
    const a = await start({ port: range, logger })
    await a.table('t').set('k', 1)
    const b = await start({ port: range, logger })
    expect(namesOf(b).sort()).toEqual(ports.slice(0, 2).map((port) => `${hostname()}:${port}`))
    await a.close()
    const c = await start({ port: range, logger })
    expect(portOf(c.address)).toBe(ports[0])
    expect(await c.table('t').get('k')).toBe(1)
    expect(warnings).toEqual([])
  })

  test('makes one cluster of nodes that start at the same instant, and refuses one too many', async () => {
    const { range } = await freeRange(4)
    const all = await Promise.all([1, 2, 3, 4].map(() => start({ port: range })))
    await eventually(() => all.map((node) => node.members().length)).toEqual([4, 4, 4, 4])
    await expect(start({ port: range })).rejects.toMatchObject(failure('ADDRESS_IN_USE', `port ${range}`))
  })

  test('tells apart the names, advertised addresses and HTTP ports of nodes with the same options', async () => {
    const { ports } = await freeRange(4)
    const [port, httpPort] = [`${ports[0]}-${ports[1]}`, `${ports[2]}-${ports[3]}`]
    const options = { name: 'web', port, httpPort, advertise: `localhost:${port}` }
    await start(options)
    const b = await start(options)
    expect(b.members()).toMatchObject(
      ports.slice(0, 2).map((one) => ({ name: `web:${one}`, address: `localhost:${one}` })),
    )
    expect(portOf(b.httpAddress)).toBe(ports[3])
    expect((await fetch(`http://${b.httpAddress}/readyz`)).status).toBe(200)
  })

  test('may hold another cluster, which gets one warning', async () => {
    const { range } = await freeRange(3)
    await start({ port: range, cluster: 'other' })
    const { warnings, logger } = logged()
    const a = await start({ port: range, logger })
    expect(warnings).toEqual([expect.stringMatching(/^not joining .*"other"/)])
    await start({ port: range })
    expect(a.members()).toHaveLength(2)
  })

  test('starts again from the folders that were saved last, wherever in the range they are', async () => {
    const { ports, range } = await freeRange(3)
    const dataDir = mkdtempSync(join(tmpdir(), 'covey-range-'))
    onTestFinished(() => rmSync(dataDir, { recursive: true, force: true }))
    const options = { port: range, dataDir }
    const [a, b] = [await start(options), await start(options)]
    await a.close()
    const keys = keysUpTo(50)
    await b.table('t').setMany(pairsOf(keys))
    await b.close()
    expect(readdirSync(dataDir).sort()).toEqual(ports.slice(0, 2).map(String))

    const again = [await start(options), await start(options)]
    expect(again.map(({ address }) => portOf(address))).toEqual([ports[1], ports[0]])
    expect(await again[1].table('t').getMany(keys)).toEqual(keys)
    await Promise.all(again.map((node) => node.close()))
  })

  test('frees its port when its folder cannot be used', async () => {
    const { ports, range } = await freeRange(2)
    await expect(start({ port: range, dataDir: import.meta.filename })).rejects.toMatchObject({
      code: 'DISK_FAILED',
    })
    expect(portOf((await start({ port: range })).address)).toBe(ports[0])
  })
})

describe('a seed with a range', { timeout: 60_000 }, () => {
  test('leads members and clients to whichever port is in use', async () => {
    const { ports, range } = await freeRange(3)
    const seeds = [`127.0.0.1:${range}`]
    await (await nodes.start('a', { port: ports[2] })).table('t').set('k', 1)
    expect(namesOf(await nodes.start('b', { seeds }))).toEqual(['a', 'b'])
    expect(await (await nodes.connect({}, { seeds })).table('t').get('k')).toBe(1)
  })

  test('that is silent gives a client a short error', async () => {
    const { range } = await freeRange(6)
    await expect(nodes.connect({}, { seeds: [`127.0.0.1:${range}`] })).rejects.toMatchObject(
      failure('UNAVAILABLE', '; and 2 more'),
    )
  })

  test('gets one warning while it is silent, and is tried until it answers', async () => {
    const { ports, range } = await freeRange(3)
    const { warnings, logger } = logged()
    const a = await nodes.start('a', { seeds: [`127.0.0.1:${range}`], logger })
    expect(warnings).toEqual([expect.stringContaining('no node answers from')])
    await nodes.start('b', { port: ports[1] })
    await eventually(() => namesOf(a)).toEqual(['a', 'b'])
  })

  test('fails the start when it refuses, as any seed does', async () => {
    const { ports, range } = await freeRange(2)
    const seeds = [`127.0.0.1:${range}`]
    await nodes.start('a', { port: ports[1] })
    await expect(nodes.start('b', { seeds, cluster: 'other' })).rejects.toMatchObject({
      code: 'CLUSTER_MISMATCH',
    })
    await expect(nodes.start('a', { seeds })).rejects.toMatchObject({ code: 'NAME_TAKEN' })
  })
})

test.each([
  [{ port: '7415-7400' }, 'port must be a range with the lower port first'],
  [{ port: '0-10' }, 'port must be a range within 1-65535'],
  [{ port: '7400-74150' }, 'port must be a range within 1-65535'],
  [{ port: '7400-7656' }, 'port must be a range of at most 256 ports'],
  [{ port: '7400-' }, 'or a range such as "7400-7415", not "7400-"'],
  [{ httpPort: '2-1' }, 'httpPort must be a range with the lower port first'],
  [{ seeds: ['localhost:2-1'] }, 'seeds[0] must be a range with the lower port first'],
  [{ seeds: ['::1:7400-7401'] }, 'an IPv6 address goes in brackets'],
  [{ seeds: Array(5).fill('localhost:1-256') }, 'may cover 1024 addresses, not 1280'],
  [{ port: '7400-7401', advertise: 'localhost:7400' }, 'advertise must have a range of 2 ports'],
  [{ port: 7400, advertise: 'localhost:7400-7401' }, 'advertise must have one port'],
])('%j is refused', async (options, message) => {
  await expect(createNode(options)).rejects.toMatchObject(failure('INVALID_OPTION', message))
})
