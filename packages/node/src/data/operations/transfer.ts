import type { ForgottenList } from '@covey/storage'
import {
  readForgottenList,
  readMarks,
  readPage,
  writeForgottenList,
  writeMarks,
  writePage,
} from '../values/entry-codec.ts'
import type { Marks, Page } from '../values/page.ts'
import { Code } from './codes.ts'
import { type Operation, packed, plain } from './operation.ts'

interface Transferred {
  readonly marks: Marks
  readonly page: Page
  /** Missing if there is no floor. Compat 0.1: its members neither send this nor read as far. */
  readonly forgotten?:
    | undefined
    | {
        /** The member id of the holder that served the page. */
        readonly source: number
        /** Empty until the last page, since the holder may forget more keys meanwhile. */
        readonly list: ForgottenList
      }
}

const NO_KEYS: ForgottenList = { unlistedFloor: 0, keys: new Uint8Array(0) }

/** A partition's next page after a key, tombstones included. Pages are short, since inserting is slow work. */
export const TRANSFER: Operation<string | undefined, Transferred> = {
  code: Code.transfer,
  mode: 'read',
  upkeep: true,
  // A list of forgotten keys accounts only for the pages that its own holder served.
  prefersOwner: true,
  args: plain(),
  result: packed(
    (writer, { marks, page, forgotten }) => {
      writeMarks(writer, marks)
      writePage(writer, page)
      if (!forgotten) return
      writer.f64(forgotten.source)
      writeForgottenList(writer, forgotten.list)
    },
    (reader) => ({
      marks: readMarks(reader),
      page: readPage(reader),
      forgotten: reader.done ? undefined : { source: reader.f64(), list: readForgottenList(reader) },
    }),
  ),
  // The caller may have had the record of an invalidation that is still fenced here, and forgotten it.
  waitsFor: ({ tagFences, askedAtMs, replica }) =>
    tagFences.queueForPage(askedAtMs, (tag) => replica.keysWithTag(tag).length > 0),
  run(scope, _key, after) {
    const { replica, pageBytes } = scope
    // The page waits for this member's writes: if it died now, nobody would pass on a write that only the page carried.
    if (scope.replicating) scope.awaitReplicas()
    const { marks } = replica
    const page = replica.page(after, pageBytes / 2, (entry) => entry)
    if (marks.floor === 0) return { marks, page }
    const list = page.next === undefined ? replica.forgottenList() : NO_KEYS
    return { marks, page, forgotten: { source: scope.memberId, list } }
  },
}
