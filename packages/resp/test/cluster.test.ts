import { skip } from '@covey/node'
import { beforeEach, expect, test } from 'vitest'
import { eventually, serve, startCluster } from './support/servers.ts'
import { bulkOf, contentOf, encode, itemsOf } from './support/wire.ts'

const members = await startCluster(3)
const wires = await Promise.all(members.map(({ open }) => open()))
const [{ node, table }] = members
const range = (length) => [...Array(length).keys()]
beforeEach(() => table.clear())

/** Keeps the owner's operations on a key waiting, until the function that it resolves to is called. */
function lock(key) {
  return new Promise((locked) => {
    table.getAndUpdate(key, () => new Promise((end) => locked(() => end(skip(undefined)))))
  })
}

test("a pipeline's commands on one key take effect in order, on every node", async () => {
  const script = (key) => [
    ['SET', key, 1],
    ['INCR', key],
    ['GET', key],
    ['DEL', key],
    ['APPEND', key, 'x'],
    ['MSET', key, 7],
    ['MGET', key],
  ]
  const replies = ['+OK\r\n', ':2\r\n', bulkOf('2'), ':1\r\n', ':1\r\n', '+OK\r\n', `*1\r\n${bulkOf('7')}`]
  for (const wire of wires)
    expect(await wire.pipeline(range(30).flatMap((n) => script(`k${n % 12}`)))).toEqual(
      range(30).flatMap(() => replies),
    )
})

test('conditional commands are atomic across nodes', async () => {
  const everywhere = async (commands) =>
    (await Promise.all(wires.map((wire) => wire.pipeline(commands)))).flat()
  const won = await everywhere(range(50).map((n) => ['SET', `lock${n}`, 1, 'NX']))
  expect(won.filter((reply) => reply === '+OK\r\n')).toHaveLength(50)
  const taken = await everywhere(range(50).map((n) => ['GETDEL', `lock${n}`]))
  expect(taken.filter((reply) => reply === bulkOf('1'))).toHaveLength(50)
  for (const command of [
    ['INCR', 'n'],
    ['APPEND', 'text', 'x'],
    ['INCRBYFLOAT', 'f', '0.5'],
  ])
    expect(new Set(await everywhere(range(40).map(() => command))).size).toBe(120)
  expect(await table.getMany(['n', 'text', 'f'])).toEqual([120, 'x'.repeat(120), 60])
})

test('a SCAN that changes node at every step finds each lasting key once, while others come and go', async () => {
  const lasting = range(3_000).map((n) => `k${n}`)
  // More than a page of keys in one partition.
  const { partition } = await node.owners('default', 'k0')
  for (let n = 0; lasting.length < 3_300; n++)
    if ((await node.owners('default', `c${n}`)).partition === partition) lasting.push(`c${n}`)
  await table.setMany(lasting.map((key) => [key, 1]))
  const [found, cursors] = [[], ['0']]
  do {
    const step = cursors.length
    const [cursor, keys] = itemsOf(
      await wires[step % 3].call('SCAN', cursors.at(-1), 'COUNT', 100, 'MATCH', '[kc]*'),
    )
    found.push(...itemsOf(keys).map(contentOf))
    cursors.push(contentOf(cursor))
    await Promise.all([table.set(`passing${step}`, 1), table.delete(`passing${step - 2}`)])
  } while (cursors.at(-1) !== '0')
  expect(found.sort()).toEqual(lasting.sort())
  expect(cursors.every((cursor) => Number.isSafeInteger(Number(cursor)))).toBe(true)
  expect(
    cursors.some((cursor) => Number(cursor) % 2 ** 32 > 0),
    'a cursor within a partition',
  ).toBe(true)
})

test('commands on other keys pass one that waits, but replies stay in order', async () => {
  const unlock = await lock('slow')
  const replies = wires[1].pipeline([
    ['INCR', 'slow'],
    ['SET', 'other', 'x'],
    ['GET', 'slow'],
  ])
  await eventually(() => table.get('other')).toBe('x')
  unlock()
  expect(await replies).toEqual([':1\r\n', '+OK\r\n', bulkOf('1')])
})

test.each([
  ['within MULTI', {}, [['MULTI'], ['SET', 'first', 1], ['INCR', 'slow'], ['SET', 'flag', 1], ['EXEC']]],
  [
    'with strict order',
    { strictOrder: true },
    [
      ['SET', 'first', 1],
      ['INCR', 'slow'],
      ['SET', 'flag', 1],
    ],
  ],
  [
    'at the limit of commands in flight',
    { limits: { maxPendingBytes: 1 } },
    [
      ['SET', 'first', 1],
      ['INCR', 'slow'],
      ['SET', 'flag', 1],
    ],
  ],
])('%s, nothing passes a command that waits', async (_title, options, commands) => {
  const wire = await (await serve(members[1].node, options)).open()
  const unlock = await lock('slow')
  const replies = wire.pipeline(commands)
  await eventually(() => table.get('first')).toBe('1')
  // By the time this has been to every node, a write that had started would have landed.
  expect(await wires[1].call('DBSIZE')).toBe(':1\r\n')
  unlock()
  await replies
  expect(await table.getMany(['slow', 'flag'])).toEqual([1, '1'])
})

test('closing answers the commands that have arrived, and refuses new connections', async () => {
  const { server, open } = await serve(members[1].node)
  const [busy, idle] = [await open(), await open()]
  const unlock = await lock('slow')
  busy.write(
    [
      ['SET', 'first', 1],
      ['INCR', 'slow'],
      ['INCR', 'slow'],
    ]
      .map(encode)
      .join(''),
  )
  await busy.read(1)
  const closed = server.close()
  expect(await idle.closed).toBe('')
  await expect(open()).rejects.toMatchObject({ code: 'ECONNREFUSED' })
  unlock()
  expect(await busy.closed).toBe(':1\r\n:2\r\n')
  await closed
})

test('an EXEC that has begun finishes after its client has gone', async () => {
  const wire = await members[1].open()
  const unlock = await lock('slow')
  await wire.write('MULTI\r\nSET first 1\r\nINCR slow\r\nSET last 1\r\nEXEC\r\n').read(4)
  await eventually(() => table.get('first')).toBe('1')
  wire.socket.resetAndDestroy()
  await wire.closed
  unlock()
  await eventually(() => table.get('last')).toBe('1')
})

test("with heal: 'merge', increments on both sides of a split add up", async () => {
  const sides = await startCluster(2, { heal: 'merge' })
  const [left, right] = await Promise.all(sides.map(({ open }) => open()))
  await left.call('SET', 'n', 100)
  await sides[0].node.disconnect(sides[1].node.name)
  await eventually(() => sides.map((side) => side.node.members().length)).toEqual([1, 1])
  expect([await left.call('INCRBY', 'n', 10), await right.call('DECR', 'n')]).toEqual([':110\r\n', ':99\r\n'])
  await sides[1].node.connect(sides[0].node.address)
  for (const wire of [left, right]) await eventually(() => wire.call('GET', 'n')).toBe(bulkOf('109'))
})

test('a node that has left sends its clients away, and the others have their keys', async () => {
  await wires[2].pipeline(range(100).map((n) => ['SET', `k${n}`, n]))
  await members[2].node.close()
  expect(await wires[2].call('GET', 'k1')).toContain('(CLOSED)')
  await wires[2].closed
  expect(await wires[0].call('EXISTS', ...range(100).map((n) => `k${n}`))).toBe(':100\r\n')
})
