import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { test } from 'node:test'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const MAIN = fileURLToPath(new URL('../api/main.js', import.meta.url))

test('the API example compares all four kinds of table', { timeout: 120_000 }, async ({ signal }) => {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [MAIN], { signal })

  assert.equal(stderr, '')
  assert.match(stdout, /^ +local +18 .* 18$/m)
  assert.match(stdout, /^ +partitioned +6 .* 6$/m)
  assert.match(stdout, /^ +replicated +6 .* 18$/m)
  assert.match(stdout, /^ +disk +6 .* 12$/m)
  assert.match(stdout, /a restart, every node answers with no new API call/)
})
