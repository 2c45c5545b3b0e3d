import type { Rumor } from './protocol.ts'

/** Rumors still to be passed on: the latest about each member, so never more than there are members. */
export class RumorQueue {
  readonly #entries = new Map<number, { rumor: Rumor; timesSent: number }>()

  get isEmpty(): boolean {
    return this.#entries.size === 0
  }

  add(rumor: Rumor): void {
    this.#entries.set(rumor.member, { rumor, timesSent: 0 })
  }

  forget(member: number): void {
    this.#entries.delete(member)
  }

  clear(): void {
    this.#entries.clear()
  }

  /** Up to `count` rumors, taking turns. Each leaves the queue once it was sent `retransmitLimit` times. */
  take(count: number, retransmitLimit: number): Rumor[] {
    const taken: Rumor[] = []
    const wanted = Math.min(count, this.#entries.size)
    for (const [member, entry] of this.#entries) {
      if (taken.length >= wanted) break
      taken.push(entry.rumor)
      this.#entries.delete(member)
      if (++entry.timesSent < retransmitLimit) this.#entries.set(member, entry)
    }
    return taken
  }
}
