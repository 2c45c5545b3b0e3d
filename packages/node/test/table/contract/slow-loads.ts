import { getEventListeners } from 'node:events'
import { describe, expect, it, vi } from 'vitest'
import { CoveyError, key, withOptions } from '../../../src/index.ts'
import { collect, eventually, keysUpTo, pairsOf } from '../../support/cluster.ts'
import { everywhere, HOUR_MS, held, watched } from '../../support/contract.ts'
import { refusal } from '../../support/values.ts'

const STALE = { ttl: '1h', staleFor: '1h' }

async function makeStale(tables) {
  await tables[0].fetch('k', () => withOptions('old', { ttl: 1 }), STALE)
  for (const table of tables) await eventually(() => table.has('k')).toBe(false)
}

export function slowLoadsContract(open) {
  describe('a load that outlasts its caller', () => {
    /** On a slow machine, a call may time out before its loader has begun. */
    const abandon = async (table, options = {}) => {
      const slow = held()
      const load = vi.fn(slow.run)
      while (load.mock.calls.length === 0)
        await expect(table.fetch('k', load, { timeout: 500, ...options })).rejects.toThrow(refusal('TIMEOUT'))
      return slow
    }

    it('is stored when it ends', async () => {
      const tables = await open()
      const slow = await abandon(tables[0])
      await tables.at(-1).take('another key')
      slow.finish('late')
      for (const table of tables) await eventually(() => table.get('k')).toBe('late')
    })

    it('is stored when the loads that followed it are late too', async () => {
      const tables = await open()
      const first = await abandon(tables[0])
      const second = tables.at(-1).fetch('k', held().run, { timeout: 500 })
      first.finish('late')
      await second.catch(() => undefined)
      await eventually(() => tables[0].get('k')).toBe('late')
    })

    it.each([
      ['set', (t) => t.set('k', 'set'), 'set'],
      ['delete', (t) => t.delete('k'), 'next'],
      ['take', (t) => t.take('k'), 'next'],
      ['an invalidation', (t) => t.invalidateTags(['x']), 'next'],
      ['a newer load', (t) => t.fetch('k', () => 'newer'), 'newer'],
      ['a load that found nothing', (t) => t.fetch('k', () => undefined), 'next'],
    ])('is not stored after %s', async (_, supersede, expected) => {
      const tables = await open()
      const slow = await abandon(tables[0], { tags: ['x'] })
      await supersede(tables.at(-1))
      slow.finish('late')
      // The late result leaves a turn later, and these follow it.
      for (const _ of [1, 2]) await tables[0].size()
      expect(await tables[0].fetch('k', () => 'next')).toBe(expected)
    })

    it('stays the only one for its loadTimeout', async () => {
      const tables = await open()
      const slow = await abandon(tables[0], { loadTimeout: '1m' })
      const load = vi.fn(() => 'second')
      const others = tables.map((table) => table.fetch('k', load))
      await Promise.all(tables.map((table) => table.size()))
      slow.finish('first')
      expect([await Promise.all(others), load.mock.calls]).toEqual([tables.map(() => 'first'), []])
    })

    it('lets others load after a short loadTimeout, and still answers its own caller', async () => {
      const tables = await open()
      const slow = held()
      const first = tables[0].fetch('k', slow.run, { loadTimeout: 50 })
      await slow.started
      await everywhere(tables, (t) => t.fetch('k', () => 'second'), 'second')
      slow.finish('first')
      expect([await first, await tables[0].get('k')]).toEqual(['first', 'second'])
    })
  })

  it('gives no caller who follows an invalidation the word of an earlier load that found nothing', async () => {
    const tables = await open()
    const slow = held()
    const early = tables[0].fetchMany(['k'], slow.run)
    await slow.started
    await tables.at(-1).invalidateTags(['row:k'])
    const late = tables.map((table) => table.fetch('k', () => 'inserted'))
    await Promise.all(tables.map((table) => table.size()))
    slow.finish([])
    expect(await Promise.all([early, ...late])).toEqual([[undefined], ...tables.map(() => 'inserted')])
  })

  it("shares a loader's own TIMEOUT as any other error", async () => {
    const [table] = await open()
    const fault = new CoveyError('TIMEOUT', 'a call inside the loader')
    const load = vi.fn(() => table.size().then(() => Promise.reject(fault)))
    await Promise.all(keysUpTo(5).map(() => expect(table.fetch('k', load)).rejects.toBe(fault)))
    expect(load).toHaveBeenCalledOnce()
  })

  describe('a stale value', () => {
    it.each([
      ['undefined', undefined],
      ['a lifetime that is over', withOptions('brief', { ttl: '-1s' })],
    ])('becomes a miss when its refresh gives %s', async (_, result) => {
      const tables = await open()
      await makeStale(tables)
      const { events, stop } = await watched(tables[0])
      expect(await tables.at(-1).fetch('k', () => result, STALE)).toBe('old')
      await eventually(() => events).toContainEqual(expect.objectContaining({ type: 'delete', key: 'k' }))
      stop()
      expect(await tables[0].fetch('k', () => 'new', STALE)).toBe('new')
    })

    it('gives way to a refresh that ends within softTimeout, in whichever process', async () => {
      const tables = await open()
      await makeStale(tables)
      const slow = held()
      const load = vi.fn(slow.run)
      await tables[0].fetch('k', load, STALE)
      await slow.started
      await everywhere(tables, (t) => t.fetch('k', load, { ...STALE, softTimeout: 20 }), 'old')
      const patient = tables.map((table) => table.fetch('k', load, { ...STALE, softTimeout: '9s' }))
      const many = tables.at(-1).fetchMany(['k'], load, { ...STALE, softTimeout: '9s' })
      await Promise.all(tables.map((table) => table.size()))
      slow.finish('new')
      expect(await Promise.all([many, ...patient])).toEqual([['new'], ...tables.map(() => 'new')])
      expect(load).toHaveBeenCalledOnce()
    })

    it('is given despite softTimeout when the refresh fails, and not when the record is gone', async () => {
      const tables = await open()
      const options = { ...STALE, softTimeout: '9s' }
      await makeStale(tables)
      await everywhere(tables, (t) => t.fetch('k', () => Promise.reject(new Error('down')), options), 'old')
      await eventually(() => tables[0].fetch('k', () => undefined, options)).toBeUndefined()
    })
  })

  describe('a signal', () => {
    it("stops its own caller's wait, and neither the load nor the others'", async () => {
      const tables = await open()
      const [controller, slow, reason] = [new AbortController(), held(), new Error('gone')]
      const { signal } = controller
      const load = vi.fn(slow.run)
      const first = tables[0].fetch('k', load, { signal })
      await slow.started
      const joined = keysUpTo(20).map(() => tables.at(-1).fetchMany(['k'], load, { signal }))
      const others = tables.map((table) => table.fetch('k', load))
      expect(getEventListeners(signal, 'abort')).toHaveLength(1)
      controller.abort(reason)
      await Promise.all([first, ...joined].map((call) => expect(call).rejects.toBe(reason)))
      slow.finish('loaded')
      expect([await Promise.all(others), load.mock.calls.length]).toEqual([tables.map(() => 'loaded'), 1])
    })

    it('that has aborted starts nothing, and one that has not keeps no listener', async () => {
      const [table] = await open()
      const load = vi.fn(() => [])
      const callAll = (signal) => [
        table.get('k', { signal }),
        table.getMany(['k'], { signal }),
        table.fetch('other', load, { signal }),
        table.fetchMany(['k'], load, { signal }),
      ]
      await Promise.all(callAll(AbortSignal.abort('no')).map((call) => expect(call).rejects.toBe('no')))
      await Promise.all(callAll('stop').map((call) => expect(call).rejects.toThrow('AbortSignal')))
      expect(load).not.toHaveBeenCalled()
      const { signal } = new AbortController()
      expect(await Promise.all(callAll(signal))).toEqual([undefined, [undefined], [], [undefined]])
      await eventually(() => getEventListeners(signal, 'abort')).toEqual([])
      expect(await Promise.all(['other'].map(table.get, table))).toEqual([[]])
    })
  })

  it('memoizes a method with its `this`, under the key that `key` gives', async () => {
    const tables = await open()
    const shopOf = (table, country) => ({
      country,
      price: table.memoize(
        'price',
        function ({ sku }) {
          return `${sku} in ${this.country}`
        },
        {
          key({ sku }) {
            return key(this.country, sku)
          },
        },
      ),
    })
    expect(await shopOf(tables[0], 'NO').price({ sku: 1, noise: new AbortController() })).toBe('1 in NO')
    expect(await shopOf(tables.at(-1), 'SE').price({ sku: 1 })).toBe('1 in SE')
    expect((await collect(tables[0].keys())).sort()).toEqual([key('price', 'NO', 1), key('price', 'SE', 1)])
    await expect(tables[0].memoize('f', () => 1, { key: () => ({}) })()).rejects.toThrow(
      refusal('INVALID_KEY'),
    )
  })

  it('shortens each lifetime by a random part of `jitter`, but no time of day', async () => {
    const [table] = await open({ ttl: '10h', jitter: 0.5 })
    const writes = {
      set: (keys) => table.setMany(pairsOf(keys)),
      load: (keys) => table.fetchMany(keys, (missing) => pairsOf(missing), { ttl: '10h' }),
      incr: (keys) => Promise.all(keys.map((key) => table.incr(key))),
      import: (keys) =>
        table.import(keys.map((key) => ({ key, value: 1, expiresAt: Date.now() + 10 * HOUR_MS }))),
    }
    const spans = {}
    for (const [name, write] of Object.entries(writes)) {
      const keys = keysUpTo(100, name)
      await write(keys)
      const hours = await Promise.all(keys.map(async (key) => (await table.ttl(key)) / HOUR_MS))
      spans[name] = [Math.round(Math.min(...hours) / 2.5), Math.round(Math.max(...hours) / 2.5)]
    }
    expect(spans).toEqual({ set: [2, 4], load: [2, 4], incr: [2, 4], import: [4, 4] })
  })

  it('takes an integer as its decimal text, for a key, a tag and a partition', async () => {
    const tables = await open()
    await tables[0].partition(5).set(42, 'v', { tags: [7, 8n] })
    expect(await tables[0].fetch(-0, (given) => typeof given)).toBe('number')
    await everywhere(tables, (t) => Promise.all([t.partition('5').get('42'), t.get('0')]), ['v', 'number'])
    expect(await tables.at(-1).invalidateTags(['8'])).toBe(1)
    await expect(tables[0].set('k', 1, { tags: [0.5] })).rejects.toThrow(refusal('INVALID_OPTION', 'tags[0]'))
  })
}
