import { monitorEventLoopDelay } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { builtCovey } from './built.ts'
import { printMethod, printTable, seconds, Unavailable, whole } from './report.ts'

const ENTRIES = 1_000_000
const BATCH = 1_000
const FILL_MS = 30_000
const POLL_MS = 10

export async function expiry(): Promise<void> {
  printMethod('Mass expiry', [
    `${whole(ENTRIES)} numbers in one \`createCache()\`, all set to expire ${seconds(FILL_MS)} after the first is written.`,
    'The time runs from then until none is left, and includes the wait for the next sweep, up to a second.',
    'Event-loop delay is sampled every millisecond over that time.',
  ])
  const { createCache } = await builtCovey()
  const cache = createCache()
  try {
    const dueMs = performance.now() + FILL_MS
    for (let first = 0; first < ENTRIES; first += BATCH) {
      const ttl = Math.ceil(dueMs - performance.now())
      if (ttl <= 0) throw new Unavailable(`this machine needs over ${seconds(FILL_MS)} to write the entries`)
      const pairs = Array.from({ length: BATCH }, (_, n): [string, number] => [`key:${first + n}`, n])
      await cache.setMany(pairs, { ttl })
    }
    const { bytes, evictions } = await cache.stats()
    if (evictions > 0) throw new Unavailable('the entries do not fit: raise --max-old-space-size to 1024')
    await sleep(dueMs - performance.now())

    const delays = monitorEventLoopDelay({ resolution: 1 })
    const cpuBefore = process.cpuUsage()
    delays.enable()
    while ((await cache.stats()).bytes > 0) await sleep(POLL_MS)
    delays.disable()
    const { user, system } = process.cpuUsage(cpuBefore)
    const delaysMs = [delays.percentile(50), delays.percentile(99), delays.max].map(
      (ns) => `${(ns / 1e6).toFixed(1)} ms`,
    )
    printTable(
      ['freed', 'time', 'CPU time', 'median delay', 'p99 delay', 'longest delay'],
      [
        [
          `${whole(bytes / 1e6)} MB`,
          seconds(performance.now() - dueMs),
          seconds((user + system) / 1e3),
          ...delaysMs,
        ],
      ],
    )
  } finally {
    await cache.close()
  }
}
