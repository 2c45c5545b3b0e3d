import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { createCache } from '../../src/index.ts'
import { held } from '../support/contract.ts'
import { refusal } from '../support/values.ts'

const SCRIPT = `
  import { createCache } from ${JSON.stringify(new URL('../../src/index.ts', import.meta.url).href)}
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

it('closing a cache lets a running load end, and refuses what comes later', async () => {
  const [cache, slow] = [createCache(), held()]
  const loaded = cache.fetch('k', slow.run)
  await slow.started
  const closed = cache.close()
  await expect(cache.get('k')).rejects.toThrow(refusal('CLOSED'))
  setImmediate(slow.finish, 1)
  expect(await Promise.all([loaded, closed])).toEqual([1, undefined])
})

it('a cache has no replicas', () => {
  expect(() => createCache({ replicas: 2 })).toThrow(refusal('INVALID_OPTION', 'replicas'))
})
