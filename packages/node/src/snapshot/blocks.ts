// A snapshot is a header, blocks of entries, and an empty block. Each block's checksum covers the checksum
// before it, so a block that is lost, repeated or moved shows too. docs/snapshots.md gives the layout.
import { createHash } from 'node:crypto'
import type { FileHandle } from 'node:fs/promises'
import { CoveyError } from '../api/errors.ts'
import { diskFailed, readAt } from './files.ts'

const MAGIC = Buffer.from('COVEYSNP', 'latin1')
const VERSION = 1
const HEADER_BYTES = MAGIC.length + 4
/** The length and its complement, which tells a damaged length from a file cut short. */
const LENGTH_BYTES = 8
const CHECKSUM_BYTES = 32
/** A page that was almost full, and then the largest entry. */
const MAX_BLOCK_BYTES = 32 * 1024 * 1024

export function invalidSnapshot(path: string, cause: string): CoveyError {
  return new CoveyError('INVALID_FILE', `cannot restore ${path}: ${cause}`)
}

export async function* writeBlocks(payloads: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let previous: Buffer = Buffer.alloc(HEADER_BYTES)
  previous.writeUInt32LE(VERSION, MAGIC.copy(previous))
  yield previous
  const block = (payload: Uint8Array) => {
    const length = Buffer.alloc(LENGTH_BYTES)
    length.writeInt32LE(~payload.length, length.writeUInt32LE(payload.length))
    previous = checksum(previous, payload)
    return Buffer.concat([length, payload, previous])
  }
  for await (const payload of payloads) yield block(payload)
  yield block(new Uint8Array(0))
}

/** Yields a payload only once its checksum holds. */
export async function* readBlocks(file: FileHandle, path: string): AsyncGenerator<Uint8Array> {
  let position = 0
  const take = async (length: number) => {
    const bytes = await readAt(file, position, length).catch((cause) => {
      throw diskFailed('read', path, cause)
    })
    position += bytes.length
    return bytes
  }
  const takeAll = async (length: number) => {
    const bytes = await take(length)
    if (bytes.length < length) throw invalidSnapshot(path, `it is truncated after ${position} bytes`)
    return bytes
  }

  let previous = await take(HEADER_BYTES)
  checkHeader(previous, path)
  for (;;) {
    const where = `the block at byte ${position}`
    const lengths = await takeAll(LENGTH_BYTES)
    const length = lengths.readUInt32LE(0)
    if (length > MAX_BLOCK_BYTES || lengths.readInt32LE(4) !== ~length) {
      throw invalidSnapshot(path, `it is corrupt: ${where} has a damaged length`)
    }
    const block = await takeAll(length + CHECKSUM_BYTES)
    const payload = block.subarray(0, length)
    previous = checksum(previous, payload)
    if (!previous.equals(block.subarray(length))) {
      throw invalidSnapshot(path, `it is corrupt: ${where} fails its checksum`)
    }
    if (length === 0) break
    yield payload
  }
  if ((await take(1)).length > 0) throw invalidSnapshot(path, 'it is corrupt: there are bytes after its end')
}

function checkHeader(header: Buffer, path: string): void {
  if (header.length === 0) throw invalidSnapshot(path, 'it is empty')
  if (!header.subarray(0, MAGIC.length).equals(MAGIC.subarray(0, header.length))) {
    throw invalidSnapshot(path, 'it is not a Covey snapshot')
  }
  if (header.length < HEADER_BYTES)
    throw invalidSnapshot(path, `it is truncated after ${header.length} bytes`)
  const version = header.readUInt32LE(MAGIC.length)
  if (version !== VERSION) {
    throw invalidSnapshot(path, `it has format version ${version}, and this release reads version ${VERSION}`)
  }
}

function checksum(previous: Uint8Array, payload: Uint8Array): Buffer {
  return createHash('sha256').update(previous).update(payload).digest()
}
