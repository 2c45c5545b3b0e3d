import { access, constants, mkdir, open, rename, rm } from 'node:fs/promises'
import { hasCode } from './failures.ts'
import type { FileSystem } from './file-system.ts'
import { lockFolder } from './folder-lock.ts'

export const SYSTEM_FILES: FileSystem = {
  async lock(folder) {
    await mkdir(folder, { recursive: true, mode: 0o700 })
    await access(folder, constants.W_OK)
    return lockFolder(folder)
  },

  async open(path) {
    const handle = await open(path, 'r').catch((error) => {
      if (!hasCode(error, 'ENOENT')) throw error
    })
    if (!handle) return undefined
    const { size } = await handle.stat().catch(async (error) => {
      await handle.close()
      throw error
    })
    return {
      size,
      read: async (into) => (await handle.read(into, 0, into.length, null)).bytesRead,
      close: () => handle.close(),
    }
  },

  async create(path) {
    const handle = await open(path, 'w', 0o600)
    return {
      append: (bytes) => handle.writeFile(bytes),
      sync: () => handle.datasync(),
      close: () => handle.close(),
    }
  },

  rename,

  remove: (path) => rm(path, { force: true }),

  /** Some systems cannot open a folder, and need no such step. */
  async syncFolder(folder) {
    const handle = await open(folder, 'r').catch(() => undefined)
    await handle?.sync().catch(() => undefined)
    await handle?.close()
  },
}
