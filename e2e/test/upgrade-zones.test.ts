import { expect, onTestFinished, test } from 'vitest'
import { onAll } from './support/cluster.ts'
import { Deployment } from './support/deployment.ts'
import { keysOf, pairsOf } from './support/entries.ts'
import { LOAD_TABLES, MixedLoad } from './support/mixed-load.ts'
import { bothReleases } from './support/releases.ts'

const releases = bothReleases()
const KEYS = keysOf('resting', 1_000)
const VALUES = pairsOf(KEYS).map(([, value]) => value)
const ZONES = { a: 'east', b: 'east', c: 'west', d: 'west' }

/** Whether, once the cluster has settled, no key has both its copies in one zone. */
async function isSpread({ members }) {
  const { run } = members.findLast(({ release }) => release === releases.current)
  await run.onNode('settled')
  const placed = await onAll(KEYS.slice(0, 100), (key) => run.onNode('owners', 'plain', key))
  return placed.every(({ replicas }) => ZONES[replicas[0]] !== ZONES[replicas[1]])
}

const expectResting = ({ callers }) =>
  onAll(callers, async ({ run }) => expect(await run.onTable('plain', 'getMany', KEYS)).toEqual(VALUES))

test('zones follow the comings and goings of an older member, under load from both releases', {
  timeout: 300_000,
}, async () => {
  const { previous, current } = releases
  const deployment = new Deployment(LOAD_TABLES)
  const coordinator = await deployment.addMember('old', previous)
  await coordinator.run.onTable('plain', 'setMany', pairsOf(KEYS))
  for (const [name, zone] of Object.entries(ZONES)) await deployment.addMember(name, current, { zone })
  await onAll([previous, current], (release) => deployment.addClient(release))
  const load = new MixedLoad(deployment)
  onTestFinished(() => load.stop())
  const expectSpread = async (spread) => {
    await expect.poll(() => isSpread(deployment)).toBe(spread)
    await load.advance()
    await expectResting(deployment)
  }
  await expectSpread(false)
  const listed = JSON.parse(await deployment.command(current, coordinator, 'members', '--json'))
  expect(Object.fromEntries(listed.map(({ name, zone }) => [name, zone]))).toEqual({ ...ZONES, old: '' })

  await deployment.remove(coordinator)
  await expectSpread(true)
  const returned = await deployment.addMember('old', previous)
  await expectSpread(false)
  await deployment.remove(returned)
  await expectSpread(true)

  await load.stop()
  expect(load.failures).toEqual([])
  await load.checkTotals()
})

test('an older client reads and writes through the death of a member, and then of its zone', {
  timeout: 300_000,
}, async () => {
  const deployment = new Deployment({ plain: ['table', {}] })
  for (const [name, zone] of Object.entries(ZONES))
    await deployment.addMember(name, releases.current, { zone })
  const { run } = await deployment.addClient(releases.previous)
  await run.onTable('plain', 'setMany', pairsOf(KEYS))
  await expectResting(deployment)

  for (const member of deployment.members.slice(0, 2)) {
    await deployment.remove(member, 'kill')
    const written = keysOf(`after ${member.name}`, 500)
    await Promise.all([expectResting(deployment), run.onTable('plain', 'setMany', pairsOf(written))])
    expect(await run.onTable('plain', 'getMany', written)).toEqual(pairsOf(written).map(([, value]) => value))
  }
})
