import { readMarks, readPage, writeMarks, writePage } from '../values/entry-codec.ts'
import type { Marks, Page } from '../values/page.ts'
import { Code } from './codes.ts'
import { type Operation, packed, plain } from './operation.ts'

/** The next page of a partition after a key, tombstones and all. It is short, since inserting is slow work. */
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
    // If this member died now, nobody would pass on a write of its own that only the page had carried.
    if (scope.replicating) scope.awaitReplicas()
    return { marks: replica.marks, page: replica.page(after, pageBytes / 2, (entry) => entry) }
  },
}
