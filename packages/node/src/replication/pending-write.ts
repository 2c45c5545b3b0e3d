import { contentBytes } from '@covey/storage'
import type { CoveyError } from '../api/errors.ts'
import type { Ack } from '../api/types.ts'
import { OPERATION_BYTES } from '../core/budget.ts'
import type { Route } from '../layout/placement.ts'
import { Verdict } from '../replicas/replica.ts'
import { type Change, ChangeKind } from './change.ts'

export interface Waiter {
  /** With whether a delete found a value. */
  resolve(removed: boolean): void
  reject(error: CoveyError): void
}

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
  #removed = false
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
  hear(verdict: number, fromHolder: boolean): void {
    if (verdict === Verdict.belowFloor || verdict === Verdict.evicted) {
      this.evicted ||= verdict === Verdict.evicted
      // A copy that is being filled gets an old entry from the transfer instead.
      this.#belowFloor ||= fromHolder || this.plain
    } else if (fromHolder && verdict !== Verdict.superseded) {
      this.#landed = true
      if (verdict === Verdict.removed) this.#removed = true
      if (this.ack === 'one') this.resolve()
    }
  }

  /**
   * If every holder had a higher version, that write may have finished before this one began, and this one
   * must pass it. If only some had, the two were concurrent, and either order will do.
   */
  get needsHigherStamp(): boolean {
    return (
      this.plain && this.waiter !== undefined && (this.#belowFloor || (!this.#landed && !this.#restamped))
    )
  }

  /** One holder refused it and others may have taken it. If no new stamp can mend that, all drop it. */
  get needsBurial(): boolean {
    return this.#belowFloor && !this.needsHigherStamp
  }

  restamp(stamp: number, writer: number): void {
    if (this.change.kind === ChangeKind.marks) return
    this.change = { ...this.change, entry: { ...this.change.entry, stamp, writer, changed: stamp } }
    this.#restamped = true
    this.#belowFloor = false
  }

  /** Leaves this write's answer to a later one for the same key, which a new stamp would overtake. */
  yieldTo(later: PendingWrite): void {
    const first = this.waiter
    const second = later.waiter
    this.waiter = undefined
    later.waiter = {
      resolve: (removed) => {
        first?.resolve(this.#removed)
        second?.resolve(removed)
      },
      reject: (error) => {
        first?.reject(error)
        second?.reject(error)
      },
    }
  }

  resolve(): void {
    const { waiter } = this
    this.waiter = undefined
    waiter?.resolve(this.#removed)
  }

  reject(error: CoveyError): void {
    const { waiter } = this
    this.waiter = undefined
    waiter?.reject(error)
  }
}
