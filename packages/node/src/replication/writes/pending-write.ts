import { contentBytes } from '@covey/storage'
import type { CoveyError } from '../../base/api/errors.ts'
import type { Ack } from '../../base/api/types.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import { OPERATION_BYTES } from '../../base/runtime/budget.ts'
import type { Route } from '../../cluster/layout/placement.ts'
import type { Waiter } from '../../data/replicas/change.ts'
import { type Change, ChangeKind, resent, unordered } from '../../data/replicas/change.ts'
import { Verdict } from '../../data/replicas/replica.ts'

/** A change from its submission until every receiver has it, which may be long after its caller was answered. */
export class PendingWrite {
  change: Change
  /** A caller's `set` or `delete`, which may be stamped again. An owner's results may not. */
  readonly plain: boolean
  readonly deadlineMs: number
  readonly bytes: number
  ack: Ack
  waiter: Waiter | undefined
  route!: Route
  sequence = 0
  evicted = false
  /** The key's sequencer has applied it, so it must not take effect again. */
  ordered = false
  /** What the sequencer said of this try, if it did not apply it. */
  #ruling: number | undefined
  /** Whether it found a value: by the sequencer's word, and failing that by any holder's. */
  #found: boolean | undefined
  #removed = false
  #carriesEarlier = false
  #landed = false
  #belowFloor = false
  #restamped = false

  constructor(change: Change, plain: boolean, ack: Ack, waiter: Waiter | undefined, deadlineMs: number) {
    this.change = change
    this.plain = plain
    this.ack = ack
    this.waiter = waiter
    this.deadlineMs = deadlineMs
    const content = change.kind === ChangeKind.marks ? 0 : change.key.length + contentBytes(change.entry)
    this.bytes = OPERATION_BYTES + content
  }

  /** Only holders know enough to call a write superseded. */
  hear(verdict: number, fromHolder: boolean, fromSequencer: boolean): void {
    const applied = verdict !== Verdict.superseded && verdict !== Verdict.overtaken
    if (verdict === Verdict.belowFloor || verdict === Verdict.evicted) {
      this.evicted ||= verdict === Verdict.evicted
      // A copy that is being filled gets an old entry from the transfer instead.
      this.#belowFloor ||= fromHolder || this.plain
      return
    }
    if (fromSequencer && this.change.kind === ChangeKind.plain && !this.ordered) {
      this.ordered = applied
      this.#ruling = applied ? undefined : verdict
      if (applied && verdict !== Verdict.repeated)
        this.#found = verdict === Verdict.removed || (verdict === Verdict.applied && !this.#deletes)
    }
    if (!fromHolder || !applied) return
    this.#landed = true
    if (verdict === Verdict.removed) this.#removed = true
    if (this.ack === 'one') this.resolve()
  }

  /** The sequencer may not have merged it, as the other replicas have. */
  get overtaken(): boolean {
    return this.#ruling === Verdict.overtaken
  }

  /** Only the key's owner can give it a version that all replicas take and that undoes nothing. */
  get needsRewrite(): boolean {
    if (!this.waiter) return false
    if (this.ordered) return this.#belowFloor && !this.#deletes
    return this.overtaken || (this.#ruling !== undefined && this.#carriesEarlier)
  }

  /**
   * If every holder had a higher version, that write may have finished before this one began, and this one
   * must pass it. If only some had, the two were concurrent, and either order will do.
   */
  get needsHigherStamp(): boolean {
    const open = this.plain && this.waiter !== undefined && !this.ordered
    return open && (this.#belowFloor || (!this.#landed && !this.#restamped && !this.#backdated))
  }

  /** One holder refused it and others may have taken it. If no new stamp can mend that, all drop it. */
  get needsBurial(): boolean {
    return this.#belowFloor && !this.needsHigherStamp
  }

  restamp(stamp: number, writer: number): void {
    if (this.change.kind === ChangeKind.marks) return
    this.change = {
      ...this.change,
      entry: { ...this.change.entry, stamp, writer, revision: 0, changed: stamp },
    }
    this.#restamped = true
    this.#belowFloor = this.ordered = false
    this.#ruling = undefined
  }

  /** For another try. A new `sequencer` may have run operations without it, whatever the last one said. */
  renew(stamp: number, sequencer: Member): void {
    if (this.change.kind === ChangeKind.plain && sequencer.memberId !== this.route.sequencer.memberId)
      this.ordered = false
    this.change = resent(this.waiter ? this.change : unordered(this.change), stamp)
    this.#ruling = undefined
  }

  /** Leaves this write's answer to the next for the same key, and counts as made just before that one. */
  yieldTo(next: PendingWrite): void {
    const first = this.waiter
    const second = next.waiter
    this.waiter = undefined
    next.#carriesEarlier ||= !this.ordered
    next.waiter = {
      resolve: () => {
        if (!this.ordered) [this.#found, next.#found] = [next.#found, !this.#deletes]
        first?.resolve(this.#outcome)
        second?.resolve(next.#outcome)
      },
      reject: (error) => {
        first?.reject(error)
        second?.reject(error)
      },
    }
  }

  resolveRewritten(found: boolean | undefined): void {
    if (!this.ordered) this.#found = found
    this.resolve()
  }

  resolve(): void {
    const { waiter } = this
    this.waiter = undefined
    waiter?.resolve(this.#outcome)
  }

  reject(error: CoveyError): void {
    const { waiter } = this
    this.waiter = undefined
    waiter?.reject(error)
  }

  get #outcome(): boolean {
    return this.#found ?? this.#removed
  }

  /** A transaction's write that has the stamp of its lock, so as to lose to what came since. */
  get #backdated(): boolean {
    return this.change.kind !== ChangeKind.marks && this.change.entry.revision > 0
  }

  get #deletes(): boolean {
    return this.change.kind !== ChangeKind.marks && this.change.entry.value === undefined
  }
}
