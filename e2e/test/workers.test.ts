// Runs the samples of docs/workers.md, with only their ports changed.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { freeRange } from '../../packages/node/test/support/port-range.ts'
import { onExit } from '../src/cleanup.ts'
import { Program } from '../src/program.ts'

const ROOT = join(import.meta.dirname, '../..')
const PM2 = join(ROOT, 'e2e/node_modules/pm2/bin/pm2')
const SAMPLES = [...readFileSync(join(ROOT, 'docs/workers.md'), 'utf8').matchAll(/^```js\n([\s\S]*?)^```/gm)]

function sample(beginning: string): string {
  const code = SAMPLES.map(([, code = '']) => code).find((one) => one.startsWith(beginning))
  if (!code) throw new Error(`no sample begins with ${beginning}`)
  return code
}

function project(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), 'covey-workers-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(ROOT, join(folder, 'node_modules/covey'))
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code)
  return folder
}

/** A PM2 with a daemon of its own, which asks no server for updates and links to no account. */
function pm2In(cwd: string): (...args: string[]) => Promise<string> {
  const home = join(cwd, 'pm2')
  mkdirSync(home)
  // Without this file, the first command reports an installation.
  writeFileSync(join(home, 'touch'), '')
  const offline = { PM2_DISABLE_VERSION_CHECK: 'true', PM2_DISCRETE_MODE: 'true', PM2_NO_INTERACTION: 'true' }
  const env = { PATH: process.env.PATH, HOME: cwd, PM2_HOME: home, ...offline }
  const pm2 = (...args: string[]) => new Program([process.execPath, PM2, ...args], { cwd, env }).succeeded()
  const forget = onExit(() => process.kill(Number(readFileSync(join(home, 'pm2.pid'), 'utf8'))))
  onTestFinished(() => pm2('kill').then(forget), 120_000)
  return pm2
}

/** On a connection of its own, so that all workers get some. */
function visit(port: number, path: string): Promise<string> {
  return new Promise((resolve, reject) => {
    get({ host: '127.0.0.1', port, path, agent: false }, (response) => resolve(text(response))).on(
      'error',
      reject,
    )
  })
}

test('workers of node:cluster that start together form one cluster', async () => {
  const { range } = await freeRange(4)
  const cwd = project({ 'app.mjs': sample('import cluster').replace('7400-7415', range) })
  const env = { ...process.env, FORCE_COLOR: '0' }
  expect(await new Program([process.execPath, 'app.mjs'], { cwd, env }).succeeded()).toBe('3\n')
})

test('pm2 reload loses no entry and fails no request', { timeout: 240_000 }, async () => {
  const { ports } = await freeRange(5)
  const [httpPort = 0, first] = ports
  const server = sample('// server.mjs')
    .replace('7400-7415', `${first}-${ports.at(-1)}`)
    .replace('3000', `${httpPort}, '127.0.0.1'`)
  const pm2 = pm2In(project({ 'server.mjs': server, 'ecosystem.config.cjs': sample('// ecosystem') }))
  const pids = async () => (await pm2('pid', 'server')).trim().split('\n')
  const paths = Array.from({ length: 100 }, (_, index) => `/page/${index}`)
  const visitAll = () => Promise.all(paths.map((path) => visit(httpPort, path)))

  await pm2('start', 'ecosystem.config.cjs')
  expect(await visitAll()).toEqual(paths.map(() => '1'))
  const before = await pids()

  let reloading = true
  const reload = pm2('reload', 'ecosystem.config.cjs').finally(() => {
    reloading = false
  })
  const counts: string[] = []
  while (reloading) counts.push(await visit(httpPort, '/busy').catch(String))
  await reload

  expect(new Set([...before, ...(await pids())]).size).toBe(4)
  expect(counts).toEqual(counts.map((_, index) => String(index + 1)))
  expect(await visitAll()).toEqual(paths.map(() => '2'))
})
