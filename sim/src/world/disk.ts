import type { FileSystem } from '@covey/node/simulation'
import type { Process } from './process.ts'
import type { Random } from './random.ts'
import type { Scheduler } from './scheduler.ts'

/** The longest that one call takes. */
export const MAX_LATENCY_MS = 12

interface File {
  chunks: Uint8Array[]
  size: number
  syncedSize: number
}

/** One host's disk. It outlives processes, and only a power cut takes what they have written. */
export class Disk {
  /** While it is set, appends stop part way and fail. */
  full = false
  /** Those that have had an append fail. */
  readonly failed = new WeakSet<Process>()
  readonly #scheduler: Scheduler
  readonly #random: Random
  readonly #syncMs: number
  #files = new Map<string, File>()
  /** The folder as it was last synced, and after each change since. A power cut leaves one of these. */
  #folders = [new Map<string, File>()]

  constructor(scheduler: Scheduler, random: Random) {
    this.#scheduler = scheduler
    this.#random = random
    this.#syncMs = random.pick([1, 4, MAX_LATENCY_MS])
  }

  has(path: string): boolean {
    return this.#files.has(path)
  }

  /** A call takes effect as it ends, so one that its process does not live to see has none. */
  mount(process: Process): FileSystem {
    const call = <Result>(effect: () => Result, maxMs = 1) =>
      new Promise<void>((resolve) =>
        this.#scheduler.after(this.#random.between(0.05, maxMs), () => process.input(resolve)),
      ).then(effect)
    const close = () => call(() => undefined)
    return {
      lock: () => call(() => close),
      open: (path) =>
        call(() => {
          const file = this.#files.get(path)
          if (!file) return undefined
          const bytes = Buffer.concat(file.chunks)
          let offset = 0
          const read = (into: Uint8Array) => {
            const count = bytes.copy(into, 0, offset)
            offset += count
            return count
          }
          return { size: file.size, read: (into) => call(() => read(into)), close }
        }),
      create: (path) =>
        call(() => {
          const file: File = { chunks: [], size: 0, syncedSize: 0 }
          this.#changeFolder((files) => files.set(path, file))
          const sync = () => {
            file.syncedSize = file.size
          }
          return {
            append: (bytes) => call(() => this.#append(process, file, bytes)),
            sync: () => call(sync, this.#syncMs),
            close,
          }
        }),
      rename: (from, to) =>
        call(() => this.#changeFolder((files) => files.set(to, files.get(from) as File).delete(from))),
      remove: (path) => call(() => this.#changeFolder((files) => files.delete(path))),
      syncFolder: () =>
        call(() => {
          this.#folders = [this.#files]
        }, this.#syncMs),
    }
  }

  /** Each file keeps some of what was not synced, and may have grown by bytes that were never written. */
  cutPower(): void {
    const random = this.#random
    this.#files = random.pick(this.#folders)
    this.#folders = [this.#files]
    for (const file of this.#files.values()) {
      const kept = random.pick([file.syncedSize, file.size, random.whole(file.syncedSize, file.size)])
      const bytes = Buffer.concat(file.chunks).fill(0, kept)
      file.size = file.syncedSize = random.pick([kept, file.size])
      file.chunks = [bytes.subarray(0, file.size)]
    }
  }

  #append(process: Process, file: File, bytes: Uint8Array): void {
    const written = this.full ? bytes.subarray(0, this.#random.whole(0, bytes.length - 1)) : bytes
    file.chunks.push(written)
    file.size += written.length
    if (!this.full) return
    this.failed.add(process)
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' })
  }

  #changeFolder(change: (files: Map<string, File>) => unknown): void {
    this.#files = new Map(this.#files)
    change(this.#files)
    this.#folders.push(this.#files)
  }
}
