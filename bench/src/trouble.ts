import { setTimeout as sleep } from 'node:timers/promises'
import { Cluster, DelayingProxy, Network, SECRET, together } from '@covey/e2e'
import type { MemberCommands } from './child/bench-member.ts'
import { TABLE } from './child/table.ts'
import { type BenchPeer, MEMBER, withCluster } from './cluster.ts'
import { printMethod, printTable, verdict, whole } from './report.ts'
import { keyAt } from './workload.ts'

const ENTRIES = 10_000
const STALL_MS = 1_500
/** The load runs for this long before a fault. */
const LEAD_MS = 500
const ROUND_TRIP_MS = 10
/** Longer than the default of 10 s, which is the target, so that a miss is measured too. */
const PATIENT = { secret: SECRET, timeout: '2m' } as const

/** What one member's or one link's trouble costs the others. */
export async function trouble(): Promise<void> {
  printMethod('Stalls, failed links and large values', [
    `A new cluster of three processes for each row, \`secret\` on. Stalls and failed links: member a reads or writes`,
    `${whole(ENTRIES)} keys in turn, starting one operation each millisecond without waiting for the last.`,
    'Links are cut with nftables, in network namespaces. Large values: every connection passes a proxy that',
    `adds ${ROUND_TRIP_MS} ms to the round trip, and eight small operations start 20 ms after four of 16 MiB.`,
  ])
  const rows = [
    row(`read, while b blocks its loop for ${STALL_MS / 1_000} s`, await stall(), 100),
    row('read, from when b falls silent until it is dropped', await silence(), 100),
  ]
  const obstacle = Network.obstacle()
  if (obstacle) console.log(`  Failed links are skipped: ${obstacle}`)
  else {
    rows.push(row('write, when the link of a and b fails both ways', await failedLink(true), 6_000))
    rows.push(row('write, when it fails one way', await failedLink(false), 6_000))
  }
  rows.push(...(await largeValues()))
  printTable(['operation', 'count', 'over 100 ms', 'slowest', 'target'], rows)
}

function stall(): Promise<number[]> {
  return underLoad('read', 2 * STALL_MS, (_, b) => b.stall(STALL_MS))
}

function silence(): Promise<number[]> {
  return underLoad('read', 7_000, (_, b) => b.process.pause())
}

function failedLink(bothWays: boolean): Promise<number[]> {
  const network = new Network()
  const cut = (a: BenchPeer, b: BenchPeer) =>
    network.cut(
      bothWays
        ? [
            [a, b],
            [b, a],
          ]
        : [[a, b]],
    )
  return underLoad('write', 7_000, cut, network).finally(() => network.destroy())
}

/** Gives the time that each of the first member's operations took. */
function underLoad(
  kind: 'read' | 'write',
  durationMs: number,
  strike: (a: BenchPeer, b: BenchPeer) => unknown,
  network?: Network,
): Promise<number[]> {
  return withCluster(async ([a, b]) => {
    await a.fill(ENTRIES)
    await a.verify(ENTRIES)
    const striking = sleep(LEAD_MS).then(() => strike(a, b))
    const [times] = await Promise.all([a.timeEach(kind, ENTRIES, durationMs), striking])
    return times
  }, network && { network })
}

async function largeValues(): Promise<string[][]> {
  const cluster = new Cluster<MemberCommands>({ ...MEMBER, node: PATIENT })
  const proxies: DelayingProxy[] = []
  try {
    const peers: BenchPeer[] = []
    for (const name of 'abc') {
      const standby = await cluster.standby()
      const proxy = await DelayingProxy.start(ROUND_TRIP_MS)
      proxies.push(proxy)
      peers.push(await standby.join(name, peers.slice(0, 1), proxy.targetPort, { advertise: proxy.address }))
    }
    await together(peers)
    const [a] = peers as [BenchPeer]
    const client = (await cluster.standby()).remote as BenchPeer
    await client.connect({ ...PATIENT, seeds: [a.address] })
    const large = ['w', 'x', 'y', 'z']
    const small = Array.from({ length: 8 }, (_, index) => keyAt(index))
    for (const caller of [a, client]) await caller.writeLarge(TABLE, [], small)
    const runs = {
      'write by a member': await a.writeLarge(TABLE, large, small),
      'write by a client': await client.writeLarge(TABLE, large, small),
      'read by a client': await client.readLarge(TABLE, large, small),
    }
    return Object.entries(runs).flatMap(([title, { largeMs, smallMs }]) => [
      row(`16 MiB ${title}`, largeMs, 10_000),
      row('  small one beside them', smallMs),
    ])
  } finally {
    await cluster.stop()
    for (const proxy of proxies) proxy.close()
  }
}

function row(title: string, timesMs: number[], targetMs?: number): string[] {
  const slowestMs = Math.max(...timesMs)
  const target = targetMs === undefined ? '' : verdict(slowestMs < targetMs, `${whole(targetMs)} ms`)
  const slow = timesMs.filter((ms) => ms > 100).length
  return [title, whole(timesMs.length), whole(slow), `${whole(slowestMs)} ms`, target]
}
