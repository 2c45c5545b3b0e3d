import { describe, expect, it } from 'vitest'
import { eventually, keysUpTo, namesOf, nodesPerTest, pairsOf, record } from '../support/cluster.ts'
import { refusal } from '../support/values.ts'

const nodes = nodesPerTest()
const keys = keysUpTo(100)

/** Parts c from a and b, once `keys` and the counter `n` are written. */
async function split(options) {
  const members = await nodes.form('abc')
  const [a, , c] = members
  const tables = members.map((node) => node.table('t', options))
  await Promise.all(tables.map((table) => table.ready()))
  await tables[0].setMany(pairsOf(keys, 'old'))
  await tables[0].incr('n', 100)
  const events = members.map((node) => record(node, 'heal'))
  await a.disconnect('c')
  await eventually(() => members.map(namesOf)).toEqual([['a', 'b'], ['a', 'b'], ['c']])
  await c.settled()
  return {
    members,
    large: tables[0],
    small: tables[2],
    async heal(caller = c, callee = a) {
      await caller.connect(callee.address)
      await eventually(() => events.map(({ length }) => length)).toEqual([1, 1, 1])
      return events.flat()
    },
    async read(wanted) {
      const [first, ...others] = await Promise.all(tables.map((table) => table.getMany(wanted)))
      expect(others).toEqual([first, first])
      return first
    },
  }
}

async function changeBothSides(large, small) {
  await large.setMany(pairsOf(['k0', 'k4', 'k6', 'large'], 'large'))
  await small.setMany(pairsOf(['k1', 'k4', 'k5', 'small'], 'small'))
  await large.deleteMany(['k2', 'k5'])
  await small.deleteMany(['k3', 'k6'])
  await large.incr('n', 10)
  await small.incr('n', 1)
}

const CHANGED = ['k0', 'k1', 'k2', 'k3', 'k4', 'k5', 'k6', 'k7', 'large', 'small', 'n']
const KEPT = { outcome: 'kept', dropped: 0 }
const miss = undefined

describe('a disconnect and a connect', () => {
  it('do not bring back what one side took, when the other gave it a new lifetime later', async () => {
    const { large, small, heal, read } = await split({ replicas: 'all', heal: 'merge' })
    expect([await large.take('k0'), await small.take('k1')]).toEqual(['old', 'old'])
    expect([await small.expire('k0', '1h'), await large.expire('k1', '1h')]).toEqual([true, true])
    await heal()
    expect(await read(['k0', 'k1', 'k2'])).toEqual([miss, miss, 'old'])
  })

  it('keep what one side did to a key that the other only touched later', async () => {
    const { large, small, heal, read } = await split({ replicas: 'all', heal: 'merge' })
    await Promise.all([large.delete('k0'), small.set('k1', 'new'), large.expire('k2', '1h')])
    expect(await Promise.all([small.touch('k0'), large.touch('k1'), small.touch('k2')])).toEqual([
      true,
      true,
      true,
    ])
    await heal()
    expect([...(await read(['k0', 'k1'])), await small.ttl('k2')]).toEqual([miss, 'new', expect.any(Number)])
  })

  it("with heal 'fresh' drop every key that the smaller side changed", async () => {
    const { large, small, heal, read } = await split({ replicas: 'all' })
    await changeBothSides(large, small)
    expect([await large.get('k4'), await small.get('k4')]).toEqual(['large', 'small'])
    expect(await heal()).toEqual([KEPT, KEPT, { outcome: 'fresh', dropped: 5 }])
    expect(await read(CHANGED)).toEqual([
      'large',
      miss,
      miss,
      miss,
      miss,
      miss,
      miss,
      'old',
      'large',
      miss,
      miss,
    ])
  })

  it("with heal 'merge' keep the later write, and add increments up", async () => {
    const { members, large, small, heal, read } = await split({ replicas: 'all', heal: 'merge' })
    await changeBothSides(large, small)
    await Promise.all([large.incr('new', 2), small.incr('new', 3)])
    expect(await heal(members[1], members[2])).toMatchObject([KEPT, KEPT, { outcome: 'merged' }])
    expect(await read(CHANGED)).toEqual([
      'large',
      'small',
      miss,
      miss,
      'small',
      miss,
      miss,
      'old',
      'large',
      'small',
      111,
    ])
    expect([await small.incr('n'), await large.incr('new')]).toEqual([112, 6])
  })

  describe.each(['fresh', 'merge'])("with heal '%s'", (mode) => {
    it.each(['large', 'small'])('bring back nothing that the %s side cleared', async (side) => {
      const sides = await split({ heal: mode })
      await sides[side].clear()
      await sides[side].set('after', 1)
      await sides.heal()
      expect(new Set(await sides.read([...keys, 'n']))).toEqual(new Set([miss]))
      expect(await sides.read(['after'])).toEqual([mode === 'fresh' && side === 'small' ? miss : 1])
    })

    it('bring back nothing that a side without a copy deleted, and keep the rest', async () => {
      const { large, small, heal, read } = await split({ heal: mode })
      await small.deleteMany(keys.slice(0, 30))
      await large.deleteMany(keys.slice(30, 60))
      await heal()
      expect(await read(keys)).toEqual(keys.map((_, index) => (index < 60 ? miss : 'old')))
    })
  })

  it('refuse a name that is no member', async () => {
    const a = await nodes.start('a')
    await expect(a.disconnect('nobody')).rejects.toThrow(refusal('UNKNOWN_MEMBER', 'nobody'))
    await expect(a.disconnect(1n)).rejects.toThrow(refusal('INVALID_OPTION', 'member'))
  })
})
