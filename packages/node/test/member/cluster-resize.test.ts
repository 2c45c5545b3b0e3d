import { describe, expect, it } from 'vitest'
import { copiesOf, keysUpTo, namesOf, nodesPerTest, pairsOf, record } from '../support/cluster.ts'

const nodes = nodesPerTest()
const keys = keysUpTo(300)
const HOUR_MS = 3_600_000

/** Fills a table with one copy of each entry, and returns a check that a cluster still has it all. */
async function fill(node) {
  const table = node.table('t', { replicas: 1 })
  const beforeMs = performance.now()
  await table.setMany(pairsOf([...keys, 'deleted']), { ttl: HOUR_MS })
  const afterMs = performance.now()
  await Promise.all([table.delete('deleted'), table.incr('n', 7)])
  return async (members) => {
    await members[0].settled()
    const reader = members.at(-1).table('t')
    expect(await reader.getMany([...keys, 'deleted', 'n'])).toEqual([...keys, undefined, 7])
    expect(new Set(copiesOf(members, 't', keys))).toEqual(new Set([1]))
    // Bounds from the clock itself, so a slow machine widens them. A restarted lifetime would pass the upper one.
    const mostMs = HOUR_MS - (performance.now() - afterMs)
    const left = await Promise.all(keys.map((key) => reader.ttl(key)))
    expect(Math.max(...left)).toBeLessThanOrEqual(mostMs + 1)
    expect(Math.min(...left)).toBeGreaterThanOrEqual(HOUR_MS - (performance.now() - beforeMs) - 2)
  }
}

/** Increments until stopped, and resolves to how many were acknowledged. */
function load(node) {
  const table = node.table('load', { replicas: 1 })
  const counters = keysUpTo(8)
  let running = true
  const rounds = (async () => {
    let count = 0
    for (; running; count++) await Promise.all(counters.map((key) => table.incr(key)))
    return count
  })()
  return async () => {
    running = false
    const count = await rounds
    expect(await table.getMany(counters)).toEqual(counters.map(() => count))
  }
}

describe('with one replica, no entry or expiry is lost', () => {
  it('growing from 1 to 5 and shrinking to 1, a member at a time', async () => {
    const members = [await nodes.start('a')]
    const check = await fill(members[0])
    for (const name of 'bcde') {
      members.push(await nodes.join(name, members.at(-1)))
      await check(members)
    }
    while (members.length > 1) {
      await members.shift().close()
      await check(members)
    }
    expect(namesOf(members[0])).toEqual(['e'])
  })

  it('growing and shrinking by four at once', async () => {
    const a = await nodes.start('a')
    const check = await fill(a)
    const [e, ...others] = await Promise.all([...'edcb'].map((name) => nodes.join(name, a)))
    await check([a, ...others, e])
    await Promise.all([a, ...others].map((node) => node.close()))
    await check([e])
    expect(namesOf(e)).toEqual(['e'])
  })

  it('while counters are in use', async () => {
    const a = await nodes.start('a')
    const stop = load(a)
    const others = await Promise.all([...'bcd'].map((name) => nodes.join(name, a)))
    await Promise.all(others.map((node) => node.close()))
    await stop()
  })

  it('in a rolling restart with the same names', async () => {
    const members = await nodes.form('abc')
    const check = await fill(members[0])
    for (const name of 'abc') {
      await members.shift().close()
      members.push(await nodes.join(name, members[0]))
    }
    await check(members)
  })

  it.each(['empty', 'full'])(
    'when three empty nodes meet two with data, and the %s side calls',
    async (caller) => {
      const [empty, full] = [await nodes.form('xyz'), await nodes.form('ab')]
      await empty[0].table('t').ready()
      const check = await fill(full[0])
      const heals = [...empty, ...full].map((node) => record(node, 'heal'))
      await (caller === 'empty' ? empty[1].connect(full[1].address) : full[1].connect(empty[1].address))
      expect(namesOf(empty[0])).toEqual([...'abxyz'])
      await check([...full, ...empty])
      expect(heals.flat()).toEqual([])
    },
  )

  it('when two nodes that both hold data meet', async () => {
    const [a, b] = [await nodes.start('a'), await nodes.start('b')]
    await a.table('t', { replicas: 1 }).setMany(pairsOf(keys.slice(0, 150)), { ttl: '1h' })
    await b.table('t').setMany(pairsOf(keys.slice(150)))
    await b.table('own', { replicas: 'local' }).set('k', 1)
    await a.connect(b.address)
    expect(await a.table('t').getMany(keys)).toEqual(keys)
    expect(await b.table('t').ttl('k0')).toBeGreaterThan(3_000_000)
    expect(await b.table('own').get('k')).toBe(1)
  })
})
