import { DEFAULT_LIMITS, FEATURES, TRANSFER } from '@covey/node/simulation'
import { expect, test, vi } from 'vitest'
import { applyTagRecordAtOnce } from '../../packages/node/src/data/replicas/tag-sweep.ts'
import { isolate, keysUpTo, pairsOf, scripted, settle, startInOrder } from './scripted.ts'

vi.setConfig({ testTimeout: 240_000 })

const [PLAIN, RED, BLUE] = ['plain', 'red', 'blue'].map((prefix) => keysUpTo(24, prefix))
/** Room for about ten records. */
const FORGETFUL = { maxTagBytes: 2_000 }
const OLDER = FEATURES.filter((feature) => feature !== 'tag-records')

const tableOf = ({ node }, options = {}) => node.table('t', options)
const recordsOf = ({ core }) => core.data.holdings.tables[0].tagRecords
const invalidateUnused = (caller, count) =>
  Promise.all(keysUpTo(count, 'unused').map((tag) => tableOf(caller).invalidateTags([tag])))

async function fill(member, options = {}) {
  const table = tableOf(member, options)
  await table.setMany(pairsOf(PLAIN, 1))
  await table.setMany(pairsOf(RED, 1), { tags: ['red'] })
  await table.setMany(pairsOf(BLUE, 1), { tags: ['blue'] })
}

/** How many entries of each kind are left, on which all members must agree. */
async function left({ members }) {
  const countsOn = async (member) => {
    const count = async (keys) => (await tableOf(member).getMany(keys)).filter(Boolean).length
    return { plain: await count(PLAIN), red: await count(RED), blue: await count(BLUE) }
  }
  const [first, ...others] = await Promise.all(members.map(countsOn))
  for (const counts of others) expect(counts).toEqual(first)
  return first
}

const WITHOUT_RED = { plain: 24, red: 0, blue: 24 }

/** Cuts the last of three members off, and returns what heals the split. */
async function split(world) {
  const mend = isolate(world, 2, [0, 1])
  await world.scheduler.until(() => world.members.every(({ node }) => node.members().length < 3), 10_000)
  return async () => {
    mend()
    await settle(world)
  }
}

test.for(['fresh', 'merge'])(
  '70 invalidations on a cut-off member cost no other entry in a %s heal',
  (heal) =>
    scripted({ size: 3, limits: { maxTombstones: 64 } }, async (world) => {
      await fill(world.members[0], { heal })
      const mend = await split(world)
      await tableOf(world.members[2]).invalidateTags(['red'])
      await invalidateUnused(world.members[2], 70)
      await mend()
      expect(await left(world)).toEqual(WITHOUT_RED)
    }),
)

test.for([
  ['losing', 2, { blue: 0 }],
  ['winning', 0, {}],
])('70,000 invalidations on the %s side cost no untagged entry', ([, host, expected]) =>
  scripted({ size: 3, seeds: 1 }, async (world) => {
    await fill(world.members[0], { heal: 'merge' })
    const mend = await split(world)
    await tableOf(world.members[2]).set(RED[0], 2, { tags: ['red'] })
    await world.scheduler.sleep(500)
    await tableOf(world.members[host]).invalidateTags(['red'])
    await invalidateUnused(world.members[host], 70_000)
    expect(recordsOf(world.members[host]).stampOf('red')).toBe(0)
    expect(recordsOf(world.members[host]).bytes).toBeLessThanOrEqual(DEFAULT_LIMITS.maxTagBytes)
    await mend()
    expect(await left(world)).toEqual({ ...WITHOUT_RED, ...expected })
  }),
)

test.for([
  ['fresh', undefined],
  ['merge', 2],
])('what the winner wrote after the loser’s invalidation, in a %s heal', ([heal, expected]) =>
  scripted({ size: 3 }, async (world, sleep) => {
    await fill(world.members[0], { heal })
    const mend = await split(world)
    await tableOf(world.members[2]).invalidateTags(['red'])
    await sleep(500)
    await tableOf(world.members[0]).set('later', 2, { tags: ['red'] })
    await mend()
    expect(await tableOf(world.members[1]).get('later')).toBe(expected)
  }),
)

