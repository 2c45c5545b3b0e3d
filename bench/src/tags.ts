import { TABLE } from './child/table.ts'
import { withCluster } from './cluster.ts'
import { median, printMethod, printTable, times, verdict, whole } from './report.ts'

const ENTRIES = 20_000
const ROUNDS = 5
const MAX_WRITES_WORTH = 10
const LOADS = [
  { title: 'one at a time', count: 1_000, atOnce: 1 },
  { title: '64 in flight', count: 20_000, atOnce: 64 },
  { title: '2,000 at once', count: 2_000, atOnce: 2_000 },
]

export async function tags(): Promise<void> {
  printMethod('Tag invalidation', [
    `Three members hold ${whole(ENTRIES)} entries, each with a tag of its own. One member calls \`set\`, and then`,
    `\`invalidateTags\` as often, with a new tag each time. Times are per call, and the median of ${ROUNDS} rounds.`,
  ])
  const rows: string[][] = []
  await withCluster(async (peers) => {
    const [caller] = peers
    for (const peer of peers) await peer.open(TABLE, {})
    await caller.fillTagged(ENTRIES)
    for (const { title, count, atOnce } of LOADS) {
      const setsUs: number[] = []
      const invalidationsUs: number[] = []
      for (let round = 0; round < ROUNDS; round++) {
        setsUs.push(await caller.timeCalls('set', count, atOnce))
        invalidationsUs.push(await caller.timeCalls('invalidateTags', count, atOnce))
      }
      const [setUs, invalidationUs] = [median(setsUs), median(invalidationsUs)]
      const ratio = invalidationUs / setUs
      const target = verdict(ratio <= MAX_WRITES_WORTH, `at most ${MAX_WRITES_WORTH}×`)
      rows.push([title, `${setUs.toFixed(1)} µs`, `${invalidationUs.toFixed(1)} µs`, times(ratio), target])
    }
  })
  printTable(['calls', 'set', 'invalidateTags', 'ratio', 'target'], rows)
}
