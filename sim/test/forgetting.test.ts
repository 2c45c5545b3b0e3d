import { View } from '@covey/node/simulation'
import { afterEach, expect, test, vi } from 'vitest'
import { isolate, keysUpTo, pairsOf, scripted, settle } from './scripted.ts'

vi.setConfig({ testTimeout: 600_000 })
afterEach(() => vi.restoreAllMocks())

const HEALS = ['fresh', 'merge']
const SMALL = { maxTombstones: 16, tombstoneGraceMs: 0, chunkBytes: 256 }
const untouched = keysUpTo(2_000, 'untouched')
const deleted = keysUpTo(200, 'deleted')

const open = ({ node }, options) => node.table('t', options)
const countPresent = async (table, keys) =>
  (await table.getMany(keys)).filter((one) => one !== undefined).length

/** Fills the table, and parts the hosts of `side` from the others. Returns what heals the split. */
async function split(world, options, side, others) {
  await open(world.members[0], options).setMany(pairsOf([...untouched, ...deleted], 1))
  await world.scheduler.sleep(2_000)
  const mends = side.map((host) => isolate(world, host, others))
  const parted = () => world.members.every(({ node }) => node.members().length < world.members.length)
  expect(await world.scheduler.until(parted, 20_000)).toBe(true)
  await world.scheduler.sleep(5_000)
  return () => {
    for (const mend of mends) mend()
    return settle(world)
  }
}

/** Deletes the keys of `deleted`, and then so many absent ones that their tombstones are forgotten. */
async function deleteAndForget(world, member, count) {
  await open(member).deleteMany(deleted)
  for (let from = 0; from < count; from += 1_000) {
    await open(member).deleteMany(keysUpTo(1_000, `absent${from}/`))
    await world.scheduler.sleep(20)
  }
}

/** How many untouched entries are gone, after a check that no member has a deleted one. */
async function countLost(world) {
  for (const member of world.members) expect(await countPresent(open(member), deleted)).toBe(0)
  return untouched.length - (await countPresent(open(world.members[0]), untouched))
}

function countHeld(member) {
  return untouched.filter((key) => open(member).peek(key) !== undefined).length
}

// With one copy, each side lacks the other's partitions.
test.for(
  HEALS.flatMap((heal) => [
    [heal, 'loses', 2, 2],
    [heal, 'wins', 0, 1],
  ]),
)('%s: 500,000 deletes on a side that %s cost next to no untouched entry', ([heal, , host, replicas]) =>
  scripted({ size: 3, seeds: 1, partitions: 1_024 }, async (world) => {
    const healSplit = await split(world, { heal, replicas }, [2], [0, 1])
    await deleteAndForget(world, world.memberOn(host), 500_000)
    await healSplit()
    // Two keys in a partition may share a hash.
    expect(await countLost(world)).toBeLessThanOrEqual(1)
    for (const { core } of world.members)
      expect(core.data.holdings.filterBudget.usedBytes).toBeLessThan(8 * 2 ** 20)
  }),
)

test.for(HEALS)('%s: a side whose filter is full vouches for what it holds', (heal) =>
  scripted({ size: 3, limits: { ...SMALL, maxForgottenBytes: 8_000 } }, async (world) => {
    const healSplit = await split(world, { heal }, [2], [0, 1])
    const member = world.memberOn(2)
    await deleteAndForget(world, member, 3_000)
    expect(member.core.data.holdings.filterBudget.usedBytes).toBeLessThanOrEqual(8_000)
    const held = countHeld(member)
    await healSplit()
    expect(held).toBeGreaterThan(0)
    expect(await countLost(world)).toBe(untouched.length - held)
  }),
)

test('keys that were forgotten before a split make room for those of the split', () =>
  scripted({ size: 3, limits: { ...SMALL, maxForgottenBytes: 40_000 } }, async (world) => {
    await open(world.members[0]).deleteMany(keysUpTo(8_000, 'earlier'))
    const healSplit = await split(world, {}, [2], [0, 1])
    await deleteAndForget(world, world.memberOn(2), 1_000)
    await healSplit()
    expect(await countLost(world)).toBe(0)
  }))

