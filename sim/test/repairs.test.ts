import { expect, test, vi } from 'vitest'
import { forgetTombstones, keysUpTo, pairsOf, scripted } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

/** Sets some keys to 1, and gives those that the first member owns and the second holds too. */
async function keysOfFirstTwo(world, table) {
  const keys = keysUpTo(40)
  await table.setMany(pairsOf(keys, 1))
  const { view, data } = world.members[0].core
  const names = world.members.slice(0, 2).map(({ name }) => name)
  return data.holdings.tables[0].replicas.flatMap((replica, partition) => {
    const { holders } = view.route(0, partition)
    return names.every((name, rank) => holders[rank].name === name)
      ? keys.filter((key) => replica.get(key))
      : []
  })
}

const OPERATIONS = [
  ['touch', (table, key) => table.touch(key), true],
  ['expire', (table, key) => table.expire(key, '1h'), true],
  ['update', (table, key) => table.update(key, 2), true],
  ['incr', (table, key) => table.incr(key), 2],
]

test.for(OPERATIONS)('%s comes before a racing delete that a replica has forgotten', ([, operate, result]) =>
  scripted({ size: 3 }, async (world, sleep) => {
    const tables = world.members.map(({ node }) => node.table('t'))
    const keys = await keysOfFirstTwo(world, tables[0])
    expect(keys.length).toBeGreaterThan(0)
    const [mendOwner, mendDeleter] = [world.network.cut(0, 1), world.network.cut(2, 0)]
    const results = Promise.all(keys.map((key) => operate(tables[0], key)))
    await sleep(20)
    const found = Promise.all(keys.map((key) => tables[2].delete(key)))
    await sleep(50)
    forgetTombstones(world.members[1])
    mendOwner()
    expect(await results).toEqual(keys.map(() => result))
    mendDeleter()
    expect(await found).toEqual(keys.map(() => true))
    for (const table of tables) expect(keys.map((key) => table.peek(key))).toEqual(keys.map(() => undefined))
  }),
)