test('records that were forgotten with no fault cost nothing, through a join, a crash and a later split', () =>
  scripted({ size: 3, limits: FORGETFUL }, async (world) => {
    await fill(world.members[0])
    await tableOf(world.members[1]).invalidateTags(['red'])
    await invalidateUnused(world.members[1], 100)
    await startInOrder(world, [3])
    world.crash(world.members[3], 'killed')
    await settle(world)
    expect(await tableOf(world.members[0]).incr(BLUE[0])).toBe(2)
    expect(await tableOf(world.members[0]).expire(BLUE[1], '1h')).toBe(true)
    await (await split(world))()
    expect(await left(world)).toEqual(WITHOUT_RED)
  }))

test('members that joined during a split know what their side invalidated before', () =>
  scripted({ size: 3 }, async (world, sleep) => {
    await fill(world.members[0], { heal: 'merge' })
    const [first, second, apart] = world.members
    const mendLater = isolate(world, 2, [3, 4])
    const mend = await split(world)
    await tableOf(apart).setMany(pairsOf(RED, 2), { tags: ['red'] })
    await sleep(500)
    await tableOf(first).invalidateTags(['red'])
    for (const host of [3, 4]) await world.start(host)
    for (const member of [first, second]) await world.leave(member)
    mendLater()
    await world.start(0)
    await mend()
    expect(await left(world)).toEqual(WITHOUT_RED)
  }))

test.for([-600_000, 600_000])('two clusters whose clocks are %d ms apart join by version', (wallOffsetMs) =>
  scripted({ size: 2 }, async (world, sleep) => {
    const [ours] = world.members
    world.seeds = []
    await world.start(2, { wallOffsetMs })
    const theirs = world.members[2]
    await tableOf(ours).setMany(pairsOf(PLAIN, 1))
    await tableOf(ours).setMany(pairsOf(RED.slice(0, 12), 1), { tags: ['red'] })
    await tableOf(theirs).setMany(pairsOf(RED.slice(12), 1), { tags: ['crimson'] })
    await sleep(1_000)
    await tableOf(theirs).invalidateTags(['red', 'blue'])
    await tableOf(ours).invalidateTags(['crimson'])
    await sleep(1_000)
    await tableOf(ours).setMany(pairsOf(BLUE, 1), { tags: ['blue'] })
    await theirs.node.connect(ours.process.address)
    await settle(world)
    expect(await left(world)).toEqual(WITHOUT_RED)
  }),
)

test.for([
  ['its first round', 1.5, 24],
  ['its second round', 3.5, 0],
])('a caller that dies when only one member has had %s leaves all agreed', ([, afterMs, red]) =>
  scripted({ size: 3 }, async (world, sleep) => {
    const [caller, , other] = world.members
    await fill(caller, { replicas: 'all' })
    await sleep(500)
    world.network.steadyLatencyMs = 1
    tableOf(caller)
      .invalidateTags(['red'])
      .catch(() => undefined)
    await sleep(Math.max(0, afterMs - 2))
    world.network.cut(0, 2)
    await sleep(2)
    world.crash(caller, 'vanished')
    expect(recordsOf(other).stampOf('red')).toBe(0)
    await settle(world)
    expect(await left(world)).toEqual({ ...WITHOUT_RED, red })
    expect(await tableOf(other).update(RED[0], 2)).toBe(red > 0)
  }),
)

test('a client’s invalidation takes effect once, though its member dies before answering', () =>
  scripted({ size: 3 }, async (world, sleep) => {
    await fill(world.members[0])
    await world.connect(9)
    const [client] = world.clients
    await tableOf(client).ready()
    await sleep(500)
    world.network.steadyLatencyMs = 1
    const removed = tableOf(client).invalidateTags(['red'])
    const hasRecord = (member) => recordsOf(member).size > 0
    while (!world.members.some(hasRecord)) await sleep(0.1)
    const caller = world.members.find(hasRecord)
    while (!world.members.every(hasRecord)) await sleep(0.1)
    world.crash(caller, 'killed')
    const written = tableOf(world.members[0]).setMany(pairsOf(RED.slice(0, 12), 2), { tags: ['red'] })
    expect(await removed).toBe(24)
    await written
    expect(await left(world)).toEqual({ ...WITHOUT_RED, red: 12 })
  }))

