import { describe, expect, it } from 'vitest'
import { rig } from './support/rig.ts'
import { loop, recency, sliding, twice, withScans, zipf } from './support/traces.ts'

const SIZE = 300
const LENGTH = 30_000

/** In percent, for the last of the traces. The others come first, to mislead the policy. */
function hitRatio(policy, ...traces) {
  const { set, hit } = rig({ policy, maxEntries: SIZE })
  let hits = 0
  for (const trace of traces) {
    hits = 0
    for (const key of trace) {
      if (hit(key)) hits++
      else set(key)
    }
  }
  return (100 * hits) / traces.at(-1).length
}

const lead = (...traces) => hitRatio('adaptive', ...traces) - hitRatio('lru', ...traces)
const recent = (seed) => recency(LENGTH, 0.3, (chance) => -0.4 * SIZE * Math.log(1 - chance), seed)

describe("'adaptive'", () => {
  it.each([
    ['a mild Zipf law', 7, () => zipf(LENGTH, 12_000, 0.7)],
    ['a steep Zipf law', 7, () => zipf(LENGTH, 12_000, 1)],
    ['scans', 5, () => withScans(zipf(LENGTH / 2, 4 * SIZE, 0.9), 4 * SIZE, 3 * SIZE)],
    ['a loop that nearly fits', 80, () => loop(LENGTH, 1.05 * SIZE)],
    ['a loop of four times its size', 20, () => loop(LENGTH, 4 * SIZE)],
    [
      'popular keys that change',
      0,
      () => [1, 2, 3, 4, 5].flatMap((seed) => zipf(LENGTH / 5, 4 * SIZE, 0.9, seed)),
    ],
  ])('beats LRU on %s by over %d points', (_, points, trace) => {
    expect(lead(trace())).toBeGreaterThan(points)
  })

  it.each([
    ['recent keys are the likeliest', () => recent(1)],
    ['reuse ends just where LRU does', () => recency(LENGTH, 0.3, (chance) => chance * SIZE)],
    ['the working set slides', () => sliding(LENGTH, 0.8 * SIZE, 4)],
    ['each key comes twice', () => twice(LENGTH, 0.3 * SIZE)],
  ])('stays within a point of LRU where %s', (_, trace) => {
    expect(lead(trace())).toBeGreaterThan(-1)
  })

  it('follows a change from frequency to recency, and back', () => {
    expect(lead(zipf(LENGTH, 12_000, 0.9), recent(2))).toBeGreaterThan(-1)
    expect(lead(recent(3), zipf(LENGTH, 12_000, 0.9))).toBeGreaterThan(4)
    expect(lead(recent(4), loop(LENGTH, 1.5 * SIZE))).toBeGreaterThan(45)
  })

  it('keeps the keys in use through a scan of a hundred times its size', () => {
    const hot = loop(SIZE * 2, SIZE / 2)
    expect(
      hitRatio(
        'adaptive',
        hot,
        loop(100 * SIZE, 100 * SIZE).map((key) => `scan ${key}`),
        hot,
      ),
    ).toBe(100)
  })
})
