import { CoveyError, messageOf } from '../api/errors.ts'
import type { FileSystem, ReadableFile } from './file-system.ts'
import { FRAME_BYTES, isIntact, lengthIn, MAGIC, PREAMBLE_BYTES, VERSION } from './format.ts'
import { Replay, type Saved } from './replay.ts'

const READ_AHEAD_BYTES = 256 * 1024

export interface Reading {
  saved?: Saved
  /** Why nothing in the file can be trusted: what was lost may have deleted what is left. */
  damage?: string
  /** Of a last block that was never finished. */
  tornBytes?: number
}

/** Throws if the file is not a log that this release can read. */
export async function readLog(files: FileSystem, path: string): Promise<Reading> {
  const handle = await files.open(path)
  if (!handle) return {}
  try {
    const source = new Source(handle)
    checkPreamble(path, await source.take(PREAMBLE_BYTES))
    return await readBlocks(source)
  } finally {
    await handle.close()
  }
}

function checkPreamble(path: string, bytes: Buffer | undefined): void {
  if (!bytes?.subarray(0, MAGIC.length).equals(MAGIC))
    throw new CoveyError('INVALID_FILE', `${path} is not a Covey log: move it, or choose another dataDir`)
  const version = bytes.readUInt32LE(MAGIC.length)
  if (version === VERSION) return
  throw new CoveyError(
    'INVALID_FILE',
    `${path} has format version ${version}, and this release reads version ${VERSION}`,
  )
}

async function readBlocks(source: Source): Promise<Reading> {
  const replay = new Replay()
  let end = source.offset
  for (let frame = await source.take(FRAME_BYTES); frame; frame = await source.take(FRAME_BYTES)) {
    const length = lengthIn(frame)
    const payload = await source.take(length ?? 0)
    if (!payload) break
    if (length === undefined || !isIntact(frame, payload)) {
      // After a power cut, a file may have grown by bytes that were never written.
      if (await source.restIsZero()) break
      return { damage: `the block at byte ${end} fails its checksum` }
    }
    try {
      replay.add(payload)
    } catch (thrown) {
      return { damage: `the block at byte ${end} cannot be read: ${messageOf(thrown)}` }
    }
    end = source.offset
  }
  const { saved } = replay
  return saved ? { saved, tornBytes: source.size - end } : { damage: `it is cut short at byte ${end}` }
}

/** Reads a file from start to end, in pieces of any size. */
class Source {
  readonly size: number
  offset = 0
  readonly #handle: ReadableFile
  #ahead = Buffer.alloc(0)

  constructor(handle: ReadableFile) {
    this.#handle = handle
    this.size = handle.size
  }

  /** Missing if the file ends first. */
  async take(length: number): Promise<Buffer | undefined> {
    if (length > this.size - this.offset) return undefined
    while (this.#ahead.length < length) {
      const more = Buffer.allocUnsafe(Math.max(READ_AHEAD_BYTES, length - this.#ahead.length))
      const bytesRead = await this.#handle.read(more)
      if (bytesRead === 0) return undefined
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
      if (!bytes?.every((byte) => byte === 0)) return false
    }
    return true
  }
}
