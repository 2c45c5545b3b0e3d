import { TRANSFER } from '@covey/node/simulation'
import { expect, test, vi } from 'vitest'
import { World } from '../src/world/world.ts'
import { isolate, keysUpTo, pairsOf, settle, startInOrder } from './scripted.ts'

vi.setConfig({ testTimeout: 180_000 })

const keys = keysUpTo(24)
const misses = keys.map(() => undefined)
const REMOVAL_MS = 6_000

/** Runs the script on a cluster that keeps no dropped table, unless the limits say otherwise. */
async function withTables({ size = 3, dataDir = false, ...limits }, script) {
  const world = new World(1)
  const hosts = [...Array(size).keys()]
  world.limits = { ...world.limits, keptTables: 0, ...limits }
  world.dataDir = dataDir
  world.seeds = hosts.map(World.seedOf)
  await world.scheduler.run(async () => {
    await startInOrder(world, hosts)
    await script(world, (ms) => world.scheduler.sleep(ms))
  })
  expect(world.errors).toEqual([])
}

async function dropAndRemove(world, { node, core }, ...names) {
  for (const name of names) {
    await node.table(name).ready()
    await node.dropTable(name)
  }
  await world.scheduler.sleep(REMOVAL_MS)
  expect(names.filter((name) => core.view.definitions.has(name))).toEqual([])
}

const namesOf = async ({ node }) => (await node.tables()).map(({ name }) => name)

test('dropped tables free their names and their state, in members and clients', () =>
  withTables({ maxTables: 20, keptTables: 4, maxRemovedTables: 8 }, async (world, sleep) => {
    await world.connect(5)
    const [client] = world.clients
    for (const name of keysUpTo(60, 't')) {
      await client.node.table(name, { near: { maxEntries: 10 } }).set('k', 1)
      await world.members[1].node.dropTable(name)
    }
    await sleep(REMOVAL_MS)
    for (const { core } of [...world.members, client]) {
      const { definitions, layout, removed } = core.view
      expect([definitions.size, layout.tables.length, removed.records.size]).toEqual([4, 4, 8])
      expect([...core.tables.all].length).toBeLessThanOrEqual(4)
    }
    expect(world.members.map(({ core }) => core.data.holdings.tables.length)).toEqual([4, 4, 4])
  }))

test('a definition that the catalogue already has makes no new layout', () =>
  withTables({}, async ({ members: [, { node, core }] }, sleep) => {
    await node.table('t', { ttl: 5 }).ready()
    const { epoch } = core.view.layout
    core.membership.define('t', { kind: 'table', ttl: 5 })
    await sleep(500)
    expect(core.view.layout.epoch).toBe(epoch)
  }))

test('one live table too many is refused, until another is dropped', () =>
  withTables({ maxTables: 3, keptTables: 2 }, async ({ members: [, { node }] }) => {
    for (const name of 'abc') await node.table(name).ready()
    await expect(node.table('d').set('k', 1)).rejects.toThrow('a cluster has at most 3 tables')
    await node.dropTable('a')
    await node.table('d').set('k', 1)
  }))

test('handles of a removed table work again, with their options, watchers and near copies', () =>
  withTables({}, async (world, sleep) => {
    const [a, b, c] = world.members
    const handles = [a, b, c].map(({ node }) =>
      node.table('t', { ttl: '1h', replicas: 'all', near: { maxEntries: 10 } }),
    )
    await handles[0].set('k', 'old')
    await dropAndRemove(world, a, 't')
    const heard = []
    handles[2].watch(({ type, key }) => type === 'set' && heard.push(key))
    await handles[0].set('other', 'new')
    await sleep(500)
    await handles[0].set('last', 'new')
    await sleep(500)
    expect([handles[1].peek('k'), handles[1].peek('other'), heard.at(-1)]).toEqual([undefined, 'new', 'last'])
    expect(await handles[1].ttl('other')).toBeGreaterThan(0)
  }))

