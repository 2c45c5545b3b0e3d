import { describe, expect, it } from 'vitest'
import { collect, eventually, keysUpTo, pairsOf } from '../support/cluster.ts'
import { everyKind, everywhere, HOUR_MS, within } from '../support/contract.ts'
import { refusal } from '../support/values.ts'
import { batchesContract } from './contract/batches.ts'
import { codecsContract } from './contract/codecs.ts'
import { loadingContract } from './contract/loading.ts'
import { observersContract } from './contract/observers.ts'
import { slowLoadsContract } from './contract/slow-loads.ts'
import { versionsContract } from './contract/versions.ts'
import { viewsContract } from './contract/views.ts'
import { writesContract } from './contract/writes.ts'

describe.each(everyKind())('%s', (title, open, copiesPerKey) => {
  const keys = keysUpTo(30)

  for (const contract of [writesContract, loadingContract, viewsContract, observersContract]) contract(open)
  for (const contract of [batchesContract, slowLoadsContract, codecsContract]) contract(open)
  // A cache has one handle, and so one version.
  if (title !== 'createCache') versionsContract(open)

  it('answers a miss for a key that was never set', async () => {
    const read = (t) =>
      Promise.all([t.get('k'), t.has('k'), t.peek('k'), t.ttl('k'), t.delete('k'), t.expire('k', '1h')])
    await everywhere(await open(), read, [undefined, false, undefined, undefined, false, false])
  })

  it('shows each set and delete on every member as soon as it resolves', async () => {
    const tables = await open()
    for (const [round, value] of [null, 0, '', false, 'text', { a: 1 }].entries()) {
      await tables[round % tables.length].set('k', value)
      await everywhere(tables, (t) => Promise.all([t.get('k'), t.has('k')]), [value, true])
    }
    for (const table of tables) {
      await tables[0].set('k', 1)
      expect([await table.delete('k'), await table.delete('k')]).toEqual([true, false])
      await everywhere(tables, (t) => t.get('k'), undefined)
    }
  })

  it('peeks only where a copy is', async () => {
    const tables = await open()
    await tables[0].setMany(pairsOf(keys))
    const copies = keys.map((key) => tables.filter((table) => table.peek(key) === key).length)
    expect(new Set(copies)).toEqual(new Set([copiesPerKey]))
  })

  it('takes long lists and any iterable in the Many forms', async () => {
    const tables = await open()
    const many = keysUpTo(2500)
    await tables[0].setMany(new Map(pairsOf(many)))
    expect(await tables.at(-1).getMany(['none', ...many, 'k0'])).toEqual([undefined, ...many, 'k0'])
    expect(await tables.at(-1).deleteMany([...many.slice(1), 'none', 'k1'].values())).toBe(2499)
    await everywhere(tables, (t) => t.getMany(new Set(['k0', 'k1'])), ['k0', undefined])
    await everywhere(tables, (t) => Promise.all([t.getMany([]), t.setMany([]), t.deleteMany([])]), [
      [],
      undefined,
      0,
    ])
  })

  it('lets the last of two pairs for one key win', async () => {
    const tables = await open()
    await tables[0].setMany([...pairsOf(keys, 'first'), ...pairsOf(keys)])
    await everywhere(tables, (t) => t.getMany(keys), keys)
  })

  it('refuses a whole batch for one bad item', async () => {
    const [table] = await open()
    await table.set('kept', 1)
    const good = ['good', 1]
    await expect(table.setMany([good, ['k', undefined]])).rejects.toThrow(refusal('INVALID_VALUE', 'pair 1'))
    await expect(table.setMany([good, [1.5, 1]])).rejects.toThrow(refusal('INVALID_KEY', 'pair 1'))
    await expect(table.setMany([good, 'kv'])).rejects.toThrow(refusal('INVALID_VALUE', 'pair 1'))
    await expect(table.deleteMany(['kept', null])).rejects.toThrow(refusal('INVALID_KEY'))
    await expect(table.getMany('kept')).rejects.toThrow(refusal('INVALID_KEY', 'iterable'))
    expect(await collect(table.keys())).toEqual(['kept'])
  })

  it('counts up and down from any member', async () => {
    const tables = await open()
    const [first, last] = [tables[0], tables.at(-1)]
    const totals = [
      await first.incr('n'),
      await last.incr('n', 5),
      await first.decr('n'),
      await last.decr('n', 7),
    ]
    expect(totals).toEqual([1, 6, 5, -2])
    await everywhere(tables, (t) => t.get('n'), -2)
  })

  it("gives an entry its own lifetime, the table's, or none", async () => {
    const tables = await open({ ttl: '1h' })
    await tables[0].set('table', 1, { ttl: '9h' })
    await tables[0].set('table', 1)
    await tables[0].setMany([['own', 1]], { ttl: '2h' })
    await tables[0].set('none', 1, { ttl: null })
    const read = (t) => Promise.all(['table', 'own', 'none'].map((key) => t.ttl(key)))
    await everywhere(tables, read, [within(HOUR_MS), within(2 * HOUR_MS), null])
  })

  it('changes a lifetime, and deletes at zero or less', async () => {
    const tables = await open()
    await tables[0].setMany(pairsOf(['k', 'zero', 'past']))
    const table = tables.at(-1)
    const found = await Promise.all([
      table.expire('k', '1h'),
      table.expire('zero', 0),
      table.expire('past', -1),
    ])
    expect(found).toEqual([true, true, true])
    await everywhere(tables, (t) => t.ttl('k'), within(HOUR_MS))
    await everywhere(tables, (t) => t.getMany(['k', 'zero', 'past']), ['k', undefined, undefined])
  })

  it('hides an expired entry before it is freed', async () => {
    const tables = await open({ sweepInterval: '1h' })
    // A new table's first sweep may still take the entry. The next is an hour away.
    await eventually(async () => {
      await tables[0].set('k', 1, { ttl: 5 })
      for (const table of tables) await eventually(() => table.get('k')).toBeUndefined()
      return tables[0].size({ expired: true })
    }).toBe(1)
    const read = (t) => Promise.all([t.has('k'), t.peek('k'), t.ttl('k'), t.size(), collect(t.keys())])
    await everywhere(tables, read, [false, undefined, undefined, 0, []])
    expect([await tables[0].expire('k', '1h'), await tables[0].delete('k')]).toEqual([false, false])
  })

  it('frees expired entries', async () => {
    const [table] = await open({ sweepInterval: 10 })
    await table.setMany(pairsOf(keys), { ttl: 10 })
    await table.set('kept', 1)
    await eventually(() => table.size({ expired: true })).toBe(1)
  })

  it('counts each key once, and clears one table on every member', async () => {
    const [tables, [other]] = [await open(), await open()]
    await other.set('k0', 1)
    await tables[0].setMany(pairsOf(keys))
    await tables[0].delete('k1')
    await tables[0].incr('n', 5)
    await everywhere(tables, (t) => t.size(), 30)
    expect(await tables.at(-1).clear()).toBe(30)
    await everywhere(tables, (t) => Promise.all([t.size(), t.get('k0')]), [0, undefined])
    await tables[0].set('k0', 'again')
    expect([await tables.at(-1).get('k0'), await tables[0].incr('n')]).toEqual(['again', 1])
    expect(await other.get('k0')).toBe(1)
  })

  it('iterates over each live entry once, by prefix and up to a limit', async () => {
    const tables = await open()
    await tables[0].setMany(pairsOf([...keys, 'gone']))
    await tables[0].delete('gone')
    await tables[0].incr('n', 2)
    const table = tables.at(-1)
    expect((await collect(table.entries())).sort()).toEqual([...pairsOf(keys), ['n', 2]].sort())
    expect((await collect(table.keys({ prefix: 'k2' }))).sort()).toEqual(['k2', ...keysUpTo(10, 'k2')])
    expect(await collect(table.entries({ prefix: 'k', limit: 7 }))).toHaveLength(7)
    expect(await collect(table.keys({ limit: 0 }))).toEqual([])
  })

  it('allows deleting while iterating', async () => {
    const [table] = await open()
    await table.setMany(pairsOf(keys))
    for await (const key of table.keys()) expect(await table.delete(key)).toBe(true)
    expect(await table.size()).toBe(0)
  })

  it.each(['one', 'none'])('reaches every member with ack %s', async (ack) => {
    const tables = await open({ ack })
    await tables[0].setMany(pairsOf(keys))
    expect(await tables[0].getMany(keys)).toEqual(keys)
    for (const table of tables) await eventually(() => table.getMany(keys)).toEqual(keys)
    await tables[0].setMany(pairsOf(keys, 'waited'), { ack: 'all' })
    await everywhere(tables, async (t) => new Set(await t.getMany(keys)), new Set(['waited']))
  })

  it.each(['one', 'none'])('says what a delete found with ack %s', async (ack) => {
    const [table] = await open({ ack })
    await table.setMany(pairsOf(keys), { ack: 'all' })
    expect(await table.deleteMany([...keys, 'none'])).toBe(keys.length)
  })

  it('keeps the order of unawaited sets and deletes, and of reads behind them', async () => {
    const tables = await open()
    for (const t of tables) {
      await t.set('k', 0)
      const calls = [t.set('k', 1), t.set('k', 2), t.delete('k'), t.delete('k'), t.set('k', 3), t.get('k')]
      expect((await Promise.all(calls)).slice(2)).toEqual([true, false, undefined, 3])
      await everywhere(tables, (other) => other.get('k'), 3)
    }
  })

  it('keeps the order of unawaited increments, expiries and writes', async () => {
    const tables = await open()
    for (const t of tables) {
      await t.set('n', 0)
      const calls = [
        t.set('n', 10),
        t.incr('n'),
        t.incr('n'),
        t.set('n', 20),
        t.incr('n'),
        t.expire('n', '1h'),
      ]
      calls.push(t.set('n', 30), t.incr('n'), t.get('n'))
      expect((await Promise.all(calls)).filter(Boolean)).toEqual([11, 12, 21, true, 31, 31])
      await everywhere(tables, (other) => Promise.all([other.get('n'), other.ttl('n')]), [31, null])
      expect(await Promise.all([t.incr('n'), t.get('n')])).toEqual([32, 32])
      expect(await Promise.all([t.incr('n'), t.delete('n'), t.has('n')])).toEqual([33, true, false])
    }
  })
})
