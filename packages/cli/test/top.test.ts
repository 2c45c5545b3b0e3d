import { connect } from '@covey/node'
import { afterAll, expect, test } from 'vitest'
import { cleanUp, covey, startNode } from './support/processes.ts'

afterAll(cleanUp)

const secret = 'sixteen characters or more'
const env = { COVEY_SECRET: secret }

test('top shows keys as text, and only to those who have the secret', async () => {
  const { address } = await startNode([], env)
  const client = await connect({ seeds: [address], secret })
  const table = client.table('users')
  await table.set('red \u001b[31m\nline', 'x'.repeat(5_000))
  await table.set('k'.repeat(500), 1)

  let running = true
  const top = covey(['top', '--node', address, '--for', '500ms'], env).finally(() => {
    running = false
  })
  while (running) await table.get('red \u001b[31m\nline')
  await client.close()
  const { code, stdout } = await top
  expect(code).toBe(0)
  expect(stdout.split('\n')).toEqual([
    expect.stringMatching(/^Hot keys, of \d+ operations in 0.5s$/),
    expect.stringMatching(/^READS\/S +WRITES\/S +TABLE +KEY$/),
    expect.stringMatching(/^[\d.]+ +0 +users +red \\u001b\[31m\\nline$/),
    '',
    'Large keys, of all 2 entries',
    expect.stringMatching(/^BYTES +TABLE +KEY$/),
    expect.stringMatching(/^50\d\d +users +red \\u001b\[31m\\nline$/),
    expect.stringMatching(/^\d+ +users +k{100}…$/),
    '',
  ])
  expect(await covey(['top', '--node', address])).toMatchObject({ code: 3, stdout: '' })
  expect(await covey(['top', '--node', address, '--for', '1ms', '--table', 'nope'], env)).toEqual({
    code: 1,
    stdout: '',
    stderr: 'no table "nope"\n',
  })
})

test.each([
  [['--for', '2m'], '--for must be at most 1m'],
  [['--count', '0'], '--count must be a whole number from 1 to 100'],
])('top %j is wrong usage', async (flags, message) => {
  expect(await covey(['top', ...flags])).toMatchObject({ code: 2, stderr: expect.stringContaining(message) })
})
