import { describe, expect, it, vi } from 'vitest'
import { collect, eventually, keysUpTo, namesOf, nodesPerSuite, pairsOf, record } from '../support/cluster.ts'
import { everywhere, held, watched } from '../support/contract.ts'
import { refusal } from '../support/values.ts'

const nodes = nodesPerSuite()
const members = await nodes.form('abc')
const [a, b, c] = members
const warnings = record(a, 'warning')
const warned = (text) => eventually(() => warnings).toContainEqual(refusal('CALLBACK_FAILED', text))

async function open(name, options = {}) {
  const tables = members.map((node) => node.table(name, options))
  await Promise.all(tables.map((table) => table.ready()))
  return tables
}

const listed = async (node, name) => (await node.tables()).find((info) => info.name === name)

describe('while a member joins and leaves', () => {
  it('transfers keep the total, and updates are not lost', async () => {
    const tables = await open('bank', { transactions: true })
    const accounts = keysUpTo(12)
    await tables[0].setMany(pairsOf(accounts, 100))
    let [moving, done] = [true, 0]
    const balances = new Map(pairsOf(accounts, 100))
    async function teller(table, seed) {
      for (let n = seed; moving; n++) {
        const [from, to] = [accounts[n % 12], accounts[(n + 1 + ((n * seed) % 11)) % 12]]
        try {
          await table.transaction([from, to], async (tx) => {
            await tx.set(from, (await tx.get(from)) - 1)
            await tx.set(to, (await tx.get(to)) + 1)
          })
          balances.set(from, balances.get(from) - 1).set(to, balances.get(to) + 1)
        } catch (error) {
          expect(error.code).toBe('LEASE_LOST')
        }
        await table.getAndUpdate('count', (count = 0) => count + 1)
        done++
      }
    }
    const tellers = Promise.all([...tables, ...tables].map(teller))
    const d = await nodes.join('d', a)
    await d.close()
    moving = false
    await tellers
    expect(done).toBeGreaterThan(0)
    await everywhere(tables, (t) => t.getMany([...accounts, 'count']), [...balances.values(), done])
  })

  it('iteration yields each lasting key once, and watch each change once', async () => {
    const keys = keysUpTo(1500)
    const [[plain], [ordered]] = [
      await open('walked', { replicas: 1 }),
      await open('sorted', { ordered: true }),
    ]
    await Promise.all([plain.setMany(pairsOf(keys)), ordered.setMany(pairsOf(keys))])
    const { events, stop } = await watched(plain)
    const walks = [plain.keys(), ordered.keys()]
    const seen = [[], []]
    async function step(count) {
      for (const [index, walk] of walks.entries())
        for (let n = 0; n < count; n++) seen[index].push((await walk.next()).value)
    }
    await step(100)
    const [d] = await Promise.all([nodes.join('d', a), step(500)])
    await d.table('walked').set('k0', 'from d')
    await Promise.all([d.close(), step(500)])
    for (const [index, walk] of walks.entries()) seen[index].push(...(await collect(walk)))
    expect([seen[0].sort(), seen[1]]).toEqual([keys.toSorted(), keys.toSorted()])
    expect(events).toEqual([{ type: 'set', key: 'k0', value: 'from d', member: 'd' }])
    stop()
  })

  it('a load that ends soon is served, and one that hangs frees its key', async () => {
    const [table] = await open('loads')
    const d = await nodes.join('d', a)
    const [brief, hung] = [held(), held()]
    const calls = Promise.allSettled([
      d.table('loads').fetch('brief', brief.run),
      d.table('loads').fetch('hung', hung.run),
    ])
    await Promise.all([brief.started, hung.started])
    const waiting = Promise.all(['brief', 'hung'].map((key) => table.fetch(key, () => 'from a')))
    const closed = d.close()
    brief.finish('from d')
    expect(await calls).toMatchObject([{ value: 'from d' }, { reason: { code: 'CLOSED' } }])
    expect(await waiting).toEqual(['from d', 'from a'])
    await closed
  })
})

