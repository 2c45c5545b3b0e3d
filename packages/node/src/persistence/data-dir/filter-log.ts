import { tombstone } from '@covey/crdt'
import { type Entry, ForgottenKeys, type ForgottenList } from '@covey/storage'
import type { Holding } from '../../data/replicas/holding.ts'
import { NO_MARKS } from '../../data/values/page.ts'

/**
 * A list of forgotten keys is logged as an entry of this partition, which no table has and release 0.1 ignores. It
 * comes just before the marks whose floor it explains.
 */
export const FILTER_PARTITION = 65_534

export function entryOfList({ unlistedFloor, keys }: ForgottenList): Entry {
  return { ...tombstone(unlistedFloor, 0), value: keys }
}

export function listOfEntry({ stamp, value }: Entry): ForgottenList {
  return { unlistedFloor: stamp, keys: value as Uint8Array }
}

/** One table's floors that came with lists, gathered until its entries have been replayed. */
export class SavedFilters {
  readonly #holding: Holding
  readonly #byPartition = new Map<number, { floor: number; keys: ForgottenKeys }>()

  constructor(holding: Holding) {
    this.#holding = holding
  }

  add(partition: number, floor: number, list: ForgottenList): void {
    const earlier = this.#byPartition.get(partition)
    const keys = earlier?.keys ?? new ForgottenKeys(0, undefined, this.#holding.store.seed)
    keys.merge(list)
    this.#byPartition.set(partition, { floor: Math.max(floor, earlier?.floor ?? 0), keys })
  }

  delete(partition: number): void {
    this.#byPartition.delete(partition)
  }

  apply(): void {
    for (const [partition, { floor, keys }] of this.#byPartition)
      this.#holding.replica(partition).mark(
        { ...NO_MARKS, floor },
        keys.list((stamp) => stamp),
      )
    this.#byPartition.clear()
  }
}
