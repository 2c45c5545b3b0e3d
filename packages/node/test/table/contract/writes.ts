import { describe, expect, it } from 'vitest'
import { skip, withOptions } from '../../../src/index.ts'
import { collect, eventually, holdersOf, keysUpTo, pairsOf } from '../../support/cluster.ts'
import { everywhere, HOUR_MS, held, within } from '../../support/contract.ts'
import { refusal } from '../../support/values.ts'

const lifetime = (key) => (t) => t.ttl(key)
const many = (tables, count, run) =>
  Promise.all(Array.from({ length: count }, (_, n) => run(tables[n % tables.length], n)))

export function writesContract(open) {
  describe('conditional writes', () => {
    it('add lets exactly one caller in, and again once the key is gone', async () => {
      const tables = await open({ ttl: '1h' })
      const added = await many(tables, 12, (t, n) => t.add('k', n))
      expect(added.filter(Boolean)).toHaveLength(1)
      await everywhere(tables, (t) => Promise.all([t.get('k'), t.ttl('k')]), [
        added.indexOf(true),
        within(HOUR_MS),
      ])
      await tables[0].delete('k')
      expect(await tables.at(-1).add('k', null, { ttl: 1 })).toBe(true)
      await eventually(() => tables[0].add('k', 'third')).toBe(true)
    })

    it('update needs the key, and keeps its expiry and tags', async () => {
      const tables = await open()
      expect([await tables[0].update('k', 1), await tables[0].has('k')]).toEqual([false, false])
      await tables[0].set('k', 1, { ttl: '1h', tags: ['x'] })
      expect(await tables.at(-1).update('k', { a: 2 })).toBe(true)
      await everywhere(tables, (t) => t.get('k'), { a: 2 })
      expect(await tables[0].inspect('k')).toMatchObject({ ttl: within(HOUR_MS), tags: ['x'] })
    })

    it('take gives a value or a counter to exactly one caller', async () => {
      const tables = await open()
      await Promise.all([tables[0].set('k', null), tables[0].incr('n', 7)])
      const taken = await many(tables, 12, (t) => Promise.all([t.take('k'), t.take('n')]))
      expect(new Set(taken.flat())).toEqual(new Set([null, 7, undefined]))
      expect(taken.flat().filter((value) => value !== undefined)).toHaveLength(2)
      await everywhere(tables, (t) => t.getMany(['k', 'n']), [undefined, undefined])
      expect([await tables.at(-1).add('k', 2), await tables[0].incr('n')]).toEqual([true, 1])
      await everywhere(tables, (t) => t.getMany(['k', 'n']), [2, 1])
    })

    it('getAndUpdate loses no concurrent update or increment, and keeps the expiry', async () => {
      const tables = await open()
      await tables[0].set('n', 0, { ttl: '1h' })
      const totals = await many(tables, 60, (t, n) =>
        n % 4 ? t.getAndUpdate('n', async (v) => v + 1) : t.incr('n'),
      )
      expect(new Set(totals).size).toBe(60)
      await everywhere(tables, (t) => Promise.all([t.get('n'), t.ttl('n')]), [60, within(HOUR_MS)])
    })

    it('getAndUpdate creates, and writes nothing on skip or failure', async () => {
      const [table] = await open({ ttl: '1h' })
      const fault = new RangeError('mine')
      expect([await table.getAndUpdate('k', () => skip('shown')), await table.has('k')]).toEqual([
        'shown',
        false,
      ])
      expect(await table.getAndUpdate('k', (value) => [value])).toEqual([undefined])
      await expect(table.getAndUpdate('k', () => Promise.reject(fault))).rejects.toBe(fault)
      await expect(table.getAndUpdate('k', () => undefined)).rejects.toThrow(refusal('INVALID_VALUE'))
      await expect(table.getAndUpdate('k', () => withOptions(1, {}))).rejects.toThrow(
        refusal('INVALID_OPTION'),
      )
      expect([await table.getAndUpdate('k', skip), await table.ttl('k')]).toEqual([
        [undefined],
        within(HOUR_MS),
      ])
    })

    it('getAndUpdate starts over after a plain write', async () => {
      const tables = await open()
      const pause = held()
      const updated = tables[0].getAndUpdate('k', async (value) => `${value}${await pause.run()}`)
      await pause.started
      await tables.at(-1).set('k', 'set')
      pause.finish('!')
      expect(await updated).toBe('set!')
    })

    it('invoke runs read and write commands', async () => {
      const commands = {
        last: { read: (list) => list?.at(-1) },
        push: { write: (list = []) => [list.length, [...list, list.length]] },
        drop: { write: (list) => [list?.length, undefined] },
        broken: { write: () => 1 },
      }
      const tables = await open({ commands })
      await many(tables, 6, (t) => t.invoke('push', 'k'))
      await everywhere(tables, (t) => t.invoke('last', 'k'), 5)
      await expect(tables[0].invoke('broken', 'k')).rejects.toThrow(refusal('INVALID_VALUE', 'broken'))
      await expect(tables[0].invoke('toString', 'k')).rejects.toThrow(refusal('INVALID_OPTION', 'toString'))
      expect([await tables[0].invoke('drop', 'k'), await tables.at(-1).has('k')]).toEqual([6, false])
    })

    it('batch gives its result, and undoes nothing', async () => {
      const [table] = await open()
      expect(await table.batch((t) => t.incr('n'))).toBe(1)
      const failing = table.batch((t) => t.incr('n').then(() => Promise.reject(new Error('late'))))
      await expect(failing).rejects.toThrow('late')
      expect(await table.get('n')).toBe(2)
    })
  })

  describe('lifetimes', () => {
    it('expireAt and persist set and remove the expiry', async () => {
      const tables = await open()
      const table = tables.at(-1)
      const change = (key) => [
        table.expireAt(key, Date.now() + HOUR_MS),
        table.persist(key),
        table.refresh(key),
        table.touch(key),
      ]
      expect(await Promise.all(change('k'))).toEqual([false, false, false, false])
      await tables[0].set('k', 1)
      expect(await table.expireAt('k', new Date(Date.now() + HOUR_MS - 1000))).toBe(true)
      await everywhere(tables, lifetime('k'), within(HOUR_MS))
      expect([await table.persist('k'), await table.refresh('k')]).toEqual([true, true])
      await everywhere(tables, lifetime('k'), null)
      expect(await table.expireAt('k', 0)).toBe(true)
      await everywhere(tables, (t) => t.has('k'), false)
    })

    it('refresh restarts the whole lifetime, whatever has changed the entry since', async () => {
      const [table] = await open({ ttl: '1h', transactions: true })
      const changes = {
        none: () => undefined,
        update: () => table.update('update', 2),
        touch: () => table.touch('touch'),
        incr: () => table.incr('incr'),
        locked: () => table.getAndUpdate('locked', () => 2),
        tx: () => table.transaction(['tx'], (tx) => tx.incr('tx')),
      }
      await table.setMany(pairsOf(Object.keys(changes), 1))
      await Promise.all([table.incr('counter'), table.fetch('loaded', () => 1)])
      const aged = HOUR_MS - 200
      for (const key of [...Object.keys(changes), 'counter', 'loaded']) {
        await eventually(() => table.ttl(key)).toBeLessThan(aged)
        await changes[key]?.()
        // A lifetime that the change had cut short would never get there, however often it is restarted.
        await eventually(() => table.refresh(key).then(() => table.ttl(key))).toBeGreaterThan(aged)
      }
    })

    it('prune drops the least recently written, and touch counts as a write', async () => {
      const tables = await open()
      const keys = keysUpTo(20)
      for (const key of keys) await tables[0].set(key, key)
      await tables[0].touch('k0')
      expect([await tables[0].prune(20), await tables.at(-1).prune(10)]).toEqual([0, 11])
      await everywhere(tables, async (t) => (await t.getMany(keys)).filter(Boolean), [
        'k0',
        ...keys.slice(12),
      ])
      expect(await tables[0].prune(5, { reclaim: 0 })).toBe(4)
    })

    it('purge frees the expired entries that inspect shows', async () => {
      const tables = await open({ sweepInterval: '1h' })
      const inspected = () => Promise.all(holdersOf(tables).map((table) => table.inspect()))
      await tables[0].set('kept', 1)
      await eventually(async () => (await inspected()).every(({ lastSweep }) => lastSweep > 0)).toBe(true)
      await tables[0].setMany(pairsOf(['x', 'y']), { ttl: 1 })
      const expired = async () => new Set((await inspected()).flatMap((one) => one.expired))
      await eventually(expired).toEqual(new Set(['x', 'y']))
      expect([await tables.at(-1).purge(), await expired(), await tables[0].get('kept')]).toEqual([
        2,
        new Set(),
        1,
      ])
    })
  })

  describe('tags', () => {
    it('remove each entry that has one, and none that is written later', async () => {
      const tables = await open()
      const [first, last] = [tables[0], tables.at(-1)]
      await first.setMany(pairsOf(['a', 'retagged', 'n'], 1), { tags: ['x', 'y'] })
      await first.add('b', 1, { tags: ['y'] })
      await first.partition('p').set('a', 1, { tags: ['x'] })
      await Promise.all([last.set('retagged', 1, { tags: ['z'] }), last.incr('n'), last.expire('a', '1h')])
      expect([await last.invalidateTags([]), await last.invalidateTags(['x', 'y'])]).toEqual([0, 4])
      await first.set('b', 2, { tags: ['y'] })
      await everywhere(tables, (t) => t.getMany(['a', 'b', 'n', 'retagged']), [undefined, 2, undefined, 1])
      expect((await collect(last.keys())).sort()).toEqual(['b', 'retagged'])
    })
  })

  describe('transactions', () => {
    it('see their own writes, and show them only once they return', async () => {
      const tables = await open({ transactions: true })
      await tables[0].setMany(pairsOf(['a', 'b', 'c'], 1), { ttl: '1h' })
      const seen = await tables
        .at(-1)
        .transaction(['d', 'c', 'b', 'a', 'a'], async (tx) => [
          await tx.update('d', 1),
          await tx.set('d', 'new', { ttl: '2h' }),
          await tx.update('a', 5),
          await tx.decr('b', 3),
          await tx.delete('c'),
          await Promise.all([tx.get('a'), tx.has('c')]),
          await tables[0].getMany(['a', 'd']),
        ])
      expect(seen).toEqual([false, undefined, true, -2, true, [5, false], [1, undefined]])
      await everywhere(tables, (t) => t.getMany(['a', 'b', 'c', 'd']), [5, -2, undefined, 'new'])
      await everywhere(tables, (t) => Promise.all([t.ttl('b'), t.ttl('d')]), [
        within(HOUR_MS),
        within(2 * HOUR_MS),
      ])
    })

    it('write nothing if they throw, stray from their keys or have ended', async () => {
      const [table] = await open({ transactions: true })
      const attempt = (then) => table.transaction(['k'], (tx) => tx.set('k', 1).then(() => then(tx)))
      await expect(attempt(() => Promise.reject(new Error('mine')))).rejects.toThrow('mine')
      await expect(attempt((tx) => tx.get('other'))).rejects.toThrow(refusal('INVALID_KEY', 'other'))
      const escaped = await table.transaction(['k'], (tx) => tx)
      await expect(escaped.set('k', 1)).rejects.toThrow(refusal('LEASE_LOST'))
      expect(await table.add('k', 2)).toBe(true)
    })

    it.for([
      ['clear', (table) => table.clear()],
      ['invalidateTags', (table) => table.invalidateTags(['t'])],
    ])('lose to a racing %s what they made from a value, and nothing else', async ([, remove]) => {
      const tables = await open({ transactions: true })
      await tables[0].setMany(pairsOf(['read', 'blind'], 1), { tags: ['t'] })
      await tables[0].transaction(['read', 'blind'], async (tx) => {
        await tx.incr('read')
        await remove(tables.at(-1))
        await tx.set('blind', 5, { tags: ['t'] })
      })
      await everywhere(tables, (t) => t.getMany(['read', 'blind']), [undefined, 5])
    })

    it('make plain writes wait', async () => {
      const tables = await open({ transactions: true })
      const [table, pause, ended] = [tables.at(-1), held(), []]
      const locked = tables[0].transaction(['a', 'b', 'c'], async (tx) => {
        await pause.run()
        for (const key of 'abc') await tx.set(key, 10)
      })
      await pause.started
      const writes = [table.set('a', 1), table.incr('b'), table.delete('c')]
      for (const write of writes) write.then(() => ended.push(1))
      await table.setMany(pairsOf(keysUpTo(10)))
      expect(ended).toEqual([])
      pause.finish()
      expect(await Promise.all([locked, ...writes])).toEqual([undefined, undefined, 11, true])
      await everywhere(tables, (t) => t.getMany(['a', 'b', 'c']), [1, 11, undefined])
    })
  })

  it('refuses bad arguments by rejecting, and writes nothing', async () => {
    const [t] = await open()
    const load = () => 1
    const refused = [
      [t.add('k', undefined), 'INVALID_VALUE'],
      [t.update('k', load), 'INVALID_VALUE'],
      [t.take(1.5), 'INVALID_KEY'],
      [t.set('k', 1, { tags: 'x' }), 'INVALID_OPTION', 'tags'],
      [t.set('k', 1, { tags: keysUpTo(65) }), 'TOO_LARGE', 'tags'],
      [t.invalidateTags('x'), 'INVALID_OPTION', 'tags'],
      [t.put({}), 'INVALID_OPTION', 'keyOf'],
      [t.getAndUpdate('k'), 'INVALID_OPTION', 'function'],
      [t.fetch('k', 1), 'INVALID_OPTION', 'loader'],
      [t.fetch('k', load, { stalefor: 1 }), 'INVALID_OPTION', 'stalefor'],
      [t.fetch('k', load, { refreshAhead: 0.8 }), 'INVALID_OPTION', 'refreshAhead'],
      [t.fetch('k', () => load), 'INVALID_VALUE'],
      [t.fetch('other', () => withOptions(1, { ttl: 'soon' })), 'INVALID_OPTION', 'ttl'],
      [t.expireAt('k', new Date(Number.NaN)), 'INVALID_OPTION', 'time'],
      [t.prune(-1), 'INVALID_OPTION', 'size'],
      [t.prune(1, { reclaim: 2 }), 'INVALID_OPTION', 'reclaim'],
      [t.reset({ only: 'all' }), 'INVALID_OPTION', 'only'],
      [t.transaction(['k'], load), 'INVALID_OPTION', 'transactions'],
      [t.transaction('k', load), 'INVALID_KEY'],
      [t.transaction(keysUpTo(1001), load), 'TOO_LARGE'],
      [t.batch(), 'INVALID_OPTION'],
      [t.warm({ only: 'none' }), 'INVALID_OPTION', 'none'],
      [t.import('text'), 'INVALID_VALUE'],
      [t.import([{ key: 'k', value: 1 }, { key: 'k' }]), 'INVALID_VALUE', 'entry 1'],
      [t.keys({ where: { a: { gt: 1, les: 2 } } }).next(), 'INVALID_OPTION', 'les'],
      [t.keys({ where: load }).next(), 'INVALID_OPTION', 'where'],
    ]
    await Promise.all(refused.map(([call, code, text]) => expect(call).rejects.toThrow(refusal(code, text))))
    expect(() => t.partition(1.5)).toThrow(refusal('INVALID_KEY'))
    expect(() => t.watch(load, { prefx: '' })).toThrow(refusal('INVALID_OPTION', 'prefx'))
    expect(() => t.memoize('name')).toThrow(refusal('INVALID_OPTION'))
    expect(await t.isEmpty()).toBe(true)
  })
}
