import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { onExit } from '@covey/e2e'
import { Unavailable } from './report.ts'

export function redisVersion(): string {
  const { stdout, error } = spawnSync('redis-server', ['--version'], { encoding: 'utf8' })
  if (error) {
    throw new Unavailable('redis-server is not on the PATH. On Debian: apt-get install redis-server')
  }
  return /v=(\S+)/.exec(stdout)?.[1] ?? stdout.trim()
}

/** Runs `use` beside a Redis of its own, on a free loopback port, with persistence off. */
export async function withRedis<Result>(use: (port: number) => Promise<Result>): Promise<Result> {
  const port = await freePort()
  // With a file name of its own, it cannot load a dump that happens to lie there.
  const files = ['--dir', tmpdir(), '--dbfilename', `covey-bench-${process.pid}.rdb`]
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--appendonly', 'no', ...files]
  const server = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] })
  const forget = onExit(() => server.kill('SIGKILL'))
  try {
    await new Promise<void>((resolve, reject) => {
      let log = ''
      server.stdout.on('data', (chunk) => {
        log += chunk
        if (log.includes('Ready to accept connections')) resolve()
      })
      server.once('error', reject)
      server.once('close', () => reject(new Error(`redis-server did not start:\n${log}`)))
    })
    return await use(port)
  } finally {
    server.kill('SIGKILL')
    forget()
  }
}

/** Redis takes port 0 to mean no TCP at all. */
async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}
