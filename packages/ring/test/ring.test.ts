import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Ring } from '../src/index.ts'
import { pointsOf } from '../src/points.ts'

const ALL = 65535
const AWKWARD_NAMES = ['__proto__', 'constructor', 'a', 'a:1', 'a:01', 'a-0', ':', ' ', '', '1', '0', 'é']
const anyNames = fc.uniqueArray(fc.oneof(fc.constantFrom(...AWKWARD_NAMES), fc.string({ unit: 'binary' })), {
  minLength: 1,
  maxLength: 15,
})

function numbered(count: number, prefix = 'covey'): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}-${index}`)
}

function placement(names: readonly string[], partitions: number, count = ALL): (readonly string[])[] {
  const ring = new Ring(names, partitions)
  return Array.from({ length: partitions }, (_, partition) => ring.replicas(partition, count))
}

function expectOrderKeptWithout(leaver: string | undefined, names: string[], partitions: number): void {
  const stays = (name: string) => name !== leaver
  const before = placement(names, partitions).map((order) => order.filter(stays))
  expect(placement(names.filter(stays), partitions)).toEqual(before)
}

describe('replicas', () => {
  test('are fixed by the wire protocol', () => {
    const ring = new Ring(numbered(4), 1024)
    expect(ring.replicas(0, 3)).toEqual(['covey-1', 'covey-3', 'covey-2'])
    expect(ring.replicas(1, 3)).toEqual(['covey-2', 'covey-3', 'covey-1'])
    expect(ring.replicas(1023, 3)).toEqual(['covey-1', 'covey-3', 'covey-2'])
  })

  test('are none on an empty ring, or when none are asked for', () => {
    expect(new Ring([], 16).replicas(3, 2)).toEqual([])
    expect(new Ring(['a'], 16).replicas(3, 0)).toEqual([])
  })

  test('are the start of one order that holds each member once', () => {
    fc.assert(
      fc.property(anyNames, fc.nat(15), fc.nat(20), (names, partition, count) => {
        const ring = new Ring(names, 16)
        const order = ring.replicas(partition, ALL)
        expect(order.toSorted()).toEqual(names.toSorted())
        expect(ring.replicas(partition, count)).toEqual(order.slice(0, count))
      }),
      { seed: 1 },
    )
  })

  test.each([0, -1, 1.5, Number.NaN])('cannot be placed on %d partitions', (partitions) => {
    expect(() => new Ring(['a'], partitions)).toThrow(RangeError)
  })
})

describe('names', () => {
  test('are sorted by code unit, without repeats', () => {
    expect(new Ring(['é', 'b', 'Z', 'a', 'b'], 16).names).toEqual(['Z', 'a', 'b', 'é'])
  })

  test('that hashring would misread each get a share, and pollute no prototype', () => {
    const names = [...AWKWARD_NAMES, '\ud800', '\ud801']
    const inherited = Object.getOwnPropertyNames(Object.prototype)
    expect(new Set(placement(names, 1024, 1).flat())).toEqual(new Set(names))
    expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(inherited)
  })

  test('may come in any order', () => {
    const twoOrders = anyNames.chain((names) =>
      fc.tuple(fc.constant(names), fc.shuffledSubarray(names, { minLength: names.length })),
    )
    fc.assert(
      fc.property(twoOrders, ([names, shuffled]) => {
        expect(placement(shuffled, 16)).toEqual(placement(names, 16))
      }),
      { seed: 2 },
    )
  })

  test('may come in any order even when their points collide', () => {
    const [first, second] = ['n1064', 'n6715']
    expect(pointsOf(first, 1)).toEqual(pointsOf(second, 1))
    expect(placement([second, first], 1)).toEqual(placement([first, second], 1))
  })
})

describe('a change of members', () => {
  test('never reorders those that stay', () => {
    fc.assert(
      fc.property(anyNames, fc.nat(), fc.constantFrom(1, 16, 271), (names, pick, partitions) => {
        expectOrderKeptWithout(names[pick % names.length], names, partitions)
      }),
      { seed: 3 },
    )
  })

  // With one virtual node each, hashring's rounding would leave 49 members with no points at all.
  test.each([7, 14, 28, 49])('is safe from the rounding in hashring at %d members', (size) => {
    expectOrderKeptWithout('covey-0', numbered(size), 1024)
    expectOrderKeptWithout('covey-0', numbered(size + 1), 1024)
  })
})

describe('balance', () => {
  function fullestOverMean(names: string[], partitions: number, copies: number): number {
    const held = new Map<string, number>()
    for (const name of placement(names, partitions, copies).flat()) held.set(name, (held.get(name) ?? 0) + 1)
    return Math.max(...held.values()) / ((partitions * copies) / names.length)
  }

  test.each([
    { size: 3, partitions: 1024, copies: 1, limit: 1.07 },
    { size: 10, partitions: 1024, copies: 1, limit: 1.12 },
    { size: 10, partitions: 1024, copies: 2, limit: 1.09 },
    { size: 50, partitions: 1024, copies: 1, limit: 1.4 },
    { size: 50, partitions: 4096, copies: 1, limit: 1.22 },
  ])('the fullest of $size averages under $limit of the mean ($partitions × $copies)', (row) => {
    const ratios = numbered(20, 'cluster').map((prefix) =>
      fullestOverMean(numbered(row.size, prefix), row.partitions, row.copies),
    )
    expect(ratios.reduce((sum, ratio) => sum + ratio) / ratios.length).toBeLessThan(row.limit)
  })
})
