import { CoveyError } from '../api/errors.ts'
import { keyByteLength } from './key-bytes.ts'

const MAX_KEY_BYTES = 4096

/**
 * Stored keys that begin with this lone surrogate are Covey's own, and the next character says of what kind.
 * A user's key that begins with it gets a second one in front.
 */
export const RESERVED = '\udfff'
const RESERVED_CODE = RESERVED.charCodeAt(0)

/** Keeps prefixes: one key begins with another exactly when their stored forms do. */
export function toStoredKey(given: unknown): string {
  const key = typeof given === 'string' ? given : keyText(given)
  // A UTF-16 unit takes at most three bytes, so most keys need no measuring.
  if (key.length * 3 > MAX_KEY_BYTES) checkKeySize(keyByteLength(key))
  return key.charCodeAt(0) === RESERVED_CODE ? RESERVED + key : key
}

/** An integer is its decimal text. Larger numbers than the safe ones are refused, since two ids may round to one. */
export function isIntegerKey(key: unknown): key is number | bigint {
  return Number.isSafeInteger(key) || typeof key === 'bigint'
}

export function keyText(key: unknown): string {
  if (typeof key === 'string' || isIntegerKey(key)) return String(key)
  const found = typeof key === 'number' ? `the number ${key}` : typeOf(key)
  throw new CoveyError('INVALID_KEY', `a key must be a string or a safe integer, not ${found}`)
}

export function checkKeySize(bytes: number): void {
  if (bytes > MAX_KEY_BYTES)
    throw new CoveyError('TOO_LARGE', `the key has ${bytes} bytes; the limit is ${MAX_KEY_BYTES}`)
}

export function fromStoredKey(stored: string): string {
  const escaped = stored.charCodeAt(0) === RESERVED_CODE && stored.charCodeAt(1) === RESERVED_CODE
  return escaped ? stored.slice(1) : stored
}

/**
 * Builds a compound key: `key('user', 42)` is `'user:#42:'`. Each part ends in `:`, a part that is not a
 * string begins with `#`, and `%`, `:` and `#` within a string are percent-encoded.
 *
 * Two keys are equal only if their parts are, in type and value (as in a Map, -0 is 0). One key begins with
 * another only if its parts begin with the other's, so `{ prefix: key('user') }` finds `key('user')` and
 * `key('user', 42)`, and never `key('users', 42)`.
 */
export function key(...parts: (string | number | bigint | boolean | null)[]): string {
  return parts.map((part, index) => `${formatPart(part, index)}:`).join('')
}

function formatPart(part: unknown, index: number): string {
  if (typeof part === 'string') return part.replace(/[%:#]/g, encodeURIComponent)
  if (typeof part === 'bigint') return `#${part}n`
  if (typeof part === 'number' || typeof part === 'boolean' || part === null) return `#${part}`
  throw new CoveyError(
    'INVALID_KEY',
    `part ${index + 1} of a key must be a string, number, BigInt, boolean or null, not ${typeOf(part)}`,
  )
}

function typeOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}
