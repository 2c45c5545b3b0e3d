import { describe, expect, it } from 'vitest'
import { collect, keysUpTo, pairsOf } from '../../support/cluster.ts'
import { everywhere, HOUR_MS, within } from '../../support/contract.ts'

const sorted = async (iterable) => (await collect(iterable)).sort()

export function viewsContract(open) {
  describe('queries', () => {
    it('filter by where', async () => {
      const tables = await open()
      await tables[0].setMany([
        ['ada', { role: 'admin', age: 36, home: { city: 'London' }, born: new Date(5) }],
        ['bob', { role: 'admin', age: 17 }],
        ['cy', { role: 'guest', age: '40' }],
        ['nil', null],
        ['seven', 7],
      ])
      const keys = (where) => sorted(tables.at(-1).keys({ where }))
      expect(await keys({ role: 'admin', age: { gte: 18 } })).toEqual(['ada'])
      expect(await keys({ age: { gt: 0, lt: 99n } })).toEqual(['ada', 'bob'])
      expect(await keys({ role: { in: ['guest', 'x'] }, age: { ne: 40 } })).toEqual(['cy'])
      expect(await keys({ home: { city: 'London' }, born: { lte: new Date(5) } })).toEqual(['ada'])
      expect(await collect(tables[0].values({ where: { gte: 0 } }))).toEqual([7])
    })

    it('go in key order across partitions and pages, if the table is ordered', async () => {
      const tables = await open({ ordered: true })
      const keys = ['', 'Z', 'é', ...keysUpTo(200)].sort()
      const pairs = keys.map((key, n) => [key, { n, text: 'x'.repeat(n % 20 ? 900 : 5000) }])
      await tables[0].setMany(pairs.toReversed())
      const table = tables.at(-1)
      expect(await collect(table.entries())).toEqual(pairs)
      expect(await collect(table.keys({ prefix: 'k1', limit: 3 }))).toEqual(['k1', 'k10', 'k100'])
      await tables[0].partition('p').setMany(pairs)
      expect(await collect(table.partition('p').entries({ where: { n: { gte: 40 } } }))).toEqual(
        pairs.slice(40),
      )
    })

    it('export and import keep types, expiry, tags and partitions', async () => {
      const [[source], targets] = [await open(), await open({ ttl: '2h' })]
      const value = new Map([[1n, [new Date(1), Buffer.from('x')]]])
      await source.set('k', value, { ttl: '1h', tags: ['x'] })
      await source.partition('').incr('k', 5)
      const exported = (await collect(source.export())).sort((a, b) => b.tags.length - a.tags.length)
      expect(exported).toEqual([
        { key: 'k', value, expiresAt: within(Date.now() + HOUR_MS + 1000), tags: ['x'] },
        { key: 'k', value: 5, expiresAt: null, tags: [], partition: '' },
      ])
      const more = [
        { key: 'plain', value: 1 },
        { key: 'past', value: 1, expiresAt: new Date(1) },
      ]
      expect([await targets[0].import(source.export()), await targets[0].import(more)]).toEqual([2, 1])
      const read = (t) =>
        Promise.all([t.get('k'), t.ttl('k'), t.partition('').ttl('k'), t.ttl('plain'), t.has('past')])
      await everywhere(targets, read, [value, within(HOUR_MS + 1000), null, within(2 * HOUR_MS), false])
    })
  })

  describe('views', () => {
    it('keep the keys of a partition apart from others, and on the same members', async () => {
      const tables = await open()
      const [table, keys] = [tables.at(-1), keysUpTo(10)]
      await tables[0].partition('a').setMany(pairsOf(keys))
      await Promise.all([table.partition('ak').set('0', 'other'), table.set('k0', 'root')])
      const view = table.partition('a')
      expect([await view.get('k0'), await table.get('k0'), await table.get('k1')]).toEqual([
        'k0',
        'root',
        undefined,
      ])
      const holders = await Promise.all(keys.map(async (key) => String((await view.inspect(key)).holders)))
      expect(new Set(holders).size).toBe(1)
      expect([await view.size(), await table.size(), await sorted(view.keys())]).toEqual([10, 12, keys])
      expect([await view.clear(), await view.isEmpty(), await table.isEmpty()]).toEqual([10, true, false])
      await view.set('k1', 'later')
      const read = (t) =>
        Promise.all([t.partition('a').getMany(['k0', 'k1']), t.partition('ak').get('0'), t.get('k0')])
      await everywhere(tables, read, [[undefined, 'later'], 'other', 'root'])
    })

    it('put takes key and partition from the record', async () => {
      const keyOf = ({ id }) => id
      const [plain, parted] = [await open({ keyOf }), await open({ keyOf, partitionOf: ({ shop }) => shop })]
      const record = { id: '1', shop: 's' }
      await Promise.all([plain[0].put(record, { ttl: '1h' }), parted[0].put(record)])
      await everywhere(plain, (t) => Promise.all([t.get('1'), t.ttl('1')]), [record, within(HOUR_MS)])
      await everywhere(parted, (t) => Promise.all([t.get('1'), t.partition('s').get('1')]), [
        undefined,
        record,
      ])
    })

    it('readonly has the reading methods alone', async () => {
      const [table] = await open()
      await table.partition('p').set('k', 1)
      const view = table.readonly().partition('p')
      expect([await view.get('k'), await collect(view.readonly().values())]).toEqual([1, [1]])
      expect(['set', 'delete', 'clear', 'fetch', 'import', 'close'].filter((name) => name in view)).toEqual(
        [],
      )
    })

    it('compress shrinks large values, which read as before', async () => {
      const tables = await open({ compress: true })
      const [text, record] = ['é'.repeat(50_000), { id: 1, list: Array(1000).fill('same') }]
      await tables[0].setMany([
        ['text', text],
        ['record', 1],
      ])
      await tables[0].getAndUpdate('record', () => record)
      await everywhere(tables, (t) => t.getMany(['text', 'record']), [text, record])
      for (const key of ['text', 'record']) expect((await tables[0].inspect(key)).bytes).toBeLessThan(2000)
      expect(await collect(tables[0].values({ where: { id: 1 } }))).toEqual([record])
      expect([await tables[0].fetch('text', () => 1), await tables[0].take('text')]).toEqual([text, text])
    })
  })
}
