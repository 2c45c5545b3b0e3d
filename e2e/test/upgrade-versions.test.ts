import { expect, test } from 'vitest'
import { onAll } from './support/cluster.ts'
import { Deployment } from './support/deployment.ts'
import { bothReleases } from './support/releases.ts'

const releases = bothReleases()
const keys = Array.from({ length: 30 }, (_, n) => `k${n}`)
const all = (value) => keys.map(() => value)
const fetchAll = ({ run }, loaded) => Promise.all(keys.map((key) => run.fetch('t', key, loaded)))

test('the previous release misses on entries that have a version, keeps them, and deletes them', {
  timeout: 300_000,
}, async () => {
  const deployment = new Deployment({ t: ['table', {}] })
  const a = await deployment.addMember('a', releases.current)
  await a.run.open('table', 't', { version: 2 })
  const write = () =>
    a.run.onTable(
      't',
      'setMany',
      keys.map((key) => [key, 'new shape']),
      { ttl: '1h' },
    )
  await write()
  await a.run.onTable('t', 'set', 'lasting', 1)

  // A rollback begins.
  const older = await deployment.addMember('b', releases.previous)
  const olderClient = await deployment.addClient(releases.previous)
  await a.run.onNode('settled')
  await older.run.watch('t', 'k0')
  await write()
  await onAll([older, olderClient], async ({ run }) => {
    expect(await run.onTable('t', 'getMany', keys)).toEqual(all(undefined))
  })
  await expect
    .poll(older.run.events, { timeout: 10_000 })
    .toContainEqual({ type: 'delete', key: 'k0', member: 'a' })
  await expect(a.run.onTable('t', 'add', 'k0', 1)).rejects.toThrow(/upgrade of b/)

  // The entries pass through the older member alone.
  await deployment.remove(a)
  const c = await deployment.addMember('c', releases.current)
  await c.run.open('table', 't', { version: 2 })
  await c.run.onNode('settled')
  expect(await c.run.onTable('t', 'getMany', keys)).toEqual(all('new shape'))
  expect([await c.run.onTable('t', 'ttl', 'lasting'), await c.run.onTable('t', 'ttl', 'k0')]).toEqual([
    null,
    expect.toSatisfy((leftMs) => leftMs > 3_000_000 && leftMs <= 3_600_000),
  ])

  expect(await fetchAll(olderClient, 'old shape')).toEqual(all('old shape'))
  expect(await fetchAll(c, 'loaded')).toEqual(all('loaded'))
  expect(await fetchAll(c, 'again')).toEqual(all('loaded'))
  await older.run.onTable('t', 'deleteMany', keys)
  expect(await c.run.onTable('t', 'getMany', keys)).toEqual(all(undefined))
  await onAll([older, olderClient, c], async ({ run }) => expect(await run.warnings()).toEqual([]))
})
