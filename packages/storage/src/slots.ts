import { type Entry, type Extra, isTombstone, type Share, type Stored } from './entry.ts'

/*
 * Entries live in numbered slots, with their numbers in typed arrays: as objects they would take twice
 * the memory, and the garbage collector would have to visit them all. Slots come in pages, so that
 * growing never copies, and stay dense, so that shrinking frees whole pages.
 *
 * In a large table, time goes to cache misses. So a key lies beside its value, all that a write changes
 * lies in one row, and a page has no times at all until one of its entries has more than the usual.
 */
const PAGE_BITS = 9
const PAGE_SLOTS = 1 << PAGE_BITS
const IN_PAGE = PAGE_SLOTS - 1

/** An entry is freed when it expires, or later if it may be served stale. */
export const Column = { freeAt: 0, changed: 1, revision: 2 } as const
export type Column = (typeof Column)[keyof typeof Column]
const COLUMNS = 3

/** Whole numbers that the store's structures keep for each slot, in a row after its stamp. They move with it. */
export const Field = { writer: 2, bytes: 3, usedAt: 4, older: 5, newer: 6, previous: 7, next: 8 } as const
export type Field = (typeof Field)[keyof typeof Field]
/** The row's last number has the slot's state in its lowest bits, then this flag, and then its home. */
const HOME_AND_STATE = 9
const STATE_MASK = 0b111
/** Asking the content what it is would fetch it from memory. */
const IS_RICH = 0b1000
const HOME_SHIFT = 4
const ROW = 10

const NEVER = Number.POSITIVE_INFINITY

/** Stands for the value of an entry that has more to it. */
export const RICH: unique symbol = Symbol('rich')

/** The contents of the few entries that have more than a value. */
class Rich {
  readonly value: Stored | undefined
  readonly shares: readonly Share[] | undefined
  readonly extra: Extra | undefined
  readonly expiresAt: number
  readonly tombstone: boolean

  constructor(entry: Entry) {
    this.value = entry.value
    this.shares = entry.shares
    this.extra = entry.extra
    this.expiresAt = entry.expiresAt
    this.tombstone = isTombstone(entry)
  }
}

type Content = Stored | Rich | undefined

/** A stamp is stored as the two halves of its bits, so that a row needs only one view. */
const STAMP = new Float64Array(1)
const STAMP_HALVES = new Int32Array(STAMP.buffer)

export class Slots {
  /** By page: each slot's key, and then its content. */
  readonly #pairs: Content[][] = []
  /** By page. Without them, its entries never expire, and have not changed since they were written. */
  readonly #times: (Float64Array | undefined)[] = []
  /** By page. Made when one of its slots first enters a heap. */
  readonly #heapPositions: (Int32Array | undefined)[] = []
  /** By page. */
  readonly #rows: Int32Array[] = []
  #size = 0

  get size(): number {
    return this.#size
  }

  add(key: string, home: number): number {
    const slot = this.#size++
    if (slot >> PAGE_BITS === this.#rows.length) {
      this.#rows.push(new Int32Array(PAGE_SLOTS * ROW))
      this.#heapPositions.push(undefined)
      this.#pairs.push(new Array<Content>(PAGE_SLOTS * 2).fill(undefined))
      this.#times.push(undefined)
    }
    this.#refer(slot, key, undefined)
    this.#rowsOf(slot)[(slot & IN_PAGE) * ROW + HOME_AND_STATE] = home << HOME_SHIFT
    return slot
  }

