import { describe, expect, it } from 'vitest'
import { FilterBudget, ForgottenKeys } from '../src/index.ts'

const SECOND = 1_000_000
const keysUpTo = (count, prefix = 'k') => Array.from({ length: count }, (_, n) => `${prefix}${n}`)
const same = (stamp) => stamp

describe('a filter of forgotten keys', { timeout: 60_000 }, () => {
  it('knows each key to the second, and hardly any other', () => {
    const filter = new ForgottenKeys(SECOND, undefined, 7)
    const keys = keysUpTo(200_000)
    for (const [n, key] of keys.entries()) filter.add(key, 2 * SECOND + n * 100)
    expect(keys.filter((key, n) => filter.floorOf(key) < 2 * SECOND + n * 100)).toEqual([])
    expect(keys.filter((key, n) => filter.floorOf(key) > 3 * SECOND + n * 100).length).toBeLessThan(20)
    expect(keysUpTo(200_000, 'other').filter((key) => filter.floorOf(key) > SECOND).length).toBeLessThan(40)
    expect(filter.bytes / keys.length).toBeLessThan(14)
  })

  it('takes no more room for a key that is forgotten again', () => {
    const filter = new ForgottenKeys(0)
    for (let second = 1; second <= 1_000; second++) filter.add('k', second * SECOND)
    expect([filter.size, filter.floorOf('k')]).toEqual([1, 1_000 * SECOND])
  })

  it("merges another member's list, any number of times", () => {
    const [ours, theirs] = [new ForgottenKeys(0, undefined, 1), new ForgottenKeys(SECOND, undefined, 2)]
    for (const key of ['both', 'ours']) ours.add(key, 5 * SECOND)
    for (const key of ['both', 'theirs']) theirs.add(key, 3 * SECOND)
    for (let times = 0; times < 3; times++) ours.merge(theirs.list((stamp) => stamp + SECOND))
    const seconds = ['both', 'ours', 'theirs', 'neither'].map((key) => ours.floorOf(key) / SECOND)
    expect([ours.size, seconds]).toEqual([3, [5, 5, 4, 2]])
  })

  it('lists a key as other releases read it', () => {
    const filter = new ForgottenKeys(0)
    filter.add('user:1', 258 * SECOND)
    expect(Buffer.from(filter.list(same).keys).toString('hex')).toMatchInlineSnapshot(`"64f5d8cf02010000"`)
  })
})

describe('filters that share a budget', { timeout: 60_000 }, () => {
  it('stay within it, give up the oldest keys, and never answer too early', () => {
    const budget = new FilterBudget(200_000)
    const filters = Array.from({ length: 16 }, () => new ForgottenKeys(0, budget))
    // The first half of the filters have the budget to themselves at first.
    const added = keysUpTo(100_000).map((key, n) => [
      filters[(n % 8) + (n < 50_000 ? 0 : 8)],
      key,
      (n + 1) * 10_000,
    ])
    let peak = 0
    for (const [filter, key, changed] of added) {
      filter.add(key, changed)
      peak = Math.max(peak, budget.usedBytes)
    }
    expect(peak).toBeLessThanOrEqual(200_000)
    expect(budget.usedBytes).toBe(filters.reduce((sum, { bytes }) => sum + bytes, 0))
    expect(added.filter(([filter, key, changed]) => filter.floorOf(key) < changed).length).toBe(0)
    expect(Math.max(...filters.map(({ unlistedFloor }) => unlistedFloor))).toBeLessThan(90_000 * 10_000)
  })

  it('keep no key if it is zero', () => {
    const filter = new ForgottenKeys(0, new FilterBudget(0))
    filter.add('k', SECOND)
    expect([filter.bytes, filter.floorOf('any')]).toEqual([0, SECOND])
  })

  it('give their room back on release, and keep their keys', () => {
    const budget = new FilterBudget(1_000)
    const filter = new ForgottenKeys(0, budget)
    filter.add('k', SECOND)
    filter.release()
    expect([budget.usedBytes, filter.floorOf('k'), filter.floorOf('other')]).toEqual([0, SECOND, 0])
  })
})
