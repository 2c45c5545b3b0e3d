import { type Change, ChangeKind } from '../../data/replicas/change.ts'
import type { BulkWrites } from './bulk-writes.ts'
import type { PendingWrite } from './pending-write.ts'

/** Writes are linked by key only once this many await it, so that the usual short list costs no look-ups. */
const MAX_UNLINKED = 2_048
/** A longer list is not searched to its end for a partition, and is taken to have it. */
const MAX_SEARCHED = 256

/**
 * This member's writes that some receiver may lack, in the order in which they were submitted. It is a linked list
 * with cursors, so that work on all of it can stop and go on in a later turn while writes come and go.
 */
export class UnfinishedWrites {
  /** From this write on, none is in a group of the current layout. */
  nextToSend: PendingWrite | undefined
  /** The writes before this one have timed out. */
  nextToExpire: PendingWrite | undefined
  readonly #bulk: BulkWrites
  #first: PendingWrite | undefined
  #last: PendingWrite | undefined
  #sequence = 0
  #nextToLink: PendingWrite | undefined
  #unlinked = 0
  /** The last linked plain write, by table and then by key. */
  readonly #latest = new Map<number, Map<string, PendingWrite>>()

  constructor(bulk: BulkWrites) {
    this.#bulk = bulk
  }

  get oldest(): PendingWrite | undefined {
    return this.#first
  }

  /** That of the last write added. */
  get sequence(): number {
    return this.#sequence
  }

  add(write: PendingWrite): void {
    write.sequence = ++this.#sequence
    write.previous = this.#last
    if (this.#last) this.#last.next = write
    else this.#first = write
    this.#last = write
    this.#bulk.enter(write)
    this.nextToExpire ??= write
    this.#nextToLink ??= write
    if (++this.#unlinked > MAX_UNLINKED) this.#link()
  }

  remove(write: PendingWrite): void {
    const { previous, next } = write
    this.#bulk.leave(write)
    if (this.#nextToLink && write.sequence >= this.#nextToLink.sequence) this.#unlinked--
    else this.#unlink(write)
    if (this.#nextToLink === write) this.#nextToLink = next
    if (this.nextToSend === write) this.nextToSend = next
    if (this.nextToExpire === write) this.nextToExpire = next
    if (previous) previous.next = next
    else this.#first = next
    if (next) next.previous = previous
    else this.#last = previous
    write.previous = write.next = write.nextOfKey = undefined
  }

  /** Empties the list, and returns its writes. */
  takeAll(): PendingWrite[] {
    const writes: PendingWrite[] = []
    for (let write = this.#first; write; write = this.#first) {
      writes.push(write)
      this.remove(write)
    }
    return writes
  }

  /** Gives the writes their tables' new ids, by the old ones. Takes out and returns those whose table has none. */
  renumber(ids: readonly (number | undefined)[]): PendingWrite[] {
    const orphans: PendingWrite[] = []
    for (let write = this.#first; write; write = write.next) {
      const table = ids[write.change.table]
      if (table === undefined) orphans.push(write)
      else if (table !== write.change.table) write.change = { ...write.change, table }
    }
    for (const write of orphans) this.remove(write)
    const latest = [...this.#latest]
    this.#latest.clear()
    for (const [before, writes] of latest) this.#latest.set(ids[before] as number, writes)
    return orphans
  }

  /** The plain write that follows this one for the same key. */
  after(write: PendingWrite): PendingWrite | undefined {
    this.#link()
    return write.nextOfKey
  }

  /** The last plain write of the change's key. */
  latestOf(change: Change): PendingWrite | undefined {
    this.#link()
    return change.kind === ChangeKind.marks ? undefined : this.#latest.get(change.table)?.get(change.key)
  }

  /** Whether one of the writes may change what the partition holds. */
  mayChange(table: number, partition: number): boolean {
    let left = MAX_SEARCHED
    for (let write = this.#last; write; write = write.previous) {
      if (left-- === 0) return true
      const { change } = write
      if (change.table !== table || change.partition !== partition) continue
      if (change.kind !== ChangeKind.marks || change.marks.cutoff > 0) return true
    }
    return false
  }

  #link(): void {
    for (let write = this.#nextToLink; write; write = write.next) {
      const { change } = write
      if (!write.plain || change.kind === ChangeKind.marks) continue
      const latest = this.#latest.get(change.table) ?? new Map<string, PendingWrite>()
      if (latest.size === 0) this.#latest.set(change.table, latest)
      const earlier = latest.get(change.key)
      if (earlier) earlier.nextOfKey = write
      latest.set(change.key, write)
    }
    this.#nextToLink = undefined
    this.#unlinked = 0
  }

  /** A key's plain writes finish in order, so no earlier one is left to point at this one. */
  #unlink({ plain, change, nextOfKey }: PendingWrite): void {
    if (!plain || nextOfKey || change.kind === ChangeKind.marks) return
    const latest = this.#latest.get(change.table)
    latest?.delete(change.key)
    if (latest?.size === 0) this.#latest.delete(change.table)
  }
}
