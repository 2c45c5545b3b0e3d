import { describe, expect, it } from 'vitest'
import { keysUpTo, pairsOf, tablesOnThree } from '../support/cluster.ts'

const open = tablesOnThree()
const keys = keysUpTo(300)

/** Wherever `operate`'s member is the owner, it runs before the writes arrive, and is stamped well after them. */
async function overtake(write, operate) {
  const writes = keys.map((key) => Promise.all(write(key)))
  const results = await Promise.all(keys.map(operate))
  return [await Promise.all(writes), results]
}

describe('calls that are not awaited keep their order when the owner overtakes them', () => {
  it.for(['all', 'none'])('a set with ack %s, and another', async (ack) => {
    const [a, b, c] = await open({})
    await overtake(
      (key) => [a.set(key, 'first', { ack }), a.set(key, 'last')],
      (key) => b.add(key, 'added'),
    )
    expect(await c.getMany(keys)).toEqual(keys.map(() => 'last'))
  })

  it('a delete and a set', async () => {
    const [a, b, c] = await open({})
    const [told, added] = await overtake(
      (key) => [a.delete(key), a.set(key, 'last')],
      (key) => b.add(key, 'added'),
    )
    expect(told.map(([existed]) => existed)).toEqual(added)
    expect(await c.getMany(keys)).toEqual(keys.map(() => 'last'))
  })

  it('a set and a delete', async () => {
    const [a, b, c] = await open({})
    await a.setMany(pairsOf(keys, 'old'))
    const [told] = await overtake(
      (key) => [a.set(key, 'first'), a.delete(key)],
      (key) => b.update(key, 'updated'),
    )
    expect(told.map(([, existed]) => existed)).toEqual(keys.map(() => true))
    expect(await c.getMany(keys)).toEqual(keys.map(() => undefined))
  })
})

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
