import { merge } from '@covey/crdt'
import { describe, expect, it } from 'vitest'
import { fromStored } from '../../src/base/codec/value.ts'
import { BAG_ADD, BAG_REMOVE } from '../../src/data/operations/bag.ts'
import { contentOf } from '../../src/data/values/visible.ts'
import { collect, eventually, namesOf, nodesPerSuite, record } from '../support/cluster.ts'
import { everywhere, HOUR_MS, within } from '../support/contract.ts'
import { refusal } from '../support/values.ts'

const members = await nodesPerSuite().form('abc')
let serial = 0

async function openBag(options) {
  const name = `b${serial++}`
  const bags = members.slice(0, options.replicas === 'local' ? 1 : 3).map((node) => node.bag(name, options))
  await Promise.all(bags.map((bag) => bag.ready()))
  return bags
}

describe.each(['local', 2, 'all'])('a bag with replicas %s', (replicas) => {
  const open = (options = {}) => openBag({ replicas, ...options })

  it('keeps different values in order, and is gone with its last', async () => {
    const bags = await open()
    const [first, last] = [bags[0], bags.at(-1)]
    const values = [1, '1', null, { a: 1, b: [2] }]
    for (const value of values) expect(await first.add('k', value)).toBe(true)
    expect([await last.add('k', { b: [2], a: 1 }), await last.remove('k', 2)]).toEqual([false, false])
    await everywhere(bags, (bag) => bag.get('k'), values)
    for (const value of values) expect(await last.remove('k', value)).toBe(true)
    const read = (bag) => Promise.all([bag.get('k'), bag.has('k'), bag.ttl('k'), bag.delete('k')])
    await everywhere(bags, read, [[], false, undefined, false])
    expect([await first.size(), await collect(first.keys())]).toEqual([0, []])
  })

  it('finds equal values among many, whatever the order of their parts', async () => {
    const [bag] = await open()
    await Promise.all(Array.from({ length: 50 }, (_, n) => bag.add('k', { n: n + 1 })))
    const forms = (order) => [
      order([0, -0])[0],
      Object.fromEntries(
        order([
          ['a', [1n, null]],
          ['b', new Date(5)],
        ]),
      ),
      new Set(order([{ x: 1 }, 'y'])),
      new Map(
        order([
          [{ x: 1 }, 1],
          ['y', Buffer.from('z')],
        ]),
      ),
    ]
    const [values, equals] = [forms((parts) => parts), forms((parts) => parts.toReversed())]
    for (const value of values) expect(await bag.add('k', value)).toBe(true)
    for (const value of equals)
      expect([await bag.add('k', value), await bag.remove('k', value)]).toEqual([false, true])
    expect(await bag.get('k')).toHaveLength(50)
  })

  it('with duplicates loses no concurrent add, and removes all equal values', async () => {
    const bags = await open({ duplicates: true })
    await Promise.all(Array.from({ length: 30 }, (_, n) => bags[n % bags.length].add('k', n % 2)))
    await everywhere(bags, async (bag) => (await bag.get('k')).length, 30)
    await bags[0].remove('k', 0)
    await everywhere(bags, (bag) => bag.get('k'), Array(15).fill(1))
    expect([await bags[0].delete('k'), await bags[0].add('k', 2), await bags.at(-1).get('k')]).toEqual([
      true,
      true,
      [2],
    ])
  })

  it('gives a key one lifetime', async () => {
    const bags = await open({ ttl: '1h' })
    const [bag] = bags
    const steps = [
      [() => bag.add('k', 1), within(HOUR_MS)],
      [() => bag.add('k', 1, { ttl: '2h' }), within(2 * HOUR_MS)],
      [() => bag.add('k', 2), within(2 * HOUR_MS)],
      [() => bag.persist('k'), null],
      [() => bag.expire('k', '3h'), within(3 * HOUR_MS)],
      [() => bag.expireAt('k', 0), undefined],
      [() => bag.add('k', 3), within(HOUR_MS)],
    ]
    for (const [change, ttl] of steps) {
      await change()
      await everywhere(bags, (one) => one.ttl('k'), ttl)
    }
    await bag.expire('k', 1)
    for (const one of bags) await eventually(() => one.get('k')).toEqual([])
    await bag.add('k', 4)
    await everywhere(bags, (one) => one.get('k'), [4])
  })

  it('iterates, filters its values, and has views', async () => {
    const bags = await open({ ordered: true })
    const [bag, view] = [bags[0], bags.at(-1).partition('p')]
    for (const [key, n] of [
      ['b', 1],
      ['b', 2],
      ['a', 3],
      ['c', 0],
    ])
      await view.add(key, { n })
    await bag.add('b', 'root')
    expect(await collect(view.entries({ where: { n: { gt: 1 } } }))).toEqual([
      ['a', [{ n: 3 }]],
      ['b', [{ n: 2 }]],
    ])
    expect(await bag.readonly().partition('p').get('b')).toEqual([{ n: 1 }, { n: 2 }])
    expect(['add', 'remove', 'delete'].filter((name) => name in bag.readonly())).toEqual([])
    expect([await view.clear(), await view.add('b', 1), await view.get('b')]).toEqual([3, true, [1]])
    expect([await bag.get('b'), await bag.clear(), await bag.add('b', 1)]).toEqual([['root'], 2, true])
    await everywhere(bags, (one) => one.get('b'), [1])
  })

  it('refuses what it cannot hold', async () => {
    const [bag] = await open()
    await bag.add('k', 1)
    await expect(bag.add('k', 'x'.repeat(5 * 2 ** 20))).rejects.toThrow(refusal('TOO_LARGE'))
    await expect(bag.remove('k')).rejects.toThrow(refusal('INVALID_VALUE'))
    await expect(bag.add('k', 2, { tags: [] })).rejects.toThrow(refusal('INVALID_OPTION', 'tags'))
    expect(await bag.get('k')).toEqual([1])
  })
})

