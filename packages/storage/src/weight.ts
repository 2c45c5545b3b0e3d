import type { Entry } from './entry.ts'
import { weighText, weighValue } from './stored.ts'

/*
 * What V8 on a 64-bit machine spends on an entry, from the growth of heap and external memory over many
 * entries of each kind. Hash tables are between a quarter and all full, so the figures are averages.
 */
/** The slot's row and times, its place in the index and in a heap, and its part of the ghosts. */
const SLOT_BYTES = 144
/** Any entry that has more than a value. */
const RICH_BYTES = 176
const SHARE_BYTES = 176
/** At most, for a tag's places in the indexes of its partition and of the store. */
const TAG_BYTES = 224
const BAG_BYTES = 224
const BAG_ID_BYTES = 56
const BAG_ITEM_BYTES = 64 + BAG_ID_BYTES

/** The bytes of memory that an entry or a tombstone takes in a store. */
export function weigh(key: string, { value, shares, extra }: Entry): number {
  let bytes = SLOT_BYTES + weighText(key) + weighValue(value)
  if (shares === undefined && extra === undefined) return bytes
  bytes += RICH_BYTES
  for (const tag of extra?.tags ?? []) bytes += TAG_BYTES + weighText(tag)
  for (const { bag } of shares ?? []) {
    bytes += SHARE_BYTES
    if (!bag) continue
    bytes += BAG_BYTES + bag.removed.length * BAG_ID_BYTES
    bytes += bag.added.length * BAG_ITEM_BYTES + bag.valueWeight
  }
  return bytes
}
