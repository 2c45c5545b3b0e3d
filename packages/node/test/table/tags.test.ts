import { expect, test } from 'vitest'
import { ANY_TAG, TagBudget, TagRecords } from '../../src/data/replicas/tag-records.ts'
import { createCache } from '../../src/index.ts'
import { eventually, keysUpTo, nodesPerTest, pairsOf } from '../support/cluster.ts'

const nodes = nodesPerTest()
const tombstonesOn = async (node) => (await node.call(node.name, 'stats')).tables.t.tombstones

test('2,000 invalidations at once each count their own entry, and leave only those tombstones', async () => {
  const members = await nodes.form('abc')
  const table = members[0].table('t')
  const tags = keysUpTo(2_000)
  await Promise.all(tags.slice(0, 100).map((tag) => table.set(tag, 1, { tags: [tag] })))
  const counts = await Promise.all(tags.map((tag) => table.invalidateTags([tag])))
  expect(counts).toEqual(tags.map((_, at) => (at < 100 ? 1 : 0)))
  const tombstones = await Promise.all(members.map(tombstonesOn))
  expect(tombstones.reduce((sum, count) => sum + count)).toBe(200)
  for (const member of members) expect(await member.table('t').size()).toBe(0)
})

test('an entry that two calls at once name counts for one of them', async () => {
  const [a] = await nodes.form('ab')
  const table = a.table('t')
  await table.setMany(pairsOf(keysUpTo(50)), { tags: ['x', 'y'] })
  const calls = [['none'], ['y'], ['x', 'y'], ['x']]
  expect(await Promise.all(calls.map((tags) => table.invalidateTags(tags)))).toEqual([0, 50, 0, 0])
})

test('an invalidation recalls only the near copies that have its tag', async () => {
  const [a] = await nodes.form('ab')
  const client = await nodes.connect(a)
  const near = client.table('t', { near: { maxEntries: 10 } })
  await near.ready()
  for (const tag of ['red', 'blue']) await a.table('t').set(tag, 1, { tags: [tag] })
  await eventually(async () => {
    await near.getMany(['red', 'blue'])
    const before = [near.peek('red'), near.peek('blue')]
    await a.table('t').invalidateTags(['other'])
    return [...before, near.peek('red'), near.peek('blue')]
  }).toEqual([1, 1, 1, 1])
  await a.table('t').invalidateTags(['red'])
  expect(near.peek('red')).toBeUndefined()
})

test('a tag with many entries is removed over several turns, and no update slips through', async () => {
  const cache = createCache()
  const keys = keysUpTo(20_000)
  await cache.setMany(pairsOf(keys), { tags: ['x'] })
  let turns = 0
  let ended = false
  const removed = cache.invalidateTags(['x']).finally(() => {
    ended = true
  })
  const updates = []
  for (; !ended; turns++) {
    await new Promise(setImmediate)
    updates.push(cache.update(keys[turns], 'new'))
  }
  await Promise.all(updates)
  expect([await removed, await cache.size()]).toEqual([20_000, 0])
  expect(turns).toBeGreaterThan(5)
  await cache.close()
})

test('records that are copied late are still forgotten before newer ones', () => {
  const records = new TagRecords(new TagBudget(10_000))
  records.add('new', { stamp: 1_000, changed: 1_000 })
  for (let stamp = 1; stamp <= 200; stamp++) records.add(`t${stamp}`, { stamp, changed: stamp })
  expect(records.stampOf('new')).toBe(1_000)
  expect(records.floor.stamp).toBeLessThan(200)
})

test('tables share the bound on records, and the one with most forgets its oldest', () => {
  const budget = new TagBudget(100_000)
  const [quiet, busy] = [new TagRecords(budget), new TagRecords(budget)]
  quiet.add('x', { stamp: 1, changed: 1 })
  busy.add(ANY_TAG, { stamp: 1, changed: 1 })
  for (let stamp = 2; stamp <= 10_000; stamp++) busy.add(`t${stamp}`, { stamp, changed: stamp })
  expect(quiet.bytes + busy.bytes).toBeLessThanOrEqual(100_000)
  expect([quiet.stampOf('x'), quiet.floor.stamp, busy.stampOf(ANY_TAG)]).toEqual([1, 0, 1])
  expect(busy.floor.stamp).toBe(10_000 - busy.size)

  busy.release()
  for (let stamp = 2; stamp <= 500; stamp++) quiet.add(`t${stamp}`, { stamp, changed: stamp })
  expect(quiet.size).toBe(500)
})
