import { BurstyRateLimiter, RateLimiterMemory, RateLimiterRes, RateLimiterUnion } from 'rate-limiter-flexible'
import { afterAll, expect, test } from 'vitest'
import { cleanUp } from '../../cli/test/support/processes.ts'
import { RateLimiterCovey } from '../src/rate-limiter.ts'
import { memoryStore } from '../src/stores.ts'
import { flood, startApps } from './support/apps.ts'
import { code } from './support/stores.ts'

afterAll(cleanUp)

const HOUR = 3600

test('a limit of 100 lets exactly 100 through across three processes, and a block holds on all', async () => {
  const apps = await startApps('rate-limiter-app.mjs')
  for (const [path, seconds] of Object.entries({ '/plain': 600, '/blocking': 3600 })) {
    expect((await flood(apps, path, 240)).statuses).toEqual({ 200: 100, 429: 140 })
    for (const { url } of apps) {
      const wait = Number((await fetch(url + path)).headers.get('retry-after'))
      expect(wait).toSatisfy((left) => left > seconds - 100 && left <= seconds)
    }
  }
})

/** With the time left in hours, which two runs agree on. */
function described(result) {
  if (!(result instanceof RateLimiterRes)) return result
  const { msBeforeNext, consumedPoints, remainingPoints } = result
  return {
    consumedPoints,
    remainingPoints,
    hours: msBeforeNext < 0 ? 'never' : Math.round(msBeforeNext / 3_600_000),
  }
}

const CALLS = [
  ['get', 'k'],
  ['consume', 'k'],
  ['consume', 'k', 2],
  ['consume', 'k'],
  ['consume', 'k'],
  ['get', 'k'],
  ['reward', 'k', 9],
  ['consume', 'k', -1],
  ['penalty', 'k', 3],
  ['block', 'k', 5 * HOUR],
  ['consume', 'k'],
  ['set', 'k', 1, 2 * HOUR],
  ['consume', 'k'],
  ['block', 'k', 0],
  ['get', 'k'],
  ['delete', 'k'],
  ['delete', 'k'],
  ['reward', 'new', 2],
  ['consume', 42, 1, { customDuration: 3 * HOUR }],
  ['get', '42'],
  ['consume', 'k'.repeat(9000), 4],
  ['consume', `${'k'.repeat(9000)}2`],
]

test.for([{ duration: HOUR }, { duration: 0 }, { duration: HOUR, blockDuration: 9 * HOUR }])(
  "with %o, it answers as the library's memory limiter does",
  async (settings) => {
    await using table = memoryStore({ ttl: '1d' })
    const options = { points: 3, ...settings }
    const [ours, theirs] = [new RateLimiterCovey({ table, ...options }), new RateLimiterMemory(options)]
    for (const [step, [method, ...args]] of CALLS.entries()) {
      const outcome = (limiter) =>
        limiter[method](...args).then(described, (refusal) => ({ refused: described(refusal) }))
      expect(await outcome(ours), `step ${step}`).toEqual(await outcome(theirs))
    }
  },
)

test('a window of a fraction of a second ends, and the next call is the first of a new one', async () => {
  await using table = memoryStore()
  const limiter = new RateLimiterCovey({ table, points: 1, duration: 0.05 })
  await limiter.consume('k')
  await expect.poll(() => limiter.get('k')).toBe(null)
  limiter.duration = HOUR
  expect((await limiter.consume('k')).isFirstInDuration).toBe(true)
  expect((await limiter.penalty('k')).isFirstInDuration).toBe(false)
})

test("the library's wrappers take it", async () => {
  await using table = memoryStore()
  const limiter = (keyPrefix, points) => new RateLimiterCovey({ table, keyPrefix, points, duration: HOUR })
  const union = new RateLimiterUnion(limiter('loose', 5), limiter('tight', 1))
  await union.consume('k')
  expect(Object.keys(await union.consume('k').catch((refusals) => refusals))).toEqual(['tight'])

  const bursty = new BurstyRateLimiter(limiter('steady', 1), limiter('burst', 1))
  await bursty.consume('k')
  await bursty.consume('k')
  await expect(bursty.consume('k')).rejects.toBeInstanceOf(RateLimiterRes)
})

test('while the table fails, the insurance answers, and a block in memory holds', async () => {
  const table = memoryStore()
  const options = { points: 1, duration: HOUR }
  const plain = new RateLimiterCovey({ table, ...options, inMemoryBlockOnConsumed: 1 })
  const insured = new RateLimiterCovey({
    table,
    ...options,
    insuranceLimiter: new RateLimiterMemory(options),
  })
  await plain.consume('blocked')
  await table.close()
  await expect(plain.consume('blocked')).rejects.toBeInstanceOf(RateLimiterRes)
  await expect(plain.consume('k')).rejects.toMatchObject(code('CLOSED'))
  expect((await insured.consume('k')).remainingPoints).toBe(0)
  await expect(insured.consume('k')).rejects.toBeInstanceOf(RateLimiterRes)
})

test('bad input is named, and counts nothing', async () => {
  await using table = memoryStore()
  expect(() => new RateLimiterCovey({ storeClient: table, points: 1, duration: 1 })).toThrow(/table must be/)
  expect(() => new RateLimiterCovey({ table, duration: 1 })).toThrow(/points must be/)
  const limiter = new RateLimiterCovey({ table, points: 1, duration: 1 })
  await expect(limiter.consume({ id: 1 })).rejects.toMatchObject(code('INVALID_KEY'))
  await expect(limiter.consume('k', 'many')).rejects.toThrow(/points must be a finite number/)
  await expect(limiter.block('k')).rejects.toThrow(/duration must be/)
  expect(await table.size()).toBe(0)
})
