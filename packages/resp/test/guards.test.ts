import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { connect } from 'node:tls'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { RespServer } from '../src/index.ts'
import { eventually, serve, startNode, temporaryFolder } from './support/servers.ts'
import { bulkOf, encode, Wire } from './support/wire.ts'

const node = await startNode()
const table = node.table('default')
const MIB = 2 ** 20
const PONG = '+PONG\r\n'

describe('options', () => {
  test.each([
    [{ host: '0.0.0.0' }, 'COVEY_RESP_PASSWORD'],
    [{ host: '::' }, 'not loopback'],
    [{ password: '' }, 'password must have'],
    [{ port: 65_536 }, 'from 0 to 65535'],
    [{ tls: { cert: 'x', key: 'y' } }, 'cannot be used'],
    [{ tls: { cert: '', key: '' } }, 'empty'],
  ])('%j is refused', async (options, cause) => {
    const refusal = { code: 'INVALID_OPTION', message: expect.stringContaining(cause) }
    await expect(RespServer.prepare({ host: '127.0.0.1', port: 0, ...options })).rejects.toMatchObject(
      refusal,
    )
  })

  test('a port in use is named as such', async () => {
    const { port } = await serve(node)
    await expect(serve(node, { port })).rejects.toMatchObject({ code: 'ADDRESS_IN_USE' })
  })
})

describe('before the password', () => {
  test('a client has limited time, and one that gave it has not', async () => {
    const { open, warnings } = await serve(node, { password: 'pw', limits: { authenticationMs: 1_000 } })
    const known = await open()
    await known.call('AUTH', 'pw')
    await (await open()).closed
    expect(await known.call('PING')).toBe(PONG)
    expect(warnings).toEqual([expect.stringContaining('no password in time')])
  })

  test('idle clients give way to new ones', async () => {
    const { open } = await serve(node, {
      password: 'pw',
      limits: { maxStrangers: 2, authenticationMs: 600_000 },
    })
    const [oldest, second, third] = [await open(), await open(), await open()]
    await oldest.closed
    for (const wire of [second, third]) expect(await wire.call('AUTH', 'pw')).toBe('+OK\r\n')
  })

  test('five wrong guesses end a connection', async () => {
    const wire = await (await serve(node, { password: 'pw' })).open()
    const replies = await wire.write(`${'AUTH no\r\n'.repeat(5)}AUTH pw\r\n`).closed
    expect(replies.match(/^\S+/gm)).toEqual(Array(5).fill('-WRONGPASS'))
  })
})

test('TLS serves clients that speak it, and outlives those that do not', async () => {
  const folder = temporaryFolder()
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert'
  execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'pipe' })
  const [cert, key] = ['cert', 'key'].map((name) => readFileSync(join(folder, name), 'utf8'))
  const { port, open, server } = await serve(node, { password: 'pw', tls: { cert, key } })
  expect(await (await open()).write('AUTH pw\r\nPING\r\n').closed).not.toContain('PONG')
  const wire = new Wire(connect({ port, host: '127.0.0.1', servername: 'localhost', ca: cert }))
  expect(await wire.pipeline([['AUTH', 'pw'], ['PING']])).toEqual(['+OK\r\n', PONG])
  const silent = await open()
  await wire.call('PING')
  await server.close()
  await Promise.all([wire.closed, silent.closed])
})

test('an HTTP request is dropped with no reply, and its body does not run', async () => {
  const { port, open, warnings } = await serve(node)
  const body = '\r\nSET stolen 1\r\n'
  await expect(fetch(`http://127.0.0.1:${port}/`, { method: 'POST', body })).rejects.toThrow()
  for (const head of ['GET /key HTTP/1.1', 'PUT / HTTP/1.0', 'PRI * HTTP/2.0', 'Host: x'])
    expect(await (await open()).write(head + body).closed).toBe('')
  expect(await table.has('stolen')).toBe(false)
  expect(warnings).toEqual([expect.stringContaining('HTTP')])
})

test('a connection past the limit is told why', async () => {
  const { open } = await serve(node, { limits: { maxConnections: 1 } })
  const first = await open()
  expect(await (await open()).closed).toBe('-ERR max number of clients reached\r\n')
  expect(await first.call('PING')).toBe(PONG)
})

