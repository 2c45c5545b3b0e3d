import { expect, it } from 'vitest'
import { eventually, keysUpTo, namesOf, nodesPerTest, pairsOf } from '../support/cluster.ts'
import { refusal } from '../support/values.ts'

const nodes = nodesPerTest()

it('keeps new counters while a flood of deletes passes their table’s share of tombstones', async () => {
  const [a, b] = await nodes.form('ab')
  await Promise.all(keysUpTo(40, 'unused').map((name) => a.table(name).ready()))
  await Promise.all([a, b].map((node) => node.table('t').ready()))
  const counters = keysUpTo(200, 'counter')
  await Promise.all([
    ...counters.map((key) => a.table('t').incr(key)),
    b.table('t').deleteMany(keysUpTo(8_000)),
  ])
  expect(await b.table('t').getMany(counters)).toEqual(counters.map(() => 1))
})

it('keeps a disconnected member apart, even if its side would win', async () => {
  const denials = []
  const logger = { debug() {}, info() {}, warn: (_fields, message) => denials.push(message), error() {} }
  const [a, b] = await nodes.form('ab')
  await a.disconnect('b')
  await a.close()
  const again = await nodes.join('a', b, { logger })
  expect(denials).toContainEqual(expect.stringContaining('b was disconnected'))
  await Promise.all([again.settled(), b.settled()])
  expect([again, b].map(namesOf)).toEqual([['a'], ['b']])
  await again.connect(b.address)
  expect(namesOf(b)).toEqual(['a', 'b'])
})

it.for([0, 1])('refuses to connect two clusters that share a name, called from side %i', async (caller) => {
  const sides = [await nodes.form('ax'), await nodes.form('bx')]
  const keys = keysUpTo(50)
  for (const [first] of sides) {
    await first.table('t', { replicas: 1 }).setMany(pairsOf(keys, first.name))
    await first.settled()
  }
  await expect(sides[caller][0].connect(sides[1 - caller][0].address)).rejects.toEqual(
    refusal('NAME_TAKEN', 'named x'),
  )
  for (const [first] of sides)
    expect(await first.table('t').getMany(keys)).toEqual(keys.map(() => first.name))
})

it('finishes a join while a table is redefined without pause', async () => {
  const a = await nodes.start('a')
  await a.table('t').setMany(pairsOf(keysUpTo(5_000)))
  let ttl = 60_000
  const timer = setInterval(() => a.table('flapping', { ttl: ttl++ }), 1)
  try {
    const b = await nodes.join('b', a)
    await eventually(() => b.members().map(({ status }) => status)).toEqual(['alive', 'alive'])
  } finally {
    clearInterval(timer)
  }
})

it('hands off to a seed that has just restarted with no seeds of its own', async () => {
  const [a, b] = await nodes.form('ab')
  const keys = keysUpTo(100)
  await a.table('t').setMany(pairsOf(keys))
  await a.close()
  const again = await nodes.start('a', { port: Number(a.address.split(':')[1]) })
  await b.close()
  expect(await again.table('t').getMany(keys)).toEqual(keys)
})
