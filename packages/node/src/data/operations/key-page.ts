import { partitionOf } from '@covey/ring'
import type { KeyOrder } from '@covey/storage'
import { isReserved } from '../../base/codec/spaces.ts'
import { Code } from './codes.ts'
import { generic, isPresent, type Operation } from './operation.ts'

/** A key's position in its partition is its hash, which is below this. */
export const POSITIONS = 2 ** 32

/** A page ends after this many tombstones and expired entries, even if it has no key yet. */
const MAX_SKIPPED = 10_000

const BY_POSITION: KeyOrder<number> = { omits: isReserved, rank: (key) => partitionOf(key, POSITIONS) }

export interface KeyPage {
  readonly keys: string[]
  /** The position to go on from, or `POSITIONS` at the end. */
  readonly next: number
}

/**
 * About `count` live keys of the partition, outside any `partition(id)`, from a position on. A position is a
 * number that means the same at every holder whatever else is written, so it can be a Redis cursor.
 */
export const KEY_PAGE: Operation<{ from: number; count: number }, KeyPage> = {
  code: Code.keyPage,
  wholePartition: true,
  mode: 'read',
  args: generic(),
  result: generic(),
  run(scope, _key, { from, count }) {
    const { replica, pageBytes } = scope
    const keys: string[] = []
    let [bytes, skipped, last] = [0, 0, -1]
    for (const [key, entry] of replica.walk(BY_POSITION, from)) {
      const position = BY_POSITION.rank(key)
      const full = keys.length >= count || bytes >= pageBytes || skipped >= MAX_SKIPPED
      // Keys with one hash stay in one page.
      if (full && position > last) return { keys, next: position }
      last = position
      if (!isPresent(scope, entry)) {
        skipped++
        continue
      }
      keys.push(key)
      bytes += key.length
    }
    return { keys, next: POSITIONS }
  },
}
