import { skip } from '@covey/node'
import { Execution } from '@covey/node/simulation'
import { beforeEach, expect, test, vi } from 'vitest'
import { eventually, startCluster } from './support/servers.ts'
import { bulkOf, contentOf } from './support/wire.ts'

const members = await startCluster(3)
const wires = await Promise.all(members.map(({ open }) => open()))
const [{ node, table }] = members
const range = (length) => [...Array(length).keys()]
const OK = '+OK\r\n'
beforeEach(() => table.clear())

/** Resolves to a function that ends the lock. */
function lock(key) {
  return new Promise((locked) => {
    table.getAndUpdate(key, () => new Promise((end) => locked(() => end(skip(undefined)))))
  })
}

/** Runs a command on the keys `a` and `z`, and calls `race` while it holds the lock of `a` and waits for `z`. */
async function racing(command, race) {
  const unlock = await lock('z')
  const run = vi.spyOn(Execution.prototype, 'run')
  const reply = wires[1].call(...command)
  await eventually(() => run.mock.calls.map(([, key]) => key)).toContain('z')
  run.mockRestore()
  await race()
  unlock()
  return reply
}

test.each([
  ['RENAME a z', { a: 'old' }, OK, ['raced', 'old']],
  ['RENAMENX z a', { z: 'old' }, ':0\r\n', ['raced', 'old']],
  ['MSETNX a new z new', {}, ':0\r\n', ['raced', undefined]],
  ['MSETNX z new a new', {}, ':1\r\n', ['raced', 'new']],
])('%s does not undo a SET that comes under its lock', async (line, entries, reply, values) => {
  await table.setMany(Object.entries(entries))
  expect(await racing(line.split(' '), () => table.set('a', 'raced'))).toBe(reply)
  expect(await table.getMany(['a', 'z'])).toEqual(values)
})

test('of the MSETNX that share a key, one sets all of its keys and the others set none', async () => {
  const replies = await Promise.all(
    wires.map((wire, own) =>
      wire.pipeline(range(20).map((n) => ['MSETNX', `own${own}:${n}`, own, `shared${n}`, own])),
    ),
  )
  for (const n of range(20)) {
    const winner = await table.get(`shared${n}`)
    const wins = range(3).map((own) => String(own) === winner)
    expect(replies.map((all) => all[n] === ':1\r\n')).toEqual(wins)
    expect(await Promise.all(range(3).map((own) => table.has(`own${own}:${n}`)))).toEqual(wins)
  }
})

test('one of the RENAMEs of a key gets it, and RENAMEs in a circle all end', async () => {
  await table.setMany(range(20).map((n) => [`job${n}`, n]))
  const claims = await Promise.all(
    wires.map((wire, own) => wire.pipeline(range(20).map((n) => ['RENAME', `job${n}`, `mine${own}:${n}`]))),
  )
  expect(claims.flat().filter((reply) => reply === OK)).toHaveLength(20)
  expect(await table.size()).toBe(20)

  await table.set('k0', 'token')
  await Promise.all(
    wires.map(async (wire, own) => {
      const replies = await wire.pipeline(range(15).map(() => ['RENAME', `k${own}`, `k${(own + 1) % 3}`]))
      for (const reply of replies) expect([OK, '-ERR no such key\r\n']).toContain(reply)
    }),
  )
  expect((await table.getMany(['k0', 'k1', 'k2'])).filter(Boolean)).toEqual(['token'])
})

test('a counter that is renamed while it counts has each increment once', async () => {
  let [counted, renames] = [0, 0]
  const count = async () => {
    for (; counted < 60; counted++) await table.incr('n')
  }
  const rotate = async () => {
    while (counted < 60) await wires[1].call('RENAME', 'n', `n${renames++}`)
  }
  await Promise.all([count(), rotate()])
  const parts = await table.getMany(['n', ...range(renames).map((n) => `n${n}`)])
  expect(parts.reduce((sum, part = 0) => sum + part, 0)).toBe(counted)
})

test('SETRANGEs of one key on every node all take effect', async () => {
  await Promise.all(
    wires.map((wire, own) => wire.pipeline(range(10).map((n) => ['SETRANGE', 'k', 3 * n + own, own]))),
  )
  expect(await table.get('k')).toBe('012'.repeat(10))
})

test('RENAME and COPY keep the type and the exact expiry time of a value, and watchers hear of them', async () => {
  await table.set('a', { born: new Date(0) }, { ttl: '1h' })
  await table.set('b', 'replaced', { ttl: '1m' })
  const heard = []
  const stop = table.watch(({ type, key }) => heard.push(`${type} ${key}`))
  await table.ready()
  const [before, ...replies] = await wires[1].pipeline([
    ['PEXPIRETIME', 'a'],
    ['RENAME', 'a', 'b'],
    ['COPY', 'b', 'c'],
    ['PEXPIRETIME', 'c'],
  ])
  expect(replies).toEqual([OK, ':1\r\n', before])
  expect(await table.getMany(['a', 'b', 'c'])).toEqual([
    undefined,
    { born: new Date(0) },
    { born: new Date(0) },
  ])
  await eventually(() => heard).toEqual(['set b', 'delete a', 'set c'])
  stop()
})

test('an entry under a version is a miss for these commands', async () => {
  await node.table('default', { version: 2 }).setMany(['a', 'b', 'c'].map((key) => [key, 'versioned']))
  expect(
    await wires[1].pipeline([
      ['RANDOMKEY'],
      ['GETRANGE', 'a', 0, -1],
      ['RENAME', 'a', 'x'],
      ['COPY', 'a', 'x'],
      ['SETRANGE', 'a', 0, 'new'],
      ['RENAMENX', 'a', 'b'],
      ['MSETNX', 'c', 1],
    ]),
  ).toEqual(['$-1\r\n', bulkOf(''), '-ERR no such key\r\n', ':0\r\n', ':3\r\n', ':1\r\n', ':1\r\n'])
})

test('RANDOMKEY gives different keys, and none that bytes cannot name', async () => {
  await table.setMany([...range(50).map((n) => [`k${n}`, n]), ...range(50).map((n) => [`\ud800${n}`, n])])
  const keys = (await wires[1].pipeline(range(20).map(() => ['RANDOMKEY']))).map(contentOf)
  expect(keys.filter((key) => !/^k\d+$/.test(key))).toEqual([])
  expect(new Set(keys).size).toBeGreaterThan(1)
})

test('too many keys and too long a value are refused, and nothing is written', async () => {
  expect(await wires[0].call('MSETNX', ...range(1_001).flatMap((n) => [n, n]))).toBe(
    '-ERR a command locks at most 1000 keys (TOO_LARGE)\r\n',
  )
  expect(await wires[0].call('SETRANGE', 'k', '9223372036854775807', 'x')).toBe(
    '-ERR the value would have more than 16777216 bytes (TOO_LARGE)\r\n',
  )
  expect(await table.size()).toBe(0)
})
