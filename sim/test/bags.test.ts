import { Frame, placeOf } from '@covey/node/simulation'
import { expect, test, vi } from 'vitest'
import { DATA_DIR } from '../src/world/world.ts'
import { isolate, keysUpTo, scripted, settle } from './scripted.ts'

vi.setConfig({ testTimeout: 240_000 })

const KEY = 'k'
const old = keysUpTo(1_000, 'a value that was there before ')
const added = keysUpTo(300, 'new ')
/** About what the old values take on the wire. */
const WHOLE_BYTES = 60 * old.length
/** A request, its reply and an edit, with their frames' share. */
const CHANGE_BYTES = 250

const open = (member, options) => member.node.bag('t', options)
const all = (values, change) => Promise.all(values.map((value) => change(KEY, value)))
const addAll = (member, values) => all(values, (key, value) => open(member).add(key, value))
const removeAll = (member, values) => all(values, (key, value) => open(member).remove(key, value))

/** Fills the key, and returns the members: its owner, its other holders, and then the rest. */
async function filled(world, options = {}) {
  await Promise.all(world.members.map((member) => open(member, options).ready()))
  await settle(world)
  await addAll(world.members[0], old)
  return byRole(world)
}

function byRole(world) {
  const { view } = world.members[0].core
  const { holders } = view.route(view.tableIds.get('t'), placeOf(KEY, world.partitions))
  const named = holders.map(({ name }) => world.members.find((member) => member.name === name))
  return [...new Set([...named, ...world.members])]
}

function replicaAt(world, { core }) {
  return core.data.holdings.replica(core.view.tableIds.get('t'), placeOf(KEY, world.partitions))
}

/** The bytes of data frames that `work` causes. */
async function bytesSent({ network }, work) {
  const { swallows } = network
  let bytes = 0
  network.swallows = (frame) => {
    if (frame.data) bytes += Frame.encode(frame).finish().length
    return swallows.call(network, frame)
  }
  await work()
  network.swallows = swallows
  return bytes
}

async function expectEverywhere(world, values) {
  await settle(world)
  for (const member of world.members) expect((await open(member).get(KEY)).sort()).toEqual(values.toSorted())
}

/** Leaves the member's copy as one that is being filled may be: without the key, or with an earlier state of it. */
function setBack(world, member, earlier) {
  const { core } = member
  const holding = core.data.holdings.tables[core.view.tableIds.get('t')]
  const partition = placeOf(KEY, world.partitions)
  holding.drop(partition)
  holding.replica(partition).complete = true
  if (earlier) holding.replica(partition).apply(KEY, earlier, false)
}

test('adds, removes and a new lifetime send only what changed, also from the next owner', () =>
  scripted({ size: 4, seeds: 1 }, async (world) => {
    for (const failover of [false, true]) {
      if (failover) world.crash(byRole(world)[0], 'killed')
      else await filled(world)
      await settle(world)
      const caller = byRole(world).at(-1)
      const limit = added.length * CHANGE_BYTES * (failover ? 1.2 : 1)
      expect(await bytesSent(world, () => addAll(caller, added))).toBeLessThan(limit)
      await expectEverywhere(world, [...old, ...added])
      const removed = failover ? old.slice(0, added.length) : added
      expect(await bytesSent(world, () => removeAll(caller, removed))).toBeLessThan(limit)
      expect(await bytesSent(world, () => open(caller).expire(KEY, '1h'))).toBeLessThan(4 * CHANGE_BYTES)
      await expectEverywhere(world, failover ? [...old.slice(added.length), ...added] : old)
    }
  }))

test('a replica that lacks the bag gets it once, however many edits it could not apply', () =>
  scripted({ size: 3 }, async (world) => {
    const [, replica, caller] = await filled(world)
    setBack(world, replica)
    const bytes = await bytesSent(world, () => addAll(caller, added))
    expect(bytes).toBeGreaterThan(WHOLE_BYTES / 2)
    expect(bytes).toBeLessThan(1.5 * WHOLE_BYTES + added.length * CHANGE_BYTES)
    expect((await open(replica).get(KEY)).length).toBe(old.length + added.length)
  }))

test('adds go on through a join and a leave, at the cost of a few whole bags', () =>
  scripted({ size: 2 }, async (world, sleep) => {
    const [owner, other] = await filled(world, { replicas: 'all' })
    const values = []
    const bytes = await bytesSent(world, async () => {
      let moving = true
      const moved = world
        .start(2)
        .then(() => world.leave(owner))
        .then(() => {
          moving = false
        })
      const adds = []
      for (; moving; await sleep(0.5)) {
        values.push(values.length)
        adds.push(open(other).add(KEY, values.at(-1)))
      }
      await Promise.all([moved, ...adds])
    })
    expect(bytes).toBeLessThan(8 * WHOLE_BYTES + values.length * 4 * CHANGE_BYTES)
    await expectEverywhere(world, [...old, ...values])
  }))

