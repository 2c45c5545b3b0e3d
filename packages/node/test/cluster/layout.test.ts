import { Ring } from '@covey/ring'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Phase } from '../../src/base/generated/covey/v1/control.ts'
import { readDefinitions } from '../../src/cluster/layout/definitions.ts'
import { follows, foundingLayout } from '../../src/cluster/layout/layouts.ts'
import { planLayout } from '../../src/cluster/layout/plan.ts'
import { lineagesToMerge, relate, wins } from '../../src/cluster/layout/sides.ts'
import { View } from '../../src/cluster/layout/view.ts'

const member = (memberId) => ({
  name: `m${memberId}`,
  address: '',
  process: memberId,
  memberId,
  leaving: false,
  since: 1,
  healed: false,
})
const founded = (lineage = 7) => foundingLayout(member(1), lineage, 0)
const admit = (memberId, more = {}) => ({
  member: member(memberId),
  lineage: 100 + memberId,
  mergedLineages: [],
  written: false,
  catalogue: new Uint8Array(0),
  ...more,
})
const memberIds = (list) => list.map(({ memberId }) => memberId)
const cut = (id, stamp) => ({ id, stamp })

function plan(layout, news = {}) {
  const view = new View(layout, layout.members[0].memberId, (names) => new Ring(names, 16))
  return planLayout(view, {
    lost: new Set(),
    leaving: new Set(),
    admissions: [],
    definitions: new Map(),
    releases: new Map(),
    written: false,
    allDone: false,
    moment: cut(1000 + layout.epoch, 10 * layout.epoch),
    maxTables: 2,
    ...news,
  })
}

function settle(layout) {
  let last = layout
  for (let step = 0; step < 6; step++) last = plan(last, { allDone: true }) ?? last
  return last
}

const define = (layout, name, options) => plan(layout, { definitions: new Map([[name, options]]) })
const trio = () => settle(plan(founded(), { admissions: [admit(2), admit(3)] }))

describe('planLayout', () => {
  it('plans nothing without news', () => {
    expect(plan(trio(), { allDone: true })).toBeUndefined()
  })

  it('fills a new member before it switches, and waits for all at each step', () => {
    const filling = plan(founded(), { admissions: [admit(2)], allDone: true })
    const switched = plan(filling, { allDone: true })
    const stable = plan(switched, { allDone: true })
    expect(
      [filling, switched, stable].map(({ phase, ring, shadow }) => [
        phase,
        memberIds(ring),
        memberIds(shadow),
      ]),
    ).toEqual([
      [Phase.PHASE_FILLING, [1], [1, 2]],
      [Phase.PHASE_SWITCHED, [1, 2], [1]],
      [Phase.PHASE_STABLE, [1, 2], []],
    ])
    expect([plan(filling), plan(switched)]).toEqual([undefined, undefined])
  })

  it('keeps a leaving member until the switch has ended, and makes no cut for it', () => {
    const switched = plan(plan(trio(), { leaving: new Set([2]) }), { allDone: true })
    expect([memberIds(switched.members), memberIds(switched.ring)]).toEqual([
      [1, 2, 3],
      [1, 3],
    ])
    expect([memberIds(settle(switched).members), settle(switched).cuts]).toEqual([[1, 3], founded().cuts])
  })

  it('drops a lost member at once, with a cut', () => {
    const next = plan(trio(), { lost: new Set([2]), moment: cut(55, 99) })
    expect([memberIds(next.members), next.cuts.at(-1)]).toMatchObject([[1, 3], cut(55, 99)])
  })

  it('starts over on one member when the whole ring is lost', () => {
    const filling = plan(founded(), { admissions: [admit(2), admit(3)] })
    expect(plan(filling, { lost: new Set([1]) })).toMatchObject({
      phase: Phase.PHASE_STABLE,
      ring: [{ memberId: 2 }],
    })
  })

  it('appends tables, and refuses one too many or a change between local and shared', () => {
    let layout = trio()
    for (const [name, replicas] of [
      ['z', 1],
      ['a', 3],
      ['extra', 1],
      ['z', 'local'],
    ])
      layout = define(layout, name, { replicas })
    expect(layout.tables.map(({ name, replicas }) => `${name} ${replicas}`)).toEqual(['z 1', 'a 3'])
    expect(readDefinitions(layout.catalogue).get('z').replicas).toBe(1)
  })

  it('fills new copies before a change of replicas takes effect', () => {
    const filling = define(define(trio(), 't', { replicas: 1 }), 't', { replicas: 3 })
    expect(filling).toMatchObject({
      phase: Phase.PHASE_FILLING,
      tables: [{ replicas: 1, shadowReplicas: 3 }],
    })
    expect(settle(filling)).toMatchObject({ phase: Phase.PHASE_STABLE, tables: [{ replicas: 3 }] })
  })

  it('takes in the tables that a new member brings', () => {
    const { catalogue } = define(founded(8), 'theirs', { ttl: 5 })
    const next = plan(founded(), { admissions: [admit(2, { catalogue, written: true })] })
    expect([next.written, readDefinitions(next.catalogue).get('theirs').ttl]).toEqual([true, 5])
  })

  it('comes to rest on the members that stay, after any news', () => {
    const steps = fc.array(fc.tuple(fc.constantFrom('admit', 'lose', 'leave', 'define', 'done'), fc.nat()))
    const rests = (steps) => {
      let layout = founded()
      const staying = new Set([1])
      for (const [index, [kind, pick]] of steps.entries()) {
        const target = memberIds(layout.members).slice(1)[pick % (layout.members.length - 1)]
        const news = {
          admit: { admissions: [admit(index + 2)] },
          lose: target && { lost: new Set([target]) },
          leave: target && { leaving: new Set([target]) },
          define: { definitions: new Map([['t', { replicas: 1 + (pick % 3) }]]) },
          done: { allDone: true },
        }[kind]
        if (kind === 'admit') staying.add(index + 2)
        if (kind === 'lose' || kind === 'leave') staying.delete(target)
        const next = plan(layout, news)
        expect(!next || follows(next, layout)).toBe(true)
        layout = next ?? layout
      }
      const last = settle(layout)
      expect([memberIds(last.members), memberIds(last.ring)]).toEqual([[...staying], [...staying]])
      expect(plan(last, { allDone: true })).toBeUndefined()
    }
    fc.assert(fc.property(steps, rests), { seed: 1, numRuns: 100 })
  })
})

