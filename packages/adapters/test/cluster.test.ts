import { expect, test, vi } from 'vitest'
import { createTestCluster } from '../src/testing.ts'
import { code } from './support/stores.ts'

const namesOf = (node) => node.members().map(({ name }) => name)

test.concurrent('each side of a split serves, and a heal merges them', async () => {
  await using cluster = await createTestCluster(3)
  const [a, b, c] = cluster.nodes
  const [left, right] = [a, c].map((node) => node.table('counts', { heal: 'merge', replicas: 'all' }))
  const healed = vi.fn()
  c.on('heal', healed)
  await left.incr('hits')
  expect(process.getActiveResourcesInfo()).not.toContain('TCPServerWrap')

  await cluster.split([a, b])
  expect(cluster.nodes.map(namesOf)).toEqual([['node-1', 'node-2'], ['node-1', 'node-2'], ['node-3']])
  expect([await left.incr('hits', 10), await right.incr('hits', 100)]).toEqual([11, 101])

  await cluster.heal()
  expect([left.peek('hits'), right.peek('hits'), namesOf(c).length]).toEqual([111, 111, 3])
  expect(healed).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ outcome: 'merged' }))
})

test.concurrent('a split can be rearranged, with a node closed, and nothing deleted comes back', async () => {
  await using cluster = await createTestCluster(5)
  const [a, b, c, d, e] = cluster.nodes
  await a.table('t', { replicas: 'all' }).set('k', 'old')
  await e.close()
  await cluster.split([a], [b])
  await a.table('t').delete('k')
  await cluster.split([a, d], [b, c])
  expect([namesOf(a), namesOf(b)]).toEqual([
    ['node-1', 'node-4'],
    ['node-2', 'node-3'],
  ])
  expect([await d.table('t').get('k'), await b.table('t').get('k')]).toEqual([undefined, 'old'])
  await cluster.heal()
  expect(await b.table('t').get('k')).toBe(undefined)
})

test.concurrent('options reach the members, and close works during a split', async () => {
  const cluster = await createTestCluster(3, { minMembers: 2 })
  const [a, , c] = cluster.nodes
  await a.table('t').set('large', Buffer.alloc(8_000_000, 1))
  await cluster.split([c])
  await expect(c.table('t').get('k')).rejects.toMatchObject(code('UNAVAILABLE'))
  expect((await a.table('t').get('large')).length).toBe(8_000_000)
  await cluster.close()
  expect(cluster.nodes.flatMap(namesOf)).toEqual([])
  await expect(cluster.heal()).rejects.toMatchObject(code('CLOSED'))
})

test.concurrent('refuses what makes no sense', async () => {
  await expect(createTestCluster(0)).rejects.toThrow(/number of members/)
  await expect(createTestCluster(1, { port: 1 })).rejects.toThrow(/unknown createTestCluster option "port"/)
  await expect(createTestCluster(1, { timeout: 'soon' })).rejects.toThrow(/timeout must be/)
  await using cluster = await createTestCluster(2)
  const [a, b] = cluster.nodes
  await expect(cluster.split([a, b])).rejects.toThrow(/two sides/)
  await expect(cluster.split([a], [a, b])).rejects.toThrow(/only one side/)
  await expect(cluster.split(['node-1'])).rejects.toThrow(/one of this cluster's nodes/)
})
