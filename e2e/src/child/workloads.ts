import { setImmediate as nextTurn } from 'node:timers/promises'
import { codeOf } from '../protocol.ts'
import { table } from './node.ts'

export interface Tally {
  key: string
  acknowledged: number
  /** The error code of each step that failed. */
  failures: string[]
}

const STEPS = {
  /** Each key has one writer, so a read must give what that writer last wrote. */
  async write(name: string, { key, acknowledged }: Tally) {
    await table(name).set(key, acknowledged + 1)
    const found = await table(name).get(key)
    if (found !== acknowledged + 1) throw new Error(`${key}: wrote ${acknowledged + 1}, read ${found}`)
  },
  incr: (name: string, { key }: Tally) => table(name).incr(key),
}

const tallies: Tally[] = []
const loops: Promise<void>[] = []
let running = true
let flooded: Promise<string>[] = []

async function loop(step: keyof typeof STEPS, name: string, tally: Tally): Promise<void> {
  while (running) {
    try {
      await STEPS[step](name, tally)
      tally.acknowledged++
    } catch (error) {
      tally.failures.push(codeOf(error))
    }
    // A step that needs no peer would otherwise never let I/O in.
    await nextTurn()
  }
}

/** Work that goes on inside a member while the test does something to the cluster. */
export const workloadCommands = {
  /** Repeats the step on each key, one at a time per key, until `stopLoad`. */
  startLoad(step: keyof typeof STEPS, name: string, keys: string[]) {
    for (const key of keys) {
      const tally = { key, acknowledged: 0, failures: [] }
      tallies.push(tally)
      loops.push(loop(step, name, tally))
    }
  },
  /** Steps acknowledged on the key that has had the fewest. */
  progress: () => Math.min(...tallies.map(({ acknowledged }) => acknowledged)),
  async stopLoad() {
    running = false
    await Promise.all(loops)
    return tallies
  },
  /** Writes without awaiting until a write fails, and gives its code, or nothing after `maxWrites`. */
  async flood(name: string, valueBytes: number, maxWrites: number) {
    const value = 'x'.repeat(valueBytes)
    let refusal: string | undefined
    const refused = (error: unknown) => {
      refusal ??= codeOf(error)
      return codeOf(error)
    }
    flooded = []
    while (!refusal && flooded.length < maxWrites) {
      const write = table(name).set(`flood:${flooded.length}`, value)
      flooded.push(write.then(() => 'done', refused))
      if (flooded.length % 100 === 0) await nextTurn()
    }
    return refusal
  },
  /** Waits for the flood's writes, and gives each way in which one ended. */
  floodOutcomes: async () => [...new Set(await Promise.all(flooded))].sort(),
  stall(durationMs: number) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, durationMs)
  },
  wallClock: () => Date.now(),
}
