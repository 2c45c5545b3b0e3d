import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { test } from 'node:test'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const MAIN = fileURLToPath(new URL('../notes/main.js', import.meta.url))

test('the shared list keeps the edits of both sides of a split', { timeout: 120_000 }, async ({ signal }) => {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [MAIN], { signal })

  assert.equal(stderr, '')
  assert.match(stdout, /b: bread, eggs, milk\n +c: bread, tea\n/)
  assert.match(stdout, /The split heals\n( +[abc]: bread, eggs, tea\n){3}/)
  assert.match(stdout, /client: bread, eggs, tea\n$/)
})
