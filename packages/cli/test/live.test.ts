import { type CoveyNode, createNode } from '@covey/node'
import { openAdmin } from '@covey/node/internal'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { cleanUp, commandsFor, launchCovey, startNode, temporaryFolder } from './support/processes.ts'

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

const repl = (lines, ...flags) => cli.pipe(lines.join('\n'), 'repl', ...flags)

test('repl runs piped lines in order, goes on after a failure, and exits with the last', async () => {
  const { code, stdout, stderr } = await repl(
    [
      `set 'two words' "it's"`,
      '',
      '# a comment',
      'get "two words"',
      'start',
      'get "unclosed',
      `ping --node ${node.address}`,
      'use other',
      'incr n 2',
      'get "two words" --table first',
      'get missing',
      'exit',
      'incr n',
    ],
    '--table',
    'first',
  )
  expect([code, stdout]).toEqual([1, "OK\nit's\n2\nit's\n"])
  expect(stderr).toMatch(/unknown command.*cannot read the line.*--node cannot change.*in table "other"/s)
})

test('get, keys, stats, del and clear work on a bag, and export refuses it', async () => {
  const bag = node.bag('birds')
  for (const [key, value] of ['a1', 'a2', 'b3']) await bag.add(key, value)
  const lines = ['get a', 'get none', 'keys --prefix b', 'stats', 'del a', 'clear', 'export']
  const { code, stdout, stderr } = await repl(lines, '--table', 'birds', '--json')
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    ['1', '2'],
    ['b'],
    { hits: 1, misses: 1, entries: 2, members: { a: { entries: 2 } } },
    true,
    1,
  ])
  expect([code, JSON.parse(stderr).code]).toEqual([4, 'TABLE_MISMATCH'])
})

test('watch prints changes as text, until it is interrupted', async () => {
  const { child, output, ended } = launchCovey(['watch', '--node', node.address, '--prefix', 'k'])
  await expect.poll(() => output.stderr, { timeout: 20_000 }).toContain('watching')
  const table = node.table('default')
  await table.set('other', 1)
  await table.set('k\u001b', { n: 1n })
  await table.delete('k\u001b')
  await expect.poll(() => output.stdout, { timeout: 20_000 }).toContain('delete')
  child.kill('SIGINT')
  expect(await ended).toMatchObject({
    code: 0,
    stdout: 'set "k\\u001b" = {"n":"1"} (on a)\ndelete "k\\u001b" (on a)\n',
  })
})

test('a watcher that does not read hears of a gap', async () => {
  const admin = await openAdmin({ address: node.address, timeoutMs: 20_000 })
  const table = node.table('busy')
  await admin.run('watch', ['busy', undefined])
  let heard: () => void
  const stop = table.watch(() => heard())
  for (let round = 0; round < 12; round++) {
    const hearing = new Promise<void>((resolve) => {
      heard = resolve
    })
    await Promise.all([hearing, table.set('k', 'x'.repeat(500_000))])
  }
  stop()
  const events = await admin.nextEvents(0)
  await admin.close()
  expect(events.length).toBeLessThan(12)
  expect(events.at(-1)).toEqual({ type: 'gap', member: 'a' })
})

test('after shutdown, a node with a data folder starts with its entries', async () => {
  const folder = temporaryFolder()
  const first = await startNode(['--name', 'kept', '--max-memory', '64mb'], { COVEY_DATA_DIR: folder })
  expect(await first.pipe('set k v\nshutdown', 'repl')).toEqual({
    code: 0,
    stdout: 'OK\nshut down kept\n',
    stderr: '',
  })
  expect((await first.ended).code).toBe(0)
  const again = await createNode({ name: 'kept', port: 0, dataDir: folder })
  onTestFinished(() => again.close())
  expect(await again.table('default').get('k')).toBe('v')
})
