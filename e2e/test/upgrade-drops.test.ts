import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { onAll } from './support/cluster.ts'
import { Deployment } from './support/deployment.ts'
import { bothReleases } from './support/releases.ts'

const releases = bothReleases()
const KEPT_TABLES = 128
const DROPPED = ['gone', 'made before', 'made after']
const OLD = Array.from({ length: 40 }, (_, n) => [`k${n}`, 'old'])
const MERGE = { heal: 'merge' }

/** Two members part. One of them drops the tables, and removes them from its catalogue. */
async function missDrops() {
  const folder = mkdtempSync(join(tmpdir(), 'covey-upgrade-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  const deployment = new Deployment({ kept: ['table', {}] })
  const start = (name, release, options = {}) =>
    deployment.addMember(name, release, { dataDir: join(folder, name), ...options })
  const [dropper, away] = [await start('dropper', releases.current), await start('away', releases.current)]
  const { run } = dropper
  await onAll(DROPPED, (name) => run.open('table', name, MERGE))
  await onAll([...DROPPED, 'kept'], (name) => run.onTable(name, 'setMany', OLD))
  await run.onNode('disconnect', 'away')
  await onAll([dropper, away], (member) => expect.poll(() => member.run.onNode('members')).toHaveLength(1))

  await onAll([...Array(KEPT_TABLES).keys()], (n) => run.open('table', `t${n}`, { replicas: 'local' }))
  await run.onNode('settled')
  const layoutCount = async () => (await run.layouts()).length
  for (const name of DROPPED) {
    const before = await layoutCount()
    await run.onNode('dropTable', name)
    // One layout drops the table, and the next removes it.
    await expect.poll(layoutCount, { timeout: 60_000 }).toBe(before + 2)
  }
  return { deployment, start, dropper, away }
}

async function expectEntries(members, byTable) {
  for (const { run } of members) {
    await run.onNode('settled')
    for (const [name, entries] of Object.entries(byTable)) {
      await run.open('table', name, {})
      expect(await run.onTable(name, 'entries'), name).toEqual(entries)
    }
    expect(await run.onTable('kept', 'size')).toBe(OLD.length)
  }
}

test.for(['current', 'previous'])(
  'a folder that missed a drop brings nothing back in the previous release, under a coordinator of the %s one',
  { timeout: 240_000 },
  async (coordinator) => {
    const { deployment, start, dropper, away } = await missDrops()
    await deployment.remove(away, 'kill')
    await dropper.run.onTable('made before', 'set', 'k0', 'new')
    const older = await start('older', releases.previous)
    if (coordinator === 'previous') {
      await start('newer', releases.current)
      await deployment.remove(dropper)
    }
    await older.run.open('table', 'made after', MERGE)
    await older.run.onTable('made after', 'set', 'k0', 'new')

    await start('away', releases.previous)
    await expectEntries(deployment.members, {
      gone: [],
      'made before': [['k0', 'new']],
      'made after': [['k0', 'new']],
    })
  },
)

test('a drop that only a member of the previous release knows of clears the winner', {
  timeout: 240_000,
}, async () => {
  const { deployment, start, dropper } = await missDrops()
  const older = await start('older', releases.previous, { seeds: [dropper.address] })
  await deployment.remove(dropper)
  await deployment.remove(older)

  await start('older', releases.previous)
  await expectEntries(deployment.members, Object.fromEntries(DROPPED.map((name) => [name, []])))
})
