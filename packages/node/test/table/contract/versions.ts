import { describe, expect, it, vi } from 'vitest'
import { collect, eventually, reopened } from '../../support/cluster.ts'
import { everywhere, HOUR_MS, held, watched, within } from '../../support/contract.ts'
import { refusal } from '../../support/values.ts'
import { temporaryFile } from './codecs.ts'

const PAIRS = [
  [1, 2],
  [undefined, 'next'],
  ['next', undefined],
]

export function versionsContract(open) {
  /** The handles of an app's two versions, in every process. */
  async function bothVersions([mine, theirs], options = {}) {
    const tables = await open(options)
    return [mine, theirs].map((version) => reopened(tables, { version }))
  }

  describe.each(PAIRS)('under version %s, an entry of version %s', (...versions) => {
    it('is a miss for every read', async () => {
      const [mine, theirs] = await bothVersions(versions, { ordered: true, compress: true })
      const long = 'x'.repeat(5_000)
      await theirs[0].setMany(Object.entries({ k: { a: 1 }, long }), { ttl: '1h' })
      await everywhere(theirs, (t) => Promise.all([t.get('k'), t.ttl('k')]), [{ a: 1 }, within(HOUR_MS)])
      expect(await collect(theirs.at(-1).entries())).toEqual(Object.entries({ k: { a: 1 }, long }))
      expect([await collect(theirs[0].keys({ where: { a: 1 } })), await theirs[0].size()]).toEqual([['k'], 2])
      const read = (t) =>
        Promise.all([
          t.get('k'),
          t.peek('k'),
          t.ttl('k'),
          t.inspect('k'),
          t.has('k'),
          t.size(),
          collect(t.export()),
        ])
      await everywhere(mine, read, [undefined, undefined, undefined, undefined, false, 0, []])
    })

    it('is absent for every change, which leaves it or replaces it whole', async () => {
      const [mine, theirs] = await bothVersions(versions, { transactions: true })
      const table = mine.at(-1)
      const changes = [
        [(k) => table.touch(k), false, undefined],
        [(k) => table.refresh(k), false, undefined],
        [(k) => table.persist(k), false, undefined],
        [(k) => table.add(k, 1), true, 1],
        [(k) => table.incr(k).then(() => table.incr(k, 2)), 3, 3],
        [(k) => table.getAndUpdate(k, (value) => value ?? 1), 1, 1],
        [(k) => table.transaction([k], (tx) => tx.incr(k)), 1, 1],
        [(k) => table.fetch(k, () => 1), 1, 1],
        [(k) => table.fetchMany([k], () => [[k, 1]]), [1], 1],
      ]
      for (const [n, [change, result, left]] of changes.entries()) {
        await theirs[0].set(n, 100, { ttl: '1h' })
        expect([n, await change(n)]).toEqual([n, result])
        const expected = left === undefined ? [undefined, undefined, 100] : [left, null, undefined]
        expect([await mine[0].get(n), await mine[0].ttl(n), await theirs.at(-1).get(n)]).toEqual(expected)
      }
    })

    it('is removed by every kind of delete, and by an update', async () => {
      const commands = { pop: { write: (value) => [value, undefined] } }
      const [mine, theirs] = await bothVersions(versions, { transactions: true, commands })
      const table = mine.at(-1)
      const removals = [
        () => table.delete('k'),
        () => table.deleteMany(['k']),
        async () => expect(await table.take('k')).toBeUndefined(),
        () => table.expire('k', 0),
        async () => expect(await table.update('k', 2)).toBe(false),
        () => table.transaction(['k'], (tx) => tx.update('k', 2)),
        () => table.invoke('pop', 'k'),
        () => table.transaction(['k'], (tx) => tx.delete('k')),
        () => table.invalidateTags(['x']),
        () => table.clear(),
      ]
      for (const remove of removals) {
        await theirs[0].set('k', 1, { tags: ['x'] })
        await everywhere(theirs, (t) => t.get('k'), 1)
        await remove()
        await everywhere(theirs, (t) => t.get('k'), undefined)
      }
    })

    it('is neither shared from a load nor shown to a watcher', async () => {
      const [mine, theirs] = await bothVersions(versions)
      const { events, stop } = await watched(mine[0])
      const slow = held()
      const loading = theirs[0].fetch('k', slow.run)
      await slow.started
      const load = vi.fn(() => 'mine')
      const fetches = mine.map((table) => table.fetch('k', load))
      slow.finish('theirs')
      expect(await Promise.all([loading, ...fetches])).toEqual(['theirs', ...mine.map(() => 'mine')])
      await theirs.at(-1).incr('n')
      await eventually(() => events.map(({ type, key, value }) => `${type} ${key} ${value}`).sort()).toEqual([
        'delete k undefined',
        'delete n undefined',
        'set k mine',
      ])
      stop()
      expect(load).toHaveBeenCalledOnce()
    })

    it('keeps its version through a snapshot', async () => {
      const [mine, theirs] = await bothVersions(versions)
      await theirs[0].set('k', 1, { ttl: '1h', tags: ['x'] })
      await theirs[0].set('lasting', 2)
      const path = temporaryFile()
      expect([await theirs[0].save(path), await mine[0].clear(), await mine[0].restore(path)]).toEqual([
        2, 2, 2,
      ])
      expect(await mine[0].size()).toBe(0)
      expect([await theirs.at(-1).inspect('k'), await theirs[0].ttl('lasting')]).toMatchObject([
        { ttl: within(HOUR_MS + 1_000), tags: ['x'] },
        null,
      ])
    })
  })

  it('counts a version as its text, runs warmers for each, and refuses a bad one', async () => {
    const tables = await open()
    for (const version of [1, 2]) {
      const warmers = [{ name: 'w', load: () => [['k', version]] }]
      reopened(tables, { version, warmers })
      await eventually(() => reopened(tables, { version: `${version}` })[0].get('k')).toBe(version)
    }
    for (const version of ['', null, Number.NaN, '\0', 'v'.repeat(129)])
      expect(() => reopened(tables, { version })).toThrow(refusal('INVALID_OPTION', 'version'))
  })
}
