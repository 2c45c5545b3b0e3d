import { expect, test } from 'vitest'
import { Deployment } from './support/deployment.ts'
import { bothReleases } from './support/releases.ts'

const releases = bothReleases()

test('topics work among upgraded processes, while the previous release coordinates', {
  timeout: 300_000,
}, async () => {
  const deployment = new Deployment({})
  const older = await deployment.addMember('a', releases.previous)
  const client = await deployment.addClient(releases.current)
  await expect(client.run.publish('t', 'early')).rejects.toMatchObject({ code: 'UNSUPPORTED' })

  const b = await deployment.addMember('b', releases.current)
  await expect.poll(() => client.run.onNode('members'), { timeout: 30_000 }).toHaveLength(2)
  for (const { run } of [b, client]) await run.subscribe('t')
  const c = await deployment.addMember('c', releases.current)
  for (const [name, { run }] of Object.entries({ b, c, client })) await run.publish('t', name)
  await deployment.remove(c)
  for (const { run } of [b, client])
    await expect
      .poll(async () => (await run.messages()).sort(), { timeout: 30_000 })
      .toEqual(['b', 'c', 'client'])
  expect(await older.run.warnings()).toEqual([])
})
