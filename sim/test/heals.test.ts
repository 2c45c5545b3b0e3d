import { expect, test, vi } from 'vitest'
import { forgetTombstones, isolate, keysUpTo, pairsOf, scripted, settle, startInOrder } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

const keys = keysUpTo(24)

test('a counter loses nothing to a member that started alone from its old folder', () =>
  scripted({ size: 3, dataDir: true }, async (world, sleep) => {
    const open = ({ node }) => node.table('t', { heal: 'merge' })
    const increment = (member) => Promise.all(keys.map((key) => open(member).incr(key)))
    await increment(world.members[0])
    await startInOrder(world, [3])
    await sleep(100)
    await world.leave(world.members[2])
    const mend = isolate(world, 2, [0, 1, 3])
    await world.start(2)
    await increment(world.members.find(({ name }) => name === 'n2'))
    mend()
    await settle(world)
    expect(await open(world.members[0]).getMany(keys)).toEqual(keys.map(() => 2))
  }))

test('a heal brings no tagged value to a replica that has forgotten the invalidation', () =>
  scripted({ size: 3 }, async (world, sleep) => {
    const tables = world.members.map(({ node }) => node.table('t', { heal: 'merge' }))
    await tables[0].ready()
    const mend = isolate(world, 2, [0, 1])
    await world.scheduler.until(() => world.members.every(({ node }) => node.members().length < 3), 10_000)
    await Promise.all(keys.map((key) => tables[2].set(key, 'old', { tags: ['tag'] })))
    await sleep(1_000)
    await tables[0].invalidateTags(['tag'])
    await sleep(10)
    forgetTombstones(world.members[1])
    mend()
    await settle(world)
    for (const table of tables) expect(await table.getMany(keys)).toEqual(keys.map(() => undefined))
  }))

test('a replica that refuses a late write does not keep the value before it', () =>
  scripted({ size: 3 }, async (world, sleep) => {
    const tables = world.members.map(({ node }) => node.table('t'))
    await tables[0].setMany(pairsOf(keys, 'old'))
    const mend = world.network.cut(2, 1)
    const sets = Promise.all(keys.map((key) => tables[2].set(key, 'new', { tags: ['tag'] })))
    await sleep(20)
    const invalidated = tables[0].invalidateTags(['tag'])
    await sleep(500)
    forgetTombstones(world.members[1])
    mend()
    await Promise.all([sets, invalidated])
    for (const table of tables) expect(await table.getMany(keys)).not.toContain('old')
  }))

test.for(['before', 'during'])(
  'a member that crashed during a join drops nothing when it returns from its folder: table made %s it',
  (made) =>
    scripted({ size: 3, dataDir: true }, async (world, sleep) => {
      const [reader, writer] = world.members
      if (made === 'before') await writer.node.table('t').ready()
      await sleep(1_000)
      const mend = isolate(world, 3, [0, 1, 2])
      await world.start(3)
      const table = writer.node.table('t')
      await table.setMany(pairsOf(keys, 'first'))
      await sleep(2_000)
      world.crash(world.members[2], 'vanished')
      mend()
      await world.scheduler.until(() => world.whole, 20_000)
      await table.setMany(pairsOf(keys, 'second'))
      await startInOrder(world, [2])
      expect(await reader.node.table('t').getMany(keys)).toEqual(keys.map(() => 'second'))
    }),
)

test('old folders that start with the current ones cost none of their entries', () =>
  scripted({ size: 5, dataDir: true, seeds: 20 }, async (world, sleep) => {
    const open = () => world.members[0].node.table('t', { replicas: 1 })
    await open().ready()
    for (const member of world.members.slice(0, 2)) await world.leave(member)
    await sleep(100)
    await open().setMany(pairsOf(keys, 'kept'))
    await startInOrder(world, [5])
    await sleep(200)
    await Promise.all([...world.members].map((member) => world.leave(member)))
    await Promise.all([0, 1, 2, 3, 4, 5].map((host) => world.start(host)))
    await settle(world)
    expect(await open().getMany(keys)).toEqual(keys.map(() => 'kept'))
  }))

test('a tagged counter keeps its total when it gets a new lifetime after tombstones were forgotten', () =>
  scripted({ size: 2, seeds: 1 }, async (world, sleep) => {
    const table = world.members[0].node.table('t')
    await table.setMany(pairsOf(keys, 1), { tags: ['tag'], ttl: '1h' })
    await Promise.all(keys.map((key) => table.incr(key)))
    await table.deleteMany(keysUpTo(200, 'absent'))
    await sleep(10)
    for (const member of world.members) forgetTombstones(member)
    expect(await Promise.all(keys.map((key) => table.persist(key)))).toEqual(keys.map(() => true))
    expect(await table.getMany(keys)).toEqual(keys.map(() => 2))
  }))

test('replicas agree on a bag that one of them had buried when a heal extends its life', () =>
  scripted({ size: 3 }, async (world, sleep) => {
    const bags = world.members.map(({ node }) =>
      node.bag('t', { replicas: 3, heal: 'merge', sweepInterval: '1h' }),
    )
    await Promise.all(keys.map((key) => bags[0].add(key, 'kept', { ttl: 8_000 })))
    const mend = isolate(world, 2, [0, 1])
    await world.scheduler.until(() => world.members.every(({ node }) => node.members().length < 3), 7_000)
    await Promise.all(keys.map((key) => bags[2].persist(key)))
    await sleep(8_000)
    const { clock, data } = world.members[1].core
    data.holdings.tables[0].store.sweep(clock.nowMs(), 0, keys.length)
    mend()
    await settle(world)
    const [first, ...others] = await Promise.all(
      bags.map((bag) => Promise.all(keys.map((key) => bag.get(key)))),
    )
    expect(first).toContainEqual(['kept'])
    expect(others).toEqual([first, first])
  }))

test.for(['forgotten', 'invalidated'])(
  'a write that was %s before its side noticed the split still ends the value before it',
  (end) =>
    scripted({ size: 3 }, async (world, sleep) => {
      const [reader, , writer] = world.members
      const table = writer.node.table('t', { replicas: 3 })
      await table.setMany(pairsOf(keys, 'old'))
      const mend = isolate(world, 2, [0, 1])
      const written = table.setMany(
        pairsOf(keys, 'brief'),
        end === 'forgotten' ? { ttl: 100 } : { tags: ['tag'] },
      )
      await sleep(100)
      const invalidated = end === 'invalidated' && table.invalidateTags(['tag'])
      await sleep(1_400)
      if (end === 'forgotten') forgetTombstones(writer)
      await Promise.all([written, invalidated])
      await sleep(3_000)
      mend()
      await settle(world)
      expect(await reader.node.table('t').getMany(keys)).toEqual(keys.map(() => undefined))
    }),
)