describe('warmers', () => {
  it('run at start and on their interval, never two at once', async () => {
    const runs = []
    const load = vi.fn(() => {
      runs.push(held())
      return runs.at(-1).run()
    })
    const tables = await open('warmed', { warmers: [{ name: 'w', load, every: 1 }] })
    for (const round of [1, 2, 3]) {
      await eventually(() => runs.length).toBe(round)
      await a.settled()
      expect(runs).toHaveLength(round)
      runs.at(-1).finish([['k', round]])
      await eventually(() => tables[1].get('k')).toBe(round)
    }
    await eventually(() => runs.length).toBe(4)
    runs.at(-1).finish()
    for (const node of members) node.table('warmed', { warmers: [] })
  })

  it('that are required hold back the first use on every member', async () => {
    const slow = held()
    const options = { warmers: [{ name: 'w', load: slow.run, required: true }] }
    const reads = members.map((node) => node.table('required', options).get('k'))
    await slow.started
    await a.multicall('ping')
    slow.finish(new Map([['k', 1]]))
    expect(await Promise.all(reads)).toEqual([1, 1, 1])
  })

  it('of a handle that does not match never run', async () => {
    const [table] = await open('fixed')
    const load = vi.fn(() => [['k', 1]])
    const wrong = a.table('fixed', { ordered: true, warmers: [{ name: 'w', load, required: true }] })
    await expect(wrong.ready()).rejects.toThrow(refusal('TABLE_MISMATCH'))
    expect([await table.get('k'), load.mock.calls]).toEqual([undefined, []])
  })

  it('end with their table, and run again for a new one of that name', async () => {
    const load = vi.fn(() => [['k', 1]])
    const warmers = [
      { name: 'once', load, required: true },
      { name: 'often', load: () => [['n', 1]], every: 1 },
    ]
    await open('again', { warmers })
    await b.dropTable('again')
    const [clock] = await open('clock', { sweepInterval: 1 })
    const sinceMs = Date.now()
    await eventually(async () => (await clock.inspect()).lastSweep).toBeGreaterThan(sinceMs + 250)
    expect(await listed(a, 'again')).toBeUndefined()
    await everywhere(await open('again', { warmers: warmers.slice(0, 1) }), (t) => t.get('k'), 1)
    expect(load).toHaveBeenCalledTimes(2)
  })
})

it('a hook, warmer, refresh or watcher that throws harms nothing, and is reported', async () => {
  const fail = () => {
    throw new Error('mine')
  }
  const table = a.table('throwing', {
    hooks: [
      { name: 'loud', before: fail },
      { name: 'late', after: async () => fail() },
    ],
    warmers: [{ name: 'cold', load: fail, required: true }],
  })
  const stop = table.watch(fail)
  await table.set('k', 1, { ttl: '1h' })
  expect(await table.fetch('k', fail, { refreshAhead: '2h' })).toBe(1)
  for (const what of ['hook loud', 'hook late', 'warmer cold', 'watcher', 'refresh']) await warned(what)
  stop()
})

