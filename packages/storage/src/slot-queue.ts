import { Field, type Slots } from './slots.ts'

export const NONE = -1

/** A doubly linked list of slots, oldest first. A slot is in at most one queue for each pair of fields. */
export class SlotQueue {
  readonly #slots: Slots
  readonly #back: Field
  readonly #forth: Field
  #oldest = NONE
  #newest = NONE
  #size = 0

  constructor(slots: Slots, back: Field = Field.older, forth: Field = Field.newer) {
    this.#slots = slots
    this.#back = back
    this.#forth = forth
  }

  get size(): number {
    return this.#size
  }

  get oldest(): number {
    return this.#oldest
  }

  /** Oldest first. */
  map<Item>(pick: (slots: Slots, slot: number) => Item): Item[] {
    const items: Item[] = []
    for (let slot = this.#oldest; slot !== NONE; slot = this.#slots.field(slot, this.#forth))
      items.push(pick(this.#slots, slot))
    return items
  }

  push(slot: number): void {
    this.#join(this.#newest, slot)
    this.#join(slot, NONE)
    this.#size++
  }

  remove(slot: number): void {
    this.#join(this.#slots.field(slot, this.#back), this.#slots.field(slot, this.#forth))
    this.#size--
  }

  /** Makes a member the newest. */
  renew(slot: number): void {
    if (slot === this.#newest) return
    this.remove(slot)
    this.push(slot)
  }

  /** Call after a member has moved to `slot`. */
  renumber(slot: number): void {
    this.#join(this.#slots.field(slot, this.#back), slot)
    this.#join(slot, this.#slots.field(slot, this.#forth))
  }

  #join(older: number, newer: number): void {
    if (older === NONE) this.#oldest = newer
    else this.#slots.setField(older, this.#forth, newer)
    if (newer === NONE) this.#newest = older
    else this.#slots.setField(newer, this.#back, older)
  }
}
