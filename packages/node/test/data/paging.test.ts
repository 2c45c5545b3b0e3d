import { ClusterClock, NEVER, tombstone, written } from '@covey/crdt'
import { Partition } from '@covey/storage'
import { afterEach, expect, it, vi } from 'vitest'
import { spaceOf } from '../../src/base/codec/spaces.ts'
import { encodeValue } from '../../src/base/codec/value.ts'
import { KEY_PAGE, POSITIONS } from '../../src/data/operations/key-page.ts'
import { SCAN } from '../../src/data/operations/scan.ts'
import { TRANSFER } from '../../src/data/operations/transfer.ts'
import { Holding } from '../../src/data/replicas/holding.ts'
import { keysUpTo } from '../support/cluster.ts'

afterEach(() => vi.restoreAllMocks())

function holding(keys) {
  const held = new Holding('t', new ClusterClock(() => 0, 0), () => 100_000)
  const replica = held.replica(0)
  const add = (key) => replica.apply(key, written(1, 10, 1, NEVER), false)
  for (const key of keys) add(key)
  return { scope: { replica, nowMs: 0, pageBytes: 4096 }, store: held.store, add }
}

const keysOf = ({ entries, next }) => ({ keys: entries.map(([key]) => key), next })
const scan = (scope, after, space = '') =>
  keysOf(SCAN.run(scope, space, { prefix: '', after, maxBytes: 4096, maxValueBytes: 0 }))
const transfer = (scope, after) => keysOf(TRANSFER.run(scope, '', after).page)
const redisScan = (scope, from = 0) => {
  const { keys, next } = KEY_PAGE.run(scope, '', { from, count: 100 })
  return { keys, next: next === POSITIONS ? undefined : next }
}

function walk(pageAt, scope) {
  const pages = [pageAt(scope, undefined)]
  while (pages.at(-1).next !== undefined) pages.push(pageAt(scope, pages.at(-1).next))
  return pages.flatMap(({ keys }) => keys)
}

it.each([
  ['a transfer', transfer],
  ['an iteration', scan],
  ['a Redis SCAN', redisScan],
])('%s lists a partition once, and keeps nothing afterwards', (_name, pageAt) => {
  const keys = ['', ...keysUpTo(5000)]
  const { scope, store } = holding(keys)
  const listings = vi.spyOn(Partition.prototype, 'keys')
  expect(walk(pageAt, scope).sort()).toEqual(keys.sort())
  expect(listings).toHaveBeenCalledTimes(1)
  expect(store.walkedCount).toBe(0)
})

it('has keys that were written ahead of the cursor in the next page', () => {
  const { scope, add } = holding(keysUpTo(1000))
  const { next } = transfer(scope, undefined)
  add('behind')
  add(`${next}!`)
  expect(transfer(scope, next).keys[0]).toBe(`${next}!`)
})

it('reads only its own keys for a `partition(id)` that lies between others', () => {
  const [before, own, after] = ['a', 'b', 'c'].map((id) => keysUpTo(1000, spaceOf(id)))
  const { scope } = holding([...before, ...own, ...after])
  expect(walk((_scope, cursor) => scan(scope, cursor, spaceOf('b')), scope)).toEqual(own.sort())
  const pick = vi.fn()
  scope.replica.page(undefined, 4096, pick, spaceOf('b'))
  expect(pick).toHaveBeenCalledTimes(1000)
})

it('reads only the keys with the prefix in a `partition(id)`, and the one that ends them', () => {
  const { scope, store } = holding(keysUpTo(1000, spaceOf('a')))
  const walkAll = store.walk.bind(store)
  let read = 0
  vi.spyOn(store, 'walk').mockImplementation(function* (...args) {
    for (const found of walkAll(...args)) yield ++read && found
  })
  const { entries } = SCAN.run(scope, spaceOf('a'), { prefix: '50', maxBytes: 4096, maxValueBytes: 0 })
  expect([entries.length, read]).toEqual([11, 12])
})

it('ends a page whose filter matches nothing, unless its caller may be of release 0.1', () => {
  const { scope } = holding(keysUpTo(5000))
  const args = { prefix: '', where: encodeValue(2), maxBytes: 4096, maxValueBytes: 0 }
  const cursors = [undefined]
  do cursors.push(SCAN.run(scope, '', { ...args, after: cursors.at(-1), takesEmptyPages: true }).next)
  while (cursors.at(-1) !== undefined)
  expect(cursors.length).toBeGreaterThan(10)
  expect(SCAN.run(scope, '', args)).toEqual({ entries: [], next: undefined })
})

it('ends a page of a Redis SCAN among tombstones', () => {
  const { scope } = holding(['live'])
  for (const key of keysUpTo(25_000)) scope.replica.apply(key, tombstone(10, 1), false)
  const pageAt = vi.fn(redisScan)
  expect(walk(pageAt, scope)).toEqual(['live'])
  expect(pageAt).toHaveBeenCalledTimes(3)
})