test.for([0, 1, 2, 3, 4, 5, 6])(
  'a remove takes effect once, and everywhere, if its owner dies %i ms on and a replica lacked its base',
  (afterMs) =>
    scripted({ size: 4, seeds: 1 }, async (world, sleep) => {
      const [owner, next, , caller] = await filled(world, { replicas: 3 })
      const earlier = replicaAt(world, next).get(KEY)
      await open(caller).expire(KEY, '1h')
      setBack(world, next, earlier)
      world.network.steadyLatencyMs = 1
      const removed = open(caller).remove(KEY, old[0])
      await sleep(afterMs + 0.5)
      world.crash(owner, 'killed')
      expect(await removed).toBe(true)
      await expectEverywhere(world, old.slice(1))
    }),
)

test('the replicas agree if an owner dies while the base of an add is under way', () =>
  scripted({ size: 3, seeds: 1 }, async (world, sleep) => {
    const [owner, next] = await filled(world, { replicas: 3 })
    const earlier = replicaAt(world, next).get(KEY)
    await open(owner).expire(KEY, '1h')
    setBack(world, next, earlier)
    // Frames that let the replicas trim their journals get through, and the base does not.
    const { network } = world
    const { swallows } = network
    network.swallows = (frame) => {
      for (const update of frame.data?.updates ?? [])
        if (update.update.length > WHOLE_BYTES / 2) update.update = new Uint8Array()
      return false
    }
    open(owner)
      .add(KEY, 'late')
      .catch(() => undefined)
    await sleep(500)
    world.crash(owner, 'killed')
    network.swallows = swallows
    await expectEverywhere(world, [...old, 'late'])
  }))

test('a replica that has evicted the bag never shows a part of it', () =>
  scripted({ size: 2 }, async (world) => {
    const [owner, replica] = await filled(world)
    const { store } = replica.core.data.holdings.tables[replica.core.view.tableIds.get('t')]
    store.shed()
    await open(owner).add(KEY, 'one')
    await open(owner).add(KEY, 'two')
    await expectEverywhere(world, ['two'])
  }))

test('edits that are under way when a member without them joins go as one whole bag', () =>
  scripted({ size: 2 }, async (world) => {
    const [owner, replica] = await filled(world, { replicas: 'all' })
    world.lacks.set(2, 'bag-edits')
    const { network } = world
    const { swallows } = network
    // The edits are lost until the layout has changed.
    network.swallows = (frame) => frame.data?.updates.length > 0 && owner.core.view.supports('bag-edits')
    const adds = addAll(owner, added)
    const { sequencer } = replica.core.data.executor
    const apply = vi.spyOn(sequencer, 'apply')
    await Promise.all([adds, world.start(2)])
    network.swallows = swallows
    const kinds = apply.mock.calls.filter(([, { key }]) => key === KEY).map(([, { kind }]) => kind)
    expect(new Set(kinds)).toEqual(new Set([0]))
    expect(kinds.length).toBeLessThanOrEqual(3)
    expect(await bytesSent(world, () => addAll(owner, ['whole']))).toBeGreaterThan(WHOLE_BYTES)
    await expectEverywhere(world, [...old, ...added, 'whole'])
  }))

test("a data folder's log has a key once for many changes, and its last state", () =>
  scripted({ size: 1, dataDir: true, seeds: 1 }, async (world, sleep) => {
    const [member] = await filled(world)
    await sleep(2_000)
    const files = world.diskOf(0).mount(member.process)
    const logBytes = async () => (await files.open(`${DATA_DIR}/covey.log`)).size
    const before = await logBytes()
    await addAll(member, added)
    await removeAll(member, old.slice(0, 10))
    await sleep(2_000)
    expect((await logBytes()) - before).toBeGreaterThan(WHOLE_BYTES / 2)
    expect((await logBytes()) - before).toBeLessThan(3 * WHOLE_BYTES)
    const other = member.node.bag('other')
    await other.add('cleared', old.join())
    await other.clear()
    await other.add('deleted', old.join())
    await other.delete('deleted')
    await sleep(2_000)
    world.crash(member, 'killed')
    await world.start(0)
    await expectEverywhere(world, [...old.slice(10), ...added])
    expect(await world.members[0].node.bag('other').size()).toBe(0)
  }))

test.for([
  ['a remove', (bag) => bag.remove(KEY, old[0]), old.slice(1)],
  ['a delete', (bag) => bag.delete(KEY), []],
  ['an add', (bag) => bag.add(KEY, 'new'), [...old, 'new']],
])('%s holds though it found its work done by a change that dies with the owner', ([, change, values]) =>
  scripted({ size: 3, seeds: 1 }, async (world, sleep) => {
    const [owner, replica, caller] = await filled(world)
    const mend = isolate(world, owner.process.host, [replica.process.host])
    change(open(owner)).catch(() => undefined)
    // An add whose owner dies has an unknown outcome, and is for its caller to repeat.
    const changed = change(open(caller)).catch(() => change(open(caller)))
    await sleep(20)
    world.crash(owner, 'vanished')
    mend()
    await changed
    await expectEverywhere(world, values)
  }),
)
