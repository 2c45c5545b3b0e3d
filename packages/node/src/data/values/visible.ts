import { bagItems, type Entry, isBag, isLive, type Stored, stampOfBagId } from '@covey/storage'
import { fromStored, toStored } from '../../base/codec/value.ts'
import { storedTotal } from './amounts.ts'

/** What a reader sees of an entry, or nothing if it is dead. */
export function visibleValue(entry: Entry | undefined, nowMs: number): Stored | undefined {
  return isLive(entry, nowMs) ? contentOf(entry) : undefined
}

/** The value with all increments added, or a bag's values as an array. */
export function contentOf(entry: Entry): Stored | undefined {
  if (entry.shares === undefined) return entry.value
  if (!isBag(entry)) return storedTotal(entry, entry.shares)
  // Shares are not in the order of the adds once old ones have handed their values on.
  const items = [...bagItems(entry.shares)].sort(([a], [b]) => stampOfBagId(a) - stampOfBagId(b))
  return toStored(items.map(([, stored]) => fromStored(stored)))
}
