import { describe, expect, it } from 'vitest'
import { copiesOf, eventually, keysUpTo, namesOf, nodesPerTest, pairsOf, record } from '../support/cluster.ts'

const nodes = nodesPerTest()
const heldBy = (table, keys) => keys.filter((key) => table.peek(key) !== undefined)

async function open(members, options) {
  const tables = members.map((node) => node.table('t', options))
  await Promise.all(tables.map((table) => table.ready()))
  return tables
}

describe('eviction in a cluster', () => {
  it('holds maxEntries on each member, and follows a new definition', async () => {
    const members = await nodes.form('abc')
    const tables = await open(members, { maxEntries: 50 })
    const keys = keysUpTo(400)
    await tables[0].setMany(pairsOf(keys))
    expect(tables.map((table) => heldBy(table, keys).length)).toEqual([50, 50, 50])
    await members[1].table('t', { maxEntries: 10, eviction: 'lru' }).ready()
    await eventually(() => tables.map((table) => heldBy(table, keys).length)).toEqual([10, 10, 10])
  })

  it('holds maxMemory on each member, and refuses no write for it', async () => {
    const tables = await open(await nodes.form('abc', { maxMemory: '64kb' }), {})
    const keys = keysUpTo(900)
    await Promise.all(keys.map((key, n) => tables[n % 3].set(key, 'x'.repeat(1000))))
    for (const table of tables) {
      expect(heldBy(table, keys).length).toBeGreaterThan(20)
      expect(heldBy(table, keys).length).toBeLessThan(64)
    }
  })

  it.each(['fresh', 'merge'])(
    "brings no older value back in a '%s' heal, or a join after it",
    async (heal) => {
      const members = await nodes.form('abc')
      const [a, , c] = members
      const tables = await open(members, { replicas: 'all', heal, maxEntries: 40, eviction: 'lrw' })
      const keys = keysUpTo(30)
      await tables[0].setMany(pairsOf(keys, 'old'))
      const heals = members.map((node) => record(node, 'heal'))
      await a.disconnect('c')
      await eventually(() => members.map(namesOf)).toEqual([['a', 'b'], ['a', 'b'], ['c']])
      await tables[0].setMany(pairsOf(keys, 'new'))
      await tables[0].setMany(pairsOf(keysUpTo(40, 'filler')))
      expect(copiesOf(members, 't', keys)).toEqual(keys.map(() => 1))

      await c.connect(a.address)
      await eventually(() => heals.map(({ length }) => length)).toEqual([1, 1, 1])
      await a.settled()
      for (const table of tables) expect(await table.getMany(keys)).not.toContain('old')
      const [joined] = await open([await nodes.join('d', c)])
      await a.settled()
      for (const table of [...tables, joined]) expect(await table.getMany(keys)).not.toContain('old')
    },
  )

  it('gives the true total or a fresh start for a counter that one replica evicted', async () => {
    const members = await nodes.form('ab')
    const tables = await open(members, { replicas: 'all', maxEntries: 4, eviction: 'lru' })
    // Each member in turn is the one that evicts, so both the owner and the backup do.
    for (const [round, keeper] of [...tables, ...tables].entries()) {
      const key = `n${round >> 1}`
      await keeper.set(key, 100)
      await keeper.incr(key, 10)
      for (const filler of keysUpTo(4, `filler${round}`)) {
        await keeper.get(key)
        await keeper.set(filler, 0)
      }
      expect(copiesOf(members, 't', [key])).toEqual([1])
      const total = await keeper.incr(key)
      expect([111, 1]).toContain(total)
      for (const table of tables) expect([total, undefined]).toContain(await table.get(key))
      expect([total + 1, 1]).toContain(await keeper.incr(key))
    }
  })
})
