import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { cleanUp, launch, ROOT, temporaryFolder } from '../../packages/cli/test/support/processes.ts'
import { PEERS } from '../../scripts/build/subpaths.mjs'

const INSTALL_TIMEOUT_MS = 240_000

/** The path of a Node of the current LTS line, which `.ci/run` installs. */
const LTS = process.env.NODE_LTS

const SUBPATHS = {
  express: ['rateLimitStore', 'sessionStore'],
  fastify: ['rateLimitStore', 'sessionStore'],
  keyv: ['KeyvCovey'],
  next: ['createCacheHandler', 'createUseCacheHandler'],
  stores: [
    ...['counterStore', 'defineCache', 'diskStore', 'frozenStore', 'keyvStore', 'layered', 'memoryStore'],
    ...['redisStore', 'refreshAhead', 'sharded', 'ttlMs'],
  ],
  testing: [
    ...['createTestCluster', 'sandboxHeaders', 'sandboxNodeTest', 'sandboxServer', 'sandboxVitest'],
    ...['storeContract', 'testClock', 'withSandbox'],
  ],
  yjs: ['bindDocument'],
}

/** The subpaths that import a library. */
const WITH_PEER = {
  'rate-limiter': { peer: 'rate-limiter-flexible', names: ['RateLimiterCovey'] },
  'socket.io': { peer: 'socket.io-adapter', names: ['createAdapter'] },
}

const APP_SEES = { stored: 5, sandboxed: 'empty', keyv: 'text', hits: 1, oneErrorClass: true, metrics: 200 }

const USE = `
const node = await covey.createNode({ port: 0, secret: 'sixteen characters' })
await node.table('birds').set(covey.key('quail', 1), 'seen')
const value = await node.table('birds').get(covey.key('quail', 1))
await node.close()`

const TYPED = `
import { CoveyError, type CoveyNode, createNode, type ErrorCode, key, type Table } from 'covey'
import { type Bag, type Cache, createCache, skip, withOptions } from 'covey'
// @ts-expect-error: internal
import { messageOf } from 'covey'
import { rateLimitStore } from 'covey/express'
import { KeyvCovey } from 'covey/keyv'
import { defineCache, layered, memoryStore, type Store } from 'covey/stores'
import { createTestCluster } from 'covey/testing'

export async function adapt(): Promise<[number, KeyvCovey, string]> {
  const table = (await createTestCluster(1)).nodes[0].table<number>('counts')
  const store: Store<number> = table
  const cache = defineCache({ store: layered([memoryStore<number>(), store]) })
  // @ts-expect-error: not a number
  await cache.set('k', 'text')
  // @ts-expect-error: not a table
  rateLimitStore(store)
  return [await cache.fetch('k', () => withOptions(1, {})), new KeyvCovey(table), rateLimitStore(table).prefix]
}

export async function use(): Promise<number | ErrorCode | undefined> {
  const node: CoveyNode = await createNode({ port: 0 })
  const table: Table<number> = node.table<number>('counts', { ttl: '5m' })
  // @ts-expect-error: not a number
  await table.set('k', 'text')
  return table.get(key('a', 1)).catch((error) => (error instanceof CoveyError ? error.code : undefined))
}

export async function load(node: CoveyNode): Promise<[string, string | undefined, number[]]> {
  const cache: Cache<string> = createCache<string>({ maxBytes: '1mb' })
  const bag: Bag<number> = node.bag<number>('scores')
  // @ts-expect-error: not text
  await cache.fetch('k', () => withOptions(1, {}))
  return [
    await cache.fetch('k', () => withOptions('text', { ttl: '1s' })),
    await cache.getAndUpdate('k', () => skip()),
    await bag.get('k'),
  ]
}`

const PROJECT = {
  'package.json': '{ "private": true }',
  'import.mjs': `
    import * as covey from 'covey'
    import { createRequire } from 'node:module'
    ${USE}
    const shared = createRequire(import.meta.url)('covey').CoveyError === covey.CoveyError
    console.log(JSON.stringify({ names: Object.keys(covey), value, shared }))`,
  'require.cjs': `
    const touched = []
    globalThis.window = {}
    Object.defineProperty(globalThis, 'localStorage', { get: () => touched.push('localStorage') })
    const before = Reflect.ownKeys(globalThis)
    const covey = require('covey')
    touched.push(...Reflect.ownKeys(globalThis).filter((name) => !before.includes(name)).map(String))
    ;(async () => {
      ${USE}
      console.log(JSON.stringify({ names: Object.keys(covey), value, touched }))
    })()`,
  'subpaths.cjs': `
    const loaded = () => Object.keys(require.cache).some((path) => path.endsWith('adapters.cjs'))
    require('covey')
    const seen = { loadedByCore: loaded() }
    ;(async () => {
      for (const name of process.argv.slice(2)) {
        const [required, imported] = [require('covey/' + name), await import('covey/' + name)]
        const names = new Set([...Object.keys(required), ...Object.keys(imported)])
        seen[name] = [...names].map((key) => (required[key] && required[key] === imported[key] ? key : 'differs'))
      }
      console.log(JSON.stringify({ ...seen, loadedBySubpaths: loaded() }))
    })()`,
  'app.mjs': readFileSync(join(import.meta.dirname, 'fixtures/app.mjs')),
  'beside-yjs.cjs': `globalThis['__ $YJS$ __'] = true; require('covey')`,
  'typed.mts': TYPED,
  'typed.cts': TYPED,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { module: 'node16', target: 'es2020', strict: true, skipLibCheck: false, types: [] },
    files: ['typed.mts', 'typed.cts'],
  }),
}