describe('definitions', () => {
  it.each([
    ['ordered', (node, name) => node.table(name, { ordered: true })],
    ['transactions', (node, name) => node.table(name, { transactions: true })],
    ['bag', (node, name) => node.bag(name)],
  ])('refuse a change to %s', async (option, reopen) => {
    await open('plain')
    for (const node of [a, c]) {
      await expect(reopen(node, 'plain').ready()).rejects.toThrow(refusal('TABLE_MISMATCH', option))
      await expect(reopen(node, 'plain').get('k')).rejects.toThrow(refusal('TABLE_MISMATCH', option))
    }
  })

  it.each([2, 'local'])(
    'with replicas %s are dropped, and the name is free for another kind',
    async (replicas) => {
      const name = `dropped-${replicas}`
      const old = await open(name, { replicas, ttl: '1h' })
      await Promise.all(old.map((table) => table.set('k', 1)))
      expect([await b.dropTable(name), await c.dropTable(name)]).toEqual([true, false])
      await everywhere(members, (node) => listed(node, name), undefined)

      const bag = c.bag(name)
      expect([await bag.add('k', 2), await bag.get('k'), await bag.ttl('k')]).toEqual([true, [2], null])
      await a.settled()
      await expect(old[0].get('k')).rejects.toThrow(refusal('TABLE_MISMATCH', 'bag'))
      await a.dropTable(name)
      expect(await old[1].get('k')).toBeUndefined()
      expect(await listed(b, name)).toMatchObject({ kind: 'table', replicas, ttl: 3_600_000 })
    },
  )

  it('leave nothing behind of what is written or loaded during a drop', async () => {
    const [, table] = await open('racing')
    const slow = held()
    const loaded = table.fetch('loaded', slow.run)
    await slow.started
    const dropped = a.dropTable('racing')
    for (let n = 0; await listed(b, 'racing'); n++) await table.set(`k${n}`, n)
    await dropped
    slow.finish(1)
    expect([await loaded, await listed(b, 'racing')]).toEqual([1, undefined])
    expect(await c.table('racing').size()).toBe(0)
  })

  it('stay when clearAll empties every table and bag', async () => {
    const own = nodes.cluster
    const x = await nodes.start('x', { cluster: `${own}-other` })
    const y = await nodes.join('y', x, { cluster: `${own}-other` })
    const [local, bag] = [y.table('local', { replicas: 'local' }), y.bag('bag')]
    await Promise.all([local.set('k', 1), bag.add('k', 1), y.table('shared').partition('p').set('k', 1)])
    expect([await x.clearAll(), await local.has('k'), await bag.has('k')]).toEqual([3, false, false])
    expect((await x.tables()).map(({ name }) => name)).toEqual(['bag', 'local', 'shared'])
    await Promise.all([x.close(), y.close()])
  })
})

describe('watch', () => {
  it('tells of a gap where changes overflowed, and carries on', async () => {
    const [table] = await open('flooded', { replicas: 'local' })
    const { events, stop } = await watched(table)
    await table.setMany(pairsOf(keysUpTo(30), 'x'.repeat(200_000)))
    await eventually(() => events.map(({ type }) => type)).toContain('gap')
    await table.delete('k0')
    await eventually(() => events.at(-1)).toMatchObject({ type: 'delete', key: 'k0', member: 'a' })
    stop()
  })
})

describe('a split', () => {
  it('refuses the commit of a lock that it took, and shows as a gap', async () => {
    const tables = await open('split', { transactions: true, heal: 'merge' })
    const [{ events }, apart] = [await watched(tables[0]), await watched(tables[2])]
    const [keys, pause] = [keysUpTo(20), held()]
    const outcome = tables[2].transaction(keys, async (tx) => {
      for (const key of keys) await tx.set(key, 'cut off')
      await pause.run()
    })
    await pause.started
    await a.disconnect('c')
    await eventually(() => members.map(namesOf)).toEqual([['a', 'b'], ['a', 'b'], ['c']])
    await tables[0].transaction(keys, (tx) => tx.set('k0', 'taken over'))
    pause.finish()
    await expect(outcome).rejects.toThrow(refusal('LEASE_LOST'))

    await c.connect(a.address)
    await everywhere(tables, (t) => t.getMany(['k0', 'k1']), ['taken over', undefined])
    await tables[2].set('after', 1)
    await eventually(() => events.filter(({ key }) => key === 'after')).toHaveLength(1)
    expect(events).toContainEqual({ type: 'gap', member: 'c' })
    expect(apart.events).toContainEqual({ type: 'gap', member: 'a' })
  })
})

it('a lease that runs out writes nothing, and frees its key', async () => {
  const alone = await nodes.start('alone', { cluster: `${nodes.cluster}-alone`, timeout: '1s' })
  const table = alone.table('t', { transactions: true })
  const hung = held()
  const late = [
    table.transaction(['tx'], (tx) => tx.set('tx', 1).then(hung.run)),
    table.getAndUpdate('updated', hung.run),
  ]
  await Promise.all(late.map((call) => expect(call).rejects.toThrow(refusal('TIMEOUT'))))
  hung.finish(1)
  expect([await table.add('tx', 2), await table.add('updated', 2)]).toEqual([true, true])
})