  /** Moves the last slot's contents into `slot`, unless that is the last. */
  remove(slot: number): void {
    const last = --this.#size
    if (slot !== last) {
      this.#refer(slot, this.key(last), this.#content(last))
      if (this.#heapPositions[last >> PAGE_BITS]) this.setHeapPosition(slot, this.heapPosition(last))
      const [from, to] = [this.#rowsOf(last), this.#rowsOf(slot)]
      const [source, target] = [(last & IN_PAGE) * ROW, (slot & IN_PAGE) * ROW]
      for (let field = 0; field < ROW; field++) to[target + field] = from[source + field] as number
      const changed = this.number(last, Column.changed)
      this.#setTimes(slot, this.number(last, Column.freeAt), changed, this.number(last, Column.revision))
    }
    this.#refer(last, undefined, undefined)
    // One spare page stays, or a size that hovers at a page's edge would allocate on every write.
    if (this.#rows.length > (last >> PAGE_BITS) + 2) this.#freeLastPage()
  }

  /** Frees the spare pages too. */
  shrink(): void {
    while (this.#rows.length * PAGE_SLOTS >= this.#size + PAGE_SLOTS) this.#freeLastPage()
  }

  read(slot: number): Entry {
    const rich = this.#rich(slot)
    const times = this.#times[slot >> PAGE_BITS]
    const at = (slot & IN_PAGE) * COLUMNS
    const stamp = this.#stamp(slot)
    return {
      value: rich ? rich.value : (this.#content(slot) as Stored | undefined),
      stamp,
      writer: this.field(slot, Field.writer) >>> 0,
      revision: times ? (times[at + Column.revision] as number) : 0,
      expiresAt: rich ? rich.expiresAt : times ? (times[at + Column.freeAt] as number) : NEVER,
      changed: times ? (times[at + Column.changed] as number) : stamp,
      shares: rich?.shares,
      extra: rich?.extra,
    }
  }

  write(slot: number, entry: Entry): void {
    const fields = this.#rowsOf(slot)
    const row = (slot & IN_PAGE) * ROW
    const rich = entry.shares !== undefined || entry.extra !== undefined
    this.#pairsOf(slot)[(slot & IN_PAGE) * 2 + 1] = rich ? new Rich(entry) : entry.value
    fields[row + HOME_AND_STATE] = (this.#homeAndState(slot) & ~IS_RICH) | (rich ? IS_RICH : 0)
    STAMP[0] = entry.stamp
    fields[row] = STAMP_HALVES[0] as number
    fields[row + 1] = STAMP_HALVES[1] as number
    fields[row + Field.writer] = entry.writer
    this.#setTimes(slot, entry.expiresAt + (entry.extra?.staleMs ?? 0), entry.changed, entry.revision)
  }

  key(slot: number): string {
    return this.#pairsOf(slot)[(slot & IN_PAGE) * 2] as string
  }

  /** Whether or not it has expired. */
  value(slot: number): Stored | undefined | typeof RICH {
    const content = this.#content(slot)
    return typeof content === 'object' && content instanceof Rich ? RICH : content
  }

  /** Reads both ends of the slot's row, and where its key and content are listed. */
  touch(slot: number): number {
    return (
      this.field(slot, Field.writer) ^ this.#homeAndState(slot) ^ Number(this.#content(slot) === undefined)
    )
  }

  /** Reads the start of the slot's key and content. */
  touchText(slot: number): number {
    return this.key(slot).length ^ Number(typeof this.#content(slot) === 'string')
  }

  /** Whether the slot has a value and nothing else, last changed before `stamp`. */
  isPlainBefore(slot: number, stamp: number): boolean {
    const plain = !(this.#homeAndState(slot) & IS_RICH) && this.#content(slot) !== undefined
    return plain && this.number(slot, Column.changed) < stamp
  }

  home(slot: number): number {
    return this.#homeAndState(slot) >>> HOME_SHIFT
  }

  state(slot: number): number {
    return this.#homeAndState(slot) & STATE_MASK
  }

  setState(slot: number, state: number): void {
    this.#rowsOf(slot)[(slot & IN_PAGE) * ROW + HOME_AND_STATE] =
      (this.#homeAndState(slot) & ~STATE_MASK) | state
  }

  heapPosition(slot: number): number {
    return this.#heapPositions[slot >> PAGE_BITS]?.[slot & IN_PAGE] as number
  }

  setHeapPosition(slot: number, position: number): void {
    const positions = this.#heapPositions[slot >> PAGE_BITS] ?? new Int32Array(PAGE_SLOTS)
    this.#heapPositions[slot >> PAGE_BITS] = positions
    positions[slot & IN_PAGE] = position
  }

  isTombstone(slot: number): boolean {
    return this.#rich(slot)?.tombstone ?? this.#content(slot) === undefined
  }

  extra(slot: number): Extra | undefined {
    return this.#rich(slot)?.extra
  }

  number(slot: number, column: Column): number {
    const times = this.#times[slot >> PAGE_BITS]
    if (times) return times[(slot & IN_PAGE) * COLUMNS + column] as number
    return column === Column.freeAt ? NEVER : column === Column.changed ? this.#stamp(slot) : 0
  }

  field(slot: number, field: Field): number {
    return this.#rowsOf(slot)[(slot & IN_PAGE) * ROW + field] as number
  }

  setField(slot: number, field: Field, value: number): void {
    this.#rowsOf(slot)[(slot & IN_PAGE) * ROW + field] = value
  }

  #refer(slot: number, key: string | undefined, content: Content): void {
    const pairs = this.#pairsOf(slot)
    pairs[(slot & IN_PAGE) * 2] = key
    pairs[(slot & IN_PAGE) * 2 + 1] = content
  }

  #setTimes(slot: number, freeAt: number, changed: number, revision: number): void {
    let times = this.#times[slot >> PAGE_BITS]
    if (!times) {
      if (freeAt === NEVER && revision === 0 && changed === this.#stamp(slot)) return
      times = this.#addTimes(slot & ~IN_PAGE)
    }
    const at = (slot & IN_PAGE) * COLUMNS
    times[at + Column.freeAt] = freeAt
    times[at + Column.changed] = changed
    times[at + Column.revision] = revision
  }

  #freeLastPage(): void {
    for (const list of [this.#rows, this.#heapPositions, this.#pairs, this.#times]) list.pop()
  }

  #addTimes(first: number): Float64Array {
    const times = new Float64Array(PAGE_SLOTS * COLUMNS)
    for (let index = 0; index < PAGE_SLOTS; index++) {
      times[index * COLUMNS + Column.freeAt] = NEVER
      times[index * COLUMNS + Column.changed] = this.#stamp(first + index)
    }
    this.#times[first >> PAGE_BITS] = times
    return times
  }

  #rich(slot: number): Rich | undefined {
    return this.#homeAndState(slot) & IS_RICH ? (this.#content(slot) as Rich) : undefined
  }

  #homeAndState(slot: number): number {
    return this.#rowsOf(slot)[(slot & IN_PAGE) * ROW + HOME_AND_STATE] as number
  }

  #stamp(slot: number): number {
    const fields = this.#rowsOf(slot)
    STAMP_HALVES[0] = fields[(slot & IN_PAGE) * ROW] as number
    STAMP_HALVES[1] = fields[(slot & IN_PAGE) * ROW + 1] as number
    return STAMP[0] as number
  }

  #content(slot: number): Content {
    return this.#pairsOf(slot)[(slot & IN_PAGE) * 2 + 1]
  }

  #pairsOf(slot: number): Content[] {
    return this.#pairs[slot >> PAGE_BITS] as Content[]
  }

  #rowsOf(slot: number): Int32Array {
    return this.#rows[slot >> PAGE_BITS] as Int32Array
  }
}
