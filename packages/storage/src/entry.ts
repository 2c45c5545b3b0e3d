/** Text and numbers are kept as they are, and every other value as encoded bytes. */
export type Stored = string | number | Uint8Array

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
}

/** With neither a value nor shares, an entry is a tombstone. Stamps are microseconds. */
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
}

export function isTombstone(entry: Entry): boolean {
  return entry.value === undefined && entry.shares === undefined
}

export function isLive(entry: Entry | undefined, nowMs: number): entry is Entry {
  return entry !== undefined && entry.expiresAt > nowMs && !isTombstone(entry)
}

/** Close to what a value takes in memory or on the wire, without the cost of encoding it. */
export function roughBytes(value: Stored | undefined): number {
  return value === undefined || typeof value === 'number' ? 8 : value.length
}
