import { CoveyError } from '@covey/node'
import { expect, test, vi } from 'vitest'
import { applyTagRecordAtOnce } from '../../packages/node/src/data/replicas/tag-sweep.ts'
import { keysUpTo, pairsOf, scripted, settle } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

const keys = keysUpTo(24)

test('a delete that reaches the next owner after an update there is not lost', () =>
  scripted({ size: 3 }, async (world, sleep) => {
    const open = ({ node }) => node.table('t', { replicas: 4 })
    const [, deleter] = world.members
    await open(deleter).setMany(pairsOf(keys, 'old'))
    // A stalled client keeps the handoff in its last phase for two seconds.
    await world.connect(5)
    await sleep(100)
    world.clients[0].process.state = 'paused'
    const started = world.start(3)
    await sleep(1_500)
    const joiner = world.memberOn(3)
    const mend = world.network.cut(1, 3)
    const deletes = Promise.all(keys.map((key) => open(deleter).delete(key)))
    await started
    await world.scheduler.until(() => joiner.core.view.balanced, 5_000)
    const updates = Promise.all(keys.map((key) => open(joiner).update(key, 'updated')))
    await sleep(10)
    mend()
    expect(await deletes).toEqual(keys.map(() => true))
    expect(await updates).toContain(true)
    expect(await open(joiner).getMany(keys)).toEqual(keys.map(() => undefined))
  }))

test.for([
  ['set', true],
  ['delete', false],
])('an overtaken delete that is sent again with a set says what that found: after a %s', ([rival, found]) =>
  scripted({ size: 3 }, async (world, sleep) => {
    const open = ({ node }) => node.table('t', { replicas: 1 })
    const [coordinator, writer, owner] = world.members
    await open(writer).setMany(pairsOf(keys, 'old'))
    const places = await Promise.all(keys.map((key) => open(owner).inspect(key)))
    const owned = keys.filter((_, index) => places[index].holders[0] === owner.name)
    const mendWrites = world.network.cut(1, 2)
    const deletes = Promise.all(owned.map((key) => open(writer).delete(key)))
    await sleep(20)
    const rivals = Promise.all(owned.map((key) => open(owner)[rival](key, ...(found ? ['rival'] : []))))
    await sleep(20)
    const sets = Promise.all(owned.map((key) => open(writer).set(key, 'new')))
    // The owner's answers are held until a new layout has made them void.
    const mendAnswers = world.network.cut(2, 1)
    mendWrites()
    await sleep(300)
    const defined = coordinator.node.table('another').ready()
    await sleep(300)
    mendAnswers()
    await Promise.all([rivals, sets, defined])
    await settle(world)
    expect(owned).not.toEqual([])
    expect(await deletes).toEqual(owned.map(() => found))
  }),
)

test("an overtaken set is not lost with a later one that has ack: 'none'", () =>
  scripted({ size: 3 }, async (world, sleep) => {
    const open = ({ node }) => node.table('t', { replicas: 1 })
    const [coordinator, writer, owner] = world.members
    await open(writer).setMany(pairsOf(keys, 'old'))
    const places = await Promise.all(keys.map((key) => open(owner).inspect(key)))
    const owned = keys.filter((_, index) => places[index].holders[0] === owner.name)
    await open(writer).deleteMany(owned)
    const mend = world.network.cut(1, 2)
    const sets = Promise.all(owned.map((key) => open(writer).set(key, 'first')))
    await Promise.all(owned.map((key) => open(writer).set(key, 'second', { ack: 'none' })))
    await sleep(20)
    expect(await Promise.all(owned.map((key) => open(owner).add(key, 'added')))).toContain(true)
    const defined = coordinator.node.table('another').ready()
    await sleep(300)
    mend()
    await Promise.all([sets, defined])
    expect(await open(owner).getMany(owned)).toEqual(owned.map(() => 'second'))
  }))

test('replicas agree on an overtaken write that its owner has no room to make again', () =>
  scripted({ size: 2 }, async (world, sleep) => {
    const [writer, owner] = world.members
    const tables = world.members.map(({ node }) => node.table('t'))
    await tables[0].setMany(pairsOf(keys, 1))
    const places = await Promise.all(keys.map((key) => tables[1].inspect(key)))
    const owned = keys.filter((_, index) => places[index].holders[0] === owner.name)
    const mend = world.network.cut(writer.process.host, owner.process.host)
    const sets = Promise.allSettled(owned.map((key) => tables[0].set(key, 100, { tags: ['x'] })))
    await sleep(20)
    // An invalidation that has passed the writes.
    const stamp = owner.core.clock.stamp()
    for (const { core } of world.members)
      applyTagRecordAtOnce(core.data.holdings.tables[0], 'x', { stamp, changed: stamp })
    vi.spyOn(owner.core.writeBudget, 'assertRoom').mockImplementation(() => {
      throw new CoveyError('OVERLOADED', 'no room')
    })
    mend()
    expect((await sets).map(({ reason }) => reason?.code)).toEqual(owned.map(() => 'OVERLOADED'))
    await sleep(500)
    expect(owned.map((key) => tables[0].peek(key))).toEqual(owned.map((key) => tables[1].peek(key)))
  }))
