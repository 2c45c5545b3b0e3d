import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { cleanUp, launch, temporaryFolder } from '../../packages/cli/test/support/processes.ts'

/** Node 24 keeps async contexts in another way than Node 20. `.ci/run` installs it. */
const NODES = [process.execPath, process.env.NODE_LTS].filter(Boolean)
const APP = join(import.meta.dirname, 'fixtures/async-context.cjs')

afterAll(cleanUp)

describe.each(NODES)('under %s', (node) => {
  async function run(...args) {
    const { code, stdout, stderr } = await launch(node, ['--expose-gc', APP, ...args]).ended
    expect(code, stderr).toBe(0)
    return JSON.parse(stdout)
  }

  test('what is started in a request keeps nothing of it, and callers keep their own context', async () => {
    expect(await run(temporaryFolder())).toEqual({
      event: ['none'],
      opener: ['none'],
      procedure: ['none'],
      warmer: ['none'],
      watcher: ['none'],
      'first loader': ['first'],
      'first caller': ['first'],
      'second loader': ['second'],
      'second caller': ['second'],
      freed: true,
    })
  })

  test('Covey turns no async hooks on', async () => {
    expect(await run('without-requests')).toEqual({ hooks: false })
  })
})
