import type { Stored } from '@covey/storage'
import { MAX_SHORT_BYTES, shortName, shortText } from './short-text.ts'
import { malformed, Tag } from './value-format.ts'

/** V8 keeps arrays this small on its heap, until asking for their `buffer` moves them off it for good. */
export const MAX_ON_HEAP_BYTES = 64

/** Reads what `ByteWriter` wrote, method for method. */
export class ByteReader {
  readonly #bytes: Uint8Array
  #buffer: Buffer | undefined
  #offset = 0

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes
  }

  get done(): boolean {
    return this.#offset === this.#bytes.length
  }

  u8(): number {
    const byte = this.#bytes[this.#offset]
    if (byte === undefined) throw malformed('it ends too soon')
    this.#offset++
    return byte
  }

  uint(): number {
    let byte = this.u8()
    if (byte < 0x80) return byte
    let value = byte & 0x7f
    for (let scale = 0x80; byte > 0x7f; scale *= 0x80) {
      byte = this.u8()
      value += (byte & 0x7f) * scale
      if (value > Number.MAX_SAFE_INTEGER || scale > Number.MAX_SAFE_INTEGER) {
        throw malformed('an integer has more than 53 bits')
      }
    }
    return value
  }

  f64(): number {
    return this.#asBuffer().readDoubleLE(this.#advance(8))
  }

  /** A `name` is likely to be read again, as a property's is. */
  string(name = false): string {
    const header = this.uint()
    const length = Math.floor(header / 2)
    const start = this.#advance(length)
    if (header % 2 === 1) return withSurrogates(this.#asBuffer().subarray(start, this.#offset))
    let text: string | undefined
    if (length <= MAX_SHORT_BYTES)
      text = name ? shortName(this.#bytes, start, length) : shortText(this.#bytes, start, length)
    // With no encoding named, Node goes straight to UTF-8.
    return text ?? this.#asBuffer().toString(undefined, start, this.#offset)
  }

  /** A view: copy it to keep it. */
  bytes(): Uint8Array {
    return this.#view(this.uint())
  }

  /** Bytes come back as a copy, because the cache keeps them. */
  stored(): Stored | undefined {
    return this.storedAfter(this.u8())
  }

  /** `stored`, for a caller that has already read the tag. */
  storedAfter(tag: number): Stored | undefined {
    switch (tag) {
      case Tag.string:
        return this.string()
      case Tag.bytes:
        return new Uint8Array(this.bytes())
      case Tag.integer:
        return this.uint()
      case Tag.negativeInteger:
        return -this.uint()
      case Tag.float:
        return this.f64()
      case Tag.undefined:
        return undefined
      default:
        throw malformed(`unexpected tag ${tag}`)
    }
  }

  /** A view of what is left, which counts as read. */
  rest(): Uint8Array {
    return this.#view(this.#bytes.length - this.#offset)
  }

  /** Returns the offset from before the move. */
  #advance(size: number): number {
    const start = this.#offset
    if (size > this.#bytes.length - start) throw malformed('it ends too soon')
    this.#offset = start + size
    return start
  }

  /** Not `subarray`, which would make a Buffer of a Buffer. */
  #view(size: number): Uint8Array {
    return new Uint8Array(this.#bytes.buffer, this.#bytes.byteOffset + this.#advance(size), size)
  }

  #asBuffer(): Buffer {
    this.#buffer ??= toBuffer(this.#bytes)
    return this.#buffer
  }
}

function toBuffer(bytes: Uint8Array): Buffer {
  if (bytes.length > MAX_ON_HEAP_BYTES) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const copy = Buffer.allocUnsafe(bytes.length)
  copy.set(bytes)
  return copy
}

/** Node's decoder would replace the surrogates, so it gets only the text between them. */
function withSurrogates(bytes: Buffer): string {
  const pieces: string[] = []
  let start = 0
  for (let at = 0; at + 2 < bytes.length; at++) {
    if (bytes[at] !== 0xed) continue
    const low = bytes.readUInt16BE(at + 1)
    if (at > start) pieces.push(bytes.toString('utf8', start, at))
    pieces.push(String.fromCharCode(0xd000 | ((low & 0x3f00) >> 2) | (low & 0x3f)))
    start = at + 3
  }
  pieces.push(bytes.toString('utf8', start))
  return pieces.join('')
}
