import { afterEach, expect, it, vi } from 'vitest'
import { Feed } from '../../src/table/watch/feed.ts'
import { eventually, keysUpTo, nodesPerSuite } from '../support/cluster.ts'
import { watched } from '../support/contract.ts'

const nodes = nodesPerSuite()
const [a, b] = await nodes.form('ab')
const client = await nodes.connect(a)
const { poll } = Feed.prototype
afterEach(() => vi.restoreAllMocks())

const many = (count, table) => Promise.all(Array.from({ length: count }, () => watched(table)))
const keysOf = ({ events }) => events.map(({ key, type }) => key ?? type)

/** Passes each answer of a feed through `change`. */
function onAnswers(change) {
  vi.spyOn(Feed.prototype, 'poll').mockImplementation(async function (asked) {
    return change(await poll.call(this, asked), asked)
  })
}

it.each([
  ['the writer', a],
  ['another member', b],
  ['a client', client],
])('a change is sent once to all the watchers on %s', async (name, node) => {
  let sent = 0
  onAnswers((batch) => {
    sent += batch.events.length
    return batch
  })
  const watchers = await many(30, node.table(name))
  for (const key of keysUpTo(8)) await a.table(name).set(key, key)
  await eventually(() => watchers.map(keysOf)).toEqual(Array(30).fill(keysUpTo(8)))
  expect(sent).toBe(8)
  for (const { stop } of watchers) stop()
})

it('no listener can alter what another gets, and one that stops leaves the others hearing', async () => {
  const table = b.table('own')
  const stop = table.watch(({ value, tags }) => {
    value?.bytes.fill(0)
    tags?.pop()
  })
  const other = await watched(table)
  await a.table('own').set('k', { bytes: Buffer.of(1) })
  await a.table('own').invalidateTags(['t'])
  await eventually(() => other.events).toMatchObject([{ value: { bytes: Buffer.of(1) } }, { tags: ['t'] }])
  stop()
  await a.table('own').delete('k')
  await eventually(() => keysOf(other)).toEqual(['k', 'invalidate', 'k'])
  other.stop()
})

it('a watcher that begins while changes are on their way to another hears only later ones', async () => {
  const table = a.table('late')
  const first = await watched(table)
  let deliver = () => {}
  const delivered = new Promise((resolve) => {
    deliver = resolve
  })
  onAnswers(async (batch) => {
    if (batch.events.length > 0) await delivered
    return batch
  })
  for (const key of keysUpTo(3)) await table.set(key, 1)
  const second = await watched(table)
  await table.set('after', 1)
  deliver()
  await eventually(() => [first, second].map(keysOf)).toEqual([[...keysUpTo(3), 'after'], ['after']])
  for (const { stop } of [first, second]) stop()
})

it('watchers that begin amid writes hear each change once, in order', async () => {
  const keys = keysUpTo(200)
  const starting = []
  for (const [index, key] of keys.entries()) {
    if (index % 10 === 0) starting.push(watched(b.table('amid')))
    await a.table('amid').set(key, 1)
  }
  const watchers = await Promise.all(starting)
  await a.table('amid').set('end', 1)
  for (const [index, watcher] of watchers.entries()) {
    await eventually(() => keysOf(watcher).at(-1)).toBe('end')
    const heard = keysOf(watcher)
    expect(heard).toEqual([...keys, 'end'].slice(-heard.length))
    expect(heard.length).toBeGreaterThanOrEqual(200 - 10 * index)
    watcher.stop()
  }
})

it('watchers hear a member that answers with bare lists, as release 0.1 does', async () => {
  vi.spyOn(Feed.prototype, 'poll').mockImplementation(function ({ received, heardLast, ...asked }) {
    return poll.call(this, asked)
  })
  const watchers = await many(3, b.table('older'))
  for (const key of keysUpTo(3)) await a.table('older').set(key, 1)
  await eventually(() => watchers.map(keysOf)).toEqual(Array(3).fill(keysUpTo(3)))
  for (const { stop } of watchers) stop()
})
