import { BagChanges, bagItems } from '@covey/storage'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  afterCutoff,
  bury,
  evict,
  isEvicted,
  merge,
  NEVER,
  shifted,
  tombstone,
  written,
} from '../src/index.ts'

const RUNS = { seed: 1, numRuns: 1500 }
const small = (max) => fc.integer({ min: 1, max })

/** Everything but the count follows from the share's identity, as it does in a cluster. */
function share(writer, serial, count) {
  const since = Math.ceil(serial / 2) * 2
  return { writer, serial, since, count, sum: count * writer, initial: serial, expiresAt: 100 + serial }
}

const shares = fc.uniqueArray(fc.tuple(small(2), small(6), small(3)), {
  maxLength: 3,
  selector: ([writer, serial]) => `${writer}/${serial}`,
})

/** Equal changes are one object, which is quick to compare. */
const bagChanges = new Map()

/** An owner's share of a bag: each change adds a value and a lifetime, and the third removes others' values. */
function bagShare(writer, serial, count) {
  const id = writer * 100 + serial * 10
  const added = Array.from({ length: count }, (_, n) => [`${id + n}`, `v${id + n}`])
  const removed = count === 3 ? [`${(3 - writer) * 100 + serial * 10}`] : []
  const name = `${id}/${count}`
  if (!bagChanges.has(name)) bagChanges.set(name, BagChanges.of(added, removed))
  return { ...share(writer, serial, count), expiresAt: 100 + serial + count, bag: bagChanges.get(name) }
}

/** Few stamps and writers, so that ties are common. One version and revision has one value. */
const entries = (bag) =>
  fc
    .tuple(
      small(6),
      small(2),
      fc.nat(2),
      bag ? fc.constant(true) : fc.boolean(),
      shares,
      fc.nat(3),
      fc.nat(7),
    )
    .map(([stamp, writer, revised, deleted, counted, resent, fate]) => {
      const revision = revised && stamp + revised
      const own = counted
        .map((parts) => (bag ? bagShare : share)(...parts))
        .filter(({ since }) => since > stamp)
        .sort((a, b) => a.since - b.since || a.writer - b.writer || a.serial - b.serial)
      const entry = {
        value: deleted ? undefined : `${stamp}/${writer}/${revision}`,
        stamp,
        writer,
        revision,
        expiresAt: deleted ? (own.at(bag ? -1 : 0)?.expiresAt ?? NEVER) : 50 + revision,
        changed: Math.max(stamp, revision, own.at(-1)?.since ?? 0) + resent,
        shares: own.length > 0 ? own : undefined,
        extra: undefined,
      }
      return [bury, evict][fate]?.(entry) ?? entry
    })

const holds = (...parts) => fc.assert(fc.property(...parts), RUNS)
const counter = (...shares) => ({ ...tombstone(0, 0), expiresAt: shares[0].expiresAt, changed: 9, shares })

describe.each([
  ['values and counters', entries(false)],
  ['bags', entries(true)],
])('merge of %s', (_title, anyEntry) => {
  it('is commutative', () => {
    holds(anyEntry, anyEntry, (a, b) => void expect(merge(a, b)).toEqual(merge(b, a)))
  })

  it('is associative', () => {
    holds(anyEntry, anyEntry, anyEntry, (a, b, c) => {
      expect(merge(merge(a, b), c)).toEqual(merge(a, merge(b, c)))
    })
  })

  it('is idempotent', () => {
    holds(anyEntry, anyEntry, (a, b) => {
      expect(merge(a, a)).toEqual(a)
      expect(merge(merge(a, b), b)).toEqual(merge(a, b))
    })
  })

  it('commutes with a cut-off', () => {
    // An entry that is cleared whole takes its `changed` with it, which no reader sees.
    const content = (entry) => entry && { ...entry, changed: 0 }
    holds(anyEntry, anyEntry, fc.nat(7), (a, b, cutoff) => {
      const left = [a, b].flatMap((entry) => afterCutoff(entry, cutoff) ?? [])
      expect(content(afterCutoff(merge(a, b), cutoff))).toEqual(content(left[0] && left.reduce(merge)))
    })
  })

  it('commutes with a shift to another clock', () => {
    holds(anyEntry, anyEntry, fc.nat(1000), (a, b, ms) => {
      expect(shifted(merge(a, b), ms)).toEqual(merge(shifted(a, ms), shifted(b, ms)))
    })
  })

  it('never revives an entry from a copy that has yet to expire', () => {
    holds(anyEntry, (entry) => {
      expect(merge(entry, bury(entry))).toMatchObject({ value: undefined, shares: undefined })
    })
  })
})

describe('merge', () => {
  it('prefers the later stamp to the higher writer, for deletes too', () => {
    expect(merge(written('old', 1, 9, NEVER), written('new', 2, 1, NEVER)).value).toBe('new')
    expect(merge(written('old', 1, 9, NEVER), tombstone(2, 1)).value).toBeUndefined()
  })

  it('keeps the furthest copy of each share, until a later write ends it', () => {
    const both = merge(counter(share(1, 2, 3)), counter(share(1, 2, 1), share(2, 6, 1)))
    expect(both.shares).toEqual([share(1, 2, 3), share(2, 6, 1)])
    expect(merge(both, written(10, 4, 1, NEVER))).toMatchObject({ value: 10, shares: [share(2, 6, 1)] })
  })
})

describe('a merged bag', () => {
  const bag = (...own) => ({ ...counter(...own), expiresAt: own.at(-1).expiresAt })

  it('has what either side added, less what either removed', () => {
    const both = merge(bag(bagShare(1, 2, 1), bagShare(2, 2, 3)), bag(bagShare(1, 2, 2)))
    expect([...bagItems(both.shares).keys()]).toEqual(['121', '220', '221', '222'])
  })

  it("has its latest owner's expiry", () => {
    expect(merge(bag(bagShare(1, 2, 1)), bag(bagShare(2, 6, 2))).expiresAt).toBe(108)
  })
})

describe('evict', () => {
  const plain = entries(false).filter((entry) => entry.value !== undefined && !entry.shares)

  it('takes a value from no replica that it reaches', () => {
    holds(plain, (entry) => {
      expect([isEvicted(evict(entry)), isEvicted(entry), isEvicted(bury(evict(entry)))]).toEqual([
        true,
        false,
        false,
      ])
      expect(merge(entry, evict(entry))).toEqual(entry)
    })
  })

  it('keeps out exactly what the entry kept out', () => {
    holds(plain, plain, (entry, other) => {
      const lost = merge(entry, other).value !== other.value
      expect(merge(evict(entry), other).value).toBe(lost ? undefined : other.value)
    })
  })

  it('deletes the value everywhere once it is buried', () => {
    holds(plain, (entry) => void expect(merge(entry, bury(evict(entry))).value).toBeUndefined())
  })
})

describe('afterCutoff', () => {
  it('keeps only what came after', () => {
    const entry = { ...written(10, 1, 1, 50), changed: 6, shares: [share(1, 2, 1), share(2, 6, 1)] }
    expect(afterCutoff(entry, 0)).toBe(entry)
    expect(afterCutoff(entry, 2)).toMatchObject({ value: undefined, shares: [share(2, 6, 1)] })
    expect(afterCutoff(entry, 6)).toBeUndefined()
  })
})

it('a written entry is a plain object, so that it can travel as a value', () => {
  expect(Object.getPrototypeOf(written('a', 1, 1, NEVER))).toBe(Object.prototype)
})
