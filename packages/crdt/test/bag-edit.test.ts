import { BagChanges, bagItems, bagSize } from '@covey/storage'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { editOf, merge, NEVER, tombstone, withEdit } from '../src/index.ts'

vi.setConfig({ testTimeout: 60_000 })

const EMPTY = tombstone(0, 0)

/** An owner's edit of the entry. A new writer begins a new share. */
function edit(entry, writer, added, removed = []) {
  const shares = entry.shares ?? []
  const own = shares.at(-1)?.writer === writer ? shares.at(-1) : undefined
  const begun = { writer, serial: writer, since: writer, count: 0, sum: 0, initial: 0, expiresAt: NEVER }
  const changes = BagChanges.of(
    added.map((id) => [id, id]),
    removed,
  )
  return { ...entry, shares: editOf(own ? shares.slice(0, -1) : shares, own ?? begun, changes) }
}

const after = (entry, ...change) => withEdit(entry, edit(entry, ...change))
const idsOf = (entry) => [...bagItems(entry.shares).keys()].sort()

it('takes a replica through the states of a set, whichever owners make the edits and however often they come', () => {
  const steps = fc.array(fc.tuple(fc.nat(9), fc.option(fc.nat(), { freq: 2 })), { maxLength: 60 })
  fc.assert(
    fc.property(steps, (changes) => {
      const model = new Set()
      const edits = []
      let [owner, replica, writer] = [EMPTY, EMPTY, 1]
      for (const [at, [chance, victim]] of changes.entries()) {
        if (chance === 0) writer++
        const removed = victim === null ? [] : [...model].slice(victim % (model.size || 1)).slice(0, 2)
        for (const id of removed) model.delete(id)
        if (victim === null) model.add(`${at}`)
        edits.push(edit(owner, writer, victim === null ? [`${at}`] : [], removed))
        owner = merge(owner, withEdit(owner, edits.at(-1)))
        for (const one of [edits.at(-1), edits[chance % edits.length]])
          replica = merge(replica, withEdit(replica, one))
        expect([idsOf(replica), bagSize(replica.shares)]).toEqual([[...model].sort(), model.size])
      }
    }),
    { seed: 1 },
  )
})

it('applies to no copy that lacks some of its base', () => {
  const first = after(EMPTY, 1, ['a'])
  const second = after(first, 1, ['b'])
  const otherSecond = after(first, 1, ['x'])
  for (const base of [undefined, EMPTY, first, otherSecond])
    expect(withEdit(base, edit(second, 1, ['c']))).toBeUndefined()
  for (const base of [undefined, first]) expect(withEdit(base, edit(second, 2, ['c']))).toBeUndefined()
  expect(idsOf(withEdit(second, edit(second, 2, ['c'], ['a'])))).toEqual(['b', 'c'])
})
