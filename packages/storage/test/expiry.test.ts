import { describe, expect, it } from 'vitest'
import { Partition } from '../src/index.ts'
import { entry, rig } from './support/rig.ts'

const DAY_MS = 86_400_000

describe('expiry', () => {
  it('frees a million entries that expire at once, a bounded number in each sweep', () => {
    const { store } = rig()
    const partitions = Array.from({ length: 1024 }, () => new Partition())
    const expiring = entry(1, 1, 1000)
    for (let n = 0; n < 1e6; n++) store.put(partitions[n & 1023], String(n >> 10), expiring)
    expect([store.sweep(999, 0, 2000), store.entryCount]).toEqual([false, 1e6])
    const freed = new Set()
    for (let before = 1e6; store.sweep(1000, 2, 2000); before = store.entryCount)
      freed.add(before - store.entryCount)
    expect([...freed]).toEqual([2000])
    expect([store.entryCount, store.entryBytes, store.tombstoneBytes, store.evictions]).toEqual([0, 0, 0, 0])
  }, 60_000)

  it('keeps an entry for 90 days, to the millisecond', () => {
    const { store, set, held } = rig()
    const startMs = Date.UTC(2030, 0)
    for (const days of [90, 25, 50, 91]) set(`d${days}`, 1, startMs + days * DAY_MS)
    store.sweep(startMs + 90 * DAY_MS - 1, 0, 10)
    expect(held()).toEqual(['d90', 'd91'])
    store.sweep(startMs + 90 * DAY_MS, 0, 10)
    expect(held()).toEqual(['d91'])
  })
})
