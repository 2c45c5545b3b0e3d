import { bury, ClusterClock, evict, isEvicted, NEVER, tombstone, written } from '@covey/crdt'
import { BagChanges, FilterBudget } from '@covey/storage'
import { describe, expect, it } from 'vitest'
import { RECONCILE } from '../../src/data/operations/reconcile.ts'
import { Holding } from '../../src/data/replicas/holding.ts'
import { Verdict } from '../../src/data/replicas/verdict.ts'

/** A whole copy that deleted `k` at 50, and remembers that many tombstones. */
function afterDelete(maxTombstones) {
  const replica = new Holding('t', new ClusterClock(() => 0, 0), () => maxTombstones).replica(0)
  replica.complete = true
  replica.apply('k', tombstone(50, 1), true)
  return replica
}

const old = written('old', 10, 2, NEVER)

describe('a replica that has forgotten a delete', () => {
  it('refuses an older write, and takes a newer one', () => {
    const replica = afterDelete(0)
    expect([replica.apply('k', old, true), replica.get('k')]).toEqual([Verdict.belowFloor, undefined])
    expect(replica.apply('k', written('new', 51, 2, NEVER), true)).toBe(Verdict.applied)
    expect(replica.get('k').value).toBe('new')
  })

  it("takes the owner's later outcome of a heal over a tombstone that it raised to its floor", () => {
    const raised = () => {
      const replica = new Holding('t', new ClusterClock(() => 0, 0), () => 10).replica(0)
      replica.mark({ cutoff: 0, floor: 50, emptiedAt: 0 })
      replica.apply('k', { ...tombstone(5, 1), changed: 60 }, false)
      return replica
    }
    const valueAfter = (changed) => {
      const replica = raised()
      replica.apply('k', { ...old, changed }, false)
      return replica.get('k').value
    }
    expect([valueAfter(70), valueAfter(55)]).toEqual(['old', undefined])
  })

  it('refuses a new expiry for the deleted version', () => {
    expect(afterDelete(0).apply('k', { ...old, revision: 60, changed: 60 }, true)).toBe(Verdict.belowFloor)
  })

  it('refuses an increment of the deleted value, and takes one that starts anew', () => {
    const replica = afterDelete(0)
    const share = { writer: 3, serial: 60, since: 60, count: 1, sum: 1, initial: 0, expiresAt: NEVER }
    const counted = (base) => ({ ...base, changed: 60, shares: [share] })
    expect(replica.apply('k', counted(written(100, 10, 2, NEVER)), true)).toBe(Verdict.belowFloor)
    expect(replica.apply('k', counted(tombstone(50, 1)), true)).toBe(Verdict.applied)
    expect(replica.get('k')).toMatchObject({ value: undefined, shares: [share] })
  })

  it('keeps an old bag that was emptied since, so that an earlier copy brings no value back', () => {
    const replica = afterDelete(10)
    replica.mark({ cutoff: 0, floor: 50, emptiedAt: 0 })
    const bag = (count, changed, added) => {
      const share = { writer: 3, serial: 20, since: 20, count, sum: 0, initial: 0, expiresAt: NEVER }
      return { ...tombstone(10, 1), changed, shares: [{ ...share, bag: BagChanges.of(added, []) }] }
    }
    replica.apply('bag', bag(2, 60, []), false)
    replica.apply('bag', bag(1, 20, [['20/3', 'removed']]), false)
    expect(replica.get('bag').shares.map(({ bag }) => [...bag.added])).toEqual([[]])
  })

  it('lets no older tombstone hide the floor', () => {
    const replica = afterDelete(10)
    replica.mark({ cutoff: 0, floor: 50, emptiedAt: 0 })
    replica.apply('other', tombstone(5, 2), false)
    expect(replica.apply('other', old, true)).toBe(Verdict.belowFloor)
  })
})

