import type { Entry, Share } from '@covey/storage'
import { cutoffTombstone, NEVER, newestStamp } from './entries.ts'

/*
 * An entry is a last-writer-wins register, plus the shares of a counter that began after that write.
 * Both parts only ever grow, so merging is commutative, associative and idempotent.
 */
export function merge(a: Entry, b: Entry): Entry {
  const winner = compareRegisters(a, b) >= 0 ? a : b
  const changed = Math.max(a.changed, b.changed)
  if (a.shares === undefined && b.shares === undefined) {
    return winner.changed === changed ? winner : { ...winner, changed }
  }
  const shares = mergeShares(a.shares ?? [], b.shares ?? [], winner.stamp)
  // A counter keeps the expiry that it was created with. A bag's comes from its latest owner.
  const decisive = shares?.[0]?.bag ? shares.at(-1) : shares?.[0]
  const expiresAt = winner.value === undefined ? (decisive?.expiresAt ?? NEVER) : winner.expiresAt
  return { ...winner, expiresAt, changed, shares }
}

/** What is left of an entry once everything up to `cutoff` is cleared. */
export function afterCutoff(entry: Entry, cutoff: number): Entry | undefined {
  if (entry.stamp > cutoff || cutoff === 0) return entry
  return newestStamp(entry) > cutoff ? merge(entry, cutoffTombstone(cutoff)) : undefined
}

/** Of two copies of one write, the one that has expired wins. */
export function compareRegisters(a: Entry, b: Entry): number {
  return (
    a.stamp - b.stamp ||
    a.writer - b.writer ||
    a.revision - b.revision ||
    Number(a.value === undefined) - Number(b.value === undefined)
  )
}

function mergeShares(a: readonly Share[], b: readonly Share[], after: number): readonly Share[] | undefined {
  const shares = a.filter((share) => share.since > after)
  for (const share of b) {
    if (share.since <= after) continue
    const index = shares.findIndex(({ writer, serial }) => writer === share.writer && serial === share.serial)
    if (index === -1) shares.push(share)
    else if (share.count > (shares[index] as Share).count) shares[index] = share
  }
  if (shares.length === 0) return undefined
  shares.sort((x, y) => x.since - y.since || x.writer - y.writer || x.serial - y.serial)
  // An unchanged list is kept, since a bag's size is remembered by its list.
  const isSame = (list: readonly Share[]) =>
    list.length === shares.length && list.every((share, at) => share === shares[at])
  return [a, b].find(isSame) ?? shares
}
