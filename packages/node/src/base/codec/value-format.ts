// Covey has its own value format because no library keeps every supported value as it was: MessagePack and
// CBOR libraries lose some of -0, lone surrogates, `__proto__` keys and Buffer against Uint8Array, and
// `v8.serialize` is bound to the version of V8.
import { CoveyError } from '../api/errors.ts'

export const MAX_VALUE_BYTES = 16 * 1024 * 1024
/** The size limit leaves out one tag and length, so that a Buffer may be as long as a string. */
export const HEADER_BYTES = 5

/** How many arrays, objects, Maps and Sets may lie one inside another. */
export const MAX_VALUE_DEPTH = 100

/**
 * The first byte of each value, and what follows it. These are stored and sent: add tags, never renumber.
 *
 * - uint: base 128, low digits first, with the top bit set on all but the last
 * - f64: IEEE 754, little-endian
 * - bytes: a uint length, then the bytes
 * - string: a uint (twice the length in bytes, plus 1 if there are lone surrogates), then WTF-8, which is
 *   UTF-8 that also allows those surrogates
 */
export const Tag = {
  undefined: 0,
  null: 1,
  false: 2,
  true: 3,
  integer: 4, // uint
  negativeInteger: 5, // uint magnitude
  float: 6, // f64
  string: 7, // string
  bytes: 8, // bytes, read as a Uint8Array
  buffer: 9, // bytes, read as a Buffer
  bigint: 10, // bytes, big-endian
  negativeBigint: 11, // bytes, big-endian magnitude
  date: 12, // f64 milliseconds
  array: 13, // uint count, then values
  object: 14, // uint count, then pairs of string and value
  bareObject: 15, // the same, with a null prototype
  map: 16, // uint count, then pairs of values
  set: 17, // uint count, then values
  compressed: 18, // only for a whole value: the rest is its encoding, through DEFLATE
  labelled: 19, // only for a whole value: a string that names its schema, then the stored value
} as const

export function malformed(cause: string): CoveyError {
  return new CoveyError('INTERNAL', `malformed data: ${cause}`)
}
