import { describe, expect, it } from 'vitest'
import { createCache } from '../../src/index.ts'
import { eventually, keysUpTo, nodesPerSuite, pairsOf } from '../support/cluster.ts'
import { refusal } from '../support/values.ts'

const nodes = nodesPerSuite()
const keys = keysUpTo(30)
let formed: Promise<unknown[]>
let serial = 0

describe.each(['member', 'client'])('near copies in a %s', (kind) => {
  /** A table that only `near` keeps copies of, and the keys of which it is no replica, all read once. */
  async function borrowed(options = {}, maxEntries = 100) {
    formed ??= nodes.form('abc')
    const [a, b] = await formed
    const borrower = kind === 'client' ? await nodes.connect(a) : a
    const name = `t${serial++}`
    const [near, other] = [borrower.table(name, { near: { maxEntries } }), b.table(name)]
    await near.ready()
    await other.setMany(pairsOf(keys, 1), { tags: ['tag'], ...options })
    const remote = keys.filter((key) => near.peek(key) === undefined)
    const copies = () => remote.filter((key) => near.peek(key) !== undefined)
    await eventually(async () => {
      await near.getMany(remote.slice(0, maxEntries))
      return copies().length
    }).toBe(Math.min(remote.length, maxEntries))
    return { near, other, key: remote[0], copies, borrower, member: b }
  }

  it.each([
    ['set', (t, key) => t.set(key, 2), 2],
    ['delete', (t, key) => t.delete(key), undefined],
    ['incr', (t, key) => t.incr(key), 2],
    ['take', (t, key) => t.take(key), undefined],
    ['getAndUpdate', (t, key) => t.getAndUpdate(key, () => 3), 3],
    ['expire', (t, key) => t.expire(key, 0), undefined],
    ['clear', (t) => t.clear(), undefined],
    ['invalidateTags', (t) => t.invalidateTags(['tag']), undefined],
    ['prune', (t) => t.prune(0), undefined],
  ])("are gone by the time that another member's %s resolves", async (_name, change, expected) => {
    const { near, other, key } = await borrowed()
    await change(other, key)
    expect(near.peek(key)).toBeUndefined()
    expect(await near.get(key)).toBe(expected)
  })

  it('stay when another key is written, and serve fetch', async () => {
    const { near, other, key } = await borrowed()
    await other.set('another', 1)
    expect(near.peek(key)).toBe(1)
    expect(await near.fetch(key, () => 'loaded')).toBe(1)
  })

  it("do not hide the holder's own write, even one that waits for nobody", async () => {
    const { near, key } = await borrowed()
    await near.set(key, 2, { ack: 'none' })
    expect(await near.get(key)).toBe(2)
  })

  it("take the holder's own write at once, and still yield to another's", async () => {
    const { near, other, key } = await borrowed()
    const writing = near.set(key, 2)
    expect(near.peek(key)).toBe(2)
    await writing
    await other.set(key, 3)
    expect(await near.get(key)).toBe(3)
  })

  it("keep the order of the holder's unawaited calls", async () => {
    const { near, key } = await borrowed()
    expect(await Promise.all([near.set(key, 5), near.get(key), near.incr(key)])).toEqual([
      undefined,
      expect.toBeOneOf([5, 6]),
      6,
    ])
    expect(await near.get(key)).toBe(6)
    expect(await Promise.all([near.set(key, 7), near.incr(key), near.get(key)])).toEqual([undefined, 8, 8])
    expect(await Promise.all([near.set(key, 9), near.delete(key), near.get(key)])).toEqual([
      undefined,
      true,
      undefined,
    ])
  })

  it('expire with their entry', async () => {
    const { near, other, key } = await borrowed()
    await other.expire(key, 300)
    await eventually(() => near.get(key)).toBeUndefined()
  })

  it('number no more than maxEntries', async () => {
    const { near, copies } = await borrowed({}, 3)
    for (let round = 0; round < 3; round++) expect(await near.getMany(keys)).toEqual(keys.map(() => 1))
    expect(copies().length).toBeLessThanOrEqual(3)
  })

  it('leave no trace in the list of tables', async () => {
    const { member } = await borrowed()
    expect((await member.tables())[0]).not.toHaveProperty('lends')
  })
})

it("a client's own write recalls other clients' copies, and not its own", async () => {
  const member = await nodes.start('lender')
  const open = async () => (await nodes.connect(member)).table('t', { near: { maxEntries: 10 } })
  const [writer, reader] = [await open(), await open()]
  await eventually(async () => {
    await member.table('t').set('k', 1)
    await Promise.all([writer.get('k'), reader.get('k')])
    await writer.has('k')
    return [writer.peek('k'), reader.peek('k')]
  }).toEqual([1, 1])
  await writer.set('k', 2)
  expect([writer.peek('k'), reader.peek('k')]).toEqual([2, undefined])
})

it.each([
  ['take', (table) => table.take('k')],
  ['expire', (table) => table.expire('k', 0)],
])('%s recalls a copy of an entry that its replica has evicted and forgotten', async (name, remove) => {
  const member = await nodes.start(name, { maxMemory: '200kb' })
  const near = (await nodes.connect(member)).table('t', { eviction: 'lru', near: { maxEntries: 10 } })
  // The first write brings a new layout, which drops all copies.
  await eventually(async () => {
    await near.set('k', 1)
    await near.get('k')
    await member.table('t').setMany(pairsOf(keysUpTo(3_000)))
    return near.peek('k')
  }).toBe(1)
  expect(member.table('t').peek('k')).toBeUndefined()
  await remove(member.table('t'))
  expect(await near.get('k')).toBeUndefined()
})

it.each([
  [{ near: true }, 'an object'],
  [{ near: {} }, 'near.maxEntries'],
  [{ near: { maxEntries: 0 } }, 'near.maxEntries must be a whole number from 1 to 1000000'],
  [{ near: { maxEntries: 1_000_001 } }, 'near.maxEntries'],
  [{ near: { size: 1 } }, 'unknown near option'],
  [{ near: { maxEntries: 1 }, replicas: 'local' }, 'with near'],
  [{ near: { maxEntries: 1 } }, 'with near'],
])('a cache refuses %j', (options, cause) => {
  expect(() => createCache(options)).toThrow(refusal('INVALID_OPTION', cause))
})
