import { setImmediate as nextTurn } from 'node:timers/promises'
import { compileGlob, keyToBytes } from '@covey/node/internal'
import { MAX_PATTERN_BYTES } from '../limits.ts'
import { Refusal } from '../reply.ts'

/** How many comparisons of bytes, at worst, one turn of the event loop may make. */
const MAX_STEPS_PER_TURN = 4_000_000
export const EVERY_NAME = Buffer.from('*')

type Filter = (keys: readonly string[]) => Promise<(string | Buffer)[]>

/** For keys and channels. It also leaves out the library's keys that no bytes stand for. */
export function filterOf(pattern: Buffer): Filter {
  if (pattern.length > MAX_PATTERN_BYTES)
    throw new Refusal(`a pattern may have at most ${MAX_PATTERN_BYTES} bytes`)
  const matches = compileGlob(pattern)
  return async (keys) => {
    const found: (string | Buffer)[] = []
    let steps = 0
    for (const key of keys) {
      const bytes = keyToBytes(key)
      if (bytes && matches(bytes)) found.push(key.isWellFormed() ? key : bytes)
      steps += key.length * pattern.length
      if (steps < MAX_STEPS_PER_TURN) continue
      steps = 0
      await nextTurn()
    }
    return found
  }
}
