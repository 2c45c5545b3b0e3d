import { describe, expect, it } from 'vitest'
import { copiesOf, keysUpTo, nodesPerSuite, pairsOf } from '../support/cluster.ts'
import { refusal } from '../support/values.ts'

const nodes = nodesPerSuite()
const members = await nodes.form('abc')
const [a, b, c] = members
const keys = keysUpTo(200)
const DEFAULTS = {
  kind: 'table',
  ordered: false,
  transactions: false,
  duplicates: false,
  maxEntries: null,
  maxBytes: null,
  eviction: 'adaptive',
  compress: false,
  replicas: 2,
  heal: 'fresh',
  ack: 'all',
  ttl: null,
  sweepInterval: 1000,
}

async function definitions(name) {
  await a.settled()
  return Promise.all(members.map(async (node) => (await node.tables()).find((info) => info.name === name)))
}
const onAll = (name, options) => members.map(() => ({ name, ...DEFAULTS, ...options }))

describe('a table definition', () => {
  it('reaches members that never opened the table, and they hold their share', async () => {
    await b.table('__proto__', { replicas: 'all', ttl: '1h' }).set('k', 1)
    expect(await definitions('__proto__')).toEqual(onAll('__proto__', { replicas: 'all', ttl: 3_600_000 }))
    expect((await b.multicall('peek', ['__proto__', 'k'])).results).toEqual({ a: 1, b: 1, c: 1 })
  })

  it('lends its values to options that are left out', async () => {
    await a.table('adopt', { ttl: '1h', heal: 'merge' }).ready()
    const table = c.table('adopt', { ack: 'one', ttl: undefined })
    await table.set('k', 1)
    expect(await table.ttl('k')).toBeGreaterThan(3_000_000)
    expect(await definitions('adopt')).toEqual(onAll('adopt', { ttl: 3_600_000, heal: 'merge', ack: 'one' }))
  })

  it('gives way to the latest, also for older handles', async () => {
    const old = b.table('latest', { ttl: '1h' })
    await old.ready()
    await c.table('latest', { ttl: null }).ready()
    expect(await definitions('latest')).toEqual(onAll('latest', {}))
    await old.set('k', 1)
    expect(await old.ttl('k')).toBeNull()
  })

  it('ends the same everywhere when members disagree at once', async () => {
    await Promise.all(members.map((node, index) => node.table('race', { ttl: 1000 + index }).ready()))
    const [{ ttl }] = await definitions('race')
    expect([1000, 1001, 1002]).toContain(ttl)
    expect(await definitions('race')).toEqual(onAll('race', { ttl }))
  })

  it('moves data when replicas changes', async () => {
    await a.table('moving', { replicas: 1 }).setMany(pairsOf(keys))
    for (const [replicas, copies] of [
      ['all', 3],
      [1, 1],
      [2, 2],
      [9, 3],
    ]) {
      await b.table('moving', { replicas }).ready()
      await b.settled()
      expect(new Set(copiesOf(members, 'moving', keys))).toEqual(new Set([copies]))
      expect(await c.table('moving').getMany(keys)).toEqual(keys)
    }
  })

  it("keeps a local table's entries apart on each member", async () => {
    await a.table('own', { replicas: 'local' }).set('k', 'a')
    await b.table('own').set('k', 'b')
    expect(await c.table('own').clear()).toBe(0)
    expect(await Promise.all(members.map((node) => node.table('own').get('k')))).toEqual([
      'a',
      'b',
      undefined,
    ])
  })

  it.each([
    [2, 'local'],
    ['local', 2],
  ])('with replicas %s refuses %s, and stays as it was', async (first, second) => {
    const name = `conflict-${first}`
    const table = a.table(name, { replicas: first })
    await table.set('k', 1)
    for (const node of [a, b]) {
      const wrong = node.table(name, { replicas: second, ttl: 1 })
      await expect(wrong.ready()).rejects.toThrow(refusal('TABLE_MISMATCH', name))
      await expect(wrong.set('k', 2)).rejects.toThrow(refusal('TABLE_MISMATCH', name))
      await expect(wrong.clear()).rejects.toThrow(refusal('TABLE_MISMATCH', name))
      expect(() => wrong.peek('k')).toThrow(refusal('TABLE_MISMATCH', name))
    }
    expect(await table.get('k')).toBe(1)
    expect(await definitions(name)).toEqual(onAll(name, { replicas: first }))
  })

  it('lets exactly one of two conflicting first definitions through', async () => {
    const opened = [b.table('first', { replicas: 'local' }), c.table('first', { replicas: 3 })]
    const outcomes = await Promise.allSettled(opened.map((table) => table.ready()))
    expect(outcomes.map(({ reason }) => reason?.code).sort()).toEqual(['TABLE_MISMATCH', undefined])
  })

  it('does not hold up writes in flight while other tables are defined', async () => {
    const table = b.table('busy')
    const writes = []
    for (const key of keys.slice(0, 8)) {
      writes.push(table.set(key, key), table.incr('n'))
      await c.table(`other-${key}`).ready()
    }
    await Promise.all(writes)
    expect(await table.size()).toBe(9)
    expect(await table.get('n')).toBe(8)
  })
})
