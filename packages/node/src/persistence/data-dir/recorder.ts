import { haveSameIds } from '../../cluster/layout/layouts.ts'
import type { View } from '../../cluster/layout/view.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { ReplicaListener } from '../../data/replicas/replica.ts'
import { hasMarks } from '../../data/values/page.ts'
import type { Checkpoint } from './format.ts'
import { MAX_QUEUED_BYTES } from './log-file.ts'
import type { PersistedMember } from './persisted-member.ts'
import { RecordWriter } from './record-writer.ts'
import { logOlderFloors, logTagFloor, logTagRecord } from './tag-log.ts'

/** A folder is stale after this long without a save, since its silent member would have been dropped. */
const MAX_SILENCE_MS = 10_000
/** The wait before a change of members makes older folders stale, so that live members can checkpoint first. */
const ALL_SAVED_MS = 2_000

/** Turns the changes to one member id's tables into blocks. It does no I/O. */
export class Recorder {
  readonly memberId: number
  /** Changes were lost, so no later block may follow the earlier ones. */
  overflowed = false
  readonly #member: PersistedMember
  readonly #onFull: () => void
  readonly #block = new RecordWriter()
  /** Compat 0.1: the tables with invalidations in this block. Their floors end it, so no crash parts the two. */
  readonly #invalidated = new Set<Holding>()
  #holdings = new Set<Holding>()
  #view: View
  #staleBefore = 0
  /** The stamp of the last change of members. A folder that was last saved before it is stale. */
  #membersChangedAt: number

