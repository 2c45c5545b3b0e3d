import { FEATURES } from '@covey/node/simulation'
import { expect, test, vi } from 'vitest'
import { isolate, scripted, settle } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

const upTo = (count) => Array.from({ length: count }, (_, n) => n)
const topicOf = (caller) => caller.node.topic('t')

/** The list fills with each value, and with `gap`. */
async function listen(caller) {
  const heard = []
  await topicOf(caller).subscribe((value) => heard.push(value), { onGap: () => heard.push('gap') })
  return heard
}

async function clientOn(world, host) {
  await world.connect(host)
  return world.clients.at(-1)
}

/** Publishes its name and a rising number until it is stopped, closes or dies. `sent` has those that resolved. */
function publisher(world, caller) {
  const state = {
    caller,
    id: `${caller.name} ${caller.core.self.process}`,
    sent: [],
    failures: [],
    stopped: false,
  }
  const publish = async (n) => {
    await topicOf(caller).publish([state.id, n])
    state.sent.push(n)
  }
  ;(async () => {
    for (let n = 0; !state.stopped && !caller.process.dead && caller.stage !== 'leaving'; n++) {
      if (caller.process.state === 'running') publish(n).catch(({ code }) => state.failures.push(code))
      await world.scheduler.sleep(world.random.between(0, n % 4 === 0 ? 60 : 1))
    }
  })()
  return state
}

async function stopAll(publishers, sleep) {
  for (const one of publishers) one.stopped = true
  await sleep(3_000)
}

const numbersOf = (heard, { id }) => heard.filter(([from]) => from === id).map(([, n]) => n)

function expectComplete(lists, publishers) {
  expect(publishers.flatMap(({ failures }) => failures)).toEqual([])
  for (const heard of lists) {
    expect(heard).not.toContain('gap')
    for (const one of publishers) expect(numbersOf(heard, one)).toEqual(one.sent)
  }
}

/** Each publisher's numbers only rise, and a gap comes after the last message before each hole. */
function expectOrderOrGap(lists, publishers) {
  for (const heard of lists) {
    const lastGap = heard.lastIndexOf('gap')
    for (const one of publishers) {
      const numbers = numbersOf(heard, one)
      expect(numbers).toEqual([...new Set(numbers)].sort((x, y) => x - y))
      const got = new Set(numbers)
      const lastMissed = one.sent.findLast((n) => !got.has(n))
      if (lastMissed === undefined) continue
      const before = heard.findLastIndex(([from, n]) => from === one.id && n < lastMissed)
      expect(lastGap, `${one.id} missed ${lastMissed}`).toBeGreaterThan(before)
    }
  }
}

/** Every caller publishes once more, and every list must get all of that and no gap. */
async function expectRecovered(world, lists, sleep) {
  const lengths = lists.map(({ length }) => length)
  for (const caller of world.callers) await topicOf(caller).publish(caller.name)
  await sleep(200)
  for (const [index, heard] of lists.entries())
    expect(heard.slice(lengths[index]).sort()).toEqual(world.callers.map(({ name }) => name).sort())
}

test('a rolling restart costs no message and no gap', () =>
  scripted({ size: 3, seeds: 6 }, async (world, sleep) => {
    const clients = [await clientOn(world, 0), await clientOn(world, 1), await clientOn(world, 2)]
    const lists = [await listen(world.members[0]), await listen(clients[0])]
    const publishers = [...world.members, ...clients].map((caller) => publisher(world, caller))
    for (const host of [1, 2, 1]) {
      await world.leave(world.memberOn(host))
      await world.start(host)
      publishers.push(publisher(world, world.memberOn(host)))
    }
    await Promise.all([1, 2].map((host) => world.leave(world.memberOn(host))))
    await stopAll(publishers, sleep)
    expectComplete(lists, publishers)
  }))

test('broken streams cost no message and no gap', () =>
  scripted({ size: 3, seeds: 4 }, async (world, sleep) => {
    const client = await clientOn(world, 0)
    const lists = [await listen(world.members[0]), await listen(client)]
    const publishers = world.callers.map((caller) => publisher(world, caller))
    for (const _ of upTo(300)) {
      world.network.breakOneStream()
      await sleep(10)
    }
    await stopAll(publishers, sleep)
    expectComplete(lists, publishers)
  }))

