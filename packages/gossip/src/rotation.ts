/** Goes round a set that may change, shuffled anew for each round. Newcomers wait for the next round. */
export class Rotation<Item> {
  readonly #items: ReadonlySet<Item>
  readonly #random: () => number
  #remaining: Item[] = []

  constructor(items: ReadonlySet<Item>, random: () => number) {
    this.#items = items
    this.#random = random
  }

  next(): Item | undefined {
    while (this.#items.size > 0) {
      if (this.#remaining.length === 0) this.#remaining = [...this.#items]
      const item = this.#draw()
      if (this.#items.has(item)) return item
    }
    return undefined
  }

  /** The next `count` distinct items, or as many as there are. */
  take(count: number, except?: Item): Item[] {
    const available = this.#items.size - (except !== undefined && this.#items.has(except) ? 1 : 0)
    const taken: Item[] = []
    while (taken.length < Math.min(count, available)) {
      const item = this.next() as Item
      if (item !== except && !taken.includes(item)) taken.push(item)
    }
    return taken
  }

  #draw(): Item {
    const remaining = this.#remaining
    const index = Math.floor(this.#random() * remaining.length)
    const item = remaining[index] as Item
    remaining[index] = remaining[remaining.length - 1] as Item
    remaining.pop()
    return item
  }
}
