import { describe, expect, it, vi } from 'vitest'
import { eventually, holdersOf, keysUpTo, pairsOf } from '../../support/cluster.ts'
import { everywhere, HOUR_MS, watched, within } from '../../support/contract.ts'
import { refusal } from '../../support/values.ts'

export function observersContract(open) {
  describe('observers', () => {
    it('stats count on all members, until a reset', async () => {
      const reset = vi.fn()
      const tables = await open({ hooks: [{ name: 'h', reset }] })
      const [first, last] = [tables[0], tables.at(-1)]
      await first.set('k', 1)
      await last.getMany(['k', 'none'])
      await last.fetch('loaded', () => 1)
      await first.fetch('loaded', () => 1)
      // A client hands its counts in once a second, or when it asks for the sums.
      await last.stats()
      const stats = await first.stats()
      expect(stats).toMatchObject({ hits: 2, misses: 2, writes: 2, loads: 1, evictions: 0 })
      expect(Object.keys(stats.members)).toHaveLength(tables.length)
      await last.reset({ only: 'stats' })
      expect(await first.stats()).toMatchObject({
        hits: 0,
        misses: 0,
        writes: 0,
        loads: 0,
        entries: stats.entries,
      })
      expect(reset).not.toHaveBeenCalled()
      await last.reset()
      expect(await first.stats()).toMatchObject({ writes: 0, entries: 0 })
      // Members cannot call into other clients.
      expect(reset).toHaveBeenCalledTimes(holdersOf(tables) === tables ? tables.length : 1)
    })

    it("inspect shows an entry's rising version and its holders", async () => {
      const tables = await open()
      expect(await tables[0].inspect('k')).toBeUndefined()
      await tables[0].set('k', 1)
      const before = await tables[0].inspect('k')
      await tables.at(-1).set('k', 2)
      expect((await tables[0].inspect('k')).version.stamp).toBeGreaterThan(before.version.stamp)
      expect(before.holders).toHaveLength(holdersOf(tables).filter((table) => table.peek('k') === 2).length)
    })

    it('hooks hear each call once, with its result or error', async () => {
      const [before, after] = [vi.fn(), vi.fn()]
      const [table] = await open({ hooks: [{ name: 'h', before, after }] })
      await table.partition('p').set('k', 1)
      await table.readonly().partition('p').get('k')
      await table.memoize('f', () => 2)()
      await expect(table.incr(1.5)).rejects.toThrow(refusal('INVALID_KEY'))
      expect(before.mock.calls.map(([{ operation }]) => operation)).toEqual(['set', 'get', 'fetch', 'incr'])
      expect(after.mock.calls.flat()).toMatchObject([
        { table: table.name, args: ['k', 1] },
        { result: 1 },
        { result: 2 },
        { error: refusal('INVALID_KEY') },
      ])
    })

    it('warmers run once however many members have them, and again on request', async () => {
      let runs = 0
      async function* load() {
        yield ['k', ++runs]
      }
      const idle = vi.fn()
      const tables = await open({
        warmers: [
          { name: 'w', load, required: true, ttl: '1h' },
          { name: 'idle', load: idle, required: true },
        ],
      })
      await everywhere(tables, (t) => Promise.all([t.get('k'), t.ttl('k')]), [1, within(HOUR_MS + 1000)])
      expect(await tables.at(-1).warm({ only: 'w', wait: true })).toEqual(['w'])
      expect([await tables[0].get('k'), idle.mock.calls.length]).toEqual([2, 1])
      expect(await tables[0].warm()).toEqual(['w', 'idle'])
      await eventually(() => tables.at(-1).get('k')).toBe(3)
    })

    it('watch hears each kind of change, and nothing that changed nothing', async () => {
      const tables = await open({ transactions: true })
      const { events } = await watched(tables[0])
      const t = tables.at(-1)
      await t.set('k', { a: 1 })
      await Promise.all([
        t.add('k', 2),
        t.delete('none'),
        t.update('none', 1),
        t.take('none'),
        t.persist('none'),
      ])
      await t.expire('k', '1h')
      await t.take('k')
      await t.partition('p').incr('n')
      await t.fetch('f', () => null)
      await t.transaction(['f', 'none'], (tx) => Promise.all([tx.delete('none'), tx.delete('f')]))
      await t.invalidateTags(['x'])
      await t.partition('p').clear()
      const expected = [
        { type: 'set', key: 'k', value: { a: 1 } },
        { type: 'expire', key: 'k' },
        { type: 'delete', key: 'k' },
        { type: 'set', key: 'n', value: 1, partition: 'p' },
        { type: 'set', key: 'f', value: null },
        { type: 'delete', key: 'f' },
        { type: 'invalidate', tags: ['x'] },
        { type: 'clear', partition: 'p' },
      ]
      // A client's changes are reported by the owners of their keys, and so in order only for each key.
      const byKey = (a, b) => (a.key ?? a.type).localeCompare(b.key ?? b.type)
      const inOrder = (list) => (holdersOf(tables) === tables ? list : list.toSorted(byKey))
      await eventually(() => inOrder(events)).toEqual(
        inOrder(expected).map((event) => ({ ...event, member: expect.any(String) })),
      )
    })

    it('watch hears each change once from any member, by prefix, until it is stopped', async () => {
      const tables = await open()
      await tables[0].set('k-before', 1)
      const [some, all] = [await watched(tables[0], { prefix: 'k' }), await watched(tables[0])]
      const keys = tables.map((_, index) => keysUpTo(100, `k${index}-`))
      await Promise.all(tables.map((table, index) => table.setMany(pairsOf(['other', ...keys[index]]))))
      const heard = () => some.events.map(({ key }) => key).sort()
      await eventually(heard).toEqual(keys.flat().sort())
      some.stop()
      await tables.at(-1).set('k-after', 1)
      await eventually(() => all.events.some(({ key }) => key === 'k-after')).toBe(true)
      expect(heard()).toEqual(keys.flat().sort())
    })
  })
}