test('a failed link costs no message', () =>
  scripted({ size: 3 }, async (world, sleep) => {
    const heard = await listen(world.members[0])
    const publishers = [publisher(world, world.members[1])]
    isolate(world, 0, [1])
    await sleep(6_000)
    await stopAll(publishers, sleep)
    expectComplete([heard], publishers)
  }))

test.for(['killed', 'vanished'])('a member that is %s leaves a gap, and the rest goes on', (how) =>
  scripted({ size: 3 }, async (world, sleep) => {
    const clients = [await clientOn(world, 0), await clientOn(world, 0), await clientOn(world, 0)]
    const lists = [await listen(world.members[0]), await listen(clients[0])]
    const publishers = world.callers.map((caller) => publisher(world, caller))
    await sleep(500)
    world.crash(world.members[2], how)
    await sleep(8_000)
    await stopAll(publishers, sleep)
    for (const heard of lists) {
      expect(heard).toContain('gap')
      expect(numbersOf(heard, publishers[1])).toEqual(publishers[1].sent)
    }
    expectOrderOrGap(lists, publishers)
    await expectRecovered(world, lists, sleep)
  }),
)

test('in a split each side hears itself, and the heal brings a gap and repeats nothing', () =>
  scripted({ size: 3 }, async (world, sleep) => {
    const [a, b, c] = world.members
    const lists = [await listen(a), await listen(c), await listen(await clientOn(world, 2))]
    const publishers = world.callers.map((caller) => publisher(world, caller))
    const mend = isolate(world, 2, [0, 1])
    await sleep(12_000)
    const lengths = lists.map(({ length }) => length)
    mend()
    await settle(world)
    await stopAll(publishers, sleep)
    const from = (caller) => publishers.find((one) => one.caller === caller)
    expect(numbersOf(lists[0], from(b))).toEqual(from(b).sent)
    expect(numbersOf(lists[1], from(c))).toEqual(from(c).sent)
    for (const [index, heard] of lists.entries()) expect(heard.slice(lengths[index])).toContain('gap')
    expectOrderOrGap(lists, publishers)
    await expectRecovered(world, lists, sleep)
  }))

test('whatever the faults, messages keep their order and each loss has a gap', () =>
  scripted({ size: 4, seeds: 6 }, async (world, sleep) => {
    const { random } = world
    const clients = [await clientOn(world, 0), await clientOn(world, 3)]
    const lists = await Promise.all([world.members[0], ...clients].map(listen))
    const publishers = world.callers.map((caller) => publisher(world, caller))
    const restart = (end) => async () => {
      const host = random.pick([1, 2, 3])
      await end(world.memberOn(host))
      await world.start(host)
      publishers.push(publisher(world, world.memberOn(host)))
    }
    const faults = [
      restart((member) => world.leave(member)),
      restart((member) => world.crash(member, random.pick(['killed', 'vanished']))),
      async () => {
        const host = random.pick(upTo(4))
        const mend = isolate(
          world,
          host,
          upTo(4).filter((other) => other !== host),
        )
        await sleep(random.between(0, 9_000))
        mend()
      },
      async () => {
        const { process } = random.pick(world.callers)
        process.state = 'paused'
        await sleep(random.between(0, 9_000))
        process.wake()
      },
    ]
    for (const _ of upTo(4)) {
      for (const _ of upTo(5)) world.network.breakOneStream()
      await random.pick(faults)()
      await sleep(random.between(0, 500))
    }
    await settle(world)
    await stopAll(publishers, () => sleep(12_000))
    expectOrderOrGap(lists, publishers)
    await expectRecovered(world, lists, sleep)
  }))

test('a stalled subscriber delays no publisher, and gets the newest messages after a gap', () =>
  scripted({ size: 2, limits: { maxPendingBytes: 80_000, windowBytes: 5_000 } }, async (world, sleep) => {
    const [slow, writer] = [await clientOn(world, 0), await clientOn(world, 0)]
    const [stalled, healthy] = [await listen(slow), await listen(world.members[1])]
    slow.process.state = 'paused'
    const publishers = [world.members[0], writer]
    for (const n of upTo(300)) {
      const startMs = world.scheduler.nowMs
      await Promise.all(publishers.map((one) => topicOf(one).publish([one.name, n, 'x'.repeat(500)])))
      expect(world.scheduler.nowMs - startMs).toBeLessThan(10)
      await sleep(5)
    }
    slow.process.wake()
    await sleep(2_000)
    expect(healthy).toHaveLength(600)
    expect(stalled).toContain('gap')
    expect(stalled.length).toBeLessThan(100)
    for (const { name } of publishers) expect(numbersOf(stalled, { id: name }).at(-1)).toBe(299)
  }))

