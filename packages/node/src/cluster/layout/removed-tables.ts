import { type Catalogue, shiftStamp } from '@covey/crdt'
import { INTERNAL } from '../../base/codec/internal-names.ts'

/** The entry of the catalogue that keeps the records. Release 0.1 takes it for a dropped table, and passes it on. */
export const REMOVED_TABLES = `${INTERNAL}removed tables`
const DISGUISE = { replicas: 'local', dropped: true }
const FLOOR = 'floor'
/** Keeps a table's name from being taken for an option. */
const PREFIX = '-'

/**
 * When the tables that have left the catalogue were dropped. A record is a tombstone for a whole table: a side or a
 * folder that missed the drop may still bring its entries. The floor stands in for the records that were forgotten.
 */
export class RemovedTables {
  floor = 0
  readonly #stamps = new Map<string, number>()

  constructor(catalogue?: Catalogue) {
    for (const [option, stamp] of catalogue?.versions(REMOVED_TABLES) ?? []) {
      if (option === FLOOR) this.floor = stamp
      else if (option.startsWith(PREFIX)) this.#stamps.set(option.slice(PREFIX.length), stamp)
    }
  }

  get records(): ReadonlyMap<string, number> {
    return this.#stamps
  }

  /** A table of this name may have been dropped as late as this. */
  latestDrop(name: string): number {
    return this.#stamps.get(name) ?? this.floor
  }

  add(name: string, stamp: number): void {
    this.#stamps.set(name, Math.max(stamp, this.#stamps.get(name) ?? 0))
  }

  absorb(other: RemovedTables, shiftMs: number): void {
    this.floor = Math.max(this.floor, shiftStamp(other.floor, shiftMs))
    for (const [name, stamp] of other.#stamps) this.add(name, shiftStamp(stamp, shiftMs))
  }

  /** Forgets the oldest records beyond `limit`. Each stamp is its option's version, so that 0.1 merges them too. */
  saveTo(catalogue: Catalogue, limit: number): void {
    const newestFirst = [...this.#stamps].sort(([, a], [, b]) => b - a)
    for (const [name, stamp] of newestFirst.splice(limit)) {
      this.floor = Math.max(this.floor, stamp)
      this.#stamps.delete(name)
    }
    if (newestFirst.length === 0 && this.floor === 0) return
    catalogue.replace(REMOVED_TABLES, [
      ...Object.entries(DISGUISE).map(([option, value]) => [option, 1, value] as const),
      [FLOOR, this.floor, true],
      ...newestFirst.map(([name, stamp]) => [PREFIX + name, stamp, true] as const),
    ])
  }
}
