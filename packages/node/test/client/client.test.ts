import { setImmediate as nextTurn } from 'node:timers/promises'
import { describe, expect, it } from 'vitest'
import { connect } from '../../src/index.ts'
import { eventually, keysUpTo, namesOf, nodesPerTest, pairsOf, record } from '../support/cluster.ts'
import { refusal } from '../support/values.ts'

const SECRET = 'known to members and their clients'
const nodes = nodesPerTest()
const keys = keysUpTo(200)

describe('a client', () => {
  it('learns the members and the number of partitions, and is none of them', async () => {
    const [a, b] = await nodes.form('ab', { partitions: 2048, secret: SECRET })
    const client = await nodes.connect(b, { secret: SECRET })
    await client.table('t').setMany(pairsOf(keys))
    expect(await a.table('t').getMany(keys)).toEqual(keys)
    expect(client.members()).toEqual(a.members())
    expect(namesOf(a)).toEqual(['a', 'b'])
    expect(await a.call('a', 'stats')).toMatchObject({ clients: 1 })
  })

  it('calls procedures, and uses bags', async () => {
    const [a, b] = await nodes.form('ab')
    b.register('double', (n) => n * 2)
    const client = await nodes.connect(a)
    expect(await client.call('b', 'double', [21])).toBe(42)
    expect(await client.multicall('double', [1])).toEqual({
      results: { b: 2 },
      failures: { a: refusal('UNKNOWN_PROCEDURE') },
    })
    await client.bag('b').add('k', 1)
    await a.bag('b').add('k', 2)
    expect(await client.bag('b').get('k')).toEqual([1, 2])
  })

  it('fails no operation and loses no key while every member is replaced', async () => {
    let members = await nodes.form('abc')
    const client = await nodes.connect(members[0])
    const [joined, left] = [record(client, 'member:join'), record(client, 'member:leave')]
    const table = client.table('t', { near: { maxEntries: 50 } })
    await table.setMany(pairsOf(keys))
    let replacing = true
    const load = async (lane) => {
      let count = 0
      while (replacing) {
        expect(await table.incr(`n${lane}`)).toBe(++count)
        expect([await table.get(`n${lane}`), await table.get(keys[count % 200])]).toEqual([
          count,
          keys[count % 200],
        ])
      }
    }
    const replace = async () => {
      for (const name of 'xyz') {
        const [oldest, ...rest] = members
        members = [...rest, await nodes.join(name, rest[0])]
        await oldest.close()
      }
    }
    await Promise.all([
      ...[1, 2, 3, 4].map(load),
      replace().finally(() => {
        replacing = false
      }),
    ])
    expect(await table.getMany(keys)).toEqual(keys)
    await eventually(() => namesOf(client)).toEqual(['x', 'y', 'z'])
    expect([...joined, ...left].map(({ name }) => name).join('')).toBe('xyzabc')
  })

  it('finds a new cluster through its seed when the whole old one is gone', async () => {
    const a = await nodes.start('a')
    const table = (await nodes.connect(a)).table('t', { ttl: '1h', near: { maxEntries: 10 } })
    await table.set('k', 'old')
    await table.get('k')
    await a.close()
    const waiting = table.set('other', 1)
    const b = await nodes.start('b', { port: Number(a.address.split(':')[1]) })
    await waiting
    expect(await table.getMany(['k', 'other'])).toEqual([undefined, 1])
    expect(await b.tables()).toMatchObject([{ name: 't', ttl: 3_600_000 }])
  })

  it('keeps to the larger side when a member is detached', async () => {
    const [a, , c] = await nodes.form('abc')
    const client = await nodes.connect(c)
    await c.disconnect('c')
    await eventually(() => namesOf(client)).toEqual(['a', 'b'])
    await client.table('t').set('k', 1)
    expect(await a.table('t').get('k')).toBe(1)
  })

  it('keeps the order of its writes, and its connection, while large replies pile up', async () => {
    const a = await nodes.start('a')
    const large = 'x'.repeat(2 ** 20)
    a.register('large', () => nextTurn(large))
    const client = await nodes.connect(a)
    const table = client.table('t')
    await table.set('large', large)
    const replies = Promise.all(
      keys.slice(0, 60).flatMap(() => [table.get('large'), client.call('a', 'large')]),
    )
    const writes = []
    let piling = true
    replies
      .finally(() => {
        piling = false
      })
      .catch(() => undefined)
    for (let n = 0; piling; n++) {
      writes.push(table.set(`k${n}`, 1))
      await nextTurn()
      writes.push(table.delete(`k${n}`))
    }
    await Promise.all(writes)
    expect((await replies).every((reply) => reply === large)).toBe(true)
    expect(await table.size()).toBe(1)
  })

  it('shows in the metrics of the member that serves it, without the steps of a count', async () => {
    const a = await nodes.start('a', { httpPort: 0 })
    const table = (await nodes.connect(a)).table('t')
    await Promise.all([table.set('k', 1), table.incr('n'), table.get('k'), table.clear()])
    const lines = async () => (await (await fetch(`http://${a.httpAddress}/metrics`)).text()).split('\n')
    const timed = (await lines()).filter((line) =>
      /^covey_operation_duration_seconds_count.* [1-9]/.test(line),
    )
    expect(timed.sort()).toEqual([expect.stringMatching(/atomic.* 1$/), expect.stringMatching(/write.* 1$/)])
  })

  it('is refused while the cluster has too few members', async () => {
    const client = await nodes.connect(await nodes.start('a', { minMembers: 2 }))
    await expect(client.table('t').get('k')).rejects.toThrow(refusal('UNAVAILABLE', 'minMembers'))
  })

  it('holds no data, so it has no local tables', async () => {
    const a = await nodes.start('a')
    await a.table('own', { replicas: 'local' }).ready()
    const client = await nodes.connect(a)
    expect(() => client.table('t', { replicas: 'local' })).toThrow(refusal('INVALID_OPTION', 'holds no data'))
    await expect(client.table('own').set('k', 1)).rejects.toThrow(refusal('TABLE_MISMATCH', 'local'))
  })

  it('finishes its operations when it closes, hands in its counts, and refuses more', async () => {
    const a = await nodes.start('a')
    const client = await nodes.connect(a)
    const table = client.table('t')
    const writes = table.setMany(pairsOf(keys))
    await client.close()
    await writes
    expect(await a.table('t').stats()).toMatchObject({ writes: 200, entries: 200 })
    await expect(table.get('k')).rejects.toThrow(refusal('CLOSED'))
    expect(client.members()).toEqual([])
  })

  it('says why it cannot connect', async () => {
    const a = await nodes.start('a', { secret: SECRET })
    await expect(nodes.connect(a)).rejects.toThrow(refusal('UNAUTHENTICATED'))
    await expect(nodes.connect(a, { secret: `not ${SECRET}` })).rejects.toThrow(refusal('UNAUTHENTICATED'))
    await expect(nodes.connect(a, { secret: SECRET, cluster: 'other' })).rejects.toThrow(
      refusal('CLUSTER_MISMATCH'),
    )
    await a.close()
    await expect(nodes.connect(a, { secret: SECRET })).rejects.toThrow(refusal('UNAVAILABLE', a.address))
  })

  it.each([
    [undefined, 'seeds'],
    [{ seeds: [] }, 'seeds'],
    [{ seed: ['127.0.0.1:1'] }, 'did you mean "seeds"'],
    [{ seeds: ['127.0.0.1:1'], port: 1 }, 'unknown client option "port"'],
    [{ seeds: ['127.0.0.1:1'], timeout: '6m' }, 'at most 5m'],
  ])('refuses the options %j', async (options, cause) => {
    await expect(connect(options)).rejects.toThrow(refusal('INVALID_OPTION', cause))
  })
})
