import type { Stored } from '@covey/storage'
import { CoveyError } from '../api/errors.ts'
import { Tag } from './value-format.ts'

const MIN_CAPACITY = 512
const MAX_SPARE_BYTES = 1024 * 1024
const MAX_UINT_BYTES = 8
/** Up to this length, a loop beats the call into `Buffer.write`. */
const MAX_LOOP_CHARACTERS = 24
/** From this length, measuring a string is better than reserving three bytes for each character. */
const MIN_MEASURED_CHARACTERS = 16 * 1024
const EMPTY: Buffer = Buffer.alloc(0)

/** A scratch buffer, lent to one writer at a time, so that idle writers hold nothing and few allocate. */
let spare = EMPTY

/** Appends the primitives that `value-format.ts` describes, for `ByteReader` to read back. */
export class ByteWriter {
  #buffer = EMPTY
  #length = 0

  get length(): number {
    return this.#length
  }

  u8(byte: number): void {
    this.#reserve(1)
    this.#buffer[this.#length++] = byte
  }

  /** From 0 to 2^53 - 1. */
  uint(value: number): void {
    if (!Number.isSafeInteger(value) || value < 0) {
      throw new CoveyError('INTERNAL', `${value} cannot be written as an unsigned integer`)
    }
    this.#reserve(MAX_UINT_BYTES)
    this.#length = putUint(this.#buffer, this.#length, value)
  }

  f64(value: number): void {
    this.#reserve(8)
    this.#length = this.#buffer.writeDoubleLE(value, this.#length)
  }

  string(text: string): void {
    if (text.length > MAX_LOOP_CHARACTERS || !this.#tryShortAscii(text)) this.#anyString(text)
  }

  bytes(bytes: Uint8Array): void {
    this.uint(bytes.length)
    this.raw(bytes)
  }

  stored(stored: Stored | undefined): void {
    if (typeof stored === 'string') {
      this.u8(Tag.string)
      this.string(stored)
    } else if (typeof stored === 'number') {
      this.#taggedNumber(stored)
    } else if (stored === undefined) {
      this.u8(Tag.undefined)
    } else {
      this.u8(Tag.bytes)
      this.bytes(stored)
    }
  }

  /** Appends with no length in front. */
  raw(bytes: Uint8Array): void {
    this.#reserve(bytes.length)
    this.#buffer.set(bytes, this.#length)
    this.#length += bytes.length
  }

  /** Appends a copy of what was written from `start` up to `end`. */
  repeat(start: number, end: number): void {
    this.raw(this.#buffer.subarray(start, end))
  }

  /** Forgets everything after the first `length` bytes. */
  truncate(length: number): void {
    if (!Number.isInteger(length) || length < 0 || length > this.#length) {
      throw new CoveyError('INTERNAL', `cannot truncate ${this.#length} bytes to ${length}`)
    }
    this.#length = length
    if (length > 0) return
    if (this.#buffer.length > spare.length && this.#buffer.length <= MAX_SPARE_BYTES) spare = this.#buffer
    this.#buffer = EMPTY
  }

  /** Returns what was written, in memory of its own and of exactly that size, and starts afresh. */
  take(): Uint8Array {
    const written = new Uint8Array(this.#buffer.subarray(0, this.#length))
    this.truncate(0)
    return written
  }

  /** Shows `use` what was written, which it must not keep, and starts afresh. */
  lend<Result>(use: (written: Uint8Array) => Result): Result {
    const result = use(new Uint8Array(this.#buffer.buffer, this.#buffer.byteOffset, this.#length))
    this.truncate(0)
    return result
  }

  /** Like `take`, but perhaps in Node's shared pool, which is far quicker. Use it for short-lived bytes. */
  takePooled(): Uint8Array {
    const written = Buffer.allocUnsafe(this.#length)
    this.#buffer.copy(written, 0, 0, this.#length)
    this.truncate(0)
    return written
  }

  #taggedNumber(value: number): void {
    if (Number.isSafeInteger(value) && !Object.is(value, -0)) {
      this.u8(value < 0 ? Tag.negativeInteger : Tag.integer)
      this.uint(Math.abs(value))
    } else {
      this.u8(Tag.float)
      this.f64(value)
    }
  }

  #tryShortAscii(text: string): boolean {
    this.#reserve(1 + text.length)
    const buffer = this.#buffer
    let at = this.#length
    buffer[at++] = text.length * 2
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index)
      if (code > 0x7f) return false
      buffer[at++] = code
    }
    this.#length = at
    return true
  }

  #anyString(text: string): void {
    const room = text.length < MIN_MEASURED_CHARACTERS ? text.length * 3 : Buffer.byteLength(text)
    this.#reserve(MAX_UINT_BYTES + room)
    const buffer = this.#buffer
    // Bet on ASCII for the width of the header, and move the text if that was too narrow.
    const guess = this.#length + uintBytes(text.length * 2)
    const size = buffer.write(text, guess)
    const start = this.#length + uintBytes(size * 2)
    if (start !== guess) buffer.copyWithin(start, guess, guess + size)
    const wellFormed = size === text.length || text.isWellFormed()
    if (!wellFormed) restoreSurrogates(buffer, start, text)
    this.#length = putUint(buffer, this.#length, size * 2 + (wellFormed ? 0 : 1)) + size
  }

  #reserve(bytes: number): void {
    if (this.#length + bytes > this.#buffer.length) this.#grow(this.#length + bytes)
  }

  #grow(needed: number): void {
    const old = this.#buffer
    if (spare.length >= needed) {
      this.#buffer = spare
      spare = EMPTY
    } else {
      this.#buffer = Buffer.allocUnsafe(Math.max(needed + MIN_CAPACITY, old.length * 2))
    }
    if (this.#length > 0) old.copy(this.#buffer, 0, 0, this.#length)
  }
}

/** Returns the offset after the last byte. */
function putUint(buffer: Buffer, offset: number, value: number): number {
  let at = offset
  let rest = value
  // Division, because shifts keep only 32 bits.
  for (; rest > 0x7f; rest = Math.floor(rest / 0x80)) buffer[at++] = (rest & 0x7f) | 0x80
  buffer[at] = rest
  return at + 1
}

function uintBytes(value: number): number {
  let bytes = 1
  for (let limit = 0x80; value >= limit; limit *= 0x80) bytes++
  return bytes
}

/** `Buffer.write` put U+FFFD in place of each lone surrogate, and both take three bytes. */
function restoreSurrogates(buffer: Buffer, start: number, text: string): void {
  let at = start
  for (const character of text) {
    const code = character.charCodeAt(0)
    if (character.length === 2) {
      at += 4
    } else if (code >= 0xd800 && code <= 0xdfff) {
      buffer[at++] = 0xed
      buffer[at++] = 0x80 | ((code >> 6) & 0x3f)
      buffer[at++] = 0x80 | (code & 0x3f)
    } else {
      at += code < 0x80 ? 1 : code < 0x800 ? 2 : 3
    }
  }
}
