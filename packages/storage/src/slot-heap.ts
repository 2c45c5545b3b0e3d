import { type Column, Field, type Slots } from './slots.ts'

const MIN_CAPACITY = 64

/** A min-heap of slots by one column. Each slot knows its position, so removal leaves nothing behind. */
export class SlotHeap {
  readonly #slots: Slots<unknown>
  readonly #column: Column
  #heap = new Uint32Array(MIN_CAPACITY)
  #size = 0

  constructor(slots: Slots<unknown>, column: Column) {
    this.#slots = slots
    this.#column = column
  }

  get size(): number {
    return this.#size
  }

  /** Only meaningful while the heap is not empty. */
  get first(): number {
    return this.#at(0)
  }

  get lowest(): number {
    return this.#size === 0 ? Number.POSITIVE_INFINITY : this.#rank(this.first)
  }

  /** At most `limit` of the slots that rank no higher than `rank`. */
  upTo(rank: number, limit: number): number[] {
    const found: number[] = []
    const positions = [0]
    for (
      let position = positions.pop();
      position !== undefined && found.length < limit;
      position = positions.pop()
    ) {
      if (position >= this.#size || this.#rank(this.#at(position)) > rank) continue
      found.push(this.#at(position))
      positions.push(position * 2 + 1, position * 2 + 2)
    }
    return found
  }

  add(slot: number): void {
    if (this.#size === this.#heap.length) this.#resize(this.#size * 2)
    this.#settle(slot, this.#size++)
  }

  remove(slot: number): void {
    const last = this.#at(--this.#size)
    if (last !== slot) this.#settle(last, this.#slots.field(slot, Field.heapPosition))
    const capacity = this.#heap.length
    if (capacity > MIN_CAPACITY && this.#size < capacity / 4) this.#resize(capacity / 2)
  }

  /** Call after a member of the heap has moved to `slot`. */
  renumber(slot: number): void {
    this.#heap[this.#slots.field(slot, Field.heapPosition)] = slot
  }

  #settle(slot: number, start: number): void {
    const rank = this.#rank(slot)
    let position = start
    while (position > 0) {
      const parent = (position - 1) >> 1
      if (this.#rank(this.#at(parent)) <= rank) break
      this.#place(this.#at(parent), position)
      position = parent
    }
    for (let child = position * 2 + 1; child < this.#size; child = position * 2 + 1) {
      if (child + 1 < this.#size && this.#rank(this.#at(child + 1)) < this.#rank(this.#at(child))) child++
      if (this.#rank(this.#at(child)) >= rank) break
      this.#place(this.#at(child), position)
      position = child
    }
    this.#place(slot, position)
  }

  #place(slot: number, position: number): void {
    this.#heap[position] = slot
    this.#slots.setField(slot, Field.heapPosition, position)
  }

  #at(position: number): number {
    return this.#heap[position] as number
  }

  #rank(slot: number): number {
    return this.#slots.number(slot, this.#column)
  }

  #resize(capacity: number): void {
    const heap = new Uint32Array(capacity)
    heap.set(this.#heap.subarray(0, this.#size))
    this.#heap = heap
  }
}
