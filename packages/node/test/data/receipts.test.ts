import { expect, it } from 'vitest'
import { RECEIPT_MS, Receipts } from '../../src/data/replicas/receipts.ts'

it("keeps a lost owner's receipts through any traffic from the others, of which it forgets the oldest", () => {
  const receipts = new Receipts()
  receipts.add(1, { origin: 7, serial: 0, result: undefined }, 0)
  for (let serial = 1; serial <= 300_000; serial++) receipts.add(2, { origin: 7, serial, result: 1 }, 0)
  expect([0, 1, 300_000].map((serial) => receipts.resultsOf(7, serial))).toEqual([[undefined], [], [1]])
})

it('keeps a receipt for its time, and then frees it', () => {
  const receipts = new Receipts()
  receipts.add(1, { origin: 7, serial: 1, result: 1 }, 0)
  receipts.add(1, { origin: 7, serial: 2, result: 1 }, RECEIPT_MS - 1)
  receipts.tick(2 * RECEIPT_MS - 1)
  expect(receipts.resultsOf(7, 2)).toEqual([1])
  receipts.tick(2 * RECEIPT_MS)
  expect(receipts.resultsOf(7, 2)).toEqual([])
})
