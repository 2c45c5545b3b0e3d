import { join, resolve } from 'node:path'
import { CoveyError } from '../../base/api/errors.ts'
import type { Identity } from '../../base/generated/covey/v1/control.ts'
import type { CoreSettings } from '../../base/runtime/context.ts'
import { diskError } from './failures.ts'
import type { FileSystem, Release } from './file-system.ts'
import { LOG_NAME } from './format.ts'
import { HandoffSave } from './handoff-save.ts'
import { Log } from './log.ts'
import type { PersistedMember } from './persisted-member.ts'
import { type ReadResult, readLog, readPayloads } from './read-log.ts'
import { restart } from './restart.ts'
import type { SavedState } from './saved-state.ts'

/** A member's data folder: locks it, loads its log, keeps that up to date, and unlocks it. */
export class DataDir {
  readonly #files: FileSystem
  readonly #path: string
  readonly #release: Release
  #readResult: ReadResult
  #log: Log | undefined
  #closing: Promise<void> | undefined

  static async open(files: FileSystem, dataDir: string, settings: CoreSettings): Promise<DataDir> {
    const folder = resolve(dataDir)
    const path = join(folder, LOG_NAME)
    let release: Release | undefined
    try {
      release = await files.lock(folder)
      const readResult = await readLog(files, path)
      if (readResult.saved) checkCluster(path, readResult.saved, settings)
      if (readResult.damage) await files.rename(path, `${path}.damaged`)
      return new DataDir(files, path, release, readResult)
    } catch (cause) {
      await release?.()
      throw diskError(`cannot use ${folder} as dataDir`, cause)
    }
  }

  private constructor(files: FileSystem, path: string, release: Release, readResult: ReadResult) {
    this.#files = files
    this.#path = path
    this.#release = release
    this.#readResult = readResult
  }

  /** Call before the member meets anyone. Resolves to the other members that the node last knew. */
  async load(member: PersistedMember): Promise<Identity[]> {
    const { saved, ...rest } = this.#readResult
    this.#readResult = rest
    const former = saved?.layout.members.filter(({ name }) => name !== member.self.name) ?? []
    try {
      if (saved) await restart(member, saved, readPayloads(this.#files, this.#path, rest.tornBytes ?? 0))
    } catch (cause) {
      throw diskError(`cannot read ${this.#path}`, cause)
    }
    if (rest.tornBytes)
      member.reporter.log('info', { path: this.#path, bytes: rest.tornBytes }, 'ignored an unfinished write')
    this.#log = new Log(member, this.#files, this.#path)
    const handoff = new HandoffSave(member, this.#log)
    member.hasSaved = () => this.#closing !== undefined || handoff.isDone()
    return former
  }

  /** Call once the member has joined. Warnings are deferred, so that the caller can add a listener first. */
  async start({ runtime, reporter }: PersistedMember): Promise<void> {
    await this.save().catch(() => undefined)
    runtime.defer(() => this.#log?.enableWarnings())
    const { damage } = this.#readResult
    if (!damage) return
    const outcome = `It is kept as ${LOG_NAME}.damaged, and this node starts empty`
    const error = new CoveyError('INVALID_FILE', `${this.#path} is damaged: ${damage}. ${outcome}`)
    runtime.defer(() => reporter.warn(error))
  }

  async save(): Promise<void> {
    await (this.#closing ?? this.#log?.save())
  }

  close(): Promise<void> {
    this.#closing ??= Promise.resolve(this.#log?.close()).finally(this.#release)
    return this.#closing
  }
}

function checkCluster(path: string, saved: SavedState, settings: CoreSettings): void {
  for (const option of ['cluster', 'partitions'] as const) {
    if (saved[option] === settings[option]) continue
    const [theirs, ours] = [saved, settings].map((one) => JSON.stringify(one[option]))
    throw new CoveyError(
      'CLUSTER_MISMATCH',
      `${path} was written with ${option} ${theirs}, and this node has ${ours}: change the option, or empty the folder`,
    )
  }
}
