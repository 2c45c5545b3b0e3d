import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { SECRET } from '../src/index.ts'

/** Rejects unless the script ends by itself, with status 0. */
function run(script, ...args) {
  const file = fileURLToPath(new URL(`scripts/${script}`, import.meta.url))
  return promisify(execFile)(process.execPath, [file, ...args], { timeout: 30_000, killSignal: 'SIGKILL' })
}

test.each([
  ['no secret', {}],
  ['a secret', { secret: SECRET }],
])('with %s, a script exits after close(), silent, with no new globals or handlers', async (_, options) => {
  expect(await run('guest.mjs', JSON.stringify(options))).toEqual({ stdout: '', stderr: '' })
})

test('node:cluster workers with port 0 each become a member', async () => {
  const { stdout, stderr } = await run('workers.mjs')
  const reports = Object.values(JSON.parse(stdout).results)

  expect(stderr).toBe('')
  expect(reports).toMatchObject(Array(3).fill({ members: 4, workers: 3 }))
  expect(new Set(reports.map(({ pid }) => pid)).size).toBe(3)
  expect(new Set(reports.map(({ address }) => address)).size).toBe(3)
})
