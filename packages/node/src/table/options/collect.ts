import { getHeapStatistics } from 'node:v8'
import { CoveyError } from '../../base/api/errors.ts'
import { checkListLength } from '../../base/options/list-length.ts'

const MIB = 2 ** 20
/** Items are gathered in chunks, since one array that grows would end the process short of the limit. */
const CHUNK_ITEMS = 1_024
/** Measuring the heap takes longer as it grows, so a long list is measured less often. */
const GROWTH_BETWEEN_MEASURES = 1.01
/** V8 gives up on a heap that stays fuller than this. */
const MAX_HEAP_SHARE = 0.8
/** The heap's limit includes the young generation, where nothing can stay. */
const YOUNG_BYTES = 64 * MIB
/** Less growth than this may be only garbage. */
const MIN_ROOM_BYTES = 32 * MIB

/** Reads an iterable that may never end. One that makes new items would fill the heap before it is too long. */
export function collect(items: Iterable<unknown>, name: string): unknown[] {
  const chunks: unknown[][] = []
  let chunk: unknown[] = []
  let ceilingBytes: number | undefined
  let measureAt = 0
  for (const item of items) {
    if (chunk.length === CHUNK_ITEMS) {
      const count = chunks.push(chunk) * CHUNK_ITEMS
      chunk = []
      checkListLength(count + 1, name)
      if (count >= measureAt) {
        measureAt = count * GROWTH_BETWEEN_MEASURES
        const { used_heap_size: usedBytes, heap_size_limit: limitBytes } = getHeapStatistics()
        ceilingBytes ??= usedBytes + roomOf(limitBytes - usedBytes)
        if (usedBytes > ceilingBytes)
          throw new CoveyError(
            'TOO_LARGE',
            `${name} fills the heap after ${count} items: pass fewer at a time`,
          )
      }
    }
    chunk.push(item)
  }
  return chunks.length === 0 ? chunk : join([...chunks, chunk])
}

function roomOf(freeBytes: number): number {
  return Math.max(MIN_ROOM_BYTES, MAX_HEAP_SHARE * (freeBytes - YOUNG_BYTES))
}

/** Joins in rounds, since one call takes only so many arguments. */
function join(chunks: unknown[][]): unknown[] {
  if (chunks.length <= CHUNK_ITEMS) return ([] as unknown[]).concat(...chunks)
  const joined: unknown[][] = []
  while (chunks.length > 0) joined.push(join(chunks.splice(0, CHUNK_ITEMS)))
  return join(joined)
}
