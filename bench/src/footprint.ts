import { together } from '@covey/e2e'
import { withCluster } from './cluster.ts'
import { startRedis } from './redis-server.ts'
import { printMethod, printTable, times, verdict, whole } from './report.ts'
import { inFlight, keyAt, VALUE_BYTES, valueAt } from './workload.ts'

const SIZES = [100_000, 500_000, 1_000_000]
const TARGET = 1.25

export async function footprint(): Promise<void> {
  printMethod('Memory per stored copy', [
    `Keys such as ${keyAt(123_456)} with ${VALUE_BYTES}-byte text. Covey: the growth of heapUsed + external after forced GC, summed over`,
    'three members and divided by the copies that they hold, and the same for resident memory. Redis: the growth of',
    'used_memory, and of used_memory_rss.',
  ])
  const rows: string[][] = []
  for (const size of SIZES) {
    const [ours, theirs] = [await coveyBytes(size), await redisBytes(size)]
    const ratio = ours.used / theirs.used
    const bytes = [ours.used, theirs.used, ours.resident, theirs.resident].map((each) => `${whole(each)} B`)
    const judged = size === SIZES.at(-1) ? verdict(ratio <= TARGET, `at most ${TARGET}×`) : ''
    rows.push([whole(size), ...bytes.slice(0, 2), times(ratio), judged, ...bytes.slice(2)])
  }
  printTable(['entries', 'Covey', 'Redis', 'ratio', 'target', 'Covey resident', 'Redis resident'], rows)
}

interface Growth {
  used: number
  resident: number
}

function coveyBytes(size: number): Promise<Growth> {
  return withCluster(async (peers) => {
    const sum = async (read: (peer: (typeof peers)[0]) => Promise<number>) =>
      (await Promise.all(peers.map(read))).reduce((total, one) => total + one, 0)
    const measure = async () => {
      await together(peers)
      return {
        used: await sum((peer) => peer.retainedBytes()),
        resident: await sum((peer) => peer.residentBytes()),
      }
    }
    await Promise.all(peers.map((peer) => peer.verify(0)))
    const before = await measure()
    await peers[0].fill(size)
    const after = await measure()
    await peers[1].verify(size, 100)
    const copies = await sum((peer) => peer.entriesHeld())
    return {
      used: (after.used - before.used) / copies,
      resident: (after.resident - before.resident) / copies,
    }
  })
}

async function redisBytes(size: number): Promise<Growth> {
  const redis = await startRedis()
  try {
    const before = await redis.info()
    await inFlight(
      (index) => index < size,
      (index) => redis.client.set(keyAt(index), valueAt(index)),
    )
    const after = await redis.info()
    const growth = (field: string) => (Number(after[field]) - Number(before[field])) / size
    return { used: growth('used_memory'), resident: growth('used_memory_rss') }
  } finally {
    redis.stop()
  }
}
