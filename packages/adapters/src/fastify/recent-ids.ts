const GENERATION = 20_000

/** Has at least the latest `GENERATION` ids that were added, and at most twice as many. */
export class RecentIds {
  #young = new Set<string>()
  #old = new Set<string>()

  add(id: string): void {
    if (this.#young.add(id).size < GENERATION) return
    this.#old = this.#young
    this.#young = new Set()
  }

  has(id: string): boolean {
    return this.#young.has(id) || this.#old.has(id)
  }
}
