import { bury } from '@covey/crdt'
import type { CoveyError } from '../../base/api/errors.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import {
  type Change,
  ChangeKind,
  type EntryChange,
  resent,
  subjectOf,
  type Waiter,
} from '../../data/replicas/change.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import type { Receipt } from '../../data/replicas/receipts.ts'
import { PendingWrite } from './pending-write.ts'

type Context = Pick<ClusterContext, 'settings' | 'runtime' | 'clock'>

/** One sending of a key's whole bag. It is its own write's waiter, and passes a failure on to the edits. */
class Base implements Waiter {
  readonly waiting = new Set<PendingWrite>()
  arrived = false

  resolve(): void {}

  reject(error: CoveyError): void {
    for (const edit of this.waiting) edit.reject(error)
  }
}

/**
 * Sends the whole bag after an edit that a replica could not apply. The edit stays unfinished until that has arrived.
 * The owner's copy has all of the key's unfinished edits in it, so it is sent once for them all, with their receipts.
 */
export class BagBases {
  readonly #context: Context
  readonly #holdings: Holdings
  readonly #begin: (write: PendingWrite) => void
  /** By subject: the unfinished edits that no base has in it. */
  readonly #uncovered = new Map<string, Set<PendingWrite>>()
  readonly #baseOfEdit = new Map<PendingWrite, Base>()
  /** By the write that carries each. */
  readonly #underWay = new Map<PendingWrite, Base>()

  constructor(context: Context, holdings: Holdings, begin: (write: PendingWrite) => void) {
    this.#context = context
    this.#holdings = holdings
    this.#begin = begin
  }

  /** Notes an edit that has just been submitted. */
  add(edit: PendingWrite): void {
    const subject = subjectOf(edit.change)
    this.#uncovered.set(subject, (this.#uncovered.get(subject) ?? new Set<PendingWrite>()).add(edit))
  }

  /** Sends the edit's base unless that is under way. Returns whether the edit must wait for it. */
  supply(edit: PendingWrite): boolean {
    const base = this.#baseOfEdit.get(edit) ?? this.#send(edit)
    if (!base.arrived) base.waiting.add(edit)
    return !base.arrived
  }

  /** Forgets a finished edit. */
  remove(edit: PendingWrite): void {
    this.#baseOfEdit.get(edit)?.waiting.delete(edit)
    if (this.#baseOfEdit.delete(edit)) return
    const subject = subjectOf(edit.change)
    const edits = this.#uncovered.get(subject)
    edits?.delete(edit)
    if (edits?.size === 0) this.#uncovered.delete(subject)
  }

  /** The edits that waited for a write that has finished. */
  releasedBy(write: PendingWrite): PendingWrite[] | undefined {
    const base = this.#underWay.size > 0 ? this.#underWay.get(write) : undefined
    if (!base) return undefined
    this.#underWay.delete(write)
    base.arrived = true
    return [...base.waiting]
  }

  /** A new layout sends the waiting edits again, so none may finish before its new verdicts have come. */
  startOver(): void {
    for (const { waiting } of this.#underWay.values()) waiting.clear()
  }

  /** Follows the writes to their tables' new ids, and forgets the `orphans`, whose table is gone. */
  renumber(orphans: readonly PendingWrite[]): void {
    const edits = new Set([...this.#uncovered.values()].flatMap((some) => [...some]))
    for (const write of orphans)
      for (const known of [edits, this.#baseOfEdit, this.#underWay]) known.delete(write)
    this.#uncovered.clear()
    for (const edit of edits) this.add(edit)
  }

  clear(): void {
    this.#uncovered.clear()
    this.#baseOfEdit.clear()
    this.#underWay.clear()
  }

  #send(edit: PendingWrite): Base {
    const subject = subjectOf(edit.change)
    const base = new Base()
    const receipts: Receipt[] = []
    for (const covered of this.#uncovered.get(subject) ?? []) {
      this.#baseOfEdit.set(covered, base)
      receipts.push(...(covered.change.receipts ?? []))
    }
    this.#uncovered.delete(subject)
    const { runtime, settings } = this.#context
    const whole = this.#wholeOf(edit.change as EntryChange, receipts.length > 0 ? receipts : undefined)
    const write = new PendingWrite(whole, false, 'all', base, runtime.now() + settings.timeoutMs)
    this.#underWay.set(write, base)
    this.#begin(write)
    return base
  }

  /** If the bag has since been evicted, cleared or has expired here, the replicas drop it too. */
  #wholeOf({ table, partition, key, entry }: EntryChange, receipts: Receipt[] | undefined): Change {
    const current = this.#holdings.replica(table, partition)?.get(key)
    if (current?.shares) return { kind: ChangeKind.write, table, partition, key, entry: current, receipts }
    const burial = { kind: ChangeKind.copy, table, partition, key, entry: bury(current ?? entry), receipts }
    return resent(burial, this.#context.clock.stamp())
  }
}
