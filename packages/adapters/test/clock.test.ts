import { createCache } from '@covey/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { defineCache, frozenStore } from '../src/stores.ts'
import { createTestCluster, testClock, withSandbox } from '../src/testing.ts'

const invalid = (text) =>
  expect.objectContaining({ code: 'INVALID_OPTION', message: expect.stringContaining(text) })

function closedLater(closable) {
  onTestFinished(() => closable.close())
  return closable
}

describe("a cache's clock", () => {
  test('expires its entries, and those of no other cache', async () => {
    const [cache, other] = [closedLater(createCache({ ttl: '2h' })), closedLater(createCache({ ttl: '2h' }))]
    await Promise.all([cache.set('k', 1), cache.set('kept', 1, { ttl: null }), other.set('k', 1)])
    const clock = testClock(cache)
    clock.advance('1h')
    expect(await cache.ttl('k')).toSatisfy((ms) => ms > 3_000_000 && ms <= 3_600_000)
    clock.advance('1h')
    expect([await cache.get('k'), await cache.size(), await other.get('k')]).toEqual([undefined, 1, 1])
    await cache.set('k', 2)
    expect(await cache.ttl('k')).toBeGreaterThan(7_000_000)
  })

  test('makes a value stale, and then a miss', async () => {
    const cache = closedLater(createCache())
    const fetch = (value) => cache.fetch('k', () => value, { ttl: '1h', staleFor: '1h' })
    await fetch('first')
    testClock(cache).advance('90m')
    expect(await fetch('second')).toBe('first')
    await expect.poll(() => cache.get('k')).toBe('second')
    testClock(cache).advance('2h')
    expect(await fetch('third')).toBe('third')
  })

  test('refuses what it cannot do', () => {
    const cache = closedLater(createCache())
    for (const given of [undefined, null, frozenStore()])
      expect(() => testClock(given)).toThrow(invalid('createCache'))
    expect(() => testClock()).toThrow(invalid('sandbox'))
    expect(() => testClock(cache).advance('-1s')).toThrow(invalid('duration'))
    testClock(cache).advance('30000d')
    expect(() => testClock(cache).advance('30000d')).toThrow(invalid('100 years'))
  })
})

describe("a sandbox's clock", () => {
  test('expires the entries of its own test', async () => {
    const cache = closedLater(defineCache({ store: () => expect.unreachable(), ttl: '1h' }))
    await withSandbox(async () => {
      await cache.set('k', 'outer')
      await withSandbox(async () => {
        await cache.set('k', 'inner')
        testClock().advance('1h')
        expect(await cache.get('k')).toBeUndefined()
      })
      expect(await cache.get('k')).toBe('outer')
    })
  })

  test('says so if a stand-in has no clock', async () => {
    const cache = closedLater(
      defineCache({ store: () => expect.unreachable(), sandbox: () => frozenStore() }),
    )
    await withSandbox(async () => {
      await cache.set('k', 1)
      expect(() => testClock().advance('1h')).toThrow(invalid('no clock'))
    })
  })
})

describe("a test cluster's clock", () => {
  test('expires shared, near and local entries on every member', async () => {
    const { nodes, clock } = closedLater(await createTestCluster(3))
    const tables = nodes.flatMap((node) => [
      node.table('shared', { ttl: '2h' }),
      node.table('near', { ttl: '2h', replicas: 1, near: { maxEntries: 10 } }),
      node.table('local', { ttl: '2h', replicas: 'local' }),
    ])
    for (const table of tables) await table.set('k', 1)
    const read = () => Promise.all(tables.map((table) => table.get('k')))
    clock.advance('1h')
    expect(await read()).toEqual(tables.map(() => 1))
    await expect
      .poll(
        async () =>
          (await read()) && tables.filter(({ name }) => name === 'near').map((one) => one.peek('k')),
      )
      .toEqual([1, 1, 1])
    clock.advance('1h')
    expect(await read()).toEqual(tables.map(() => undefined))
  })

  test('fails no operation in flight, loses no member and raises no warning, also across a split', async () => {
    const cluster = closedLater(await createTestCluster(3))
    const [a, b, c] = cluster.nodes
    const news = []
    for (const node of cluster.nodes)
      node.on('warning', (error) => news.push(error)).on('member:leave', (member) => news.push(member))
    const tables = cluster.nodes.map((node) => node.table('t', { heal: 'merge' }))
    for (let round = 0; round < 20; round++) {
      const loader = async () => {
        cluster.clock.advance('1d')
        return round
      }
      const work = tables.flatMap((table) => [
        table.fetch(`k${round}`, loader),
        table.incr('n'),
        table.set('k', round),
      ])
      cluster.clock.advance('1w')
      await Promise.all(work)
    }
    await cluster.heal()
    expect([await tables[1].getMany(['n', 'k', 'k19']), news]).toEqual([[60, 19, 19], []])

    await cluster.split([a, b], [c])
    await tables[2].setMany([['short', 1]], { ttl: '1h' })
    await tables[2].setMany([['long', 1]], { ttl: '1d' })
    cluster.clock.advance('2h')
    await cluster.heal()
    expect(await tables[0].getMany(['short', 'long'])).toEqual([undefined, 1])
  })
})
