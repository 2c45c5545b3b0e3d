import { execFile } from 'node:child_process'
import dns from 'node:dns/promises'
import { promisify } from 'node:util'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { connect } from '../../src/index.ts'
import { eventually, keysUpTo, namesOf, nodesPerTest, pairsOf, record } from '../support/cluster.ts'
import { logOf, proxy } from '../support/outages.ts'
import { refusal } from '../support/values.ts'

const SECRET = 'known to members and their clients'
const nodes = nodesPerTest()
const keys = keysUpTo(200)

afterEach(() => vi.restoreAllMocks())

describe('a lazy client', () => {
  it('runs the operations and calls that waited, once a seed answers', async () => {
    const seed = await proxy()
    const { lines, logger } = logOf()
    const client = await nodes.connect(seed, { lazy: true, timeout: '25s', logger })
    const warnings = record(client, 'warning')
    const table = client.table('t', { ttl: '1h', near: { maxEntries: 10 } })
    const heard = []
    table.watch(({ key }) => heard.push(key), { prefix: 'watched' })
    const waiting = Promise.all([
      table.setMany(pairsOf(keys)),
      table.fetch('loaded', () => 1),
      client.bag('b').add('k', 1),
      client.call('a', 'double', [2]),
      client.multicall('double', [3]),
    ])
    await eventually(() => warnings).toEqual([refusal('UNAVAILABLE', seed.address)])
    expect(client.members()).toEqual([])

    const a = await nodes.start('a', { partitions: 2048 })
    a.register('double', (n) => n * 2)
    seed.forwardTo(a)
    expect((await waiting).slice(3)).toEqual([4, { results: { a: 6 }, failures: {} }])
    expect(await a.table('t').getMany([...keys, 'loaded'])).toEqual([...keys, 1])
    expect(await a.tables()).toContainEqual(expect.objectContaining({ name: 't', ttl: 3_600_000 }))
    await a.table('t').set('watched', 1)
    await eventually(() => heard).toContain('watched')
    expect(lines).toContain('this client reaches the cluster')
    expect(warnings).toHaveLength(1)
  })

  it('fails what has waited for its timeout, and works afterwards', async () => {
    const seed = await proxy()
    const client = await nodes.connect(seed, { lazy: true, timeout: '1s' })
    const table = client.table('t')
    const late = refusal('TIMEOUT', 'did not start: this client has reached no member yet')
    await Promise.all(
      [table.set('k', 1), table.clear(), table.ready(), client.call('a', 'f'), client.multicall('f')].map(
        (outcome) => expect(outcome).rejects.toThrow(late),
      ),
    )
    seed.forwardTo(await nodes.start('a'))
    await eventually(() => table.incr('n', 0)).toBe(0)
  })

  it('counts and clears every partition of a cluster that it has yet to meet', async () => {
    const [seed, a] = await Promise.all([proxy(), nodes.start('a', { partitions: 2048 })])
    for (const name of ['counted', 'cleared']) await a.table(name).setMany(pairsOf(keys))
    await a.table('parted').partition('p').setMany(pairsOf(keys))
    const client = await nodes.connect(seed, { lazy: true, timeout: '25s' })
    const counts = [
      client.table('counted').size(),
      client.table('cleared').clear(),
      client.table('parted').partition('p').size(),
    ]
    seed.forwardTo(a)
    expect(await Promise.all(counts)).toEqual([200, 200, 200])
  })

  it('runs a required warmer at first contact, even if that comes after its timeout', async () => {
    const seed = await proxy()
    const client = await nodes.connect(seed, { lazy: true, timeout: '2s' })
    const table = client.table('t', { warmers: [{ name: 'w', required: true, load: () => [['k', 'warm']] }] })
    await expect(table.get('k')).rejects.toThrow(refusal('TIMEOUT', 'reached no member yet'))
    seed.forwardTo(await nodes.start('a'))
    await eventually(() => table.get('k')).toBe('warm')
  })

  it('keeps trying a name that does not resolve', async () => {
    const a = await nodes.start('a', { secret: SECRET })
    const lookup = vi.spyOn(dns, 'lookup').mockRejectedValue(new Error('getaddrinfo ENOTFOUND cache.test'))
    const seed = { address: a.address.replace('127.0.0.1', 'cache.test') }
    const client = await nodes.connect(seed, { lazy: true, secret: SECRET })
    const warnings = record(client, 'warning')
    await eventually(() => warnings).toEqual([refusal('UNAVAILABLE', 'ENOTFOUND')])
    lookup.mockResolvedValue([{ address: '127.0.0.1', family: 4 }])
    await eventually(() => namesOf(client)).toEqual(['a'])
  })

  it.each([
    [{ secret: `not ${SECRET}` }, 'UNAUTHENTICATED'],
    [{ secret: SECRET, cluster: 'other' }, 'CLUSTER_MISMATCH'],
  ])('warns when %j is refused', async (options, code) => {
    const a = await nodes.start('a', { secret: SECRET })
    const warnings = record(await nodes.connect(a, { lazy: true, ...options }), 'warning')
    await eventually(() => warnings).toContainEqual(refusal(code))
  })

  it('is not held up by a silent seed beside one that answers', async () => {
    const [silent, a] = await Promise.all([proxy({ silent: true }), nodes.start('a')])
    const client = await nodes.connect(a, { lazy: true, seeds: [silent.address, a.address] })
    expect(await client.table('t').incr('n')).toBe(1)
  })

  it.each([true, false])(
    'closes before contact without waiting for its timeout (silent: %s)',
    async (silent) => {
      const client = await nodes.connect(await proxy({ silent }), { lazy: true, timeout: '5m' })
      const waiting = [client.table('t').set('k', 1), client.call('a', 'f')]
      await Promise.all([
        ...waiting.map((outcome) => expect(outcome).rejects.toThrow(refusal('CLOSED'))),
        client.close(),
      ])
    },
  )

  it('leaves no handle when it is closed before contact', async () => {
    const seeds = (await Promise.all([proxy(), proxy({ silent: true })])).map(({ address }) => address)
    const app = `
      const { connect } = await import('${new URL('../../src/index.ts', import.meta.url)}')
      const client = await connect({ lazy: true, seeds: ${JSON.stringify(seeds)} })
      await client.call('a', 'f', [], { timeout: 300 }).catch(() => {})
      await client.close()
      console.log(JSON.stringify(process.getActiveResourcesInfo().filter((kind) => /Timeout/.test(kind))))`
    // This rejects unless the process ends by itself.
    const args = ['--import', 'tsx', '--input-type=module', '--eval', app]
    const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 80_000 })
    expect(JSON.parse(stdout)).toEqual([])
  }, 90_000)

  it('still refuses bad options', async () => {
    await expect(connect({ lazy: true, seeds: [] })).rejects.toThrow(refusal('INVALID_OPTION', 'seeds'))
    await expect(connect({ lazy: 1, seeds: ['127.0.0.1:1'] })).rejects.toThrow(
      refusal('INVALID_OPTION', 'lazy'),
    )
  })
})
