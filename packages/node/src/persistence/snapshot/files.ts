import { randomBytes } from 'node:crypto'
import { type FileHandle, open, realpath, rename, rm, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { CoveyError, messageOf } from '../../base/api/errors.ts'

export function diskFailed(verb: 'read' | 'write', path: string, cause: unknown): CoveyError {
  return new CoveyError('DISK_FAILED', `cannot ${verb} ${path}: ${messageOf(cause)}`, { cause })
}

/**
 * Readers see the old file or the whole new one, even after a power cut. An error from `chunks` passes through
 * unchanged.
 */
export async function replaceFile(path: string, chunks: AsyncIterable<Uint8Array | string>): Promise<void> {
  const failed = (cause: unknown): never => {
    throw diskFailed('write', path, cause)
  }
  // A link stays a link, and its target is replaced.
  const target = await realpath(path).catch(() => path)
  const old = await stat(target).catch(() => undefined)
  if (old && !old.isFile()) failed('it is not a regular file')
  const temporary = join(dirname(target), `.covey-${randomBytes(8).toString('hex')}.tmp`)
  // The new file takes the old one's mode, so that replacing a file never widens access to it.
  const file = await open(temporary, 'wx', old ? old.mode & 0o777 : 0o666).catch(failed)
  try {
    for await (const chunk of chunks) await file.writeFile(chunk).catch(failed)
    await file.sync().catch(failed)
    await file.close().catch(failed)
    await rename(temporary, target).catch(failed)
  } catch (error) {
    await file.close().catch(() => {})
    await rm(temporary, { force: true }).catch(() => {})
    throw error
  }
  await syncFolder(dirname(target))
}

/** Makes a rename durable. Failures are ignored: Windows and some network file systems cannot sync a folder. */
export async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => undefined)
  await folder?.sync().catch(() => {})
  await folder?.close().catch(() => {})
}

/** Gives fewer than `length` bytes only at the end of the file. */
export async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const buffer = Buffer.allocUnsafe(length)
  let filled = 0
  while (filled < length) {
    const { bytesRead } = await file.read(buffer, filled, length - filled, position + filled)
    if (bytesRead === 0) break
    filled += bytesRead
  }
  return buffer.subarray(0, filled)
}
