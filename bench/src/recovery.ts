import { setTimeout as sleep } from 'node:timers/promises'
import { Network, nowMs, together, until } from '@covey/e2e'
import { type BenchPeer, withCluster } from './cluster.ts'
import { median, printMethod, printTable, seconds, verdict, whole } from './report.ts'

const ENTRIES = 10_000
/** Each member is the victim once, since the founder's loss is handled differently from the others'. */
const VICTIMS = [0, 1, 2]
/** Long enough for retries of a lost member to have backed off fully, and out of step with them. */
const APART_MS = [5_000, 5_700, 6_400]

export async function recovery(): Promise<void> {
  printMethod('Detection and healing', [
    `A new, idle cluster of three processes for each run, ${whole(ENTRIES)} entries, \`secret\` on. Three runs, with`,
    'each member as the victim once. Detection: from the signal until the last survivor emits member:leave.',
    'Healing: in network namespaces, nftables cuts the victim off until 5 to 6.4 s after both sides have',
    'settled apart. Timed from the first step of removing the rules. The entries are checked after every run.',
  ])
  const killed: number[] = []
  const silent: number[] = []
  for (const victim of VICTIMS) {
    killed.push(await detect(victim, (peer) => peer.process.kill()))
    silent.push(await detect(victim, (peer) => peer.process.pause()))
  }
  const rows = [row('SIGKILL to dropped', killed, 2_000), row('SIGSTOP to dropped', silent, 6_000)]

  const obstacle = Network.obstacle()
  if (obstacle) console.log(`  Healing is skipped: ${obstacle}`)
  else {
    const began: number[] = []
    const settled: number[] = []
    for (const victim of VICTIMS) {
      const { beganMs, settledMs } = await heal(victim)
      began.push(beganMs)
      settled.push(settledMs)
    }
    rows.push(row('link back to first member:join', began, 5_000), row('link back to settled', settled))
  }
  printTable(['time from', 'median', 'worst', 'target for the worst'], rows)
}

function detect(index: number, strike: (victim: BenchPeer) => unknown): Promise<number> {
  return withCluster(async (peers) => {
    const victim = peers[index] as BenchPeer
    const survivors = peers.toSpliced(index, 1)
    await victim.fill(ENTRIES)

    const startMs = nowMs()
    await strike(victim)
    const dropped = (peer: BenchPeer) =>
      until(`${peer.name} drops ${victim.name}`, async () => {
        const events = await peer.events('member:leave', startMs)
        return events.find(({ subject }) => subject === victim.name)?.atMs
      })
    const lastMs = Math.max(...(await Promise.all(survivors.map(dropped))))

    await together(survivors)
    await Promise.all(survivors.map((peer) => peer.verify(ENTRIES)))
    return lastMs - startMs
  })
}

async function heal(index: number): Promise<{ beganMs: number; settledMs: number }> {
  const network = new Network()
  const run = async (peers: BenchPeer[]) => {
    const sides = [peers.slice(index, index + 1), peers.toSpliced(index, 1)]
    await peers[index]?.fill(ENTRIES)
    network.split(sides)
    await Promise.all(sides.map(together))
    await sleep(APART_MS[index])

    const startMs = nowMs()
    network.restore()
    await together(peers)
    const settledMs = nowMs() - startMs

    const joins = await Promise.all(peers.map((peer) => peer.events('member:join', startMs)))
    await Promise.all(peers.map((peer) => peer.verify(ENTRIES)))
    return { beganMs: Math.min(...joins.flat().map(({ atMs }) => atMs)) - startMs, settledMs }
  }
  return withCluster(run, { network }).finally(() => network.destroy())
}

function row(title: string, samplesMs: number[], targetMs?: number): string[] {
  const worstMs = Math.max(...samplesMs)
  const target = targetMs === undefined ? '' : verdict(worstMs <= targetMs, `${targetMs / 1_000} s`)
  return [title, seconds(median(samplesMs)), seconds(worstMs), target]
}
