import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { ClusterClock, written } from '@covey/crdt'
import { describe, expect, it, onTestFinished } from 'vitest'
import { Holding } from '../../src/data/replicas/holding.ts'
import { Memory } from '../../src/data/replicas/memory.ts'
import { createCache } from '../../src/index.ts'
import { collect, keysUpTo, pairsOf } from '../support/cluster.ts'

function open(options) {
  const cache = createCache(options)
  onTestFinished(() => cache.close())
  return cache
}

describe('a cache with limits', () => {
  it.each([
    ['lru', ['a', 'c', 'd']],
    ['lrw', ['b', 'c', 'd']],
  ])("evicts by '%s', where a peek is no use", async (eviction, left) => {
    const cache = open({ maxEntries: 3, eviction })
    for (const key of 'abc') await cache.set(key, key)
    await cache.get('a')
    cache.peek('b')
    await cache.set('d', 'd')
    expect((await collect(cache.keys())).sort()).toEqual(left)
    expect(await cache.stats()).toMatchObject({ evictions: 1 })
  })

  it('stays within maxBytes, and drops only the value that can never fit', async () => {
    const cache = open({ maxBytes: '20kb' })
    await cache.setMany(pairsOf(keysUpTo(100), 'x'.repeat(1000)))
    const { bytes } = await cache.stats()
    expect(bytes).toBeGreaterThan(19_000)
    expect(bytes).toBeLessThanOrEqual(20 * 1024)
    const size = await cache.size()
    await cache.set('k99', 'x'.repeat(30_000))
    expect([await cache.get('k99'), await cache.size()]).toEqual([undefined, size - 1])
  })
})

describe('Memory', () => {
  const MAX = 100_000

  function table(memory) {
    const clock = new ClusterClock(() => 0, 0)
    const holding = new Holding('t', clock, () => 1e6, memory)
    const fill = (keys, value) => {
      for (const key of keys) {
        holding.replica(0).apply(key, written(value, clock.stamp(), 1, Number.POSITIVE_INFINITY), false)
        if (memory.usedBytes > memory.maxBytes) throw new Error(`${memory.usedBytes} bytes after ${key}`)
      }
    }
    return Object.assign(holding, { fill })
  }

  it('takes from the table that uses most', () => {
    const memory = new Memory(MAX)
    const [small, first, second] = [table(memory), table(memory), table(memory)]
    small.fill(keysUpTo(20), 'value')
    for (const one of [first, second]) one.fill(keysUpTo(2000), 'value')
    expect(small.usage).toMatchObject({ entries: 20, evictions: 0 })
    expect(first.usage.bytes / second.usage.bytes).toBeCloseTo(1, 1)
  })

  it('empties none of many tables that are alike', () => {
    const memory = new Memory(MAX * 20)
    const tables = keysUpTo(600).map(() => table(memory))
    for (const key of keysUpTo(30)) for (const one of tables) one.fill([key], 'value')
    const counts = tables.map(({ usage }) => usage.entries)
    expect(Math.min(...counts)).toBeGreaterThan(Math.max(...counts) / 2)
  })

  it('counts tombstones, and does not let them crowd entries out', () => {
    const holding = table(new Memory(MAX))
    holding.fill(keysUpTo(100), 'value')
    holding.fill(keysUpTo(1000, 'long'.repeat(200)), undefined)
    expect(holding.usage).toMatchObject({ entries: 100, evictions: 0 })
    holding.fill(keysUpTo(5000, 'more'), 'value')
    expect(holding.usage.bytes).toBeGreaterThan(0.7 * MAX)
  })

  it('neither counts nor evicts a retired table', () => {
    const memory = new Memory(MAX)
    const [frozen, fresh] = [table(memory), table(memory)]
    frozen.fill(keysUpTo(400), 'value')
    frozen.retire()
    expect(memory.usedBytes).toBe(0)
    fresh.fill(keysUpTo(2000), 'value')
    expect(frozen.usage).toMatchObject({ entries: 400, evictions: 0 })
  })
})

it('writes ten times the default maxMemory into a small heap', async () => {
  const script = `
    import { createCache } from '${new URL('../../src/index.ts', import.meta.url)}'
    const cache = createCache()
    const tenTimes = 10 * 10 * 2 ** 20
    for (const length of [2e4, 1e6])
      for (let n = 0; n < tenTimes / (2 * length); n++) await cache.set('k' + n, 'ж'.repeat(length) + n)
    console.log((await cache.stats()).bytes)
    await cache.close()`
  const flags = ['--max-old-space-size=40', '--import', 'tsx', '--input-type=module', '--eval', script]
  const { stdout } = await promisify(execFile)(process.execPath, flags, {
    env: { ...process.env, FORCE_COLOR: '0' },
  })
  expect(Number(stdout)).toBeGreaterThan(5e6)
  expect(Number(stdout)).toBeLessThanOrEqual(10 * 2 ** 20)
})
