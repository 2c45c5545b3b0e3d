import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { cleanUp, deadAddress, launch, ROOT, startNode } from '../../cli/test/support/processes.ts'
import { freeRange } from '../../node/test/support/port-range.ts'

vi.setConfig({ testTimeout: 180_000 })

const NEXT = join(import.meta.dirname, '../node_modules/next/dist/bin/next')
const SECRET = 'sixteen characters'
const PATIENTLY = { timeout: 60_000, interval: 50 }
/** The path of each kind of entry, and its tag. */
const KINDS = { '/isr': 'isr', '/dynamic': 'dynamic', '/api/data': 'data' }

const OPTIONS = '...JSON.parse(process.env.CACHE_OPTIONS)'
/** Without `agentUpgrade: false`, Next asks the internet for newer releases. */
const QUIET =
  'agentRules: false, partialPrefetching: true, experimental: { agentUpgrade: false, cpus: 1 }, $&'

// Within the repository, since Turbopack follows no link that leaves its root.
const app = mkdtempSync(join(import.meta.dirname, '../.next-app-'))
/** A seed that counts those who dial it, and hangs up. */
const seed = { dials: 0, address: '' }
const seedServer = createServer((socket) => {
  seed.dials++
  socket.destroy()
})

/** The app is the fixture's routes, the samples of docs/next.md, and Covey as an install has it. */
function writeApp() {
  writeFileSync(join(app, '.gitignore'), '*\n')
  writeFileSync(join(app, 'package.json'), '{ "private": true }')
  cpSync(join(import.meta.dirname, 'fixtures/next-app'), app, { recursive: true })
  for (const name of ['package.json', 'dist'])
    cpSync(join(ROOT, name), join(app, 'node_modules/covey', name), { recursive: true })
  const page = readFileSync(join(ROOT, 'docs/next.md'), 'utf8')
  for (const [, file, code] of page.matchAll(/^```js\n\/\/ (\S+)\n([\s\S]*?)^```/gm)) {
    mkdirSync(dirname(join(app, file)), { recursive: true })
    writeFileSync(
      join(app, file),
      code.replace("cluster: 'shop', port: '7400-7415'", OPTIONS).replace('cacheComponents', QUIET),
    )
  }
}

function next(args, options) {
  const env = {
    ...{ NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: undefined, COVEY_SECRET: SECRET },
    NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
    CACHE_OPTIONS: JSON.stringify(options),
  }
  return launch(process.execPath, [NEXT, ...args], { cwd: app, env })
}

async function serve(command, options) {
  const address = await deadAddress()
  const server = next([command, '--hostname', '127.0.0.1', '--port', address.split(':')[1]], options)
  await vi.waitUntil(() => server.output.stdout.includes('Ready'), PATIENTLY)
  const request = (path, init) => fetch(`http://${address}${path}`, init)
  return {
    ...server,
    request,
    /** The random text that the path's last render made. */
    async read(path) {
      const response = await request(path)
      const text = await response.text()
      expect(response.status, server.output.stderr).toBe(200)
      return /\[\[([\w-]+)\]\]/.exec(text)?.[1]
    },
    async readTwice(path) {
      return new Set([await this.read(path), await this.read(path)])
    },
    async revalidate(what) {
      const response = await request('/api/revalidate', { method: 'POST', body: JSON.stringify(what) })
      expect(await response.text()).toBe('done')
    },
  }
}

beforeAll(async () => {
  await once(seedServer.listen(0, '127.0.0.1'), 'listening')
  seed.address = `127.0.0.1:${seedServer.address().port}`
  writeApp()
  const { code, stdout, stderr } = await next(['build'], { port: 0, seeds: [seed.address] }).ended
  expect(code, stdout + stderr).toBe(0)
}, 600_000)

afterAll(async () => {
  await cleanUp()
  seedServer.close()
  rmSync(app, { recursive: true, force: true, maxRetries: 5 })
})

test('the build dials no seed', () => {
  expect(seed.dials).toBe(0)
})

