import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { cleanUp, launch, ROOT, temporaryFolder } from '../../packages/cli/test/support/processes.ts'

const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`))

const RUNNERS = {
  jest: {
    args: [join(folderOf('jest'), 'bin/jest.js'), '--runInBand', '--testTimeout=60000', '--transform={}'],
    file: 'app.test.js',
    text: (when) => `require('./fake-timers.cjs')({ test, expect }, jest, '${when}')`,
  },
  vitest: {
    args: [join(folderOf('vitest'), 'vitest.mjs'), 'run', '--globals', '--testTimeout=60000'],
    file: 'app.test.mjs',
    text: (when) => `import { createRequire } from 'node:module'
      createRequire(import.meta.url)('./fake-timers.cjs')({ test, expect }, vi, '${when}')`,
  },
}

afterAll(cleanUp)

describe.each(Object.entries(RUNNERS))('under the fake timers of %s', (_, { args, file, text }) => {
  test.each([
    ['before', 'before Covey is loaded'],
    ['after', 'after it is loaded'],
    ['connected', 'once it has connected'],
  ])('Covey works if they begin $1', async (when) => {
    const cwd = temporaryFolder()
    mkdirSync(join(cwd, 'node_modules'))
    symlinkSync(ROOT, join(cwd, 'node_modules/covey'))
    cpSync(join(import.meta.dirname, 'fixtures/fake-timers.cjs'), join(cwd, 'fake-timers.cjs'))
    writeFileSync(join(cwd, 'package.json'), '{}')
    writeFileSync(join(cwd, file), text(when))
    const { code, stdout, stderr } = await launch(process.execPath, args, { cwd }).ended
    expect(code, stdout + stderr).toBe(0)
    expect(stdout + stderr).toContain('4 passed')
  })
})
