// The bytes of a log. docs/data-dir.md describes them, and a change here needs a new VERSION.
import { createHash } from 'node:crypto'

export const LOG_NAME = 'covey.log'
export const MAGIC = Buffer.from('COVEYLOG')
export const VERSION = 1
export const PREAMBLE_BYTES = MAGIC.length + 4
/** The payload's length, the complement of that, and a checksum. */
export const FRAME_BYTES = 16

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
  /** Everything that was held when the file began has been written. */
  whole: 8,
  /** Ends every block. */
  checkpoint: 9,
} as const

export interface Checkpoint {
  /** All that was applied before this stamp is in the log. */
  readonly stamp: number
  readonly timeMs: number
  readonly wallMs: number
  /** A folder that was last saved before this stamp has missed part of the cluster's life. */
  readonly staleBefore: number
}

export function preamble(): Buffer {
  const bytes = Buffer.alloc(PREAMBLE_BYTES)
  MAGIC.copy(bytes)
  bytes.writeUInt32LE(VERSION, MAGIC.length)
  return bytes
}

/** `zlib.crc32` is missing from early releases of Node 20. */
function checksum(payload: Uint8Array): Buffer {
  return createHash('sha256').update(payload).digest().subarray(0, 8)
}

export function toBlock(payload: Uint8Array): Buffer {
  const lengths = Buffer.alloc(8)
  lengths.writeUInt32LE(payload.length)
  lengths.writeUInt32LE(~payload.length >>> 0, 4)
  return Buffer.concat([lengths, checksum(payload), payload])
}

/** The length is checked on its own, or damage to it could pass for a file that ends early. */
export function lengthIn(frame: Buffer): number | undefined {
  const length = frame.readUInt32LE(0)
  return frame.readUInt32LE(4) === ~length >>> 0 ? length : undefined
}

export function isIntact(frame: Buffer, payload: Uint8Array): boolean {
  return checksum(payload).equals(frame.subarray(8))
}
