import { isTombstone } from '@covey/storage'
import { OPERATION_BYTES } from '../../base/runtime/budget.ts'
import type { Limits } from '../../base/runtime/limits.ts'
import type { BulkKeys } from '../../cluster/links/bulk-keys.ts'
import { type Change, ChangeKind, type EntryChange, type Waiter } from '../../data/replicas/change.ts'
import type { PendingWrite } from './pending-write.ts'

/*
 * Decides which writes go in a replica set's bulk journal, where the writes in its other journal pass them.
 *
 * A large write does, unless its key has an unfinished write in the other journal. All of a key's unfinished writes
 * share one journal, which keeps them in order.
 */
export class BulkWrites {
  readonly #keys: BulkKeys
  readonly #largeBytes: number

  constructor(keys: BulkKeys, { largeValueBytes }: Limits) {
    this.#keys = keys
    this.#largeBytes = OPERATION_BYTES + largeValueBytes
  }

  /** Call once the write has its place among the unfinished ones. */
  enter(write: PendingWrite): void {
    const { change } = write
    if (change.kind === ChangeKind.marks) return
    const large = write.bytes - change.key.length >= this.#largeBytes
    const mayBeBulk = (large || this.#keys.overlaps(change.partition, change.key)) && !isSwept(change)
    write.bulk = mayBeBulk && (earlierOfKey(write, change)?.bulk ?? large)
    if (write.bulk) this.#keys.add(change.partition, change.key)
  }

  leave({ bulk, change }: PendingWrite): void {
    if (bulk && change.kind !== ChangeKind.marks) this.#keys.delete(change.partition, change.key)
  }

  /** The acknowledgement of marks vouches for the partition's earlier writes, so they may need both journals. */
  needsBoth(change: Change): boolean {
    return change.kind === ChangeKind.marks && this.#keys.overlaps(change.partition, undefined)
  }
}

/** Returns a waiter that must be resolved twice. */
export function waitingForBoth(waiter: Waiter): Waiter {
  let left = 2
  return {
    resolve(found) {
      if (--left === 0) waiter.resolve(found)
    },
    reject(error) {
      if (left > 0) waiter.reject(error)
      left = 0
    },
  }
}

/** A sweep buries many keys and sends its receipt with the last, so they stay together. Their versions order them. */
function isSwept({ kind, entry }: EntryChange): boolean {
  return kind === ChangeKind.copy && isTombstone(entry)
}

function earlierOfKey(write: PendingWrite, { table, key }: EntryChange): PendingWrite | undefined {
  for (let earlier = write.previous; earlier; earlier = earlier.previous) {
    const { change } = earlier
    if (change.kind === ChangeKind.marks || change.key !== key || change.table !== table) continue
    if (earlier.bulk || !isSwept(change)) return earlier
  }
  return undefined
}
