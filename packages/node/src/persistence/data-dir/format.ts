// The bytes of a log. docs/data-dir.md describes them, and a change here needs a new version.
import type { BlockFormat } from '../blocks/format.ts'

export const LOG_NAME = 'covey.log'

export const LOG_FORMAT: BlockFormat = {
  magic: Buffer.from('COVEYLOG'),
  version: 1,
  checksumBytes: 8,
  checksumFirst: true,
  // Checksums cannot be chained, since a rewrite appends the same block to two files.
  chained: false,
  maxPayloadBytes: Number.POSITIVE_INFINITY,
}

export const RecordKind = {
  cluster: 1,
  /** Names the table of the records that follow in this block. */
  table: 2,
  entry: 3,
  marks: 4,
  dropped: 5,
  /** The table starts again with nothing. */
  reset: 6,
  /** The layout, and which partitions are held complete under it. */
  state: 7,
  /** The rewrite that began this file has copied every table. */
  rewritten: 8,
  /** Ends every block. */
  checkpoint: 9,
} as const

export interface Checkpoint {
  /** The log has every change that was applied before this stamp. */
  readonly stamp: number
  readonly timeMs: number
  readonly wallMs: number
  /** A folder that was last saved before this stamp is stale, since it may have missed writes. */
  readonly staleBefore: number
}
