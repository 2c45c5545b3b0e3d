import { withEdit } from '@covey/crdt'
import { contentBytes, type Entry } from '@covey/storage'
import type { CoveyError } from '../../base/api/errors.ts'
import type { ByteReader } from '../../base/codec/byte-reader.ts'
import type { ByteWriter } from '../../base/codec/byte-writer.ts'
import { readEntry, readList, readMarks, writeEntry, writeList, writeMarks } from '../values/entry-codec.ts'
import type { Marks } from '../values/page.ts'
import {
  bytesOfForgottenDeletes,
  type ForgottenDeletes,
  readForgottenDeletes,
  writeForgottenDeletes,
} from './forgotten-deletes.ts'
import type { Holding } from './holding.ts'
import type { Receipt } from './receipts.ts'
import { Verdict } from './verdict.ts'

export const ChangeKind = {
  /** A new write, which replicas check against their floor. */
  write: 0,
  /** An entry that a whole copy vouches for, however old it is. */
  copy: 1,
  marks: 2,
  /** A member's own `set` or `delete`, which the key's sequencer puts in order. */
  plain: 3,
  /** The owner's copy of a key, after a replica refused a write of it. Only its `changed` must pass the floor. */
  repair: 4,
  /** One change of a bag. Its entry is no whole one, and only `withEdit` can make it so. */
  edit: 5,
} as const
/** These are added to the kind on the wire. */
const WITH_RECEIPTS = 0x80
const WITH_FORGOTTEN = 0x40

interface Place {
  readonly table: number
  readonly partition: number
  /** Receipts for the write that the change's operation built on, and for the operation itself. */
  readonly receipts?: readonly Receipt[] | undefined
}

export interface EntryChange extends Place {
  readonly kind: Exclude<(typeof ChangeKind)[keyof typeof ChangeKind], typeof ChangeKind.marks>
  readonly key: string
  readonly entry: Entry
}

/** A class instead of an object literal, for the same reason that `written` uses a constructor. */
export class WriteChange implements EntryChange {
  readonly kind: EntryChange['kind']
  readonly table: number
  readonly partition: number
  readonly key: string
  readonly entry: Entry
  readonly receipts: Place['receipts']

  constructor(
    kind: EntryChange['kind'],
    table: number,
    partition: number,
    key: string,
    entry: Entry,
    receipts?: readonly Receipt[],
  ) {
    this.kind = kind
    this.table = table
    this.partition = partition
    this.key = key
    this.entry = entry
    this.receipts = receipts
  }
}

export interface MarksChange extends Place {
  readonly kind: typeof ChangeKind.marks
  readonly marks: Marks
  /** The deletes beneath the floor of `marks`, which this side has yet to apply. */
  readonly forgotten?: ForgottenDeletes | undefined
}

/** The unit of replication. A batch is a run of these. */
export type Change = EntryChange | MarksChange

export function applyChange(holding: Holding, change: Change): Verdict {
  if (change.kind === ChangeKind.edit) return applyEdit(holding, change)
  if (change.kind === ChangeKind.repair)
    return holding.replica(change.partition).repair(change.key, change.entry)
  if (change.kind !== ChangeKind.marks) {
    return holding.apply(change.partition, change.key, change.entry, change.kind !== ChangeKind.copy)
  }
  if (change.forgotten) holding.replica(change.partition).dropForgotten(change.forgotten)
  else holding.replica(change.partition).mark(change.marks)
  return Verdict.applied
}

function applyEdit(holding: Holding, { partition, key, entry }: EntryChange): Verdict {
  const replica = holding.replica(partition)
  const whole = withEdit(replica.get(key), entry)
  const verdict = whole ? replica.apply(key, whole, true) : Verdict.lacksBase
  // The writer acts on a refusal only if it has sent a whole entry.
  return verdict === Verdict.belowFloor || verdict === Verdict.evicted ? Verdict.lacksBase : verdict
}

/** Every write of a client passes here, and spreading it would take a twentieth of the owner's time. */
export function withReceipts(change: Change, receipts: readonly Receipt[]): Change {
  if (change.kind === ChangeKind.marks) return { ...change, receipts }
  return new WriteChange(change.kind, change.table, change.partition, change.key, change.entry, receipts)
}

