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
export function logOlderFloors(block: RecordWriter, holding: Holding, partitions?: readonly number[]): void {
  const floor = holding.tagRecords.newest
  if (floor === 0) return
  for (const partition of partitions ?? holding.partitions())
    block.marks(holding.name, partition, { cutoff: 0, floor, emptiedAt: ONLY_FOR_OLDER })
}

function entryOf({ stamp, changed }: TagRecord): Entry {
  return { ...tombstone(stamp, 0), changed }
}
