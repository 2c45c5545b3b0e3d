import { placeOf } from '@covey/node/simulation'
import { describe, expect, test, vi } from 'vitest'
import { World } from '../src/world/world.ts'
import { keysUpTo, scripted, settle, startInOrder } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

const STEP = 100
/** The phase of a handoff in which reads go to the new ring. */
const SWITCHED = 2
const QUEUED = 3_000
const keys = keysUpTo(QUEUED)

/** Runs the script on a cluster that handles `STEP` queued operations in a turn, and sends about 25 in a batch. */
async function inSteps(size, script, seed = 1) {
  const world = new World(seed)
  const hosts = [...Array(size).keys()]
  world.limits = { ...world.limits, turnOperations: STEP, chunkBytes: 640 }
  world.seeds = hosts.map(World.seedOf)
  await world.scheduler.run(async () => {
    await startInOrder(world, hosts)
    await script(world)
  })
  expect(world.errors).toEqual([])
}

async function openEverywhere(world, options) {
  const tables = world.members.map(({ node }) => node.table('t', options))
  await Promise.all(tables.map((table) => table.ready()))
  await settle(world)
  return tables
}

/** Counts events by turn. No two of a process's turns have the same simulated time. */
function countByTurn({ scheduler }) {
  const counts = new Map()
  return {
    add: () => void counts.set(scheduler.nowMs, (counts.get(scheduler.nowMs) ?? 0) + 1),
    most: () => Math.max(...counts.values()),
    total: () => [...counts.values()].reduce((sum, count) => sum + count, 0),
  }
}

/** Calls `listener` after each call of the method. */
function afterEachCall(object, method, listener) {
  const original = object[method].bind(object)
  object[method] = (...args) => {
    const result = original(...args)
    listener()
    return result
  }
}

describe('a long queue of writes', () => {
  test('is sent again in steps when a member dies', () =>
    inSteps(2, async (world) => {
      const tables = await openEverywhere(world, { replicas: 'all' })
      const [writer, victim] = world.members
      victim.process.state = 'paused'
      const [resent, answered] = [countByTurn(world), countByTurn(world)]
      const writes = keys.map((key) => tables[0].set(key, key).then(answered.add))
      afterEachCall(writer.core.data.executor.sequencer, 'apply', resent.add)
      world.crash(victim, 'killed')
      await Promise.all(writes)
      expect(resent.total()).toBeGreaterThanOrEqual(QUEUED)
      expect([resent.most(), answered.most()].map((most) => most <= 2 * STEP)).toEqual([true, true])
      await settle(world)
      expect(await Promise.all(keys.map((key) => tables[0].get(key)))).toEqual(keys)
    }))

  test.for([
    [2, 'all'],
    [3, 'all'],
    [3, 1],
    [4, 2],
  ])('keeps the order of each key, with %i members and replicas %s', ([size, replicas]) =>
    inSteps(size, async (world) => {
      const [table] = await openEverywhere(world, { replicas })
      const [writer, victim] = world.members
      const hot = keysUpTo(24)
      const writes = []
      let round = 0
      const writeRound = () => {
        round++
        for (const key of hot) writes.push(table.set(key, round))
      }
      victim.process.state = 'paused'
      while (writes.length < QUEUED) writeRound()
      world.crash(victim, 'killed')
      const queued = round
      // More writes come between the steps, and none after the last.
      while (writer.core.view.members.size === size) await world.scheduler.sleep(0.05)
      while (writer.core.data.writer.resending) {
        writeRound()
        await world.scheduler.sleep(0.1)
      }
      expect(round).toBeGreaterThan(queued)
      await Promise.all(writes)
      await settle(world)
      for (const { node } of world.members)
        expect(await Promise.all(hot.map((key) => node.table('t').get(key)))).toEqual(hot.map(() => round))
    }),
  )

  test('holds a handoff up until all of it is acknowledged', () =>
    inSteps(2, async (world) => {
      const [table] = await openEverywhere(world, { replicas: 1 })
      const [writer, leaver] = world.members
      let answered = 0
      const writes = keys.map((key) => table.set(key, key).then(() => answered++))
      let answeredAtSwitch: number | undefined
      afterEachCall(writer.core.data.writer, 'adopt', () => {
        if (writer.core.view.layout.phase === SWITCHED) answeredAtSwitch ??= answered
      })
      await Promise.all([world.leave(leaver), ...writes])
      expect(answeredAtSwitch).toBe(QUEUED)
      expect(await Promise.all(keys.map((key) => table.get(key)))).toEqual(keys)
    }))

  test('is answered in steps when its last replica catches up', () =>
    inSteps(2, async (world) => {
      const [table] = await openEverywhere(world, { replicas: 'all' })
      const answered = countByTurn(world)
      const { process } = world.members[1]
      process.state = 'paused'
      const writes = keys.map((key) => table.set(key, key).then(answered.add))
      await world.scheduler.sleep(100)
      world.network.steadyLatencyMs = 1
      process.wake()
      await Promise.all(writes)
      expect(answered.most()).toBeLessThanOrEqual(2 * STEP)
    }))

  test('times out in steps', () =>
    inSteps(2, async (world) => {
      const [table] = await openEverywhere(world, { replicas: 'all' })
      world.network.swallows = (frame) => frame.data !== undefined
      const failed = countByTurn(world)
      await Promise.all(keys.map((key) => table.set(key, key).catch(failed.add)))
      expect([failed.total(), failed.most() <= STEP]).toEqual([QUEUED, true])
    }))

  test('is answered even if all of it is for one key, whose owner dies', () =>
    inSteps(2, async (world) => {
      const [table] = await openEverywhere(world, { replicas: 'all' })
      const [, victim] = world.members
      victim.process.state = 'paused'
      const hot = keysUpTo(4)
      const writes = hot.flatMap((key) => keysUpTo(20_000).map((value) => table.set(key, value)))
      world.crash(victim, 'killed')
      await Promise.all(writes)
      expect(await Promise.all(hot.map((key) => table.get(key)))).toEqual(hot.map(() => 'k19999'))
    }))
})

