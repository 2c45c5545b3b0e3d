import type { Entry, ForgottenList } from '@covey/storage'
import { ByteWriter } from '../../base/codec/byte-writer.ts'
import { Layout } from '../../base/generated/covey/v1/control.ts'
import type { CoreSettings } from '../../base/runtime/context.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import { writeEntry, writeList, writeMarks } from '../../data/values/entry-codec.ts'
import type { Marks } from '../../data/values/page.ts'
import { BlockWriter } from '../blocks/block-writer.ts'
import { entryOfList, FILTER_PARTITION } from './filter-log.ts'
import { type Checkpoint, LOG_FORMAT, RecordKind } from './format.ts'
import { HeldBags } from './held-bags.ts'

/** Gathers records into one block of the log. */
export class RecordWriter {
  readonly #bytes = new ByteWriter()
  readonly #blocks = new BlockWriter(LOG_FORMAT)
  readonly #bags = new HeldBags()
  #table: string | undefined

  get length(): number {
    return this.#bytes.length + this.#bags.length
  }

  cluster({ cluster, partitions }: CoreSettings): void {
    this.#bytes.u8(RecordKind.cluster)
    this.#bytes.string(cluster)
    this.#bytes.uint(partitions)
  }

  entry(table: string, partition: number, key: string, entry: Entry): void {
    this.#begin(RecordKind.entry, table)
    this.#bytes.uint(partition)
    this.#bytes.string(key)
    writeEntry(this.#bytes, entry)
  }

  /** Like `entry`, for a key that may change again before the block ends. */
  change(table: string, partition: number, key: string, entry: Entry): void {
    if (!this.#bags.offer(table, partition, key, entry)) this.entry(table, partition, key, entry)
  }

  marks(table: string, partition: number, marks: Marks, list?: ForgottenList): void {
    this.#writeBags()
    if (list) this.entry(table, FILTER_PARTITION, '', entryOfList(list))
    this.#begin(RecordKind.marks, table)
    this.#bytes.uint(partition)
    writeMarks(this.#bytes, marks)
  }

  dropped(table: string, partition: number): void {
    this.#writeBags()
    this.#begin(RecordKind.dropped, table)
    this.#bytes.uint(partition)
  }

  reset(table: string): void {
    this.#writeBags()
    this.#begin(RecordKind.reset, table)
  }

  /** A local table runs on a clock of its own, so each table has its offset from `nowMs`. */
  state(layout: Layout, holdings: readonly Holding[], nowMs: number): void {
    this.#bytes.u8(RecordKind.state)
    this.#bytes.bytes(Layout.encode(layout).finish())
    writeList(this.#bytes, holdings, (bytes, holding) => {
      const { name, clock } = holding
      bytes.string(name)
      bytes.f64(clock.nowMs() - nowMs)
      const held = holding.partitions()
      const complete = new Uint8Array(((held.at(-1) ?? -1) >> 3) + 1)
      for (const at of held)
        if (holding.isComplete(at)) complete[at >> 3] = (complete[at >> 3] as number) | (1 << (at & 7))
      bytes.bytes(complete)
    })
  }

  rewritten(): void {
    this.#bytes.u8(RecordKind.rewritten)
  }

  /** Returns the block, and starts the next. */
  seal({ stamp, timeMs, wallMs, staleBefore }: Checkpoint): Buffer {
    this.#writeBags()
    this.#bytes.u8(RecordKind.checkpoint)
    for (const value of [stamp, timeMs, wallMs, staleBefore]) this.#bytes.f64(value)
    this.#table = undefined
    return this.#blocks.frame(this.#bytes.take())
  }

  discard(): void {
    this.#bags.takeAll()
    this.#bytes.truncate(0)
    this.#table = undefined
  }

  #writeBags(): void {
    for (const held of this.#bags.takeAll()) this.entry(...held)
  }

  #begin(kind: number, table: string): void {
    if (table !== this.#table) {
      this.#bytes.u8(RecordKind.table)
      this.#bytes.string(table)
      this.#table = table
    }
    this.#bytes.u8(kind)
  }
}
