import { expect, test, vi } from 'vitest'
import { keysUpTo, pairsOf, scripted, settle } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

/** Two members part on purpose, so a client reaches both. Gives the one that it follows, and then the other. */
async function partBeforeClient(world, sleep) {
  await world.connect(5)
  const [client] = world.clients
  await world.members[0].node.disconnect(world.members[1].name)
  await sleep(3_000)
  const [{ name }] = client.node.members()
  return [client, ...world.members.toSorted((a, b) => Number(b.name === name) - Number(a.name === name))]
}

test('a client keeps to its side of a split while its streams break', () =>
  scripted({ size: 2 }, async (world, sleep) => {
    const [client] = await partBeforeClient(world, sleep)
    const left = []
    client.node.on('member:leave', ({ name }) => left.push(name))
    for (let count = 0; count < 2_000; count++) {
      world.network.breakOneStream()
      await sleep(5)
    }
    expect(left).toEqual([])
  }))

test.for([
  ['killed', 2_500],
  ['vanished', 5_000],
])('a client changes to the losing side once its own member is gone: %s', ([how, ms]) =>
  scripted({ size: 2 }, async (world, sleep) => {
    const [client, own, other] = await partBeforeClient(world, sleep)
    world.crash(own, how)
    await sleep(ms)
    expect(client.node.members().map(({ name }) => name)).toEqual([other.name])
  }),
)

test('a set goes on at the next owner when its own falls below minMembers', () =>
  scripted({ size: 3, minMembers: 2, seeds: 6 }, async (world, sleep) => {
    const [caller, other, owner] = world.members
    // With transactions, the owner makes every write.
    const table = caller.node.table('t', { replicas: 3, transactions: true })
    await table.set('k', 0)
    await settle(world)
    other.process.state = 'paused'
    const outcomes = keysUpTo(24).map((key) => table.set(key, 1).catch(({ code }) => code))
    await sleep(50)
    // The owner gives up the writes that the paused replica holds back, and its replies reach the caller.
    owner.node.disconnect(owner.name).catch(() => undefined)
    await world.scheduler.until(() => owner.node.members().length === 1, 10_000)
    other.process.wake()
    expect(await Promise.all(outcomes)).toEqual(Array(24).fill(undefined))
  }))

test("a client's write that its owner answers only after a heal is heard once", () =>
  scripted({ size: 3 }, async (world, sleep) => {
    const [watcher, , owner] = world.members
    const heard = []
    const watched = watcher.node.table('t', { replicas: 1, near: { maxEntries: 100 } })
    watched.watch(({ value }) => value === undefined || heard.push(value))
    await watched.ready()
    await world.connect(5)
    await world.connect(4)
    const [writer, borrower] = world.clients
    const [table, near] = [writer.node.table('t'), borrower.node.table('t', { near: { maxEntries: 100 } })]
    const keys = keysUpTo(24)
    await table.setMany(pairsOf(keys, 'old'))
    for (let round = 0; round < 5; round++) {
      await Promise.all(keys.map((key) => near.get(key)))
      await sleep(100)
    }
    heard.length = 0
    // Each owner holds its answers back until the silent borrower's lease has ended.
    borrower.process.state = 'paused'
    const written = Promise.all(keys.map((key) => table.set(key, key)))
    await sleep(10)
    watcher.node.disconnect(owner.name).catch(() => undefined)
    await sleep(200)
    await watcher.node.connect(owner.process.address)
    await written
    borrower.process.wake()
    await settle(world)
    await sleep(2_000)
    expect(heard.toSorted()).toEqual(keys.toSorted())
  }))

test('a member that was disconnected closes without waiting for its seeds', () =>
  scripted({ size: 2 }, async (world) => {
    const [other, parted] = world.members
    await parted.node.table('t').set('k', 1)
    await other.node.disconnect(parted.name)
    const startMs = world.scheduler.nowMs
    await world.leave(parted)
    expect(world.scheduler.nowMs - startMs).toBeLessThan(2_000)
  }))
