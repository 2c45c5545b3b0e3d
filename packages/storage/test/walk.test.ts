import { expect, it } from 'vitest'
import { WALK_IDLE_MS } from '../src/walks.ts'
import { rig } from './support/rig.ts'

const BY_KEY = { rank: (key) => key }

function filled(count, keyAt = (n) => `k${(n * 7919) % count}`) {
  const made = rig()
  for (let n = 0; n < count; n++) made.set(keyAt(n))
  const take = (order, from, limit) => {
    const keys = []
    for (const [key] of made.store.walk(made.partition, order, from)) if (keys.push(key) === limit) break
    return keys
  }
  return { ...made, take }
}

it.each([
  ['by key', BY_KEY],
  ['with ties and omissions', { rank: (key) => key.slice(1) % 97, omits: (key) => key.endsWith('3') }],
  ['with one rank', { rank: () => 0 }],
])('gives what a full sort gives while keys come and go, %s', (_name, order) => {
  const { store, partition, set, take } = filled(3000)
  let seed = 1
  const anyKey = () => {
    seed = (seed * 48271) % 2147483647
    return `k${seed % 4000}`
  }
  for (let round = 0; round < 60; round++) {
    for (let change = 0; change < 40; change++) {
      set(anyKey())
      store.remove(partition, anyKey())
    }
    const from = order.rank(anyKey())
    const expected = partition
      .keys()
      .filter((key) => !order.omits?.(key) && order.rank(key) >= from)
      .sort((a, b) => Number(order.rank(a) > order.rank(b)) - Number(order.rank(a) < order.rank(b)))
    expect(take(order, from, 100)).toEqual(expected.slice(0, 100))
  }
})

it.each([
  ['shuffled', undefined],
  ['ascending', (n) => `k${String(n).padStart(5, '0')}`],
])('looks at %s keys a few times each, also with a write between pages', (_name, keyAt) => {
  const count = 20_000
  const { set, take } = filled(count, keyAt)
  let ranked = 0
  const order = { rank: (key) => ++ranked && key }
  let page = take(order, '', 200)
  expect(ranked).toBeLessThan(4 * count)
  while (page.length === 200) {
    set(`${page.at(-1)}+`)
    page = take(order, page.at(-1), 200)
  }
  expect(ranked).toBeLessThan(15 * count)
})

it.each([
  ['reaches the end', ({ take }) => take(BY_KEY, 'k5', Number.POSITIVE_INFINITY)],
  ['has its partition discarded', ({ store, partition }) => store.discard(partition)],
  [
    'lists more removed keys than present ones',
    ({ store, partition, set }) => {
      for (let n = 0; n <= 1000; n++) {
        set(`brief${n}`)
        store.remove(partition, `brief${n}`)
      }
    },
  ],
  [
    'is abandoned',
    ({ store, clock }) => {
      clock.nowMs++
      store.sweep(0, 0, 10)
    },
  ],
])('frees the sorted keys of a walk that %s', (_name, end) => {
  const made = filled(1000)
  expect(made.store.walkedCount).toBe(0)
  made.take(BY_KEY, '', 10)
  made.clock.nowMs = WALK_IDLE_MS - 1
  made.store.sweep(0, 0, 10)
  expect(made.store.walkedCount).toBe(1)
  end(made)
  expect([made.store.walkedCount, made.partition.walked]).toEqual([0, false])
})
