// Keys are strings, and the Redis protocol's keys are any bytes. UTF-8 stands for its text, and each other
// byte for a lone surrogate from U+DC80 to U+DCFF, which UTF-8 cannot spell. So no two keys collide, and
// whatever stores or sends strings carries both kinds. Saved files use this mapping, so it must not change.
import { isUtf8 } from 'node:buffer'
import { MAX_SHORT_BYTES, shortText } from './short-text.ts'

const ESCAPE_BASE = 0xdc00
/** With the `u` flag, half of a surrogate pair does not match. */
const ESCAPED_BYTE = /[\udc80-\udcff]/gu

export function keyFromBytes(bytes: Buffer, start = 0, end = bytes.length): string {
  const ascii = end - start <= MAX_SHORT_BYTES ? shortText(bytes, start, end - start) : undefined
  if (ascii !== undefined) return ascii
  const text = bytes.toString(undefined, start, end)
  if (!text.includes('\ufffd')) return text
  // Joined, since a string built by `+=` would be stored as a chain of its pieces.
  const pieces: string[] = []
  for (let at = start; at < end; ) {
    const lead = bytes[at] as number
    const next = Math.min(end, at + (lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4))
    const valid = lead < 0x80 || (lead >= 0xc2 && isUtf8(bytes.subarray(at, next)))
    pieces.push(valid ? bytes.toString(undefined, at, next) : String.fromCharCode(ESCAPE_BASE + lead))
    at = valid ? next : at + 1
  }
  return pieces.join('')
}

/** Nothing for a key with lone surrogates that no bytes stand for. */
export function keyToBytes(key: string): Buffer | undefined {
  if (key.isWellFormed()) return Buffer.from(key)
  const bytes = Buffer.alloc(keyByteLength(key))
  let at = 0
  for (const character of key) {
    const byte = character.charCodeAt(0) - ESCAPE_BASE
    if (byte >= 0x80 && byte <= 0xff) bytes[at++] = byte
    else at += bytes.write(character, at)
  }
  return keyFromBytes(bytes) === key ? bytes : undefined
}

export function keyByteLength(key: string): number {
  return Buffer.byteLength(key.isWellFormed() ? key : key.replace(ESCAPED_BYTE, '?'))
}
