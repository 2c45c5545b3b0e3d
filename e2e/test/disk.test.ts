import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { together, until } from '../src/index.ts'
import { onAll, subjects, testCluster } from './support/cluster.ts'
import { expectEntries, expectExpiry, keysOf, pairsOf, setExpiring } from './support/entries.ts'

const root = mkdtempSync(join(tmpdir(), 'covey-'))
afterAll(() => rmSync(root, { recursive: true }))

const keys = keysOf('key', 1_000)
const TABLES = { one: { replicas: 1 }, two: { replicas: 2 } }

function withFolders() {
  const cluster = testCluster()
  const folders = mkdtempSync(join(root, 'test-'))
  const start = async (names, running = []) => {
    const peers = [...running]
    for (const [index, standby] of (await onAll([...names], () => cluster.standby())).entries()) {
      const peer = await standby.join(names[index], peers.slice(0, 1), 0, {
        dataDir: join(folders, names[index]),
      })
      await peer.closeOnSigterm()
      peers.push(peer)
    }
    await together(peers)
    return peers
  }
  /** A log is written in order, so what came before the markers is there too. */
  const written = async (peers) => {
    await peers[0].set(
      'two',
      keysOf('marker', 100).map((key) => [key, 'the last write']),
    )
    const hasMarker = ({ name }) => readFileSync(join(folders, name, 'covey.log')).includes('the last write')
    await until('the logs are written', async () => peers.every(hasMarker))
  }
  return { start, written }
}

async function fill(peer, label = 'value') {
  for (const [name, options] of Object.entries(TABLES)) {
    await peer.open(name, options)
    await peer.set(name, pairsOf(keys, label))
  }
}

test('after SIGTERM or SIGKILL to all at once, entries and expiry return', async () => {
  const { start, written } = withFolders()
  let peers = await start('abc')
  for (const [signal, order] of [
    ['SIGTERM', 'cab'],
    ['SIGKILL', 'bac'],
  ]) {
    await fill(peers[0], signal)
    const expiring = keysOf(signal, 100)
    const expiry = await setExpiring(peers[1], 'two', pairsOf(expiring), 600_000)
    if (signal === 'SIGKILL') await written(peers)
    await onAll(peers, (peer) => peer.process.kill(signal))

    peers = await start(order)
    for (const name of ['one', 'two']) await expectEntries(peers, name, pairsOf(keys, signal))
    await expectExpiry(peers, 'two', expiring, expiry)
  }
})

test('a killed member brings back what only it held, and nothing that has changed since', async () => {
  const { start, written } = withFolders()
  const [a, b] = await start('ab')
  await fill(a)
  await written([a, b])
  await expect(start('a')).rejects.toMatchObject({ code: 'DISK_FAILED' })
  await a.process.kill()
  await together([b])
  const [deleted, overwritten] = [keys.slice(0, 300), keys.slice(300, 600)]
  for (const name of ['one', 'two']) {
    await b.delete(name, deleted)
    await b.set(name, pairsOf(overwritten, 'new'))
  }

  const peers = await start('a', [b])
  const wanted = [
    ...deleted.map((key) => [key, undefined]),
    ...pairsOf(overwritten, 'new'),
    ...pairsOf(keys.slice(600)),
  ]
  for (const name of ['one', 'two']) await expectEntries(peers, name, wanted)
  expect(await subjects(b, 'heal')).toEqual(['kept'])
})
