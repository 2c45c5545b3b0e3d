import { bagSize } from './bag.ts'
import type { BagChanges } from './bag-changes.ts'
import { roughBytes, type Stored } from './stored.ts'

export { roughBytes, type Stored }

/** The size of a bag's id on the wire. */
const BAG_ID_BYTES = 32

/** One owner's running total of increments to a key. */
export interface Share {
  /** With `serial`, the share's identity. */
  readonly writer: number
  readonly serial: number
  /** The stamp of its first increment. A later write of the key ends the share. */
  readonly since: number
  /** Increments so far, which orders two copies of one share. */
  readonly count: number
  readonly sum: number | bigint
  /** With `expiresAt`, applies when the share is the oldest thing in its entry. */
  readonly initial: number | bigint
  readonly expiresAt: number
  /** Set in a bag, where the share holds its owner's changes instead of a sum. */
  readonly bag?: BagChanges | undefined
}

/** What few entries have. It belongs to the value, and is replaced with it. */
export interface Extra {
  readonly tags: readonly string[]
  /** For this long after it expires, a load may still serve the entry. */
  readonly staleMs: number
  /** What a refresh restarts, or zero if the entry's stamps tell. */
  readonly lifetimeMs: number
}

/** With no value, increments or values of a bag, an entry is a tombstone. Stamps are microseconds. */
export interface Entry {
  readonly value: Stored | undefined
  /** With `writer`, the version of the value. */
  readonly stamp: number
  readonly writer: number
  /** The stamp of the last change that kept the version, such as a new expiry, or zero. */
  readonly revision: number
  /** Milliseconds, or infinity. */
  readonly expiresAt: number
  /** When the entry was last written or sent again. No stamp in the entry is later. */
  readonly changed: number
  /** Oldest first, and never empty. */
  readonly shares: readonly Share[] | undefined
  readonly extra: Extra | undefined
}

export function isTombstone(entry: Entry): boolean {
  if (entry.value !== undefined) return false
  return entry.shares === undefined || (isBag(entry) && bagSize(entry.shares) === 0)
}

export function isBag(entry: Entry): boolean {
  return entry.shares?.[0]?.bag !== undefined
}

export function isLive(entry: Entry | undefined, nowMs: number): entry is Entry {
  return entry !== undefined && entry.expiresAt > nowMs && !isTombstone(entry)
}

/** The rough bytes of an entry's value, tags and bag. */
export function contentBytes({ value, shares, extra }: Entry): number {
  let bytes = roughBytes(value)
  if (extra) for (const tag of extra.tags) bytes += tag.length
  if (shares)
    for (const { bag } of shares)
      if (bag) bytes += (bag.added.length + bag.removed.length) * BAG_ID_BYTES + bag.valueBytes
  return bytes
}