  /** `onFull` asks for `take` to be called soon. */
  constructor(member: PersistedMember, onFull: () => void) {
    this.#member = member
    this.#onFull = onFull
    this.#view = member.view
    this.memberId = member.view.memberId
    this.#membersChangedAt = member.closing ? 0 : member.clock.stamp()
    for (const holding of this.#held()) this.#listen(holding)
  }

  /** The count includes tombstones and tags' records. */
  get entryCount(): number {
    return [...this.#holdings].reduce(
      (sum, { store, tagRecords }) => sum + store.entryCount + store.tombstoneCount + tagRecords.size,
      0,
    )
  }

  get evictions(): number {
    return [...this.#holdings].reduce((sum, { usage }) => sum + usage.evictions, 0)
  }

  get hasChanges(): boolean {
    return this.#block.length > 0 || this.#view !== this.#member.view
  }

  /** The changes since the last call. Copies become complete between layouts, which `withState` records. */
  take(withState = false): Buffer {
    const { view, clock } = this.#member
    if (withState || view !== this.#view) {
      this.#follow(view)
      this.#block.state(view.layout, [...this.#holdings], clock.nowMs())
    }
    for (const holding of this.#invalidated)
      if (this.#holdings.has(holding)) logOlderFloors(this.#block, holding)
    this.#invalidated.clear()
    return this.#block.seal(this.#checkpoint())
  }

  /** Copies every table into blocks. Each block is built on demand, from the tables as they are then. */
  *fullCopy(): Generator<Buffer> {
    const { settings, limits } = this.#member
    const page = new RecordWriter()
    page.cluster(settings)
    for (const holding of [...this.#holdings]) {
      for (const _ of this.#copy(holding, page)) {
        if (page.length >= limits.chunkBytes) yield page.seal(this.#checkpoint())
      }
    }
    page.state(this.#view.layout, [...this.#holdings], this.#member.clock.nowMs())
    page.rewritten()
    yield page.seal(this.#checkpoint())
  }

  stop(): void {
    for (const holding of this.#holdings) holding.listener = undefined
    this.#holdings.clear()
    this.#invalidated.clear()
    this.#block.discard()
  }

  /** Yields after each record. A partition or table that is dropped meanwhile is not copied any further. */
  *#copy(holding: Holding, block: RecordWriter): Generator<void> {
    for (const partition of holding.partitions()) {
      const replica = holding.isBlank(partition) ? undefined : holding.replica(partition)
      const isHeld = () => holding.holds(partition) && this.#holdings.has(holding)
      for (const [key, entry] of replica?.entries() ?? []) {
        if (!isHeld() || holding.replica(partition) !== replica) break
        yield block.entry(holding.name, partition, key, entry)
      }
      // The marks come last, so that the floor covers tombstones that were purged during the copy.
      const marks = holding.marksOf(partition)
      if (!isHeld() || !hasMarks(marks)) continue
      const listed = !holding.isBlank(partition) && holding.replica(partition).unlistedFloor < marks.floor
      const list = listed ? holding.replica(partition).forgottenList() : undefined
      yield block.marks(holding.name, partition, marks, list)
    }
    yield* this.#copyTags(holding, block)
  }

  /** A local table's records only guard loads and transactions, which end with the process. */
  *#copyTags(holding: Holding, block: RecordWriter): Generator<void> {
    const { name, tagRecords } = holding
    if (tagRecords.newest === 0 || !this.#isShared(holding)) return
    for (const [tag] of tagRecords.list()) {
      if (!this.#holdings.has(holding)) return
      const record = tagRecords.get(tag)
      if (record) yield logTagRecord(block, name, tag, record)
    }
    if (!this.#holdings.has(holding)) return
    // The floor comes last, so that it covers records that were forgotten during the copy.
    logTagFloor(block, name, tagRecords.floor)
    yield logOlderFloors(block, holding)
  }

  /** A local table has a clock of its own. */
  #isShared({ clock }: Holding): boolean {
    return clock === this.#member.clock
  }

  #held(): Holding[] {
    const { data, tables, released } = this.#member
    return [...(released ? [] : data.holdings.tables), ...tables.localHoldings()]
  }

  #follow(view: View): void {
    const { closing, clock } = this.#member
    // A change of members is ignored while closing: members that close together drop each other, but miss no write.
    if (!closing && !haveSameIds(view.layout.members, this.#view.layout.members))
      this.#membersChangedAt = clock.stamp()
    this.#view = view
    const known = this.#holdings
    const held = this.#held()
    for (const holding of known) holding.listener = undefined
    this.#holdings = new Set()
    for (const holding of held) {
      this.#listen(holding)
      if (known.has(holding)) continue
      this.#block.reset(holding.name)
      for (const _ of this.#copy(holding, this.#block)) this.#checkSize()
    }
  }

  #listen(holding: Holding): void {
    const { name } = holding
    const block = this.#block
    const shared = this.#isShared(holding)
    const listener: ReplicaListener = {
      entry: (partition, key, entry) => {
        block.change(name, partition, key, entry)
        this.#checkSize()
      },
      marks: (partition, marks, list) => {
        // The copy may be a new one, which has no floor for release 0.1 yet.
        if (shared) logOlderFloors(block, holding, [partition])
        if (hasMarks(marks)) block.marks(name, partition, marks, list)
        this.#checkSize()
      },
      dropped: (partition) => block.dropped(name, partition),
      tagRecord: (tag, record) => {
        if (!shared) return
        logTagRecord(block, name, tag, record)
        this.#invalidated.add(holding)
        this.#checkSize()
      },
      tagFloor: (floor) => {
        logTagFloor(block, name, floor)
        if (shared) this.#invalidated.add(holding)
      },
    }
    holding.listener = listener
    this.#holdings.add(holding)
  }

  #checkSize(): void {
    const { length } = this.#block
    if (length < this.#member.limits.chunkBytes) return
    this.#onFull()
    if (length <= MAX_QUEUED_BYTES) return
    this.overflowed = true
    this.stop()
  }

  #checkpoint(): Checkpoint {
    const { clock, runtime, closing } = this.#member
    const stamp = clock.stamp()
    if (!closing) this.#staleBefore = Math.max(this.#staleBefore, stamp - MAX_SILENCE_MS * 1000)
    if (closing || stamp - this.#membersChangedAt > ALL_SAVED_MS * 1000)
      this.#staleBefore = Math.max(this.#staleBefore, this.#membersChangedAt)
    return { stamp, timeMs: clock.nowMs(), wallMs: runtime.wallNow(), staleBefore: this.#staleBefore }
  }
}
