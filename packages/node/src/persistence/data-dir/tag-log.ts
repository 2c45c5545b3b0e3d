import { tombstone } from '@covey/crdt'
import type { Entry } from '@covey/storage'
import type { Holding } from '../../data/replicas/holding.ts'
import type { TagRecord } from '../../data/replicas/tag-records.ts'
import { applyTagRecordAtOnce } from '../../data/replicas/tag-sweep.ts'
import type { Marks } from '../../data/values/page.ts'
import type { RecordWriter } from './record-writer.ts'

/** Tags' records are logged as the entries of a partition that no table has, which release 0.1 ignores. */
export const TAG_PARTITION = 65_535
/** Every other key there is a tag after this character. */
const TAG_PREFIX = 't'
const FLOOR_KEY = 'floor'

/** Compat 0.1: marks with this `emptiedAt` are only for that release, which takes it for none. */
const ONLY_FOR_OLDER = -1
/** A table's floors take 28 bytes for each partition, so only one table's are written in this time. */
const FLOORS_EVERY_MS = 1_000

export function logTagRecord(block: RecordWriter, table: string, tag: string, record: TagRecord): void {
  block.entry(table, TAG_PARTITION, TAG_PREFIX + tag, entryOf(record))
}

export function logTagFloor(block: RecordWriter, table: string, floor: TagRecord): void {
  if (floor.stamp > 0) block.entry(table, TAG_PARTITION, FLOOR_KEY, entryOf(floor))
}

/** Removes the entries too, since the log may end before all that the record covers was removed. */
export function replayTagRecord(holding: Holding, key: string, { stamp, changed }: Entry): void {
  if (key === FLOOR_KEY) holding.tagRecords.raiseFloor({ stamp, changed })
  else applyTagRecordAtOnce(holding, key.slice(TAG_PREFIX.length), { stamp, changed })
}

export function isOnlyForOlder({ emptiedAt }: Marks): boolean {
  return emptiedAt === ONLY_FOR_OLDER
}

/**
 * Compat 0.1: that release must not trust another member's entries over invalidations that it cannot read. So it is
 * shown them as forgotten tombstones: a floor in every partition.
 */
export class OlderFloors {
  readonly #logged = new WeakMap<Holding, number>()
  #nextAtMs = Number.NEGATIVE_INFINITY

  /** Logs the floors that have risen, if they are due or `urgent`. */
  update(block: RecordWriter, holdings: readonly Holding[], nowMs: number, urgent: boolean): void {
    if (nowMs < this.#nextAtMs && !urgent) return
    const risen = holdings.filter((holding) => holding.tagRecords.newest > (this.#logged.get(holding) ?? 0))
    for (const holding of risen) this.log(block, holding)
    if (risen.length > 0) this.#nextAtMs = nowMs + risen.length * FLOORS_EVERY_MS
  }

  log(block: RecordWriter, holding: Holding): void {
    const floor = holding.tagRecords.newest
    if (floor === 0) return
    this.#logged.set(holding, floor)
    for (const partition of holding.partitions())
      block.marks(holding.name, partition, { cutoff: 0, floor, emptiedAt: ONLY_FOR_OLDER })
  }

  /** For a table with new marks, which may be those of a new copy that has no such floor yet. */
  renew(holding: Holding): void {
    this.#logged.delete(holding)
  }
}

function entryOf({ stamp, changed }: TagRecord): Entry {
  return { ...tombstone(stamp, 0), changed }
}
