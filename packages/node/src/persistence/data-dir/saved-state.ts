import { ByteReader } from '../../base/codec/byte-reader.ts'
import { Layout } from '../../base/generated/covey/v1/control.ts'
import type { Checkpoint } from './format.ts'
import { type HeldTable, type RecordListener, readRecord } from './record-reader.ts'

/** Where a member stood at the last checkpoint of its log. The entries stay in the file until they are replayed. */
export interface SavedState {
  readonly cluster: string
  readonly partitions: number
  readonly layout: Layout
  readonly checkpoint: Checkpoint
  readonly tables: ReadonlyMap<string, HeldTable>
}

/** The first pass over a log's blocks, which checks every record and keeps only the latest state. */
export class StateFinder {
  #cluster: Pick<SavedState, 'cluster' | 'partitions'> | undefined
  #layout: Layout | undefined
  #held: HeldTable[] = []
  #checkpoint: Checkpoint | undefined
  #rewritten = false
  readonly #listener: RecordListener = {
    cluster: (cluster, partitions) => {
      this.#cluster = { cluster, partitions }
    },
    state: (layout, held) => {
      this.#layout = Layout.decode(layout.slice())
      this.#held = held
    },
    rewritten: () => {
      this.#rewritten = true
    },
    checkpoint: (checkpoint) => {
      this.#checkpoint = checkpoint
    },
  }

  /** Undefined if the log ends before its initial copy of the tables does. */
  get saved(): SavedState | undefined {
    if (!this.#rewritten || !this.#cluster || !this.#layout || !this.#checkpoint) return undefined
    const tables = new Map(this.#held.map((table) => [table.name, table]))
    return { ...this.#cluster, layout: this.#layout, checkpoint: this.#checkpoint, tables }
  }

  add(payload: Uint8Array): void {
    for (const reader = new ByteReader(payload); !reader.done; ) readRecord(reader, this.#listener)
  }
}
