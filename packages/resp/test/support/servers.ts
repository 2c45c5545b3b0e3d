import { spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createNode } from '@covey/node'
import { expect } from 'vitest'
import { RespServer } from '../../src/index.ts'
import { Wire } from './wire.ts'

const cleanups = []

export async function cleanUp() {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
}

export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 10 })

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'covey-test-'))
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export async function startNode(options = {}) {
  const node = await createNode({ port: 0, cluster: randomUUID(), ...options })
  cleanups.push(() => node.close())
  return node
}

export async function serve(node, options = {}) {
  const warnings = []
  const logger = { warn: (_details, message) => warnings.push(message) }
  const server = await RespServer.prepare({ host: '127.0.0.1', port: 0, logger, ...options })
  cleanups.push(() => server.close())
  const port = Number((await server.listen(node)).split(':').at(-1))
  return { node, server, port, warnings, table: node.table('default'), open: () => Wire.open(port) }
}

/** With three members and two replicas, each key has an owner, a backup and a member with no copy. */
export async function startCluster(size, tableOptions = {}) {
  const cluster = randomUUID()
  const nodes = []
  while (nodes.length < size)
    nodes.push(await startNode({ cluster, seeds: nodes.slice(0, 1).map(({ address }) => address) }))
  await nodes[0].table('default', tableOptions).ready()
  const members = await Promise.all(nodes.map((node) => serve(node)))
  await nodes[0].settled()
  return members
}

/** Redis cannot pick a free port itself, so it gets one that was ours a moment ago. */
export async function startRedis(...args) {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await new Promise((resolve) => probe.close(resolve))
  const settings = ['--port', port, '--bind', '127.0.0.1', '--save', '', '--databases', 1, ...args]
  const child = spawn('redis-server', settings, { cwd: temporaryFolder() })
  const ended = once(child, 'close')
  cleanups.push(() => child.kill('SIGKILL') && ended)
  let log = ''
  await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      log += text
      if (log.includes('Ready to accept connections')) resolve()
    })
    ended.then(() => reject(new Error(`redis-server ended: ${log}`)), reject)
  })
  return { port, open: () => Wire.open(port) }
}
