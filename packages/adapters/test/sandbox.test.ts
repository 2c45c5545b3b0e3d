import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { cleanUp, launch, ROOT } from '../../cli/test/support/processes.ts'
import { defineCache, memoryStore } from '../src/stores.ts'
import { sandboxHeaders, sandboxNodeTest, sandboxVitest, withSandbox } from '../src/testing.ts'
import { code } from './support/stores.ts'

afterAll(cleanUp)

async function run(...args) {
  const cwd = join(import.meta.dirname, 'fixtures/sandbox')
  const { code, stdout, stderr } = await launch(process.execPath, args, { cwd }).ended
  expect(code, stdout + stderr).toBe(0)
  return stdout
}

test.concurrent('under vitest, concurrent tests, their hooks and their requests each have a cache', async () => {
  const report = await run(join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=json')
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 4, numTotalTests: 4 })
})

test.concurrent('and under node:test', async () => {
  expect(await run('--test', '--test-reporter=tap', 'with-node-test.mjs')).toMatch(/# pass 21\n# fail 0/)
})

test('withSandbox needs no runner, and leaves the real store alone', async () => {
  const [cache, other] = [1, 2].map(() => defineCache({ store: memoryStore, ttl: '1m' }))
  await cache.set('k', 'real')
  const seen = await withSandbox(async () => {
    const before = await cache.get('k')
    await cache.set('k', 'sandboxed')
    await cache.close()
    return [before, await cache.get('k'), await other.get('k'), await cache.ttl('k')]
  })
  expect(seen).toEqual([undefined, 'sandboxed', undefined, expect.any(Number)])
  expect(await cache.get('k')).toBe('real')
  await Promise.all([cache.close(), other.close()])
})

test('a cache with sandbox: false does close within a test', async () => {
  const cache = defineCache({ store: memoryStore(), sandbox: false })
  await withSandbox(() => cache.close())
  await expect(cache.get('k')).rejects.toMatchObject(code('CLOSED'))
})

test('misuse is named', () => {
  expect(() => sandboxVitest(undefined)).toThrow(/aroundEach must be a function/)
  expect(() => sandboxNodeTest({})).toThrow(/must be node:test/)
  expect(() => sandboxHeaders()).toThrow(/in a test that has a sandbox/)
})
