import { setTimeout as sleep } from 'node:timers/promises'
import { Cluster, nowMs, type Peer, SECRET, together, until } from '@covey/e2e'
import type { BacklogCommands } from './child/backlog-member.ts'
import { printMethod, printTable, seconds, whole } from './report.ts'

const BAG_VALUES = 3_000
const ADDS = 2_000
const PARTITION_KEYS = 300_000
/** The monitor of delays records a stall only between two of its own samples. */
const SAMPLE_MS = 20

type Member = Peer<BacklogCommands>
type Trio = [Member, Member, Member]
type Row = [work: string, time: string, stall: string]

export async function backlogs(): Promise<void> {
  printMethod('Backlogs', [
    'Three processes, `secret` on, and a new cluster for each kind of work. One run each, whose result is checked.',
    'The stall is the longest delay of the event loop at any live member, and includes waiting for a core.',
  ])
  const rows: Row[] = []
  for (const work of [hotBag, fullQueue, largePartition]) {
    const cluster = new Cluster<BacklogCommands>({
      entry: new URL('child/backlog-member.ts', import.meta.url),
      node: { secret: SECRET },
    })
    try {
      rows.push(...(await work((await cluster.start(3)) as Trio)))
    } finally {
      await cluster.stop()
    }
  }
  printTable(['work', 'time', 'longest stall'], rows)
}

async function hotBag(members: Trio): Promise<Row[]> {
  const [caller] = members
  await caller.fillBag(BAG_VALUES)
  await caller.incrementAtOnce(ADDS)
  const title = `${whole(ADDS)} adds at once, to a bag key of ${whole(BAG_VALUES)} values`
  const rows = [
    await measure(title, members, () => caller.addAtOnce(BAG_VALUES, ADDS)),
    await measure('as many increments of one key, to compare', members, () => caller.incrementAtOnce(ADDS)),
  ]
  for (const member of members) await member.checkBag(BAG_VALUES + ADDS)
  return rows
}

async function fullQueue([writer, other, victim]: Trio): Promise<Row[]> {
  await writer.openQueued()
  await together([writer, other, victim])
  victim.process.pause()
  const queued = await writer.fillQueue()
  const row = await measure(
    `a member dies with ${whole(queued)} writes queued`,
    [writer, other],
    async () => {
      await victim.process.kill()
      await until('the queue is empty', async () => (await writer.queue()).unanswered === 0)
    },
  )
  const { failed } = await writer.queue()
  if (failed > 0) throw new Error(`${whole(failed)} queued writes failed`)
  return [row]
}

async function largePartition(members: Trio): Promise<Row[]> {
  await members[0].fillPartition(PARTITION_KEYS)
  const holds = await Promise.all(members.map((member) => member.holdsPartition()))
  const holder = members[holds.indexOf(true)] as Member
  const rest = members.filter((member) => member !== holder)
  const keys = `${whole(PARTITION_KEYS)} keys in one partition(id)`
  const rows = [
    await measure(`a walk of ${keys}, with no match`, members, () => holder.walkInVain()),
    await measure('close() of their only holder', members, () => holder.close()),
  ]
  await together(rest)
  await rest[0]?.checkPartition(PARTITION_KEYS)
  return rows
}

async function measure(
  title: string,
  members: readonly Member[],
  work: () => Promise<unknown>,
): Promise<Row> {
  await Promise.all(members.map((member) => member.watchDelay()))
  await sleep(SAMPLE_MS)
  const startMs = nowMs()
  await work()
  const tookMs = nowMs() - startMs
  await sleep(SAMPLE_MS)
  const delays = await Promise.all(members.map((member) => member.delay()))
  return [title, seconds(tookMs), `${whole(Math.max(...delays.map(({ maxMs }) => maxMs)))} ms`]
}
