import type { Stored } from '@covey/storage'
import { CoveyError } from '../api/errors.ts'
import { decodeValue } from './value-decoder.ts'
import { encodeValue, valueTooLarge } from './value-encoder.ts'
import { MAX_VALUE_BYTES } from './value-format.ts'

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
  return typeof stored === 'object' ? decodeValue(stored) : stored
}
