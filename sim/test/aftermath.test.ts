import { expect, test, vi } from 'vitest'
import { keysUpTo, pairsOf, scripted, settle } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

const keys = keysUpTo(24)
const ignore = () => undefined

/** In simulated time. A lock that nobody ends holds a transaction up for ten seconds. */
async function timeToLock(world, names) {
  const startMs = world.scheduler.nowMs
  await world.members[0].node.table('t', { transactions: true }).transaction(names, ignore)
  return world.scheduler.nowMs - startMs
}

test('a bag whose lifetime is extended survives at a replica that hears of it late', () =>
  scripted({ size: 2, seeds: 6 }, async (world, sleep) => {
    const bags = world.members.map(({ node }) => node.bag('t', { sweepInterval: 100 }))
    await Promise.all(keys.map((key) => bags[0].add(key, 'kept', { ttl: 1_000 })))
    await sleep(500)
    const { process } = world.members[1]
    process.state = 'paused'
    const persisted = Promise.all(keys.map((key) => bags[0].persist(key)))
    await sleep(1_200)
    process.wake()
    const expected = (await persisted).map((extended) => (extended ? ['kept'] : []))
    expect(expected).toContainEqual(['kept'])
    for (const bag of bags) expect(await Promise.all(keys.map((key) => bag.get(key)))).toEqual(expected)
  }))

test('a transaction that fails below minMembers frees its keys', () =>
  scripted({ size: 3, minMembers: 3 }, async (world) => {
    const [caller, , victim] = world.members
    const failing = caller.node.table('t', { transactions: true }).transaction(keys, async (tx) => {
      world.crash(victim, 'killed')
      await world.scheduler.until(() => caller.node.members().length === 2, 5_000)
      tx.set(keys[0], 1)
    })
    await expect(failing).rejects.toMatchObject({ code: expect.stringMatching(/UNAVAILABLE|LEASE_LOST/) })
    await world.start(2)
    await settle(world)
    expect(await timeToLock(world, keys)).toBeLessThan(1_000)
  }))

test('a client frees the keys that it asked for just before its deadline', () =>
  scripted({ size: 2 }, async (world, sleep) => {
    await world.connect(5)
    const table = world.clients[0].node.table('t', { transactions: true })
    await table.set('k', 1)
    const mends = [0, 1].flatMap((host) => [world.network.cut(5, host), world.network.cut(host, 5)])
    const many = keysUpTo(600)
    const attempts = []
    for (const key of many) {
      attempts.push(table.transaction([key], ignore).catch(ignore))
      await sleep(20)
    }
    for (const mend of mends) mend()
    await Promise.all(attempts)
    await sleep(500)
    expect(await timeToLock(world, many)).toBeLessThan(1_000)
  }))

test('an increment does not run again because its owner has rejoined and forgotten it', () =>
  scripted({ size: 4, seeds: 12 }, async (world, sleep) => {
    const [, , caller, owner] = world.members
    const { network, scheduler } = world
    const table = caller.node.table('t', { replicas: 1, heal: 'merge' })
    await table.getMany(keys)
    const memberId = owner.core.view.memberId
    const ownerMends = [0, 1, 2].map((host) => network.cut(3, host))
    const increments = Promise.allSettled(keys.map((key) => table.incr(key)))
    // The caller misses the layouts in which the owner is dropped and returns.
    await sleep(2_000)
    const callerMends = [0, 1].map((host) => network.cut(host, 2))
    await scheduler.until(() => !world.members[0].core.view.members.has(memberId), 10_000)
    for (const mend of ownerMends.slice(0, 2)) mend()
    await scheduler.until(() => owner.core.view.memberId !== memberId, 10_000)
    ownerMends[2]()
    network.closeSocketsOf(owner.process)
    await sleep(500)
    for (const mend of callerMends) mend()
    await increments
    await settle(world)
    expect((await table.getMany(keys)).filter((count) => count > 1)).toEqual([])
  }))

test("a client's delete whose answer was lost does not run again at a member that has just joined", () =>
  scripted({ size: 2 }, async (world) => {
    await world.connect(5)
    const table = world.clients[0].node.table('t')
    await table.setMany(pairsOf(keys, 1))
    world.network.cut(0, 5)
    const deleted = Promise.all(keys.map((key) => table.delete(key)))
    await world.scheduler.sleep(50)
    await world.start(2)
    expect(await deleted).toEqual(keys.map(() => true))
  }))

test('a load is not stored over a set that it raced, after a take that found nothing', () =>
  scripted({ size: 2, seeds: 6 }, async (world, sleep) => {
    const [writer, loader] = world.members.map(({ node }) => node.table('t', { replicas: 1 }))
    await writer.setMany(pairsOf(keys, 'old'))
    await Promise.all(keys.map((key) => loader.take(key)))
    const mend = world.network.cut(0, 1)
    const sets = Promise.all(keys.map((key) => writer.set(key, 'set')))
    await sleep(20)
    const takes = Promise.all(keys.map((key) => loader.take(key)))
    const load = () => sets.then(() => 'loaded')
    const fetches = Promise.all(keys.map((key) => loader.fetch(key, load)))
    await sleep(20)
    mend()
    await fetches
    const untaken = (await takes).flatMap((taken, index) => (taken === undefined ? keys[index] : []))
    expect(untaken).not.toEqual([])
    expect(await writer.getMany(untaken)).toEqual(untaken.map(() => 'set'))
  }))

