import { describe, expect, it } from 'vitest'
import { Budget } from '../../src/base/runtime/budget.ts'
import { DEFAULT_LIMITS, limitsFor } from '../../src/base/runtime/limits.ts'
import { Receipts } from '../../src/data/replicas/receipts.ts'
import { KeptReplies } from '../../src/replication/serving/kept-replies.ts'

const MIB = 2 ** 20
const limitsOf = (heapMib, totalMib = 16_384) =>
  limitsFor({ heapBytes: heapMib * MIB, totalBytes: totalMib * MIB })

describe('limits', () => {
  it('are the defaults on a heap of 2 GiB, and no queue is longer on a larger one', () => {
    expect(limitsOf(2_048)).toEqual(DEFAULT_LIMITS)
    expect(limitsOf(8_192)).toMatchObject({ maxPendingBytes: 128 * MIB, assuredBytes: 128 * MIB })
  })

  it.each([96, 208, 512, 1_024])('leave room on a heap of %i MiB', (heapMib) => {
    const { assuredBytes, maxReceiptBytes, maxLentBytes, frozenAllowanceBytes } = limitsOf(heapMib)
    const maxMemory = (heapMib * MIB) / 4
    const bytes = maxMemory + frozenAllowanceBytes + 3 * assuredBytes + maxReceiptBytes + maxLentBytes
    expect(bytes).toBeLessThan(0.6 * heapMib * MIB)
  })

  it('keep queued buffers within a small container', () => {
    expect(limitsOf(256, 256).maxPendingBytes).toBe(32 * MIB)
  })
})

describe('a budget', () => {
  function fill(usedShare) {
    const budget = new Budget('writes', 8 * MIB, MIB, {
      heapBytes: 100,
      usedHeapBytes: () => usedShare * 100,
    })
    while (budget.hasRoom) budget.take(1_024)
    return budget
  }

  it('gives all its room while the heap is under half full', () => {
    expect(fill(0.4).bytes).toBe(8 * MIB)
  })

  it('gives only its assured part of a fuller heap, and says why', () => {
    const budget = fill(0.6)
    expect(budget.bytes).toBe(MIB)
    expect(() => budget.assertRoom()).toThrow('while the heap is over half full')
  })
})

it('receipts with large results stay within their bytes', () => {
  const receipts = new Receipts(MIB)
  for (let serial = 0; serial < 1_000; serial++)
    receipts.add(1, { origin: 2, serial, result: 'x'.repeat(100_000) }, 0)
  expect(receipts.of(2, () => true).length).toBeLessThanOrEqual(12)
  expect(receipts.resultsOf(2, 999)).toHaveLength(1)
})

it('kept replies refuse the caller that has filled their room, until it confirms them or is gone', () => {
  const kept = new KeptReplies({ limits: { maxKeptReplyBytes: MIB, assuredBytes: MIB }, runtime: {} })
  let id = 0
  const fill = () => {
    const first = id
    while (!kept.refusalFor(1)) {
      const slot = { id: ++id, repeatable: true, reply: undefined }
      kept.keep(1, slot)
      kept.setReply(1, slot, { status: 0, value: 'x'.repeat(10_000) })
    }
    return id - first
  }
  expect([fill(), kept.refusalFor(1).code, kept.refusalFor(2)]).toEqual([104, 'OVERLOADED', undefined])
  kept.forgetBelow(1, id + 1)
  expect(fill()).toBe(104)
  kept.retain(() => false)
  expect(fill()).toBe(104)
})
