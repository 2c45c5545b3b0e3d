import { expect, test } from 'vitest'
import { together } from '../src/index.ts'
import { loadAdvances, onAll, testCluster } from './support/cluster.ts'
import { copyCounts, expectEntries, keysOf, pairsOf } from './support/entries.ts'

test('a zone with the coordinator and most members is killed under load, and nothing is lost', async () => {
  const cluster = testCluster()
  const zones = ['east', 'east', 'west', 'east', 'west']
  const peers = []
  for (const [index, standby] of (await onAll(zones, () => cluster.standby())).entries())
    peers.push(await standby.join(`m${index}`, peers.slice(0, 1), 0, { zone: zones[index] }))
  await together(peers)
  const [east, west] = ['east', 'west'].map((zone) => peers.filter((_, index) => zones[index] === zone))
  expect((await peers[0].members()).map(({ zone }) => zone)).toEqual(zones)

  const keys = keysOf('key', 5_000)
  await east[0].set('t', pairsOf(keys))
  for (const zone of [east, west]) await expect.poll(() => copyCounts(zone, 't', keys)).toEqual([1])
  await onAll(west, (peer) => peer.startLoad('write', 't', keysOf(peer.name, 8)))
  await loadAdvances(west)

  await onAll(east, (peer) => peer.process.kill())
  await expectEntries(west, 't', pairsOf(keys))
  await together(west)
  await loadAdvances(west)
  const tallies = (await onAll(west, (peer) => peer.stopLoad())).flat()
  expect(tallies.flatMap(({ failures }) => failures)).toEqual([])
  await expect.poll(() => copyCounts(west, 't', keys)).toEqual([2])
})
