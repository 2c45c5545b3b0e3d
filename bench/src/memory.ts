import { together } from '@covey/e2e'
import { type BenchPeer, withCluster } from './cluster.ts'
import { printMethod, printTable, verdict, whole } from './report.ts'
import { IN_FLIGHT, VALUE_BYTES } from './workload.ts'

const WRITES = 2_000_000
const HOT_KEYS = 1_000
const TARGET_MB = 30

export async function memory(): Promise<void> {
  printMethod('Retained memory', [
    'A new cluster of three processes for each load, default table options, `secret` on.',
    `Member a writes ${VALUE_BYTES}-byte text, ${IN_FLIGHT} in flight. All keys are set before the first is deleted.`,
    'heapUsed + external after forced GC, in MB of 1,000,000 bytes: with the table empty, and as soon as the',
    'cluster has settled after the load. Each member then checks what the table holds.',
  ])
  const overwrites = await measure(
    `${whole(WRITES)} overwrites of ${whole(HOT_KEYS)} keys`,
    HOT_KEYS,
    (writer) => writer.overwrite(HOT_KEYS, WRITES),
  )
  const deletes = await measure(`${whole(WRITES)} keys set and deleted`, 0, async (writer) => {
    await writer.overwrite(WRITES, WRITES)
    await writer.remove(WRITES)
  })
  printTable(['load', 'member', 'before', 'after', 'growth', 'target'], [...overwrites, ...deletes])
}

function measure(title: string, keysLeft: number, load: (writer: BenchPeer) => Promise<void>) {
  return withCluster(async (peers) => {
    const verify = (count: number) => Promise.all(peers.map((peer) => peer.verify(count)))
    const retainedMb = async () => {
      await together(peers)
      return Promise.all(peers.map(async (peer) => (await peer.retainedBytes()) / 1e6))
    }
    await verify(0)
    const before = await retainedMb()
    await load(peers[0])
    const after = await retainedMb()
    await verify(keysLeft)

    return peers.map(({ name }, index) => {
      const [from, to] = [before[index] as number, after[index] as number]
      const sizes = [from, to, to - from].map((mb) => `${mb.toFixed(1)} MB`)
      return [index === 0 ? title : '', name, ...sizes, verdict(to - from <= TARGET_MB, `${TARGET_MB} MB`)]
    })
  })
}