describe('two instances of one build', () => {
  const both = []

  /** Next answers before it has stored an entry, so the second instance may have made one of its own meanwhile. */
  async function agreedOn(path, old = undefined) {
    return vi.waitUntil(async () => {
      const seen = []
      for (const instance of [...both, ...both]) seen.push(await instance.read(path))
      return new Set(seen).size === 1 && seen[0] !== old && seen[0]
    }, PATIENTLY)
  }

  beforeAll(async () => {
    const options = { cluster: randomUUID(), port: (await freeRange(2)).range, failOpen: '30s' }
    both.push(...(await Promise.all([1, 2].map(() => serve('start', options)))))
  }, 180_000)

  test.for(Object.keys(KINDS))('share %s', async (path) => {
    expect(await agreedOn(path)).toMatch(/^[\da-f-]{36}$/)
  })

  test('share a page of the Pages Router, in place of its fallback, once a browser has asked for its data', async () => {
    expect(await both[1].read('/legacy/1')).toBe(undefined)
    const build = readFileSync(join(app, '.next/BUILD_ID'), 'utf8')
    const { pageProps } = await (await both[0].request(`/_next/data/${build}/legacy/1.json`)).json()
    expect(await both[1].read('/legacy/1')).toBe(pageProps.made)
  })

  test('a page that one has rendered is a hit on the other, with its segments', async () => {
    const made = await agreedOn('/isr')
    const headers = { rsc: '1', 'next-router-prefetch': '1', 'next-router-segment-prefetch': '/isr/__PAGE__' }
    for (const instance of both) {
      expect((await instance.request('/isr')).headers.get('x-nextjs-cache')).toBe('HIT')
      expect(await (await instance.request('/isr', { headers })).text()).toContain(made)
    }
  })

  test.for(Object.entries(KINDS))(
    'revalidateTag on one expires %s on the other, and no more',
    async ([path, tag]) => {
      const other = path === '/isr' ? '/dynamic' : '/isr'
      const [old, untouched] = [await agreedOn(path), await agreedOn(other)]
      await both[0].revalidate({ tag, profile: { expire: 0 } })
      await expect.poll(() => both[1].read(path), PATIENTLY).not.toBe(old)
      await agreedOn(path, old)
      expect(await agreedOn(other)).toBe(untouched)
    },
  )

  test.for(Object.entries(KINDS))(
    'with a profile, the other serves %s stale, and replaces it',
    async ([path, tag]) => {
      const old = await agreedOn(path)
      await both[1].revalidate({ tag, profile: 'max' })
      expect(await both[0].read(path)).toBe(old)
      await expect.poll(() => both[0].read(path), PATIENTLY).not.toBe(old)
    },
  )

  test.for(Object.keys(KINDS))('revalidatePath on one expires %s on the other', async (path) => {
    const old = await agreedOn(path)
    await both[1].revalidate({ path })
    await expect.poll(() => both[0].read(path), PATIENTLY).not.toBe(old)
  })

  test('edge middleware runs, and neither instance has complained', async () => {
    expect(await both[0].read('/edge')).toBe('edge')
    expect(both.map(({ output }) => output.stderr)).toEqual(['', ''])
  })

  test('one keeps the pages when the other is killed', async () => {
    const made = await agreedOn('/isr')
    both[0].child.kill('SIGKILL')
    await both[0].ended
    expect(await both[1].read('/isr')).toBe(made)
  })
})

test('a client renders every request while there is no cluster, and caches once there is', async () => {
  const { ports } = await freeRange(1)
  const alone = await serve('start', { client: true, seeds: [`127.0.0.1:${ports[0]}`] })
  for (const path of Object.keys(KINDS)) expect(await alone.readTwice(path)).toHaveLength(2)
  await alone.revalidate({ path: '/isr' })
  await startNode([], { COVEY_PORT: String(ports[0]), COVEY_SECRET: SECRET })
  for (const path of Object.keys(KINDS))
    await expect.poll(() => alone.readTwice(path), PATIENTLY).toHaveLength(1)
  expect(alone.output.stderr).toBe('')
})

test('next dev caches in its own process', async () => {
  const dev = await serve('dev', { port: 0, seeds: [seed.address] })
  try {
    await expect.poll(() => dev.readTwice('/api/data'), PATIENTLY).toHaveLength(1)
    expect(await dev.read('/dynamic')).toMatch(/^[\da-f-]{36}$/)
    expect(seed.dials).toBe(0)
  } finally {
    // It ends its server's process only if it is asked to stop.
    dev.child.kill('SIGTERM')
    await dev.ended
  }
})
