import * as Y from 'yjs'
import { newDocument } from './document.ts'

/**
 * The write batches of one replica set, as a Yjs document with one array per writer. Each writer's
 * batches are numbered from zero, and since a batch is one Yjs item, its number is its Yjs clock.
 */
export class Journal {
  readonly #doc: Y.Doc
  readonly #self: number

  /** No two journals that exchange updates may share `self`: Yjs would diverge silently. */
  constructor(self: number) {
    this.#self = self
    this.#doc = newDocument(self)
  }

  /** Returns the update that carries the batch to other replicas. */
  append(batch: Uint8Array): Uint8Array {
    let update: Uint8Array | undefined
    // Yjs encodes an update for every transaction while anyone listens, so we listen for this one only.
    this.#doc.once('update', (bytes: Uint8Array) => {
      update = bytes
    })
    this.#array(this.#self).push([batch])
    return update as Uint8Array
  }

  /** Returns the writer's batches that are new here. One that follows a gap waits until the gap is filled. */
  receive(writer: number, update: Uint8Array): Uint8Array[] {
    const array = this.#array(writer)
    const before = this.count(writer)
    Y.applyUpdate(this.#doc, update)
    const added = this.count(writer) - before
    return added === 0 ? [] : array.slice(array.length - added)
  }

  /** How many of the writer's batches have arrived with no gap, trimmed ones included. */
  count(writer: number): number {
    return Y.getState(this.#doc.store, writer)
  }

  /** Frees the writer's first `count` batches, which every replica must have. */
  trim(writer: number, count: number): void {
    const array = this.#array(writer)
    const excess = Math.min(count - this.#trimmed(writer), array.length)
    if (excess > 0) array.delete(0, excess)
  }

  stateVector(): Uint8Array {
    return Y.encodeStateVector(this.#doc)
  }

  /** An update with those of our own batches that the holder of `stateVector` lacks. */
  missingFrom(stateVector: Uint8Array): Uint8Array {
    const known = Y.decodeStateVector(stateVector).get(this.#self) ?? 0
    // Yjs would hand over deleted items as if they were the batches.
    if (known < this.#trimmed(this.#self)) throw new RangeError('the journal no longer reaches that far back')
    // Yjs would also pass on other writers' batches that wait behind a gap, and `receive` would not yield them.
    const ours = new Map(
      [...this.#doc.share.keys()].map((writer) => [Number(writer), Number.MAX_SAFE_INTEGER]),
    )
    ours.set(this.#self, known)
    return Y.encodeStateAsUpdate(this.#doc, Y.encodeStateVector(ours))
  }

  /** The writer's batches that some replica may still lack. */
  untrimmed(writer: number): Uint8Array[] {
    return this.count(writer) === 0 ? [] : this.#array(writer).toArray()
  }

  #trimmed(writer: number): number {
    return this.count(writer) - this.#array(writer).length
  }

  #array(writer: number): Y.Array<Uint8Array> {
    return this.#doc.getArray(String(writer))
  }
}