describe('a hand-over', () => {
  function reconcile(replica, entry, { since = 5, fresh = false, floor = 0 } = {}) {
    const sent = { copies: [], marks: [] }
    const scope = {
      replica,
      nowMs: 0,
      stamp: () => 200,
      copy: (_key, copy) => sent.copies.push(copy),
      mark: (marks) => sent.marks.push(marks),
    }
    const marks = { cutoff: 0, floor, emptiedAt: 0 }
    RECONCILE.run(scope, '', { since, frozenAt: 100, fresh, marks, page: { entries: [['k', entry]] } })
    return sent
  }

  it('sends replicas the tombstone that won, since they may have forgotten it', () => {
    expect(reconcile(afterDelete(10), old).copies).toMatchObject([{ value: undefined, stamp: 50 }])
  })

  it('brings back nothing that the winner may have deleted since they parted', () => {
    expect(reconcile(afterDelete(0), { ...old, revision: 60, changed: 60 }).copies).toEqual([])
    expect(reconcile(afterDelete(0), old, { since: 55 }).copies).toMatchObject([{ value: 'old' }])
  })

  it('leaves the whole total or a miss where increments meet a value that one copy evicted', () => {
    const value = written(100, 60, 2, NEVER)
    const share = { writer: 3, serial: 70, since: 70, count: 1, sum: 1, initial: 0, expiresAt: NEVER }
    const [owner, other] = [evict(value), value].map((entry) => {
      const replica = afterDelete(10)
      replica.apply('k', entry, false)
      return replica
    })
    const [copy] = reconcile(owner, { ...tombstone(50, 1), changed: 70, shares: [share] }).copies
    for (const replica of [owner, other]) replica.apply('k', copy, false)
    expect(isEvicted(owner.get('k'))).toBe(true)
    expect(other.get('k')).toMatchObject({ value: 100, shares: [share] })
  })

  it('leaves no counter at a copy that had freed the expired value to which increments come', () => {
    const value = written(100, 60, 2, -1)
    const share = { writer: 3, serial: 70, since: 70, count: 1, sum: 1, initial: 0, expiresAt: NEVER }
    const [owner, other] = [value, bury(value)].map((entry) => {
      const replica = afterDelete(10)
      replica.apply('k', entry, false)
      return replica
    })
    const [copy] = reconcile(owner, { ...tombstone(50, 1), changed: 70, shares: [share] }).copies
    for (const replica of [owner, other]) replica.apply('k', copy, false)
    expect([owner.read('k', false), other.read('k', false)]).toEqual([undefined, undefined])
  })

  it('cuts off what the loser may have deleted: up to its floor to merge, and everything if fresh', () => {
    expect(reconcile(afterDelete(10), old, { floor: 70 }).marks).toMatchObject([{ cutoff: 70 }])
    expect(reconcile(afterDelete(10), old, { floor: 70, fresh: true }).marks).toMatchObject([{ cutoff: 100 }])
  })
})

describe('a replica with a filter of forgotten keys', () => {
  const SECOND = 1_000_000
  const open = (maxTombstones, complete = true) => {
    const holding = new Holding('t', new ClusterClock(() => 0, 0), () => maxTombstones)
    holding.store.filterBudget = new FilterBudget(10_000)
    return Object.assign(holding.replica(0), { complete })
  }
  const forgetful = () => {
    const replica = open(0)
    replica.apply('k', tombstone(5 * SECOND, 1), true)
    return replica
  }
  const deletes = () => {
    const list = forgetful().forgottenList()
    return { since: SECOND, floor: 5 * SECOND, list, held: [], changed: 9 * SECOND }
  }

  it('refuses an old write of that key alone', () => {
    const replica = forgetful()
    const verdicts = ['k', 'other'].map((key) => replica.apply(key, old, true))
    expect(verdicts).toEqual([Verdict.belowFloor, Verdict.applied])
  })

  it('refuses any old write once it has a floor with no list', () => {
    const replica = forgetful()
    replica.mark({ cutoff: 0, floor: SECOND, emptiedAt: 0 })
    expect(replica.apply('other', old, true)).toBe(Verdict.belowFloor)
  })

  it('lists a tombstone that a page brings from beneath the floor', () => {
    const replica = open(10, false)
    replica.mark({ cutoff: 0, floor: 5 * SECOND, emptiedAt: 0 }, forgetful().forgottenList())
    replica.fill({ entries: [['paged', tombstone(3 * SECOND, 1)]], next: undefined })
    expect(['k', 'paged', 'other'].map((key) => replica.floorOf(key) / SECOND)).toEqual([5, 3, 0])
  })

  it("applies a heal's forgotten deletes to a page that was served before them", () => {
    const replica = open(10, false)
    replica.dropForgotten(deletes())
    replica.fill({ entries: ['k', 'other'].map((key) => [key, old]), next: undefined })
    expect(['k', 'other'].map((key) => replica.get(key).value)).toEqual([undefined, 'old'])
  })

  it('lets a held key vouch for a tagged entry only in the same version', () => {
    const valueAfter = (stamp) => {
      const replica = open(10)
      replica.apply('k', written('tagged', 10, 2, NEVER, { tags: ['t'], staleMs: 0, lifetimeMs: 0 }), true)
      replica.dropForgotten({ ...deletes(), held: [['k', stamp]] })
      return replica.get('k').value
    }
    expect([valueAfter(10), valueAfter(9)]).toEqual(['tagged', undefined])
  })
})
