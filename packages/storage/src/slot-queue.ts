import { Field, type Slots } from './slots.ts'

export const NONE = -1

/** A doubly linked list of slots, oldest first. A slot is in at most one queue. */
export class SlotQueue {
  readonly #slots: Slots<unknown>
  #oldest = NONE
  #newest = NONE
  #size = 0

  constructor(slots: Slots<unknown>) {
    this.#slots = slots
  }

  get size(): number {
    return this.#size
  }

  get oldest(): number {
    return this.#oldest
  }

  push(slot: number): void {
    this.#join(this.#newest, slot)
    this.#join(slot, NONE)
    this.#size++
  }

  remove(slot: number): void {
    this.#join(this.#slots.field(slot, Field.older), this.#slots.field(slot, Field.newer))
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
    this.#join(this.#slots.field(slot, Field.older), slot)
    this.#join(slot, this.#slots.field(slot, Field.newer))
  }

  #join(older: number, newer: number): void {
    if (older === NONE) this.#oldest = newer
    else this.#slots.setField(older, Field.newer, newer)
    if (newer === NONE) this.#newest = older
    else this.#slots.setField(newer, Field.older, older)
  }
}
