import { check, type DataSet, drawKeys, type Item, inFlight, itemAt, keyAt, type Load } from '../workload.ts'

export interface Store {
  get(key: string): Promise<unknown>
  set(key: string, value: unknown): Promise<unknown>
  /** The reply that a write must give. */
  readonly written: unknown
}

export interface Run {
  readonly operations: number
  readonly seconds: number
  readonly p50Ms: number
  readonly p99Ms: number
}

/** Reading the clock for every operation would be a visible share of a local read. Prime, to favour no lane. */
const SAMPLE_EVERY = 61

/** The one load that both Redis and Covey get. */
export function mixCommands(open: (data: DataSet) => Store) {
  let data: DataSet
  let keys: string[] = []
  let values: (string | Item)[] = []
  const drawn = new Map<number | undefined, Int32Array>()
  return {
    /** Writes the keys, without keeping them. */
    async preload(set: DataSet) {
      const store = open(set)
      await inFlight(
        (index) => index < set.keys,
        (index) => store.set(keyAt(index), itemAt(set, index)),
      )
    },

    /** Keys and values are made anew, so that no comparison is won by finding the very same string. */
    prepare(set: DataSet) {
      data = set
      keys = Array.from({ length: set.keys }, (_, index) => Buffer.from(keyAt(index)).toString('latin1'))
      values = keys.map((_, index) => itemAt(set, index))
      drawn.clear()
    },

    /** Fills a client's cache. A Zipf load would take minutes to reach the rare keys. */
    async readAll() {
      const store = open(data)
      await inFlight(
        (index) => index < keys.length,
        (index) => store.get(keys[index] as string),
      )
    },

    async mix({ readShare, inFlight: lanes, zipf }: Load, durationMs: number): Promise<Run> {
      const store = open(data)
      if (!drawn.has(zipf)) drawn.set(zipf, drawKeys(data.keys, zipf))
      const order = drawn.get(zipf) as Int32Array
      const offset = Math.floor(Math.random() * order.length)
      const samples: number[] = []
      const startMs = performance.now()
      let operations = 0
      let running = true
      const lane = async () => {
        while (running) {
          const turn = operations++
          const index = order[(offset + turn) & (order.length - 1)] as number
          const key = keys[index] as string
          const value = values[index]
          const beganMs = turn % SAMPLE_EVERY === 0 ? performance.now() : 0
          if (readShare < 1 && Math.random() >= readShare)
            check(key, await store.set(key, value), store.written)
          else if (typeof value === 'string') check(key, await store.get(key), value)
          else check(key, ((await store.get(key)) as Item).id, index)
          if (beganMs === 0) continue
          const nowMs = performance.now()
          samples.push(nowMs - beganMs)
          running = nowMs - startMs < durationMs
        }
      }
      await Promise.all(Array.from({ length: lanes }, lane))
      const seconds = (performance.now() - startMs) / 1_000
      const sorted = Float64Array.from(samples).sort()
      const percentile = (share: number) => sorted[Math.floor(sorted.length * share)] as number
      return { operations, seconds, p50Ms: percentile(0.5), p99Ms: percentile(0.99) }
    },

    cpuSeconds() {
      const { user, system } = process.cpuUsage()
      return (user + system) / 1e6
    },
  }
}

export type MixCommands = ReturnType<typeof mixCommands>
