import type { Entry } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import type { ByteReader } from '../../base/codec/byte-reader.ts'
import { readEntry, readList, readMarks } from '../../data/values/entry-codec.ts'
import type { Marks } from '../../data/values/page.ts'
import { type Checkpoint, RecordKind } from './format.ts'

export interface HeldTable {
  readonly name: string
  readonly offsetMs: number
  /** A bit for each partition. */
  readonly complete: Uint8Array
}

/** Hears the kinds of record that it has methods for. `RecordKind` explains them. */
export interface RecordListener {
  cluster?(cluster: string, partitions: number): void
  table?(name: string): void
  entry?(partition: number, key: string, entry: Entry): void
  marks?(partition: number, marks: Marks): void
  dropped?(partition: number): void
  reset?(): void
  state?(layout: Uint8Array, held: HeldTable[]): void
  rewritten?(): void
  checkpoint?(checkpoint: Checkpoint): void
}

/** Reads one record. Each is decoded whether or not the listener wants it, so a bad one always throws. */
export function readRecord(reader: ByteReader, listener: RecordListener): void {
  const kind = reader.u8()
  switch (kind) {
    case RecordKind.cluster: {
      const [cluster, partitions] = [reader.string(), reader.uint()]
      listener.cluster?.(cluster, partitions)
      break
    }
    case RecordKind.table: {
      const name = reader.string()
      listener.table?.(name)
      break
    }
    case RecordKind.entry: {
      const [partition, key, entry] = [reader.uint(), reader.string(), readEntry(reader)]
      listener.entry?.(partition, key, entry)
      break
    }
    case RecordKind.marks: {
      const [partition, marks] = [reader.uint(), readMarks(reader)]
      listener.marks?.(partition, marks)
      break
    }
    case RecordKind.dropped: {
      const partition = reader.uint()
      listener.dropped?.(partition)
      break
    }
    case RecordKind.reset:
      listener.reset?.()
      break
    case RecordKind.state: {
      const [layout, held] = [reader.bytes(), readList(reader, readHeldTable)]
      listener.state?.(layout, held)
      break
    }
    case RecordKind.rewritten:
      listener.rewritten?.()
      break
    case RecordKind.checkpoint: {
      const checkpoint = {
        stamp: reader.f64(),
        timeMs: reader.f64(),
        wallMs: reader.f64(),
        staleBefore: reader.f64(),
      }
      listener.checkpoint?.(checkpoint)
      break
    }
    default:
      throw new CoveyError('INVALID_FILE', `there is no record of kind ${kind}`)
  }
}

function readHeldTable(reader: ByteReader): HeldTable {
  return { name: reader.string(), offsetMs: reader.f64(), complete: reader.bytes().slice() }
}
