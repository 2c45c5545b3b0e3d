import { expect, test } from 'vitest'
import { onAll, testCluster } from './support/cluster.ts'
import { expectEntries, expectExpiry, keysOf, pairsOf, setExpiring } from './support/entries.ts'

const MINUTE_MS = 60_000

test('3 nodes × 1,000 concurrent incr give 3,000, and each count once', async () => {
  const peers = await testCluster().start(3)
  const counts = await onAll(peers, (peer) => peer.incr('t', Array(1_000).fill('hits')))

  expect(counts.flat().sort((x, y) => x - y)).toEqual(Array.from({ length: 3_000 }, (_, index) => index + 1))
  await expectEntries(peers, 't', [['hits', 3_000]])
})

async function writesAreSeenAtOnce(peers) {
  const keys = keysOf('key', 30)
  const misses = keys.map((key) => [key, undefined])
  // Four steps a round among three writers: each one overwrites and deletes the others' values.
  for (let step = 0; step < 60; step++) {
    const writer = peers[step % 3]
    const pairs = step % 4 === 3 ? misses : pairsOf(keys, `step ${step}`)
    await (pairs === misses ? writer.delete('t', keys) : writer.set('t', pairs))
    await onAll(peers, (peer) => expectEntries([peer], 't', pairs))
  }
}

async function ttlsLastAsLong(peers) {
  for (const writer of peers) {
    const keys = keysOf(writer.name, 30)
    const expiry = await setExpiring(writer, 't', pairsOf(keys), 30_000)
    await expectEntries(peers, 't', pairsOf(keys))
    await expectExpiry(peers, 't', keys, expiry)

    await writer.set('t', pairsOf(keys), { ttl: 50 })
    const left = async () => (await onAll(peers, (peer) => peer.get('t', keys))).flat().filter(Boolean)
    await expect.poll(left).toEqual([])
  }
}

test.each([
  ['clocks agree', [0, 0, 0]],
  ["a joiner's clock is a minute behind", [0, 0, -MINUTE_MS]],
  ["the founder's clock is a minute behind", [-MINUTE_MS, 0, 0]],
])(
  'when %s, a resolved write is seen at once on every node, and a ttl lasts as long',
  async (_, shiftsMs) => {
    const peers = await testCluster().start(3, shiftsMs)
    for (const [index, peer] of peers.entries()) {
      expect(((await peer.wallClock()) - Date.now()) / MINUTE_MS).toBeCloseTo(shiftsMs[index] / MINUTE_MS, 0)
    }

    await writesAreSeenAtOnce(peers)
    await ttlsLastAsLong(peers)
  },
)
