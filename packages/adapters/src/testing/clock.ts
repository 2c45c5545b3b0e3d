import { type Cache, CoveyError, type Duration } from '@covey/node'
import { check } from '@covey/node/internal'
import { sandboxes } from '../sandbox-scope.ts'

/** Versions are microseconds on the same clock, and must stay safe integers. */
const MAX_AHEAD_MS = 36_500 * 86_400_000
/** Declared in `member/advance-clock.ts` of the node package. */
const ADVANCE_CLOCK = Symbol.for('covey.advanceClock')

export interface TestClock {
  /** Makes every entry older by that much, at once. Timeouts and intervals stay on real time. */
  advance(duration: Duration): void
}

type Advance = (byMs: number) => void

const aheadMs = new WeakMap<object, number>()

/** The clock of a cache from `createCache` or `memoryStore`, or with no argument, of the running test's sandbox. */
export function testClock<Value>(...given: [] | [cache: Cache<Value>]): TestClock {
  if (given.length === 1) {
    const advance = advanceOf(given[0])
    if (advance) return clockOf(given[0], advance)
    throw check.invalidOption("testClock's argument", 'a cache from createCache or memoryStore', given[0])
  }
  const sandbox = sandboxes.current.getStore()
  if (!sandbox)
    throw new CoveyError('INVALID_OPTION', 'testClock needs a cache, or a test that has a sandbox')
  return clockOf(sandbox, (byMs) => {
    const advances = sandbox.stores.map(advanceOf)
    if (advances.includes(undefined))
      throw new CoveyError('INVALID_OPTION', 'a sandbox function gave a store that has no clock to advance')
    for (const advance of advances) advance?.(byMs)
  })
}

export function clockOf(subject: object, advance: Advance): TestClock {
  return {
    advance(duration) {
      const byMs = check.span(duration, 'duration')
      const totalMs = (aheadMs.get(subject) ?? 0) + byMs
      if (totalMs > MAX_AHEAD_MS) throw check.invalidOption('duration', 'at most 100 years in all', duration)
      advance(byMs)
      aheadMs.set(subject, totalMs)
    },
  }
}

function advanceOf(cache: unknown): Advance | undefined {
  return (cache as { [ADVANCE_CLOCK]?: Advance } | undefined)?.[ADVANCE_CLOCK]?.bind(cache)
}
