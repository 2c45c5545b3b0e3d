import fc from 'fast-check'
import { expect, test } from 'vitest'
import { partitionOf } from '../src/index.ts'

test.each([
  ['', 0],
  ['a', 1867108634],
  ['ab', 374890698],
  ['user:1', 3881978177],
  ['user:2', 3727723750],
  ['ключ', 3797877012],
  ['😀', 1443257913],
  ['\ud800', 23418209],
])('the wire protocol fixes the hash of %j', (key, hash) => {
  for (const partitions of [2 ** 32, 1024, 271]) expect(partitionOf(key, partitions)).toBe(hash % partitions)
})

test('agrees with the test vectors of MurmurHash3', () => {
  expect(partitionOf('\0\0', 2 ** 32)).toBe(0x2362f9de)
  expect(partitionOf('\u4321', 2 ** 32)).toBe(0xa0f7b07a)
  expect(partitionOf('\u4321\u8765', 2 ** 32)).toBe(0xf55b516b)
})

test('any key falls in a partition that exists', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.integer({ min: 1, max: 70_000 }), (key, partitions) => {
      const partition = partitionOf(key, partitions)
      return Number.isInteger(partition) && partition >= 0 && partition < partitions
    }),
    { seed: 1 },
  )
})

test.each(['user:#', '#', '#:profile', 'ключ#'])('keys such as %s spread as if at random', (pattern) => {
  const keys = 100_000
  for (const partitions of [16, 1000, 1024]) {
    const counts = new Array<number>(partitions).fill(0)
    for (let id = 1; id <= keys; id++) {
      const partition = partitionOf(pattern.replace('#', String(id)), partitions)
      counts[partition] = (counts[partition] ?? 0) + 1
    }
    const mean = keys / partitions
    const chiSquared = counts.reduce((sum, count) => sum + (count - mean) ** 2 / mean, 0)
    const fourDeviations = 4 * Math.sqrt(2 * partitions)
    expect(chiSquared).toBeLessThan(partitions + fourDeviations)
  }
})
