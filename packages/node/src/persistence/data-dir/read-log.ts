import { CoveyError, messageOf } from '../../base/api/errors.ts'
import { BlockReader, type HeaderFault } from '../blocks/block-reader.ts'
import { BufferedSource } from './buffered-source.ts'
import type { FileSystem } from './file-system.ts'
import { LOG_FORMAT } from './format.ts'
import { type SavedState, StateFinder } from './saved-state.ts'

export interface ReadResult {
  saved?: SavedState
  /** How the file is damaged. None of it is used then, since a lost block may have deleted entries of the others. */
  damage?: string
  /** The size of a last block whose write never finished. */
  tornBytes?: number
}

/** Throws if the file is not a log that this release can read. */
export async function readLog(files: FileSystem, path: string): Promise<ReadResult> {
  const handle = await files.open(path)
  if (!handle) return {}
  try {
    const source = new BufferedSource(handle)
    const reader = new BlockReader(LOG_FORMAT, source)
    checkHeader(path, await reader.readHeader())
    return await findState(reader, source)
  } finally {
    await handle.close()
  }
}

/** The payloads of a log that `readLog` has found sound, up to any block whose write never finished. */
export async function* readPayloads(
  files: FileSystem,
  path: string,
  tornBytes: number,
): AsyncGenerator<Uint8Array> {
  const handle = await files.open(path)
  if (!handle) throw changedError(path)
  try {
    const source = new BufferedSource(handle)
    const reader = new BlockReader(LOG_FORMAT, source)
    checkHeader(path, await reader.readHeader())
    while (source.offset < source.size - tornBytes) {
      const block = await reader.readBlock()
      if (typeof block === 'string') throw changedError(path)
      yield block
    }
  } finally {
    await handle.close()
  }
}

function changedError(path: string): CoveyError {
  return new CoveyError('INVALID_FILE', `${path} changed while it was being read`)
}

function checkHeader(path: string, version: number | HeaderFault): void {
  if (typeof version !== 'number')
    throw new CoveyError('INVALID_FILE', `${path} is not a Covey log: move it, or choose another dataDir`)
  if (version === LOG_FORMAT.version) return
  throw new CoveyError(
    'INVALID_FILE',
    `${path} has format version ${version}, and this release reads version ${LOG_FORMAT.version}`,
  )
}

async function findState(reader: BlockReader, source: BufferedSource): Promise<ReadResult> {
  const finder = new StateFinder()
  let end = source.offset
  for (;;) {
    const block = await reader.readBlock()
    if (block === 'truncated') break
    if (block === 'bad length' || block === 'bad checksum') {
      // After a power cut, a file may have grown by bytes that were never written.
      if (await source.restIsZero()) break
      return { damage: `the block at byte ${end} fails its checksum` }
    }
    try {
      finder.add(block)
    } catch (thrown) {
      return { damage: `the block at byte ${end} cannot be read: ${messageOf(thrown)}` }
    }
    end = source.offset
  }
  const { saved } = finder
  return saved ? { saved, tornBytes: source.size - end } : { damage: `it is cut short at byte ${end}` }
}
