import { describe, expect, test, vi } from 'vitest'
import { Keyspace } from '../../node/src/table/handles/keyspace.ts'
import { Output } from '../src/output.ts'
import { eventually, serve, startCluster } from './support/servers.ts'
import { bulkOf, encode } from './support/wire.ts'

const MIB = 2 ** 20
const BIG = 'x'.repeat(MIB / 4)
const limits = { maxOutputBytes: MIB, maxPendingBytes: MIB, maxReplyBytes: 4 * MIB }

const [{ node, table }] = await startCluster(2, { replicas: 1 })
const keys = Array.from({ length: 200 }, (_, index) => `k${index}`)
await table.setMany(keys.map((key) => [key, 'v']))
const [local] = keys.filter((key) => table.peek(key) !== undefined)
const [small, remote, ...others] = keys.filter((key) => table.peek(key) === undefined)

/** Small replies make a connection overlap as many commands as it may. */
async function warmed() {
  const wire = await (await serve(node, { limits })).open()
  await wire.pipeline(Array(600).fill(['GET', small]))
  return wire
}

describe('a client that asks for large values and does not read', () => {
  test.each([
    ['local GETs', [['GET', local]], 100],
    ['remote GETs', [['GET', remote]], 100],
    [
      'local and remote GETs',
      [
        ['GET', remote],
        ['GET', local],
      ],
      50,
    ],
    ['remote MGETs', [['MGET', remote, remote, remote, remote]], 25],
    [
      'local MGETs behind remote GETs',
      [
        ['GET', remote],
        ['MGET', ...Array(9).fill(local)],
      ],
      10,
    ],
  ])('%s stay within the limits, lose no reply, and see no later write', async (_title, round, times) => {
    await table.setMany([local, remote].map((key) => [key, BIG]))
    const wire = await warmed()
    let mostBytes = 0
    const { add } = Output.prototype
    const adding = vi.spyOn(Output.prototype, 'add').mockImplementation(function (...args) {
      add.apply(this, args)
      mostBytes = Math.max(mostBytes, this.bytes)
    })
    try {
      const commands = Array(times).fill(round).flat()
      wire.socket.pause()
      wire.write([...commands, ['MSET', local, 'later', remote, 'later']].map(encode).join(''))
      await eventually(() => mostBytes).toBeGreaterThan(limits.maxOutputBytes)
      // These queue behind the connection's own reads.
      await table.getMany(Array(100).fill(remote))
      wire.socket.resume().end()
      const replyTo = ([name, ...asked]) =>
        (name === 'MGET' ? `*${asked.length}\r\n` : '') + bulkOf(BIG).repeat(asked.length)
      expect((await wire.closed) === `${commands.map(replyTo).join('')}+OK\r\n`).toBe(true)
      expect(mostBytes).toBeLessThan(5 * MIB)
    } finally {
      adding.mockRestore()
    }
  })
})

test('an MGET that is too large is refused, first or behind others, and gives its room back', async () => {
  await table.set(remote, BIG)
  const wire = await warmed()
  const tooLarge = ['MGET', ...Array(20).fill(remote)]
  const refused = expect.stringContaining('ask for fewer keys')
  expect(await wire.pipeline([tooLarge, tooLarge, ['GET', small]])).toEqual([refused, refused, bulkOf('v')])
  await table.reset({ only: 'stats' })
  await wire.pipeline(Array(100).fill(['MGET', small, small]))
  expect((await table.stats()).hits).toBe(200)
})

test.each([
  ['take', (key) => ['GETDEL', key], 16],
  ['setIf', (key) => ['SET', key, 'v', 'GET'], 16],
  ['setIf', (key) => ['SET', key, 'v', 'NX'], 40],
])('only writes that give a value are held to 16 in flight: %s %#', async (method, commandOf, expected) => {
  const wire = await warmed()
  const original = Keyspace.prototype[method]
  let [running, most] = [0, 0]
  const spy = vi.spyOn(Keyspace.prototype, method).mockImplementation(function (...args) {
    most = Math.max(most, ++running)
    return original.apply(this, args).finally(() => running--)
  })
  await wire.pipeline(others.slice(0, 40).map(commandOf))
  spy.mockRestore()
  expect(most).toBe(expected)
})
