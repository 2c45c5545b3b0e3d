import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { isLive, isTombstone, Partition, Store } from '../src/index.ts'

const NEVER = Number.POSITIVE_INFINITY
const PARTITIONS = 3
const SHARE = { writer: 1, serial: 1, since: 1, count: 1, sum: 1, initial: 0, expiresAt: NEVER }

const bury = (entry) => ({ ...entry, value: undefined, shares: undefined, expiresAt: NEVER })

function entry(value, changed, expiresAt = NEVER, shares = undefined) {
  return { value, stamp: changed - 1, writer: 2 ** 32 - 1, revision: changed % 7, expiresAt, changed, shares }
}

/** What a store does, with a Map per partition and a full scan for every question. */
class Model {
  live = Array.from({ length: PARTITIONS }, () => ({ entries: new Map(), floor: 0 }))
  discarded = []
  maxTombstones = 4

  all() {
    return [...this.live, ...this.discarded].flatMap((home) =>
      [...home.entries].map(([key, entry]) => ({ home, key, entry })),
    )
  }

  tombstones() {
    return this.all()
      .filter(({ entry }) => isTombstone(entry))
      .sort((a, b) => a.entry.changed - b.entry.changed)
  }

  forget({ home, key, entry }) {
    home.floor = Math.max(home.floor, entry.changed)
    home.entries.delete(key)
  }

  put(home, key, entry) {
    home.entries.set(key, entry)
    const tombstones = this.tombstones()
    if (isTombstone(entry) && tombstones.length > this.maxTombstones) this.forget(tombstones[0])
  }

  sweep(nowMs, before) {
    this.discarded = []
    for (const { home, key, entry } of this.all())
      if (entry.expiresAt <= nowMs) home.entries.set(key, bury(entry))
    for (const [index, one] of this.tombstones().reverse().entries())
      if (index >= this.maxTombstones || one.entry.changed < before) this.forget(one)
  }
}

const place = { at: fc.nat(PARTITIONS - 1), key: fc.constantFrom('', '__proto__', ...'abcdef') }
const step = fc.oneof(
  {
    weight: 12,
    arbitrary: fc.record({
      kind: fc.constant('put'),
      ...place,
      value: fc.constantFrom(undefined, undefined, '', 0, 'text', Uint8Array.of(1)),
      shares: fc.constantFrom(undefined, undefined, undefined, [SHARE]),
      expiresAt: fc.oneof(fc.nat(100), fc.constant(NEVER)),
      age: fc.nat(100),
    }),
  },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('remove'), ...place }) },
  fc.record({
    kind: fc.constant('sweep'),
    nowMs: fc.nat(100),
    age: fc.nat(50),
    limit: fc.constantFrom(1, 3, 99),
  }),
  fc.record({ kind: fc.constant('discard'), at: place.at }),
  fc.record({ kind: fc.constant('cap'), max: fc.nat(8) }),
)

describe('Store', () => {
  it('agrees with a naive model after every step', () => {
    const agrees = (steps, nowMs) => {
      const model = new Model()
      const store = new Store({ maxTombstones: () => model.maxTombstones, bury })
      const partitions = model.live.map(() => new Partition())
      for (const [index, { kind, at, key, ...step }] of steps.entries()) {
        if (kind === 'put') {
          // No two entries change at once, so the oldest tombstone is never a tie.
          const made = entry(step.value, step.age * 1000 + index + 1, step.expiresAt, step.shares)
          const stored = isTombstone(made) ? bury(made) : made
          store.put(partitions[at], key, stored)
          model.put(model.live[at], key, stored)
        } else if (kind === 'remove') {
          store.remove(partitions[at], key)
          model.live[at].entries.delete(key)
        } else if (kind === 'sweep') {
          while (store.sweep(step.nowMs, step.age * 1000, step.limit));
          model.sweep(step.nowMs, step.age * 1000)
        } else if (kind === 'discard') {
          store.discard(partitions[at])
          partitions[at] = new Partition()
          model.discarded.push(model.live[at])
          model.live[at] = { entries: new Map(), floor: 0 }
        } else model.maxTombstones = step.max

        expect({
          tombstones: store.tombstoneCount,
          entries: store.entryCount,
          partitions: partitions.map((one) => ({
            entries: new Map([...one.keys()].map((key) => [key, store.get(one, key)])),
            floor: one.floor,
            values: one.valueCount,
            live: store.countLive(one, nowMs),
          })),
        }).toEqual({
          tombstones: model.tombstones().length,
          entries: model.all().length - model.tombstones().length,
          partitions: model.live.map((one) => ({
            ...one,
            values: [...one.entries.values()].filter((entry) => !isTombstone(entry)).length,
            live: [...one.entries.values()].filter((entry) => isLive(entry, nowMs)).length,
          })),
        })
      }
    }
    fc.assert(fc.property(fc.array(step, { maxLength: 100, size: 'max' }), fc.nat(100), agrees), {
      seed: 1,
      numRuns: 150,
    })
  }, 30_000)

  it('finds a unique key without its partition, until that is discarded', () => {
    const store = new Store({ maxTombstones: () => 0, bury, isUnique: (key) => key === 'unique' })
    const [first, second] = [new Partition(), new Partition()]
    store.put(first, 'unique', entry('only', 1))
    store.put(first, 'common', entry('first', 1))
    store.put(second, 'common', entry('second', 1))
    expect([store.value(0, 'unique', false), store.value(first.salt, 'common', false)]).toEqual([
      'only',
      'first',
    ])
    store.discard(first)
    expect([store.value(0, 'unique', false), store.get(second, 'common').value]).toEqual([
      undefined,
      'second',
    ])
  })

  it('keeps entries apart while pages and heaps grow and shrink', () => {
    const count = 3000
    const store = new Store({ maxTombstones: () => 0, bury })
    const partition = new Partition()
    const entries = Array.from({ length: count }, (_, n) => entry(n, n + 1, (n * 7919) % count))
    for (let round = 0; round < 2; round++) {
      for (const one of entries) store.put(partition, `k${one.value}`, one)
      for (let nowMs = 499; nowMs < count; nowMs += 500) {
        while (store.sweep(nowMs, 0, 64));
        expect(entries.map(({ value }) => store.get(partition, `k${value}`))).toEqual(
          entries.map((one) => (one.expiresAt > nowMs ? one : undefined)),
        )
      }
      expect([store.entryCount, store.tombstoneCount, partition.floor]).toEqual([0, 0, count])
    }
  })

  it('frees no more than the limit in one sweep', () => {
    const store = new Store({ maxTombstones: () => 100, bury })
    const [kept, dropped] = [new Partition(), new Partition()]
    for (let n = 1; n <= 5; n++) for (const one of [kept, dropped]) store.put(one, `k${n}`, entry(n, n, 1))
    store.discard(dropped)
    const sweeps = [1, 2, 3].map(() => [store.sweep(1, 0, 4), store.entryCount])
    expect(sweeps).toEqual([
      [true, 6],
      [true, 2],
      [false, 0],
    ])
  })
})
