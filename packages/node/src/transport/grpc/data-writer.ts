import type { BinaryWriter } from '@bufbuild/protobuf/wire'

/** A nested message's length takes this many bytes whatever it is, which protocol buffers allow. */
const LENGTH_BYTES = 4
const MAX_VARINT_BYTES = 5

/**
 * A stand-in for `BinaryWriter` that writes each byte of a `Data` frame once. `BinaryWriter` copies the whole
 * frame when it finishes, and moves a nested message when its length outgrows a byte.
 */
export class DataWriter
  implements Record<keyof Pick<BinaryWriter, 'uint32' | 'bool' | 'double' | 'bytes' | 'string'>, unknown>
{
  #buffer: Buffer
  #length: number
  readonly #forks: number[] = []

  /** The first `headBytes` are left for the caller. Beyond `expectedBytes` the buffer grows, which costs a copy. */
  constructor(headBytes: number, expectedBytes: number) {
    this.#buffer = Buffer.allocUnsafe(headBytes + expectedBytes)
    this.#length = headBytes
  }

  uint32(value: number): this {
    this.#reserve(MAX_VARINT_BYTES)
    let rest = value
    for (; rest > 0x7f; rest >>>= 7) this.#buffer[this.#length++] = rest | 0x80
    this.#buffer[this.#length++] = rest
    return this
  }

  bool(value: boolean): this {
    return this.uint32(Number(value))
  }

  double(value: number): this {
    this.#reserve(8)
    this.#length = this.#buffer.writeDoubleLE(value, this.#length)
    return this
  }

  bytes(value: Uint8Array): this {
    this.uint32(value.length).#reserve(value.length)
    this.#buffer.set(value, this.#length)
    this.#length += value.length
    return this
  }

  /** The only text in these frames is a journal's name, which is ASCII. */
  string(value: string): this {
    this.uint32(value.length).#reserve(value.length)
    for (let index = 0; index < value.length; index++) this.#buffer[this.#length++] = value.charCodeAt(index)
    return this
  }

  fork(): this {
    this.#reserve(LENGTH_BYTES)
    this.#forks.push(this.#length)
    this.#length += LENGTH_BYTES
    return this
  }

  join(): this {
    const start = this.#forks.pop() as number
    let rest = this.#length - start - LENGTH_BYTES
    for (let index = 0; index < LENGTH_BYTES; index++, rest >>>= 7)
      this.#buffer[start + index] = (rest & 0x7f) | (index < LENGTH_BYTES - 1 ? 0x80 : 0)
    return this
  }

  finish(): Buffer {
    return this.#buffer.subarray(0, this.#length)
  }

  #reserve(bytes: number): void {
    if (this.#length + bytes <= this.#buffer.length) return
    const old = this.#buffer
    this.#buffer = Buffer.allocUnsafe(2 * this.#length + bytes)
    old.copy(this.#buffer, 0, 0, this.#length)
  }
}
