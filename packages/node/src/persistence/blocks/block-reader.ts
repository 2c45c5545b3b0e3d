import { type BlockFormat, type Checksummer, checksummer, LENGTH_BYTES } from './format.ts'

export interface ByteSource {
  /** The next `length` bytes, or fewer if the file ends first. */
  take(length: number): Promise<Buffer>
}

export type HeaderFault = 'truncated' | 'bad magic'
export type BlockFault = 'truncated' | 'bad length' | 'bad checksum'

/** Reads a file's header and then its blocks. Faults are returned, since each format has its own response to them. */
export class BlockReader {
  readonly #format: BlockFormat
  readonly #source: ByteSource
  readonly #checksum: Checksummer

  constructor(format: BlockFormat, source: ByteSource) {
    this.#format = format
    this.#source = source
    this.#checksum = checksummer(format)
  }

  /** Resolves to the file's version, which the caller must check. */
  async readHeader(): Promise<number | HeaderFault> {
    const { magic } = this.#format
    const header = await this.#source.take(magic.length + 4)
    if (!header.subarray(0, magic.length).equals(magic.subarray(0, header.length))) return 'bad magic'
    return header.length < magic.length + 4 ? 'truncated' : header.readUInt32LE(magic.length)
  }

  /** Resolves to the next payload. The end of the file reads as `truncated`. */
  async readBlock(): Promise<Buffer | BlockFault> {
    const { checksumBytes, checksumFirst, maxPayloadBytes } = this.#format
    const headBytes = LENGTH_BYTES + (checksumFirst ? checksumBytes : 0)
    const head = await this.#source.take(headBytes)
    if (head.length < headBytes) return 'truncated'
    const length = head.readUInt32LE(0)
    if (length > maxPayloadBytes || head.readInt32LE(4) !== ~length) return 'bad length'

    const bodyBytes = length + (checksumFirst ? 0 : checksumBytes)
    const body = await this.#source.take(bodyBytes)
    if (body.length < bodyBytes) return 'truncated'
    const payload = body.subarray(0, length)
    const checksum = checksumFirst ? head.subarray(LENGTH_BYTES) : body.subarray(length)
    return this.#checksum(payload).equals(checksum) ? payload : 'bad checksum'
  }
}
