// One entry is one file, named by the SHA-256 of its key as UTF-16LE.
//
//   0  "COVEYKV"
//   7  the format's version
//   8  when it expires: float64, little-endian, milliseconds since 1970, or infinity
//  16  the first 8 bytes of the SHA-256 of the name, bytes 0 to 15 and the value
//  24  the value, in the encoding that tables use
import { createHash } from 'node:crypto'
import { basename } from 'node:path'
import { CoveyError } from '@covey/node'
import { valueFromBytes } from '@covey/node/internal'

const MAGIC = 'COVEYKV'
const VERSION = 1
const [VERSION_AT, EXPIRY_AT, CHECKSUM_AT] = [7, 8, 16]
export const HEADER_BYTES = 24

export function nameOf(key: string): string {
  return createHash('sha256').update(key, 'utf16le').digest('hex')
}

export function headerOf(path: string, expiresAt: number, value: Uint8Array): Buffer {
  const header = Buffer.alloc(HEADER_BYTES)
  header.write(MAGIC)
  header[VERSION_AT] = VERSION
  header.writeDoubleLE(expiresAt, EXPIRY_AT)
  checksum(path, header, value).copy(header, CHECKSUM_AT)
  return header
}

/** A damaged header reads as long expired. */
export function expiryOf(path: string, file: Buffer): number {
  if (file.length < HEADER_BYTES || file.toString('latin1', 0, VERSION_AT) !== MAGIC) return 0
  if (file[VERSION_AT] === VERSION) return file.readDoubleLE(EXPIRY_AT) || 0
  throw new CoveyError(
    'INVALID_FILE',
    `${path} has format ${file[VERSION_AT]}; this release reads ${VERSION}`,
  )
}

/** A damaged file is a miss. */
export function valueIn(path: string, file: Buffer): unknown {
  const value = new Uint8Array(file.buffer, file.byteOffset + HEADER_BYTES, file.length - HEADER_BYTES)
  return checksum(path, file, value).equals(file.subarray(CHECKSUM_AT, HEADER_BYTES))
    ? valueFromBytes(value)
    : undefined
}

function checksum(path: string, header: Buffer, value: Uint8Array): Buffer {
  const hash = createHash('sha256')
    .update(basename(path))
    .update(header.subarray(0, CHECKSUM_AT))
    .update(value)
  return hash.digest().subarray(0, HEADER_BYTES - CHECKSUM_AT)
}
