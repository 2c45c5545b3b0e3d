import { expect, it } from 'vitest'
import { CoveyError } from '../../src/base/api/errors.ts'
import { NearCopies } from '../../src/replication/near/near-copies.ts'

const NEVER = Number.POSITIVE_INFINITY
const ignored = { resolve() {}, reject() {} }

/** One table's copies under an endless lease, with the test as the lender. */
function rig() {
  const asked = []
  const lease = { id: 1, untilMs: NEVER, usedAtMs: 0 }
  const copies = new NearCopies(
    { memory: { maxBytes: NEVER, usedBytes: 0, add() {} }, runtime: { now: () => 0 } },
    { send: (...request) => asked.push(request.at(-1)) },
    { withId: () => lease, from: (memberId) => (memberId === 0 ? undefined : lease) },
    't',
  )
  copies.bound(1_000)
  const answer = (value, leftMs = NEVER) =>
    asked.shift().resolve({ value, leftMs, lender: value === undefined ? 0 : 1 })
  const ask = (key = 'k') => copies.borrowValue(0, key, 0, ignored)
  return {
    copies,
    asked,
    ask,
    answer,
    write: (value) => copies.beginWrite('k', { value, ttlMs: NEVER }, 0, ignored),
    at: (nowMs, key = 'k') => copies.use(0, key, nowMs)?.value,
  }
}

it('a reply that a write has overtaken becomes no copy', () => {
  const { ask, answer, write, at } = rig()
  ask()
  const [first, second] = [write('first'), write('second')]
  first.resolve(true)
  answer('old')
  second.resolve(true)
  expect(at(0)).toBeUndefined()
  ask()
  answer('second')
  expect(at(0)).toBe('second')
})

it.each([
  ['in the order of the calls', [10, 20], 'second'],
  ['the other way round', [20, 10], undefined],
])('two writes that the owner took %s, whichever is answered first', (_name, stamps, expected) => {
  for (const replies of [
    [0, 1],
    [1, 0],
  ]) {
    const { ask, answer, write, at } = rig()
    ask()
    answer('old')
    const writes = [write('first'), write('second')]
    for (const index of replies) writes[index].resolve(true, stamps[index])
    expect(at(0)).toBe(expected)
  }
})

it('a write that fails takes its value out of the copy', () => {
  const { ask, answer, write, at } = rig()
  ask()
  answer('old')
  const writing = write('new')
  expect(at(0)).toBe('new')
  writing.reject(new CoveyError('TIMEOUT', 'late'))
  expect(at(0)).toBeUndefined()
})

it('a copy in use is borrowed again every 30 s while it serves, and an unused one goes after a minute', () => {
  const { ask, asked, answer, at } = rig()
  ask()
  answer(1)
  expect([at(29_000), asked.length]).toEqual([1, 0])
  expect([at(31_000), at(32_000), asked.length]).toEqual([1, 1, 1])
  answer(1)
  expect(at(92_000)).toBeUndefined()
})

it('a copy goes when its replica no longer has the entry', () => {
  const { ask, answer, at } = rig()
  ask()
  answer(1)
  expect(at(31_000)).toBe(1)
  answer(undefined, 0)
  expect(at(31_000)).toBeUndefined()
})

it('a copy that ends with its entry is not borrowed again', () => {
  const { ask, asked, answer, at } = rig()
  ask()
  answer(1, 40_000)
  expect([at(39_000), at(40_000), asked.length]).toEqual([1, undefined, 0])
})

it('only so many copies are borrowed again at once', () => {
  const { ask, asked, answer, at } = rig()
  const keys = Array.from({ length: 300 }, (_, index) => `k${index}`)
  for (const key of keys) {
    ask(key)
    answer(key)
  }
  expect(keys.map((key) => at(31_000, key))).toEqual(keys)
  expect(asked).toHaveLength(256)
})
