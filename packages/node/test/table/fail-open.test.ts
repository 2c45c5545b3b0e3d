import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createCache, withOptions } from '../../src/index.ts'
import { eventually, nodesPerTest, record } from '../support/cluster.ts'
import { held } from '../support/contract.ts'
import { proxy } from '../support/outages.ts'
import { refusal } from '../support/values.ts'

const nodes = nodesPerTest()
/** Far beyond a loaded machine's delays, and far short of the test's own limit. */
const failOpen = '2s'

class Entity {
  id = 1
}

function cacheWith(options) {
  const cache = createCache({ failOpen, ...options })
  onTestFinished(() => cache.close())
  return [cache, record(cache, 'warning')]
}

describe('with failOpen', () => {
  it('a lazy client answers from its loaders until a member is there, and then caches', async () => {
    const seed = await proxy()
    const client = await nodes.connect(seed, { lazy: true })
    const users = client.table('users', { failOpen })
    const load = vi.fn((id) => ({ id }))
    expect([await users.fetch(1, load), await users.get(1), await users.memoize('f', load)(2)]).toEqual([
      { id: 1 },
      undefined,
      { id: 2 },
    ])
    const member = await nodes.start('a', { httpPort: 0 })
    seed.forwardTo(member)
    await eventually(() => users.fetch(1, load).then(() => users.get(1))).toEqual({ id: 1 })
    const { bypasses } = await users.stats()
    expect(bypasses).toBeGreaterThanOrEqual(3)
    const metrics = await (await fetch(`http://${member.httpAddress}/metrics`)).text()
    expect(metrics).toContain(`covey_bypasses_total{table="users"} ${bypasses}\n`)
  })

  it('a result that cannot be stored is returned, with a warning', async () => {
    const [cache, warnings] = cacheWith({})
    const entity = new Entity()
    expect(await cache.fetch('k', () => entity)).toBe(entity)
    expect(await cache.fetch('k', () => withOptions(1, { ttl: 'soon' }))).toBe(1)
    expect(await cache.fetchMany(['a', 'b'], () => Object.entries({ a: entity, b: 2 }))).toEqual([entity, 2])
    expect(await cache.getMany(['k', 'a', 'b'])).toEqual([undefined, undefined, 2])
    expect(warnings).toEqual([refusal('INVALID_VALUE', 'codec'), refusal('INVALID_OPTION', 'ttl')])
  })

  it('a value that the codec cannot decode is a miss, and a load replaces it', async () => {
    const [cache, warnings] = cacheWith({ codec: { encode: String, decode: JSON.parse } })
    await cache.set('k', 'not JSON')
    expect([await cache.get('k'), await cache.fetch('k', () => 5), await cache.get('k')]).toEqual([
      undefined,
      5,
      5,
    ])
    expect(warnings).toEqual([refusal('INVALID_VALUE', 'could not decode')])
  })

  it('loaders answer while the node closes and after, and writes fail', async () => {
    const node = await nodes.start('a')
    const table = node.table('t', { failOpen })
    const slow = held()
    const calls = [table.fetch('k', slow.run), table.fetch('k', slow.run)]
    await slow.started
    await node.close()
    slow.finish('loaded')
    expect(await Promise.all(calls)).toEqual(['loaded', 'loaded'])
    const after = [table.get('k'), table.getMany(['k']), table.fetchMany(['k'], () => [['k', 1]])]
    expect(await Promise.all(after)).toEqual([undefined, [undefined], [1]])
    await expect(table.set('k', 1)).rejects.toThrow(refusal('CLOSED'))
  })

  it('a stale value is given when the node closes during its refresh', async () => {
    const table = (await nodes.start('a')).table('t')
    const options = { ttl: '1m', staleFor: '1h', softTimeout: '1m', timeout: '1m' }
    await table.fetch('k', () => withOptions('old', { ttl: 1 }), options)
    await eventually(() => table.has('k')).toBe(false)
    const hung = held()
    const fetched = table.fetch('k', hung.run, options)
    await hung.started
    await nodes.close()
    expect(await fetched).toBe('old')
  })

  it('nobody waits for a slow required warmer', async () => {
    const warmer = held()
    const [cache] = cacheWith({ failOpen: 20, warmers: [{ name: 'w', load: warmer.run, required: true }] })
    expect([await cache.get('k'), await cache.fetch('k', () => 'loaded')]).toEqual([undefined, 'loaded'])
    warmer.finish([['k', 'warmed']])
    await eventually(() => cache.get('k')).toBe('warmed')
  })

  it("the caller's own mistakes and its loader's errors still fail the call", async () => {
    const [cache] = cacheWith({})
    const fault = new Error('down')
    await expect(cache.fetch('k', () => Promise.reject(fault))).rejects.toBe(fault)
    await expect(cache.fetch('k', held().run, { timeout: 50 })).rejects.toThrow(refusal('TIMEOUT'))
    await expect(cache.get({})).rejects.toThrow(refusal('INVALID_KEY'))
    await expect(cache.fetch('k', () => 1, { tll: 1 })).rejects.toThrow(refusal('INVALID_OPTION', 'tll'))
    for (const options of [{ failOpen: true }, { failOpen: 0 }, { jitter: 10 }])
      expect(() => createCache(options)).toThrow(refusal('INVALID_OPTION', Object.keys(options)[0]))
  })

  it('other handles of the table still fail', async () => {
    const node = await nodes.start('a', { minMembers: 2 })
    expect(await node.table('t', { failOpen }).fetch('k', () => 1)).toBe(1)
    await expect(node.table('t').fetch('k', () => 1)).rejects.toThrow(refusal('UNAVAILABLE'))
  })
})