test('writes and operations that are under way stay in their tables when the ids move', () =>
  withTables({}, async (world, sleep) => {
    const [a, b] = world.members
    for (const name of 'xyz') await a.node.table(name).ready()
    await a.node.dropTable('x')
    let [count, going] = [0, true]
    const work = async (name) => {
      const table = b.node.table(name)
      while (going)
        await Promise.all([table.set(`${name}${count++ % 50}`, name), name === 'y' && table.incr('n')])
    }
    await sleep(4_700)
    const workers = ['y', 'y', 'y', 'z', 'z', 'z'].map(work)
    await world.scheduler.until(() => b.core.view.tableIds.get('y') === 0, REMOVAL_MS)
    await sleep(50)
    going = false
    await Promise.all(workers)
    for (const name of 'yz')
      for await (const key of a.node.table(name).keys())
        expect(key[0]).toBe(key === 'n' && name === 'y' ? 'n' : name)
  }))

const SCENES = ['fresh', 'merge'].flatMap((heal) =>
  [100, 1].flatMap((maxRemovedTables) =>
    [false, true].map((reopened) => ({ heal, maxRemovedTables, reopened })),
  ),
)

test.for(SCENES)(
  'a side that missed a drop brings nothing back: %o',
  ({ heal, maxRemovedTables, reopened }) =>
    withTables({ maxRemovedTables }, async (world, sleep) => {
      const [a, , c] = world.members
      for (const name of ['t', 'kept'])
        await a.node.table(name, { heal, replicas: 'all' }).setMany(pairsOf(keys, 'old'))
      const mend = isolate(world, 2, [0, 1])
      await sleep(10_000)
      await dropAndRemove(world, a, 't', 'u', 'v')
      if (reopened) await a.node.table('t', { heal }).set('new', 1)
      mend()
      await settle(world)
      expect(await namesOf(c)).toEqual(reopened ? ['kept', 't'] : ['kept'])
      expect(await c.node.table('t').getMany([...keys, 'new'])).toEqual([...misses, reopened ? 1 : undefined])
      expect(await c.node.table('kept').size()).toBe(keys.length)
    }),
)

test.for(SCENES)('a drop on the losing side clears the winner: %o', ({ heal, maxRemovedTables, reopened }) =>
  withTables({ maxRemovedTables }, async (world, sleep) => {
    const [a, , c] = world.members
    for (const name of ['t', 'kept'])
      await a.node.table(name, { heal, replicas: 'all' }).setMany(pairsOf(keys, 'old'))
    const mend = isolate(world, 2, [0, 1])
    await sleep(10_000)
    await dropAndRemove(world, c, 't', 'u', 'v')
    if (reopened) await c.node.table('t', { heal }).ready()
    mend()
    await settle(world)
    expect(await a.node.table('t').getMany(keys)).toEqual(misses)
    expect(await a.node.table('kept').size()).toBe(keys.length)
  }),
)

test.for([100, 1])(
  'a folder from before a drop brings nothing back, with %i drops remembered',
  (maxRemovedTables) =>
    withTables({ maxRemovedTables, dataDir: true }, async (world, sleep) => {
      const [a, b, c] = world.members
      for (const name of ['t', 'u', 'kept'])
        await a.node.table(name, { replicas: 'all' }).setMany(pairsOf(keys, 'old'))
      await sleep(2_000)
      world.crash(c, 'killed')
      await sleep(5_000)
      await dropAndRemove(world, a, 't', 'u', 'v', 'w')
      await a.node.table('u').ready()
      await sleep(2_000)
      for (const member of [a, b]) world.crash(member, 'killed')
      await startInOrder(world, [2, 0, 1])
      const [{ node }] = world.members
      expect([await node.table('t').size(), await node.table('u').size()]).toEqual([0, 0])
      expect(await node.table('kept').size()).toBe(keys.length)
    }),
)

