import { type Entry, type Extra, isTombstone, type Share, type Stored } from './entry.ts'

/*
 * Entries live in numbered slots, with their numbers in typed arrays: as objects they would take twice
 * the memory, and the garbage collector would have to visit them all. Slots come in small pages, so that
 * growing never copies, and stay dense, so that shrinking frees whole pages.
 */
const PAGE_BITS = 8
const PAGE_SLOTS = 1 << PAGE_BITS
const IN_PAGE = PAGE_SLOTS - 1

/** An entry is freed when it expires, or later if it may be served stale. */
export const Column = { stamp: 0, revision: 1, freeAt: 2, changed: 3 } as const
export type Column = (typeof Column)[keyof typeof Column]
const COLUMNS = 4

/** Whole numbers that the store's structures keep for each slot. They move with it. */
export const Field = { heapPosition: 0, bytes: 1, older: 2, newer: 3, usedAt: 4, state: 5 } as const
export type Field = (typeof Field)[keyof typeof Field]
const FIELDS = 6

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

class Page<Home> {
  readonly keys = new Array<string | undefined>(PAGE_SLOTS).fill(undefined)
  readonly contents = new Array<Stored | Rich | undefined>(PAGE_SLOTS).fill(undefined)
  readonly homes = new Array<Home | undefined>(PAGE_SLOTS).fill(undefined)
  readonly numbers = new Float64Array(PAGE_SLOTS * COLUMNS)
  readonly writers = new Uint32Array(PAGE_SLOTS)
  readonly fields = new Int32Array(PAGE_SLOTS * FIELDS)
}

export class Slots<Home> {
  readonly #pages: Page<Home>[] = []
  #size = 0

  get size(): number {
    return this.#size
  }

  add(key: string, home: Home): number {
    const slot = this.#size++
    if (slot >> PAGE_BITS === this.#pages.length) this.#pages.push(new Page())
    const page = this.#page(slot)
    page.keys[slot & IN_PAGE] = key
    page.homes[slot & IN_PAGE] = home
    return slot
  }

  /** Moves the last slot's contents into `slot`, unless that is the last. */
  remove(slot: number): void {
    const last = --this.#size
    const from = this.#page(last)
    const source = last & IN_PAGE
    if (slot !== last) {
      const to = this.#page(slot)
      const target = slot & IN_PAGE
      to.keys[target] = from.keys[source]
      to.contents[target] = from.contents[source]
      to.homes[target] = from.homes[source]
      to.writers[target] = from.writers[source] as number
      for (let field = 0; field < FIELDS; field++) {
        to.fields[target * FIELDS + field] = from.fields[source * FIELDS + field] as number
      }
      for (let column = 0; column < COLUMNS; column++) {
        to.numbers[target * COLUMNS + column] = from.numbers[source * COLUMNS + column] as number
      }
    }
    from.keys[source] = from.contents[source] = from.homes[source] = undefined
    // One spare page stays, or a size that hovers at a page's edge would allocate on every write.
    if (this.#pages.length > (last >> PAGE_BITS) + 2) this.#pages.pop()
  }

  read(slot: number): Entry {
    const { contents, numbers, writers } = this.#page(slot)
    const index = slot & IN_PAGE
    const content = contents[index]
    const rich = content instanceof Rich
    return {
      value: rich ? content.value : content,
      stamp: numbers[index * COLUMNS + Column.stamp] as number,
      writer: writers[index] as number,
      revision: numbers[index * COLUMNS + Column.revision] as number,
      expiresAt: rich ? content.expiresAt : (numbers[index * COLUMNS + Column.freeAt] as number),
      changed: numbers[index * COLUMNS + Column.changed] as number,
      shares: rich ? content.shares : undefined,
      extra: rich ? content.extra : undefined,
    }
  }

  write(slot: number, entry: Entry): void {
    const { contents, numbers, writers } = this.#page(slot)
    const index = slot & IN_PAGE
    contents[index] = entry.shares || entry.extra ? new Rich(entry) : entry.value
    writers[index] = entry.writer
    numbers[index * COLUMNS + Column.stamp] = entry.stamp
    numbers[index * COLUMNS + Column.revision] = entry.revision
    numbers[index * COLUMNS + Column.freeAt] = entry.expiresAt + (entry.extra?.staleMs ?? 0)
    numbers[index * COLUMNS + Column.changed] = entry.changed
  }

  key(slot: number): string {
    return this.#page(slot).keys[slot & IN_PAGE] as string
  }

  home(slot: number): Home {
    return this.#page(slot).homes[slot & IN_PAGE] as Home
  }

  isTombstone(slot: number): boolean {
    const content = this.#page(slot).contents[slot & IN_PAGE]
    return content === undefined || (content instanceof Rich && content.tombstone)
  }

  extra(slot: number): Extra | undefined {
    const content = this.#page(slot).contents[slot & IN_PAGE]
    return content instanceof Rich ? content.extra : undefined
  }

  number(slot: number, column: Column): number {
    return this.#page(slot).numbers[(slot & IN_PAGE) * COLUMNS + column] as number
  }

  field(slot: number, field: Field): number {
    return this.#page(slot).fields[(slot & IN_PAGE) * FIELDS + field] as number
  }

  setField(slot: number, field: Field, value: number): void {
    this.#page(slot).fields[(slot & IN_PAGE) * FIELDS + field] = value
  }

  #page(slot: number): Page<Home> {
    return this.#pages[slot >> PAGE_BITS] as Page<Home>
  }
}
