import { describe, expect, it, vi } from 'vitest'
import { key, skip, withOptions } from '../../../src/index.ts'
import { collect, eventually, holdersOf } from '../../support/cluster.ts'
import { everywhere, HOUR_MS, held, within } from '../../support/contract.ts'
import { refusal } from '../../support/values.ts'

export function loadingContract(open) {
  describe('fetch', () => {
    it('runs one loader for 1,000 callers, and gives each a copy', async () => {
      const tables = await open()
      const slow = held()
      const load = vi.fn(slow.run)
      const calls = Array.from({ length: 1000 }, (_, n) => tables[n % tables.length].fetch('k', load))
      await slow.started
      await everywhere(tables, (t) => t.get('k'), undefined)
      slow.finish({ a: 1 })
      const values = await Promise.all(calls)
      expect(load.mock.calls).toEqual([['k']])
      expect([new Set(values).size, new Set(values.map(({ a }) => a))]).toEqual([1000, new Set([1])])
      await everywhere(tables, (t) => t.get('k'), { a: 1 })
    })

    it('stores null and the options given, and neither undefined nor what is skipped', async () => {
      const tables = await open({ ttl: '1h' })
      const results = { null: null, none: undefined, skip: skip(1), own: withOptions(2, { ttl: null }) }
      const fetchAll = (table, load) =>
        Promise.all(Object.keys(results).map((name) => table.fetch(name, load, { ttl: '2h', tags: ['x'] })))
      expect(await fetchAll(tables[0], (name) => results[name])).toEqual([null, undefined, 1, 2])
      expect(await fetchAll(tables.at(-1), () => 'again')).toEqual([null, 'again', 'again', 2])
      expect(await tables[0].inspect('own')).toMatchObject({ ttl: null, tags: ['x'] })
      expect(await tables[0].ttl('null')).toEqual(within(2 * HOUR_MS))
    })

    it.each([
      ['set', (t) => t.set('k', 'set'), 'set'],
      ['add', (t) => t.add('k', 'added'), 'added'],
      ['delete', (t) => t.delete('k'), 'new'],
      ['take', (t) => t.take('k'), 'new'],
      ['clear', (t) => t.clear(), 'new'],
      ['tag invalidation', (t) => t.invalidateTags(['x']), 'new'],
    ])('keeps a load that %s overtook from the cache and from later callers', async (_, write, expected) => {
      const tables = await open()
      for (const table of [tables[0], tables[0].partition('p')]) {
        const others = table === tables[0] ? tables : tables.map((one) => one.partition('p'))
        const slow = held()
        const early = table.fetch('k', slow.run, { tags: ['x'] })
        await slow.started
        await write(others.at(-1))
        const late = others.map((other) => other.fetch('k', () => 'new'))
        slow.finish('old')
        expect(await Promise.all([early, ...late])).toEqual(['old', ...others.map(() => expected)])
        await everywhere(others, (t) => t.get('k'), expected)
      }
    })

    it('frees the key when a loader throws or hangs', async () => {
      const tables = await open()
      const fault = new Error('down')
      const throwing = () => {
        throw fault
      }
      await expect(tables[0].fetch('k', throwing)).rejects.toBe(fault)
      const hung = held()
      const first = tables[0].fetch('k', hung.run, { timeout: '1s' })
      await hung.started
      const others = tables.map((table) => table.fetch('k', () => 'second'))
      await expect(first).rejects.toThrow(refusal('TIMEOUT'))
      hung.finish('too late')
      expect(new Set(await Promise.all(others))).toEqual(new Set(['second']))
      await everywhere(tables, (t) => t.get('k'), 'second')
    })

    it('serves a stale value while the source fails and while one refresh runs', async () => {
      const tables = await open({ sweepInterval: 1 })
      const options = { ttl: '1h', staleFor: '1h' }
      const fetchAll = (load, expected) => everywhere(tables, (t) => t.fetch('k', load, options), expected)
      await tables[0].fetch('k', () => withOptions('old', { ttl: 1 }), options)
      const expiredAt = Date.now() + 5
      for (const table of holdersOf(tables))
        await eventually(async () => (await table.inspect()).lastSweep).toBeGreaterThan(expiredAt)
      const failing = vi.fn(() => Promise.reject(new Error('down')))
      await fetchAll(failing, 'old')
      await eventually(() => failing.mock.calls.length).toBeGreaterThan(0)

      const slow = held()
      const load = vi.fn(slow.run)
      await eventually(() => fetchAll(load, 'old').then(() => load.mock.calls.length)).toBe(1)
      await fetchAll(load, 'old')
      await everywhere(tables, (t) => Promise.all([t.get('k'), t.has('k')]), [undefined, false])
      slow.finish('new')
      for (const table of tables) await eventually(() => table.get('k')).toBe('new')
      expect(load).toHaveBeenCalledOnce()
    })

    it.each([
      ['delete', (t) => t.delete('k')],
      ['take', (t) => t.take('k')],
      ['expire', (t) => t.expire('k', 0)],
      ['tag invalidation', (t) => t.invalidateTags(['x'])],
    ])('serves no stale value after %s', async (_, remove) => {
      const tables = await open()
      const options = { ttl: 1, staleFor: '1h', tags: ['x'] }
      await tables[0].fetch('k', () => 'old', options)
      for (const table of tables) await eventually(() => table.has('k')).toBe(false)
      await remove(tables.at(-1))
      expect(await tables[0].fetch('k', () => 'new', options)).toBe('new')
    })

    it('renews a key once when it is fetched close to its expiry', async () => {
      const tables = await open()
      const load = vi.fn(() => 'new')
      const fetchAll = () =>
        Promise.all(tables.map((t) => t.fetch('k', load, { ttl: '3h', refreshAhead: '2h' })))
      await tables[0].set('k', 'old', { ttl: '1h' })
      expect(await fetchAll()).toContain('old')
      await eventually(fetchAll).toEqual(tables.map(() => 'new'))
      expect([await tables[0].ttl('k'), load.mock.calls.length]).toEqual([within(3 * HOUR_MS), 1])
    })

    it('memoizes by name and by the types and values of the arguments', async () => {
      const tables = await open()
      const compute = vi.fn((...args) => args)
      const lists = [[], [1], ['1'], [1, 2], [[1, 2]], [undefined], [{ a: 1n }], ['x'.repeat(5000)]]
      await everywhere(
        tables,
        (t) => Promise.all(lists.map((args) => t.memoize('f', compute)(...args))),
        lists,
      )
      expect(compute).toHaveBeenCalledTimes(lists.length)
      expect(await tables[0].memoize('g', () => 'other', { ttl: '1h' })(1)).toBe('other')
      expect(await collect(tables[0].keys({ prefix: key('f') }))).toHaveLength(lists.length)
    })
  })
}
