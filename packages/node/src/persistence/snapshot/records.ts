import { CoveyError } from '../../base/api/errors.ts'
import type { ImportedEntry } from '../../base/api/types.ts'
import { ByteReader } from '../../base/codec/byte-reader.ts'
import { ByteWriter } from '../../base/codec/byte-writer.ts'
import { toStoredKey } from '../../base/codec/key.ts'
import { fromStored, toStored } from '../../base/codec/value.ts'
import { malformed } from '../../base/codec/value-format.ts'
import { parseTags } from '../../base/options/tags.ts'

const PAGE_ENTRIES = 1_000
const PAGE_BYTES = 1024 * 1024
const NEVER = Number.POSITIVE_INFINITY

/** Encoded entries: a block of a snapshot, or a message on the admin lane. */
export class Page {
  readonly bytes: Uint8Array
  readonly count: number

  constructor(bytes: Uint8Array, count = readPage(bytes).length) {
    this.bytes = bytes
    this.count = count
  }

  entries(): ImportedEntry[] {
    return readPage(this.bytes)
  }
}

/**
 * Gathers entries into a page. Each value is encoded by itself, since one at the limit of size or depth would
 * not fit inside another.
 */
export class PageWriter {
  readonly #writer = new ByteWriter()
  #count = 0

  get count(): number {
    return this.#count
  }

  get full(): boolean {
    return this.#count >= PAGE_ENTRIES || this.#writer.length >= PAGE_BYTES
  }

  /** Throws for an entry that a table would refuse, and leaves the page unchanged. */
  add({ key, value, expiresAt, tags = [], partition }: ImportedEntry): void {
    checkNames(key, partition ?? undefined)
    const stored = toStored(value)
    const checkedTags = tags.length === 0 ? tags : parseTags(tags, 'tags')
    const writer = this.#writer
    writer.string(key)
    writer.stored(partition ?? undefined)
    writer.stored(expiresAt === null ? NEVER : expiresAt?.valueOf())
    writer.uint(checkedTags.length)
    for (const tag of checkedTags) writer.string(tag)
    writer.stored(stored)
    this.#count++
  }

  take(): Page {
    const page = new Page(this.#writer.take(), this.#count)
    this.#count = 0
    return page
  }
}

/** No page is empty. */
export async function* toPages(entries: AsyncIterable<ImportedEntry>): AsyncGenerator<Page> {
  const writer = new PageWriter()
  for await (const entry of entries) {
    writer.add(entry)
    if (writer.full) yield writer.take()
  }
  if (writer.count > 0) yield writer.take()
}

export function readPage(bytes: Uint8Array): ImportedEntry[] {
  if (!(bytes instanceof Uint8Array)) throw new CoveyError('INVALID_VALUE', 'a page of entries must be bytes')
  const reader = new ByteReader(bytes)
  const entries: ImportedEntry[] = []
  while (!reader.done) entries.push(readEntry(reader))
  return entries
}

function readEntry(reader: ByteReader): ImportedEntry {
  const [key, partition, expiresAt] = [reader.string(), reader.stored(), reader.stored()]
  if (partition !== undefined && typeof partition !== 'string') throw malformed('a partition is not text')
  if (expiresAt !== undefined && !(typeof expiresAt === 'number' && expiresAt > -NEVER)) {
    throw malformed('an expiry is not a time')
  }
  checkNames(key, partition)
  const tags: string[] = []
  for (let left = reader.uint(); left > 0; left--) tags.push(reader.string())
  if (tags.length > 0) parseTags(tags, 'tags')
  const stored = reader.stored()
  const value = stored === undefined ? undefined : fromStored(stored)
  if (value === undefined) throw malformed('an entry has no value')
  const entry = { key, value, expiresAt: expiresAt === NEVER ? null : expiresAt, tags }
  return partition === undefined ? entry : { ...entry, partition }
}

function checkNames(key: string, partition: string | undefined): void {
  toStoredKey(key)
  if (partition !== undefined) toStoredKey(partition)
}
