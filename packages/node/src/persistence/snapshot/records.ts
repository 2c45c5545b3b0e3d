import { CoveyError } from '../../base/api/errors.ts'
import type { ImportedEntry } from '../../base/api/types.ts'
import { ByteReader } from '../../base/codec/byte-reader.ts'
import { ByteWriter } from '../../base/codec/byte-writer.ts'
import { INTERNAL } from '../../base/codec/internal-names.ts'
import { keyText, toStoredKey } from '../../base/codec/key.ts'
import { fromStored, toStored } from '../../base/codec/value.ts'
import { malformed } from '../../base/codec/value-format.ts'
import { parseSchema } from '../../base/options/schema.ts'
import { parseTags } from '../../base/options/tags.ts'

const PAGE_ENTRIES = 1_000
const PAGE_BYTES = 1024 * 1024
const NEVER = Number.POSITIVE_INFINITY
/**
 * An entry with a version has this expiry, and a last tag of `LABEL`, its real expiry, a space and the version.
 * So release 0.1, which knows no versions, leaves it out.
 */
const LONG_EXPIRED = -1
const LABEL = `${INTERNAL}version `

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
  add({ key, value, expiresAt, tags = [], partition, version }: ImportedEntry): void {
    checkNames(key, partition ?? undefined)
    const stored = toStored(value)
    const checkedTags = tags.length === 0 ? tags : parseTags(tags, 'tags')
    const expiry = expiresAt === null ? NEVER : expiresAt?.valueOf()
    const label = version === undefined ? [] : [`${LABEL}${expiry ?? ''} ${parseSchema(version, 'version')}`]
    const writer = this.#writer
    writer.string(keyText(key))
    writer.stored(partition === undefined || partition === null ? undefined : keyText(partition))
    writer.stored(version === undefined ? expiry : LONG_EXPIRED)
    writer.uint(checkedTags.length + label.length)
    for (const tag of [...checkedTags, ...label]) writer.string(tag)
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
  const label = expiresAt === LONG_EXPIRED && tags.at(-1)?.startsWith(LABEL) ? tags.pop() : undefined
  if (tags.length > 0) parseTags(tags, 'tags')
  const stored = reader.stored()
  const value = stored === undefined ? undefined : fromStored(stored)
  if (value === undefined) throw malformed('an entry has no value')
  const entry = {
    key,
    value,
    expiresAt: expiresAt === NEVER ? null : expiresAt,
    tags,
    ...(label && readLabel(label)),
  }
  return partition === undefined ? entry : { ...entry, partition }
}

function readLabel(label: string): Pick<ImportedEntry, 'expiresAt' | 'version'> {
  const [expiry, ...words] = label.slice(LABEL.length).split(' ')
  const expiresAt = expiry ? Number(expiry) : undefined
  if (Number.isNaN(expiresAt)) throw malformed('an expiry is not a time')
  return {
    expiresAt: expiresAt === NEVER ? null : expiresAt,
    version: parseSchema(words.join(' '), 'version'),
  }
}

function checkNames(key: string, partition: string | undefined): void {
  toStoredKey(key)
  if (partition !== undefined) toStoredKey(partition)
}
