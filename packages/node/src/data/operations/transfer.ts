import { readMarks, readPage, writeMarks, writePage } from '../values/entry-codec.ts'
import type { Marks, Page } from '../values/page.ts'
import { Code } from './codes.ts'
import { type Operation, packed, plain } from './operation.ts'

/** A partition's next page after a key, tombstones included. Pages are short, since inserting is slow work. */
export const TRANSFER: Operation<string | undefined, { marks: Marks; page: Page }> = {
  code: Code.transfer,
  mode: 'read',
  upkeep: true,
  args: plain(),
  result: packed(
    (writer, { marks, page }) => {
      writeMarks(writer, marks)
      writePage(writer, page)
    },
    (reader) => ({ marks: readMarks(reader), page: readPage(reader) }),
  ),
  run(scope, _key, after) {
    const { replica, pageBytes } = scope
    // The page waits for this member's writes: if it died now, nobody would pass on a write that only the page carried.
    if (scope.replicating) scope.awaitReplicas()
    return { marks: replica.marks, page: replica.page(after, pageBytes / 2, (entry) => entry) }
  },
}
