import { hostname } from 'node:os'
import { expect, onTestFinished, test } from 'vitest'
import { FEATURES } from '../../packages/node/src/cluster/layout/features.ts'
import { onAll } from './support/cluster.ts'
import { Deployment, processOf } from './support/deployment.ts'
import { LOAD_TABLES, MixedLoad } from './support/mixed-load.ts'
import { bothReleases } from './support/releases.ts'

const releases = bothReleases()
const isCurrent = ({ release }) => release === releases.current

/** Every current process lists each member's release, and current members use features only if all are current. */
async function expectReleasesKnown({ members, callers }) {
  const listed = members.map(({ name, release }) => `${name} ${release.version}`).sort()
  await onAll(callers.filter(isCurrent), ({ run }) =>
    expect
      .poll(async () => (await run.onNode('members')).map(({ name, release }) => `${name} ${release}`))
      .toEqual(listed),
  )
  await onAll(members.filter(isCurrent), ({ run }) =>
    expect
      .poll(async () => (await run.layouts()).at(-1).features)
      .toEqual(members.every(isCurrent) ? FEATURES : []),
  )
}

/** Not even one layout had both a feature and a member of the previous release. */
async function expectNoFeatureWhileMixed({ started }) {
  const older = started.filter((member) => !isCurrent(member)).map(({ address }) => address)
  const layouts = (await onAll(started.filter(isCurrent), ({ run }) => run.layouts())).flat()
  const mixed = layouts.filter(({ addresses }) => addresses.some((address) => older.includes(address)))
  expect(mixed.length).toBeGreaterThan(0)
  expect(mixed.filter(({ features }) => features.length > 0)).toEqual([])
}

/** Each client hears a write from each caller, once. */
async function expectWritesWatched({ callers, clients }, round) {
  const keys = callers.map(({ name }) => `watched: ${round} from ${name}`)
  await onAll(callers, ({ run }, index) => run.onTable('plain', 'set', keys[index], round))
  await onAll(clients, ({ run }) =>
    expect
      .poll(async () => (await run.events()).flatMap(({ key, value }) => (value === round ? key : [])).sort())
      .toEqual(keys.toSorted()),
  )
}

test('three members are upgraded and rolled back one at a time, under load', {
  timeout: 300_000,
}, async () => {
  const { previous, current } = releases
  const deployment = new Deployment(LOAD_TABLES)
  const first = await deployment.addMember('a', previous)
  const resting = Array.from({ length: 2_000 }, (_, n) => ({
    key: `k${n}`,
    value: { n },
    expiresAt: n % 2 === 0 ? null : Date.now() + 3_600_000,
    tags: [`t${n % 7}`],
  }))
  await first.run.onTable('tagged', 'import', resting)
  for (const name of 'bc') await deployment.addMember(name, previous)
  const clients = await onAll([previous, current], (release) => deployment.addClient(release))
  await onAll(clients, ({ run }) => run.watch('plain', 'watched:'))

  const load = new MixedLoad(deployment)
  onTestFinished(() => load.stop())
  const startMs = performance.now()
  // The eldest goes each time, so each release coordinates a mixed cluster, and hands that job to the other.
  for (const release of [current, current, current, previous, previous, previous]) {
    const [eldest] = deployment.members
    const successor = processOf(release)
    await deployment.remove(eldest)
    await expectReleasesKnown(deployment)
    await load.advance()

    const { run } = await deployment.addMember(eldest.name, release, {}, successor)
    await expectReleasesKnown(deployment)
    await load.advance()
    await expectWritesWatched(deployment, `${eldest.name} on ${release.version}`)
    const kept = new Map((await run.onTable('tagged', 'export')).map((entry) => [entry.key, entry]))
    const changed = resting.filter(({ key, value, expiresAt, tags }) => {
      const entry = kept.get(key)
      return (
        entry?.value.n !== value.n ||
        entry.tags[0] !== tags[0] ||
        Math.abs(entry.expiresAt - expiresAt) > 5_000
      )
    })
    expect(changed).toEqual([])
  }
  await load.stop()
  expect(load.failures).toEqual([])
  await load.checkTotals()
  await expectNoFeatureWhileMixed(deployment)
  expect((await onAll([...deployment.started, ...clients], ({ run }) => run.warnings())).flat()).toEqual([])
  console.log(`${load.operations} operations in ${Math.round(performance.now() - startMs)} ms`)
})

test('features follow joins of clusters, splits, heals and the crash of an older coordinator', async () => {
  const { previous, current } = releases
  const deployment = new Deployment({ t: ['table', { heal: 'merge' }] })
  const a = await deployment.addMember('a', previous)
  await a.run.onTable('t', 'set', 'older', 1)
  const b = await deployment.addMember('b', current, { seeds: [] })
  const c = await deployment.addMember('c', current, { seeds: [b.address] })
  await b.run.onTable('t', 'set', 'newer', 2)
  await expectReleasesKnown({ members: [b, c], callers: [b, c] })

  // Both clusters hold entries, so the elder wins, and its coordinator admits the others.
  await c.run.onNode('connect', a.address)
  await expectReleasesKnown(deployment)
  const client = await deployment.addClient(current)
  expect((await client.run.onNode('members')).map(({ release }) => release)).toEqual(
    [previous, current, current].map(({ version }) => version),
  )

  await deployment.remove(a, 'kill')
  await expectReleasesKnown(deployment)
  await b.run.onNode('settled')
  const d = await deployment.addMember('d', previous)
  await expectReleasesKnown(deployment)

  await b.run.onNode('disconnect', 'd')
  await expectReleasesKnown({ members: [b, c], callers: [b, c] })
  await d.run.onTable('t', 'set', 'apart', 3)
  await d.run.onNode('connect', b.address)
  await expectReleasesKnown(deployment)
  expect(await c.run.onTable('t', 'getMany', ['older', 'newer', 'apart'])).toEqual([1, 2, 3])
  await expectNoFeatureWhileMixed(deployment)
})

test("either release's command works with either release's members", async () => {
  const { previous, current } = releases
  const deployment = new Deployment({ default: ['table', {}] })
  const a = await deployment.addMember('a', previous)
  await a.run.onTable('default', 'set', 'first', 1)
  const b = await deployment.addMember('b', current)

  for (const [member, other] of [
    [a, b],
    [b, a],
  ]) {
    await onAll([previous, current], async (release) => {
      const key = `${release.version} to ${member.name}`
      const rows = (await deployment.command(release, member, 'members')).trim().split('\n').slice(1)
      expect(rows.map((row) => row.trim().split(/ +/))).toEqual(
        [a, b].map((one) => [
          one.name,
          one.address,
          'alive',
          ...(release === current ? [one.release.version] : []),
          ...(release === current && isCurrent(one) ? [hostname()] : []),
        ]),
      )
      await deployment.command(release, member, 'set', key, 'hello')
      expect(await deployment.command(release, other, 'get', key)).toBe('hello\n')
    })
  }
})
