import { expect, test } from 'vitest'
import { onAll } from './support/cluster.ts'
import { Deployment, processOf } from './support/deployment.ts'
import { bothReleases } from './support/releases.ts'

const releases = bothReleases()

test('a member of the previous release that joins during invalidations gets no invalidated entry', {
  timeout: 300_000,
}, async () => {
  const deployment = new Deployment({ t: ['table', { replicas: 'all' }] })
  const older = processOf(releases.previous)
  const { run } = await deployment.addMember('a', releases.current)
  await deployment.addMember('b', releases.current)
  await run.onTable('t', 'set', 'kept', 1, { tags: ['kept'] })
  await older

  let joined = false
  const joining = deployment.addMember('c', releases.previous, {}, older).finally(() => {
    joined = true
  })
  for (let serial = 0; !joined; serial++) {
    await run.onTable('t', 'set', `k${serial}`, 1, { tags: [`t${serial}`] })
    await run.onTable('t', 'invalidateTags', [`t${serial}`])
  }
  await joining
  await run.onNode('settled')
  await onAll(deployment.members, async (member) => {
    expect(await member.run.onTable('t', 'entries')).toEqual([['kept', 1]])
    expect(await member.run.warnings()).toEqual([])
  })
})
