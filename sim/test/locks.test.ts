import { describe, expect, test, vi } from 'vitest'
import { isolate, scripted, settle } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

/** Takes the lock, and keeps it until its signal aborts. */
async function hold({ scheduler }, { node }, options = undefined) {
  const holder = { signal: undefined, sinceMs: undefined, lostAtMs: undefined }
  const run = ({ signal }) =>
    new Promise((resolve) => {
      Object.assign(holder, { signal, sinceMs: scheduler.nowMs })
      signal.addEventListener('abort', () => {
        holder.lostAtMs = scheduler.nowMs
        resolve()
      })
    })
  node.lock('l', run, options).catch(() => undefined)
  expect(await scheduler.until(() => holder.signal !== undefined, 30_000)).toBe(true)
  return holder
}

const isBusy = ({ node }) =>
  node.lock('l', () => false, { wait: 0 }).catch(({ code }) => code === 'LOCK_BUSY')

describe('a lock', () => {
  test("of a client lasts for minutes, while every member is replaced and another's machine falls silent", () =>
    scripted({ size: 3 }, async (world, sleep) => {
      await world.connect(9)
      const holder = await hold(world, world.clients[0])
      for (const member of world.members) {
        await world.leave(member)
        await world.start(member.process.host)
        expect(await isBusy(world.members.at(-1))).toBe(true)
      }
      await settle(world)
      world.crash(world.members[1], 'vanished')
      await sleep(120_000)
      expect([holder.signal.aborted, await isBusy(world.members[0])]).toEqual([false, true])
    }))

  test.for([
    ['a killed member', 1, 2_000],
    ['a killed member, with minMembers', 2, 8_200],
    ['a killed client', 1, 8_200],
  ])('of %s is freed', ([who, minMembers, withinMs]) =>
    scripted({ size: 3, minMembers }, async (world) => {
      await world.connect(9)
      const victim = who.includes('client') ? world.clients[0] : world.members[2]
      await hold(world, victim)
      const killedAtMs = world.scheduler.nowMs
      if (who.includes('client')) world.endClient(victim, 'killed')
      else world.crash(victim, 'killed')
      expect((await hold(world, world.members[0])).sinceMs - killedAtMs).toBeLessThan(withinMs)
    }),
  )

  test.for([1, 2])('that is cut off is lost, with minMembers %i', (minMembers) =>
    scripted({ size: 3, minMembers }, async (world, sleep) => {
      const first = await hold(world, world.members[0])
      isolate(world, 0, [1, 2])
      const second = await hold(world, world.members[1], { wait: '20s' })
      if (minMembers > 1) expect(second.sinceMs - first.lostAtMs).toBeGreaterThan(900)
      await sleep(4_000)
      expect([first.signal.reason.code, second.signal.aborted]).toEqual(['LEASE_LOST', false])
    }),
  )

  test('shows as lost to a paused holder before any timer of its process has run', () =>
    scripted({ size: 3, minMembers: 2 }, async (world) => {
      const first = await hold(world, world.members[2])
      world.members[2].process.state = 'paused'
      await hold(world, world.members[0], { wait: '20s' })
      expect(first.lostAtMs).toBeUndefined()
      expect(() => first.signal.throwIfAborted()).toThrow('could not be renewed in time')
    }))

  test('goes to those who wait in the order in which they came', () =>
    scripted({ size: 3, seeds: 1 }, async (world, sleep) => {
      const order = []
      const calls = []
      for (let n = 0; n < 12; n++, await sleep(30))
        calls.push(world.members[n % 3].node.lock('l', () => sleep(200).then(() => order.push(n))))
      await Promise.all(calls)
      expect(order).toEqual([...calls.keys()])
    }))

  test('waits through a lost majority for as long as it was asked to', () =>
    scripted({ size: 3, minMembers: 2, seeds: 1 }, async (world, sleep) => {
      const { node } = world.members[0]
      const mend = isolate(world, 0, [1, 2])
      const patient = node.lock('l', () => 'ran', { wait: Number.POSITIVE_INFINITY })
      await sleep(15_000)
      await expect(node.lock('l', () => 1, { wait: 500 })).rejects.toMatchObject({ code: 'UNAVAILABLE' })
      mend()
      expect(await patient).toBe('ran')
    }))

  test('waits for the upgrade of a member that has no locks', () =>
    scripted({ size: 2, seeds: 1 }, async (world) => {
      world.lacks.set(2, 'locks')
      await world.start(2)
      await expect(world.members[0].node.lock('l', () => 1)).rejects.toMatchObject({
        code: 'UNSUPPORTED',
        message: expect.stringContaining(world.members[2].name),
      })
    }))
})

describe('a job', () => {
  function scheduleOn({ scheduler }, member, runs, tookMs) {
    member.node.every('job', '1s', async () => {
      const run = { startMs: scheduler.nowMs, endMs: undefined }
      runs.push(run)
      await scheduler.sleep(tookMs)
      run.endMs = scheduler.nowMs
    })
  }

  test('runs once in each interval, without drift, through a rolling restart', () =>
    scripted({ size: 3 }, async (world, sleep) => {
      const runs = []
      for (const member of world.members) scheduleOn(world, member, runs, 50)
      for (const member of world.members) {
        await sleep(10_300)
        await world.leave(member)
        await world.start(member.process.host)
        scheduleOn(world, world.members.at(-1), runs, 50)
      }
      const intervals = runs.map(({ startMs }) => Math.floor((startMs - runs[0].startMs + 100) / 1_000))
      expect([intervals, runs.length > 30]).toEqual([[...runs.keys()], true])
    }))

  test('that outlasts its interval never runs twice at a time', () =>
    scripted({ size: 3 }, async (world, sleep) => {
      const runs = []
      for (const member of world.members) scheduleOn(world, member, runs, 12_000)
      await sleep(50_000)
      expect(runs).toHaveLength(5)
      for (const [n, { startMs }] of runs.slice(1).entries()) expect(startMs).toBeGreaterThan(runs[n].endMs)
    }))

  test('takes up a shorter interval after a deploy', () =>
    scripted({ size: 2, seeds: 1 }, async (world, sleep) => {
      const stop = world.members[0].node.every('job', '1d', () => undefined)
      await sleep(500)
      stop()
      const runs = []
      scheduleOn(world, world.members[1], runs, 1)
      await sleep(3_500)
      expect(runs).toHaveLength(3)
    }))
})