test('a member that is paused amid a client’s invalidation drops no later write when it wakes', () =>
  scripted({ size: 3 }, async (world, sleep) => {
    await fill(world.members[0], { heal: 'merge' })
    await world.connect(9)
    const [client] = world.clients
    await tableOf(client).ready()
    await sleep(500)
    world.network.steadyLatencyMs = 1
    const removed = tableOf(client).invalidateTags(['red'])
    const isFenced = ({ core }) => !core.data.holdings.tables[0].tagFences.idle
    while (!world.members.some(isFenced)) await sleep(0.1)
    const caller = world.members.find(isFenced)
    while (!world.members.every(isFenced)) await sleep(0.1)
    // The answers to its first round wait in its sockets, while another member runs the call.
    caller.process.state = 'paused'
    await removed
    await tableOf(client).setMany(pairsOf(RED.slice(0, 12), 2), { tags: ['red'] })
    await sleep(1_000)
    caller.process.wake()
    await settle(world)
    expect(await left(world)).toEqual({ ...WITHOUT_RED, red: 12 })
  }))

test('no operation carries an invalidated value past the invalidation', () =>
  scripted({ size: 3 }, async (world, sleep) => {
    const [caller, other] = world.members
    await fill(caller)
    const totals = RED.map((key, at) => sleep(at / 8).then(() => tableOf(other).incr(key, 10)))
    await tableOf(caller).invalidateTags(['red'])
    // An increment that found the value came first, and is gone with it.
    const expected = (await Promise.all(totals)).map((total) => (total === 11 ? undefined : 10))
    expect(await tableOf(other).getMany(RED)).toEqual(expected)
  }))

test.for([
  ['other tags', DEFAULT_LIMITS, [], ['red'], 'loaded'],
  ['its own tag', DEFAULT_LIMITS, ['red'], ['red'], undefined],
  ['its own tag, since forgotten', FORGETFUL, ['red'], ['red'], undefined],
  ['forgotten tags, and it has none', FORGETFUL, ['red'], [], 'loaded'],
])('a slow load, during 30 invalidations a second of %s', ([, limits, own, tags, expected]) =>
  scripted({ size: 3, limits }, async (world, sleep) => {
    const [loader, other] = world.members
    const load = async () => {
      await tableOf(other).invalidateTags(own)
      for (const tag of keysUpTo(90, 'unused'))
        await Promise.all([tableOf(other).invalidateTags([tag]), sleep(33)])
      return 'loaded'
    }
    expect(await tableOf(loader).fetch('k', load, { tags })).toBe('loaded')
    expect(await tableOf(other).get('k')).toBe(expected)
  }),
)

test.for([
  ['first', [2, 0, 1]],
  ['last', [0, 1, 2]],
])('a folder that missed an invalidation brings nothing back when it starts %s', ([, order]) =>
  scripted({ size: 3, dataDir: true }, async (world, sleep) => {
    await fill(world.members[0], { heal: 'merge' })
    const mend = await split(world)
    await tableOf(world.members[2]).setMany(pairsOf(RED, 2), { tags: ['red'] })
    await sleep(1_500)
    await tableOf(world.members[0]).invalidateTags(['red'])
    await sleep(1_500)
    for (const member of world.members) world.crash(member, 'killed')
    await sleep(11 * 60_000)
    for (const host of order) await world.start(host)
    await mend()
    expect(await left(world)).toEqual(WITHOUT_RED)
  }),
)

test('a member without the feature joins during invalidations, and no invalidated entry is left', () =>
  scripted({ size: 2 }, async (world, sleep) => {
    const [caller] = world.members
    const keys = keysUpTo(200)
    await fill(caller, { replicas: 'all' })
    for (const key of keys) await tableOf(caller).set(key, 1, { tags: [key] })
    world.features = OLDER
    const started = sleep(20).then(() => world.start(2))
    for (const key of keys) await tableOf(caller).invalidateTags([key])
    await started
    await settle(world)
    expect(await tableOf(caller).invalidateTags(['red'])).toBe(24)
    for (const member of world.members) expect(keys.filter((key) => tableOf(member).peek(key))).toEqual([])
    expect(await left(world)).toEqual(WITHOUT_RED)
  }))

