import { expect, it, vi } from 'vitest'
import { BagChanges } from '../src/index.ts'

vi.setConfig({ testTimeout: 60_000 })

const byLastDigits = (value) => value % 100
const pairsOf = (bag) => [...bag.added].map(({ id, value }) => [id, value])
const totalsOf = ({ added, valueBytes, valueWeight, checksum }) => [
  added.length,
  valueBytes,
  valueWeight,
  checksum,
]

it('follows a Map through many changes, and leaves each earlier state as it was', () => {
  let seed = 1
  const below = (limit) => {
    seed = (seed * 48_271) % 2_147_483_647
    return seed % limit
  }
  const model = new Map()
  const states = []
  let bag = BagChanges.NONE
  for (let step = 0; step < 24_000; step++) {
    const value = below(2_000)
    const id = `${value}/1`
    // The bag grows, all but empties, and grows again.
    if (below(100) < (step < 6_000 || step > 18_000 ? 80 : 1)) {
      bag = bag.adding(id, value)
      model.set(id, value)
    } else {
      bag = bag.dropping(id)
      model.delete(id)
    }
    if (step % 500 !== 0) continue
    const found = [...bag.candidates(value, byLastDigits)].map((item) => item.value)
    const isAlike = (other) => byLastDigits(other) === byLastDigits(value)
    expect(found.filter(isAlike).sort()).toEqual([...model.values()].filter(isAlike).sort())
    states.push([bag, [...model].sort(([a], [b]) => (a < b ? -1 : 1))])
  }
  for (const [state, pairs] of states) {
    expect(pairsOf(state)).toEqual(pairs)
    expect(totalsOf(state)).toEqual(totalsOf(BagChanges.of(pairs, [])))
  }
})

it('hashes each value once, however many searches and changes follow', () => {
  let hashed = 0
  const hash = (value) => {
    hashed++
    return value
  }
  let bag = BagChanges.of(
    Array.from({ length: 3_000 }, (_, n) => [`${n}/1`, n]),
    [],
  )
  for (let n = 3_000; n < 5_000; n++) {
    expect([...bag.candidates(n, hash)]).toEqual([])
    bag = bag.adding(`${n}/1`, n)
  }
  expect(hashed).toBe(3_000 + 2 * 2_000)
})
