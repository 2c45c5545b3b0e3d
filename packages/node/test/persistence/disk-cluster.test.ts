import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeEach, expect, test } from 'vitest'
import { eventually, keysUpTo, nodesPerTest, pairsOf, record } from '../support/cluster.ts'

const nodes = nodesPerTest()
const root = mkdtempSync(join(tmpdir(), 'covey-'))
let folders: string
beforeEach(() => {
  folders = mkdtempSync(join(root, 'test-'))
})
afterAll(() => rmSync(root, { recursive: true }))

const keys = keysUpTo(300)
const start = (name, ...seeds) =>
  nodes.start(name, { dataDir: join(folders, name), seeds: seeds.map(({ address }) => address) })
const copyFolder = (from, to) =>
  cpSync(join(folders, from), join(folders, to), {
    recursive: true,
    filter: (path) => !/lock-\w+$/.test(path),
  })

async function form(names) {
  const members = []
  for (const name of names) members.push(await start(name, ...members.slice(0, 1)))
  await members[0].settled()
  return members
}

/** With one copy, every folder is needed. */
async function fill(node, prefix = '') {
  for (const replicas of [1, 2])
    await node.table(`r${replicas}`, { replicas }).setMany(pairsOf(keysUpTo(300, `${prefix}k`)))
}

async function expectFilled(node, prefix = '') {
  const wanted = keysUpTo(300, `${prefix}k`)
  for (const name of ['r1', 'r2']) expect(await node.table(name).getMany(wanted), name).toEqual(wanted)
}

test('after shutdownCluster, every kind of entry returns with its expiry', async () => {
  const members = await form('abc')
  const [a, b] = members
  await fill(a)
  await a.table('t').set('expiring', 1, { ttl: '1h' })
  await a.table('t').set('tagged', new Map([[1n, new Date(0)]]), { tags: ['x'] })
  await a.table('t').set('deleted', 1)
  await a.table('t').delete('deleted')
  await Promise.all(members.map((node) => node.table('t').incr('count', 2)))
  for (const value of [1, 2, 3]) await a.bag('bag').add('k', value)
  await a.bag('bag').remove('k', 2)
  await a.table('own', { replicas: 'local' }).set('k', 'of a', { ttl: '1h' })
  const left = await a.table('t').ttl('expiring')
  const unawaited = b.table('t').set('last', 1)

  await b.shutdownCluster()
  await Promise.all([unawaited, ...members.map(({ closed }) => closed)])
  await expect(a.table('t').get('count')).rejects.toMatchObject({ code: 'CLOSED' })

  const [c2, a2] = await form('cab')
  const table = c2.table('t')
  await expectFilled(c2)
  expect(await table.getMany(['tagged', 'deleted', 'count', 'last'])).toEqual([
    new Map([[1n, new Date(0)]]),
    undefined,
    6,
    1,
  ])
  expect(await table.ttl('expiring')).toBeLessThan(left)
  expect(await table.incr('count')).toBe(7)
  expect(await c2.bag('bag').get('k')).toEqual([1, 3])
  await table.invalidateTags(['x'])
  expect(await table.has('tagged')).toBe(false)
  expect(await Promise.all([a2, c2].map((node) => node.table('own').get('k')))).toEqual(['of a', undefined])
  expect(await a2.table('own').ttl('k')).toBeGreaterThan(0)
})

test('two members may shut the cluster down at once, with or without folders', async () => {
  const members = await nodes.form('abc')
  await Promise.all([members[0].shutdownCluster(), members[2].shutdownCluster(), members[1].closed])
})

test('members that start apart keep what each wrote before they met', async () => {
  const members = await form('abc')
  await fill(members[0])
  await Promise.all(members.map((node) => node.close()))

  const [a, b, c] = await Promise.all([...'abc'].map((name) => start(name)))
  await Promise.all([a, b, c].map((node) => fill(node, node.name)))
  await b.connect(c.address)
  await b.connect(a.address)
  for (const prefix of ['', 'a', 'b', 'c']) await expectFilled(a, prefix)
})

test.each(['abc', 'cba'])(
  'a staggered stop loses nothing when the order of starting is %s',
  async (order) => {
    const [a, b, c] = await form('abc')
    await fill(a)
    await a.close()
    await fill(b, 'later')
    await Promise.all([b.close(), c.close()])

    // The first starts more than once, which must not make its folder count as newer.
    for (let times = 0; times < 2; times++) await (await start(order[0])).close()
    const [first] = await form(order)
    await expectFilled(first)
    await expectFilled(first, 'later')
  },
)

test('a rolling restart loses nothing', async () => {
  const members = await form('abc')
  await fill(members[0])
  for (const [index, old] of members.entries()) {
    await old.close()
    members[index] = await start(old.name, members[(index + 1) % 3])
    await fill(members[index], old.name)
  }
  for (const prefix of ['', 'a', 'b', 'c']) await expectFilled(members[0], prefix)
})

test('an old folder loses to a running member, and brings nothing back', async () => {
  const first = await start('a')
  await fill(first)
  await first.close()
  copyFolder('a', 'old')
  const a = await start('a')
  const heals = record(a, 'heal')
  await a.table('r1').deleteMany(keys)
  await a.table('r2').setMany(pairsOf(keys, 'new'))

  const old = await start('old', a)
  await eventually(() => heals).toEqual([{ outcome: 'kept', dropped: 0 }])
  expect(await old.table('r1').size()).toBe(0)
  expect(new Set(await old.table('r2').getMany(keys))).toEqual(new Set(['new']))
})

test('an old folder does not fill the partitions of a member that has yet to start', async () => {
  const shutDown = ([a, b]) => Promise.all([a.shutdownCluster(), b.closed])
  const before = await form('ab')
  await fill(before[0])
  await shutDown(before)
  copyFolder('b', 'old')
  const members = await form('ab')
  await members[0].table('r1').setMany(pairsOf(keys, 'new'))
  await shutDown(members)

  const [old] = await form(['old', 'a'])
  expect(new Set(await old.table('r1').getMany(keys))).toEqual(new Set(['new', undefined]))
  await start('b', old)
  expect(new Set(await old.table('r1').getMany(keys))).toEqual(new Set(['new']))
})

test('a cluster with no seeds finds itself again from its folders', async () => {
  const members = await form('abc')
  await fill(members[0])
  await members[0].shutdownCluster()
  await Promise.all(members.map(({ closed }) => closed))
  const again = []
  for (const { name, address } of members) {
    again.push(await nodes.start(name, { dataDir: join(folders, name), port: Number(address.split(':')[1]) }))
  }
  await eventually(() => again.map((node) => node.members().length)).toEqual([3, 3, 3])
  await again[0].settled()
  await expectFilled(again[1])
})
