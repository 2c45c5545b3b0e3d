import fc from 'fast-check'
import { expect, it } from 'vitest'
import { IdTable } from '../../src/replication/requests/id-table.ts'

it('an IdTable holds what a Map would, whether ids jump, straggle or come late', () => {
  const step = fc.tuple(
    fc.constantFrom('add', 'add', 'delete', 'list'),
    fc.constantFrom(1, 1, 1, -3, 700, 2048, -4096),
    fc.nat(),
  )
  const agrees = (steps) => {
    const [table, model] = [new IdTable(), new Map()]
    let id = 100_000
    for (const [kind, jump, pick] of steps) {
      id = Math.max(1, id + jump)
      const chosen = [...model.keys(), id][pick % (model.size + 1)]
      if (kind === 'add' && !model.has(id)) table.add(model.set(id, { id }).get(id))
      if (kind === 'delete') expect(table.delete(chosen)).toBe(model.delete(chosen))
      if (kind === 'list') expect(table.values()).toEqual([...model.values()].sort((a, b) => a.id - b.id))
      expect([table.size, table.get(chosen)]).toEqual([model.size, model.get(chosen)])
    }
  }
  fc.assert(fc.property(fc.array(step, { maxLength: 60, size: 'max' }), agrees), { seed: 1, numRuns: 300 })
})
