import { expect, test, vi } from 'vitest'
import { isolate, keysUpTo, pairsOf, scripted, settle, startInOrder } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

const keys = keysUpTo(64)
const tableOf = (caller, replicas = 2) => caller.node.table('t', { replicas })
const crashAll = (world, how) => {
  for (const member of world.members) world.crash(member, how)
}
const expectAll = async (world, value, replicas = 2) =>
  expect(await tableOf(world.members[0], replicas).getMany(keys)).toEqual(keys.map(() => value))

test('a long outage ages no tombstone', () =>
  scripted({ size: 3, dataDir: true }, async (world, sleep) => {
    await tableOf(world.members[0]).setMany(pairsOf(keys, 'old'))
    await sleep(1_500)
    for (const member of world.members) {
      tableOf(world.members.at(-1))
        .setMany(pairsOf(keysUpTo(64, member.name), 1), { ttl: 100 })
        .catch(() => undefined)
      await sleep(900)
      world.crash(member, 'killed')
    }
    await sleep(11 * 60_000)
    // Each sweeps its tables before it meets the others.
    const hosts = [0, 1, 2]
    const mends = hosts.flatMap((from) => hosts.map((to) => world.network.cut(from, to)))
    await Promise.all(hosts.map((host) => world.start(host)))
    for (const mend of mends) mend()
    await settle(world)
    await expectAll(world, 'old')
  }))

test('the tombstones of a folder that is out of date hide no later write', () =>
  scripted({ size: 4, dataDir: true }, async (world, sleep) => {
    const [first, second] = world.members
    await tableOf(second).setMany(pairsOf(keys, 'old'))
    await tableOf(second).deleteMany(keys)
    await sleep(300)
    world.crash(first, 'killed')
    await tableOf(second).setMany(pairsOf(keys, 'new'))
    await sleep(5_000)
    crashAll(world, 'killed')
    await startInOrder(world, [0, 1, 2, 3])
    await expectAll(world, 'new')
  }))

test.for(['leave', 'join', 'restart'])('a power cut just after a %s loses no old entry', (change) =>
  scripted({ size: 3, dataDir: true }, async (world, sleep) => {
    await tableOf(world.members[0], 1).setMany(pairsOf(keys, 'old'))
    await sleep(1_500)
    if (change === 'leave') await world.leave(world.members[2])
    if (change === 'join') await startInOrder(world, [3])
    if (change === 'restart') {
      crashAll(world, 'killed')
      await startInOrder(world, [0, 1, 2])
    }
    await sleep(150)
    crashAll(world, 'vanished')
    await startInOrder(world, world.hostsWithDisks)
    await expectAll(world, 'old', 1)
  }),
)

test.for(['close', 'kill'])('a full disk and a %s bring no old value back', (how) =>
  scripted({ size: 1, dataDir: true }, async (world, sleep) => {
    const [member] = world.members
    await tableOf(member).setMany(pairsOf(keys, 'old'))
    await sleep(1_500)
    world.diskOf(0).full = true
    await tableOf(member).deleteMany(keys)
    await sleep(200)
    if (how === 'close') await world.leave(member)
    else world.crash(member, 'killed')
    world.diskOf(0).full = false
    await startInOrder(world, [0])
    await expectAll(world, undefined)
  }),
)

test("a client's write that is acknowledged while its member closes is saved", () =>
  scripted({ size: 1, dataDir: true }, async (world) => {
    await world.connect(0)
    const [client] = world.clients
    const table = tableOf(client)
    let acknowledged = 0
    await table.set('k', 0)
    const writing = (async () => {
      for (;;) acknowledged = await table.set('k', acknowledged + 1).then(() => acknowledged + 1)
    })()
    await world.leave(world.members[0])
    world.endClient(client, 'killed')
    await expect(writing).rejects.toMatchObject({ code: 'CLOSED' })
    await startInOrder(world, [0])
    expect(await tableOf(world.members[0]).get('k')).toBeGreaterThanOrEqual(acknowledged)
  }))

test("a client's invalidation that ends as the last member closes is saved, or not acknowledged", () =>
  scripted({ size: 2, dataDir: true }, async (world) => {
    await world.connect(1)
    const [first, last] = world.members
    const table = tableOf(world.clients[0])
    await table.set('k', 'old', { tags: ['tag'] })
    await world.scheduler.sleep(1_500)
    // The last member's close and the invalidation both wait until the first member is dropped.
    world.crash(first, 'killed')
    const invalidating = table.invalidateTags(['tag'])
    await world.leave(last)
    await startInOrder(world, [1, 0])
    await invalidating
    expect(await table.get('k')).toBeUndefined()
  }))

test('shutdownCluster outlasts broken streams', () =>
  scripted({ size: 3, dataDir: true }, async (world, sleep) => {
    await tableOf(world.members[0]).setMany(pairsOf(keys, 'old'))
    const stopping = world.members[0].node.shutdownCluster()
    await sleep(0.5)
    for (let count = 0; count < 30; count++) world.network.breakOneStream()
    await stopping
    expect(await world.scheduler.until(() => world.members.length === 0, 2_000)).toBe(true)
    await startInOrder(world, [2, 1, 0])
    await expectAll(world, 'old')
  }))

/** Two of three members crash, the first with a folder that lacks `change`. They start again, and meet each other first. */
const withUnevenFolders = (change, script) =>
  scripted({ size: 3, dataDir: true }, async (world, sleep) => {
    const [survivor, behind, ahead] = world.members
    await tableOf(survivor, 3).setMany(pairsOf(keys, 'old'))
    await sleep(2_500)
    await change(tableOf(survivor, 3))
    await sleep(150)
    world.crash(behind, 'vanished')
    world.crash(ahead, 'killed')
    await tableOf(survivor, 3).setMany(pairsOf(keys, 'new'))
    const mend = isolate(world, 0, [1, 2])
    await world.start(1)
    await world.start(2)
    await script(world, async () => {
      mend()
      await settle(world)
    })
  })

test.for(['set', 'delete'])('a %s that only one of two folders has drops no later write', (change) =>
  withUnevenFolders(
    (table) => (change === 'set' ? table.setMany(pairsOf(keys, 'last')) : table.deleteMany(keys)),
    async (world, heal) => {
      await heal()
      await expectAll(world, 'new', 3)
    },
  ),
)

test('what restarted members write while they are apart is still dropped', () =>
  withUnevenFolders(
    (table) => table.setMany(pairsOf(keys, 'last')),
    async (world, heal) => {
      await tableOf(world.members[1], 3).setMany(pairsOf(keys, 'apart'))
      await heal()
      await expectAll(world, undefined, 3)
    },
  ))

test.for([0, 1, 2, 3, 4, 5])(
  'shutdownCluster leaves no member running that began to join %i ms before',
  (ms) =>
    scripted({ size: 3, dataDir: true, seeds: 4 }, async (world, sleep) => {
      const caller = world.members[2]
      await tableOf(caller).setMany(pairsOf(keys, 'old'))
      world.start(3)
      await sleep(ms)
      await caller.node.shutdownCluster()
      await sleep(500)
      const joiner = world.memberOn(3)
      const { lineage } = caller.core.view.layout
      expect(joiner?.core.view.layout.lineage).not.toBe(lineage)
    }),
)
