import type { Entry } from '@covey/storage'
import type { ByteReader } from '../codec/byte-reader.ts'
import type { ByteWriter } from '../codec/byte-writer.ts'
import { readEntry, readMarks, writeEntry, writeMarks } from '../codec/entries.ts'
import type { Holding } from '../replicas/holding.ts'
import { type Marks, Verdict } from '../replicas/replica.ts'

export const ChangeKind = {
  /** A new write, which replicas check against their floor. */
  write: 0,
  /** An entry that a whole copy vouches for, however old it is. */
  copy: 1,
  marks: 2,
} as const

interface Place {
  readonly table: number
  readonly partition: number
}

export interface EntryChange extends Place {
  readonly kind: typeof ChangeKind.write | typeof ChangeKind.copy
  readonly key: string
  readonly entry: Entry
}

/** Not a literal, for the same reason as the entry that `written` makes. */
export class WriteChange implements EntryChange {
  readonly kind = ChangeKind.write
  readonly table: number
  readonly partition: number
  readonly key: string
  readonly entry: Entry

  constructor(table: number, partition: number, key: string, entry: Entry) {
    this.table = table
    this.partition = partition
    this.key = key
    this.entry = entry
  }
}

export interface MarksChange extends Place {
  readonly kind: typeof ChangeKind.marks
  readonly marks: Marks
}

/** The unit of replication. A batch is a run of these. */
export type Change = EntryChange | MarksChange

export function applyChange(holding: Holding, change: Change): Verdict {
  if (change.kind !== ChangeKind.marks) {
    return holding.apply(change.partition, change.key, change.entry, change.kind === ChangeKind.write)
  }
  holding.replica(change.partition).mark(change.marks)
  return Verdict.applied
}

/** Equal for changes to the same thing. */
export function subjectOf(change: Change): string {
  return `${change.table}/${change.partition}${change.kind === ChangeKind.marks ? '' : `/${change.key}`}`
}

/** A change that is sent again under a new layout may have missed the other side of a split. */
export function resent(change: Change, stamp: number): Change {
  if (change.kind === ChangeKind.marks) return change
  // Spelt out, since a whole backlog passes here in one turn and spreading costs five times as much.
  const { kind, table, partition, key, entry } = change
  const { value, writer, revision, expiresAt, shares, extra } = entry
  const again = { value, stamp: entry.stamp, writer, revision, expiresAt, changed: stamp, shares, extra }
  return { kind, table, partition, key, entry: again }
}

export function writeChange(writer: ByteWriter, change: Change): void {
  writer.u8(change.kind)
  writer.uint(change.table)
  writer.uint(change.partition)
  if (change.kind === ChangeKind.marks) {
    writeMarks(writer, change.marks)
  } else {
    writer.string(change.key)
    writeEntry(writer, change.entry)
  }
}

export function readChange(reader: ByteReader): Change {
  const kind = reader.u8() as Change['kind']
  const table = reader.uint()
  const partition = reader.uint()
  return kind === ChangeKind.marks
    ? { kind, table, partition, marks: readMarks(reader) }
    : { kind, table, partition, key: reader.string(), entry: readEntry(reader) }
}
