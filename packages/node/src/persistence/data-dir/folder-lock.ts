import { createHash, randomBytes, randomInt } from 'node:crypto'
import { once } from 'node:events'
import { open, readdir, realpath, rm, symlink } from 'node:fs/promises'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { CoveyError } from '../../base/api/errors.ts'
import { hasCode } from './failures.ts'
import type { Release } from './file-system.ts'

const LOCK_NAME = /^lock-[0-9a-f]{12}$/
/** A socket's whole path may have 103 bytes on macOS, and 107 on Linux. */
const MAX_FOLDER_BYTES = 80
const ATTEMPTS = 5

/**
 * The lock is a listening socket in the folder. Unlike a process id, it means the same in every container,
 * and it dies with its process. Each contender listens under a name of its own before it looks for the
 * others, so of two that start together at least one sees the other.
 */
export async function lockFolder(folder: string): Promise<Release> {
  const release = process.platform === 'win32' ? await lockByPipe(folder) : await lockBySocket(folder)
  if (release) return release
  throw new CoveyError('DISK_FAILED', `${folder} is in use by another node: give each its own dataDir`)
}

async function lockBySocket(folder: string): Promise<Release | undefined> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    // The pauses grow, since on a busy machine an attempt takes long enough to meet the other's again.
    if (attempt > 0) await setTimeout(randomInt(5, 25 * 2 ** attempt))
    const [path, cleanUp] = await shortPathTo(folder)
    let stopListening: Release | undefined
    const release = async () => {
      await stopListening?.()
      await cleanUp()
    }
    try {
      const own = uniqueName()
      stopListening = await listen(join(path, own))
      const others = (await readdir(folder)).filter((name) => LOCK_NAME.test(name) && name !== own)
      const held = await Promise.all(others.map((name) => isHeld(join(path, name))))
      if (!held.includes(true)) return release
    } catch (error) {
      await release()
      throw error
    }
    await release()
  }
  return undefined
}

async function lockByPipe(folder: string): Promise<Release | undefined> {
  const id = createHash('sha256').update((await realpath(folder)).toLowerCase())
  return listen(`\\\\.\\pipe\\covey-${id.digest('hex')}`).catch((error) => {
    if (!hasCode(error, 'EADDRINUSE')) throw error
    return undefined
  })
}

function uniqueName(): string {
  return `lock-${randomBytes(6).toString('hex')}`
}

async function shortPathTo(folder: string): Promise<[path: string, cleanUp: Release]> {
  if (Buffer.byteLength(folder) <= MAX_FOLDER_BYTES) return [folder, async () => undefined]
  if (process.platform === 'linux') {
    const handle = await open(folder, 'r')
    return [`/proc/self/fd/${handle.fd}`, () => handle.close()]
  }
  const link = `/tmp/covey-${uniqueName()}`
  await symlink(folder, link)
  return [link, () => rm(link, { force: true })]
}

async function listen(path: string): Promise<Release> {
  const server = createServer((socket) => socket.destroy())
  // Without `exclusive`, a worker of node:cluster would have its primary listen.
  await once(server.listen({ path, exclusive: true }), 'listening')
  // Errors are ignored, since a failed accept does not release the lock.
  server.on('error', () => undefined)
  return () => new Promise((resolve) => server.close(() => resolve()))
}

/** Also removes the socket if it is stale, as after a killed process. */
async function isHeld(path: string): Promise<boolean> {
  const socket = connect(path)
  try {
    await once(socket, 'connect')
    return true
  } catch (error) {
    if (!hasCode(error, 'ECONNREFUSED', 'ENOENT', 'ENOTSOCK')) return true
    await rm(path, { force: true })
    return false
  } finally {
    socket.destroy()
  }
}
