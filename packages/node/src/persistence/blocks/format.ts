// A block file is a header (magic bytes and a version) and then blocks. A block is the payload's length, the
// complement of that length, the payload and a checksum. The complement tells a damaged length from a truncated file.
import { createHash } from 'node:crypto'

export const LENGTH_BYTES = 8

/** What differs between kinds of block file. */
export interface BlockFormat {
  readonly magic: Buffer
  readonly version: number
  /** How much of the SHA-256 is kept. `zlib.crc32` is missing from early releases of Node 20. */
  readonly checksumBytes: number
  /** The checksum precedes the payload, instead of following it. */
  readonly checksumFirst: boolean
  /** Each checksum covers the one before it (the first covers the header), which exposes a lost or moved block. */
  readonly chained: boolean
  /** A longer length is read as damage. */
  readonly maxPayloadBytes: number
}

export function headerOf({ magic, version }: BlockFormat): Buffer {
  const header = Buffer.alloc(magic.length + 4)
  header.writeUInt32LE(version, magic.copy(header))
  return header
}

export type Checksummer = (payload: Uint8Array) => Buffer

/** The result must be given one file's payloads in order, if the format is chained. */
export function checksummer(format: BlockFormat): Checksummer {
  let previous = headerOf(format)
  return (payload) => {
    const hash = createHash('sha256')
    if (format.chained) hash.update(previous)
    previous = hash.update(payload).digest().subarray(0, format.checksumBytes)
    return previous
  }
}