/** A string that is equal for changes to the same key, or to the same partition's marks. */
export function subjectOf(change: Change): string {
  const place = `${change.table}/${change.partition}`
  if (change.kind !== ChangeKind.marks) return `${place}/${change.key}`
  return change.forgotten ? `${place}@${change.forgotten.changed}` : place
}

/** Updates `changed` in a change that is sent again under a new layout: the other side of a split may lack it. */
export function resent(change: Change, stamp: number): Change {
  if (change.kind === ChangeKind.marks) return change
  // The fields are spelt out, since a whole backlog passes here and spreading costs five times as much.
  const { table, partition, key, entry, receipts } = change
  // A repair is the owner's copy as of its `changed`, and of no later time.
  const kind = change.kind === ChangeKind.repair ? ChangeKind.write : change.kind
  const { value, writer, revision, expiresAt, shares, extra } = entry
  const again = { value, stamp: entry.stamp, writer, revision, expiresAt, changed: stamp, shares, extra }
  return { kind, table, partition, key, entry: again, receipts }
}

/** The same change, for replicas to merge with no word from the sequencer. */
export function unordered(change: Change): Change {
  return change.kind === ChangeKind.plain ? { ...change, kind: ChangeKind.write } : change
}

/** Compat 0.1: members of that release know no plain writes, receipts or lists of forgotten keys. */
export function inOlderForm(change: Change): Change {
  if (change.kind === ChangeKind.marks && change.forgotten)
    return { ...change, marks: { ...change.marks, cutoff: change.marks.floor }, forgotten: undefined }
  return unordered(change.receipts ? { ...change, receipts: undefined } : change)
}

/** The rough bytes of what a change carries. */
export function contentBytesOf(change: Change): number {
  if (change.kind !== ChangeKind.marks) return change.key.length + contentBytes(change.entry)
  return change.forgotten ? bytesOfForgottenDeletes(change.forgotten) : 0
}

export function writeChange(writer: ByteWriter, change: Change): void {
  const { kind, receipts } = change
  const forgotten = change.kind === ChangeKind.marks ? change.forgotten : undefined
  writer.u8(kind | (receipts ? WITH_RECEIPTS : 0) | (forgotten ? WITH_FORGOTTEN : 0))
  writer.uint(change.table)
  writer.uint(change.partition)
  if (change.kind === ChangeKind.marks) {
    writeMarks(writer, change.marks)
    if (forgotten) writeForgottenDeletes(writer, forgotten)
  } else {
    writer.string(change.key)
    writeEntry(writer, change.entry)
  }
  if (receipts) writeReceipts(writer, receipts)
}

export function readChange(reader: ByteReader): Change {
  const head = reader.u8()
  const kind = (head & ~(WITH_RECEIPTS | WITH_FORGOTTEN)) as Change['kind']
  const table = reader.uint()
  const partition = reader.uint()
  return kind === ChangeKind.marks
    ? {
        kind,
        table,
        partition,
        marks: readMarks(reader),
        forgotten: head & WITH_FORGOTTEN ? readForgottenDeletes(reader) : undefined,
        receipts: head & WITH_RECEIPTS ? readReceipts(reader) : undefined,
      }
    : {
        kind,
        table,
        partition,
        key: reader.string(),
        entry: readEntry(reader),
        receipts: head & WITH_RECEIPTS ? readReceipts(reader) : undefined,
      }
}

function encodeReceipt(writer: ByteWriter, { origin, serial, result }: Receipt): void {
  writer.f64(origin)
  writer.f64(serial)
  writer.stored(result)
}

export function writeReceipts(writer: ByteWriter, receipts: readonly Receipt[]): void {
  writeList(writer, receipts, encodeReceipt)
}

export function readReceipts(reader: ByteReader): Receipt[] {
  return readList(reader, decodeReceipt)
}

function decodeReceipt(reader: ByteReader): Receipt {
  return { origin: reader.f64(), serial: reader.f64(), result: reader.stored() }
}

export interface Waiter {
  /** `found` says whether the write found a value. Only a delete's caller may rely on it. */
  resolve(found: boolean): void
  reject(error: CoveyError): void
}