test('a value that is too large gets its error, though the client is still sending', async () => {
  const wire = await (await serve(node)).open()
  expect(await wire.call('SET', 'k', 'x'.repeat(16 * MIB + 1))).toBe(
    '-ERR Protocol error: invalid bulk length\r\n',
  )
  await wire.closed
})

describe('a client that does not read', () => {
  const flood = `${'GET big\r\n'.repeat(40)}INCR after\r\n`
  const start = async (limits) => {
    await table.setMany([
      ['big', 'x'.repeat(MIB)],
      ['after', 0],
    ])
    const served = await serve(node, { limits: { maxOutputBytes: MIB, ...limits } })
    const wire = await served.open()
    wire.socket.pause()
    return { ...served, wire: wire.write(flood) }
  }

  test('has its commands wait, and loses no reply', async () => {
    const { wire, open } = await start({})
    const other = await open()
    await eventually(() => other.call('INFO', 'stats')).toMatch(/keyspace_hits:[1-9]/)
    expect(await table.get('after')).toBe(0)
    wire.socket.resume().end()
    const replies = await wire.closed
    expect([replies.length, replies.slice(-4)]).toEqual([40 * (MIB + 12) + 4, ':1\r\n'])
  })

  test('is dropped in the end', async () => {
    const { wire, warnings } = await start({ stallMs: 200 })
    await eventually(() => warnings).toEqual([expect.stringContaining('does not read')])
    expect(await table.get('after')).toBe(0)
    wire.socket.destroy()
  })

  test('does not hold up closing', async () => {
    await table.reset({ only: 'stats' })
    const { wire, server, warnings } = await start({ drainMs: 100 })
    await eventually(async () => (await table.stats()).hits).toBeGreaterThan(0)
    await server.close()
    expect(warnings).toEqual([expect.stringContaining('outlasted')])
    wire.socket.destroy()
  })
})

test('replies, patterns and transactions past their limits are refused, and the connection goes on', async () => {
  const wire = await (await serve(node, { limits: { maxReplyBytes: 10, maxQueuedCommands: 2 } })).open()
  await wire.call('SET', 'a long name', 'sixsix')
  expect(await wire.call('MGET', 'a long name', 'a long name')).toContain('more than 10 bytes')
  expect(await wire.call('KEYS', '*')).toContain('use SCAN')
  expect(await wire.call('KEYS', '?'.repeat(16_385))).toContain('at most 16384 bytes')
  const replies = await wire.pipeline([
    ['MULTI'],
    ...Array(3).fill(['DEL', 'a long name']),
    ['EXEC'],
    ['GET', 'a long name'],
  ])
  expect(replies.slice(3)).toEqual([
    expect.stringContaining('at most 2 commands'),
    expect.stringMatching(/^-EXECABORT/),
    bulkOf('sixsix'),
  ])
})

test('a client that sends and half closes still gets every reply', async () => {
  const wire = await (await serve(node, { limits: { maxUnreadBytes: 1_000 } })).open()
  wire.socket.end('INCR half\r\n'.repeat(10_000))
  expect(await wire.closed).toMatch(/:9999\r\n:10000\r\n$/)
})

test('fuzz: any arguments to any command get one reply, and never an internal error', async () => {
  const wire = await (await serve(node)).open()
  await table.clear()
  const names = (await wire.call('COMMAND', 'LIST'))
    .match(/^[a-z]+/gm)
    .filter((name) => !/quit|multi|flush|subscribe/.test(name))
  const word = fc.oneof(
    fc.constantFrom(
      '0',
      '1',
      '-1',
      '3',
      'NX',
      'EX',
      'info',
      'list',
      'help',
      'setinfo',
      'lib-name',
      '__proto__',
      'constructor',
      '\r\n+OK',
    ),
    fc.bigInt(-(2n ** 64n), 2n ** 64n).map(String),
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  )
  const commands = fc.sample(fc.tuple(fc.constantFrom(...names), fc.array(word, { maxLength: 4 })), {
    seed: 1,
    numRuns: 3_000,
  })
  wire.write(commands.map(([name, args]) => encode([name, ...args])).join(''))
  expect((await wire.read(commands.length)).filter((reply) => reply.includes('(INTERNAL)'))).toEqual([])
  expect(await wire.call('ECHO', 'in step')).toBe(bulkOf('in step'))
})
