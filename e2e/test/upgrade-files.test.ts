import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { onAll } from './support/cluster.ts'
import { Deployment } from './support/deployment.ts'
import { bothReleases } from './support/releases.ts'

const releases = bothReleases()
const LATER_MS = Date.UTC(2200, 0, 1)
const VALUES = [
  'text',
  -0,
  null,
  2n ** 70n,
  new Date(86_400_000),
  Buffer.from('quail'),
  new Map([[{ id: 1 }, new Set([true])]]),
  'x'.repeat(100_000),
]
const ENTRIES = Array.from({ length: 200 }, (_, n) => ({
  key: `k${n}`,
  value: VALUES[n] ?? { n, nested: [n, `${n}`] },
  expiresAt: n % 2 === 0 ? null : LATER_MS,
  tags: n % 3 === 0 ? [] : [`t${n % 5}`],
  ...(n % 10 === 9 && { partition: 'tenant' }),
}))
const TABLES = { users: ['table', { compress: true }], misc: ['table', {}], roles: ['bag', {}] }

/** Expiry times pass through the cluster's clock, which may move them a little. */
const comparable = (entries) =>
  entries
    .map((entry) => ({ ...entry, expiresAt: entry.expiresAt && Math.round(entry.expiresAt / 10_000) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))

test.each([
  ['previous', 'current'],
  ['current', 'previous'],
])('what the %s release wrote opens whole in the %s one', async (from, to) => {
  const [writer, reader] = [releases[from], releases[to]]
  const folder = mkdtempSync(join(tmpdir(), 'covey-upgrade-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  const [snapshot, exported, store] = ['users.covey', 'users.jsonl', 'store'].map((name) =>
    join(folder, name),
  )
  const deployment = new Deployment(TABLES)
  const startMember = (name, release) => deployment.addMember(name, release, { dataDir: join(folder, name) })

  const [a, b] = [await startMember('a', writer), await startMember('b', writer)]
  await a.run.onTable('users', 'import', ENTRIES)
  await onAll([a, b], ({ run }) => run.onTable('misc', 'incr', 'hits', 21))
  await a.run.onTable(
    'misc',
    'setMany',
    [
      ['deleted', 1],
      ['invalidated', 1],
    ],
    { tags: ['red'] },
  )
  await b.run.onTable('misc', 'delete', 'deleted')
  await b.run.onTable('misc', 'invalidateTags', ['red'])
  for (const role of ['admin', 'guest', 'editor']) await a.run.onTable('roles', 'add', 'ada', role)
  await b.run.onTable('roles', 'remove', 'ada', 'guest')
  await a.run.open('table', 'own', { replicas: 'local', maxEntries: 50 })
  await a.run.onTable('own', 'set', 'k', 'only on a')
  const definitions = await a.run.onNode('tables')
  await a.run.onTable('users', 'save', snapshot)
  await deployment.command(writer, a, 'export', exported, '--table', 'users')
  await a.run.onDiskStore(
    store,
    VALUES.map((value, n) => ['set', `k${n}`, value, { ttl: n === 0 ? '1h' : null }]),
  )
  await a.run.onNode('shutdownCluster')
  await onAll([a, b], (member) => deployment.remove(member))

  const [reopened, second] = [await startMember('a', reader), await startMember('b', reader)]
  const { run } = reopened
  await run.onNode('settled')
  expect(await run.onNode('tables')).toMatchObject(definitions)
  expect(await second.run.onTable('misc', 'entries')).toEqual([['hits', 42]])
  expect(await second.run.onTable('roles', 'get', 'ada')).toEqual(['admin', 'editor'])
  await onAll(['own', 'restored', 'imported'], (name) => run.open('table', name, {}))
  expect(await run.onTable('own', 'get', 'k')).toBe('only on a')

  await run.onTable('restored', 'restore', snapshot)
  await deployment.command(reader, reopened, 'import', exported, '--table', 'imported')
  for (const table of ['users', 'restored', 'imported'])
    expect(comparable(await run.onTable(table, 'export')), table).toEqual(comparable(ENTRIES))

  const [leftMs, ...values] = await run.onDiskStore(store, [
    ['ttl', 'k0'],
    ...VALUES.map((_, n) => ['get', `k${n}`]),
  ])
  expect(values).toEqual(VALUES)
  expect(leftMs).toBeGreaterThan(3_000_000)
  expect([...(await run.warnings()), ...(await second.run.warnings())]).toEqual([])
})

test.for(['ab', 'ba'])(
  'the previous release brings back nothing that a folder has invalidated, starting %s',
  { timeout: 180_000 },
  async (order) => {
    const folder = mkdtempSync(join(tmpdir(), 'covey-upgrade-'))
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
    const deployment = new Deployment({ t: ['table', { heal: 'merge' }] })
    const start = (name, release) => deployment.addMember(name, release, { dataDir: join(folder, name) })

    const [a, b] = [await start('a', releases.current), await start('b', releases.current)]
    await a.run.onTable('t', 'set', 'shared', 1, { tags: ['red'] })
    await a.run.onNode('disconnect', 'b')
    await onAll([a, b], ({ run }) =>
      expect.poll(() => run.onNode('members'), { timeout: 20_000 }).toHaveLength(1),
    )
    await b.run.onTable('t', 'set', 'apart', 1, { tags: ['red'] })
    await deployment.remove(b)
    await a.run.onTable('t', 'invalidateTags', ['red'])
    await a.run.onTable('t', 'set', 'later', 1, { tags: ['red'] })
    await deployment.remove(a)

    for (const name of order) await start(name, releases.previous)
    for (const { run } of deployment.members) {
      await run.onNode('settled')
      expect(await run.onTable('t', 'entries')).toEqual([['later', 1]])
    }
  },
)

test('the previous release honours every invalidation that a killed member had logged', {
  timeout: 180_000,
}, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'covey-upgrade-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  const names = ['t', 'u', 'v', 'w']
  const deployment = new Deployment(
    Object.fromEntries(names.map((name) => [name, ['table', { heal: 'merge' }]])),
  )
  const start = (name, release) => deployment.addMember(name, release, { dataDir: join(folder, name) })

  const [a, b] = [await start('a', releases.current), await start('b', releases.current)]
  const invalidateAndLog = async (tables, tag) => {
    await onAll(tables, (table) => a.run.onTable(table, 'invalidateTags', [tag]))
    await expect.poll(() => readFileSync(join(folder, 'a/covey.log')).includes(tag)).toBe(true)
  }
  await a.run.onNode('disconnect', 'b')
  await onAll([a, b], ({ run }) => expect.poll(() => run.onNode('members')).toHaveLength(1))
  await invalidateAndLog(names, 'the first tag')
  await b.run.onTable('t', 'set', 'apart', 1, { tags: ['the last tag'] })
  await deployment.remove(b)
  await invalidateAndLog(['t'], 'the last tag')
  await deployment.remove(a, 'kill')

  for (const name of 'ab') await start(name, releases.previous)
  for (const { run } of deployment.members) {
    await run.onNode('settled')
    expect(await run.onTable('t', 'entries')).toEqual([])
  }
})
