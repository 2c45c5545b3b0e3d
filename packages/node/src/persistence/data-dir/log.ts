import { dirname } from 'node:path'
import { oncePerTurn } from '../../base/runtime/runtime.ts'
import { hasMember } from '../../cluster/layout/layouts.ts'
import { diskError } from './failures.ts'
import type { FileSystem } from './file-system.ts'
import { LogFile, TOO_SLOW } from './log-file.ts'
import type { PersistedMember } from './persisted-member.ts'
import { Recorder } from './recorder.ts'

/** The write interval, which bounds the changes that a killed process loses. */
const WRITE_EVERY_MS = 100
/** The sync interval, which bounds the changes that a power cut loses. */
const SYNC_EVERY_MS = 1_000
/** The thresholds for compaction. Raising them costs disk space and time at the next start, and saves rewriting. */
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
  readonly #member: PersistedMember
  readonly #files: FileSystem
  readonly #path: string
  readonly #writeSoon: () => void
  #recorder: Recorder | undefined
  #file: LogFile | undefined
  #nextFile: LogFile | undefined
  #rewriting: Promise<void> | undefined
  #cleanup: Promise<unknown> = Promise.resolve()
  #liveBytes = 0
  #peakEntries = 0
  /** The eviction count when the last rewrite began. */
  #evictions = 0
  #syncedAtMs = 0
  #failure: { cause: unknown; retryMs: number; atMs: number } | undefined
  /** The file has missed changes, so it must be removed. */
  #outdated = false
  #warningsEnabled = false
  #closed = false

  constructor(member: PersistedMember, files: FileSystem, path: string) {
    this.#files = files
    this.#member = member
    this.#path = path
    this.#writeSoon = oncePerTurn(member.runtime, () => this.#write())
    member.runtime.after(WRITE_EVERY_MS, () => this.#tick())
  }

  /** Warns of the current failure, if any, and from now on of the first in each run of failures. */
  enableWarnings(): void {
    this.#warningsEnabled = true
    if (!this.#failure) return
    const what = `cannot write ${this.#path}, and will keep trying`
    this.#member.reporter.warn(diskError(what, this.#failure.cause))
  }

  /** Resolves once all of the member's entries are on the disk. */
  async save(): Promise<void> {
    await this.#rewriting
    // The save is tried twice, since a change of member id can interrupt a rewrite without any failure.
    for (let tries = 2; tries > 0; tries--) {
      this.#write(true)
      const file = this.#file
      // A second block follows the changes, so that damage to them is not mistaken for a torn write.
      this.#write(true)
      await file?.synced().catch(() => undefined)
      if (file && !file.failure) return
      this.#check()
      if (!this.#member.data.handOver.done) break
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
    // A last rewrite drops entries that were handed off, which waste space, and entries that were evicted,
    // which would displace live ones at the next start.
    const holdsLess = this.#member.released || this.#recorder?.evictions !== this.#evictions
    if (holdsLess && this.#file) await this.#rewrite()
    await this.#rewriting
    this.#suspend()
    await this.#cleanup
  }

  #tick(): void {
    if (this.#closed) return
    const { runtime } = this.#member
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
    if (cause || recorder.memberId !== this.#member.view.memberId) this.#suspend()
  }

  #needsRewrite(): boolean {
    const { runtime, view, data } = this.#member
    if (this.#rewriting) return false
    if (this.#failure && runtime.now() - this.#failure.atMs < this.#failure.retryMs) return false
    // After a change of member id, the old file is the only saved copy of what has yet to be handed over.
    if (!this.#file || !this.#recorder)
      return data.handOver.done && hasMember(view.layout.ring, view.memberId)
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
    const { memberId } = this.#member.view
    const nextPath = `${this.#path}.new`
    await this.#cleanup
    const next = await LogFile.create(this.#files, nextPath)
    try {
      this.#write(true)
      if (this.#member.view.memberId !== memberId) return
      this.#recorder ??= new Recorder(this.#member, this.#writeSoon)
      const recorder = this.#recorder
      const { evictions } = recorder
      this.#nextFile = next
      let liveBytes = 0
      for (const page of recorder.fullCopy()) {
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
      this.#closeLater(this.#file)
      this.#file = next
      this.#liveBytes = liveBytes
      this.#evictions = evictions
      this.#peakEntries = recorder.entryCount
      if (this.#failure) this.#member.reporter.log('info', { path: this.#path }, 'saving again')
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
    this.#failure = { cause, retryMs, atMs: this.#member.runtime.now() }
    if (isNew && this.#warningsEnabled) this.enableWarnings()
  }

  #suspend(): void {
    this.#recorder?.stop()
    this.#closeLater(this.#file)
    this.#recorder = this.#file = this.#nextFile = undefined
    // Removal waits for a running rewrite, whose file is outdated too. The rewrite calls this again as it ends.
    if (!this.#outdated || this.#rewriting) return
    this.#outdated = false
    this.#cleanup = this.#cleanup
      .then(() => this.#files.remove(this.#path))
      .then(() => this.#files.syncFolder(dirname(this.#path)))
      // A failed removal is ignored, since the write failure before it has been reported.
      .catch(() => undefined)
  }

  #closeLater(file: LogFile | undefined): void {
    if (file) this.#cleanup = this.#cleanup.then(() => file.close())
  }
}
