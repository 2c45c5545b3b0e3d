import { setTimeout as sleep } from 'node:timers/promises'
import { skip, withOptions } from '@covey/node'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { defineCache, layered, memoryStore, refreshAhead, sharded } from '../src/stores.ts'
import { createTestCluster } from '../src/testing.ts'
import { bare, code, gate, pausable } from './support/stores.ts'

function closing(store) {
  onTestFinished(() => store.close())
  return store
}

const CHANGES = {
  delete: [(store) => store.delete('k'), undefined],
  set: [(store) => store.set('k', 'new'), 'new'],
}

describe('layered', () => {
  test('backfills every layer above the hit, with the lifetime that is left', async () => {
    const [top, middle, last] = [memoryStore(), memoryStore(), memoryStore()]
    const store = closing(layered([top, middle, last]))
    await last.set('k', 1, { ttl: '10m' })
    await last.set('for ever', 2)
    expect([await store.get('k'), await store.get('for ever')]).toEqual([1, 2])
    for (const layer of [top, middle]) {
      expect(await layer.ttl('k')).toBeGreaterThan(500_000)
      expect(await layer.ttl('k')).toBeLessThanOrEqual(600_000)
      expect(await layer.ttl('for ever')).toBe(null)
    }
  })

  test('copies keep to the default ttl of the last layer, and to maxTtl', async () => {
    const [top, last] = [memoryStore(), memoryStore({ ttl: '1m' })]
    const store = closing(layered([top, last], { maxTtl: '5m' }))
    await store.set('default', 1)
    await store.set('long', 1, { ttl: '1h' })
    expect(await top.ttl('default')).toSatisfy((ms) => ms > 30_000 && ms <= 60_000)
    expect(await top.ttl('long')).toSatisfy((ms) => ms > 200_000 && ms <= 300_000)
    expect(await store.ttl('long')).toBeGreaterThan(3_000_000)
  })

  test('a layer that cannot tell lifetimes needs maxTtl, which its copies then get', async () => {
    const [top, last] = [memoryStore(), bare()]
    expect(() => layered([top, last])).toThrow(/maxTtl must be given/)
    const store = closing(layered([top, last], { maxTtl: '1m' }))
    await last.set('k', 1)
    await store.get('k')
    expect(await top.ttl('k')).toSatisfy((ms) => ms > 30_000 && ms <= 60_000)
    expect(store.ttl).toBe(undefined)
  })

  test.for(Object.keys(CHANGES))('a backfill never undoes a %s', async (name) => {
    const [change, expected] = CHANGES[name]
    for (const [depth, point] of [
      [1, 'after get'],
      [1, 'after ttl'],
      [0, 'before set'],
    ]) {
      const layers = [pausable(), pausable()]
      const store = closing(layered(layers))
      await layers[1].set('k', 'old')
      const hold = layers[depth].hold(point)
      const read = store.get('k')
      await hold.reached
      const changed = change(store)
      await Promise.race([changed, sleep(20)])
      hold.release()
      await Promise.all([read, changed])
      expect(await store.get('k'), point).toBe(expected)
    }
  })

  test('in any interleaving, the layers end up agreeing', async () => {
    const operations = fc.array(fc.constantFrom('get', 'get', 'set', 'delete'), {
      minLength: 2,
      maxLength: 6,
    })
    const property = fc.asyncProperty(fc.scheduler(), operations, async (scheduler, names) => {
      const maps = [new Map(), new Map(), new Map([['k', -1]])]
      const step = () => scheduler.schedule(Promise.resolve())
      const slow = (act) => async (key, value) => {
        await step()
        const result = act(key, value)
        await step()
        return result
      }
      const layers = maps.map((map) => ({
        get: slow(map.get.bind(map)),
        set: slow(map.set.bind(map)),
        delete: slow(map.delete.bind(map)),
      }))
      const store = layered(layers, { maxTtl: '1h' })
      await scheduler.waitFor(Promise.all(names.map((name, n) => step().then(() => store[name]('k', n)))))
      for (const map of maps) if (map.has('k')) expect(map.get('k')).toBe(maps[2].get('k'))
    })
    await fc.assert(property, { seed: 6, numRuns: 300 })
  })

  test('when a layer fails, no older copy stays, and a read still has its value', async () => {
    const [top, last, errors] = [pausable(), pausable(), []]
    const store = closing(layered([top, last], { onError: (error) => errors.push(error.message) }))
    const fail = (layer, method) => vi.spyOn(layer, method).mockRejectedValueOnce(new Error('down'))
    for (const method of ['set', 'delete']) {
      await store.set('k', 'old')
      fail(last, method)
      await expect(store[method]('k', 'new')).rejects.toThrow('down')
      expect(await top.get('k')).toBe(undefined)
    }
    fail(top, 'set')
    expect([await store.get('k'), errors]).toEqual(['old', ['down']])
  })
})

