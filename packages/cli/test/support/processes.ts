import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../../../..', import.meta.url))
const BIN = join(ROOT, 'dist/cli.mjs')

const cleanups = []

/** Ends every process and server, and removes every folder, that was made here. */
export async function cleanUp() {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
}

export function launch(command, args, { env = {}, cwd = ROOT } = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('COVEY_'))
  const child = spawn(command, args, { cwd, env: { ...Object.fromEntries(inherited), ...env } })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text
    })
  }
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }))
  cleanups.push(() => child.kill('SIGKILL') && ended)
  return { child, output, ended }
}

export function launchCovey(args, env = {}) {
  // With this variable, Node reads every root certificate at each start, and the command trusts none of them.
  return launch(process.execPath, [BIN, ...args], { env: { NODE_EXTRA_CA_CERTS: undefined, ...env } })
}

export function covey(args, env = {}) {
  return launchCovey(args, env).ended
}

export type StartedNode = Awaited<ReturnType<typeof startNode>>

/** Resolves once the node has logged that it is ready. Its `run` and `json` send commands to it. */
export async function startNode(args, env = {}) {
  const started = launchCovey(['start', ...args], { COVEY_PORT: '0', ...env })
  const ready = await new Promise((resolve, reject) => {
    createInterface({ input: started.child.stdout }).on('line', (line) => {
      const entry = JSON.parse(line)
      if (entry.msg === 'ready') resolve(entry)
    })
    started.ended.then(({ code, stderr }) => reject(new Error(`exit code ${code}: ${stderr}`)))
  })
  return { ...started, ...commandsFor(ready.address), name: ready.name, address: ready.address }
}

export function commandsFor(address) {
  const run = (command, ...args) => covey([command, '--node', address, ...args])
  const pipe = (input, command, ...args) => {
    const { child, ended } = launchCovey([command, '--node', address, ...args])
    child.stdin.end(input)
    return ended
  }
  const json = async (command, ...args) => JSON.parse((await run(command, '--json', ...args)).stdout)
  return { run, pipe, json, memberNames: async () => (await json('members')).map(({ name }) => name) }
}

export function temporaryFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'covey-test-'))
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  return folder
}

export function temporaryFile(name, text) {
  return join(temporaryFolder({ [name]: text }), name)
}

/** A port that accepts connections and says nothing. */
export async function silentServer() {
  const server = createServer((socket) => socket.resume().on('error', () => {})).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const close = () => new Promise((resolve) => server.close(resolve))
  cleanups.push(close)
  const { port } = server.address()
  return { port, address: `127.0.0.1:${port}`, close }
}

/** A port that was ours a moment ago. */
export async function deadAddress() {
  const server = await silentServer()
  await server.close()
  return server.address
}
