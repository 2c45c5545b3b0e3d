import { deflateRawSync, inflateRawSync } from 'node:zlib'
import type { Stored } from '@covey/storage'
import { CoveyError } from '../api/errors.ts'
import { unlabelled } from './schema.ts'
import { decodeValue } from './value-decoder.ts'
import { encodeValue, valueTooLarge } from './value-encoder.ts'
import { HEADER_BYTES, MAX_VALUE_BYTES, Tag } from './value-format.ts'

export { decodeValue, encodeValue, MAX_VALUE_BYTES }

/** Strings and numbers cannot change, so they are kept as they are. Everything else is encoded. */
export function toStored(value: unknown): Stored {
  if (typeof value === 'string') {
    // A UTF-16 unit takes at most three bytes, so most strings need no measuring.
    if (value.length * 3 > MAX_VALUE_BYTES && Buffer.byteLength(value) > MAX_VALUE_BYTES)
      throw valueTooLarge()
    return value
  }
  if (typeof value === 'number') return value
  if (value === undefined) {
    throw new CoveyError('INVALID_VALUE', 'cannot store undefined, which means a miss: store null instead')
  }
  return encodeValue(value)
}

/** Builds fresh objects each time, so a caller's changes never reach the cache. */
export function fromStored(stored: Stored): unknown {
  if (typeof stored !== 'object') return stored
  if (stored[0] === Tag.labelled) return fromStored(unlabelled(stored))
  if (stored[0] !== Tag.compressed) return decodeValue(stored)
  const bytes = inflateRawSync(stored.subarray(1), { maxOutputLength: MAX_VALUE_BYTES + HEADER_BYTES })
  return decodeValue(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length))
}

const MIN_COMPRESSED_BYTES = 1024

/** Compresses at the fastest level, since this runs on the event loop. A value that does not shrink stays as it is. */
export function compressed(stored: Stored): Stored {
  if (typeof stored === 'number' || stored.length < MIN_COMPRESSED_BYTES) return stored
  const deflated = deflateRawSync(typeof stored === 'string' ? encodeValue(stored) : stored, { level: 1 })
  if (deflated.length + 1 >= stored.length) return stored
  const bytes = new Uint8Array(deflated.length + 1)
  bytes[0] = Tag.compressed
  bytes.set(deflated, 1)
  return bytes
}