describe('refreshAhead', () => {
  const options = { ttl: '1h', ahead: '10m' }

  test('misses share one load, and each caller has a copy', async () => {
    const load = vi.fn(async (key) => sleep(10, { key }))
    const store = closing(refreshAhead(pausable(), { ...options, load }))
    const values = await Promise.all(Array.from({ length: 20 }, () => store.get('k')))
    expect([new Set(values).size, values[19], load.mock.calls.length]).toEqual([20, { key: 'k' }, 1])
    expect(await store.ttl('k')).toBeGreaterThan(3_000_000)
  })

  test('an entry in use is reloaded once, before it expires, and nobody waits for that', async () => {
    const [inner, loaded] = [pausable(), gate()]
    const load = vi.fn(() => loaded.opened)
    const asked = vi.spyOn(inner, 'ttl')
    const store = closing(refreshAhead(inner, { ...options, load }))
    const startMs = performance.now()
    await store.set('k', 'old', { ttl: 600_300 })
    while (load.mock.calls.length === 0) await sleep(2, expect(await store.get('k')).toBe('old'))
    expect(performance.now() - startMs).toBeGreaterThan(200)
    expect(await store.get('k')).toBe('old')
    loaded.open('new')
    await expect.poll(() => store.get('k')).toBe('new')
    expect(load).toHaveBeenCalledOnce()
    expect(asked.mock.calls.length).toBeLessThan(8)
  })

  test.for(Object.keys(CHANGES))('neither a load nor a refresh undoes a %s', async (name) => {
    const [change, expected] = CHANGES[name]
    for (const refresh of [false, true]) {
      const [inner, began, loaded] = [pausable(), gate(), gate()]
      const load = () => began.open() ?? loaded.opened
      const store = refreshAhead({ ...inner, close: undefined }, { ...options, load })
      if (refresh) await store.set('k', 'old', { ttl: '1m' })
      const read = store.get('k')
      await began.opened
      await change(store)
      loaded.open('stale')
      expect(await read).toBe(refresh ? 'old' : 'stale')
      await sleep(10)
      await store.close()
      expect(await closing(inner).get('k')).toBe(expected)
    }
  })

  test('a caller that comes after a delete does not share a load from before it', async () => {
    const [began, loaded] = [gate(), gate()]
    const load = vi.fn(() => 'new').mockImplementationOnce(() => began.open() ?? loaded.opened)
    const store = closing(refreshAhead(pausable(), { ...options, load }))
    const before = store.get('k')
    await began.opened
    await store.delete('k')
    const after = store.get('k')
    await sleep(10)
    loaded.open('stale')
    expect([await before, await after]).toEqual(['stale', 'new'])
  })

  test('a miss that meets a refresh which is called off loads for itself', async () => {
    const inner = pausable()
    const store = closing(refreshAhead(inner, { ...options, load: () => 'new' }))
    await store.set('k', 'old', { ttl: '1m' })
    const checking = inner.hold('after ttl')
    await store.get('k')
    await checking.reached
    await inner.delete('k')
    const refreshing = inner.hold('after get')
    checking.release()
    await refreshing.reached
    const read = store.get('k')
    await sleep(10)
    refreshing.release()
    expect(await read).toBe('new')
  })

  test('a failed refresh is reported, and the old value stays', async () => {
    const onError = vi.fn(() => Promise.reject(new Error('a listener may fail too')))
    const load = () => Promise.reject(new Error('down'))
    const store = closing(refreshAhead(pausable(), { ...options, load, onError }))
    await expect(store.get('missing')).rejects.toThrow('down')
    await store.set('k', 'old', { ttl: '1m' })
    await store.get('k')
    await expect.poll(() => onError.mock.calls[0]?.[0].message).toBe('down')
    expect(await store.get('k')).toBe('old')
  })

  describe.for(Object.entries({ 'a table': memoryStore, 'another store': pausable }))(
    'over %s',
    ([, open]) => {
      test('the result of a loader that outlasts its timeout is stored, unless the key was written', async () => {
        const [inner, loaded] = [open(), gate()]
        const store = closing(refreshAhead(inner, { ...options, load: () => loaded.opened, timeout: 50 }))
        for (const key of ['deleted', 'k'])
          await expect(store.get(key)).rejects.toMatchObject(code('TIMEOUT'))
        await store.delete('deleted')
        loaded.open('late')
        await expect.poll(() => inner.get('k')).toBe('late')
        expect(await inner.get('deleted')).toBe(undefined)
      })

      test.for([0, -5, '0s', '-1 hour'])(
        "a loader's ttl of %s gives the value, and stores nothing",
        async (ttl) => {
          const inner = open()
          const store = closing(
            refreshAhead(inner, { ...options, load: () => withOptions('token', { ttl }) }),
          )
          expect([await store.get('k'), await inner.get('k')]).toEqual(['token', undefined])
        },
      )

      test.for([Number.NaN, 'soon', '-soon'])("a loader's ttl of %s is refused", async (ttl) => {
        const store = closing(refreshAhead(open(), { ...options, load: () => withOptions('token', { ttl }) }))
        await expect(store.get('k')).rejects.toMatchObject(code('INVALID_OPTION'))
      })

      test.for([undefined, withOptions('token', { ttl: 0 })])(
        'a refresh that gives %o ends the old value',
        async (result) => {
          const inner = open()
          const store = closing(refreshAhead(inner, { ...options, load: () => result }))
          await store.set('k', 'old', { ttl: '1m' })
          expect(await store.get('k')).toBe('old')
          await expect.poll(() => inner.get('k')).toBe(undefined)
        },
      )

      test('a failing origin is not asked at each read, and is asked again', async () => {
        const load = vi.fn(() => Promise.reject(new Error('down')))
        const store = closing(refreshAhead(open(), { ...options, load }))
        await store.set('k', 'old', { ttl: '1m' })
        const startMs = performance.now()
        for (let reads = 0; reads < 200; reads++) await Promise.all([store.get('k'), sleep(1)])
        expect(load.mock.calls.length).toBeLessThan(5 + (performance.now() - startMs) / 100)
        load.mockResolvedValue('new')
        await expect.poll(() => store.get('k'), { timeout: 30_000 }).toBe('new')
      })

      test("defineCache's loader gets an integer key as it was given", async () => {
        const cache = closing(defineCache({ store: open() }))
        expect([await cache.fetch(42, (id) => id + 1), await cache.fetch('42', () => 0)]).toEqual([43, 43])
      })
    },
  )

  test('over tables, one load serves the whole cluster', async () => {
    const { nodes } = closing(await createTestCluster(3))
    const load = vi.fn(() => sleep(50, 'value'))
    const each = nodes.map((node) => refreshAhead(sharded({ only: node.table('t') }), { ...options, load }))
    expect(await Promise.all(each.map((store) => store.get('k')))).toEqual(['value', 'value', 'value'])
    expect(load).toHaveBeenCalledOnce()
  })

  test('refuses what cannot work', () => {
    const [store, load] = [closing(memoryStore()), () => 1]
    expect(() => refreshAhead(bare(store), { ...options, load })).toThrow(/no ttl method/)
    expect(() => refreshAhead(store, options)).toThrow(/load must be a function/)
    expect(() => refreshAhead(store, { load, ttl: '1m', ahead: '1m' })).toThrow(/less than ttl/)
    expect(() => refreshAhead(store, { load, ttl: '1m', ahead: 0.2 })).toThrow(/^ahead must be/)
  })
})

