import { NEVER } from '@covey/crdt'
import {
  BagChanges,
  bagId,
  type Entry,
  type Extra,
  type ForgottenList,
  isBag,
  type Share,
  type Stored,
} from '@covey/storage'
import type { ByteReader } from '../../base/codec/byte-reader.ts'
import type { ByteWriter } from '../../base/codec/byte-writer.ts'
import { isLabelled } from '../../base/codec/schema.ts'
import { disguised, revealed } from './disguise.ts'
import type { Marks, Page } from './page.ts'

/** Which of an entry's optional fields follow. A `stampedBag`, whose ids name no writer, is read but never written. */
const Has = { expiry: 1, revision: 2, changed: 4, shares: 8, extra: 16, stampedBag: 32, bag: 64 } as const

export function writeEntry(writer: ByteWriter, entry: Entry): void {
  writeFields(writer, isLabelled(entry.value) ? retimed(entry, disguised) : entry)
}

export function readEntry(reader: ByteReader): Entry {
  const entry = readFields(reader)
  return isLabelled(entry.value) ? retimed(entry, revealed) : entry
}

function retimed(entry: Entry, change: typeof disguised): Entry {
  const [expiresAt, extra] = change(entry.expiresAt, entry.extra)
  return { ...entry, expiresAt, extra }
}

function writeFields(writer: ByteWriter, entry: Entry): void {
  const { expiresAt, revision, changed, stamp, shares, extra } = entry
  const has =
    (expiresAt === NEVER ? 0 : Has.expiry) |
    (revision === 0 ? 0 : Has.revision) |
    (changed === stamp ? 0 : Has.changed) |
    (shares === undefined ? 0 : isBag(entry) ? Has.bag : Has.shares) |
    (extra === undefined ? 0 : Has.extra)
  writer.u8(has)
  writer.stored(entry.value)
  writer.f64(stamp)
  writer.uint(entry.writer)
  if (has & Has.revision) writer.f64(revision)
  if (has & Has.expiry) writer.f64(expiresAt)
  if (has & Has.changed) writer.f64(changed)
  if (shares) writeList(writer, shares, has & Has.bag ? writeBagShare : writeShare)
  if (extra) writeExtra(writer, extra)
}

function readFields(reader: ByteReader): Entry {
  const has = reader.u8()
  const value = reader.stored()
  const stamp = reader.f64()
  return {
    value,
    stamp,
    writer: reader.uint(),
    revision: has & Has.revision ? reader.f64() : 0,
    expiresAt: has & Has.expiry ? reader.f64() : NEVER,
    changed: has & Has.changed ? reader.f64() : stamp,
    shares: has & (Has.shares | Has.stampedBag | Has.bag) ? readShares(reader, has) : undefined,
    extra: has & Has.extra ? readExtra(reader) : undefined,
  }
}

export function writeMarks(writer: ByteWriter, marks: Marks): void {
  writer.f64(marks.cutoff)
  writer.f64(marks.floor)
  writer.f64(marks.emptiedAt)
}

export function readMarks(reader: ByteReader): Marks {
  return { cutoff: reader.f64(), floor: reader.f64(), emptiedAt: reader.f64() }
}

export function writeForgottenList(writer: ByteWriter, { unlistedFloor, keys }: ForgottenList): void {
  writer.f64(unlistedFloor)
  writer.bytes(keys)
}

export function readForgottenList(reader: ByteReader): ForgottenList {
  return { unlistedFloor: reader.f64(), keys: new Uint8Array(reader.bytes()) }
}

export function writePage(writer: ByteWriter, { entries, next }: Page): void {
  writer.uint(entries.length)
  for (const [key, entry] of entries) {
    writer.string(key)
    writeEntry(writer, entry)
  }
  writer.stored(next)
}

export function readPage(reader: ByteReader): Page {
  return {
    entries: readList(reader, () => [reader.string(), readEntry(reader)] as const),
    next: reader.stored() as string | undefined,
  }
}

/** A BigInt goes as its decimal text. */
export function writeAmount(writer: ByteWriter, amount: number | bigint): void {
  writer.stored(typeof amount === 'bigint' ? String(amount) : amount)
}

export function readAmount(reader: ByteReader): number | bigint {
  const amount = reader.stored()
  return typeof amount === 'number' ? amount : BigInt(amount as string)
}

function writeShare(writer: ByteWriter, share: Share): void {
  writer.uint(share.writer)
  writer.f64(share.serial)
  writer.f64(share.since)
  writer.uint(share.count)
  writeAmount(writer, share.sum)
  writeAmount(writer, share.initial)
  writer.f64(share.expiresAt)
}

function readShare(reader: ByteReader): Share {
  return {
    writer: reader.uint(),
    serial: reader.f64(),
    since: reader.f64(),
    count: reader.uint(),
    sum: readAmount(reader),
    initial: readAmount(reader),
    expiresAt: reader.f64(),
  }
}

function writeBagShare(writer: ByteWriter, share: Share): void {
  writeShare(writer, share)
  writeList(writer, [...(share.bag?.added ?? [])], (_, { id, value }) => {
    writer.string(id)
    writer.stored(value)
  })
  writeList(writer, [...(share.bag?.removed ?? [])], (_, id) => writer.string(id))
}

function readShares(reader: ByteReader, has: number): Share[] {
  if (has & Has.shares) return readList(reader, readShare)
  const readId = () => (has & Has.bag ? reader.string() : bagId(reader.f64(), 0))
  return readList(reader, () => {
    const share = readShare(reader)
    const added = readList(reader, () => [readId(), reader.stored() as Stored] as const)
    return { ...share, bag: BagChanges.of(added, readList(reader, readId)) }
  })
}

export function writeExtra(writer: ByteWriter, { tags, staleMs, lifetimeMs }: Extra): void {
  writeList(writer, tags, (_, tag) => writer.string(tag))
  writer.f64(staleMs)
  writer.f64(lifetimeMs)
}

export function readExtra(reader: ByteReader): Extra {
  return { tags: readList(reader, () => reader.string()), staleMs: reader.f64(), lifetimeMs: reader.f64() }
}

export function writeList<Item>(
  writer: ByteWriter,
  items: readonly Item[],
  write: (writer: ByteWriter, item: Item) => void,
): void {
  writer.uint(items.length)
  for (const item of items) write(writer, item)
}

/** The list grows as it is read, so that a false length runs out of bytes before it runs out of memory. */
export function readList<Item>(reader: ByteReader, readItem: (reader: ByteReader) => Item): Item[] {
  const items: Item[] = []
  for (let left = reader.uint(); left > 0; left--) items.push(readItem(reader))
  return items
}
