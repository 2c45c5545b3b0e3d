import { headerOf } from '../blocks/format.ts'
import type { FileSystem, WritableFile } from './file-system.ts'
import { LOG_FORMAT } from './format.ts'

/** The limit on bytes that are queued for one file. */
export const MAX_QUEUED_BYTES = 64 * 1024 * 1024
export const TOO_SLOW = 'changes come faster than the disk takes them'

/** Appends in order. After one failure it writes nothing more, so the file never has a gap. */
export class LogFile {
  /** The file's size, including bytes that are still queued. */
  size = 0
  failure: unknown
  readonly #handle: WritableFile
  #queue = Promise.resolve()
  #queuedBytes = 0
  #syncing = false

  static async create(files: FileSystem, path: string): Promise<LogFile> {
    const file = new LogFile(await files.create(path))
    file.append(headerOf(LOG_FORMAT))
    return file
  }

  private constructor(handle: WritableFile) {
    this.#handle = handle
  }

  append(bytes: Uint8Array): void {
    if (this.#queuedBytes > MAX_QUEUED_BYTES) this.failure ??= new Error(TOO_SLOW)
    if (this.failure) return
    this.size += bytes.length
    this.#queuedBytes += bytes.length
    this.#enqueue(async () => {
      await this.#handle.append(bytes)
      this.#queuedBytes -= bytes.length
    })
  }

  /** Does nothing while an earlier sync is unfinished, so that syncs do not pile up on a slow disk. */
  syncSoon(): void {
    if (this.#syncing) return
    this.#syncing = true
    this.#enqueue(async () => {
      await this.#handle.sync()
      this.#syncing = false
    })
  }

  async written(): Promise<void> {
    await this.#queue
    if (this.failure) throw this.failure
  }

  synced(): Promise<void> {
    this.#enqueue(() => this.#handle.sync())
    return this.written()
  }

  /** Never rejects: a caller that needs durability awaits `synced` first. */
  async close(): Promise<void> {
    await this.#queue
    await this.#handle.close().catch(() => undefined)
  }

  #enqueue(step: () => Promise<void>): void {
    this.#queue = this.#queue
      .then(() => (this.failure ? undefined : step()))
      .catch((error) => {
        this.failure ??= error
      })
  }
}