describe('sharded', () => {
  const keys = Array.from({ length: 3000 }, (_, n) => `k${n}`)
  const over = (names) =>
    closing(sharded(Object.fromEntries([...names].map((name) => [name, memoryStore()]))))

  test('a key is in its shard alone', async () => {
    const shards = { a: memoryStore(), b: memoryStore(), c: memoryStore() }
    const store = closing(sharded(shards))
    for (const key of keys) await store.set(key, 1)
    for (const [name, shard] of Object.entries(shards)) {
      const own = keys.filter((key) => store.shardOf(key) === name)
      expect([await shard.size(), own.every((key) => shard.peek(key) === 1)]).toEqual([own.length, true])
      expect(own.length).toSatisfy((count) => count > 800 && count < 1200)
    }
  })

  test('a new shard takes about its share, and nothing else moves', () => {
    const [three, four] = [over('cab'), over('abcd')]
    const moved = keys.filter((key) => three.shardOf(key) !== four.shardOf(key))
    expect(new Set(moved.map(four.shardOf))).toEqual(new Set('d'))
    expect(moved.length).toSatisfy((count) => count > 550 && count < 950)
  })

  test('placement is the same in every release', () => {
    expect(keys.slice(0, 24).map(over('abc').shardOf).join('')).toMatchInlineSnapshot(
      `"ababacaccbbccbccaacbbbba"`,
    )
  })

  test('refuses a list, no shards, and what is not a store', () => {
    for (const shards of [[], {}, { a: {} }]) expect(() => sharded(shards)).toThrow(/shard/)
  })
})

