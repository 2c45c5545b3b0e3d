import { hostname } from 'node:os'
import { describe, expect, it } from 'vitest'
import { VERSION } from '../../src/base/api/version.ts'
import { collect, eventually, keysUpTo, namesOf, nodesPerTest, pairsOf, record } from '../support/cluster.ts'
import { refusal } from '../support/values.ts'

const nodes = nodesPerTest()

describe('members', () => {
  it('join through any one member, and are listed by name', async () => {
    const [c, a, b] = await Promise.all([...'cab'].map((name) => nodes.start(name)))
    await a.connect(b.address)
    await b.connect(c.address)
    await a.connect(a.address)
    await a.connect(c.address)
    const all = [a, b, c].map(({ name, address }) => ({
      name,
      address,
      status: 'alive',
      zone: hostname(),
      release: VERSION,
    }))
    for (const node of [a, b, c]) expect(node.members()).toEqual(all)
  })

  it('are named after host and port by default', async () => {
    const node = await nodes.start(undefined)
    expect(node.address).toMatch(/^127\.0\.0\.1:[1-9]\d*$/)
    expect(node.name.split(':').at(-1)).toBe(node.address.split(':')[1])
  })

  it('refuse a zone that is no name', async () => {
    for (const zone of ['', 7, 'a\nb'])
      await expect(nodes.start('a', { zone })).rejects.toEqual(refusal('INVALID_OPTION', 'zone'))
  })

  it('warn when they advertise the address of another', async () => {
    const a = await nodes.start('a')
    const warnings = record(await nodes.start('b', { advertise: a.address }), 'warning')
    await eventually(() => warnings).toEqual([refusal('INVALID_OPTION', 'a listens there')])
  })

  it('close without waiting for a procedure that never ends', async () => {
    const a = await nodes.start('a', { timeout: '1h' })
    a.register('never', () => new Promise(() => {}))
    await expect(a.call('a', 'never', [], { timeout: 1 })).rejects.toEqual(refusal('TIMEOUT', 'a did not'))
    await a.close()
  })

  it('are announced once as they come and go', async () => {
    const a = await nodes.start('a')
    const [joins, leaves, heals, warnings] = ['member:join', 'member:leave', 'heal', 'warning'].map((event) =>
      record(a, event),
    )
    const heard = []
    const removed = () => heard.push('removed')
    a.once('member:join', ({ name }) => heard.push(name))
      .on('member:join', removed)
      .off('member:join', removed)
    const b = await nodes.join('b', a)
    await nodes.join('c', b)
    await b.close()
    await a.settled()
    expect(joins.map(({ name }) => name)).toEqual(['b', 'c'])
    expect(leaves).toEqual([
      { name: 'b', address: b.address, status: 'leaving', zone: hostname(), release: VERSION },
    ])
    expect([heard, heals, warnings, namesOf(a)]).toEqual([['b'], [], [], ['a', 'c']])
  })

  it('carry on when listeners and the logger throw', async () => {
    const fail = () => {
      throw new Error('boom')
    }
    const a = await nodes.start('a', {
      logger: { debug: fail, info: async () => fail(), warn: fail, error: fail },
    })
    a.on('warning', fail)
      .on('member:join', fail)
      .on('member:leave', async () => fail())
    const [joins, warnings] = [record(a, 'member:join'), record(a, 'warning')]
    const b = await nodes.join('b', a)
    await b.table('t').set('k', 1)
    await b.close()
    await eventually(() => warnings).toEqual([
      refusal('INTERNAL', 'member:join'),
      refusal('INTERNAL', 'member:leave'),
    ])
    expect([joins.length, await a.table('t').get('k')]).toEqual([1, 1])
  })
})

describe('minMembers', () => {
  it('refuses shared operations until enough members are in sight', async () => {
    const a = await nodes.start('a', { minMembers: 2 })
    const table = a.table('t')
    const refused = async () => {
      const calls = [table.get('k'), table.set('k', 0), table.incr('n'), table.size(), collect(table.keys())]
      for (const { reason } of await Promise.allSettled(calls))
        expect(reason).toEqual(refusal('UNAVAILABLE', 'minMembers'))
    }
    await refused()
    expect(await a.table('own', { replicas: 'local' }).incr('n')).toBe(1)
    const b = await nodes.join('b', a, { minMembers: 2 })
    await table.set('k', 1)
    await b.close()
    await a.settled()
    await refused()
    await nodes.join('c', a)
    expect(await table.get('k')).toBe(1)
  })
})

describe('close', () => {
  it('runs at the end of an `await using` block', async () => {
    const a = await nodes.start('a')
    {
      await using b = await nodes.join('b', a)
      await b.table('t', { replicas: 1 }).setMany(pairsOf(keysUpTo(50)))
    }
    await a.settled()
    expect([namesOf(a), await a.table('t').size()]).toEqual([['a'], 50])
  })

  it('finishes operations that were not awaited', async () => {
    const [a, b] = await nodes.form('ab')
    const table = b.table('t', { replicas: 1 })
    const counters = keysUpTo(20, 'n')
    const calls = counters.flatMap((key) => [table.incr(key), table.set(key, 10), table.incr(key)])
    await Promise.all([...calls, table.setMany(pairsOf(keysUpTo(2500))), b.close()])
    expect(await a.table('t').size()).toBe(2520)
    expect(new Set(await a.table('t').getMany(counters))).toEqual(new Set([11]))
  })

  it('can be called twice, and everything after it gives CLOSED', async () => {
    const node = await nodes.start('a')
    const tables = [node.table('shared'), node.table('own', { replicas: 'local' })]
    for (const table of tables) await table.set('k', 1)
    const refuses = async () => {
      const calls = [...tables, node.table('late')].flatMap((t) => [
        ...['ready', 'clear', 'size'].map((method) => t[method]()),
        ...['get', 'has', 'delete', 'incr', 'decr', 'ttl'].map((method) => t[method]('k')),
        ...['set', 'expire'].map((method) => t[method]('k', 1)),
        ...['getMany', 'setMany', 'deleteMany'].map((method) => t[method]([])),
        ...['keys', 'entries'].map((method) => collect(t[method]())),
      ])
      calls.push(node.call('a', 'ping'), node.multicall('ping'), node.settled(), node.tables())
      calls.push(node.connect(node.address), node.disconnect('a'))
      const outcomes = await Promise.allSettled(calls)
      expect(outcomes.map(({ reason }) => reason?.code)).toEqual(calls.map(() => 'CLOSED'))
    }
    await Promise.all([node.close(), refuses(), node.close(), node.closed])
    await node.close()
    await refuses()
    expect(tables.map((table) => table.peek('k'))).toEqual([undefined, undefined])
  })

  it('leaves a node with no members to list', async () => {
    const [, b] = await nodes.form('ab')
    await b.close()
    expect(b.members()).toEqual([])
  })
})
