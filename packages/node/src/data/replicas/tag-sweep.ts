import { isLive } from '@covey/storage'
import type { Conditions } from '../../base/runtime/conditions.ts'
import type { Holding } from './holding.ts'
import { ANY_TAG, type TagRecord } from './tag-records.ts'

/** Entries that are visited in one turn: a few milliseconds. */
const VISITS_PER_TURN = 2_000

type Records = readonly (readonly [tag: string, record: TagRecord])[]

/** Work that can pause. Each step gives how many entries it visited. */
type Steps = Generator<number>

/** Counts the live entries of each tag, in the partitions that `counts` picks. An entry counts for its first tag only. */
export async function countTagged(
  conditions: Conditions,
  holding: Holding,
  tags: readonly string[],
  counts: (partition: number) => boolean,
): Promise<number[]> {
  const totals = tags.map(() => 0)
  await inTurns(conditions, count(holding, tags, counts, totals))
  return totals
}

/** Keeps the records at once, and then removes the entries that they cover. */
export function applyTagRecords(conditions: Conditions, holding: Holding, records: Records): Promise<void> {
  return inTurns(conditions, apply(holding, records))
}

export function applyTagRecordAtOnce(holding: Holding, tag: string, record: TagRecord): void {
  for (const _ of apply(holding, [[tag, record]]));
}

function* count(
  holding: Holding,
  tags: readonly string[],
  counts: (partition: number) => boolean,
  totals: number[],
): Steps {
  const counted = new Set<string>()
  for (const [position, tag] of tags.entries()) {
    const partitions = holding.store.partitionsWithTag(tag)
    for (const partition of partitions) {
      if (!counts(partition) || holding.isBlank(partition)) continue
      const [replica, nowMs] = [holding.replica(partition), holding.clock.nowMs()]
      const keys = replica.keysWithTag(tag)
      const live = keys.filter((key) => {
        const entry = replica.get(key)
        return isLive(entry, nowMs) && !entry.extra?.tags.some((other) => counted.has(other))
      })
      totals[position] = (totals[position] as number) + live.length
      yield keys.length
    }
    if (partitions.length > 0) counted.add(tag)
  }
}

function* apply(holding: Holding, records: Records): Steps {
  const { store, tagRecords, clock } = holding
  const stamps = new Map<string, number>()
  for (const [tag, record] of records) {
    clock.observeStamp(Math.max(record.stamp, record.changed))
    const kept = tagRecords.add(tag, record)
    holding.listener?.tagRecord(tag, kept)
    stamps.set(tag, kept.stamp)
  }
  // The tags of an evicted entry are not known here any more, and a near copy of it may still be in use.
  if (records.length > 0 && store.evictions > 0) holding.lent?.recallAll()
  for (const tag of stamps.has(ANY_TAG) ? store.tags() : stamps.keys())
    for (const partition of store.partitionsWithTag(tag))
      if (!holding.isBlank(partition)) yield holding.replica(partition).cutTag(tag, stamps.get(tag) ?? 0)
}

async function inTurns(conditions: Conditions, steps: Steps): Promise<void> {
  let visits = 0
  for (const visited of steps) {
    visits += visited
    if (visits < VISITS_PER_TURN) continue
    visits = 0
    await conditions.nextTurn()
  }
}
