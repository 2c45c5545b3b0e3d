import { describe, expect, test, vi } from 'vitest'
import { keysUpTo, pairsOf, scripted, settle } from './scripted.ts'

vi.setConfig({ testTimeout: 120_000 })

const MIB = 1024 * 1024
const large = (letter) => letter.repeat(MIB)
const largeKeys = keysUpTo(4, 'large')
const smallKeys = keysUpTo(16, 'small')

/** Names a value without printing it. */
const brief = (value) => (typeof value === 'string' ? `${value[0]}×${value.length}` : value)

/** Runs the script at a round trip of 10 ms, with the table of a member or of a client. */
const distant = (caller, script, options = {}) =>
  scripted({ size: 4, seeds: 1, limits: { partBytes: MIB / 16 } }, async (world, sleep) => {
    await world.connect(9)
    const table = (caller === 'client' ? world.clients : world.members)[0].node.table('t', options)
    await table.setMany(pairsOf(smallKeys, 0))
    await settle(world)
    world.network.steadyLatencyMs = 5
    await script(table, world, sleep)
  })

/** Starts the small operations once the large ones are on their way, and lists which ended first. */
async function race(sleep, startLarge, startSmall) {
  const ended = []
  const run = (operations, size) => operations.map((operation) => operation.then(() => ended.push(size)))
  const slow = run(startLarge(), 'large')
  await sleep(11)
  await Promise.all([...slow, ...run(startSmall(), 'small')])
  return ended
}

const smallFirst = (ended) => expect(ended).toEqual(ended.toSorted().toReversed())

async function expectEverywhere(world, keys, value) {
  for (const { node } of [...world.members, ...world.clients])
    expect((await node.table('t').getMany(keys)).map(brief)).toEqual(keys.map(() => brief(value)))
}

describe.each(['member', 'client'])('at a %s', (caller) => {
  const smallOperations = (table) => () =>
    smallKeys.map((key, n) => [() => table.set(key, 1), () => table.get(key), () => table.incr(key)][n % 3]())

  test('small operations pass large writes', () =>
    distant(caller, async (table, world, sleep) => {
      const writeLarge = () => largeKeys.map((key) => table.set(key, large('a')))
      smallFirst(await race(sleep, writeLarge, smallOperations(table)))
      await expectEverywhere(world, largeKeys, large('a'))
    }))

  test('small operations pass large reads, even when replies back up', () =>
    distant(caller, async (table, _world, sleep) => {
      await table.setMany(pairsOf(keysUpTo(8, 'large'), large('a')))
      const remote = keysUpTo(8, 'large').filter((key) => table.peek(key) === undefined)
      const readLarge = () =>
        Array(10)
          .fill(remote.slice(0, 2))
          .flat()
          .map((key) => table.get(key))
      smallFirst(await race(sleep, readLarge, smallOperations(table)))
    }))

  test('calls on one key keep their order, whatever their sizes', () =>
    distant(caller, async (table, world) => {
      const onEach = (calls) => Promise.all(largeKeys.map((key) => Promise.all(calls(key))))
      await onEach((key) => [table.set(key, large('a')), table.set(key, 1)])
      await expectEverywhere(world, largeKeys, 1)
      await onEach((key) => [table.set(key, 2), table.set(key, large('b'))])
      await expectEverywhere(world, largeKeys, large('b'))
      await onEach((key) => [table.set(key, large('c')), table.set(key, 3), table.delete(key)])
      await expectEverywhere(world, largeKeys, undefined)
      for (const key of largeKeys)
        for (const method of ['get', 'take']) {
          const value = large(method[0])
          const [, found] = await Promise.all([table.set(key, value), table[method](key)])
          expect(brief(found)).toBe(brief(value))
        }
    }))

  test('clear stays behind a large write', () =>
    distant(caller, async (table, world) => {
      for (const key of largeKeys) await Promise.all([table.set(key, large('a')), table.clear()])
      await expectEverywhere(world, largeKeys, undefined)
    }))

  test('large writes survive broken streams, a detour and a join', () =>
    distant(caller, async (table, world, sleep) => {
      const writing = Promise.all(largeKeys.map((key) => table.set(key, large('a'))))
      await sleep(20)
      for (let count = 0; count < 20; count++) world.network.breakOneStream()
      for (const host of [0, 9]) world.network.cut(host, 1)
      await Promise.all([writing, world.start(4)])
      await settle(world)
      await expectEverywhere(world, largeKeys, large('a'))
    }))
})

test('a recall does not pass the large near copy that it recalls', () =>
  distant(
    'client',
    async (table, world, sleep) => {
      const writer = world.members[0].node.table('t')
      for (const key of largeKeys) {
        await writer.set(key, 'a'.repeat(MIB))
        const borrowing = table.get(key)
        await sleep(1)
        await Promise.all([borrowing, writer.set(key, 1)])
        expect(brief(await table.get(key))).toBe(1)
      }
    },
    { near: { maxEntries: 100 } },
  ))
