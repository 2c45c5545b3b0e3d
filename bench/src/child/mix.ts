import { check, inFlight, keyAt, THROUGHPUT_KEYS, valueAt } from '../workload.ts'

interface Store {
  get(key: string): Promise<unknown>
  set(key: string, value: string): Promise<unknown>
}

/** Reading the clock for every operation would be a visible share of a local read. */
const OPERATIONS_PER_CLOCK_READ = 256

/** The one load that both Redis and Covey get. `written` is the reply that a write must give. */
export function mixCommands(open: () => Store, written: unknown) {
  let keys: string[] = []
  let values: string[] = []
  return {
    async preload() {
      const store = open()
      keys = Array.from({ length: THROUGHPUT_KEYS }, (_, index) => keyAt(index))
      values = keys.map((_, index) => valueAt(index))
      await inFlight(
        (index) => index < keys.length,
        (index) => store.set(keys[index] as string, values[index] as string),
      )
    },

    /** Gives operations per second. */
    async mix(readShare: number, durationMs: number) {
      const store = open()
      const startMs = performance.now()
      const count = await inFlight(
        (done) => done % OPERATIONS_PER_CLOCK_READ !== 0 || performance.now() - startMs < durationMs,
        async () => {
          const index = Math.floor(Math.random() * keys.length)
          const key = keys[index] as string
          const value = values[index] as string
          if (Math.random() < readShare) check(key, await store.get(key), value)
          else check(key, await store.set(key, value), written)
        },
      )
      return (count * 1_000) / (performance.now() - startMs)
    },
  }
}
