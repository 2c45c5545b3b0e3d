import type { Entry, ForgottenList } from '@covey/storage'
import { BlankCopies } from '../../data/replicas/blank-copies.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import { higherMarks, type Marks, NO_MARKS } from '../../data/values/page.ts'
import { FILTER_PARTITION, listOfEntry, SavedFilters } from './filter-log.ts'
import type { RecordListener } from './record-reader.ts'
import { isOnlyForOlder, replayTagRecord, TAG_PARTITION } from './tag-log.ts'

interface Target {
  readonly holding: Holding
  /** Has the partitions that are loaded. Their floors are set last, or they would reject the tombstones below them. */
  readonly floors: BlankCopies
  readonly filters: SavedFilters
}

/**
 * The second pass over a log, which applies its records straight to the tables, so that `maxMemory` bounds it however
 * long the log is. A key's last record replaces the earlier ones: merging them would add a counter that expired and was
 * forgotten to the one that took its place.
 */
export class Replay implements RecordListener {
  readonly #targets = new Map<string, Target>()
  #target: Target | undefined
  /** For the next marks. */
  #list: ForgottenList | undefined

  /** Records of other tables and partitions are skipped. */
  include(holding: Holding, partitions: readonly number[]): void {
    const target = { holding, floors: new BlankCopies(), filters: new SavedFilters(holding) }
    this.#targets.set(holding.name, target)
    for (const partition of partitions) startOver(target, partition)
  }

  table(name: string): void {
    this.#target = this.#targets.get(name)
  }

  entry(partition: number, key: string, entry: Entry): void {
    if (partition === FILTER_PARTITION) this.#list = listOfEntry(entry)
    else if (partition === TAG_PARTITION && this.#target) replayTagRecord(this.#target.holding, key, entry)
    else this.#targetFor(partition)?.holding.replica(partition).replace(key, entry)
  }

  marks(partition: number, marks: Marks): void {
    if (isOnlyForOlder(marks)) return
    const target = this.#targetFor(partition)
    target?.holding.complete(partition, { ...marks, floor: 0 })
    const list = this.#list
    this.#list = undefined
    if (list) target?.filters.add(partition, marks.floor, list)
    else
      target?.floors.set(
        partition,
        true,
        higherMarks(target.floors.marksOf(partition), { ...NO_MARKS, floor: marks.floor }),
      )
  }

  dropped(partition: number): void {
    const target = this.#targetFor(partition)
    if (target) startOver(target, partition)
  }

  reset(): void {
    this.#target?.holding.tagRecords.clear()
    for (const partition of this.#target?.holding.partitions() ?? []) this.dropped(partition)
  }

  /** Call for each table after the last record. */
  finish(holding: Holding): void {
    const { floors, filters } = this.#targets.get(holding.name) ?? {}
    filters?.apply()
    for (const partition of holding.partitions())
      if (floors?.has(partition)) holding.complete(partition, floors.marksOf(partition))
  }

  #targetFor(partition: number): Target | undefined {
    return this.#target?.floors.has(partition) ? this.#target : undefined
  }
}

function startOver({ holding, floors, filters }: Target, partition: number): void {
  filters.delete(partition)
  holding.drop(partition)
  holding.complete(partition, NO_MARKS)
  floors.set(partition, true, NO_MARKS)
}
