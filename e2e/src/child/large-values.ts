import { setTimeout as sleep } from 'node:timers/promises'
import { table } from './node.ts'

const LARGE_BYTES = 16 * 1024 * 1024 - 64
/** Lets the large operations get under way first. */
const HEAD_START_MS = 20

/** When operations ended, in milliseconds from their start. */
export interface Overtaking {
  largeMs: number[]
  smallMs: number[]
  /** How many large operations had ended when the last small one did. */
  largeEndedFirst: number
}

const largeValueOf = (key: string) => Buffer.alloc(LARGE_BYTES, key)

async function race(
  large: (() => Promise<unknown>)[],
  small: (() => Promise<unknown>)[],
): Promise<Overtaking> {
  const outcome: Overtaking = { largeMs: [], smallMs: [], largeEndedFirst: 0 }
  const timed = (times: number[]) => async (operation: () => Promise<unknown>) => {
    const startMs = performance.now()
    await operation()
    times.push(performance.now() - startMs)
  }
  const passing = async () => {
    await sleep(HEAD_START_MS)
    await Promise.all(small.map(timed(outcome.smallMs)))
    outcome.largeEndedFirst = outcome.largeMs.length
  }
  await Promise.all([...large.map(timed(outcome.largeMs)), passing()])
  return outcome
}

/** Operations on the largest values that there can be, with small ones beside them. */
export const largeValueCommands = {
  writeLarge(name: string, largeKeys: string[], smallKeys: string[]) {
    const values = largeKeys.map(largeValueOf)
    return race(
      largeKeys.map((key, index) => () => table(name).set(key, values[index])),
      smallKeys.map((key) => () => table(name).set(key, 1)),
    )
  },
  /** Checks what `writeLarge` wrote. */
  async readLarge(name: string, largeKeys: string[], smallKeys: string[]) {
    const found = new Map<string, unknown>()
    const read = (key: string) => async () => found.set(key, await table(name).get(key))
    const outcome = await race(largeKeys.map(read), smallKeys.map(read))
    const wrong = [
      ...largeKeys.filter((key) => !largeValueOf(key).equals((found.get(key) ?? Buffer.of()) as Buffer)),
      ...smallKeys.filter((key) => found.get(key) !== 1),
    ]
    if (wrong.length > 0) throw new Error(`wrong values for ${wrong}`)
    return outcome
  },
}
