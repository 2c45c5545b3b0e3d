import type { Core } from '../core/core.ts'
import { sameSeats } from '../layout/layouts.ts'
import type { View } from '../layout/view.ts'
import type { Holding } from '../replicas/holding.ts'
import type { ReplicaListener } from '../replicas/replica.ts'
import type { Checkpoint } from './format.ts'
import { MAX_QUEUED_BYTES } from './log-file.ts'
import { RecordWriter } from './record-writer.ts'

/** A member that was silent for this long would have been dropped, so its folder would be out of date. */
const MAX_SILENCE_MS = 10_000
/** By now every live member has written a checkpoint, so none of them passes for out of date. */
const ALL_SAVED_MS = 2_000

/** Turns what happens to one seat's tables into blocks. It does no I/O. */
export class Recorder {
  readonly seat: number
  /** Changes were lost, so no later block may follow the earlier ones. */
  overflowed = false
  readonly #core: Core
  readonly #onFull: () => void
  readonly #block = new RecordWriter()
  #holdings = new Set<Holding>()
  #view: View
  #staleBefore = 0
  /** When the members last changed. Whoever saved last before that has missed something. */
  #regroupedAt: number

  /** `onFull` asks for `take` to be called soon. */
  constructor(core: Core, onFull: () => void) {
    this.#core = core
    this.#onFull = onFull
    this.#view = core.view
    this.seat = core.view.seat
    this.#regroupedAt = core.closing ? 0 : core.clock.stamp()
    for (const holding of this.#held()) this.#listen(holding)
  }

  /** Tombstones too. */
  get entryCount(): number {
    return [...this.#holdings].reduce((sum, { store }) => sum + store.entryCount + store.tombstoneCount, 0)
  }

  get evictions(): number {
    return [...this.#holdings].reduce((sum, { usage }) => sum + usage.evictions, 0)
  }

  get hasChanges(): boolean {
    return this.#block.length > 0 || this.#view !== this.#core.view
  }

  /** The changes since the last call. Copies become complete between layouts, which `withState` records. */
  take(withState = false): Buffer {
    const { view, clock } = this.#core
    if (withState || view !== this.#view) {
      this.#follow(view)
      this.#block.state(view.layout, [...this.#holdings], clock.nowMs())
    }
    return this.#block.seal(this.#checkpoint())
  }

  /** All that is held, in blocks. Each shows the tables as they are when it is asked for. */
  *everything(): Generator<Buffer> {
    const { settings, limits } = this.#core
    const page = new RecordWriter()
    page.cluster(settings)
    for (const holding of [...this.#holdings]) {
      for (const _ of this.#copy(holding, page)) {
        if (page.length >= limits.chunkBytes) yield page.seal(this.#checkpoint())
      }
    }
    page.state(this.#view.layout, [...this.#holdings], this.#core.clock.nowMs())
    page.whole()
    yield page.seal(this.#checkpoint())
  }

  stop(): void {
    for (const holding of this.#holdings) holding.listener = undefined
    this.#holdings.clear()
    this.#block.discard()
  }

  /** Pauses after each record. What is dropped during a pause is not copied any further. */
  *#copy(holding: Holding, block: RecordWriter): Generator<void> {
    for (const [partition, replica] of holding.replicas.entries()) {
      if (!replica) continue
      const isHeld = () => holding.replicas[partition] === replica && this.#holdings.has(holding)
      for (const [key, entry] of replica.entries()) {
        if (!isHeld()) break
        yield block.entry(holding.name, partition, key, entry)
      }
      // Last, so that the floor covers tombstones that were forgotten before their turn.
      if (isHeld()) yield block.marks(holding.name, partition, replica.marks)
    }
  }

  #held(): Holding[] {
    const { data, tables, released } = this.#core
    return [...(released ? [] : data.holdings.tables), ...tables.localHoldings()]
  }

  #follow(view: View): void {
    const { closing, clock } = this.#core
    // Members that close together drop each other, and yet none has missed a write.
    if (!closing && !sameSeats(view.layout.members, this.#view.layout.members))
      this.#regroupedAt = clock.stamp()
    this.#view = view
    const known = this.#holdings
    const held = this.#held()
    for (const holding of known) holding.listener = undefined
    this.#holdings = new Set()
    for (const holding of held) {
      this.#listen(holding)
      if (known.has(holding)) continue
      this.#block.reset(holding.name)
      for (const _ of this.#copy(holding, this.#block)) this.#checkRoom()
    }
  }

  #listen(holding: Holding): void {
    const { name } = holding
    const block = this.#block
    const listener: ReplicaListener = {
      entry: (partition, key, entry) => {
        block.entry(name, partition, key, entry)
        this.#checkRoom()
      },
      marks: (partition, marks) => block.marks(name, partition, marks),
      dropped: (partition) => block.dropped(name, partition),
    }
    holding.listener = listener
    this.#holdings.add(holding)
  }

  #checkRoom(): void {
    const { length } = this.#block
    if (length < this.#core.limits.chunkBytes) return
    this.#onFull()
    if (length <= MAX_QUEUED_BYTES) return
    this.overflowed = true
    this.stop()
  }

  #checkpoint(): Checkpoint {
    const { clock, runtime, closing } = this.#core
    const stamp = clock.stamp()
    if (!closing) this.#staleBefore = Math.max(this.#staleBefore, stamp - MAX_SILENCE_MS * 1000)
    if (closing || stamp - this.#regroupedAt > ALL_SAVED_MS * 1000)
      this.#staleBefore = Math.max(this.#staleBefore, this.#regroupedAt)
    return { stamp, timeMs: clock.nowMs(), wallMs: runtime.wallNow(), staleBefore: this.#staleBefore }
  }
}
