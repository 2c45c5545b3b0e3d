/** Bounds the memory of a sample, and the error of its counts: one in this many of all operations. */
export const MAX_TRACKED_KEYS = 2_048

export interface KeyCounts {
  readonly table: string
  /** A stored key. */
  readonly key: string
  reads: number
  writes: number
}

/**
 * Finds the most used keys of a stream by Misra and Gries's method. When there is no room for a new key, every
 * tracked key loses one credit, and those with none make room. So a count is never too high.
 */
export class HotKeys {
  operations = 0
  /** By table and key. */
  readonly #tracked = new Map<string, KeyCounts & { credit: number }>()

  note(table: string, key: string, isRead: boolean): void {
    this.operations++
    const id = `${table.length} ${table}${key}`
    let counts = this.#tracked.get(id)
    if (!counts && this.#tracked.size >= MAX_TRACKED_KEYS) {
      for (const [other, tracked] of this.#tracked) if (--tracked.credit === 0) this.#tracked.delete(other)
      return
    }
    if (!counts) {
      counts = { table, key, reads: 0, writes: 0, credit: 0 }
      this.#tracked.set(id, counts)
    }
    counts.credit++
    if (isRead) counts.reads++
    else counts.writes++
  }

  hottest(count: number): KeyCounts[] {
    const all = Array.from(this.#tracked.values(), ({ credit, ...counts }) => counts)
    return all.sort(byUse).slice(0, count)
  }
}

export function byUse(a: KeyCounts, b: KeyCounts): number {
  return b.reads + b.writes - a.reads - a.writes
}
