import type { OpenTable } from './open-table.ts'

/** What this process knew of tables that have left the catalogue. Each lasts only while someone keeps a handle. */
export class DormantTables {
  readonly #tables = new Map<string, WeakRef<OpenTable>>()

  add(table: OpenTable): void {
    this.#tables.set(table.state.name, new WeakRef(table))
  }

  take(name: string): OpenTable | undefined {
    const table = this.#tables.get(name)?.deref()
    this.#tables.delete(name)
    return table
  }

  /** Also forgets the names of those that have been collected. */
  names(): string[] {
    for (const [name, table] of this.#tables) if (!table.deref()) this.#tables.delete(name)
    return [...this.#tables.keys()]
  }
}
