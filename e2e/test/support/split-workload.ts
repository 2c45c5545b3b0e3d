import { expect } from 'vitest'
import { onAll } from './cluster.ts'
import { expectEntries, keysOf, pairsOf } from './entries.ts'

/** Enough that some keys of a group have all their replicas on one side, and some are on both. */
const GROUP_SIZE = 40
const MISS = undefined

/**
 * What the sides of a split do, each to a group of keys. `latest` is the value that the group should end
 * with, and `changedBy` lists the sides that changed it.
 */
function script(sides, heal) {
  const groups = []
  const add = (name, changedBy, latest, act, table = heal) =>
    groups.push({ name, table, keys: keysOf(name, GROUP_SIZE), changedBy, latest, act })
  const write = async (side, { table, keys }, label) => {
    await sides[side][0].set(table, pairsOf(keys, label))
    await expectEntries(sides[side], table, pairsOf(keys, label))
  }
  const gone = (side, { table, keys }) =>
    expect.poll(async () => (await sides[side].at(-1).get(table, keys)).filter(Boolean)).toEqual([])
  const remove = async (side, group) => {
    await sides[side][0].delete(group.table, group.keys)
    await gone(side, group)
  }

  add('untouched', [], 'old', () => {})
  for (const [side, [peer]] of sides.entries()) {
    const other = (side + 1) % sides.length
    add(`set-by-${side}`, [side], 'new', (group) => write(side, group, 'new'))
    add(`deleted-by-${side}`, [side], MISS, (group) => remove(side, group))
    add(`expired-on-${side}`, [side], MISS, async (group) => {
      await peer.set(group.table, pairsOf(group.keys, 'brief'), { ttl: 20 })
      await gone(side, group)
    })
    add(`set-last-by-${side}`, [side, other], 'later', async (group) => {
      await write(other, group, 'earlier')
      await write(side, group, 'later')
    })
    add(`deleted-last-by-${side}`, [side, other], MISS, async (group) => {
      await write(other, group, 'earlier')
      await remove(side, group)
    })
    const cleared = `${heal}-cleared-by-${side}`
    const clear = async (group) => {
      await peer.clear(cleared)
      await gone(side, group)
    }
    add('cleared', [side], MISS, clear, cleared)
    add('set-after-clear', [side], 'new', (group) => write(side, group, 'new'), cleared)
  }
  return groups
}

/** Fills tables with this `heal` option, and gives what to do during the split and check after it. */
export async function splitWorkload(sides, heal) {
  const peers = sides.flat()
  const groups = script(sides, heal)
  const counters = keysOf('counter', GROUP_SIZE)
  for (const { table, keys } of groups) {
    await onAll(peers, (peer) => peer.open(table, { heal }))
    await peers[0].set(table, pairsOf(keys, 'old'))
  }
  await peers[0].incr(heal, counters, 1_000)

  const agreedValues = async (table, keys) => {
    const [values, ...others] = await onAll(peers, (peer) => peer.get(table, keys))
    for (const other of others) expect(other, `all nodes agree on ${keys[0]} in ${table}`).toEqual(values)
    const copies = await onAll(peers, (peer) => peer.peek(table, keys))
    for (const own of copies) expect(own.map((copy, index) => copy ?? values[index])).toEqual(values)
    return values
  }

  return {
    async diverge() {
      for (const group of groups) await group.act(group)
      // A digit per side shows whose increment is missing or doubled.
      await onAll(sides, ([peer], side) => peer.incr(heal, counters, 10 ** side))
    },

    /** `winner` is the side known to win, if there is one. */
    async check(winner) {
      for (const { name, table, keys, changedBy, latest } of groups) {
        const values = await agreedValues(table, keys)
        const wanted = keys.map((key) => latest && `${latest} of ${key}`)
        const mustKeep = heal === 'merge' || changedBy.every((side) => side === winner)
        const served = mustKeep ? values : values.map((value, index) => value ?? wanted[index])
        expect.soft(served, `${name} in ${table}`).toEqual(wanted)
      }
      const sum = sides.reduce((total, _, side) => total + 10 ** side, 1_000)
      const counts = new Set(await agreedValues(heal, counters))
      expect.soft(counts, `counters in ${heal}`).toEqual(new Set([heal === 'merge' ? sum : MISS]))
    },
  }
}
