import { spawnSync } from 'node:child_process'
import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { eventually, keysUpTo, nodesPerTest, pairsOf, record } from '../support/cluster.ts'

const nodes = nodesPerTest()
const root = mkdtempSync(join(tmpdir(), 'covey-'))
let dataDir: string
let log: string
beforeEach(() => {
  dataDir = mkdtempSync(join(root, 'test-'))
  log = join(dataDir, 'covey.log')
})
afterEach(() => {
  vi.restoreAllMocks()
})
afterAll(() => rmSync(root, { recursive: true }))

const start = (options = {}) => nodes.start('a', { dataDir, ...options })
const refusal = (code, text) => ({ code, message: expect.stringContaining(text) })

async function saveOnce(change = (table) => table.set('k', 'the value')) {
  const node = await start()
  await change(node.table('t'))
  await node.close()
}

function editLog(edit) {
  const bytes = readFileSync(log)
  writeFileSync(log, edit(bytes) ?? bytes)
}

test('a folder of format version 1 opens', async () => {
  cpSync(new URL('../fixtures/data-dir-v1', import.meta.url), dataDir, { recursive: true })
  const node = await start({ cluster: 'covey' })
  const table = node.table('t')
  expect(await table.getMany(['text', 'object', 'count', 'deleted', 'cleared', 'expired'])).toEqual([
    'héllo',
    { at: new Date(0), big: 1n },
    3,
    undefined,
    undefined,
    undefined,
  ])
  expect(await table.ttl('text')).toBeGreaterThan(0)
  await table.invalidateTags(['tag'])
  expect(await table.has('object')).toBe(false)
  expect(await node.bag('bag').get('k')).toEqual([1, 2])
  expect(await node.table('local').get('k')).toBe('here')
})

test.each([
  ['goes on while the node is down', 7_200_000, undefined],
  ['does not run backwards with the wall clock', -7_200_000, 1],
])('expiry %s', async (_, jumpMs, wanted) => {
  await saveOnce((table) => table.set('k', 1, { ttl: '1h' }))
  const trueNow = Date.now
  vi.spyOn(Date, 'now').mockImplementation(() => trueNow() + jumpMs)
  const table = (await start()).table('t')
  expect(await table.get('k')).toBe(wanted)
  expect((await table.ttl('k')) ?? 0).toBeLessThan(3_600_000)
})

test('a dropped table stays dropped', async () => {
  const node = await start()
  for (const replicas of [1, 'local']) {
    await node.table(`t${replicas}`, { replicas }).set('k', 1)
    await node.dropTable(`t${replicas}`)
  }
  await node.close()
  const again = await start()
  expect(await again.tables()).toEqual([])
  expect(await again.table('tlocal', { replicas: 'local' }).size()).toBe(0)
})

test('a full table returns with the entries that it held, and not those that it evicted', async () => {
  const node = await start()
  const keys = keysUpTo(500)
  await node.table('t', { maxEntries: 50 }).setMany(pairsOf(keys))
  const held = await node.table('t').getMany(keys)
  await node.close()
  expect(await (await start()).table('t').getMany(keys)).toEqual(held)
})

test('compaction keeps the folder small, and loses no change made meanwhile', async () => {
  const node = await start()
  const keys = keysUpTo(500)
  const valueOfRound = (round) => String(round).padEnd(1_000)
  const files = new Set()
  let round = 0
  while (round < 20 || files.size < 2) {
    await node.table('t').setMany(pairsOf(keys, valueOfRound(++round)))
    await node.table('t').incr('rounds')
    files.add(statSync(log).ino)
    await new Promise(setImmediate)
  }
  await eventually(() => statSync(log).size).toBeLessThan(3_000_000)
  await node.close()
  expect(readdirSync(dataDir)).toEqual(['covey.log'])

  const table = (await start()).table('t')
  expect(new Set(await table.getMany(keys))).toEqual(new Set([valueOfRound(round)]))
  expect(await table.get('rounds')).toBe(round)
})

test('the log shrinks after a clear', async () => {
  await saveOnce((table) => table.setMany(pairsOf(keysUpTo(2_000), 'x'.repeat(1_000))))
  await (await start()).table('t').clear()
  await eventually(() => statSync(log).size).toBeLessThan(100_000)
})