test('a subscriber that stalls for long loses its queue, and goes on after a gap', () =>
  scripted({ size: 1 }, async (world, sleep) => {
    const client = await clientOn(world, 0)
    const heard = await listen(client)
    client.process.state = 'paused'
    await sleep(20_000)
    await topicOf(world.members[0]).publish('missed')
    client.process.wake()
    await sleep(2_000)
    await topicOf(world.members[0]).publish('heard')
    await sleep(100)
    expect(heard).toEqual(['gap', 'heard'])
  }))

test.for([
  [500, [1]],
  [15_000, ['gap']],
])('a client that learns of a new member %i ms late hears its first messages, or a gap', ([ms, wanted]) =>
  scripted({ size: 2 }, async (world, sleep) => {
    const client = await clientOn(world, 0)
    const heard = await listen(client)
    client.process.state = 'paused'
    await world.start(2)
    await topicOf(world.members[2]).publish(1)
    await sleep(ms)
    client.process.wake()
    await settle(world)
    await sleep(1_000)
    expect([...new Set(heard)]).toEqual(wanted)
  }),
)

test('a node that subscribed alone hears the cluster from the moment that it joins', () =>
  scripted({ size: 2 }, async (world, sleep) => {
    world.seeds = []
    await world.start(2)
    const [a, , lone] = world.members
    await topicOf(a).publish('before')
    const [ours, theirs] = [await listen(lone), await listen(a)]
    await lone.node.connect(a.process.address)
    for (const one of [a, lone]) await topicOf(one).publish(one.name)
    await sleep(200)
    for (const heard of [ours, theirs]) expect(heard.sort()).toEqual(['n0', 'n2'])
  }))

test("each of a client's messages waits for a member as long as its own timeout", () =>
  scripted({ size: 1, seeds: 1 }, async (world, sleep) => {
    const client = await clientOn(world, 1)
    world.crash(world.members[0], 'killed')
    await sleep(1_000)
    const outcomes = []
    for (const pauseMs of [500, 8_000, 3_000]) {
      outcomes.push(
        topicOf(client)
          .publish(1)
          .catch(({ code }) => code),
      )
      await sleep(pauseMs)
    }
    await world.start(0)
    expect(await Promise.all(outcomes)).toEqual(['TIMEOUT', 'TIMEOUT', undefined])
  }))

test('only processes that subscribe are sent messages, and those of one turn share a frame', () =>
  scripted({ size: 3, seeds: 1 }, async (world, sleep) => {
    const [a, b, c] = world.members
    const heard = await listen(b)
    await c.node.topic('other').subscribe(() => undefined)
    const frames = vi.spyOn(world.network, 'swallows')
    for (const n of upTo(100)) topicOf(a).publish(n)
    await sleep(50)
    expect(heard).toEqual(upTo(100))
    expect(frames.mock.calls.filter(([{ delivery }]) => delivery?.serial)).toHaveLength(1)
  }))

test('members without topics hold nobody up, and a client that has only those is told so', () =>
  scripted({ size: 1 }, async (world, sleep) => {
    world.features = FEATURES.filter((feature) => feature !== 'topics')
    await world.start(1)
    world.features = FEATURES
    const client = await clientOn(world, 0)
    const heard = await listen(client)
    await topicOf(client).publish(1)
    await world.leave(world.members[0])
    await settle(world)
    const refusal = { code: 'UNSUPPORTED', message: expect.stringContaining('upgrade n1') }
    await expect(topicOf(client).publish(2)).rejects.toMatchObject(refusal)
    await expect(listen(client)).rejects.toMatchObject(refusal)
    world.seeds = [world.members[0].process.address]
    await world.start(0)
    await settle(world)
    await topicOf(client).publish(3)
    await sleep(200)
    expect(heard).toEqual([1, 3])
  }))
