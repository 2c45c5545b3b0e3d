import { expect, onTestFinished, test } from 'vitest'
import { DelayingProxy, Network, SECRET, together } from '../src/index.ts'
import { subjects, testCluster, testNetwork } from './support/cluster.ts'
import { keysOf } from './support/entries.ts'

const large = keysOf('large', 4)
const small = keysOf('small', 8)

test('at a round trip of 10 ms, the largest values get through, and small operations pass them', async () => {
  const cluster = testCluster({ node: { timeout: '60s' } })
  const peers = []
  for (const name of 'ab') {
    const [standby, proxy] = await Promise.all([cluster.standby(), DelayingProxy.start(10)])
    onTestFinished(() => proxy.close())
    peers.push(await standby.join(name, peers.slice(0, 1), proxy.targetPort, { advertise: proxy.address }))
  }
  await together(peers)
  const client = (await cluster.standby()).remote
  await client.connect({ seeds: [peers[0].address], timeout: '60s' })
  for (const caller of [peers[0], client]) {
    await caller.writeLarge('t', [], small)
    expect((await caller.writeLarge('t', large, small)).largeEndedFirst).toBe(0)
  }
  expect((await client.readLarge('t', large, small)).largeEndedFirst).toBe(0)
  for (const peer of peers) expect(await subjects(peer, 'warning')).toEqual([])
})

test.runIf(!Network.obstacle())('large values cross on one connection whose buffers are small', async () => {
  const network = testNetwork()
  const cluster = testCluster({ network, node: { timeout: '60s' } })
  const standbys = await Promise.all([cluster.standby(), cluster.standby()])
  for (const { host } of standbys) network.limitBuffers(host, 256 * 1024)
  const a = await standbys[0].join('a', [])
  const client = standbys[1].remote
  await client.connect({ seeds: [a.address], secret: SECRET, timeout: '60s' })
  await client.writeLarge('t', large, [])
  await Promise.all([client.readLarge('t', large, []), client.writeLarge('t', keysOf('more', 3), [])])
})