test.each([
  ['half a block', () => editLog((bytes) => bytes.subarray(0, -10))],
  ['zeros', () => appendFileSync(log, Buffer.alloc(5_000))],
])('a log that ends in %s opens', async (_, tear) => {
  await saveOnce()
  tear()
  expect(await (await start()).table('t').get('k')).toBe('the value')
})

test('damage in the middle is a warning, and brings no deleted key back', async () => {
  await saveOnce()
  await saveOnce((table) => table.delete('k'))
  editLog((bytes) => {
    bytes[bytes.lastIndexOf('\x02k') + 1] ^= 1
  })
  const node = await start()
  const warnings = record(node, 'warning')
  await eventually(() => warnings).toMatchObject([refusal('INVALID_FILE', 'fails its checksum')])
  expect(await node.table('t').get('k')).toBeUndefined()
  expect(readdirSync(dataDir)).toContain('covey.log.damaged')
})

test.each([
  ['another cluster', { cluster: 'other' }, () => undefined, refusal('CLUSTER_MISMATCH', '"other"')],
  ['other partitions', { partitions: 2048 }, () => undefined, refusal('CLUSTER_MISMATCH', 'partitions 1024')],
  ['a foreign file', {}, () => 'some other log file', refusal('INVALID_FILE', 'not a Covey log')],
  ['a later format', {}, (bytes) => bytes.fill(2, 8, 9), refusal('INVALID_FILE', 'version 2')],
])('%s is refused, and the folder is left alone', async (_, options, edit, error) => {
  await saveOnce()
  editLog(edit)
  const before = readFileSync(log)
  await expect(start(options)).rejects.toMatchObject(error)
  expect(readFileSync(log).equals(before)).toBe(true)
  expect(readdirSync(dataDir)).toEqual(['covey.log'])
})

test('a path that cannot be a folder is refused', async () => {
  writeFileSync(log, '')
  await expect(start({ dataDir: log })).rejects.toMatchObject(refusal('DISK_FAILED', log))
  await expect(start({ dataDir: '' })).rejects.toMatchObject(refusal('INVALID_OPTION', 'dataDir'))
})

test.each([10, 200])('two nodes cannot share a folder whose name has %i letters', async (length) => {
  const options = { dataDir: join(dataDir, 'x'.repeat(length)) }
  const node = await start(options)
  await expect(start(options)).rejects.toMatchObject(refusal('DISK_FAILED', 'in use by another node'))
  await node.close()
  expect(readdirSync(options.dataDir)).toEqual(['covey.log'])
  const outcomes = await Promise.allSettled([start(options), start(options)])
  expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(1)
})

test('a start that fails lets the folder go', async () => {
  const other = await nodes.start('other')
  await expect(start({ port: Number(other.address.split(':')[1]) })).rejects.toMatchObject({
    code: 'ADDRESS_IN_USE',
  })
  await start()
})

test('closing leaves no handle', async () => {
  const handles = () => process.getActiveResourcesInfo().filter((kind) => /Pipe|FS|File|TCP/.test(kind))
  const before = handles().length
  await saveOnce()
  await eventually(() => handles().length).toBeLessThanOrEqual(before)
})

test('a full disk is one warning, and saving resumes once there is room', async ({ skip }) => {
  const mounted = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=1m', 'tmpfs', dataDir]).status === 0
  if (!mounted) skip('mounting a small tmpfs needs root on Linux')
  onTestFinished(() => void spawnSync('umount', ['-l', dataDir]))
  const [node, ballast] = [await start(), join(dataDir, 'ballast')]
  const warnings = record(node, 'warning')
  writeFileSync(ballast, Buffer.alloc(800_000))
  const pairs = pairsOf(keysUpTo(300), 'x'.repeat(1_000))
  await node.table('t').setMany(pairs)
  await eventually(() => warnings).toMatchObject([refusal('DISK_FAILED', 'no space left')])
  await node.table('t').set('meanwhile', 1)

  rmSync(ballast)
  await eventually(() => readFileSync(log).includes('meanwhile')).toBe(true)
  expect(warnings).toHaveLength(1)
  await node.close()

  const again = await start()
  expect(await again.table('t').size()).toBe(301)
  await again.table('t').set('large', 'x'.repeat(2_000_000))
  await again.table('t').delete('meanwhile')
  await expect(again.shutdownCluster()).rejects.toMatchObject(refusal('DISK_FAILED', 'a did not save'))
  expect(await (await start()).table('t').size()).toBe(0)
})
