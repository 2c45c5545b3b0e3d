/** With no key, it stands for every key of the partition. Tables are not told apart, which only errs towards order. */
export type BulkKey = string | undefined

/** The keys that this process is changing in bulk frames. Whatever else it does to them must not pass those. */
export class BulkKeys {
  /** How many changes are under way, by partition and key. */
  readonly #counts = new Map<number, Map<BulkKey, number>>()

  overlaps(partition: number, key: BulkKey): boolean {
    if (this.#counts.size === 0) return false
    const counts = this.#counts.get(partition)
    return counts !== undefined && (key === undefined || counts.has(key) || counts.has(undefined))
  }

  add(partition: number, key: BulkKey): void {
    const counts = this.#counts.get(partition) ?? new Map<BulkKey, number>()
    this.#counts.set(partition, counts.set(key, (counts.get(key) ?? 0) + 1))
  }

  delete(partition: number, key: BulkKey): void {
    const counts = this.#counts.get(partition) as Map<BulkKey, number>
    const count = (counts.get(key) as number) - 1
    if (count > 0) counts.set(key, count)
    else if (counts.delete(key) && counts.size === 0) this.#counts.delete(partition)
  }
}
