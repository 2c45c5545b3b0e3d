import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'

const SCRIPT = `
  import { createCache } from ${JSON.stringify(new URL('../src/index.ts', import.meta.url).href)}
  const never = () => new Promise(() => {})
  const cache = createCache({ ttl: '1h', warmers: [{ name: 'w', load: () => [['k', 1]], every: 50, required: true }] })
  cache.watch(() => {})
  console.log(await cache.get('k'), await cache.size())
  console.log(await cache.fetch('hung', never, { timeout: 50 }).catch(({ code }) => code))
`

it('a script that never closes its cache runs to its end, and then exits', { timeout: 60_000 }, async () => {
  const args = ['--import', 'tsx', '--input-type=module', '--eval', SCRIPT]
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    timeout: 50_000,
    env: { ...process.env, FORCE_COLOR: '0' },
  })
  expect(stdout).toBe('1 1\nTIMEOUT\n')
})
