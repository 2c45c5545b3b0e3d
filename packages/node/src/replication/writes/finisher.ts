import { bury } from '@covey/crdt'
import { isTombstone } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import { type Change, ChangeKind, unordered } from '../../data/replicas/change.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import type { Lender } from '../near/lender.ts'
import type { BagBases } from './bag-bases.ts'
import type { PendingWrite } from './pending-write.ts'
import type { Rewriter } from './rewriter.ts'
import type { Sequencer } from './sequencer.ts'
import type { UnfinishedWrites } from './unfinished-writes.ts'

type Context = Pick<
  ClusterContext,
  'settings' | 'runtime' | 'clock' | 'view' | 'writeBudget' | 'observeLatency'
>

interface Parts {
  readonly unfinished: UnfinishedWrites
  readonly bases: BagBases
  readonly holdings: Holdings
  readonly lender: Lender
  readonly sequencer: Sequencer
  readonly rewriter: Rewriter
  /** Sends an unfinished write once more. */
  sendAgain(write: PendingWrite): void
  /** Submits a change that no caller waits for. */
  replicate(change: Change): void
}

/** Acts on the verdicts of a write that every receiver has seen: answers its caller, or tries again. */
export class Finisher {
  readonly #context: Context
  readonly #parts: Parts

  constructor(context: Context, parts: Parts) {
    this.#context = context
    this.#parts = parts
  }

  finish(write: PendingWrite): void {
    const { unfinished, bases, replicate } = this.#parts
    if (write.lacksBase && bases.supply(write)) return
    if (write.needsRewrite || write.needsHigherStamp) {
      const later = unfinished.after(write)
      if (!later) {
        this.#tryAgain(write)
        return
      }
      // Another try would overtake the later write.
      write.yieldTo(later)
    } else if (write.overtaken) {
      // No caller waits for the write any more, but the replicas must still agree.
      replicate(unordered(write.change))
    }
    if (write.isRepairable && this.#repair(write)) return
    if (write.needsBurial) this.#bury(write)
    this.#end(write)
    const released = bases.releasedBy(write)
    if (released) for (const edit of released) this.#end(edit)
  }

  #end(write: PendingWrite): void {
    const { unfinished, bases, lender } = this.#parts
    unfinished.remove(write)
    write.lacksBase = false
    if (write.change.kind === ChangeKind.edit) bases.remove(write)
    if (lender.recalling) this.#answerLater(write)
    else this.#answer(write)
  }

  #tryAgain(write: PendingWrite): void {
    const { clock, view, writeBudget } = this.#context
    if (write.needsRewrite) {
      this.#parts.unfinished.remove(write)
      writeBudget.release(write.bytes)
      // Other replicas have applied the write, so all must agree on it even if its caller gets an error.
      this.#parts.rewriter.rewrite(write, (change) => this.#parts.replicate(unordered(change)))
    } else {
      write.restamp(clock.stamp(), view.writer)
      this.#parts.sendAgain(write)
    }
  }

  #answerLater(write: PendingWrite): void {
    this.#parts.lender.afterRecalls(
      () => this.#answer(write),
      () => write.reject(closedError()),
    )
  }

  #answer(write: PendingWrite): void {
    const { writeBudget, observeLatency, runtime, settings } = this.#context
    writeBudget.release(write.bytes)
    if (write.plain) observeLatency?.('write', runtime.now() - write.deadlineMs + settings.timeoutMs)
    write.resolve()
  }

  /** Returns whether the write is under way again. */
  #repair(write: PendingWrite): boolean {
    const { holdings, sequencer, sendAgain } = this.#parts
    const { change } = write
    if (change.kind === ChangeKind.marks) return false
    const repair = sequencer.repairOf(holdings.tables[change.table] as Holding, change)
    if (!repair) return false
    write.repairWith(repair)
    sendAgain(write)
    return true
  }

  #bury(write: PendingWrite): void {
    const { change } = write
    // A replica that refuses a tombstone has no value for the key either.
    if (change.kind === ChangeKind.marks || change.kind === ChangeKind.copy) return
    if (isTombstone(change.entry) && !change.entry.shares) return
    const current = this.#parts.holdings.replica(change.table, change.partition)?.get(change.key)
    const outdated =
      write.route.heldHere && (!current || isTombstone(current) || current.stamp > change.entry.stamp)
    // The caller sees no error if the drop is only one more eviction, or a later change has ended the entry anyway.
    if (!write.evicted && !isTombstone(change.entry) && (write.plain || !outdated)) {
      const cause = 'a replica had forgotten too much to take it, so the key was dropped'
      write.reject(new CoveyError('OUTCOME_UNKNOWN', cause))
    }
    this.#parts.replicate({
      ...change,
      kind: ChangeKind.copy,
      entry: bury(change.entry),
      receipts: undefined,
    })
  }
}
