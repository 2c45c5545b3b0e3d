import { PRUNE, WRITE_TIMES } from '../../data/operations/sweeping.ts'
import type { Access } from '../state/access.ts'

/** Finds the write time that leaves `keep` newer entries, and drops every entry written up to then. */
export async function prune(access: Access, size: number, reclaim: number): Promise<number> {
  const pages: DataView[] = []
  await access.everywhere(WRITE_TIMES, undefined, (bytes) => {
    pages.push(new DataView(bytes.buffer, bytes.byteOffset, bytes.length))
    return bytes.length / 8
  })
  const times = new Float64Array(pages.reduce((count, page) => count + page.byteLength / 8, 0))
  if (times.length <= size) return 0
  let filled = 0
  for (const page of pages)
    for (let at = 0; at < page.byteLength; at += 8) times[filled++] = page.getFloat64(at, true)

  const keep = size - Math.round(size * reclaim)
  const upTo = times.sort()[times.length - keep - 1] as number
  // Watchers get a gap, since only the members that held the pruned keys know which they were.
  return access.change(
    () => access.total(PRUNE, upTo, 1),
    () => ({ type: 'gap' }),
  )
}
