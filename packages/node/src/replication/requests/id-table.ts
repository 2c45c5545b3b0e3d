const RING_SIZE = 2_048

/**
 * A map for ids that rise and are soon deleted. A `Map` that is filled and emptied all the time leaves a chain
 * of old hash tables, which keeps everything that passed through it alive until a full garbage collection.
 */
export class IdTable<Item extends { readonly id: number }> {
  #ring: (Item | undefined)[] | undefined
  /** Items that a later id has pushed out of the ring. */
  readonly #stragglers = new Map<number, Item>()
  /** The ring holds no id below `#lowest` or above `#highest`. */
  #lowest = Number.POSITIVE_INFINITY
  #highest = 0
  #size = 0

  get size(): number {
    return this.#size
  }

  get(id: number): Item | undefined {
    const item = this.#ring?.[id % RING_SIZE]
    return item?.id === id ? item : this.#stragglers.size > 0 ? this.#stragglers.get(id) : undefined
  }

  /** The id must not be in the table. */
  add(item: Item): void {
    const { id } = item
    this.#ring ??= new Array(RING_SIZE).fill(undefined)
    const earlier = this.#ring[id % RING_SIZE]
    if (earlier) this.#stragglers.set(earlier.id, earlier)
    this.#ring[id % RING_SIZE] = item
    if (this.#size++ === 0 || id < this.#lowest) this.#lowest = id
    if (id > this.#highest) this.#highest = id
  }

  delete(id: number): boolean {
    const ring = this.#ring
    if (ring?.[id % RING_SIZE]?.id === id) ring[id % RING_SIZE] = undefined
    else if (!this.#stragglers.delete(id)) return false
    this.#size--
    return true
  }

  /** Returns a new list, lowest id first. */
  values(): Item[] {
    const items = [...this.#stragglers.values()]
    const first = Math.max(this.#lowest, this.#highest - RING_SIZE + 1)
    for (let id = first; id <= this.#highest && items.length < this.#size; id++) {
      const item = this.#ring?.[id % RING_SIZE]
      if (item) items.push(item)
    }
    this.#lowest = items.sort((a, b) => a.id - b.id)[0]?.id ?? this.#highest
    return items
  }
}