test.for([
  [3, WITHOUT_RED],
  [10_000, { red: 0 }],
])(
  'a side that has used records for %d tags loses a heal to members without the feature',
  ([count, expected]) =>
    scripted({ size: 1, seeds: 1 }, async (world) => {
      const [newer] = world.members
      world.features = OLDER
      world.seeds = [newer.process.address]
      await startInOrder(world, [1, 2])
      await fill(newer)
      const mend = isolate(world, 0, [1, 2])
      await world.scheduler.until(() => world.members.every(({ node }) => node.members().length < 3), 10_000)
      await tableOf(newer).invalidateTags(['red'])
      await invalidateUnused(newer, count)
      mend()
      await settle(world)
      expect(await left(world)).toMatchObject(expected)
    }),
)

/** Starts one more member, whose transfers stop at the given step until the returned function is called. */
async function joinSlowly(world, step) {
  const requesters = Object.getPrototypeOf(world.members[0].core.data.requester)
  const { run } = requesters
  let held = 0
  let goOn = () => {}
  const released = new Promise((resolve) => {
    goOn = resolve
  })
  const spy = vi.spyOn(requesters, 'run').mockImplementation(async function (operation, ...rest) {
    const ask = () => run.call(this, operation, ...rest)
    if (operation !== TRANSFER) return ask()
    const page = step === 'answered' ? await ask() : undefined
    held++
    await released
    return page ?? ask()
  })
  const joined = world.start(world.members.length)
  expect(await world.scheduler.until(() => held > 0, 10_000)).toBe(true)
  await world.scheduler.sleep(200)
  return () => {
    spy.mockRestore()
    goOn()
    return joined
  }
}

test('a page that arrives after its invalidation was forgotten brings nothing back', () =>
  scripted({ size: 2, limits: FORGETFUL }, async (world) => {
    const [caller] = world.members
    await fill(caller, { replicas: 'all' })
    const goOn = await joinSlowly(world, 'answered')
    await tableOf(caller).invalidateTags(['red'])
    await invalidateUnused(caller, 30)
    expect(recordsOf(world.members[2]).stampOf('red')).toBe(0)
    await goOn()
    await settle(world)
    expect(await left(world)).toEqual(WITHOUT_RED)
  }))

test('a holder that has yet to hear of an invalidation serves no page to a member that has forgotten it', () =>
  scripted({ size: 2, limits: FORGETFUL }, async (world, sleep) => {
    const [caller, holder] = world.members
    await fill(caller, { replicas: 'all' })
    const goOn = await joinSlowly(world, 'unasked')
    const joiner = world.members[2]
    world.network.steadyLatencyMs = 1
    const invalidated = tableOf(caller).invalidateTags(['red'])
    await sleep(1.5)
    const mend = world.network.cut(0, 1)
    await sleep(5)
    expect(recordsOf(holder).stampOf('red')).toBe(0)
    expect(recordsOf(joiner).stampOf('red')).toBeGreaterThan(0)
    recordsOf(joiner).forgetOldest()
    const joined = goOn()
    await sleep(100)
    mend()
    await Promise.all([invalidated, joined])
    await settle(world)
    expect(await left(world)).toEqual(WITHOUT_RED)
  }))

test('an owner that has yet to hear of an invalidation repairs no replica that has forgotten it', () =>
  scripted({ size: 2, limits: FORGETFUL }, async (world, sleep) => {
    const [owner, replica] = world.members
    const table = tableOf(owner)
    const keys = keysUpTo(16)
    await table.setMany(keys.map((key) => [key, 'old']))
    const places = await Promise.all(keys.map((key) => table.inspect(key)))
    const owned = keys.filter((_, index) => places[index].holders[0] === owner.name)
    await table.deleteMany(owned)
    const mend = world.network.cut(0, 1)
    const added = Promise.all(owned.map((key) => table.add(key, 'new', { tags: ['red'] })))
    await sleep(5)
    // The invalidation's second round has reached the replica alone.
    const [holding] = owner.core.data.holdings.tables
    const fence = {
      caller: owner.core.view.memberId,
      serial: 1,
      tags: new Set(['red']),
      raisedAtMs: owner.core.clock.nowMs(),
    }
    holding.tagFences.raise(fence)
    const record = { stamp: owner.core.clock.stamp(), changed: owner.core.clock.stamp() }
    recordsOf(replica).raiseFloor(record)
    await sleep(5)
    mend()
    await sleep(400)
    applyTagRecordAtOnce(holding, 'red', record)
    holding.tagFences.lift(fence)
    await added
    await sleep(100)
    expect(owned.map((key) => tableOf(replica).peek(key))).toEqual(owned.map(() => undefined))
  }))
