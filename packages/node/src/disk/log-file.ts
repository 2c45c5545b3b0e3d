import { headerOf } from '../blocks/format.ts'
import type { FileSystem, WritableFile } from './file-system.ts'
import { LOG_FORMAT } from './format.ts'

/** What may wait for the disk, per file. */
export const MAX_QUEUED_BYTES = 64 * 1024 * 1024
export const TOO_SLOW = 'changes come faster than the disk takes them'

/** Appends in order. After one failure it writes nothing more, so the file never has a gap. */
export class LogFile {
  /** Counts what is still queued. */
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

  /** Does nothing while an earlier one is unfinished, so a slow disk builds no backlog of them. */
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

  /** Never rejects: whoever needs the bytes has waited for `synced`. */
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
