import { expect, test, vi } from 'vitest'
import { forgetTombstones, keysUpTo, pairsOf, scripted, settle } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

/** Sets some keys to 1, and gives those that the first member owns and the second holds too. */
async function keysOfFirstTwo(world, table) {
  const keys = keysUpTo(40)
  await table.setMany(pairsOf(keys, 1))
  const { view, data } = world.members[0].core
  const names = world.members.slice(0, 2).map(({ name }) => name)
  const [holding] = data.holdings.tables
  return holding.partitions().flatMap((partition) => {
    const { holders } = view.route(0, partition)
    return names.every((name, rank) => holders[rank].name === name)
      ? keys.filter((key) => holding.replica(partition).get(key))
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

test('a replica with no filter takes new values and counters that its floor has passed', () =>
  scripted({ size: 3, limits: { maxForgottenBytes: 0 } }, async (world, sleep) => {
    const [owner, replica, other] = world.members.map(({ node }) => node.table('t'))
    const keys = await keysOfFirstTwo(world, owner)
    await owner.deleteMany(keys)
    await sleep(10)
    forgetTombstones(world.members[1])
    const mend = world.network.cut(0, 1)
    const results = Promise.all(keys.map((key, n) => (n % 2 ? owner.add(key, 1) : owner.incr(key))))
    await sleep(20)
    const deleted = other.deleteMany(keysUpTo(200, 'absent'))
    await sleep(50)
    forgetTombstones(world.members[1])
    mend()
    expect((await results).map(Number)).toEqual(keys.map(() => 1))
    expect(keys.map((key) => replica.peek(key))).toEqual(keys.map(() => 1))
    await deleted
  }))

test('a member that is joining gets a late write that its floor has passed', () =>
  scripted({ size: 2, partitions: 64 }, async (world, sleep) => {
    const open = ({ node }) => node.table('t', { replicas: 1 })
    const [coordinator, owner] = world.members
    const keys = keysUpTo(200)
    await open(owner).setMany(pairsOf(keys, 'old'), { tags: ['tag'] })
    world.start(2)
    const copies = () => {
      const holding = world.memberOn(2)?.core.data.holdings.tables[0]
      return holding?.partitions().map((partition) => holding.replica(partition)) ?? []
    }
    while (copies().length === 0 || copies().some(({ complete }) => !complete)) await sleep(0.1)
    // The stalled coordinator holds the handoff in its first phase, after the partitions have been copied.
    coordinator.process.state = 'paused'
    const joiner = world.memberOn(2)
    const moving = keys.filter((key) => open(owner).peek(key) && copies().some((copy) => copy.get(key)))
    const mend = world.network.cut(1, 2)
    const updated = Promise.all(moving.map((key) => open(owner).update(key, 'new')))
    await sleep(20)
    for (const copy of copies()) copy.mark({ cutoff: 0, floor: joiner.core.clock.stamp(), emptiedAt: 0 })
    mend()
    await updated
    coordinator.process.wake()
    await settle(world)
    expect(moving).not.toEqual([])
    expect(await open(joiner).getMany(moving)).toEqual(moving.map(() => 'new'))
  }))