describe('a long queue of requests', () => {
  /** Makes a call for each key, of which about half wait for a paused owner. */
  async function stuck(world, call) {
    const [table] = await openEverywhere(world, { replicas: 'all' })
    await table.setMany(keys.map((key) => [key, 1]))
    const victim = world.members[1]
    victim.process.state = 'paused'
    return { table, victim, calls: keys.map((key) => call(table, key)) }
  }

  test('is routed again in steps when its owner dies, in the order of each key', () =>
    inSteps(2, async (world) => {
      const { table, victim, calls } = await stuck(world, (one, key) => one.update(key, 'first'))
      const later = keys.map((key) => table.update(key, 'second'))
      const begun = countByTurn(world)
      afterEachCall(world.members[0].core.data.executor, 'begin', begun.add)
      world.crash(victim, 'killed')
      await Promise.all([...calls, ...later])
      expect([begun.total() > 5 * STEP, begun.most() <= STEP]).toEqual([true, true])
      expect(new Set(await Promise.all(keys.map((key) => table.get(key))))).toEqual(new Set(['second']))
    }))

  test.for(['OUTCOME_UNKNOWN', 'TIMEOUT'])('fails in steps with %s', (code) =>
    inSteps(2, async (world) => {
      const [table] = await openEverywhere(world, { replicas: 1 })
      const failed = countByTurn(world)
      world.network.swallows = (frame) => frame.data !== undefined
      const call = (key) => (code === 'TIMEOUT' ? table.get(key) : table.incr(key))
      const calls = keys.map((key) => call(key).catch((error) => error.code === code && failed.add()))
      await world.scheduler.sleep(100)
      if (code !== 'TIMEOUT') world.crash(world.members[1], 'killed')
      await Promise.all(calls)
      expect([failed.total() > 5 * STEP, failed.most() <= STEP]).toEqual([true, true])
    }),
  )

  test('starts in steps once its table is defined', () =>
    inSteps(2, async (world) => {
      const { node, core } = world.members[1]
      const submitted = countByTurn(world)
      afterEachCall(core.data.writer, 'submit', submitted.add)
      await Promise.all(keys.map((key) => node.table('new').set(key, key)))
      expect([submitted.total(), submitted.most() <= 2 * STEP]).toEqual([QUEUED, true])
    }))
})

test('writes that waited for a lost borrower of near copies are answered in steps', () =>
  inSteps(2, async (world) => {
    const [table] = await openEverywhere(world, { replicas: 1, near: { maxEntries: 100 } })
    await table.setMany(keys.map((key) => [key, 1]))
    await world.connect(0)
    const [client] = world.clients
    const { view } = world.members[0].core
    const own = keys.filter((key) => view.route(0, placeOf(key, world.partitions)).heldHere)
    const borrower = client.node.table('t', { near: { maxEntries: 100 } })
    while (borrower.peek(own[0]) === undefined) await borrower.get(own[0])
    world.endClient(client, 'vanished')
    const answered = countByTurn(world)
    await Promise.all(own.map((key) => table.set(key, 2).then(answered.add)))
    expect(answered.total()).toBeGreaterThan(5 * STEP)
    expect(answered.most()).toBeLessThanOrEqual(STEP)
  }))

test.for([false, true])(
  'a walk goes on past pages with no match, each in a turn, if ordered is %s',
  (ordered) =>
    inSteps(1, async (world) => {
      const [whole] = await openEverywhere(world, { ordered })
      const table = whole.partition('p')
      await table.setMany(keys.map((key, n) => [key, n]))
      const pages = countByTurn(world)
      afterEachCall(world.members[0].core.data.executor, 'begin', pages.add)
      const found = []
      for await (const key of table.keys({ where: { in: [500, 999] } })) found.push(key)
      expect([found, pages.total() > 20, pages.most()]).toEqual([['k500', 'k999'], true, 1])
    }),
)

test('requests that wait for a takeover do not hold up the call that ends it', () =>
  scripted({ size: 3, partitions: 1, limits: { turnOperations: 1 } }, async (world) => {
    await openEverywhere(world, { replicas: 3 })
    const { view } = world.members[0].core
    const [owner, heir] = view
      .route(view.tableIds.get('t'), 0)
      .holders.map(({ name }) => world.members.find((member) => member.name === name))
    const { requester } = heir.core.data
    const table = heir.node.table('t')
    // The end of the handoff would end the takeover too. In a heal it waits for this owner.
    vi.spyOn(heir.core.data, 'done', 'get').mockReturnValue(false)
    const counts = []
    afterEachCall(requester, 'adopt', () => {
      if (counts.length > 0) return
      counts.push(table.incr('k'), table.incr('k'), table.incr('k'))
      // As if a second layout came before the call had left: it is routed again with all other requests.
      requester.adopt({ fresh: false })
    })
    world.crash(owner, 'killed')
    await world.scheduler.until(() => counts.length > 0, 10_000)
    expect(await Promise.all(counts)).toEqual([1, 2, 3])
  }))
