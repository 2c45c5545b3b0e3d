import { isUtf8 } from 'node:buffer'
import { isDeepStrictEqual } from 'node:util'
import { CoveyError, type Key } from '@covey/node'
import { valueFromBytes, valueToBytes } from '@covey/node/internal'
import { copyOf, textOf } from '../checks.ts'

export interface Format {
  encode(value: unknown): string | Buffer
  decode(bytes: Buffer): unknown
}

/** No UTF-8 has this byte. */
const NOT_TEXT = 0xff
/** The last byte is the format's version. */
const ENCODED = Buffer.from([NOT_TEXT, 0x63, 0x76, 1])

/** UTF-8 would turn all lone surrogates into one character. */
export function keyToRedis(prefix: string, given: Key): string | Buffer {
  const key = textOf(given)
  if (key.isWellFormed()) return prefix + key
  return Buffer.concat([Buffer.from(prefix), Buffer.of(NOT_TEXT), Buffer.from(key, 'utf16le')])
}

export function fieldFromRedis(bytes: Buffer): string {
  return bytes[0] === NOT_TEXT ? bytes.toString('utf16le', 1) : bytes.toString()
}

/** Text stays text, for other programs to read. What they wrote reads as text, or else as a Buffer. */
const covey: Format = {
  encode(value) {
    // `copyOf` refuses text that is too long for a table.
    if (typeof value === 'string' && value.isWellFormed()) return copyOf(value)
    return Buffer.concat([ENCODED, valueToBytes(value)])
  },
  decode(bytes) {
    if (ENCODED.equals(bytes.subarray(0, ENCODED.length)))
      return valueFromBytes(new Uint8Array(bytes.subarray(ENCODED.length)))
    return isUtf8(bytes) ? bytes.toString() : bytes
  },
}

const json: Format = {
  encode(value) {
    const plain = copyOf(value)
    const text = JSON.stringify(plain, (_, item) => (typeof item === 'bigint' ? null : item))
    if (isDeepStrictEqual(JSON.parse(text), plain)) return text
    throw new CoveyError(
      'INVALID_VALUE',
      'JSON would change this value: it has no Date, BigInt, Buffer, Map, Set, undefined, NaN, infinity or -0',
    )
  },
  decode(bytes) {
    try {
      return JSON.parse(bytes.toString())
    } catch {
      // The parser's message would quote the value.
      throw new CoveyError('INVALID_VALUE', 'the value in Redis is not JSON')
    }
  },
}

export const FORMATS: Readonly<Record<'covey' | 'json', Format>> = { covey, json }
