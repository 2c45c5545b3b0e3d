import { expect, test } from 'vitest'
import { together } from '../src/index.ts'
import { loadAdvances, onAll, subjects, testCluster } from './support/cluster.ts'
import { copyCounts, expectEntries, keysOf, pairsOf } from './support/entries.ts'

test('10,000 keys survive a kill, and a second one once copies are restored', async () => {
  const [a, b, c] = await testCluster().start(3)
  const keys = keysOf('key', 10_000)
  await a.set('t', pairsOf(keys))
  expect(await copyCounts([a, b, c], 't', keys)).toEqual([2])

  await a.process.kill()
  await onAll([b, c], (peer) => expectEntries([peer], 't', pairsOf(keys)))
  await together([b, c])
  expect(await copyCounts([b, c], 't', keys)).toEqual([2])

  await b.process.kill()
  await expectEntries([c], 't', pairsOf(keys))
  await together([c])
  expect(await c.size('t')).toBe(10_000)
  expect(await subjects(c, 'member:leave')).toEqual(['a', 'b'])
})

test('operations in flight at a kill finish', async () => {
  const [a, b, c] = await testCluster().start(3)
  const [read, deleted, written] = ['read', 'deleted', 'written'].map((prefix) => keysOf(prefix, 300))
  await a.set('t', pairsOf([...read, ...deleted]))

  // Pausing it first makes sure that they are still in flight when it dies.
  c.process.pause()
  const inFlight = Promise.all([
    expectEntries([a], 't', pairsOf(read)),
    a.set('t', pairsOf(written)),
    b.delete('t', deleted),
  ])
  await onAll([a, b], (peer) => peer.members())
  await c.process.kill()
  await inFlight

  await expectEntries([a, b], 't', [...pairsOf(written), ...deleted.map((key) => [key, undefined])])
})

test("a dead member lands in multicall's failures", async () => {
  const [a, , c] = await testCluster().start(3)
  await c.process.kill()

  // Named, so that it is asked even if it has been dropped already.
  expect(await a.multicall('ping', [], { members: ['a', 'b', 'c'] })).toEqual({
    results: { a: 'pong', b: 'pong' },
    failures: { c: expect.stringMatching(/^(UNAVAILABLE|OUTCOME_UNKNOWN|UNKNOWN_MEMBER)$/) },
  })
})

test('a member that dies during a multicall lands in its failures', async () => {
  const [a, , c] = await testCluster().start(3)
  c.process.pause()
  const outcome = a.multicall('ping')
  await a.members()
  await c.process.kill()

  expect(await outcome).toEqual({
    results: { a: 'pong', b: 'pong' },
    failures: { c: expect.stringMatching(/^(UNAVAILABLE|OUTCOME_UNKNOWN)$/) },
  })
})

test('incr across a kill of the owner is never applied twice', async () => {
  const [a, b, c] = await testCluster().start(3)
  // Enough counters that every member owns some.
  const keys = keysOf('counter', 60)
  await onAll([b, c], (peer) => peer.startLoad('incr', 't', keys))
  await loadAdvances([b, c])
  await a.process.kill()
  await together([b, c])
  await loadAdvances([b, c])

  const tallies = (await onAll([b, c], (peer) => peer.stopLoad())).flat()
  const totals = await b.get('t', keys)
  expect(await c.get('t', keys)).toEqual(totals)
  for (const [index, key] of keys.entries()) {
    const own = tallies.filter((tally) => tally.key === key)
    const acknowledged = own.reduce((sum, tally) => sum + tally.acknowledged, 0)
    const failures = own.flatMap((tally) => tally.failures)
    expect(failures.filter((code) => code !== 'OUTCOME_UNKNOWN')).toEqual([])
    expect(totals[index], key).toBeGreaterThanOrEqual(acknowledged)
    expect(totals[index], key).toBeLessThanOrEqual(acknowledged + failures.length)
  }
})
