import DataLoader from 'dataloader'
import { describe, expect, it, vi } from 'vitest'
import { skip, withOptions } from '../../../src/index.ts'
import { eventually, keysUpTo, pairsOf } from '../../support/cluster.ts'
import { everywhere, HOUR_MS, held, within } from '../../support/contract.ts'
import { refusal } from '../../support/values.ts'

const loadedKeys = (loader) => loader.mock.calls.flatMap(([keys]) => keys).sort()

export function batchesContract(open) {
  describe('fetchMany', () => {
    it('loads the missing keys in one call, and answers in order', async () => {
      const tables = await open()
      await tables[0].set('hit', 'cached')
      const load = vi.fn(() => new Map(Object.entries({ b: { n: 2 }, a: null, unasked: 1 })))
      const values = await tables.at(-1).fetchMany(['b', 'hit', 'none', 'a', 'b'], load)
      expect(values).toEqual([{ n: 2 }, 'cached', undefined, null, { n: 2 }])
      expect(values[0]).not.toBe(values[4])
      expect([load.mock.calls.length, loadedKeys(load)]).toEqual([1, ['a', 'b', 'none']])
      await everywhere(tables, (t) => t.getMany(['a', 'b', 'unasked']), [null, { n: 2 }, undefined])
      expect([await tables[0].fetchMany(['a', 'hit'], load), await tables[0].fetchMany([], load)]).toEqual([
        [null, 'cached'],
        [],
      ])
      expect(load).toHaveBeenCalledOnce()
    })

    it('makes one call for more keys than go in one run', async () => {
      const [table] = await open()
      const keys = keysUpTo(2_500)
      const load = vi.fn((missing) => pairsOf(missing))
      expect(await table.fetchMany(keys, load)).toEqual(keys)
      expect([load.mock.calls.length, await table.size()]).toEqual([1, 2_500])
    })

    it('loads each key once when batches overlap in any order and meet plain fetches', async () => {
      const tables = await open()
      const keys = keysUpTo(60)
      const slow = held()
      const isAbsent = (key) => key.endsWith('7')
      const load = vi.fn(async (missing) => {
        await slow.run()
        return pairsOf(missing.filter((key) => !isAbsent(key)))
      })
      const orders = [keys, keys.toReversed(), [...keys.slice(30), ...keys.slice(0, 30)], keys.slice(20, 40)]
      const batches = orders.map((order, n) => tables[n % tables.length].fetchMany(order, load))
      const single = tables.at(-1).fetch('k25', async (key) => (await load([key]))[0][1])
      await eventually(() => loadedKeys(load).length).toBe(keys.length)
      // Two round trips let every caller's claims reach the owners.
      for (const _ of [1, 2]) await Promise.all(tables.map((table) => table.size()))
      slow.finish()
      expect(await Promise.all([single, ...batches])).toEqual([
        'k25',
        ...orders.map((order) => order.map((key) => (isAbsent(key) ? undefined : key))),
      ])
      expect(loadedKeys(load)).toEqual(keys.toSorted())
      expect(load.mock.calls.length).toBeLessThanOrEqual(orders.length + 1)
    })

    it('gives each key its own lifetime and tags', async () => {
      const tables = await open()
      const load = () => [
        ['plain', 1],
        ['own', withOptions(2, { ttl: '2h', tags: [7] })],
        ['skipped', skip(3)],
        ['over', withOptions(4, { ttl: 0 })],
      ]
      const keys = ['plain', 'own', 'skipped', 'over']
      expect(await tables[0].fetchMany(keys, load, { ttl: '1h', tags: ['all'] })).toEqual([1, 2, 3, 4])
      expect(await Promise.all(keys.map((key) => tables.at(-1).inspect(key)))).toMatchObject([
        { ttl: within(HOUR_MS), tags: ['all'] },
        { ttl: within(2 * HOUR_MS), tags: ['7'] },
        undefined,
        undefined,
      ])
    })

    it('keeps out just the keys that were written or invalidated during the load', async () => {
      const tables = await open()
      const keys = ['set', 'deleted', 'invalidated', 'kept']
      const slow = held()
      const fetched = tables[0].fetchMany(keys, slow.run)
      await slow.started
      const other = tables.at(-1)
      await Promise.all([
        other.set('set', 'new'),
        other.delete('deleted'),
        other.invalidateTags(['invalidated']),
      ])
      slow.finish(keys.map((key) => [key, withOptions('old', { tags: [key] })]))
      expect(await fetched).toEqual(keys.map(() => 'old'))
      await everywhere(tables, (t) => t.getMany(keys), ['new', undefined, undefined, 'old'])
    })

    it('frees every key when the loader throws', async () => {
      const tables = await open()
      const [keys, fault] = [keysUpTo(20), new Error('down')]
      await expect(tables[0].fetchMany(keys, () => Promise.reject(fault))).rejects.toBe(fault)
      expect(await tables.at(-1).fetchMany(keys, (missing) => pairsOf(missing))).toEqual(keys)
    })

    it('refreshes stale keys in a batch of their own, and waits only for the missing', async () => {
      const tables = await open()
      const options = { ttl: '1h', refreshAhead: '30m' }
      await tables[0].setMany(pairsOf(['a', 'b'], 'old'), { ttl: '1m' })
      const slow = held()
      const load = vi.fn(async (keys) => pairsOf(keys, keys.includes('a') ? await slow.run() : 'loaded'))
      expect(await tables.at(-1).fetchMany(['a', 'b', 'c'], load, options)).toEqual(['old', 'old', 'loaded'])
      slow.finish('new')
      await eventually(() => tables[0].getMany(['a', 'b'])).toEqual(['new', 'new'])
      expect(load.mock.calls.map(([keys]) => keys.toSorted()).sort()).toEqual([['a', 'b'], ['c']])
    })

    it("is a DataLoader's batch function, and gives the loader integer keys as they came", async () => {
      const tables = await open()
      const query = vi.fn((ids) => ids.filter((id) => id !== 3).map((id) => [id, { id }]))
      const users = new DataLoader((ids) => tables[0].fetchMany(ids, query))
      expect(await users.loadMany([2, 1, 3])).toEqual([{ id: 2 }, { id: 1 }, undefined])
      expect([query.mock.calls.length, loadedKeys(query)]).toEqual([1, [1, 2, 3]])
      await everywhere(tables, (t) => t.getMany(['2', 2, 2n]), [{ id: 2 }, { id: 2 }, { id: 2 }])
    })

    it('says what is wrong with a result that is no Map or pairs', async () => {
      const [table] = await open()
      for (const result of [undefined, { k: 1 }, [{ id: 'k' }], [1]])
        await expect(table.fetchMany(['k'], () => result)).rejects.toThrow(refusal('INVALID_VALUE', 'pairs'))
      await expect(table.fetchMany(['k'], () => [[{}, 1]])).rejects.toThrow(refusal('INVALID_KEY', 'pairs'))
      await expect(table.fetchMany('k', () => [])).rejects.toThrow(refusal('INVALID_KEY', 'iterable'))
      await expect(table.fetchMany(keysUpTo(50_001), () => [])).rejects.toThrow(refusal('TOO_LARGE', '50000'))
      await expect(table.fetchMany(['k'])).rejects.toThrow(refusal('INVALID_OPTION', 'loader'))
    })
  })
}
