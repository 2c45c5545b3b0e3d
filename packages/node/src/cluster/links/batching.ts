import type { RuntimeContext } from '../../base/runtime/context.ts'

type Context = Pick<RuntimeContext, 'runtime' | 'writeBudget'>

/** With fewer operations under way, none waits. */
const BUSY_OPERATIONS = 16
/** A batch of this many operations is sent without waiting. */
const ENOUGH_OPERATIONS = 96
const MAX_WAIT_MS = 2

/*
 * Decides when a busy process sends. A frame costs as much as dozens of operations. If each answer's callers
 * went on at once, their operations would fan out to all members again, in ever smaller frames. So a few
 * operations wait for the other answers to the last frames, as TCP's small segments do, but never for long.
 */
export class Batching {
  readonly #context: Context
  readonly #onOverdue: () => void
  #operations = 0
  #urgent = false
  /** Answers that were owed before the last frames left. Their member may have stalled. */
  #earlierOwed = 0
  #sinceMs: number | undefined
  #timing = false

  constructor(context: Context, onOverdue: () => void) {
    this.#context = context
    this.#onOverdue = onOverdue
  }

  get waiting(): boolean {
    return this.#sinceMs !== undefined
  }

  add(): void {
    this.#operations++
  }

  /** Sends the batch without waiting, since an answer may depend on something in it. */
  hurry(): void {
    this.#urgent = true
  }

  /** Whether to send now, given how many answers are owed. If so, the next batch begins. */
  release(owed: number): boolean {
    const { writeBudget, runtime } = this.#context
    const few = !this.#urgent && this.#operations < ENOUGH_OPERATIONS
    const busy = owed + Math.max(this.#operations, writeBudget.count) >= BUSY_OPERATIONS
    if (few && busy && owed > this.#earlierOwed) {
      this.#sinceMs ??= runtime.now()
      if (!this.#timing) this.#time()
      return false
    }
    this.#operations = 0
    this.#urgent = false
    this.#earlierOwed = owed
    this.#sinceMs = undefined
    return true
  }

  /** One timer serves many waits, since nearly all of them end sooner. */
  #time(): void {
    const { runtime } = this.#context
    const timedMs = this.#sinceMs
    this.#timing = true
    runtime.after(MAX_WAIT_MS, () => {
      this.#timing = false
      if (this.#sinceMs === timedMs) this.#onOverdue()
      else if (this.waiting) this.#time()
    })
  }
}
