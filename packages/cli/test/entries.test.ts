import { type CoveyNode, createNode } from '@covey/node'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { cleanUp, commandsFor, launchCovey } from './support/processes.ts'

let node: CoveyNode
let cli: ReturnType<typeof commandsFor>

beforeAll(async () => {
  node = await createNode({ name: 'a', port: 0 })
  cli = commandsFor(node.address)
})
afterAll(async () => {
  await cleanUp()
  await node.close()
})

const printed = (stdout) => ({ code: 0, stdout, stderr: '' })

test('set stores text, or JSON with --parse', async () => {
  expect(await cli.run('set', 'agent', '007')).toEqual(printed('OK\n'))
  await cli.run('set', 'ada', '{"born":1815}', '--parse')
  expect(await node.table('default').getMany(['agent', 'ada'])).toEqual(['007', { born: 1815 }])
  expect(await cli.run('get', 'agent')).toEqual(printed('007\n'))
  expect(await cli.run('get', 'agent', '--json')).toEqual(printed('"007"\n'))
})

test('a miss exits with 1, and reading a table does not define it', async () => {
  const inTypo = (...args) => cli.run(...args, '--table', 'typo')
  expect(await inTypo('get', 'k')).toEqual({ code: 1, stdout: '', stderr: 'no key "k" in table "typo"\n' })
  expect(await inTypo('ttl', 'k', '--json')).toEqual({ code: 1, stdout: '', stderr: '' })
  expect(await inTypo('del', 'k', '--json')).toEqual({ code: 1, stdout: 'false\n', stderr: '' })
  expect(await inTypo('keys', '--json')).toEqual(printed('[]\n'))
  expect(await inTypo('clear', '--json')).toEqual(printed('0\n'))
  await inTypo('owners', 'k')
  expect((await node.tables()).map(({ name }) => name)).not.toContain('typo')
})

test('ttl and del', async () => {
  await cli.run('set', 'brief', 'x', '--ttl', '5m')
  await node.table('default').set('lasting', null)
  const leftMs = await cli.json('ttl', 'brief')
  expect(leftMs).toBeGreaterThan(270_000)
  expect(leftMs).toBeLessThanOrEqual(300_000)
  expect(await cli.run('ttl', 'lasting')).toEqual(printed('never expires\n'))
  expect(await cli.run('del', 'brief')).toEqual(printed('OK\n'))
  expect(await node.table('default').has('brief')).toBe(false)
})

test('incr takes negative and 64-bit amounts, and refuses a value that is no number', async () => {
  expect(await cli.run('incr', 'stock')).toEqual(printed('1\n'))
  expect(await cli.run('incr', 'stock', '-5')).toEqual(printed('-4\n'))
  expect(await cli.run('incr', 'big', '9007199254740993')).toEqual(printed('9007199254740993\n'))
  await node.table('default').set('word', 'many')
  const { code, stderr } = await cli.run('incr', 'word', '--json')
  expect([code, JSON.parse(stderr).code]).toEqual([4, 'NOT_A_NUMBER'])
})

test('keys crosses pages, filters, and stops quietly when its reader goes', async () => {
  const keys = Array.from({ length: 3_000 }, (_, index) => `${index}:`.padEnd(200, '.'))
  await node.table('many').setMany(keys.map((key) => [key, 1]))
  expect((await cli.json('keys', '--table', 'many')).sort()).toEqual(keys.sort())
  const { stdout } = await cli.run('keys', '--table', 'many', '--prefix', '29', '--limit', '3')
  expect(stdout).toMatch(/^(29\d*:\.+\n){3}$/)

  const { child, ended } = launchCovey(['keys', '--node', node.address, '--table', 'many'])
  child.stdout.once('data', () => child.stdout.destroy())
  expect(await ended).toMatchObject({ code: 0, stderr: '' })

  expect(await cli.run('clear', '--table', 'many')).toEqual(printed('removed 3000 entries\n'))
})

test('a key cannot steer the terminal', async () => {
  const key = '\u001b[2J\u009b\nsecond'
  await node.table('odd').set(key, 1)
  expect(await cli.run('keys', '--table', 'odd')).toEqual(printed('\\u001b[2J\\u009b\\nsecond\n'))
  expect(await cli.json('keys', '--table', 'odd')).toEqual([key])
})

test('writing to a table keeps its definition, which tables shows', async () => {
  await node.table('users', { replicas: 'all', ttl: '90m', maxBytes: '2mb', ordered: true }).ready()
  await cli.run('set', '42', 'Ada', '--table', 'users')
  expect((await cli.run('tables')).stdout).toMatch(
    /^users +table +all +all +fresh +90m +1s +2mb +adaptive +ordered$/m,
  )
  expect(await cli.json('tables')).toEqual(await node.tables())
})

test('ping names who answered', async () => {
  expect(await cli.json('ping')).toEqual({
    name: 'a',
    address: node.address,
    roundTripMs: expect.any(Number),
  })
})
