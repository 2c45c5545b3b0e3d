import { nowMs, together } from '@covey/e2e'
import { type BenchPeer, MEMBER, withCluster } from './cluster.ts'
import { printMethod, printTable, seconds, whole } from './report.ts'

const COUNTS = [1, 200, 2_000]
const IDLE_MS = 3_000

export async function tables(): Promise<void> {
  printMethod('Empty tables', [
    'Three members open the tables all at once, and a fourth joins. Memory is the growth of heapUsed + external after',
    `forced GC, for each table on one member. Idle is that member's share of a core over ${seconds(IDLE_MS)}.`,
    'The join lasts from createNode() until the cluster has settled.',
  ])
  const rows: string[][] = []
  for (const count of COUNTS) rows.push(await measure(count))
  printTable(['tables', 'opening', 'memory for each', 'idle', 'join'], rows)
}

function measure(count: number): Promise<string[]> {
  return withCluster(
    async (peers, cluster) => {
      const standby = await cluster.standby()
      const before = await peers[1].retainedBytes()
      const openingMs = await timed(() => Promise.all(peers.map((peer) => peer.openTables(count))))
      const bytes = ((await peers[1].retainedBytes()) - before) / count
      const idle = await peers[1].coreShare(IDLE_MS)
      const joinMs = await timed(async () => {
        const joiner: BenchPeer = await standby.join('d', peers.slice(0, 1))
        await together([...peers, joiner])
      })
      const memory = count === 1 ? '' : `${whole(bytes)} B`
      return [whole(count), seconds(openingMs), memory, `${(idle * 100).toFixed(1)}%`, seconds(joinMs)]
    },
    { node: { ...MEMBER.node, timeout: '2m' } },
  )
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const startMs = nowMs()
  await work()
  return nowMs() - startMs
}
