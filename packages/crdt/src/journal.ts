import * as Y from 'yjs'
import { batchesIn, encodeAppend } from './update.ts'

interface Tail {
  /** How many batches went before these. */
  trimmed: number
  readonly batches: Uint8Array[]
}

/**
 * The write batches of one replica set, exchanged as the updates of a Yjs document with one array per writer.
 * Each writer's batches are numbered from zero, and since a batch is one Yjs item, its number is its Yjs clock.
 * The document itself is never built: its transactions cost more than the writes in a small batch.
 */
export class Journal {
  readonly #self: number
  readonly #tails: (Tail | undefined)[] = []

  /** No two journals that exchange updates may share `self`. */
  constructor(self: number) {
    this.#self = self
  }

  /** Returns the update that carries the batch to other replicas. It has a copy of the batch. */
  append(batch: Uint8Array): Uint8Array {
    const update = encodeAppend(this.#self, this.count(this.#self), batch)
    this.#tail(this.#self).batches.push(
      batchesIn(update, this.#self, this.count(this.#self))[0] as Uint8Array,
    )
    return update
  }

  /** Returns the writer's batches that are new here. One that follows a gap is left for `missingFrom` to bring. */
  receive(writer: number, update: Uint8Array): Uint8Array[] {
    const added = batchesIn(update, writer, this.count(writer))
    this.#tail(writer).batches.push(...added)
    return added
  }

  /** How many of the writer's batches have arrived with no gap, trimmed ones included. */
  count(writer: number): number {
    const tail = this.#tails[writer]
    return tail ? tail.trimmed + tail.batches.length : 0
  }

  /** Frees the writer's first `count` batches, which every replica must have. */
  trim(writer: number, count: number): void {
    const tail = this.#tail(writer)
    if (count > tail.trimmed) tail.trimmed += tail.batches.splice(0, count - tail.trimmed).length
  }

  stateVector(): Uint8Array {
    const clocks = this.#tails.flatMap((_, writer): [number, number][] => [[writer, this.count(writer)]])
    return Y.encodeStateVector(new Map(clocks))
  }

  /** An update with those of our own batches that the holder of `stateVector` lacks. */
  missingFrom(stateVector: Uint8Array): Uint8Array {
    const known = Y.decodeStateVector(stateVector).get(this.#self) ?? 0
    const { trimmed, batches } = this.#tail(this.#self)
    if (known < trimmed) throw new RangeError('the journal no longer reaches that far back')
    return Y.mergeUpdates(
      batches.slice(known - trimmed).map((batch, index) => encodeAppend(this.#self, known + index, batch)),
    )
  }

  /** The writer's batches that some replica may still lack. */
  untrimmed(writer: number): Uint8Array[] {
    return [...(this.#tails[writer]?.batches ?? [])]
  }

  #tail(writer: number): Tail {
    this.#tails[writer] ??= { trimmed: 0, batches: [] }
    return this.#tails[writer]
  }
}
