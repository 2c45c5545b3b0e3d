import { NEVER } from '@covey/crdt'
import type { Entry } from '@covey/storage'
import { withinSchema } from '../../base/codec/schema.ts'
import { decodeValue } from '../../base/codec/value.ts'
import { forEachPaced } from '../../base/runtime/paced.ts'
import { SCAN } from '../../data/operations/scan.ts'
import type { Page } from '../../data/values/page.ts'
import { compileWhere, matching } from '../../data/values/where.ts'
import { parseQuery } from '../options/operation-options.ts'
import type { Access } from '../state/access.ts'

/** Pages fetched ahead: most are small, and waiting for each in turn would take a round trip per partition. */
const MAX_AHEAD = 16
const ENTRIES_AHEAD = 2_000
/** An ordered walk holds a page of every partition at once, so its pages are small and leave long values out. */
const ORDERED_PAGE_BYTES = 8 * 1024
const ORDERED_VALUE_BYTES = 1024

/** The entry's expiry is a time of day. */
export type Found = readonly [key: string, entry: Entry]

type Fetch = (partition: number, after: string | undefined) => Promise<Page>

/** No key comes twice, whichever members serve the pages, since a key is in one partition and pages go by key. */
export async function* iterate(access: Access, query: unknown, withValues: boolean): AsyncGenerator<Found> {
  const { prefix, where, limit } = parseQuery(query)
  access.key(prefix)
  const ordered = await access.enter(0, () => access.definition.ordered)
  const maxBytes = ordered ? ORDERED_PAGE_BYTES : Number.POSITIVE_INFINITY
  const maxValueBytes = withValues ? (ordered ? ORDERED_VALUE_BYTES : Number.POSITIVE_INFINITY) : 0
  const { conditions } = access.table.context
  const fetch: Fetch = async (partition, after) => {
    // A local page comes at once, so a long partition would otherwise be read in one turn.
    if (after !== undefined) await conditions.nextTurn()
    const scan = { prefix, where, after, maxBytes, maxValueBytes, takesEmptyPages: true }
    const { entries, next } = await access.enter(0, (backend) =>
      access.runOn(backend, SCAN, partition, access.space, scan),
    )
    const nowMs = access.table.context.runtime.wallNow()
    const dated = ([key, entry]: Found): Found =>
      entry.expiresAt === NEVER ? [key, entry] : [key, { ...entry, expiresAt: entry.expiresAt + nowMs }]
    return { entries: entries.map(dated), next }
  }

  const matches = where && compileWhere(decodeValue(where))
  let left = limit
  if (left === 0) return
  for await (let [key, entry] of ordered
    ? inKeyOrder(access, fetch)
    : byPartition(access.partitions, fetch)) {
    if (withValues && entry.value === undefined) {
      // The value may have changed since its page was read, so `where` is checked again.
      let value = await access.read(key, (stored) => withinSchema(stored, access.options.schema))
      if (matches && value !== undefined) value = matching(value, access.definition.kind === 'bag', matches)
      if (value === undefined) continue
      entry = { ...entry, value }
    }
    yield [key, entry]
    if (--left === 0) return
  }
}

async function* byPartition(partitions: readonly number[], fetch: Fetch): AsyncGenerator<Found> {
  const ahead: Promise<Page>[] = []
  let window = 2
  for (const [index, partition] of partitions.entries()) {
    while (ahead.length < window && index + ahead.length < partitions.length) {
      const page = fetch(partitions[index + ahead.length] as number, undefined)
      // The consumer may stop before it reaches this page.
      page.catch(() => undefined)
      ahead.push(page)
    }
    for (let page = await (ahead.shift() as Promise<Page>); ; page = await fetch(partition, page.next)) {
      window = page.next === undefined ? Math.min(MAX_AHEAD, ENTRIES_AHEAD / (page.entries.length + 1)) : 1
      yield* page.entries
      if (page.next === undefined) break
    }
  }
}

interface Cursor {
  readonly partition: number
  readonly page: Page
  readonly position: number
  readonly key: string
}

async function* inKeyOrder(access: Access, fetch: Fetch): AsyncGenerator<Found> {
  /** By descending key, so that the next is the last. */
  const cursors: Cursor[] = []
  const insert = (partition: number, page: Page, position: number) => {
    const key = page.entries[position]?.[0]
    if (key === undefined) return
    let [low, high] = [0, cursors.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((cursors[middle] as Cursor).key > key) low = middle + 1
      else high = middle
    }
    cursors.splice(low, 0, { partition, page, position, key })
  }

  const fetchSome: Fetch = async (partition, after) => {
    let page = await fetch(partition, after)
    while (page.entries.length === 0 && page.next !== undefined) page = await fetch(partition, page.next)
    return page
  }

  await forEachPaced(access.table.context.conditions, access.partitions, async (partition) => {
    const page = await fetchSome(partition, undefined)
    insert(partition, page, 0)
    return page.next === undefined ? page.entries.length : ENTRIES_AHEAD / 8
  })
  for (let cursor = cursors.pop(); cursor; cursor = cursors.pop()) {
    const { partition, page, position } = cursor
    yield page.entries[position] as Found
    if (position + 1 < page.entries.length) insert(partition, page, position + 1)
    else if (page.next !== undefined) insert(partition, await fetchSome(partition, page.next), 0)
  }
}
