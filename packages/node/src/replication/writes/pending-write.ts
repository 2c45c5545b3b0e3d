import type { CoveyError } from '../../base/api/errors.ts'
import type { Ack } from '../../base/api/types.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import { OPERATION_BYTES } from '../../base/runtime/budget.ts'
import type { Route } from '../../cluster/layout/placement.ts'
import type { Waiter } from '../../data/replicas/change.ts'
import { type Change, ChangeKind, contentBytesOf, resent, unordered } from '../../data/replicas/change.ts'
import { RACED_REPAIR, Verdict } from '../../data/replicas/verdict.ts'

/** A write that is answered along with a later one, and its caller. */
interface Yielded {
  readonly write: PendingWrite
  readonly waiter: Waiter | undefined
}

/** Stands in for the caller of a write that only an earlier write's caller waits for. */
const NOBODY: Waiter = { resolve() {}, reject() {} }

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
  /** With `previous`, `next` and `nextOfKey`, its place among the unfinished writes. */
  sequence = 0
  previous: PendingWrite | undefined
  next: PendingWrite | undefined
  nextOfKey: PendingWrite | undefined
  /** The write goes in the bulk journal, where later ones may pass it. */
  bulk = false
  evicted = false
  /** The write is an edit of a bag, and some receiver has yet to get what it builds on. */
  lacksBase = false
  /** The key's sequencer has applied the write, so it must not take effect again. */
  ordered = false
  /** The sequencer's verdict on this try, if it did not apply the write. */
  #ruling: number | undefined
  /** Whether the write found a value, by the sequencer's word. Failing that, `#removed` has any holder's word. */
  #found: boolean | undefined
  #removed = false
  #carriesEarlier = false
  /** No caller waited for the write when it was sent again, so the sequencer gave no ruling on it. */
  #skippedSequencer = false
  #landed = false
  #belowFloor = false
  #refusedWhileFilling = false
  #refusedBySequencer = false
  #racedRepair = false
  #restamped = false
  #sequencerChanged = false
  #yielded: Yielded | undefined

  constructor(change: Change, plain: boolean, ack: Ack, waiter: Waiter | undefined, deadlineMs: number) {
    this.change = change
    this.plain = plain
    this.ack = ack
    this.waiter = waiter
    this.deadlineMs = deadlineMs
    this.bytes = OPERATION_BYTES + contentBytesOf(change)
  }

  /** Takes one receiver's verdict. Only holders know enough to call a write superseded. */
  hear(answer: number, fromHolder: boolean, fromSequencer: boolean): void {
    const verdict = answer & ~RACED_REPAIR
    this.#racedRepair ||= verdict !== answer
    if (verdict === Verdict.lacksBase) {
      this.lacksBase = true
      return
    }
    const awaitsRuling = fromSequencer && this.change.kind === ChangeKind.plain && !this.ordered
    if (awaitsRuling && verdict === Verdict.belowFloor) {
      this.#ruling = Verdict.overtaken
      return
    }
    const applied = verdict !== Verdict.superseded && verdict !== Verdict.overtaken
    if (verdict === Verdict.belowFloor || verdict === Verdict.evicted) {
      this.evicted ||= verdict === Verdict.evicted
      this.#refusedBySequencer ||= fromSequencer
      // A copy that is being filled may yet get the entry from its transfer, so it gets a repair but drops no key.
      if (fromHolder || this.plain || verdict === Verdict.evicted) this.#belowFloor = true
      else this.#refusedWhileFilling = true
      return
    }
    if (awaitsRuling) {
      this.ordered = applied
      this.#ruling = applied ? undefined : verdict
      if (applied && verdict !== Verdict.repeated)
        this.#found = verdict === Verdict.removed || (verdict === Verdict.applied && !this.#deletes)
      // The sequencer that first took a `set` answers `created` again if it found no value.
      else if (applied && !this.#deletes && !this.#sequencerChanged) this.#found = true
    }
    if (!fromHolder || !applied) return
    this.#landed = true
    if (verdict === Verdict.removed) this.#removed = true
    if (this.ack === 'one') this.resolve()
  }

  /** The sequencer may not have merged an overtaken write, though the other replicas have. */
  get overtaken(): boolean {
    return this.#ruling === Verdict.overtaken
  }

  /** Whether the write needs the key's owner, to give it a version that all replicas take and that undoes nothing. */
  get needsRewrite(): boolean {
    if (!this.waiter) return false
    if (this.ordered) return this.#racedRepair || (this.#belowFloor && !this.#deletes)
    return this.overtaken || (this.#carriesEarlier && (this.#ruling !== undefined || this.#skippedSequencer))
  }

  /**
   * If every holder had a higher version, that version's write may have finished before this write began, so this
   * write must pass it. If only some had, the two were concurrent, and either order will do.
   */
  get needsHigherStamp(): boolean {
    const open = this.plain && this.waiter !== undefined && !this.ordered
    return open && (this.#belowFloor || (!this.#landed && !this.#restamped && !this.#backdated))
  }

  /** One holder refused the write and others may have taken it. If no new stamp can mend that, all must drop it. */
  get needsBurial(): boolean {
    return this.#belowFloor && !this.needsHigherStamp
  }

  /** Whether the key's owner took the write, so that its copy can save the key from burial. */
  get isRepairable(): boolean {
    const refused = this.needsBurial || this.#refusedWhileFilling
    return refused && !this.plain && !this.evicted && !this.#refusedBySequencer
  }

  /** The write goes on as the repair, and its caller waits for that. */
  repairWith(repair: Change): void {
    this.change = repair
    this.#belowFloor = this.#refusedWhileFilling = false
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

  /** Prepares another try. A new `sequencer` may have run operations without the write, whatever the old one said. */
  renew(stamp: number, sequencer: Member): void {
    if (this.change.kind === ChangeKind.plain && sequencer.memberId !== this.route.sequencer.memberId) {
      this.ordered = false
      this.#sequencerChanged = true
    }
    this.#skippedSequencer ||= !this.waiter && this.change.kind === ChangeKind.plain
    this.change = resent(this.waiter ? this.change : unordered(this.change), stamp)
    this.#ruling = undefined
  }

  /** This write is answered along with `next`, a later write of the key, and counts as made just before it. */
  yieldTo(next: PendingWrite): void {
    next.#yielded = { write: this, waiter: this.waiter }
    next.#carriesEarlier ||= !this.ordered
    next.waiter ??= NOBODY
    this.waiter = undefined
  }

  resolveRewritten(found: boolean | undefined): void {
    if (!this.ordered) this.#found = found
    this.resolve()
  }

  resolve(): void {
    const { waiter } = this
    if (!waiter) return
    this.waiter = undefined
    if (this.#yielded) {
      const yielded = this.#takeYielded()
      let next: PendingWrite = this
      for (const { write } of yielded) {
        if (!write.ordered) [write.#found, next.#found] = [next.#found, !write.#deletes]
        next = write
      }
      for (const earlier of yielded.reverse()) earlier.waiter?.resolve(earlier.write.#outcome)
    }
    waiter.resolve(this.#outcome)
  }

  reject(error: CoveyError): void {
    const { waiter } = this
    if (!waiter) return
    this.waiter = undefined
    if (this.#yielded) for (const earlier of this.#takeYielded().reverse()) earlier.waiter?.reject(error)
    waiter.reject(error)
  }

  /** Latest first. A loop, since a hot key's chain would overflow the stack. */
  #takeYielded(): Yielded[] {
    const chain: Yielded[] = []
    for (let link = this.#yielded; link; link = link.write.#yielded) chain.push(link)
    this.#yielded = undefined
    return chain
  }

  get #outcome(): boolean {
    return this.#found ?? this.#removed
  }

  /** Whether this is a transaction's write, which has its lock's stamp so that it loses to any later write. */
  get #backdated(): boolean {
    return this.change.kind !== ChangeKind.marks && this.change.entry.revision > 0
  }

  get #deletes(): boolean {
    return this.change.kind !== ChangeKind.marks && this.change.entry.value === undefined
  }
}
