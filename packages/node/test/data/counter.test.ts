import { merge, NEVER } from '@covey/crdt'
import { describe, expect, it } from 'vitest'
import { increment } from '../../src/data/operations/counter.ts'
import { visibleValue } from '../../src/data/values/visible.ts'
import { eventually, tablesOnThree } from '../support/cluster.ts'
import { refusal } from '../support/values.ts'

const open = tablesOnThree()
const MAX = Number.MAX_SAFE_INTEGER

describe.each(['local', 2])('a counter with replicas %s', (replicas) => {
  let opened: Promise<unknown[]>
  let serial = 0
  async function counter(start = undefined) {
    opened ??= open({ replicas })
    const [tables, key] = [await opened, `n${serial++}`]
    if (start !== undefined) await tables[0].set(key, start)
    const reads = async () => [...new Set(await Promise.all(tables.map((one) => one.get(key))))]
    return { tables, table: tables.at(-1), key, reads }
  }

  it.each([
    [41, 1, 42, 42],
    ['41', 1, 42, '42'],
    ['-007', 1, -6, '-6'],
    ['1.5', 1, 2.5, '2.5'],
    ['1e3', 0.5, 1000.5, '1000.5'],
    ['9223372036854775806', 1, 2n ** 63n - 1n, '9223372036854775807'],
    ['9007199254740992', -1, MAX, String(MAX)],
    ['1', 1n, 2n, '2'],
    [2n ** 64n, 1, 2n ** 64n + 1n, 2n ** 64n + 1n],
    [1, 2n, 3n, 3n],
    [undefined, 1n, 1n, 1n],
    [0.25, 0.5, 0.75, 0.75],
    [MAX, 2, 2n ** 53n + 1n, 2n ** 53n + 1n],
    [-MAX, -2, -(2n ** 53n) - 1n, -(2n ** 53n) - 1n],
  ])('adds to %o the amount %o', async (start, by, result, stored) => {
    const { table, key, reads } = await counter(start)
    expect(await table.incr(key, by)).toBe(result)
    expect(await reads()).toEqual([stored])
  })

  it.each([
    ...['', 'abc', ' 1', '0x10', '1e999', '9'.repeat(401), null, true, [1], new Date(1), Number.NaN].map(
      (start) => [start, 1],
    ),
    ...['1', null, Number.NaN, Number.POSITIVE_INFINITY, 10n ** 400n].map((by) => [1, by]),
    [Number.MAX_VALUE, Number.MAX_VALUE],
    [10n ** 400n - 1n, 1],
    [1n, 0.5],
    [0.5, 1n],
  ])('refuses what is not a number, or has no exact sum (%#)', async (start, by) => {
    const { table, key } = await counter(start)
    await expect(table.incr(key, by)).rejects.toThrow(refusal('NOT_A_NUMBER'))
    expect(await table.get(key)).toEqual(start)
  })

  it('adds a BigInt exactly to a whole number that fractions made', async () => {
    const { table, key, reads } = await counter(0.5)
    await table.incr(key, 0.5)
    expect(await table.incr(key, 2n ** 60n)).toBe(2n ** 60n + 1n)
    expect(await reads()).toEqual([2n ** 60n + 1n])
  })

  it('loses no small increment after a huge one', async () => {
    const { table, key, reads } = await counter(1e20)
    await table.decr(key, 1e20)
    expect(await table.incr(key)).toBe(1)
    expect(await reads()).toEqual([1])
  })

  it('applies initial and ttl only on creation', async () => {
    const { table, key } = await counter()
    expect(await table.decr(key, 1, { initial: 10, ttl: '1h' })).toBe(9)
    expect(await table.decr(key, 1, { initial: 99, ttl: '9h' })).toBe(8)
    expect(await table.ttl(key)).toSatisfy((ms) => ms > 3_000_000 && ms <= 3_600_000)
    await table.set(key, 1)
    expect([await table.incr(key, 1, { ttl: '1h' }), await table.ttl(key)]).toEqual([2, null])
  })

  it("takes the table's ttl unless told otherwise", async () => {
    const [table] = await open({ replicas, ttl: '1h' })
    await Promise.all([table.incr('default'), table.incr('never', 1, { ttl: null })])
    expect([await table.ttl('default'), await table.ttl('never')]).toEqual([expect.any(Number), null])
  })

  it('starts over after it expires, is deleted or is set', async () => {
    const { table, key, reads } = await counter()
    await table.incr(key, 5, { ttl: 20 })
    await eventually(reads).toEqual([undefined])
    expect([await table.incr(key), await table.ttl(key)]).toEqual([1, null])
    expect([await table.delete(key), await table.incr(key, 2)]).toEqual([true, 2])
    await table.set(key, 100)
    expect([await table.incr(key), await reads()]).toEqual([101, [101]])
  })

  it('keeps its total through expire, and then its new lifetime', async () => {
    const { table, key, reads } = await counter()
    await table.incr(key, 5, { ttl: '1m' })
    expect([await table.expire(key, '1h'), await table.incr(key), await reads()]).toEqual([true, 6, [6]])
    expect(await table.ttl(key)).toBeGreaterThan(3_000_000)
    expect([await table.expire(key, 0), await table.incr(key)]).toEqual([true, 1])
  })

  it('gives each concurrent caller its own number', async () => {
    const { tables, key, reads } = await counter()
    const totals = await Promise.all(
      Array.from({ length: 3000 }, (_, n) => tables[n % tables.length].incr(key)),
    )
    expect([new Set(totals).size, await reads()]).toEqual([3000, [3000]])
  })
})

describe('a counter that has had many owners', () => {
  it.each([3, 3n])('folds old shares, and keeps its total and expiry (initial %o)', (initial) => {
    const history = []
    let entry: unknown
    let stamp = 0
    for (let writer = 1; writer <= 100; writer++) {
      const scope = {
        replica: { get: () => entry, floorOf: () => 0 },
        nowMs: 0,
        writer,
        era: 0,
        stamp: () => ++stamp,
        write(_key, delta) {
          history.push(delta)
          entry = entry ? merge(entry, delta) : delta
        },
      }
      const total = increment(scope, 'n', { by: 2, initial, ttlMs: writer === 1 ? 500 : NEVER })
      expect(total).toBe(typeof initial === 'bigint' ? 3n + BigInt(2 * writer) : 3 + 2 * writer)
      expect(entry.shares.length).toBeLessThanOrEqual(17)
    }
    expect([entry.expiresAt, visibleValue(entry, 500)]).toEqual([500, undefined])
    expect(history.toReversed().reduce((a, b) => merge(a, b))).toEqual(entry)
  })
})
