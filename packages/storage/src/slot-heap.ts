import type { Column, Slots } from './slots.ts'

const MIN_CAPACITY = 64
const CHILDREN = 8

/*
 * A min-heap of slots by one column. Each slot knows its position, so removal leaves nothing behind.
 * The cost of a large heap is its cache misses, so it is wide and keeps its own copy of the ranks: the
 * children of a position are compared without a visit to their slots.
 */
export class SlotHeap {
  readonly #slots: Slots
  readonly #column: Column
  #heap = new Uint32Array(MIN_CAPACITY)
  #ranks = new Float64Array(MIN_CAPACITY)
  #size = 0

  constructor(slots: Slots, column: Column) {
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
    return this.#size === 0 ? Number.POSITIVE_INFINITY : this.#rankAt(0)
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
      if (position >= this.#size || this.#rankAt(position) > rank) continue
      found.push(this.#at(position))
      for (let child = 1; child <= CHILDREN; child++) positions.push(position * CHILDREN + child)
    }
    return found
  }

  /** The slot's column must not change until it is removed. */
  add(slot: number): void {
    if (this.#size === this.#heap.length) this.#resize(this.#size * 2)
    this.#settle(slot, this.#slots.number(slot, this.#column), this.#size++)
  }

  remove(slot: number): void {
    const last = this.#at(--this.#size)
    if (last !== slot) this.#settle(last, this.#rankAt(this.#size), this.#slots.heapPosition(slot))
    const capacity = this.#heap.length
    if (capacity > MIN_CAPACITY && this.#size < capacity / 4) this.#resize(capacity / 2)
  }

  /** Call after a member of the heap has moved to `slot`. */
  renumber(slot: number): void {
    this.#heap[this.#slots.heapPosition(slot)] = slot
  }

  #settle(slot: number, rank: number, start: number): void {
    let position = start
    while (position > 0) {
      const parent = Math.floor((position - 1) / CHILDREN)
      if (this.#rankAt(parent) <= rank) break
      this.#place(this.#at(parent), this.#rankAt(parent), position)
      position = parent
    }
    while (position * CHILDREN + 1 < this.#size) {
      const child = this.#lowestChild(position)
      if (this.#rankAt(child) >= rank) break
      this.#place(this.#at(child), this.#rankAt(child), position)
      position = child
    }
    this.#place(slot, rank, position)
  }

  #lowestChild(position: number): number {
    const ranks = this.#ranks
    let lowest = position * CHILDREN + 1
    const end = Math.min(lowest + CHILDREN, this.#size)
    for (let child = lowest + 1; child < end; child++)
      if ((ranks[child] as number) < (ranks[lowest] as number)) lowest = child
    return lowest
  }

  #place(slot: number, rank: number, position: number): void {
    this.#heap[position] = slot
    this.#ranks[position] = rank
    this.#slots.setHeapPosition(slot, position)
  }

  #at(position: number): number {
    return this.#heap[position] as number
  }

  #rankAt(position: number): number {
    return this.#ranks[position] as number
  }

  #resize(capacity: number): void {
    const [heap, ranks] = [new Uint32Array(capacity), new Float64Array(capacity)]
    heap.set(this.#heap.subarray(0, this.#size))
    ranks.set(this.#ranks.subarray(0, this.#size))
    this.#heap = heap
    this.#ranks = ranks
  }
}
