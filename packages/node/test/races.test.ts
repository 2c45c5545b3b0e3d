import { describe, expect, it } from 'vitest'
import { keysUpTo, pairsOf, tablesOnThree } from './support/cluster.ts'

const open = tablesOnThree()
const keys = keysUpTo(300)

describe('calls that are not awaited', () => {
  it.for([
    [
      'two sets',
      (table, key) => [table.set(key, 'first'), table.set(key, 'last')],
      [undefined, undefined],
      'last',
    ],
    [
      'a delete and a set',
      (table, key) => [table.delete(key), table.set(key, 'last')],
      [true, undefined],
      'last',
    ],
    [
      'a set and a delete',
      (table, key) => [table.set(key, 'first'), table.delete(key)],
      [undefined, true],
      undefined,
    ],
  ])('%s keep their order when the owner overtakes them', async ([, write, told, left]) => {
    const [a, b, c] = await open({})
    await a.setMany(pairsOf(keys, 'old'))
    // It is stamped after the writes, and runs before they arrive wherever b is the owner.
    const outcomes = await Promise.all(
      keys.map((key) => Promise.all([Promise.all(write(a, key)), b.update(key, 'updated')])),
    )
    expect(outcomes.map(([results]) => results)).toEqual(keys.map(() => told))
    const values = await c.getMany(keys)
    // An update that came last leaves its own value, if it found one.
    expect(values.filter((value) => value !== left && !(left && value === 'updated'))).toEqual([])
    expect(values).toContain(left)
  })
})

it.for(['all', 'none'])(
  'a set outlasts an earlier one with ack %s, and an add that overtakes both',
  async (ack) => {
    const [a, b, c] = await open({})
    await Promise.all(
      keys.flatMap((key) => [a.set(key, 'first', { ack }), a.set(key, 'last'), b.add(key, 'added')]),
    )
    expect(await c.getMany(keys)).toEqual(keys.map(() => 'last'))
  },
)

it('a set gets through on a key that its owner never stops updating', async () => {
  const tables = await open({})
  await tables[0].set('hot', 0)
  let running = true
  const updaters = tables.flatMap((table) =>
    keysUpTo(8).map(async () => {
      while (running) await table.getAndUpdate('hot', (value) => value)
    }),
  )
  for (let value = 1; value <= 30; value++) {
    await tables[value % 3].set('hot', value)
    expect(await tables[(value + 1) % 3].get('hot')).toBe(value)
  }
  running = false
  await Promise.all(updaters)
})
