import type { TagRecord } from '../../data/replicas/tag-records.ts'

/** Names one try at an invalidation. A member answers only while it follows the caller's layout. */
export interface Round {
  readonly layoutId: number
  readonly table: string
  readonly caller: number
  readonly serial: number
}

/** The id of a client's call, and how many entries it removed. */
export type CallReceipt = readonly [id: number, count: number]

export interface Fenced {
  /** Above every version and lease that the member has seen. */
  readonly stamp: number
  /** For each tag: in a new invalidation, the entries that the member owns. Otherwise, the stamp of its record. */
  readonly byTag: number[]
  /** For the calls that have taken effect already. */
  readonly receipts: CallReceipt[]
}

/** All that a member knows of one table's invalidations, in columns, which are quicker to encode. */
export interface TableRecords {
  readonly table: string
  readonly floor: TagRecord
  readonly tags: string[]
  readonly stamps: number[]
  readonly changed: number[]
}

/** The internal procedures that carry invalidations. A member under another layout returns nothing. */
export interface TagProcedures {
  fenceTags(
    round: Round,
    tags: readonly string[],
    wanted: 'counts' | 'stamps',
    callIds: readonly number[],
  ): Fenced | undefined
  /** Keeps the records, removes their entries and near copies, and lifts the round's fence. */
  cutTags(
    round: Round,
    tags: readonly string[],
    stamps: readonly number[],
    receipts: readonly CallReceipt[],
  ): true | undefined
  tagRecords(layoutId: number): TableRecords[] | undefined
}
