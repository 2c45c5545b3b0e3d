import { afterEach, expect, test } from 'vitest'
import { cleanUp, covey, launchCovey } from './support/processes.ts'

afterEach(cleanUp)

const pidsIn = (stdout) => [...stdout.matchAll(/is process (\d+)/g)].map(([, pid]) => Number(pid))

test('the demo ignores the settings of a real cluster, loses nothing and leaves no process', async () => {
  const { code, stdout, stderr } = await covey(['demo'], { COVEY_PARTITIONS: 'not a number' })
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  expect(stdout.split('SIGKILL')[1].match(/1000 of 1000 keys/g)).toHaveLength(2)
  expect(pidsIn(stdout)).toHaveLength(3)
  for (const pid of pidsIn(stdout)) expect(() => process.kill(pid, 0)).toThrow('ESRCH')
})

test('its nodes end even if the demo is killed', async () => {
  const { child, output, ended } = launchCovey(['demo'])
  await expect.poll(() => pidsIn(output.stdout).length, { timeout: 20_000 }).toBeGreaterThan(1)
  child.kill('SIGKILL')
  // The nodes share the demo's stderr, which closes only once all of them have ended.
  expect(await ended).toMatchObject({ code: null, stderr: '' })
})
