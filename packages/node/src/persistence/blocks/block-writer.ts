import { type BlockFormat, type Checksummer, checksummer, LENGTH_BYTES } from './format.ts'

/** Frames payloads as the blocks that follow a file's header. It does no I/O. */
export class BlockWriter {
  readonly #format: BlockFormat
  readonly #checksum: Checksummer

  constructor(format: BlockFormat) {
    this.#format = format
    this.#checksum = checksummer(format)
  }

  frame(payload: Uint8Array): Buffer {
    const length = Buffer.alloc(LENGTH_BYTES)
    length.writeInt32LE(~payload.length, length.writeUInt32LE(payload.length))
    const checksum = this.#checksum(payload)
    return Buffer.concat(
      this.#format.checksumFirst ? [length, checksum, payload] : [length, payload, checksum],
    )
  }
}
