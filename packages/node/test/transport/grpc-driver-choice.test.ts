import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { bundleLibrary } from '../../../../scripts/build/bundles.mjs'
import { root } from '../../../../scripts/workspace.mjs'
import { chooseDriver, FALLBACK_DRIVER } from '../../src/transport/grpc/choose-driver.ts'
import { createNetwork, SECRET } from '../support/grpc-rig.ts'

const GRPC = realpathSync(join(root, 'node_modules/@grpc/grpc-js'))
const NODE_PATHS = [join(root, 'node_modules'), join(GRPC, '../..')]

/** Two members share an entry. The caller of the last `http2.connect` shows which driver dialled. */
const APP = `
  const http2 = require('node:http2')
  const { connect } = http2
  let driver
  http2.connect = (...args) => {
    driver = new Error().stack.includes('Http2SubchannelConnector') ? 'quick' : 'fallback'
    return connect(...args)
  }
  const { createNode } = require('./covey.cjs')
  async function main() {
    const options = { host: '127.0.0.1', port: 0, secret: '${SECRET}' }
    const first = await createNode(options)
    const second = await createNode({ ...options, seeds: [first.address] })
    await (await first.table('things')).set('key', 'shared')
    const value = await (await second.table('things')).get('key')
    await Promise.all([first.close(), second.close()])
    console.log(JSON.stringify({ driver, value }))
  }
  main()
`

let library: string

beforeAll(async () => {
  library = mkdtempSync(join(tmpdir(), 'covey-'))
  await bundleLibrary(library)
})
afterAll(() => rmSync(library, { recursive: true }))

/** Installs the app with our bundle and a copy of grpc-js, which `change` turns into a later release. */
function install(change) {
  const folder = mkdtempSync(join(tmpdir(), 'covey-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const copy = join(folder, 'node_modules/@grpc/grpc-js')
  cpSync(join(GRPC, 'package.json'), join(copy, 'package.json'))
  cpSync(join(GRPC, 'build/src'), join(copy, 'build/src'), {
    recursive: true,
    filter: (path) => !/\.(map|ts)$/.test(path),
  })
  change(join(copy, 'build/src'))
  cpSync(library, folder, { recursive: true })
  writeFileSync(join(folder, 'app.cjs'), APP)
  return join(folder, 'app.cjs')
}

/** Each edit is a file, a pattern that must occur in it, and the replacement. */
function editing(...edits) {
  return (source) => {
    for (const [name, pattern, replacement] of edits) {
      const text = readFileSync(join(source, name), 'utf8')
      expect(text).toMatch(pattern)
      writeFileSync(join(source, name), text.replaceAll(pattern, replacement))
    }
  }
}

function moveTransport(source) {
  cpSync(join(source, 'transport.js'), join(source, 'moved.js'))
  rmSync(join(source, 'transport.js'))
  editing(['subchannel-pool.js', '"./transport"', '"./moved"'])(source)
}

async function expectToWorkOn(driver, file) {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [file], {
    env: { NODE_PATH: NODE_PATHS.join(delimiter) },
    timeout: 20_000,
  })
  expect({ ...JSON.parse(stdout), stderr }).toEqual({ driver, value: 'shared', stderr: '' })
}

test('the installed grpc-js gets the quick driver, which is chosen once', async () => {
  expect(await (await createNetwork()).fallbackWarning).toBeUndefined()
  expect((await chooseDriver()).driver).not.toBe(FALLBACK_DRIVER)
  expect(chooseDriver()).toBe(chooseDriver())
})

const MODULE_CASES = [
  ['quick', 'is unchanged', () => {}],
  ['fallback', 'has moved its transport module', moveTransport],
]

test.each([
  ...MODULE_CASES,
  ...[
    [
      'hides its private modules',
      ['../../package.json', '"main":', '"exports": "./build/src/index.js", "main":'],
    ],
    ['has renamed its connector', ['transport.js', 'Http2SubchannelConnector', 'Renamed']],
    ['has renamed createSession', ['transport.js', 'createSession', 'renamed']],
    ['has added to createSession', ['transport.js', /(?<= createSession\(.*options)\) \{/g, ', added) {']],
    [
      'has reshaped its connection',
      ['transport.js', 'secureConnectResult.socket', 'secureConnectResult.tcp'],
    ],
    ['has renamed session', ['transport.js', /this\.session\b/g, 'this.renamed']],
    ['has renamed createCall', ['transport.js', 'createCall', 'renamed']],
    [
      'has reordered createCall',
      ['transport.js', 'createCall(metadata, host,', 'createCall(host, metadata,'],
    ],
    ['has renamed a call event', ['subchannel-call.js', 'onReceiveMetadata(', 'renamed(']],
    ['has renamed http2Stream', ['subchannel-call.js', 'this.http2Stream', 'this.renamed']],
    ['has renamed http2Servers', ['server.js', 'http2Servers', 'renamed']],
    ['has renamed stream', ['server-interceptors.js', /this\.stream\b/g, 'this.renamed']],
  ].map(([how, edit]) => ['fallback', how, editing(edit)]),
])('our bundle runs on the %s driver with a grpc-js that %s', async (driver, _how, change) => {
  await expectToWorkOn(driver, install(change))
})

test.each(MODULE_CASES)(
  'an app that esbuild has bundled runs on the %s driver with a grpc-js that %s',
  async (driver, _how, change) => {
    const app = install(change)
    const outfile = `${app}.bundle.cjs`
    const { warnings } = await build({
      entryPoints: [app],
      bundle: true,
      platform: 'node',
      nodePaths: NODE_PATHS,
      outfile,
    })
    expect(warnings).toEqual([])
    rmSync(join(app, '../node_modules'), { recursive: true })
    await expectToWorkOn(driver, outfile)
  },
)
