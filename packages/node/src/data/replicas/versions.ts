import { merge } from '@covey/crdt'
import { bagItems, type Entry, isBag, type Share, stampOfBagId } from '@covey/storage'

/** Whether the copy already has the incoming version or a later one. A fold of increments takes a share's version. */
export function vouchesFor(current: Entry | undefined, { stamp, writer }: Entry): boolean {
  if (!current) return false
  return (
    stamp <= current.stamp ||
    Boolean(current.shares?.some((one) => one.since === stamp && one.writer === writer))
  )
}

export function mergeCopies(a: Entry, b: Entry): Entry {
  if (wasBuriedTooSoon(a, b)) return b
  return wasBuriedTooSoon(b, a) ? a : merge(a, b)
}

/** A replica buried the bag while a change of its expiry was on the way. Shares have no revision to show that. */
function wasBuriedTooSoon(dead: Entry, bag: Entry): boolean {
  if (!isBag(bag) || dead.shares || dead.value !== undefined || bag.changed <= dead.changed) return false
  return Boolean(bag.shares?.some(({ since, writer }) => since === dead.stamp && writer === dead.writer))
}

/** The oldest stamp among the parts of the entry that a reader would see. */
export function oldestStamp(entry: Entry): number {
  if (entry.value !== undefined || entry.shares === undefined) return entry.stamp
  const [firstItem] = bagItems(entry.shares).keys()
  return firstItem === undefined ? (entry.shares[0] as Share).since : stampOfBagId(firstItem)
}
