import { type ChildProcess, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onExit } from '@covey/e2e'
import { Redis } from 'ioredis'
import { Unavailable } from './report.ts'

export function redisVersion(): string {
  const { stdout, error } = spawnSync('redis-server', ['--version'], { encoding: 'utf8' })
  if (error) {
    throw new Unavailable('redis-server is not on the PATH. On Debian: apt-get install redis-server')
  }
  return /v=(\S+)/.exec(stdout)?.[1] ?? stdout.trim()
}

export interface RedisServer {
  readonly port: number
  readonly client: Redis
  info(): Promise<Record<string, string>>
  cpuSeconds(): Promise<number>
  stop(): void
}

/** On a free loopback port, with persistence off. A replica resolves once it is in step with its `primary`. */
export async function startRedis(primary?: RedisServer): Promise<RedisServer> {
  redisVersion()
  const port = await freePort()
  // In a folder of its own, it cannot load a dump that happens to lie about.
  const folder = mkdtempSync(join(tmpdir(), 'covey-bench-'))
  const args = [
    '--bind',
    '127.0.0.1',
    '--port',
    String(port),
    '--save',
    '',
    '--appendonly',
    'no',
    '--dir',
    folder,
  ]
  args.push(
    '--repl-diskless-sync-delay',
    '0',
    ...(primary ? ['--replicaof', '127.0.0.1', String(primary.port)] : []),
  )
  const server = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] })
  const kill = () => {
    server.kill('SIGKILL')
    rmSync(folder, { recursive: true, force: true })
  }
  const forget = onExit(kill)
  await untilLogged(server, primary ? 'Finished with success' : 'Ready to accept connections')
  const client = new Redis(port, '127.0.0.1', { enableAutoPipelining: true })
  const info = async () =>
    Object.fromEntries((await client.info()).split('\r\n').map((line) => line.split(':')))
  return {
    port,
    client,
    info,
    async cpuSeconds() {
      const { used_cpu_user: user, used_cpu_sys: system } = await info()
      return Number(user) + Number(system)
    },
    stop() {
      client.disconnect()
      kill()
      forget()
    },
  }
}

export function untilLogged(server: ChildProcess, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    let log = ''
    server.stdout?.on('data', (chunk) => {
      log += chunk
      if (log.includes(text)) resolve()
    })
    server.once('error', reject)
    server.once('close', () => reject(new Error(`${server.spawnfile} did not start:\n${log}`)))
  })
}

/** Redis takes port 0 to mean no TCP at all. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}
