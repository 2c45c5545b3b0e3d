import { written } from '@covey/crdt'
import { type Entry, isBag, roughBytes, type Stored } from '@covey/storage'
import { toStoredKey } from '../../base/codec/key.ts'
import { splitKey } from '../../base/codec/spaces.ts'
import { decodeValue } from '../../base/codec/value.ts'
import { READ_PAGES } from '../replicas/paging.ts'
import { readPage, writePage } from '../values/entry-codec.ts'
import type { Page } from '../values/page.ts'
import { contentOf } from '../values/visible.ts'
import { compileWhere, matching } from '../values/where.ts'
import { Code } from './codes.ts'
import { generic, isPresent, type Operation, packed } from './operation.ts'

export interface Scan {
  readonly prefix: string
  /** An encoded condition. */
  readonly where: Uint8Array | undefined
  readonly after: string | undefined
  readonly maxBytes: number
  /** Longer values are left out of the page. Zero asks for keys alone. */
  readonly maxValueBytes: number
  /** Compat 0.1: that release leaves this out, and would take an empty page for the end of an ordered walk. */
  readonly takesEmptyPages?: boolean
}

/**
 * A page of the live entries in the space that the request's key names. In the page, an entry's expiry is
 * the time that it has left.
 */
export const SCAN: Operation<Scan, Page> = {
  code: Code.scan,
  wholePartition: true,
  mode: 'read',
  args: generic(),
  result: packed(writePage, readPage),
  run(scope, space, { prefix, where, after, maxBytes, maxValueBytes, takesEmptyPages }) {
    const { replica, nowMs, pageBytes } = scope
    const matches = where && compileWhere(decodeValue(where))
    const pick = (entry: Entry, key: string) => {
      if (!isPresent(scope, entry)) return undefined
      if (prefix !== '' && !splitKey(key).key.startsWith(prefix)) return undefined
      let value = matches || maxValueBytes > 0 ? contentOf(entry) : undefined
      if (matches) value = matching(value as Stored, isBag(entry), matches)
      if (matches && value === undefined) return undefined
      const shown = maxValueBytes > 0 && roughBytes(value) <= maxValueBytes
      return written(shown ? value : undefined, 0, 0, entry.expiresAt - nowMs, entry.extra)
    }
    // In a whole table, the prefix also matches keys in every `partition(id)`, so those lie in no one range.
    const range = space === '' ? '' : space + toStoredKey(prefix)
    const maxReadBytes = takesEmptyPages ? READ_PAGES * pageBytes : undefined
    return replica.page(after, Math.min(maxBytes, pageBytes), pick, range, maxReadBytes)
  },
}