describe('wins', () => {
  const side = (size, more) => ({ ...founded(), members: Array(size).fill(member(1)), ...more })

  it('is true for exactly one of two sides', () => {
    const anySide = (id) =>
      fc
        .tuple(
          fc.nat(2),
          fc.nat(1),
          fc.boolean(),
          fc.nat(2),
          fc.nat(3),
          fc.array(fc.nat(2), { maxLength: 2 }),
        )
        .map(([size, lineage, written, bornAtMs, forgotten, stamps]) => {
          const own = stamps.map((stamp, index) => cut(id * 10 + index, 5 + stamp))
          const cuts = [cut(7, 0), cut(8, 1), cut(9, 2), ...own]
          return side(size + 1, {
            id,
            lineage,
            written,
            bornAtMs,
            cuts: cuts.slice(Math.min(forgotten, cuts.length - 1)),
          })
        })
    const opposed = (a, b) => void expect(wins(a, b)).toBe(!wins(b, a))
    fc.assert(fc.property(anySide(1), anySide(2), opposed), { seed: 1, numRuns: 2000 })
  })

  it('favours the larger side of a split, and then the one that noticed first', () => {
    const cutAt = (stamp) => ({ cuts: [cut(7, 0), cut(stamp, stamp)] })
    expect(wins(side(3, cutAt(90)), side(2, cutAt(10)))).toBe(true)
    expect(wins(side(2, cutAt(10)), side(2, cutAt(90)))).toBe(true)
  })

  it('favours data over numbers in a join', () => {
    expect(wins(side(2, { written: true, bornAtMs: 9 }), side(3, { lineage: 1 }))).toBe(true)
  })
})

describe('relate', () => {
  it('dates a split from the earlier cut, or from the start if no cut is shared', () => {
    const side = (...cuts) => ({ ...founded(), cuts })
    const ours = side(cut(7, 0), cut(1, 30))
    expect(relate(ours, side(cut(7, 0), cut(2, 20)), 5)).toEqual({ heals: true, shiftMs: 0, since: 20 })
    expect(relate(ours, side(cut(3, 90)), 5).since).toBe(0)
  })

  it('gives every member of a joining cluster the shift that the first one measured', () => {
    const [ours, theirs] = [{ ...founded(1), written: true }, founded(2)]
    const first = relate(ours, theirs, 5)
    expect(first).toEqual({ heals: false, shiftMs: 5, since: Number.POSITIVE_INFINITY })
    const joined = { ...theirs, mergedLineages: lineagesToMerge(ours, first, cut(9, 100)) }
    expect(relate(ours, joined, 8)).toEqual({ heals: false, shiftMs: 5, since: 5100 })
    expect(relate(joined, ours, -8)).toEqual({ heals: false, shiftMs: -5, since: 100 })
  })
})