describe('a key of a bag', () => {
  /** Runs each operation at a new owner. */
  function owners() {
    let [entry, stamp] = [undefined, 0]
    const run = (operation, args) => {
      const scope = {
        replica: { get: () => entry, floorOf: () => 0 },
        nowMs: 0,
        writer: ++stamp,
        era: 0,
        stamp: () => ++stamp,
        write: (_key, change) => {
          entry = entry ? merge(entry, change) : change
        },
      }
      return operation.run(scope, 'k', args)
    }
    return {
      add: (value) => run(BAG_ADD, { value, duplicates: false, ttlMs: 500, renews: false }),
      remove: (value) => run(BAG_REMOVE, value),
      entry: () => entry,
    }
  }

  it('keeps its values in order, its expiry and few shares through many owners', () => {
    const { add, remove, entry } = owners()
    const model = new Set()
    for (let n = 0; n < 100; n++) {
      expect(add(n)).toBe(true)
      model.add(n)
      if (n % 3 === 0) expect(remove(n >> 1)).toBe(model.delete(n >> 1))
      expect(fromStored(contentOf(entry()))).toEqual([...model])
      expect(entry().shares.length).toBeLessThanOrEqual(17)
    }
    expect(entry().expiresAt).toBe(500)
  })

  it('tells apart values that two sides of a split added in the same microsecond', () => {
    const runAt = (writer, before, operation, args) => {
      let after: unknown
      const replica = { get: () => before, floorOf: () => 0 }
      const write = (_key, change) => {
        after = change
      }
      operation.run({ replica, nowMs: 0, writer, era: 0, stamp: () => 7, write }, 'k', args)
      return after
    }
    const [left, right] = ['left', 'right'].map((value, writer) =>
      runAt(writer, undefined, BAG_ADD, { value, duplicates: false, ttlMs: 500, renews: false }),
    )
    expect(fromStored(contentOf(merge(left, right)))).toEqual(['left', 'right'])
    expect(fromStored(contentOf(runAt(2, merge(left, right), BAG_REMOVE, 'left')))).toEqual(['right'])
  })
})

it("a split with heal 'merge' ends with each side's adds, less what a remove saw", async () => {
  const [a, , c] = members
  const bags = await openBag({ replicas: 'all', heal: 'merge' })
  const [large, , small] = bags
  const keys = ['k0', 'k1', 'k2', 'k3', 'k4', 'k5']
  const each = (change) => Promise.all(keys.map(change))
  for (const value of ['kept', 'removed', 'renewed']) await each((key) => large.add(key, value))
  await large.add('deleted', 'seen')
  const heals = record(c, 'heal')
  await a.disconnect('c')
  await eventually(() => members.map(namesOf)).toEqual([['a', 'b'], ['a', 'b'], ['c']])

  await each((key) => Promise.all([small.remove(key, 'removed'), small.remove(key, 'renewed')]))
  await each((key) => large.remove(key, 'renewed').then(() => large.add(key, 'renewed')))
  await each((key) => Promise.all([large.add(key, 'both'), small.add(key, 'both'), small.add(key, 'small')]))
  await large.add('deleted', 'unseen')
  await small.delete('deleted')
  await c.connect(a.address)
  await eventually(() => heals).toHaveLength(1)

  const read = (bag) => each(async (key) => (await bag.get(key)).sort())
  await everywhere(
    bags,
    read,
    keys.map(() => ['both', 'kept', 'renewed', 'small']),
  )
  await everywhere(bags, (bag) => bag.get('deleted'), ['unseen'])
  await each((key) => small.remove(key, 'both'))
  await everywhere(
    bags,
    read,
    keys.map(() => ['kept', 'renewed', 'small']),
  )
})