describe('defineCache', () => {
  test('reads its options once, at the first use, and again only after a failure', async () => {
    const read = vi
      .fn(async () => ({ store: pausable, ttl: '1m' }))
      .mockRejectedValueOnce(new Error('not yet'))
    const cache = closing(defineCache(read))
    expect(read).not.toHaveBeenCalled()
    await expect(cache.ready()).rejects.toThrow('not yet')
    await Promise.all([cache.set('a', 1), cache.fetch('b', () => 2)])
    expect(read).toHaveBeenCalledTimes(2)
    for (const key of 'ab') expect(await cache.ttl(key)).toSatisfy((ms) => ms > 30_000 && ms <= 60_000)
  })

  test("fetch takes a table's loaders on any store", async () => {
    const cache = closing(defineCache({ store: pausable() }))
    expect(await cache.fetch('a', () => skip(1))).toBe(1)
    expect(await cache.fetch('b', () => withOptions(2, { ttl: '1m' }))).toBe(2)
    expect([await cache.get('a'), await cache.ttl('b')]).toEqual([undefined, expect.any(Number)])
    await expect(cache.fetch('c', () => () => {})).rejects.toMatchObject(code('INVALID_VALUE'))
    await expect(cache.fetch('c', () => withOptions(1, { tags: ['t'] }))).rejects.toThrow(/tags/)
  })

  test('with sandbox: true, the store is never opened', async () => {
    const store = vi.fn()
    const cache = closing(defineCache({ store, sandbox: true }))
    await cache.set('k', 1)
    expect([await cache.get('k'), store.mock.calls]).toEqual([1, []])
  })

  test('close closes the store, used or not', async () => {
    for (const used of [true, false]) {
      const store = memoryStore()
      const cache = defineCache({ store })
      if (used) await cache.ready()
      await cache.close()
      for (const one of [cache, store]) await expect(one.get('k')).rejects.toMatchObject(code('CLOSED'))
    }
  })

  test('names a bad option', async () => {
    expect(() => defineCache({})).toThrow(/store must be a store/)
    expect(() => defineCache({ store: pausable, sandbx: true })).toThrow(/did you mean "sandbox"/)
    await expect(defineCache({ store: () => ({}) }).ready()).rejects.toMatchObject(code('INVALID_OPTION'))
  })
})