test.for([0, 128])(
  'a local table that was dropped and made again is empty in a member that was away: %i',
  (keptTables) =>
    withTables({ keptTables }, async (world, sleep) => {
      const [a, , c] = world.members
      const [table, kept] = ['t', 'kept'].map((name) => c.node.table(name, { replicas: 'local' }))
      for (const one of [table, kept]) await one.set('k', 'old')
      const mend = isolate(world, 2, [0, 1])
      await sleep(10_000)
      await a.node.dropTable('t')
      await sleep(REMOVAL_MS)
      await a.node.table('t', { replicas: 'local' }).set('k', 'new')
      await a.node.table('kept', { replicas: 'local', maxEntries: 10 }).ready()
      mend()
      await settle(world)
      expect([await table.get('k'), await kept.get('k')]).toEqual([undefined, 'old'])
      expect(await a.node.table('t').get('k')).toBe('new')
    }),
)

test('a join transfers only the partitions that have entries, and copies the marks of the others', () =>
  withTables({ size: 2 }, async (world) => {
    const [{ node }] = world.members
    await Promise.all(keysUpTo(300, 't').map((name) => node.table(name, { replicas: 'all' }).ready()))
    await node.table('t1').set('k', 1)
    await node.table('t2').clear()
    const transfers = vi.spyOn(TRANSFER, 'run')
    await startInOrder(world, [2])
    expect(transfers.mock.calls.length).toBe(1)
    transfers.mockRestore()
    const marks = world.members.map(
      ({ core }) => core.data.holdings.tables[core.view.tableIds.get('t2')].marksOf(3).cutoff,
    )
    expect(marks[0]).toBeGreaterThan(0)
    expect(marks).toEqual(marks.map(() => marks[0]))
    expect(world.members[2].node.table('t1').peek('k')).toBe(1)
  }))

test('frozen tables count towards maxMemory beyond their allowance, and the heal still loses nothing', () =>
  withTables({ frozenAllowanceBytes: 1_000 }, async (world, sleep) => {
    const [a, , c] = world.members
    const many = keysUpTo(400)
    await a.node.table('t', { replicas: 'all' }).setMany(pairsOf(many, 'x'.repeat(100)))
    const { memory } = c.core
    const [heldBytes, limitBytes] = [memory.usedBytes, memory.maxBytes]
    const mend = isolate(world, 2, [0, 1])
    await sleep(10_000)
    const setAside = vi.spyOn(memory, 'setAside')
    const fills = []
    const transfers = vi.spyOn(TRANSFER, 'run')
    setAside.mockImplementation(function (bytes) {
      fills.push([bytes, transfers.mock.calls.length])
      Object.getPrototypeOf(memory).setAside.call(this, bytes)
    })
    mend()
    await settle(world)
    transfers.mockRestore()
    expect(fills).toEqual([
      [heldBytes - 1_000, 0],
      [0, 0],
    ])
    expect([memory.usedBytes, memory.maxBytes]).toEqual([heldBytes, limitBytes])
  }))

test('a near copy is recalled though the ids move while it and its recall are on their way', () =>
  withTables({}, async (world, sleep) => {
    await world.connect(5)
    const [{ node, core }] = world.clients
    const [first, , lender] = world.members
    const options = { replicas: 1, near: { maxEntries: 100 } }
    await first.node.table('x').ready()
    const [near, table] = [node.table('y', options), lender.node.table('y', options)]
    await near.setMany(pairsOf(keys, 'old'))
    await near.get('warm')
    await settle(world)
    await first.node.dropTable('x')
    await sleep(4_700)
    const key = keys.find((some) => table.peek(some))
    const mend = world.network.cut(2, 5)
    const borrowed = near.get(key)
    await sleep(5)
    const written = table.set(key, 'new')
    expect(core.view.tableIds.get('y')).toBe(1)
    expect(await world.scheduler.until(() => core.view.tableIds.get('y') === 0, REMOVAL_MS)).toBe(true)
    mend()
    await Promise.all([borrowed, written, sleep(2_000)])
    expect(await near.get(key)).toBe('new')
  }))
