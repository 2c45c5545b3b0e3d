import { constants, setPriority } from 'node:os'
import { expect, test } from 'vitest'
import { PLANTED_BUGS, simulate, simulateScale } from './bundled.ts'

// Other packages' tests run beside these, and in real time.
setPriority(constants.priority.PRIORITY_BELOW_NORMAL)

const MINUTES = { timeout: 1_800_000 }

/** A run never leaves the microtask queue, and the test runner needs to be heard now and then. */
async function run(seed, trace) {
  await new Promise(setImmediate)
  return simulate(seed, trace)
}

test.for([1, 51])('50 seeds from %i keep the promises', MINUTES, async (from) => {
  for (let seed = from; seed < from + 50; seed++) {
    expect((await run(seed)).violations, `replay with: npm run sim -- --seed ${seed}`).toEqual([])
  }
})

test('a seed replays exactly, and another seed differs', MINUTES, async () => {
  const traceOf = async (seed) => {
    const lines = []
    await run(seed, (line) => lines.push(line))
    return lines.join('\n')
  }
  const first = await traceOf(7)
  expect(await traceOf(8)).not.toBe(first)
  expect(await traceOf(7)).toBe(first)
})

test.for([
  ['no-tombstones', /promise|disagree/],
  ['no-floor', /promise 3/],
  ['no-forgotten-keys', /promise 3/],
  ['no-hand-over', /promise 3/],
  ['no-transfer', /promise 2|disagree/],
  ['no-write-recovery', /disagree/],
  ['no-stall-guard', /promise 1/],
  // A read falls between a write's reply and its recall in few runs, so this search starts near one.
  ['no-wait-for-recalls', /promise 1/, 301],
  ['no-detours', /promise 4/],
  ['unordered-writes', /no order explains/],
  ['no-receipts', /no order explains/],
  ['no-tag-fences', /no order explains/],
  ['no-tag-spreading', /promise 3|disagree/],
  ['blind-retries', /ran twice/],
])('the checker catches the planted bug %s', MINUTES, async ([bug, symptom, from = 1]) => {
  const restore = PLANTED_BUGS[bug]()
  let caught = false
  try {
    for (let seed = from; seed < from + 200 && !caught; seed++) {
      caught = (await run(seed)).violations.some((violation) => symptom.test(violation))
    }
  } finally {
    restore()
  }
  expect(caught).toBe(true)
})

test('100 members converge, gossip no more each than 10 do, and ride out 5% loss', MINUTES, async () => {
  const small = await simulateScale(10, 1)
  const large = await simulateScale(100, 1)
  for (const outcome of [small, large]) {
    expect(outcome).toMatchObject({ convergedMs: expect.any(Number), evictionsUnderLoss: 0, errors: [] })
  }
  expect(large.bytesPerSecond / small.bytesPerSecond).toBeCloseTo(1, 1)
})
