import { Driver } from '@covey/e2e'
import type { RedisCommands } from './child/redis-client.ts'
import { withCluster } from './cluster.ts'
import { redisVersion, withRedis } from './redis-server.ts'
import { median, printMethod, printTable, whole } from './report.ts'
import { IN_FLIGHT, THROUGHPUT_KEYS, VALUE_BYTES } from './workload.ts'

const RUNS = 5
const RUN_MS = 2_000
const MIXES = { reads: 1, '90% reads': 0.9, writes: 0 }

interface Subject {
  preload(): Promise<void>
  mix(readShare: number, durationMs: number): Promise<number>
}

export async function throughput(): Promise<void> {
  printMethod('Throughput, in operations per second', [
    `Redis ${redisVersion()}: one server on loopback, persistence off, no TLS, through ioredis with default settings.`,
    'Covey: three processes on loopback, the load inside one of them, default table options, `secret` on.',
    'With two copies of each entry, about two reads in three are local, and every write crosses the network.',
    `${whole(THROUGHPUT_KEYS)} uniform keys, ${VALUE_BYTES}-byte text, ${IN_FLIGHT} in flight, every reply checked.`,
    `After a warm-up run the two alternate: median (lowest to highest) of ${RUNS} runs of ${RUN_MS / 1_000} s.`,
  ])
  await withRedis(async (port) => {
    const client = await Driver.spawn<RedisCommands>(new URL('child/redis-client.ts', import.meta.url))
    try {
      await client.remote.connect(port)
      await withCluster(([covey]) => compare(client.remote, covey))
    } finally {
      await client.kill()
    }
  })
}

async function compare(redis: Subject, covey: Subject): Promise<void> {
  await redis.preload()
  await covey.preload()
  const rows: string[][] = []
  for (const [name, readShare] of Object.entries(MIXES)) {
    await redis.mix(readShare, RUN_MS)
    await covey.mix(readShare, RUN_MS)
    const theirs: number[] = []
    const ours: number[] = []
    for (let run = 0; run < RUNS; run++) {
      theirs.push(await redis.mix(readShare, RUN_MS))
      ours.push(await covey.mix(readShare, RUN_MS))
    }
    rows.push([name, spread(theirs), spread(ours), `${(median(ours) / median(theirs)).toFixed(2)}×`])
  }
  printTable(['load', 'Redis', 'Covey', 'Covey / Redis'], rows)
}

function spread(rates: number[]): string {
  return `${whole(median(rates))} (${whole(Math.min(...rates))} to ${whole(Math.max(...rates))})`
}
