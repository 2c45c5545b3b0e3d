import { dirname } from 'node:path'
import type { Core } from '../core/core.ts'
import { hasSeat } from '../layout/layouts.ts'
import { oncePerTurn } from '../runtime/runtime.ts'
import { diskError } from './failures.ts'
import type { FileSystem } from './file-system.ts'
import { LogFile, TOO_SLOW } from './log-file.ts'
import { Recorder } from './recorder.ts'

/** What a killed process loses. */
const WRITE_EVERY_MS = 100
/** What a power cut loses. */
const SYNC_EVERY_MS = 1_000
/** Raising these costs disk space and time at the next start, and saves rewriting. */
const MAX_GROWTH = 2.5
const MIN_REWRITE_BYTES = 1024 * 1024
const FIRST_RETRY_MS = 1_000
const MAX_RETRY_MS = 60_000

/**
 * Keeps one file in step with a member. A rewrite copies the tables into a new file while changes go to
 * both, and then renames it over the old. It compacts, and it is also how the log starts and how it recovers:
 * whenever changes cannot be appended, the file is removed, since a start from it would undo them.
 */
export class Log {
  readonly #core: Core
  readonly #files: FileSystem
  readonly #path: string
  readonly #writeSoon: () => void
  #recorder: Recorder | undefined
  #file: LogFile | undefined
  #nextFile: LogFile | undefined
  #rewriting: Promise<void> | undefined
  #retired: Promise<unknown> = Promise.resolve()
  #liveBytes = 0
  #peakEntries = 0
  /** As the last rewrite began. */
  #evictions = 0
  #syncedAtMs = 0
  #failure: { cause: unknown; retryMs: number; atMs: number } | undefined
  /** The file lacks changes that it will never get. */
  #outdated = false
  #announces = false
  #closed = false

