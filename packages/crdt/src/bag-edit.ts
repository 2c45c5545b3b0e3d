import { BagChanges, bagHas, bagSize, type Entry, noteBagSize, type Share } from '@covey/storage'

/*
 * An edit is one change of a bag, in the shape of the entry that results. Its shares hold no values: they only say
 * which shares, at which counts, the change builds on. The last is the owner's own. It holds what the change adds
 * and removes, and in `sum` the checksum of that share before the change.
 */

/** The edit that takes the owner's share, or a new one with a count of zero, one change further. */
export function editOf(older: readonly Share[], own: Share, changes: BagChanges): Share[] {
  const sum = own.bag?.checksum ?? 0
  return [
    ...older.map((share) => ({ ...share, bag: BagChanges.NONE })),
    { ...own, count: own.count + 1, sum, bag: changes },
  ]
}

/** The whole entry that the edit stands for, or nothing if `base` lacks some of what the edit builds on. */
export function withEdit(base: Entry | undefined, edit: Entry): Entry | undefined {
  const held = base?.shares ?? []
  const named = edit.shares as readonly Share[]
  const copies = named.map(({ writer, serial }) =>
    held.find((share) => share.writer === writer && share.serial === serial),
  )
  const last = named.length - 1
  const isBehind = (share: Share, at: number) => (copies[at]?.count ?? 0) < share.count
  if (named.slice(0, last).some(isBehind)) return undefined
  const edited = named[last] as Share
  if (!isBehind(edited, last)) return { ...edit, shares: sameOrHeld(copies as Share[], held) }

  const { count = 0, bag = BagChanges.NONE } = copies[last] ?? {}
  if (count !== edited.count - 1 || bag.checksum !== edited.sum) return undefined
  const older = copies.slice(0, last) as Share[]
  const changes = edited.bag as BagChanges
  const shares = [...older, { ...edited, sum: 0, bag: changed(bag, changes, older) }]
  if (held.every((share) => copies.includes(share))) noteBagSize(shares, sizeAfter(held, shares, changes))
  return { ...edit, shares }
}

function changed(own: BagChanges, { added, removed }: BagChanges, older: readonly Share[]): BagChanges {
  let bag = own
  for (const id of removed) {
    bag = bag.dropping(id)
    if (older.some((share) => share.bag?.added.find({ id }))) bag = bag.removing(id)
  }
  for (const { id, value } of added) bag = bag.adding(id, value)
  return bag
}

function sizeAfter(
  before: readonly Share[],
  after: readonly Share[],
  { added, removed }: BagChanges,
): number {
  let size = bagSize(before)
  for (const id of removed) size -= Number(bagHas(before, id))
  for (const { id } of added) size += Number(bagHas(after, id)) - Number(bagHas(before, id))
  return size
}

/** The held list has been counted already. */
function sameOrHeld(shares: readonly Share[], held: readonly Share[]): readonly Share[] {
  return shares.length === held.length ? held : shares
}
