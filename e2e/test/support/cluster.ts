import { onTestFinished } from 'vitest'
import type { TestCommands } from '../../src/child/member.ts'
import { Cluster, Network, until } from '../../src/index.ts'

const entry = new URL('../../src/child/member.ts', import.meta.url)

/** A cluster whose processes end with the test. */
export function testCluster(options = {}) {
  const cluster = new Cluster<TestCommands>({ entry, ...options })
  onTestFinished(() => cluster.stop())
  return cluster
}

/** A network whose namespaces are deleted with the test. */
export function testNetwork() {
  const network = new Network()
  onTestFinished(() => network.destroy())
  return network
}

export const onAll = (peers, action) => Promise.all(peers.map(action))

export const subjects = async (peer, type, sinceMs = 0) =>
  (await peer.events(type, sinceMs)).map(({ subject }) => subject)

/** Waits until the load on each peer has got further on every one of its keys. */
export function loadAdvances(peers, steps = 10) {
  return onAll(peers, async (peer) => {
    const wanted = (await peer.progress()) + steps
    await until(`the load on ${peer.name} advances`, async () => (await peer.progress()) >= wanted)
  })
}
