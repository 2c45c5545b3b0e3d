import { CoveyError, messageOf } from '../../base/api/errors.ts'
import { BlockReader, type HeaderFault } from '../blocks/block-reader.ts'
import { BufferedSource } from './buffered-source.ts'
import type { FileSystem } from './file-system.ts'
import { LOG_FORMAT } from './format.ts'
import { Replay, type SavedState } from './replay.ts'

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
    return await replayBlocks(reader, source)
  } finally {
    await handle.close()
  }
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

async function replayBlocks(reader: BlockReader, source: BufferedSource): Promise<ReadResult> {
  const replay = new Replay()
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
      replay.add(block)
    } catch (thrown) {
      return { damage: `the block at byte ${end} cannot be read: ${messageOf(thrown)}` }
    }
    end = source.offset
  }
  const { saved } = replay
  return saved ? { saved, tornBytes: source.size - end } : { damage: `it is cut short at byte ${end}` }
}
