import { TABLE } from './child/table.ts'
import { withCluster } from './cluster.ts'
import { printMethod, printTable, whole } from './report.ts'

const MINUTES = 10
const MAX_ENTRIES = 100_000

export async function churn(): Promise<void> {
  printMethod('Churn', [
    `Three members, each limited to ${whole(MAX_ENTRIES)} entries. For ${MINUTES} minutes one of them writes new keys as fast as it can,`,
    'half with a lifetime of one second and half with none, reads recent ones, and deletes one in ten.',
    'After each minute: heapUsed + external after forced GC, and resident memory, on the fullest member.',
  ])
  const rows: string[][] = []
  await withCluster(async (peers) => {
    for (const peer of peers) await peer.open(TABLE, { maxEntries: MAX_ENTRIES })
    let written = 0
    for (let minute = 1; minute <= MINUTES; minute++) {
      written = await peers[0].churn(written, 60_000)
      const retained = await Promise.all(peers.map((peer) => peer.retainedBytes()))
      const resident = await Promise.all(peers.map((peer) => peer.residentBytes()))
      const sizes = [retained, resident].map((bytes) => `${(Math.max(...bytes) / 1e6).toFixed(1)} MB`)
      rows.push([String(minute), whole(written), whole(await peers[0].evictions()), ...sizes])
    }
  })
  printTable(['minute', 'keys written', 'evictions', 'retained', 'resident'], rows)
}
