import { withOptions } from '@covey/node'
import { describe, expect, test, vi } from 'vitest'
import { isolate, keysUpTo, pairsOf, scripted } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

const FAIL_OPEN_MS = 100
/** Simulated clocks drift, and an alarm rings a turn late. */
const SLACK_MS = 5
const keys = keysUpTo(24)
const ownKeys = (missing) => missing.map((key) => [key, key])

/** The first member's handle and a client's. */
async function open(world, options = { failOpen: FAIL_OPEN_MS }) {
  await world.connect(9)
  const tables = [world.members[0], world.clients[0]].map(({ node }) => node.table('t', options))
  await Promise.all(tables.map((table) => table.ready()))
  await world.members[0].node.settled()
  return tables
}

async function timed({ scheduler }, work) {
  const startMs = scheduler.nowMs
  const result = await work()
  return { result, tookMs: scheduler.nowMs - startMs }
}

const pause = ({ process }) => {
  process.state = 'paused'
}

describe('failOpen', () => {
  const CALLS = {
    get: [(t, keys) => Promise.all(keys.map((key) => t.get(key))), () => undefined],
    getMany: [(t, keys) => t.getMany(keys), () => undefined],
    has: [(t, keys) => Promise.all(keys.map((key) => t.has(key))), () => false],
    fetch: [(t, keys) => Promise.all(keys.map((key) => t.fetch(key, () => key))), (key) => key],
    fetchMany: [(t, keys) => t.fetchMany(keys, ownKeys), (key) => key],
  }

  describe.each([1, 2])('with %i of three members frozen', (frozen) => {
    test.each(Object.keys(CALLS))('%s costs at most its allowance once, and then nothing', (method) =>
      scripted({ size: 3, seeds: 2 }, async (world, sleep) => {
        const tables = await open(world)
        const [call, expected] = CALLS[method]
        world.network.steadyLatencyMs = 0.25
        for (const member of world.members.slice(1, 1 + frozen)) pause(member)
        // In the second round, a member that was only slow to answer is found to have stalled.
        for (const [round, mostMs] of [FAIL_OPEN_MS + SLACK_MS, 50, 10].entries()) {
          const asked = (n) => keysUpTo(60, `${round} ${n} `)
          const calls = tables.map((table, n) => timed(world, () => call(table, asked(n))))
          for (const [n, { result, tookMs }] of (await Promise.all(calls)).entries()) {
            expect(result).toEqual(asked(n).map(expected))
            expect(tookMs).toBeLessThan(mostMs)
          }
          await sleep(200)
        }
        for (const { process } of world.members) process.wake()
      }),
    )
  })

  test('a client with no cluster shares each load, stores none later, and counts the bypasses', () =>
    scripted({ size: 3 }, async (world, sleep) => {
      const [member, table] = await open(world)
      const warnings = []
      world.clients[0].node.on('warning', ({ message }) => warnings.push(message))
      const mend = isolate(world, 9, [0, 1, 2])
      const load = vi.fn(() => sleep(50).then(() => 'old'))
      const values = await Promise.all(keys.map(() => table.fetch('k', load)))
      expect([new Set(values), load.mock.calls.length]).toEqual([new Set(['old']), 1])
      expect(warnings).toContainEqual(expect.stringContaining('t failed open'))
      await sleep(3_000)
      expect(await timed(world, () => table.fetchMany(keys, () => []))).toMatchObject({ tookMs: 0 })
      await expect(table.set('other', 1)).rejects.toMatchObject({ code: 'TIMEOUT' })
      mend()
      await sleep(8_000)
      expect([await member.get('k'), await table.fetch('k', () => 'new'), await member.get('k')]).toEqual([
        undefined,
        'new',
        'new',
      ])
      expect((await table.stats()).bypasses).toBeGreaterThanOrEqual(keys.length)
    }))

  test("a load without the cache is not shared with callers who follow their process's own delete", () =>
    scripted({ size: 2, seeds: 1 }, async (world, sleep) => {
      const [, table] = await open(world)
      isolate(world, 9, [0, 1])
      const first = table.fetch('k', () => sleep(500).then(() => 'old'))
      await sleep(200)
      table.delete('k').catch(() => undefined)
      expect(await Promise.all([first, table.fetch('k', () => 'new')])).toEqual(['old', 'new'])
    }))

  test('callers wait for a slow loader in a live process, and not in a frozen one', () =>
    scripted({ size: 3 }, async (world, sleep) => {
      const [member, client] = await open(world)
      world.network.steadyLatencyMs = 1
      const slow = vi.fn((missing) => sleep(20 * FAIL_OPEN_MS).then(() => ownKeys([missing].flat())))
      const first = client.fetchMany(keys, slow)
      await sleep(20)
      expect(await Promise.all([member.fetchMany(keys, slow), member.fetch('k3', slow), first])).toEqual([
        keys,
        'k3',
        keys,
      ])
      expect([slow.mock.calls.length, (await member.stats()).bypasses]).toEqual([1, 0])

      const frozen = client.fetch('held', () => sleep(1_000).then(() => 'theirs'))
      await sleep(20)
      pause(world.clients[0])
      const { result, tookMs } = await timed(world, () => member.fetch('held', () => 'own'))
      expect([result, tookMs < FAIL_OPEN_MS + SLACK_MS]).toEqual(['own', true])
      expect((await timed(world, () => member.fetch('held', () => 'again'))).tookMs).toBeLessThan(10)
      world.clients[0].process.wake()
      expect([await frozen, await member.get('held')]).toEqual(['theirs', 'theirs'])
    }))

  test('a long list is cached although it takes longer than the allowance, and costs one when the cache is frozen', () =>
    scripted({ size: 3, seeds: 1 }, async (world, sleep) => {
      const [, table] = await open(world)
      world.network.steadyLatencyMs = 10
      const many = keysUpTo(1_000)
      const load = vi.fn(ownKeys)
      expect(await table.fetchMany(many, load)).toEqual(many)
      await sleep(200)
      expect([await table.getMany(many), load.mock.calls.length]).toEqual([many, 1])
      for (const member of world.members) pause(member)
      const { result, tookMs } = await timed(world, () => table.fetchMany(many, load))
      expect([result, tookMs < 2 * FAIL_OPEN_MS]).toEqual([many, true])
    }))

  test('closing does not wait for answers that no caller waits for', () =>
    scripted({ size: 2, seeds: 1 }, async (world) => {
      const [, table] = await open(world)
      for (const member of world.members) pause(member)
      await Promise.all([table.fetch('a', () => 1), table.get('b')])
      expect((await timed(world, () => world.clients[0].node.close())).tookMs).toBeLessThan(1_000)
    }))

  test('a side with too few members answers from its loaders', () =>
    scripted({ size: 3, minMembers: 2, seeds: 1 }, async (world, sleep) => {
      const [table] = await open(world)
      await table.setMany(pairsOf(keys, 'cached'))
      isolate(world, 0, [1, 2])
      await sleep(8_000)
      expect(await timed(world, () => table.fetchMany(keys, ownKeys))).toEqual({
        result: keys,
        tookMs: 0,
      })
      await expect(table.set('k', 1)).rejects.toMatchObject({ code: 'UNAVAILABLE' })
    }))
})

