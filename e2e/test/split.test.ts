import { describe, expect, test } from 'vitest'
import { Network, together } from '../src/index.ts'
import { onAll, subjects, testCluster, testNetwork } from './support/cluster.ts'
import { expectEntries, keysOf, pairsOf } from './support/entries.ts'
import { splitWorkload } from './support/split-workload.ts'

const obstacle = Network.obstacle()
if (obstacle) process.stderr.write(`Skipping the tests of splits: ${obstacle}\n`)

/** Splits a cluster into sides of these sizes, changes tables on each, and lets it heal. */
async function splitAndHeal(sizes, heals, winner) {
  const network = testNetwork()
  const peers = await testCluster({ network }).start(sizes.reduce((sum, size) => sum + size))
  // From the end, so that the founder is on the last and smallest side.
  const waiting = peers.toReversed()
  const sides = sizes.map((size) => waiting.splice(0, size))
  const workloads = await onAll(heals, (heal) => splitWorkload(sides, heal))

  network.split(sides)
  await onAll(sides, together)
  await onAll(workloads, (workload) => workload.diverge())
  network.restore()
  await together(peers)

  for (const workload of workloads) await workload.check(winner)
  const after = pairsOf(keysOf('after', 100))
  await sides.at(-1)[0].set(heals[0], after)
  await expectEntries(peers, heals[0], after)

  const outcomes = async (side) =>
    (await onAll(side, (peer) => subjects(peer, 'heal'))).map((all) => [...new Set(all)].join())
  return onAll(sides, outcomes)
}

describe.runIf(!obstacle)('in network namespaces', () => {
  test('a 3|2 split keeps serving and heals, and the larger side wins', async () => {
    expect(await splitAndHeal([3, 2], ['fresh', 'merge'], 0)).toEqual([
      ['kept', 'kept', 'kept'],
      ['fresh', 'fresh'],
    ])
  })

  test('a 1|1 split heals, and both sides break the tie the same way', async () => {
    const outcomes = await splitAndHeal([1, 1], ['fresh', 'merge'])
    expect(outcomes.flat().sort()).toEqual(['fresh', 'kept'])
  })

  test('a three-way split heals', async () => {
    const outcomes = await splitAndHeal([2, 1, 1], ['fresh', 'merge'])
    // Which sides meet first is chance, so a member may both win and lose.
    expect(outcomes.flat()).not.toContain('')
    expect(outcomes.filter((side) => side.join().includes('fresh')).length).toBeGreaterThanOrEqual(2)
  })

  test('with minMembers the small side refuses, and serves again after the heal', async () => {
    const network = testNetwork()
    const [a, b, c] = await testCluster({ network, node: { minMembers: 2 } }).start(3)
    const [kept, replaced] = [keysOf('kept', 100), keysOf('replaced', 100)]
    await a.open('t', { heal: 'merge' })
    await a.set('t', pairsOf([...kept, ...replaced], 'old'))

    network.split([[a], [b, c]])
    await Promise.all([together([a]), together([b, c])])
    await b.set('t', pairsOf(replaced, 'new'))
    const latest = [...pairsOf(kept, 'old'), ...pairsOf(replaced, 'new')]
    await expectEntries([b, c], 't', latest)
    const refusals = await Promise.allSettled([
      a.get('t', replaced),
      a.set('t', pairsOf(kept, 'refused')),
      a.delete('t', kept),
      a.incr('t', ['counter']),
      a.clear('t'),
    ])
    expect(refusals.map(({ reason }) => reason?.code)).toEqual(Array(5).fill('UNAVAILABLE'))
    expect((await a.peek('t', replaced)).filter(Boolean)).toEqual([])

    network.restore()
    await together([a, b, c])
    await expectEntries([a, b, c], 't', [...latest, ['counter', undefined]])
    expect(await subjects(a, 'heal')).toEqual(['merged'])
  })
})
