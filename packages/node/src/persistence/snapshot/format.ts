// A snapshot is a header, blocks of entries, and an empty block. docs/snapshots.md gives the layout.
import type { FileHandle } from 'node:fs/promises'
import { CoveyError } from '../../base/api/errors.ts'
import { BlockReader } from '../blocks/block-reader.ts'
import { BlockWriter } from '../blocks/block-writer.ts'
import { type BlockFormat, headerOf } from '../blocks/format.ts'
import { diskFailed, readAt } from './files.ts'

const FORMAT: BlockFormat = {
  magic: Buffer.from('COVEYSNP'),
  version: 1,
  checksumBytes: 32,
  checksumFirst: false,
  chained: true,
  // The largest block is an almost full page plus the largest entry.
  maxPayloadBytes: 32 * 1024 * 1024,
}

export function invalidSnapshot(path: string, cause: string): CoveyError {
  return new CoveyError('INVALID_FILE', `cannot restore ${path}: ${cause}`)
}

export async function* writeBlocks(payloads: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const writer = new BlockWriter(FORMAT)
  yield headerOf(FORMAT)
  for await (const payload of payloads) yield writer.frame(payload)
  yield writer.frame(new Uint8Array(0))
}

/** Yields a payload only once its checksum is verified. */
export async function* readBlocks(file: FileHandle, path: string): AsyncGenerator<Uint8Array> {
  let position = 0
  const take = async (length: number) => {
    const bytes = await readAt(file, position, length).catch((cause) => {
      throw diskFailed('read', path, cause)
    })
    position += bytes.length
    return bytes
  }
  const invalid = (cause: string) => invalidSnapshot(path, cause)
  const truncated = () => invalid(position === 0 ? 'it is empty' : `it is truncated after ${position} bytes`)

  const reader = new BlockReader(FORMAT, { take })
  const version = await reader.readHeader()
  if (version === 'truncated') throw truncated()
  if (version === 'bad magic') throw invalid('it is not a Covey snapshot')
  if (version !== FORMAT.version)
    throw invalid(`it has format version ${version}, and this release reads version ${FORMAT.version}`)
  for (;;) {
    const where = `the block at byte ${position}`
    const block = await reader.readBlock()
    if (block === 'truncated') throw truncated()
    if (block === 'bad length') throw invalid(`it is corrupt: ${where} has a damaged length`)
    if (block === 'bad checksum') throw invalid(`it is corrupt: ${where} fails its checksum`)
    if (block.length === 0) break
    yield block
  }
  if ((await take(1)).length > 0) throw invalid('it is corrupt: there are bytes after its end')
}