test.for(HEALS)('%s: both sides may forget deletes', (heal) =>
  scripted({ size: 5, limits: SMALL }, async (world) => {
    const healSplit = await split(world, { heal }, [3, 4], [0, 1, 2])
    await deleteAndForget(world, world.memberOn(4), 1_000)
    await open(world.memberOn(0)).deleteMany(keysUpTo(1_000, 'other'))
    await healSplit()
    expect(await countLost(world)).toBe(0)
  }),
)

test('a third side learns what the second forgot', () =>
  scripted({ size: 4, limits: SMALL }, async (world, sleep) => {
    await open(world.members[0], { replicas: 1 }).setMany(pairsOf([...untouched, ...deleted], 1))
    const [mendSecond, mendThird] = [isolate(world, 2, [0, 1, 3]), isolate(world, 3, [0, 1, 2])]
    await sleep(15_000)
    await deleteAndForget(world, world.memberOn(2), 1_000)
    mendSecond()
    await sleep(10_000)
    expect(world.memberOn(2).node.members()).toHaveLength(3)
    mendThird()
    await settle(world)
    expect(await countLost(world)).toBe(0)
  }))

test('the filter moves with its partitions to a member that joins the side', () =>
  scripted({ size: 3, limits: SMALL }, async (world) => {
    const healSplit = await split(world, {}, [2, 3], [0, 1])
    await deleteAndForget(world, world.memberOn(2), 1_000)
    await world.start(3)
    await world.memberOn(2).node.settled()
    await world.leave(world.memberOn(2))
    await healSplit()
    expect(await countLost(world)).toBe(0)
  }))

test('the filter outlasts a restart from a folder during the split', () =>
  scripted({ size: 3, dataDir: true, limits: SMALL }, async (world) => {
    const healSplit = await split(world, {}, [2], [0, 1])
    await deleteAndForget(world, world.memberOn(2), 1_000)
    // Each start rewrites the log, without the tombstones that were forgotten.
    for (let starts = 0; starts < 2; starts++) {
      await world.leave(world.memberOn(2))
      await world.start(2)
    }
    await healSplit()
    expect(await countLost(world)).toBe(0)
  }))

test('with a member that lacks the feature, the floor is a cut-off', () =>
  scripted({ size: 3, seeds: 1, limits: SMALL }, async (world) => {
    const healSplit = await split(world, {}, [2], [0, 1])
    await deleteAndForget(world, world.memberOn(2), 1_000)
    vi.spyOn(View.prototype, 'supports').mockReturnValue(false)
    await healSplit()
    expect(await countLost(world)).toBe(untouched.length)
  }))

test('a forgotten clear of a partition(id) and a forgotten invalidation drop their entries alone', () =>
  scripted({ size: 3, limits: SMALL }, async (world) => {
    const [table, keys] = [open(world.members[0], { heal: 'merge' }), keysUpTo(50)]
    for (const id of ['cleared', 'kept']) {
      await table.partition(id).setMany(pairsOf(keys, 1))
      await table.setMany(pairsOf(keysUpTo(50, id), 1), { tags: [id] })
    }
    const healSplit = await split(world, undefined, [2], [0, 1])
    await open(world.memberOn(2)).partition('cleared').clear()
    await open(world.memberOn(2)).invalidateTags(['cleared'])
    await deleteAndForget(world, world.memberOn(2), 1_000)
    await healSplit()
    const left = (id) =>
      Promise.all([countPresent(table.partition(id), keys), countPresent(table, keysUpTo(50, id))])
    expect([await left('cleared'), await left('kept')]).toEqual([
      [0, 0],
      [50, 50],
    ])
  }))

test("increments add up with those of a side that forgot other keys' deletes", () =>
  scripted({ size: 3, limits: SMALL }, async (world) => {
    const healSplit = await split(world, { heal: 'merge' }, [2], [0, 1])
    const keys = keysUpTo(50, 'count')
    await Promise.all(keys.map((key) => open(world.memberOn(0)).incr(key)))
    await deleteAndForget(world, world.memberOn(2), 1_000)
    await Promise.all(keys.map((key) => open(world.memberOn(2)).incr(key)))
    await healSplit()
    expect(await open(world.memberOn(0)).getMany(keys)).toEqual(keys.map(() => 2))
  }))