afterAll(cleanUp)

async function succeed(cwd, command, ...args) {
  const result = await launch(command, args, { cwd }).ended
  expect(result.code, result.stdout + result.stderr).toBe(0)
  return result
}

async function tarball() {
  const folder = temporaryFolder()
  await succeed(ROOT, 'npm', 'pack', '--pack-destination', folder)
  return join(folder, readdirSync(folder)[0])
}

/** Of the working tree, so that what is not yet committed is tested too. */
async function gitUrl() {
  const folder = temporaryFolder()
  const { stdout } = await succeed(
    ROOT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  )
  for (const file of stdout.split('\0')) {
    if (file !== '' && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file))
  }
  const git = (...args) =>
    succeed(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args)
  await git('init')
  await git('add', '.')
  await git('commit', '--message', 'Everything')
  return `git+${pathToFileURL(folder)}`
}

async function install(source) {
  const folder = temporaryFolder(PROJECT)
  const args = ['install', '--no-audit', '--no-fund', await source]
  // npm's cache halves the time, but may not know of a version that was published since.
  const cached = await launch('npm', [...args, '--prefer-offline'], { cwd: folder }).ended
  if (cached.code !== 0) await succeed(folder, 'npm', ...args)
  return folder
}

const folders = {}
let packed: Promise<string>

beforeAll(async () => {
  packed = tarball()
  ;[folders.tarball, folders.git] = await Promise.all([packed, gitUrl()].map(install))
}, INSTALL_TIMEOUT_MS)

