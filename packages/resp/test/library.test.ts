import { join } from 'node:path'
import { keyToBytes, readKey } from '@covey/node/internal'
import fc from 'fast-check'
import { beforeEach, describe, expect, test } from 'vitest'
import { eventually, serve, startNode, temporaryFolder } from './support/servers.ts'
import { bulkOf, contentOf, itemsOf } from './support/wire.ts'

const { node, table, open } = await serve(await startNode())
const wire = await open()
const utf8 = (text) => Buffer.from(text).toString('latin1')
beforeEach(() => table.reset())

describe('values', () => {
  test.each([
    ['héllo 😀\ufffd', utf8('héllo 😀\ufffd')],
    [Buffer.from([0xff, 0, 13, 10]), '\xff\0\r\n'],
    ['', ''],
    ['42', '42'],
  ])('%j is the same both ways', async (value, bytes) => {
    await table.set('from library', value)
    await wire.call('SET', 'from client', bytes)
    expect(await wire.call('GET', 'from library')).toBe(bulkOf(bytes))
    expect(await table.get('from client')).toEqual(value)
  })

  test.each([
    [1.5, '1.5'],
    [-1.5e21, '-1500000000000000000000'],
    [1.25e-7, '0.000000125'],
    [2n ** 70n, '1180591620717411303424'],
    [null, 'null'],
    [true, 'true'],
    [Uint8Array.of(104, 105), 'hi'],
    [new Date(0), '"1970-01-01T00:00:00.000Z"'],
    [{ a: [1, 'é'] }, utf8('{"a":[1,"é"]}')],
    [[new Map([[1, 2n]]), new Set([3]), Buffer.of(4)], '[[[1,"2"]],[3],{"type":"Buffer","data":[4]}]'],
  ])('%o reads as %s', async (value, text) => {
    await table.set('k', value)
    expect(
      await wire.pipeline([
        ['GET', 'k'],
        ['STRLEN', 'k'],
      ]),
    ).toEqual([bulkOf(text), `:${text.length}\r\n`])
  })

  test.each([
    [undefined, 1],
    [5, 6],
    ['5', '6'],
    [Buffer.from('5'), 6],
    [2n ** 60n, 2n ** 60n + 1n],
    [1e18, 10n ** 18n + 1n],
  ])('INCR makes %o into %o', async (before, after) => {
    if (before !== undefined) await table.set('n', before)
    expect(await wire.call('INCR', 'n')).toBe(`:${after}\r\n`)
    expect(await table.get('n')).toBe(after)
  })

  test('APPEND gives text once a split character is whole', async () => {
    await wire.pipeline([
      ['APPEND', 'k', '\xe2\x82'],
      ['APPEND', 'k', '\xac'],
    ])
    expect(await table.get('k')).toBe('€')
  })

  test('the largest value fits, and APPEND cannot pass it', async () => {
    const largest = '\xff'.repeat(2 ** 24)
    const replies = await wire.pipeline([
      ['SET', 'k', largest],
      ['APPEND', 'k', 'x'],
      ['STRLEN', 'k'],
    ])
    expect(replies).toEqual(['+OK\r\n', expect.stringContaining('(TOO_LARGE)'), `:${2 ** 24}\r\n`])
  })
})

