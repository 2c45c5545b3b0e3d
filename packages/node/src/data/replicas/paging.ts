import { contentBytes, type Entry, type KeyOrder } from '@covey/storage'
import type { Page } from '../values/page.ts'

export interface Walkable {
  walk(order: KeyOrder<string>, from: string): Iterable<readonly [key: string, entry: Entry]>
}

/** An entry's size in a page, besides its key and value. */
const ENTRY_BYTES = 32

/** A page whose filter matches little ends once it has looked at this many pages' worth of entries. */
export const READ_PAGES = 4

export const BY_KEY: KeyOrder<string> = { rank: (key) => key }

/**
 * Fills a page until it has `maxBytes`, or `maxReadBytes` of entries have been looked at, which may leave it empty.
 * It gets past at least one entry, so that every walk ends.
 */
export function pageOf(
  source: Walkable,
  after: string | undefined,
  maxBytes: number,
  pick: (entry: Entry, key: string) => Entry | undefined,
  prefix: string,
  maxReadBytes: number,
): Page {
  const entries: [string, Entry][] = []
  let [bytes, readBytes] = [0, 0]
  let last: string | undefined
  for (const [key, stored] of source.walk(BY_KEY, after !== undefined && after > prefix ? after : prefix)) {
    if (key === after) continue
    if (bytes >= maxBytes || readBytes >= maxReadBytes) return { entries, next: last }
    if (!key.startsWith(prefix)) break
    last = key
    readBytes += ENTRY_BYTES + key.length + contentBytes(stored)
    const entry = pick(stored, key)
    if (entry === undefined) continue
    entries.push([key, entry])
    bytes += ENTRY_BYTES + key.length + contentBytes(entry)
  }
  return { entries, next: undefined }
}