test('a failing origin is asked ever less often, by the whole cluster, until the key changes', () =>
  scripted({ size: 3 }, async (world, sleep) => {
    const tables = [...(await open(world, {})), world.members[1].node.table('t')]
    const options = { ttl: '1h', staleFor: '1h' }
    const makeStale = async () => {
      await tables[0].delete('k')
      await tables[0].fetch('k', () => withOptions('old', { ttl: 1 }), options)
      await sleep(300)
    }
    const failing = vi.fn(() => Promise.reject(new Error('down')))
    const loadsIn = async (calls, gapMs) => {
      failing.mockClear()
      for (let call = 0; call < calls; call++, await sleep(gapMs))
        expect(await tables[call % 3].fetch('k', failing, options)).toBe('old')
      return failing.mock.calls.length
    }
    world.network.steadyLatencyMs = 0.1
    await makeStale()
    expect(await loadsIn(200, 2.3)).toBe(2)
    expect(await loadsIn(300, 50)).toBe(4)
    await makeStale()
    expect(await loadsIn(10, 10)).toBe(1)
    await tables[0].delete('k')
    expect(await tables[1].fetch('k', () => 'a miss never backs off', options)).toBe('a miss never backs off')
  }))

test.for([
  ['is invalidated all the time', (value) => withOptions(value, { tags: ['hot'] })],
  ['is not to be kept', (value) => withOptions(value, { ttl: 0 })],
])('nobody waits for a row of loads when the value %s', ([, wrap]) =>
  scripted({ size: 5, seeds: 2 }, async (world, sleep) => {
    for (const options of [{}, { failOpen: FAIL_OPEN_MS }]) {
      const tables = world.members.map(({ node }) => node.table(`t${options.failOpen}`, options))
      await Promise.all(tables.map((table) => table.ready()))
      world.network.steadyLatencyMs = 1
      let ended = false
      const fetched = timed(world, () =>
        Promise.all(tables.map((table) => table.fetch('k', () => sleep(500).then(() => wrap(1))))),
      ).finally(() => {
        ended = true
      })
      while (!ended) await sleep(50).then(() => tables[0].invalidateTags(['hot']))
      const { result, tookMs } = await fetched
      expect([result, Math.round(tookMs / 500)]).toEqual([tables.map(() => 1), 2])
    }
  }),
)

test('fetchMany costs a few frames for each member, however many keys it has', () =>
  scripted({ size: 4, seeds: 1, partitions: 256 }, async (world) => {
    const tables = await open(world, {})
    world.network.steadyLatencyMs = 0.25
    for (const [n, table] of tables.entries())
      for (const count of [80, 800]) {
        const before = world.network.dataFrames
        await table.fetchMany(keysUpTo(count, `${n} ${count} `), ownKeys)
        expect(world.network.dataFrames - before).toBeLessThan(15 * world.members.length)
      }
  }))