  constructor(core: Core, files: FileSystem, path: string) {
    this.#files = files
    this.#core = core
    this.#path = path
    this.#writeSoon = oncePerTurn(core.runtime, () => this.#write())
    core.runtime.after(WRITE_EVERY_MS, () => this.#tick())
  }

  /** From now on, the first failure in a row is a warning. So is one that has already happened. */
  announce(): void {
    this.#announces = true
    if (!this.#failure) return
    const what = `cannot write ${this.#path}, and will keep trying`
    this.#core.reporter.warn(diskError(what, this.#failure.cause))
  }

  /** Resolves once all that is held is on the disk. */
  async save(): Promise<void> {
    await this.#rewriting
    // A rewrite that a change of seats ended has not failed, and the next may well succeed.
    for (let tries = 2; tries > 0; tries--) {
      this.#write(true)
      const file = this.#file
      // An empty block behind it tells damage to the last changes from a write that never ended.
      this.#write(true)
      await file?.synced().catch(() => undefined)
      if (file && !file.failure) return
      this.#check()
      if (!this.#core.data.handOver.done) break
      await this.#rewrite()
      if (this.#file) return
    }
    const cause = this.#failure?.cause ?? new Error('a heal has not ended')
    throw diskError(`cannot write ${this.#path}`, cause)
  }

  /** Never rejects: a failure to save has been reported as a warning. */
  async close(): Promise<void> {
    this.#closed = true
    await this.save().catch(() => undefined)
    // What was handed off need not take up room, and what was evicted would crowd out the rest at the next start.
    const holdsLess = this.#core.released || this.#recorder?.evictions !== this.#evictions
    if (holdsLess && this.#file) await this.#rewrite()
    await this.#rewriting
    this.#suspend()
    await this.#retired
  }

  #tick(): void {
    if (this.#closed) return
    const { runtime } = this.#core
    runtime.after(WRITE_EVERY_MS, () => this.#tick())
    const syncs = runtime.now() - this.#syncedAtMs >= SYNC_EVERY_MS
    // Checkpoints go on when nothing changes, since they tell a folder that is current from an old one.
    if (syncs || this.#recorder?.hasChanges) this.#write()
    else this.#check()
    if (syncs) {
      this.#syncedAtMs = runtime.now()
      this.#file?.syncSoon()
    }
    if (this.#needsRewrite()) this.#rewrite()
  }

  #write(withState = false): void {
    this.#check()
    const block = this.#recorder?.take(withState)
    if (!block || this.#recorder?.overflowed) return
    this.#file?.append(block)
    this.#nextFile?.append(block)
  }

  #check(): void {
    const recorder = this.#recorder
    if (!recorder) return
    const cause = recorder.overflowed ? new Error(TOO_SLOW) : this.#file?.failure
    if (cause) {
      this.#fail(cause)
      this.#outdated = true
    }
    if (cause || recorder.seat !== this.#core.view.seat) this.#suspend()
  }

  #needsRewrite(): boolean {
    const { runtime, view, data } = this.#core
    if (this.#rewriting) return false
    if (this.#failure && runtime.now() - this.#failure.atMs < this.#failure.retryMs) return false
    // After a change of seats, the old file is the only saved copy of what has yet to be handed over.
    if (!this.#file || !this.#recorder) return data.handOver.done && hasSeat(view.layout.ring, view.seat)
    const { entryCount } = this.#recorder
    this.#peakEntries = Math.max(this.#peakEntries, entryCount)
    const shrunk = entryCount * MAX_GROWTH < this.#peakEntries
    return this.#file.size > MIN_REWRITE_BYTES + (shrunk ? 0 : this.#liveBytes * MAX_GROWTH)
  }

  /** Never rejects. */
  #rewrite(): Promise<void> {
    this.#rewriting ??= this.#replaceFile()
      .catch((cause) => {
        this.#fail(cause)
        this.#outdated ||= !this.#file
      })
      .finally(() => {
        this.#rewriting = undefined
        if (!this.#file) this.#suspend()
      })
    return this.#rewriting
  }

  async #replaceFile(): Promise<void> {
    const { seat } = this.#core.view
    const nextPath = `${this.#path}.new`
    await this.#retired
    const next = await LogFile.create(this.#files, nextPath)
    try {
      this.#write(true)
      if (this.#core.view.seat !== seat) return
      this.#recorder ??= new Recorder(this.#core, this.#writeSoon)
      const recorder = this.#recorder
      const { evictions } = recorder
      this.#nextFile = next
      let liveBytes = 0
      for (const page of recorder.everything()) {
        next.append(page)
        liveBytes += page.length
        await next.written()
        // A key's last record counts, so earlier changes must precede the next page.
        this.#write()
        if (this.#recorder !== recorder) return
      }
      await next.synced()
      await this.#files.rename(nextPath, this.#path)
      await this.#files.syncFolder(dirname(this.#path))
      if (this.#recorder !== recorder) return
      this.#retire(this.#file)
      this.#file = next
      this.#liveBytes = liveBytes
      this.#evictions = evictions
      this.#peakEntries = recorder.entryCount
      if (this.#failure) this.#core.reporter.log('info', { path: this.#path }, 'saving again')
      this.#failure = undefined
      this.#outdated = false
    } finally {
      this.#nextFile = undefined
      if (this.#file !== next) {
        await next.close()
        await this.#files.remove(nextPath)
      }
    }
  }

  #fail(cause: unknown): void {
    const isNew = !this.#failure
    const retryMs = this.#failure ? Math.min(this.#failure.retryMs * 2, MAX_RETRY_MS) : FIRST_RETRY_MS
    this.#failure = { cause, retryMs, atMs: this.#core.runtime.now() }
    if (isNew && this.#announces) this.announce()
  }

  #suspend(): void {
    this.#recorder?.stop()
    this.#retire(this.#file)
    this.#recorder = this.#file = this.#nextFile = undefined
    // A rewrite may be about to put its own file there, which is outdated too. It suspends again as it ends.
    if (!this.#outdated || this.#rewriting) return
    this.#outdated = false
    this.#retired = this.#retired
      .then(() => this.#files.remove(this.#path))
      .then(() => this.#files.syncFolder(dirname(this.#path)))
      // A disk that takes no change at all has been warned of.
      .catch(() => undefined)
  }

  #retire(file: LogFile | undefined): void {
    if (file) this.#retired = this.#retired.then(() => file.close())
  }
}
