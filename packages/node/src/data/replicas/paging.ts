import { contentBytes, type Entry, type KeyOrder } from '@covey/storage'
import type { Page } from '../values/page.ts'

export interface Walkable {
  walk(order: KeyOrder<string>, from: string): Iterable<readonly [key: string, entry: Entry]>
}

/** An entry's size in a page, besides its key and value. */
const ENTRY_BYTES = 32

export const BY_KEY: KeyOrder<string> = { rank: (key) => key }

/** Fills a page until it has `maxBytes`. It takes at least one entry, so that every walk ends. */
export function pageOf(
  source: Walkable,
  after: string | undefined,
  maxBytes: number,
  pick: (entry: Entry, key: string) => Entry | undefined,
  prefix: string,
): Page {
  const entries: [string, Entry][] = []
  let bytes = 0
  for (const [key, stored] of source.walk(BY_KEY, after !== undefined && after > prefix ? after : prefix)) {
    if (key === after) continue
    if (bytes >= maxBytes) return { entries, next: entries.at(-1)?.[0] }
    if (!key.startsWith(prefix)) break
    const entry = pick(stored, key)
    if (entry === undefined) continue
    entries.push([key, entry])
    bytes += ENTRY_BYTES + key.length + contentBytes(entry)
  }
  return { entries, next: undefined }
}
