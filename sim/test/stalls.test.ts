import { describe, expect, test, vi } from 'vitest'
import { keysUpTo, pairsOf, scripted } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

const STALL_MS = 1_500
const keys = keysUpTo(40)
const unexpectedLoad = () => expect.unreachable('the key was loaded')

const READS = {
  get: (table) => Promise.all(keys.map((key) => table.get(key))),
  getMany: (table) => table.getMany(keys),
  fetch: (table) => Promise.all(keys.map((key) => table.fetch(key, unexpectedLoad))),
}

/** The first member's table and a client's, with every key set to 1. */
async function fill(world, options = {}) {
  await world.connect(9)
  const tables = [world.members[0], world.clients[0]].map(({ node }) => node.table('t', options))
  await tables[0].setMany(pairsOf(keys, 1))
  await tables[1].ready()
  await world.members[0].node.settled()
  return tables
}

/** Reads over and over, and returns the longest time that a round took, in simulated time. */
async function slowestRound({ scheduler }, durationMs, read) {
  let slowestMs = 0
  for (const endMs = scheduler.nowMs + durationMs; scheduler.nowMs < endMs; await scheduler.sleep(30)) {
    const startMs = scheduler.nowMs
    await read()
    slowestMs = Math.max(slowestMs, scheduler.nowMs - startMs)
  }
  return slowestMs
}

async function during({ process }, work) {
  process.state = 'paused'
  return work().finally(() => process.wake())
}

describe.each([
  ['without near copies', {}],
  ['with near copies', { near: { maxEntries: 4 } }],
])('%s', (_, options) => {
  test.each(Object.keys(READS))('%s goes on to another replica while a member stalls', (method) =>
    scripted({ size: 4, seeds: 1 }, async (world, sleep) => {
      const tables = await fill(world, options)
      const read = async () => {
        for (const values of await Promise.all(tables.map(READS[method])))
          expect(values).toEqual(keys.map(() => 1))
      }
      for (const member of world.members.slice(1)) {
        expect(await during(member, () => slowestRound(world, STALL_MS, read))).toBeLessThan(100)
        await sleep(500)
      }
    }),
  )

  test('reads go on to another replica when a machine falls silent, until it is dropped and after', () =>
    scripted({ size: 4 }, async (world) => {
      const tables = await fill(world, options)
      world.crash(world.members[2], 'vanished')
      expect(await slowestRound(world, 8_000, () => Promise.all(tables.map(READS.get)))).toBeLessThan(100)
      expect(world.members[0].node.members()).toHaveLength(3)
    }))

  test('a read that moves on sees the write that resolved just before the stall', () =>
    scripted({ size: 4 }, async (world) => {
      const tables = await fill(world, options)
      for (const [round, member] of world.members.slice(1).entries()) {
        await tables[round % 2].setMany(pairsOf(keys, round))
        const found = await during(member, () => Promise.all(tables.map(READS.get)))
        expect(found.flat()).toEqual([...keys, ...keys].map(() => round))
      }
    }))
})

test('a member that only waits for the stalled one still gets reads', () =>
  scripted({ size: 4 }, async (world, sleep) => {
    const tables = await fill(world)
    const counting = []
    await during(world.members[1], async () => {
      for (const table of tables) counting.push(...keysUpTo(40, 'n').map((key) => table.incr(key)))
      await sleep(200)
      expect(await slowestRound(world, 1_000, () => Promise.all(tables.map(READS.get)))).toBeLessThan(100)
    })
    await Promise.all(counting)
  }))

test('a read that has moved on takes the first member’s answer if the second stalls', () =>
  scripted({ size: 2 }, async (world, sleep) => {
    const [, table] = await fill(world)
    for (const [first, second] of [world.members, world.members.toReversed()]) {
      during(first, () => sleep(60))
      const tookMs = await during(second, () => slowestRound(world, 1, () => READS.get(table)))
      expect(tookMs).toBeLessThan(100)
      await sleep(200)
    }
  }))

test('reads do not wait for a batch behind writes that the stalled member owes', () =>
  scripted({ size: 4 }, async (world, sleep) => {
    const [table] = await fill(world)
    world.network.steadyLatencyMs = 0.1
    const writing = []
    await during(world.members[1], async () => {
      writing.push(table.setMany(pairsOf(keysUpTo(200, 'w'), 0)))
      await slowestRound(world, 100, () => READS.get(table))
      const writeThenRead = async () => {
        writing.push(table.setMany(pairsOf(keysUpTo(20, 'w'), 1)))
        await sleep(0.05)
        await READS.get(table)
      }
      expect(await slowestRound(world, 300, writeThenRead)).toBeLessThan(1)
    })
    await Promise.all(writing)
  }))

async function framesOf({ network }, work) {
  const before = network.dataFrames
  await work()
  return network.dataFrames - before
}

/** The keys that the first member reads from others. The client goes, since its heartbeats are frames too. */
async function remoteKeys(world) {
  const [table] = await fill(world)
  await world.clients[0].node.close()
  return { table, remote: keys.filter((key) => table.peek(key) === undefined) }
}

test('a process that is busy itself sends no read twice', () =>
  scripted({ size: 4 }, async (world, sleep) => {
    const { table, remote } = await remoteKeys(world)
    await sleep(500)
    const frames = await framesOf(world, async () => {
      for (const key of remote) {
        const reading = table.get(key)
        await sleep(0.04)
        await during(world.members[0], () => sleep(300))
        await reading
      }
    })
    expect(frames).toBe(2 * remote.length)
  }))

test('a long round trip is not taken for a stall, once it is usual', () =>
  scripted({ size: 4 }, async (world) => {
    const { table, remote } = await remoteKeys(world)
    world.network.steadyLatencyMs = 40
    const readEach = async () => {
      for (const key of remote) await table.get(key)
    }
    for (let round = 0; round < 8; round++) await readEach()
    expect(await framesOf(world, readEach)).toBe(2 * remote.length)
  }))
