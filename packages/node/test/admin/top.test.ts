import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { openAdmin } from '../../src/admin/commands/client.ts'
import { HotKeys, MAX_TRACKED_KEYS } from '../../src/admin/commands/hot-keys.ts'
import { MAX_SAMPLES } from '../../src/admin/commands/key-sampler.ts'
import { Facade } from '../../src/table/handles/facade.ts'
import { eventually, keysUpTo, nodesPerTest, pairsOf } from '../support/cluster.ts'

const nodes = nodesPerTest()
const isSampling = (node) => Facade.tablesOf(node).named('t').context.observeKey !== undefined

async function topOf(node, query) {
  const admin = await openAdmin({ address: node.address, timeoutMs: 60_000 })
  onTestFinished(() => admin.close())
  return admin.run('top', [query])
}

test('each operation of a member or a client counts once, and each entry is weighed once', {
  timeout: 60_000,
}, async () => {
  const members = await nodes.form('abc')
  const callers = [...members, await nodes.connect(members[0])]
  const [table, local] = [members[0].table('t'), members[1].table('own', { replicas: 'local' })]
  await table.setMany(pairsOf(keysUpTo(200)))
  await table.partition('p').set('large', 'x'.repeat(50_000))
  await local.set('medium', new Uint8Array(20_000))
  await table.set('gone', 'x'.repeat(90_000))
  await table.delete('gone')
  for (const caller of callers) await caller.table('t').get('k1')
  await members[0].settled()

  const sampling = topOf(members[2], { durationMs: 3_000, count: 2 })
  await eventually(() => members.every(isSampling)).toBe(true)
  await Promise.all(
    callers.flatMap((caller) => {
      const one = caller.table('t')
      return [
        one.get('k1'),
        one.has('k1'),
        one.set('k1', 'v'),
        one.fetch('k2', () => 0),
        one.get('k2'),
        one.get('k3'),
      ]
    }),
  )
  expect(await sampling).toEqual({
    durationMs: 3_000,
    operations: 24,
    hot: [
      { table: 't', key: 'k1', reads: 8, writes: 4 },
      { table: 't', key: 'k2', reads: 8, writes: 0 },
    ],
    entries: 202,
    complete: true,
    large: [
      { table: 't', key: 'large', partition: 'p', bytes: expect.closeTo(50_000, -2) },
      { table: 'own', key: 'medium', bytes: expect.closeTo(20_000, -2) },
    ],
    failures: {},
  })
  expect(members.some(isSampling)).toBe(false)
  expect(await topOf(members[0], { durationMs: 1, table: 'own' })).toMatchObject({
    entries: 1,
    large: [{ key: 'medium' }],
  })
})

test('a short sample of many entries says that it saw only some', { timeout: 60_000 }, async () => {
  const node = await nodes.start('a')
  await node
    .table('t')
    .partition('one')
    .setMany(pairsOf(keysUpTo(30_000)))
  const { entries, complete } = await topOf(node, { durationMs: 1 })
  expect(complete).toBe(false)
  expect(entries).toBeLessThan(30_000)
})

test('a member that closes or is busy is named, and waits for no sample', async () => {
  const [a, b] = await nodes.form('ab')
  const long = Array.from({ length: MAX_SAMPLES }, () => a.top({ durationMs: 60_000 }))
  await eventually(() => isSampling(b)).toBe(true)
  const busy = expect.stringContaining('samples are running already')
  expect(await a.top({ durationMs: 1 })).toMatchObject({ complete: false, failures: { a: busy, b: busy } })
  await Promise.all([a.close(), b.close()])
  expect((await long[0]).failures).toEqual({ a: 'the node is closed', b: 'the node is closed' })
})

test('a query is checked at the node', async () => {
  const node = await nodes.start('a')
  await expect(topOf(node, { durationMs: 1e9 })).rejects.toThrow(
    'durationMs must be a whole number from 1 to',
  )
  expect(isSampling(node)).toBe(false)
})

test('counts stay within their stated error, in bounded memory', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 500 }), fc.nat(9_000), (every, from) => {
      const hot = new HotKeys()
      let truth = 0
      for (let step = 0; step < 12_000; step++) {
        const isHot = step >= from && step % every === 0
        truth += Number(isHot)
        hot.note('t', isHot ? 'hot' : `cold ${step}`, true)
      }
      const tracked = hot.hottest(Number.POSITIVE_INFINITY)
      const reads = tracked.find(({ key }) => key === 'hot')?.reads ?? 0
      expect(tracked.length).toBeLessThanOrEqual(MAX_TRACKED_KEYS)
      expect(reads).toBeLessThanOrEqual(truth)
      expect(reads).toBeGreaterThanOrEqual(truth - hot.operations / MAX_TRACKED_KEYS)
    }),
    { numRuns: 10 },
  )
})
