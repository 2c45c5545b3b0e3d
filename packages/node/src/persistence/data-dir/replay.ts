import type { Entry } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { ByteReader } from '../../base/codec/byte-reader.ts'
import { Layout } from '../../base/generated/covey/v1/control.ts'
import { readEntry, readList, readMarks } from '../../data/values/entry-codec.ts'
import type { Marks } from '../../data/values/page.ts'
import { type Checkpoint, RecordKind } from './format.ts'

export interface SavedPartition {
  marks: Marks
  readonly entries: Map<string, Entry>
}

export interface SavedTable {
  readonly offsetMs: number
  readonly partitions: Map<number, SavedPartition>
  isComplete(partition: number): boolean
}

/** What a member held at the last checkpoint of its log. */
export interface SavedState {
  readonly cluster: string
  readonly partitions: number
  readonly layout: Layout
  readonly checkpoint: Checkpoint
  readonly tables: ReadonlyMap<string, SavedTable>
}

/**
 * Rebuilds the saved state from a log's blocks. A key's last record replaces the earlier ones: merging them
 * would add a counter that expired and was forgotten to the one that took its place.
 */
export class Replay {
  readonly #contents = new Map<string, Map<number, SavedPartition>>()
  #cluster: Pick<SavedState, 'cluster' | 'partitions'> | undefined
  #layout: Layout | undefined
  #held: { name: string; offsetMs: number; complete: Uint8Array }[] = []
  #checkpoint: Checkpoint | undefined
  #rewritten = false

  /** Undefined if the log ends before its initial copy of the tables does. */
  get saved(): SavedState | undefined {
    if (!this.#rewritten || !this.#cluster || !this.#layout || !this.#checkpoint) return undefined
    const tables = new Map<string, SavedTable>()
    for (const { name, offsetMs, complete } of this.#held) {
      const isComplete = (at: number) => ((complete[at >> 3] ?? 0) & (1 << (at & 7))) !== 0
      tables.set(name, { offsetMs, partitions: this.#table(name), isComplete })
    }
    return { ...this.#cluster, layout: this.#layout, checkpoint: this.#checkpoint, tables }
  }

  add(payload: Uint8Array): void {
    const reader = new ByteReader(payload)
    let table = new Map<number, SavedPartition>()
    while (!reader.done) {
      const kind = reader.u8()
      switch (kind) {
        case RecordKind.cluster:
          this.#cluster = { cluster: reader.string(), partitions: reader.uint() }
          break
        case RecordKind.table:
          table = this.#table(reader.string())
          break
        case RecordKind.entry:
          partitionIn(table, reader.uint()).entries.set(reader.string(), readEntry(reader))
          break
        case RecordKind.marks:
          raise(partitionIn(table, reader.uint()), readMarks(reader))
          break
        case RecordKind.dropped:
          table.delete(reader.uint())
          break
        case RecordKind.reset:
          table.clear()
          break
        case RecordKind.state:
          this.#layout = Layout.decode(reader.bytes().slice())
          this.#held = readList(reader, () => ({
            name: reader.string(),
            offsetMs: reader.f64(),
            complete: reader.bytes().slice(),
          }))
          break
        case RecordKind.rewritten:
          this.#rewritten = true
          break
        case RecordKind.checkpoint:
          this.#checkpoint = {
            stamp: reader.f64(),
            timeMs: reader.f64(),
            wallMs: reader.f64(),
            staleBefore: reader.f64(),
          }
          break
        default:
          throw new CoveyError('INVALID_FILE', `there is no record of kind ${kind}`)
      }
    }
  }

  #table(name: string): Map<number, SavedPartition> {
    const table = this.#contents.get(name) ?? new Map<number, SavedPartition>()
    this.#contents.set(name, table)
    return table
  }
}

function partitionIn(table: Map<number, SavedPartition>, index: number): SavedPartition {
  let partition = table.get(index)
  if (!partition) {
    partition = { marks: { cutoff: 0, floor: 0, emptiedAt: 0 }, entries: new Map() }
    table.set(index, partition)
  }
  return partition
}

function raise(partition: SavedPartition, { cutoff, floor, emptiedAt }: Marks): void {
  const { marks } = partition
  partition.marks = {
    cutoff: Math.max(marks.cutoff, cutoff),
    floor: Math.max(marks.floor, floor),
    emptiedAt: Math.max(marks.emptiedAt, emptiedAt),
  }
}
