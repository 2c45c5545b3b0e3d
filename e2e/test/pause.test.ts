import { expect, test } from 'vitest'
import { together, until } from '../src/index.ts'
import { onAll, subjects, testCluster } from './support/cluster.ts'
import { expectEntries, keysOf, pairsOf } from './support/entries.ts'

test('a 2 s event-loop stall evicts nobody', async () => {
  const peers = await testCluster().start(3)
  const [a, b] = peers
  const keys = keysOf('key', 300)
  await a.open('t')

  await Promise.all([a.stall(2_000), b.set('t', pairsOf(keys))])

  // While a suspicion stands, an eviction may still follow.
  const statuses = async () =>
    (await onAll(peers, (peer) => peer.members())).flat().map(({ status }) => status)
  await expect.poll(statuses).toEqual(Array(9).fill('alive'))
  await together(peers)
  await expectEntries(peers, 't', pairsOf(keys))
  expect(await onAll(peers, (peer) => subjects(peer, 'member:leave'))).toEqual([[], [], []])
  expect(await onAll(peers, (peer) => subjects(peer, 'heal'))).toEqual([[], [], []])
})

test('a process paused until it was declared dead serves none of its outdated copies', async () => {
  const [a, b, c] = await testCluster().start(3)
  const tables = { fresh: {}, merge: { heal: 'merge' }, everywhere: { replicas: 'all' } }
  const names = Object.keys(tables)
  const [replaced, deleted] = [keysOf('replaced', 100), keysOf('deleted', 100)]
  const keys = [...replaced, ...deleted]
  const outdated = (values) => values.flat().filter((value) => value?.startsWith('old'))
  for (const name of names) {
    await c.open(name, tables[name])
    await c.set(name, pairsOf(keys, 'old'))
    expect(outdated(await c.peek(name, keys))).not.toEqual([])
  }

  c.process.pause()
  await together([a, b])
  for (const name of names)
    await Promise.all([a.set(name, pairsOf(replaced, 'new')), b.delete(name, deleted)])

  const read = () => Promise.all(names.flatMap((name) => [c.peek(name, keys), c.get(name, keys)]))
  // Sent while it is paused, so these are among the first things it does on waking.
  const onWaking = read()
  c.process.resume()
  let healed = false
  const watching = until('c has rejoined', async () => {
    const peeked = await onAll(names, (name) => c.peek(name, keys))
    expect(outdated(peeked)).toEqual([])
    return healed
  })
  await Promise.all([
    watching,
    onWaking.then((values) => expect(outdated(values)).toEqual([])),
    together([a, b, c]).then(() => {
      healed = true
    }),
  ])

  for (const name of names) {
    await expectEntries([a, b, c], name, [
      ...pairsOf(replaced, 'new'),
      ...deleted.map((key) => [key, undefined]),
    ])
  }
})

test('a stopped peer and a flood of unawaited writes give OVERLOADED, until the peer is back', async () => {
  // A busy machine takes longer than the default timeout to send so much.
  const [a, b] = await testCluster({ node: { timeout: '60s' } }).start(2)
  await a.open('t')

  b.process.pause()
  // Up to 640 MiB, several times what a node lets wait.
  expect(await a.flood('t', 64 * 1024, 10_000)).toBe('OVERLOADED')
  b.process.resume()

  expect(await a.floodOutcomes()).toEqual(['OVERLOADED', 'done'])
  await a.set('t', [['after', 'the flood']])
  await together([a, b])
  await expectEntries([a, b], 't', [['after', 'the flood']])
})
