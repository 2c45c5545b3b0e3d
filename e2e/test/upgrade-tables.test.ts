import { expect, test } from 'vitest'
import { Deployment } from './support/deployment.ts'
import { bothReleases } from './support/releases.ts'

const releases = bothReleases()
const KEPT_TABLES = 128

test('clients and members of the previous release follow a cluster that has removed a table', {
  timeout: 240_000,
}, async () => {
  const deployment = new Deployment({ kept: ['table', {}] })
  const a = await deployment.addMember('a', releases.current)
  const client = await deployment.addClient(releases.previous)
  for (const name of ['dropped', 'moved']) {
    await client.run.open('table', name, {})
    await client.run.onTable(name, 'set', 'k', name)
  }
  await Promise.all(
    Array.from({ length: KEPT_TABLES }, (_, n) => a.run.open('table', `t${n}`, { replicas: 'local' })),
  )
  const layoutCount = async () => (await a.run.layouts()).length
  const before = await layoutCount()
  await a.run.onNode('dropTable', 'dropped')
  // One layout drops the table, and the next removes it.
  await expect.poll(layoutCount, { timeout: 60_000 }).toBe(before + 2)
  expect(await client.run.onTable('moved', 'get', 'k')).toBe('moved')

  const b = await deployment.addMember('b', releases.previous)
  await deployment.remove(a)
  await b.run.open('table', 'moved', {})
  expect(await b.run.onTable('moved', 'get', 'k')).toBe('moved')
  expect(await b.run.onNode('tables')).toHaveLength(KEPT_TABLES + 2)

  expect(await client.run.onTable('dropped', 'get', 'k')).toBeUndefined()
  await client.run.onTable('dropped', 'set', 'k', 'again')
  const c = await deployment.addMember('c', releases.current)
  await deployment.remove(b)
  await c.run.open('table', 'dropped', {})
  expect(await c.run.onTable('dropped', 'get', 'k')).toBe('again')
})
