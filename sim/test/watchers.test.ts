import { Feed } from '@covey/node/simulation'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scripted, settle, startInOrder } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

const tableOf = (caller) => caller.node.table('t')

/** The list fills with the value of each `set`, and the type of every other event. */
async function watch(caller) {
  const heard = []
  const table = tableOf(caller)
  table.watch((event) => heard.push(event.value ?? event.type))
  await table.ready()
  return heard
}

test('broken streams cost no change and no gap', () =>
  scripted({ size: 2 }, async (world, sleep) => {
    const heard = await watch(world.members[0])
    for (const value of [1, 2, 3, 4]) {
      await tableOf(world.members[1]).set('k', value)
      await sleep(0.04)
      for (let count = 0; count < 20; count++) world.network.breakOneStream()
      await sleep(500)
    }
    expect(heard).toEqual([1, 2, 3, 4])
  }))

test('a heal repeats no change', () =>
  scripted({ size: 3 }, async (world, sleep) => {
    const [a, , c] = world.members
    const lists = [await watch(a), await watch(c)]
    await tableOf(c).set('k', 1)
    await sleep(10)
    await a.node.disconnect(c.name)
    await a.node.connect(c.process.address)
    await tableOf(c).set('k', 2)
    await sleep(200)
    for (const heard of lists) {
      expect(heard).toContain('gap')
      expect(heard.filter((one) => one !== 'gap')).toEqual([1, 2])
    }
  }))

test.for([
  [300, [1, 2]],
  [4_000, expect.arrayContaining(['gap'])],
])(
  'a client that stalls for %i ms hears the last changes of a member that leaves, or a gap',
  ([ms, wanted]) =>
    scripted({ size: 2 }, async (world, sleep) => {
      await world.connect(0)
      const [client] = world.clients
      const leaver = world.members[1]
      const heard = await watch(client)
      client.process.state = 'paused'
      for (const value of [1, 2]) await tableOf(leaver).set('k', value)
      world.leave(leaver)
      await sleep(ms)
      client.process.wake()
      await settle(world)
      await sleep(200)
      expect(heard).toEqual(wanted)
    }),
)

test('a client that learns late of a new member hears its first changes', () =>
  scripted({ size: 2 }, async (world, sleep) => {
    await world.connect(0)
    const [client] = world.clients
    const heard = await watch(client)
    client.process.state = 'paused'
    await world.start(2)
    await tableOf(world.members[2]).set('k', 1)
    await sleep(500)
    client.process.wake()
    await startInOrder(world, [])
    await sleep(200)
    expect(heard).toEqual([1])
  }))

test("a client's clear is heard although the client dies as it resolves", () =>
  scripted({ size: 2 }, async (world, sleep) => {
    await world.connect(0)
    const [client] = world.clients
    const heard = await watch(world.members[0])
    await tableOf(client).clear()
    world.endClient(client, 'vanished')
    await sleep(200)
    expect(heard).toEqual(['clear'])
  }))

test('polls and answers in the form of 0.1 carry each change once, and a leave is no gap', async () => {
  const { poll } = Feed.prototype
  const spy = vi.spyOn(Feed.prototype, 'poll').mockImplementation(function ({ received, heardLast, ...old }) {
    return poll.call(this, old)
  })
  onTestFinished(() => spy.mockRestore())
  await scripted({ size: 2 }, async (world, sleep) => {
    const heard = await watch(world.members[0])
    for (const value of [1, 2, 3]) await tableOf(world.members[1]).set('k', value)
    await world.leave(world.members[1])
    await sleep(200)
    expect(heard).toEqual([1, 2, 3])
  })
})
