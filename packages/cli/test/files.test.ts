import { deepStrictEqual } from 'node:assert'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type CoveyNode, createNode } from '@covey/node'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { ENTRIES } from './fixtures/export-v1.ts'
import { cleanUp, commandsFor, temporaryFile, temporaryFolder } from './support/processes.ts'

let node: CoveyNode
let cli: ReturnType<typeof commandsFor>

beforeAll(async () => {
  node = await createNode({ name: 'a', port: 0 })
  cli = commandsFor(node.address)
  await node.table('source').import(ENTRIES)
})
afterAll(async () => {
  await cleanUp()
  await node.close()
})

async function expectCopy(name) {
  const table = node.table(name)
  expect(await table.ttl('twice')).toBeGreaterThan(0)
  for (const { key, value, partition } of ENTRIES) {
    deepStrictEqual(await (partition ? table.partition(partition) : table).get(key), value)
  }
  expect(await table.invalidateTags(['red'])).toBe(1)
}

test('export piped into import keeps types, expiry, tags and partitions', async () => {
  const { stdout, stderr } = await cli.run('export', '--table', 'source')
  expect(stderr).toBe('')
  const expired = '{"key":"old","value":1,"expiresAt":"2001-01-01T00:00:00Z"}'
  expect(await cli.pipe(stdout + expired, 'import', '-', '--table', 'piped')).toEqual({
    code: 0,
    stdout: 'imported 10 entries; 1 more had expired\n',
    stderr: '',
  })
  await expectCopy('piped')
})

test("save and restore use the library's format, and a damaged file changes nothing", async () => {
  const file = join(temporaryFolder(), 'source.covey')
  expect(await cli.json('save', file, '--table', 'source')).toBe(10)
  expect(await node.table('by library').restore(file)).toBe(10)
  expect(await cli.json('restore', file, '--table', 'restored')).toBe(10)
  await expectCopy('restored')

  writeFileSync(file, readFileSync(file).subarray(0, -1))
  const { code, stderr } = await cli.run('restore', file, '--table', 'untouched')
  expect([code, stderr]).toEqual([4, expect.stringMatching(/truncated.*INVALID_FILE/)])
  expect((await node.tables()).map(({ name }) => name)).not.toContain('untouched')
})

test('entries under a version are seen by get and keys, and keep it through both kinds of file', async () => {
  const entries = [
    ['plain', undefined],
    ['two', 2],
    ['next', 'next'],
  ]
  for (const [key, version] of entries) await node.table('versions', { version }).set(key, { key })
  expect(await cli.json('get', 'two', '--table', 'versions')).toEqual({ key: 'two' })
  expect((await cli.json('keys', '--table', 'versions')).sort()).toEqual(['next', 'plain', 'two'])

  for (const [write, read] of [
    ['save', 'restore'],
    ['export', 'import'],
  ]) {
    const [file, copy] = [join(temporaryFolder(), 'versions'), `versions by ${write}`]
    expect(await cli.json(write, file, '--table', 'versions')).toBe(3)
    expect(await cli.json(read, file, '--table', copy)).toBe(3)
    for (const [key, version] of entries) {
      const values = await node.table(copy, { version }).getMany(['plain', 'two', 'next'])
      expect(values.filter(Boolean)).toEqual([{ key }])
    }
  }
})

test('many pages and the largest value cross the connection both ways', async () => {
  const file = join(temporaryFolder(), 'large.jsonl')
  const text = 'x'.repeat(16 * 2 ** 20)
  await node.table('large').setMany([['text', text], ...Array.from({ length: 2_100 }, (_, n) => [`${n}`, n])])
  expect(await cli.json('export', file, '--table', 'large')).toBe(2_101)
  expect(await cli.json('import', file, '--table', 'large copy')).toBe(2_101)
  expect((await node.table('large copy').get('text')) === text).toBe(true)
})

test('a bad last row is found before the first is written', async () => {
  const rows = Array.from({ length: 1_500 }, (_, index) => `${index},name\n`).join('')
  const file = temporaryFile('rows.csv', `id,name\n${rows}7,again\n`)
  const { code, stderr } = await cli.run('import', file, '--key', 'id', '--table', 'rows')
  expect([code, stderr]).toEqual([4, expect.stringContaining('line 1502: the key "7" is also on line 9')])
  expect(await node.table('rows').size()).toBe(0)
})

test('a mistyped table writes no file', async () => {
  const file = join(temporaryFolder(), 'typo.covey')
  expect(await cli.run('save', file, '--table', 'typo')).toEqual({
    code: 1,
    stdout: '',
    stderr: 'no table "typo"\n',
  })
  expect(existsSync(file)).toBe(false)
})
