import { expect, test } from 'vitest'
import { together } from '../src/index.ts'
import { loadAdvances, onAll, testCluster } from './support/cluster.ts'
import { copyCounts, expectEntries, expectExpiry, keysOf, pairsOf, setExpiring } from './support/entries.ts'

test('a rolling restart under load fails no operation, loses no entry and changes no expiry', async () => {
  const cluster = testCluster()
  const peers = await cluster.start(3)
  const standbys = await onAll(peers, () => cluster.standby())
  const [lasting, expiring] = [keysOf('lasting', 5_000), keysOf('expiring', 500)]
  await peers[0].set('t', pairsOf(lasting))
  const expiry = await setExpiring(peers[0], 't', pairsOf(expiring), 600_000)

  let generation = 0
  const startLoad = async (peer) => {
    generation++
    await Promise.all([
      peer.startLoad('write', 'load', keysOf(`write-${generation}`, 16)),
      peer.startLoad('incr', 'load', keysOf(`incr-${generation}`, 16)),
    ])
  }
  await onAll(peers, startLoad)
  await loadAdvances(peers)

  const tallies = []
  for (const [index, standby] of standbys.entries()) {
    const old = peers[index]
    tallies.push(...(await old.stopLoad()))
    await old.close()
    await old.process.kill()
    peers[index] = await standby.join(old.name, peers.toSpliced(index, 1))
    await startLoad(peers[index])
  }
  await loadAdvances(peers)
  tallies.push(...(await onAll(peers, (peer) => peer.stopLoad())).flat())

  expect(tallies.flatMap(({ failures }) => failures)).toEqual([])
  await expectEntries(
    peers,
    'load',
    tallies
      .filter(({ acknowledged }) => acknowledged > 0)
      .map(({ key, acknowledged }) => [key, acknowledged]),
  )
  await expectEntries(peers, 't', pairsOf([...lasting, ...expiring]))
  await expectExpiry(peers, 't', expiring, expiry)
  expect(new Set(await peers[0].ttl('t', lasting))).toEqual(new Set([null]))
})

test.each(['the same port', 'a new port'])(
  'a node killed and restarted empty at once on %s answers with no misses',
  async (where) => {
    const cluster = testCluster()
    const [peers, ...standbys] = await Promise.all([cluster.start(3), cluster.standby(), cluster.standby()])
    const keys = keysOf('key', 3_000)
    await peers[0].set('t', pairsOf(keys))

    // The newest member, then the founder, whose loss the others handle differently.
    for (const index of [2, 0]) {
      const victim = peers[index]
      const others = peers.toSpliced(index, 1)
      const port = where === 'the same port' ? Number(victim.address.split(':')[1]) : 0
      await victim.process.kill()
      const restart = async () => {
        peers[index] = await standbys.pop().join(victim.name, others.slice(0, 1), port)
        await expectEntries([peers[index]], 't', pairsOf(keys))
      }
      await Promise.all([restart(), expectEntries(others, 't', pairsOf(keys))])

      await together(peers)
      expect(await copyCounts(peers, 't', keys)).toEqual([2])
    }
  },
)
