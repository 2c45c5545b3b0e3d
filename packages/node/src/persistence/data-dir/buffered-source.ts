import type { ByteSource } from '../blocks/block-reader.ts'
import type { ReadableFile } from './file-system.ts'

const READ_AHEAD_BYTES = 256 * 1024
const NO_BYTES = Buffer.alloc(0)

/** Reads a file from start to end, in pieces of any size. */
export class BufferedSource implements ByteSource {
  readonly size: number
  offset = 0
  readonly #handle: ReadableFile
  #ahead = NO_BYTES

  constructor(handle: ReadableFile) {
    this.#handle = handle
    this.size = handle.size
  }

  /** Empty if the file ends first. */
  async take(length: number): Promise<Buffer> {
    if (length > this.size - this.offset) return NO_BYTES
    while (this.#ahead.length < length) {
      const more = Buffer.allocUnsafe(Math.max(READ_AHEAD_BYTES, length - this.#ahead.length))
      const bytesRead = await this.#handle.read(more)
      if (bytesRead === 0) return NO_BYTES
      this.#ahead = Buffer.concat([this.#ahead, more.subarray(0, bytesRead)])
    }
    const taken = this.#ahead.subarray(0, length)
    this.#ahead = this.#ahead.subarray(length)
    this.offset += length
    return taken
  }

  async restIsZero(): Promise<boolean> {
    while (this.offset < this.size) {
      const bytes = await this.take(Math.min(READ_AHEAD_BYTES, this.size - this.offset))
      if (bytes.length === 0 || !bytes.every((byte) => byte === 0)) return false
    }
    return true
  }
}
