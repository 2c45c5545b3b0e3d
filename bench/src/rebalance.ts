import { nowMs, together } from '@covey/e2e'
import { type BenchPeer, withCluster } from './cluster.ts'
import { printMethod, printTable, seconds, verdict, whole } from './report.ts'
import { VALUE_BYTES } from './workload.ts'

/** With two copies a fourth member takes about half, give or take the ring's unevenness. */
const ENTRIES = 2_300_000
const MIN_MOVED = 1_000_000
const CHECK_EVERY = 100
const TARGET_P99_MS = 20

type Watched = Pick<BenchPeer, 'name' | 'watchDelay' | 'delay'>

export async function rebalance(): Promise<void> {
  printMethod('Rebalancing', [
    `Three idle processes hold ${whole(ENTRIES)} entries of ${VALUE_BYTES}-byte text, two copies of each, \`secret\` on.`,
    'Member d joins, then leaves. One run each, from createNode() or close() until the cluster has settled.',
    `"Moved" is the number of entries that d holds. The size and one value in ${CHECK_EVERY} are checked after each.`,
    'Delay is from monitorEventLoopDelay at 1 ms resolution, and includes that 1 ms and waiting for a core.',
  ])
  await withCluster(async (peers, cluster) => {
    const standby = await cluster.standby()
    await peers[0].fill(ENTRIES)
    await together(peers)
    const { watchDelay, delay } = standby.remote
    const watched = [...peers, { name: 'd', watchDelay, delay }]

    const join = await watch(watched, async () => {
      const joiner = await standby.join('d', peers.slice(0, 1))
      await together([...peers, joiner])
      return joiner
    })
    const joiner = join.result
    const moved = await joiner.entriesHeld()
    if (moved < MIN_MOVED) throw new Error(`only ${whole(moved)} entries moved`)
    await joiner.verify(ENTRIES, CHECK_EVERY)

    const leave = await watch(watched, async () => {
      await joiner.close()
      await together(peers)
    })
    await peers[0].verify(ENTRIES, CHECK_EVERY)

    const rows = Object.entries({ join, leave }).flatMap(([change, { tookMs, delays }]) =>
      delays.map((cells, index) => [
        ...(index === 0 ? [change, whole(moved), seconds(tookMs)] : ['', '', '']),
        ...cells,
      ]),
    )
    printTable(['change', 'moved', 'time', 'member', 'p99 delay', 'max delay', 'target for p99'], rows)
  })
}

async function watch<Result>(peers: Watched[], change: () => Promise<Result>) {
  await Promise.all(peers.map((peer) => peer.watchDelay()))
  const startMs = nowMs()
  const result = await change()
  const tookMs = nowMs() - startMs
  const delays = await Promise.all(
    peers.map(async (peer) => {
      const { p99Ms, maxMs } = await peer.delay()
      const target = verdict(p99Ms < TARGET_P99_MS, `${TARGET_P99_MS} ms`)
      return [peer.name, `${p99Ms.toFixed(1)} ms`, `${maxMs.toFixed(1)} ms`, target]
    }),
  )
  return { result, tookMs, delays }
}