describe('keys', () => {
  const BINARY = [
    '\xff',
    '\xfe',
    '\xc3',
    '\xc3\xa9',
    '\xef\xbf\xbd',
    '\xed\xb3\xbf',
    '\xed\xbf\xbfp0:',
    '\x80'.repeat(4096),
  ]
  const keysOf = async (client) =>
    itemsOf(await client.call('KEYS', '*'))
      .map(contentOf)
      .sort()
  const fill = (client) => client.call('MSET', ...BINARY.flatMap((key) => [key, key]))
  const expectFilled = async (client) => {
    expect(await keysOf(client)).toEqual([...BINARY].sort())
    expect(itemsOf(await client.call('MGET', ...BINARY))).toEqual(BINARY.map(bulkOf))
  }

  test('any bytes come back from their string', () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0xed, 0xb3, 0xf0, 0x9f, 0x82, 0x80, 0xef, 0xbf, 0xbd))
    const property = fc.property(fc.array(byte), (list) => {
      expect([...keyToBytes(readKey(Buffer.from(list)))]).toEqual(list)
    })
    fc.assert(property, { seed: 1, numRuns: 3_000 })
  })

  test('binary ones survive export and import, and save and restore', async () => {
    await fill(wire)
    const [entries, file] = [[], join(temporaryFolder(), 'snapshot')]
    for await (const entry of table.export()) entries.push(entry)
    await table.save(file)
    for (const refill of [() => table.import(entries), () => table.restore(file)]) {
      await table.clear()
      await refill()
      await expectFilled(wire)
    }
  })

  test('binary ones survive a restart from dataDir', async () => {
    const options = { name: 'a', cluster: 'disk', dataDir: temporaryFolder() }
    const first = await serve(await startNode(options))
    await fill(await first.open())
    await first.node.close()
    await expectFilled(await (await serve(await startNode(options))).open())
  })

  test('one past 4 KiB is refused, and nothing of its MSET is written', async () => {
    const reply = await wire.call('MSET', 'a', 1, '\xff'.repeat(4097), 2)
    expect(reply).toBe('-ERR the key has 4097 bytes; the limit is 4096 (TOO_LARGE)\r\n')
    expect(await table.size()).toBe(0)
  })

  test('those that no bytes stand for are counted and cleared, but not listed', async () => {
    await table.setMany(['é', '\udcc3\udca9', '\ud800', '\udfff'].map((key) => [key, 1]))
    await table.partition('p').set('inner', 1)
    expect(await keysOf(wire)).toEqual([utf8('é')])
    expect(await wire.pipeline([['DBSIZE'], ['FLUSHDB'], ['DBSIZE']])).toEqual([
      ':5\r\n',
      '+OK\r\n',
      ':0\r\n',
    ])
  })
})

test('expiry is shared with the library, and an absolute time reads back exactly', async () => {
  const at = Date.now() + 100_123
  await wire.pipeline([
    ['SET', 'far', 1, 'PXAT', at],
    ['SET', 'near', 1, 'PX', 20],
  ])
  expect(await wire.call('PEXPIRETIME', 'far')).toBe(`:${at}\r\n`)
  expect(await table.ttl('far')).toBeGreaterThan(50_000)
  expect(await table.ttl('far')).toBeLessThan(100_200)
  await eventually(() => wire.call('EXISTS', 'near')).toBe(':0\r\n')
})

test('commands count in the statistics, and reach watchers', async () => {
  const events = []
  const stop = table.watch(({ type, key, value }) => events.push([type, key, value].join(' ').trim()))
  await table.ready()
  const lines = [
    'SET a 1',
    'SETNX a 2',
    'INCR a',
    'APPEND a x',
    'EXPIRE a 9 NX',
    'GET a',
    'GET b',
    'GETDEL a',
    'DEL a',
    'FLUSHDB',
  ]
  await wire.pipeline(lines.map((line) => line.split(' ')))
  await eventually(() => events).toEqual(['set a 1', 'set a 2', 'set a 2x', 'expire a', 'delete a', 'clear'])
  expect(await table.stats()).toMatchObject({ hits: 2, misses: 1, writes: 6 })
  expect(await wire.call('INFO', 'stats')).toContain('keyspace_hits:2\r\n')
  stop()
})

test('INFO counts keys in the form that redis_exporter reads', async () => {
  await table.setMany([
    ['a', 1],
    ['b', 2],
  ])
  await table.set('c', 3, { ttl: '1h' })
  expect(await wire.call('INFO', 'keyspace')).toContain('\r\ndb0:keys=3,expires=1,avg_ttl=0\r\n')
})

test("the table's ttl and compression apply", async () => {
  await node.table('default', { ttl: '1h', compress: true }).ready()
  const long = 'x'.repeat(50_000)
  await wire.pipeline([
    ['SET', 'a', long],
    ['SETNX', 'b', long],
    ['APPEND', 'c', long],
    ['INCR', 'd'],
    ['MSETNX', 'e', long],
    ['SETRANGE', 'f', 0, long],
  ])
  for (const key of 'abcdef') {
    const { ttl, bytes } = await table.inspect(key)
    expect([ttl > 3_000_000, bytes < 5_000]).toEqual([true, true])
  }
  expect(
    await wire.pipeline([
      ['APPEND', 'a', 'y'],
      ['GET', 'a'],
    ]),
  ).toEqual([':50001\r\n', bulkOf(`${long}y`)])
})
