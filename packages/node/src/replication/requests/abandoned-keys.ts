import type { Request } from './request.ts'

/** The keys whose callers have gone on without an answer. A node that closes does not wait for those. */
export class AbandonedKeys {
  readonly #counts = new Map<string, number>()

  /** Until the work has ended. */
  add(table: string, key: string, work: Promise<unknown>): void {
    const id = idOf(table, key)
    const count = (change: number) => {
      const left = (this.#counts.get(id) ?? 0) + change
      if (left === 0) this.#counts.delete(id)
      else this.#counts.set(id, left)
    }
    const end = () => count(-1)
    count(1)
    work.then(end, end)
  }

  /** A change of the key is another caller's, who still waits for it. */
  covers({ operation, table, key }: Request): boolean {
    if (this.#counts.size === 0 || !(operation?.mode === 'read' || operation?.leasing)) return false
    return operation.mode !== 'once' && this.#counts.has(idOf(table, key))
  }
}

function idOf(table: string, key: string): string {
  return `${table.length} ${table}${key}`
}
