import { expect, test, vi } from 'vitest'
import { keysUpTo, pairsOf, scripted, settle } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

const KEYS = keysUpTo(200)
const ZONES = ['east', 'east', 'east', 'west', 'west']
const SCRIPT = { size: ZONES.length, zones: ZONES, partitions: 64 }

const tableOf = ({ node }) => node.table('t')
const hasZones = ({ ring, shadow }) => [...ring, ...shadow].some(({ zone }) => zone !== '')
const knowsZones = ({ release }) => release.features.includes('zones')

/** The distinct lists of zones in which a key's copies lie. */
function spreads({ members }) {
  const zonesOf = (key) =>
    members
      .filter((member) => tableOf(member).peek(key) !== undefined)
      .map(({ core }) => core.self.release.zone)
  return [...new Set(KEYS.map((key) => zonesOf(key).sort().join()))].sort()
}

async function expectNothingLost(world, value = 1) {
  await settle(world)
  for (const member of world.members)
    expect(await tableOf(member).getMany(KEYS)).toEqual(KEYS.map(() => value))
}

async function startUnaware(world, host) {
  world.zones.unaware.members = 1
  await world.start(host)
  world.zones.unaware.members = 0
}

test.for(['killed', 'vanished'])('nothing is lost when the larger zone has %s', (how) =>
  scripted(SCRIPT, async (world) => {
    await tableOf(world.members[0]).setMany(pairsOf(KEYS, 1))
    expect(spreads(world)).toEqual(['east,west'])
    for (const host of [0, 1, 2]) world.crash(world.memberOn(host), how)
    await expectNothingLost(world)
    expect(spreads(world)).toEqual(['west,west'])
  }),
)

test.for([false, true])('a member that is killed returns in another zone, with dataDir: %s', (dataDir) =>
  scripted({ ...SCRIPT, dataDir }, async (world, sleep) => {
    await tableOf(world.members[0]).setMany(pairsOf(KEYS, 1))
    await sleep(2_000)
    world.crash(world.memberOn(1), 'killed')
    world.zones.byHost.set(1, 'west')
    await world.start(1)
    await expectNothingLost(world)
    expect(spreads(world)).toEqual(['east,west'])
    for (const host of [1, 3, 4]) world.crash(world.memberOn(host), 'killed')
    await expectNothingLost(world)
  }),
)

test('zones go off before a member that knows none is admitted, and on again after it', () =>
  scripted(SCRIPT, async (world) => {
    const [first] = world.members
    await tableOf(first).setMany(pairsOf(KEYS, 1))
    const layouts = []
    first.node.on('member:join', () => layouts.push(first.core.view.layout))
    await startUnaware(world, 5)
    expect(layouts.map((layout) => [layout.members.every(knowsZones), hasZones(layout)])).toEqual([
      [false, false],
    ])
    await expectNothingLost(world)
    expect(spreads(world)).toContain('east,east')

    await world.leave(world.memberOn(5))
    await expectNothingLost(world)
    expect(spreads(world)).toEqual(['east,west'])
  }))

test('the handoff that a member which knows no zones waits for goes on while that member pauses', () =>
  scripted(SCRIPT, async (world, sleep) => {
    const [first] = world.members
    await tableOf(first).setMany(pairsOf(KEYS, 1))
    first.core.hasSaved = () => false
    const starting = startUnaware(world, 5)
    await world.scheduler.until(() => !first.core.view.balanced, 5_000)
    const { layout } = first.core.view
    const { process } = world.memberOn(5)
    process.state = 'paused'
    await sleep(20_000)
    expect(first.core.view.layout).toBe(layout)
    first.core.hasSaved = () => true
    process.wake()
    await starting
    await expectNothingLost(world)
  }))

test('zones come back if a member that knows none dies while it waits to be admitted', () =>
  scripted(SCRIPT, async (world) => {
    const [first] = world.members
    await tableOf(first).setMany(pairsOf(KEYS, 1))
    world.network.extraDelayMs = 20
    const starting = startUnaware(world, 5)
    while (first.core.view.balanced) await world.scheduler.sleep(1)
    expect(first.core.view.members.size).toBe(5)
    world.crash(world.memberOn(5), 'killed')
    await starting
    await expectNothingLost(world)
    expect(spreads(world)).toEqual(['east,west'])
  }))

test('a client that knows no zones is served while a handoff after a crash cannot end', () =>
  scripted(SCRIPT, async (world) => {
    world.zones.unaware.clients = 1
    await world.connect(4)
    const table = world.clients[0].node.table('t', { near: { maxEntries: 1_000 } })
    await table.setMany(pairsOf(KEYS, 1))
    const { core } = world.memberOn(4)
    core.hasSaved = () => false
    world.crash(world.memberOn(0), 'killed')
    await world.scheduler.until(() => world.clients[0].node.members().length === 4, 10_000)

    const each = (call) => Promise.all(KEYS.map(call))
    expect(await table.getMany(KEYS)).toEqual(KEYS.map(() => 1))
    await tableOf(world.memberOn(3)).setMany(pairsOf(KEYS, 2))
    expect(await table.getMany(KEYS)).toEqual(KEYS.map(() => 2))
    const counted = each((key) => table.incr(key))
    for (let count = 0; count < 20; count++) {
      await world.scheduler.sleep(0.5)
      world.network.breakOneStream()
    }
    expect(await counted).toEqual(KEYS.map(() => 3))
    expect(await each((key) => table.getAndUpdate(key, (value) => value + 1))).toEqual(KEYS.map(() => 4))
    await table.deleteMany(KEYS)
    expect(await each((key) => table.fetch(key, () => 5))).toEqual(KEYS.map(() => 5))
    expect(core.view.balanced).toBe(false)

    core.hasSaved = () => true
    await expectNothingLost(world, 5)
  }))
