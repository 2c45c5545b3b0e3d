import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { BagChanges, Partition } from '../src/index.ts'
import { LruShadow } from '../src/lru-shadow.ts'
import { weigh } from '../src/weight.ts'
import { entry, NEVER, rig } from './support/rig.ts'
import { zipf } from './support/traces.ts'

const key = fc.constantFrom(...'abcdefghijkl')
const write = fc.record({ kind: fc.constant('set'), key, length: fc.constantFrom(0, 10, 300, 900, 5000) })
const access = fc.oneof(
  { weight: 3, arbitrary: write },
  {
    weight: 2,
    arbitrary: fc.record({ kind: fc.constantFrom('use', 'use', 'get', 'delete', 'remove'), key }),
  },
)
const limits = { maxEntries: fc.constantFrom(1, 2, 5, NEVER), maxBytes: fc.constantFrom(1200, 3000, NEVER) }
const sum = (numbers) => [...numbers].reduce((total, number) => total + number, 0)
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 80 })

function perform({ store, partition, set }, { kind, key, length }) {
  if (kind === 'set') set(key, 'x'.repeat(length))
  else if (kind === 'delete') store.put(partition, key, entry(undefined))
  else store[kind](partition, key)
}

describe('eviction', () => {
  it.each(['lru', 'lrw'])("'%s' agrees with a naive model", (policy) => {
    check(fc.record(limits), fc.array(access, { maxLength: 80, size: 'max' }), (bounds, steps) => {
      const subject = rig({ ...bounds, policy })
      /** Bytes by key, next victim first. */
      const model = new Map()
      let evictions = 0
      for (const step of steps) {
        perform(subject, step)
        const { kind, key } = step
        const bytes = kind === 'set' ? weigh(key, entry('x'.repeat(step.length))) : model.get(key)
        const renews = kind === 'set' || (kind === 'use' && policy === 'lru' && model.has(key))
        if (renews || kind === 'delete' || kind === 'remove') model.delete(key)
        if (renews && bytes > bounds.maxBytes) evictions++
        else if (renews) model.set(key, bytes)
        for (; model.size > bounds.maxEntries || sum(model.values()) > bounds.maxBytes; evictions++)
          model.delete(model.keys().next().value)
        const { store, held } = subject
        expect([held(), store.entryBytes, store.evictions]).toEqual([
          [...model.keys()].sort(),
          sum(model.values()),
          evictions,
        ])
      }
    })
  })

  it('keeps its limits, its books and the entry just written, while policy and limits change', () => {
    const change = fc.record({ ...limits, policy: fc.constantFrom('adaptive', 'adaptive', 'lru', 'lrw') })
    const steps = fc.array(fc.oneof({ weight: 12, arbitrary: access }, change), {
      maxLength: 120,
      size: 'max',
    })
    check(change, steps, (first, steps) => {
      const budget = {
        maxBytes: 4000,
        usedBytes: 0,
        reclaim() {
          while (budget.usedBytes > budget.maxBytes) store.shed()
        },
      }
      const subject = rig(first, { budget })
      const { store, partition, held } = subject
      const bytesOf = (keys) => sum(keys.map((key) => weigh(key, store.get(partition, key))))
      let bounds = first
      for (const step of steps) {
        if (step.policy) {
          bounds = step
          subject.bound(step)
          while (store.sweep(0, 0, 2));
        } else perform(subject, step)
        if (step.kind === 'set') expect(held().includes(step.key)).toBe(step.length < 5000)
        expect([store.entryCount, store.entryBytes, budget.usedBytes]).toEqual([
          Math.min(held().length, bounds.maxEntries),
          Math.min(bytesOf(held()), bounds.maxBytes),
          Math.min(bytesOf([...partition.keys()]), budget.maxBytes),
        ])
      }
    })
  })

  it('leaves the tombstone of an eviction, and only that of an entry that can never fit', () => {
    const { store, partition, set, held } = rig({ maxBytes: 1000 })
    for (const key of 'ab') set(key)
    set('a', 'x'.repeat(1000))
    expect([held(), store.get(partition, 'a')]).toEqual([
      ['b'],
      entry(undefined, 3, NEVER, { revision: -0.5 }),
    ])
  })

  it('frees discarded and expired entries before it evicts', () => {
    const { store, clock, set, held } = rig({ maxEntries: 3, policy: 'lru' })
    const dropped = new Partition()
    set('oldest')
    set('brief', 1, 10)
    store.put(dropped, 'gone', entry(1))
    store.discard(dropped)
    clock.nowMs = 10
    for (const key of 'ab') set(key)
    expect([held(), store.evictions]).toEqual([['a', 'b', 'oldest'], 0])
  })

  it('reaches a lowered limit in steps, and does not grow meanwhile', () => {
    const { store, set, bound } = rig()
    for (let n = 0; n < 100; n++) set(`k${n}`)
    bound({ maxEntries: 10 })
    set('more')
    expect(store.entryCount).toBe(100)
    expect([1, 2, 3].map(() => [store.sweep(0, 0, 40), store.entryCount])).toEqual([
      [true, 60],
      [true, 20],
      [false, 10],
    ])
  })

  it('weighs wide text double, and counts keys, tags and bags', () => {
    const text = 'x'.repeat(1000)
    const over = (key, one) => weigh(key, one) - weigh('', entry(''))
    const bag = BagChanges.of([['1', text]], [])
    expect([over('', entry(text)), over('', entry('ж'.repeat(1000))), over(text, entry(''))]).toEqual([
      1000, 2000, 1000,
    ])
    expect(over('', entry('', 1, NEVER, { extra: { tags: [text] } }))).toBeGreaterThan(1000)
    expect(over('', entry(undefined, 1, NEVER, { shares: [{ bag }] }))).toBeGreaterThan(1000)
  })
})

describe('LruShadow', () => {
  it('is never sure and wrong about a real LRU cache, and is seldom unsure', () => {
    const size = 200
    const lru = new Set(Array.from({ length: size }, (_, n) => `first${n}`))
    const shadow = new LruShadow()
    const usedAt = new Map()
    const verdicts = { right: 0, wrong: 0, unsure: 0 }
    shadow.start(size)
    for (const key of zipf(20_000, 2000, 0.8)) {
      const last = usedAt.get(key)
      const held = lru.delete(key)
      if (last !== undefined && shadow.surelyHolds(last) === shadow.surelyLacks(last)) verdicts.unsure++
      else if (last !== undefined) verdicts[shadow.surelyHolds(last) === held ? 'right' : 'wrong']++
      shadow.use(last, size)
      usedAt.set(key, shadow.now)
      if (lru.add(key).size > size) lru.delete(lru.values().next().value)
    }
    expect(verdicts.wrong).toBe(0)
    expect(verdicts.unsure).toBeLessThan(verdicts.right / 50)
  })
})
