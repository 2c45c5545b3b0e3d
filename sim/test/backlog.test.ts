import { describe, expect, test, vi } from 'vitest'
import { World } from '../src/world/world.ts'
import { keysUpTo, settle, startInOrder } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

const STEP = 100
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
  test.for([2])('is sent again in steps when one of %i members dies', (size) =>
    inSteps(size, async (world) => {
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
      expect(await Promise.all(keys.map((key) => tables.at(size === 2 ? 0 : -1).get(key)))).toEqual(keys)
    }),
  )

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
      const { epoch } = writer.core.view.layout
      let answeredAtSwitch: number | undefined
      afterEachCall(writer.core.data.writer, 'adopt', () => {
        if (writer.core.view.layout.epoch > epoch + 1) answeredAtSwitch ??= answered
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
