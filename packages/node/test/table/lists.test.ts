import { syncBuiltinESMExports } from 'node:module'
import v8 from 'node:v8'
import { afterAll, afterEach, expect, it, vi } from 'vitest'
import { createCache } from '../../src/index.ts'
import { refusal } from '../support/values.ts'

afterEach(() => {
  vi.restoreAllMocks()
  syncBuiltinESMExports()
})

const cache = createCache({ transactions: true })
afterAll(() => cache.close())

function* repeat(item, times = Number.POSITIVE_INFINITY) {
  for (let count = 0; count < times; count++) yield item
}

it.each(['getMany', 'setMany', 'deleteMany', 'transaction', 'invalidateTags'])(
  '%s refuses a list that is too long',
  async (method) => {
    const second = method === 'transaction' ? () => {} : undefined
    for (const length of [2 ** 27 + 1, 2 ** 32 - 1])
      await expect(cache[method](new Array(length), second)).rejects.toThrow(
        refusal('TOO_LARGE', 'more than 134217728 items'),
      )
  },
)

it('a sparse list within the limit fails at its first hole', async () => {
  const keys = Object.assign(new Array(2 ** 27), ['a'])
  await expect(cache.getMany(keys)).rejects.toThrow(refusal('INVALID_KEY', 'undefined'))
})

it('an endless iterator is closed and refused before it fills the heap', async () => {
  let used = 0
  vi.spyOn(v8, 'getHeapStatistics').mockImplementation(() => {
    used += 2 ** 26
    return { used_heap_size: used, heap_size_limit: 2 ** 30 }
  })
  syncBuiltinESMExports()
  const keys = repeat('k')
  await expect(cache.getMany(keys)).rejects.toThrow(refusal('TOO_LARGE', 'fills the heap'))
  expect(used).toBeLessThan(2 ** 30)
  expect(keys.next().done).toBe(true)
})

it('a long iterator keeps its items and their order', async () => {
  await cache.set('end', 1)
  const values = await cache.getMany(
    (function* () {
      yield* repeat('none', 1_100_000)
      yield 'end'
    })(),
  )
  expect([values.length, values.indexOf(1)]).toEqual([1_100_001, 1_100_000])
})
