// The program of each Covey process in the benchmarks.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import { largeValueCommands, node, nodeCommands, serve, table, workloadCommands } from '@covey/e2e/child'
import { check, inFlight, keyAt, valueAt } from '../workload.ts'
import { delayCommands } from './delay.ts'
import { mixCommands } from './mix.ts'
import { storeOf, TABLE } from './table.ts'

const FILL_BATCH = 100

const bench = () => table(TABLE)
const below = (count: number) => (index: number) => index < count

const commands = {
  ...delayCommands,
  ...mixCommands(() => storeOf(bench())),
  ...largeValueCommands,
  stall: workloadCommands.stall,

  /** Makes `writes` writes, going round `keys` keys. */
  async overwrite(keys: number, writes: number) {
    await inFlight(below(writes), (index) => bench().set(keyAt(index % keys), valueAt(index % keys)))
  },
  /** Batched, for when only the result matters. `count` is a multiple of the batch. */
  async fill(count: number) {
    await inFlight(below(count / FILL_BATCH), (batch) => {
      const indexes = Array.from({ length: FILL_BATCH }, (_, offset) => batch * FILL_BATCH + offset)
      return bench().setMany(indexes.map((index) => [keyAt(index), valueAt(index)]))
    })
  },
  async fillTagged(count: number) {
    await inFlight(below(count), (index) =>
      bench().set(keyAt(index), valueAt(index), { tags: [keyAt(index)] }),
    )
  },
  /** Microseconds for each call. The writes go to keys of their own, and no entry has the tags. */
  async timeCalls(method: 'set' | 'invalidateTags', count: number, atOnce: number) {
    const table = bench()
    const startMs = performance.now()
    let next = 0
    const call = (index: number) =>
      method === 'set'
        ? table.set(`plain:${index}`, valueAt(index))
        : table.invalidateTags([`${startMs}:${index}`])
    const lane = async () => {
      while (next < count) await call(next++)
    }
    await Promise.all(Array.from({ length: atOnce }, lane))
    return ((performance.now() - startMs) * 1_000) / count
  },
  async remove(count: number) {
    await inFlight(below(count), async (index) => check('a delete', await bench().delete(keyAt(index)), true))
  },
  /** Checks the table's size, and the value of every `stride`th key. */
  async verify(count: number, stride = 1) {
    check('the size', await bench().size(), count)
    await inFlight(below(count / stride), async (index) => {
      const key = keyAt(index * stride)
      check(key, await bench().get(key), valueAt(index * stride))
    })
  },
  /** Writes new keys from number `first` on, and gives the number after the last. */
  async churn(first: number, durationMs: number) {
    const endMs = performance.now() + durationMs
    const step = async (turn: number) => {
      const index = first + turn
      await bench().set(keyAt(index), valueAt(index), index % 2 === 0 ? { ttl: 1_000 } : undefined)
      const recent = Math.max(0, index - Math.floor(Math.random() * 50_000))
      const value = await bench().get(keyAt(recent))
      if (value !== undefined) check(keyAt(recent), value, valueAt(recent))
      if (index % 10 === 1) await bench().delete(keyAt(recent))
    }
    return first + (await inFlight(() => performance.now() < endMs, step))
  },
  async openTables(count: number) {
    await Promise.all(Array.from({ length: count }, (_, index) => table(`empty:${index}`).ready()))
  },
  async coreShare(durationMs: number) {
    const before = process.cpuUsage()
    await sleep(durationMs)
    const { user, system } = process.cpuUsage(before)
    return (user + system) / 1_000 / durationMs
  },
  /** Starts an operation each millisecond, going round `keys` keys, and gives the time that each took. */
  async timeEach(kind: 'read' | 'write', keys: number, durationMs: number) {
    const time = async (index: number) => {
      const startMs = performance.now()
      if (kind === 'write') await bench().set(keyAt(index), valueAt(index))
      else check(keyAt(index), await bench().get(keyAt(index)), valueAt(index))
      return performance.now() - startMs
    }
    const times: Promise<number>[] = []
    for (const endMs = performance.now() + durationMs; performance.now() < endMs; await sleep(1)) {
      const timing = time(times.length % keys)
      // A failure is thrown below, and must not count as unhandled until then.
      timing.catch(() => {})
      times.push(timing)
    }
    return Promise.all(times)
  },
  evictions: async () => (await bench().stats()).evictions,
  residentBytes: () => process.memoryUsage.rss(),
  async entriesHeld() {
    const stats = await node().call<{ tables: Record<string, { entries: number }> }>(node().name, 'stats')
    return stats.tables[TABLE]?.entries ?? 0
  },

  async retainedBytes() {
    if (!gc) throw new Error('measuring memory needs --expose-gc')
    // Buffers are freed after the collection that finds them unreachable.
    for (let round = 0; round < 3; round++) {
      gc()
      await nextTurn()
    }
    const { heapUsed, external } = process.memoryUsage()
    return heapUsed + external
  },
}

export type MemberCommands = typeof commands

serve({ ...nodeCommands, ...commands })
