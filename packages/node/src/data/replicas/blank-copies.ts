import { hasMarks, type Marks, NO_MARKS } from '../values/page.ts'

const HELD = 1
const COMPLETE = 2
/** The copy has its marks in the columns. Without this bit, it has none. */
const MARKED = 4
/** The arrays grow by this many partitions at a time, which is all that most clusters have. */
const BLOCK = 1_024
const NO_STATES = new Uint8Array(0)

const roomFor = (partition: number): number => (Math.floor(partition / BLOCK) + 1) * BLOCK

/** A stamp for each partition. It takes room only once two partitions have different ones. */
class StampColumn {
  #common: number | undefined
  #stamps: Float64Array | undefined

  get(partition: number): number {
    return this.#stamps?.[partition] ?? this.#common ?? 0
  }

  set(partition: number, stamp: number): void {
    this.#common ??= stamp
    if (stamp === this.get(partition)) return
    if (!this.#stamps || partition >= this.#stamps.length) {
      const grown = new Float64Array(roomFor(partition)).fill(this.#common)
      if (this.#stamps) grown.set(this.#stamps)
      this.#stamps = grown
    }
    this.#stamps[partition] = stamp
  }
}

/** One table's copies of partitions that have marks and nothing else. Each takes a byte, where a `Replica` takes hundreds. */
export class BlankCopies {
  #states = NO_STATES
  readonly #cutoffs = new StampColumn()
  readonly #floors = new StampColumn()
  readonly #emptiedAt = new StampColumn()

  /** No copy has a partition this high. */
  get end(): number {
    return this.#states.length
  }

  has(partition: number): boolean {
    return this.#is(partition, HELD)
  }

  isComplete(partition: number): boolean {
    return this.#is(partition, COMPLETE)
  }

  marksOf(partition: number): Marks {
    if (!this.#is(partition, MARKED)) return NO_MARKS
    return {
      cutoff: this.#cutoffs.get(partition),
      floor: this.#floors.get(partition),
      emptiedAt: this.#emptiedAt.get(partition),
    }
  }

  set(partition: number, complete: boolean, marks: Marks): void {
    if (partition >= this.#states.length) {
      const grown = new Uint8Array(roomFor(partition))
      grown.set(this.#states)
      this.#states = grown
    }
    const marked = hasMarks(marks)
    this.#states[partition] = HELD | (complete ? COMPLETE : 0) | (marked ? MARKED : 0)
    if (!marked) return
    this.#cutoffs.set(partition, marks.cutoff)
    this.#floors.set(partition, marks.floor)
    this.#emptiedAt.set(partition, marks.emptiedAt)
  }

  delete(partition: number): void {
    if (partition < this.#states.length) this.#states[partition] = 0
  }

  #is(partition: number, bit: number): boolean {
    return partition < this.#states.length && ((this.#states[partition] as number) & bit) !== 0
  }
}