describe('installed from the tarball', () => {
  let folder: string
  const node = (...args) => succeed(folder, process.execPath, ...args)
  const names = [
    'CoveyError',
    'connect',
    'createCache',
    'createNode',
    'key',
    'sharedNode',
    'skip',
    'withOptions',
  ]

  beforeAll(() => {
    folder = folders.tarball
  })

  test('the command runs a node', async () => {
    const bin = join(folder, 'node_modules/.bin/covey')
    const { output } = launch(bin, ['start', '--port', '0', '--name', 'a'], { cwd: folder })
    await expect.poll(() => output.stdout, { timeout: 10_000 }).toContain('"ready"')
    const { address } = JSON.parse(output.stdout.match(/^.*"ready".*$/m)[0])
    expect((await succeed(folder, bin, 'ping', '--node', address)).stdout).toContain('pong from a')
  })

  test('import gives the public names, from the same copy as require', async () => {
    expect(JSON.parse((await node('import.mjs')).stdout)).toEqual({ names, value: 'seen', shared: true })
  })

  test('require gives the public names, and touches no global', async () => {
    expect(JSON.parse((await node('require.cjs')).stdout)).toEqual({ names, value: 'seen', touched: [] })
  })

  test('each subpath gives its public names, with no peer installed', async () => {
    const { peerDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
    expect(readdirSync(join(folder, 'node_modules')).filter((name) => name in peerDependencies)).toEqual([])
    const { stdout } = await node('subpaths.cjs', ...Object.keys(SUBPATHS))
    expect(JSON.parse(stdout)).toEqual({ ...SUBPATHS, loadedByCore: false, loadedBySubpaths: true })
  })

  // npm installs this peer anyway, as a dependency of prom-client.
  test('otel gives its public names', async () => {
    expect(JSON.parse((await node('subpaths.cjs', 'otel')).stdout).otel).toEqual(['instrument'])
  })

  test.for(Object.entries(WITH_PEER))(
    '%s needs its peer, and then gives its public names',
    async ([name, { peer, names }]) => {
      const alone = await launch(process.execPath, ['subpaths.cjs', name], { cwd: folder }).ended
      expect(alone.stderr).toContain(`Cannot find module '${peer}`)
      const env = { NODE_PATH: join(ROOT, 'packages/adapters/node_modules') }
      const { stdout } = await launch(process.execPath, ['subpaths.cjs', name], { cwd: folder, env }).ended
      expect(JSON.parse(stdout)[name]).toEqual(names)
    },
  )

  test("it is silent beside a host app's own Yjs, and ships the licences of its copy", async () => {
    expect(await node('beside-yjs.cjs')).toEqual({ code: 0, stdout: '', stderr: '' })
    const notices = readFileSync(join(folder, 'node_modules/covey/dist/NOTICES.txt'), 'utf8')
    expect(notices).toMatch(/^lib0 .*Copyright.*^yjs .*Copyright/ms)
  })

  test('its types compile for both module systems', async () => {
    expect((await succeed(folder, join(ROOT, 'node_modules/.bin/tsc'), '--noEmit')).stdout).toBe('')
  })
})

test('an install from git, built by plain npm, has the same files as the tarball', () => {
  const contents = (source) => {
    const dist = join(folders[source], 'node_modules/covey/dist')
    const files = readdirSync(dist, { recursive: true }).filter((name) => /\.\w+$/.test(name))
    // Bundles name the folders of what is in them, which npm and pnpm lay out differently.
    const read = (name) => (name.endsWith('ts') ? readFileSync(join(dist, name), 'utf8') : '')
    return Object.fromEntries(files.map((name) => [name.replace(/-[A-Z\d]{8}\./, '.'), read(name)]))
  }
  expect(contents('git')).toEqual(contents('tarball'))
})

describe.concurrent('the packed package', () => {
  async function expectAppToWork(runtime, app) {
    const { stdout, stderr } = await succeed(temporaryFolder(), runtime, app, 'cache')
    expect([JSON.parse(stdout), stderr]).toEqual([APP_SEES, ''])
  }

  test.for(['tarball', 'git'])('from %s, works under the Node that runs the tests', async (source) => {
    await expectAppToWork(process.execPath, join(folders[source], 'app.mjs'))
    await succeed(folders[source], 'node_modules/.bin/covey', 'keygen')
  })

  test('works under the current LTS', async ({ skip }) => {
    if (!LTS) skip('set NODE_LTS to the path of Node 24')
    const runtime = LTS
    expect((await succeed(ROOT, runtime, '--print', 'typeof process.release.lts')).stdout).toBe('string\n')
    expect((await succeed(ROOT, runtime, '--version')).stdout).toMatch(/^v24\./)
    await expectAppToWork(runtime, join(folders.tarball, 'app.mjs'))
    await succeed(folders.tarball, runtime, 'node_modules/.bin/covey', 'keygen')
    // Both AsyncLocalStorage and the runner have been rewritten since Node 20.
    await succeed(ROOT, runtime, 'packages/adapters/test/fixtures/sandbox/with-node-test.mjs')
  })

  test.for(['esm', 'cjs'])('works in an app that esbuild has bundled as %s', async (format) => {
    // Away from node_modules, so that only the bundle can supply anything.
    const outfile = join(temporaryFolder(), format === 'esm' ? 'app.mjs' : 'app.cjs')
    const js = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);"
    const banner = format === 'esm' ? { js } : {}
    const entryPoints = [join(folders.tarball, 'app.mjs')]
    const { warnings } = await build({ entryPoints, bundle: true, platform: 'node', format, banner, outfile })
    expect(warnings).toEqual([])
    await expectAppToWork(process.execPath, outfile)
  })

  test.for([
    ['publint', '--strict'],
    ['attw', '--no-definitely-typed'],
  ])('passes %s', async ([tool, flag]) => {
    await succeed(ROOT, join(ROOT, 'packaging/node_modules/.bin', tool), await packed, flag)
  })
})

test('the types are those of the public interface alone', () => {
  const types = join(folders.tarball, 'node_modules/covey/dist/types')
  const files = readdirSync(types, { recursive: true }).filter((name) => name.endsWith('.d.ts'))
  expect(files.filter((name) => !/^(api|adapters)\//.test(name))).toEqual(['codec/key.d.ts'])
  for (const name of files) {
    const packages = readFileSync(join(types, name), 'utf8').match(/(?<=from ['"])[^.][^'"]*/g) ?? []
    expect(packages.filter((imported) => imported !== PEERS[basename(name, '.d.ts')])).toEqual([])
  }
})

test('the root asks for the versions that the workspace packages are tested with', () => {
  const manifest = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'))
  const needed = readdirSync(join(ROOT, 'packages'))
    .flatMap((name) => Object.entries(manifest(`packages/${name}`).dependencies ?? {}))
    .filter(([, range]) => !range.startsWith('workspace:'))
  const { dependencies, devDependencies } = manifest('.')
  expect({ ...dependencies, yjs: devDependencies.yjs }).toEqual(Object.fromEntries(needed))
})

test('each peer range names the version that is tested, and admits any other', () => {
  const manifest = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'))
  // npm lets a prerelease match `*` alone, and many apps run Next's canaries.
  const { next, ...others } = manifest('.').peerDependencies
  expect(next).toBe('*')
  for (const [name, range] of Object.entries(others)) {
    const [major] = manifest(`packages/adapters/node_modules/${name}`).version.split('.')
    expect(range, name).toMatch(new RegExp(`\\^${major}\\..* \\|\\| \\*$`))
  }
})

test('the lock file names no registry', () => {
  expect(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:|resolution:.*:\/\//)
})