test('a member that was disconnected and connected again admits one that was down meanwhile', () =>
  scripted({ size: 3 }, async (world) => {
    const [parted, other, down] = world.members
    await other.node.disconnect(parted.name)
    world.crash(down, 'killed')
    await world.scheduler.until(() => other.node.members().length === 1, 10_000)
    await other.node.connect(parted.process.address)
    await world.leave(other)
    await world.start(2)
    await settle(world)
    expect(parted.node.members().map(({ name }) => name)).toEqual(['n0', 'n2'])
  }))

test('a request for a lock that is sent again does not hold up the handoff that the lock waits for', () =>
  scripted({ size: 3, seeds: 4 }, async (world, sleep) => {
    const [holder, waiter, mover] = world.members
    const open = ({ node }) => node.table('t', { transactions: true })
    await open(holder).ready()
    const ownedBy = async ({ name }, prefix) => {
      for (const key of keysUpTo(99, prefix))
        if ((await holder.node.owners('t', key)).replicas[0] === name) return key
    }
    const [first, moving] = [await ownedBy(holder, 'a'), await ownedBy(mover, 'b')]
    // This lock keeps the handoff in its last phase for a second.
    const slow = open(waiter).transaction([moving], () => sleep(900))
    await sleep(20)
    const left = world.leave(mover)
    await sleep(300)
    const startMs = world.scheduler.nowMs
    const both = open(holder).transaction([first, moving], ignore)
    await sleep(20)
    const queued = open(waiter).transaction([first], ignore)
    await sleep(20)
    for (let count = 0; count < 60; count++) world.network.breakOneStream()
    await Promise.all([slow, both, queued, left])
    expect(world.scheduler.nowMs - startMs).toBeLessThan(2_000)
  }))

test("a member that leaves over a failed link still answers its clients' increments", () =>
  scripted({ size: 3, seeds: 12 }, async (world, sleep) => {
    await world.connect(5)
    const [coordinator, , leaver] = world.members
    const table = world.clients[0].node.table('t', { replicas: 3 })
    await table.ready()
    const left = world.leave(leaver)
    const increments = []
    while (coordinator.core.view.layout.ring.length === 3) {
      increments.push(table.incr(keys[increments.length % keys.length]))
      await sleep(0.1)
    }
    world.network.cut(2, 1)
    await Promise.all([left, ...increments])
    const totals = await table.getMany(keys)
    expect(totals.reduce((sum, total = 0) => sum + total, 0)).toBe(increments.length)
  }))

test.for(['leaves', 'dies'])(
  "a stalled client's write is not made again after its owner %s and the replicas are replaced",
  (how) =>
    scripted({ size: 2 }, async (world, sleep) => {
      await world.connect(5)
      const [client] = world.clients
      const [first, second] = world.members
      await client.node.table('t').setMany(pairsOf(keys, 'old'))
      const mend = world.network.cut(0, 5)
      const sets = client.node.table('t').setMany(pairsOf(keys, 'taken'))
      await sleep(50)
      client.process.state = 'paused'
      expect(await Promise.all(keys.map((key) => first.node.table('t').take(key)))).toEqual(
        keys.map(() => 'taken'),
      )
      if (how === 'leaves') await world.leave(first)
      else world.crash(first, 'killed')
      await world.start(2)
      await second.node.settled()
      await world.leave(second)
      mend()
      await world.start(0)
      client.process.wake()
      await sets
      expect(await world.members[0].node.table('t').getMany(keys)).toEqual(keys.map(() => undefined))
    }),
)

test('a delete that races a set as their owner leaves says what that owner found', () =>
  scripted({ size: 4 }, async (world, sleep) => {
    const [, setter, deleter, leaver] = world.members
    const open = ({ node }) => node.table('t', { replicas: 4 })
    await Promise.all(world.members.map((member) => open(member).set('opens the links', 1)))
    // A stalled client keeps the handoff in its last phase for two seconds.
    await world.connect(5)
    await sleep(100)
    world.clients[0].process.state = 'paused'
    const left = world.leave(leaver)
    await sleep(1_500)
    // The leaving owner sees each delete before its set, the others after, and its answers are lost.
    world.network.cut(3, 2)
    const mend = world.network.cut(1, 3)
    const sets = Promise.all(keys.map((key) => open(setter).set(key, 'set')))
    await sleep(10)
    const deletes = Promise.all(keys.map((key) => open(deleter).delete(key)))
    await sleep(10)
    mend()
    const deleted = await deletes
    await Promise.all([sets, left])
    const values = await open(deleter).getMany(keys)
    expect(keys.filter((_, index) => deleted[index] && values[index] === 'set')).toEqual([])
  }))

test('a fetch that is still looking for its key when its member closes loads it', () =>
  scripted({ size: 3 }, async (world) => {
    const [, , leaver] = world.members
    const table = leaver.node.table('t', { replicas: 1 })
    await table.set('opens the links', 1)
    const fetched = Promise.all(keys.map((key) => table.fetch(key, () => key)))
    const left = world.leave(leaver)
    expect(await fetched).toEqual(keys)
    await left
  }))
