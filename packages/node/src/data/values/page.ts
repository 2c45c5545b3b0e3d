import type { Entry, ForgottenList } from '@covey/storage'
import { contentBytes } from '@covey/storage'

/** Stamps that speak for a whole partition. Each only ever rises. */
export interface Marks {
  /** Everything up to here was cleared. */
  readonly cutoff: number
  /** Tombstones up to here may have been forgotten. */
  readonly floor: number
  /** When the partition last started empty because none of its holders was left. */
  readonly emptiedAt: number
}

export const NO_MARKS: Marks = Object.freeze({ cutoff: 0, floor: 0, emptiedAt: 0 })

export function hasMarks({ cutoff, floor, emptiedAt }: Marks): boolean {
  return cutoff > 0 || floor > 0 || emptiedAt > 0
}

export function higherMarks(a: Marks, b: Marks): Marks {
  if (a === NO_MARKS) return b
  return {
    cutoff: Math.max(a.cutoff, b.cutoff),
    floor: Math.max(a.floor, b.floor),
    emptiedAt: Math.max(a.emptiedAt, b.emptiedAt),
  }
}

export interface Page {
  readonly entries: readonly (readonly [key: string, entry: Entry])[]
  /** The key to continue after, if there is more. */
  readonly next: string | undefined
}

/** A page's weight for `forEachPaced`. */
export function weightOf({ entries }: Page): number {
  return entries.reduce((weight, [, entry]) => weight + 1 + contentBytes(entry) / 1024, 0)
}

/** Merging a forgotten key takes about a thirty-second of the time of an entry. */
export function weightOfList(list: ForgottenList | undefined): number {
  return (list?.keys.length ?? 0) / 256
}
