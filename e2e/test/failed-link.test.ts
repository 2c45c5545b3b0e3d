import { describe, expect, test } from 'vitest'
import { Network, together, until } from '../src/index.ts'
import { loadAdvances, onAll, subjects, testCluster, testNetwork } from './support/cluster.ts'
import { expectEntries, keysOf, pairsOf } from './support/entries.ts'

const obstacle = Network.obstacle()
if (obstacle) process.stderr.write(`Skipping the tests of failed links: ${obstacle}\n`)

const bothWays = (one, other) => [
  [one, other],
  [other, one],
]

async function startLoad(peers) {
  await onAll(peers, async (peer) => {
    await peer.startLoad('write', 't', keysOf(`write-${peer.name}`, 12))
    await peer.startLoad('incr', 't', keysOf(`count-${peer.name}`, 12))
  })
  await loadAdvances(peers)
}

async function expectNoFailure(peers) {
  const tallies = (await onAll(peers, (peer) => peer.stopLoad())).flat()
  expect(tallies.flatMap(({ failures }) => failures)).toEqual([])
}

describe.runIf(!obstacle)('in network namespaces', () => {
  test.each([
    ['both ways', bothWays],
    ['one way', (one, other) => [[one, other]]],
  ])('a link that fails %s costs no operation, is named, and is used again', async (_, linksOf) => {
    const network = testNetwork()
    const peers = await testCluster({ network, node: { httpPort: 0, httpHost: '127.0.0.1' } }).start(3)
    const [a, b] = peers
    const failedLinks = () => onAll(peers, (peer) => peer.failedLinks())
    await startLoad(peers)

    network.cut(linksOf(a, b))
    await loadAdvances(peers)
    expect(await failedLinks()).toEqual([['b'], ['a'], []])
    expect(await onAll(peers, (peer) => subjects(peer, 'warning'))).toEqual([
      ['LINK_FAILED'],
      ['LINK_FAILED'],
      [],
    ])

    network.restore()
    await until('no member takes a detour', async () => (await failedLinks()).flat().length === 0)
    await loadAdvances(peers)
    await expectNoFailure(peers)
    expect((await onAll(peers, (peer) => subjects(peer, 'member:leave'))).flat()).toEqual([])
  })

  test.each(['there', 'back'])(
    'a link that loses only large packets on the way %s is bypassed',
    async (way) => {
      const network = testNetwork()
      const [a, b] = await testCluster({ network }).start(3)
      const pairs = keysOf('page', 40).map((key) => [key, key.repeat(2_000)])
      await a.open('t', { replicas: 1 })
      await a.set('t', pairs)

      network.cut([way === 'there' ? [a, b] : [b, a]], 1_400)
      await a.set('t', pairs)
      await expectEntries([a], 't', pairs)
      expect(await subjects(a, 'warning')).toEqual(['LINK_FAILED'])
      expect(await subjects(a, 'member:leave')).toEqual([])
    },
  )

  test('a node that cannot reach the coordinator joins, takes large values, and leaves', async () => {
    const network = testNetwork()
    const cluster = testCluster({ network })
    const [a, b] = await cluster.start(2)
    const standby = await cluster.standby()
    const pairs = [
      ...pairsOf(keysOf('small', 2_000)),
      ...keysOf('large', 12).map((key) => [key, key.repeat(200_000)]),
    ]
    await a.open('t', { replicas: 2 })
    await a.set('t', pairs)
    await startLoad([a, b])

    network.cut(bothWays(a, { address: standby.host.ip }))
    const c = await standby.join('c', [b])
    await together([a, b, c])
    await expectEntries([c], 't', pairs)
    await c.close()
    await together([a, b])

    await expectNoFailure([a, b])
    await expectEntries([a], 't', pairs)
    expect(await subjects(a, 'member:leave')).toEqual(['c'])
    expect(await subjects(a, 'warning')).toEqual(['LINK_FAILED'])
  })
})
