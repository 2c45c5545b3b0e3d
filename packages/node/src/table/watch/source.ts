import type { Member } from '../../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { randomId } from '../../base/runtime/runtime.ts'
import type { ChangeEvent } from '../../data/values/change-event.ts'
import { GAP } from '../../data/values/change-event.ts'
import { type Filter, POLL_MS, type Poll } from './feed.ts'
import type { Answer } from './procedures.ts'
import type { WatchedTable } from './watched-table.ts'

/** One watcher's polls of one member, for as long as the member keeps its id. */
export class Source {
  /** Resolves once the first poll has ended. */
  attached: Promise<unknown> | undefined
  leaving: boolean
  readonly #table: WatchedTable
  readonly #member: Member
  readonly #filter: Filter
  readonly #tell: (event: ChangeEvent) => void
  readonly #id: number
  #received = 0
  #heardLast = false
  #isOlderRelease = false
  /** Set while polls fail: when the watcher must be told of a gap. */
  #gapAtMs: number | undefined
  #stopped = false

  constructor(table: WatchedTable, member: Member, filter: Filter, tell: (event: ChangeEvent) => void) {
    this.#table = table
    this.#member = member
    this.#filter = filter
    this.#tell = tell
    this.#id = randomId(table.context.runtime)
    this.leaving = member.leaving
  }

  /** Begins with the changes since `fromMs` on this process's clock, or else with a gap. */
  async follow(fromMs: number | undefined): Promise<void> {
    const { context } = this.#table
    const { runtime, conditions } = context
    const ended = () => this.#stopped || !context.view.members.has(this.#member.memberId)
    let replayFromMs = fromMs
    while (!ended()) {
      const sentAtMs = runtime.now()
      const polled = this.#poll(replayFromMs)
      this.attached ??= polled
      const answer = await polled
      // A member's poll of itself outlives a change of its id, and the new id's source reports the same changes.
      if (ended()) break
      if (answer) {
        replayFromMs = undefined
        this.#take(answer)
      } else {
        this.#noteFailure(sentAtMs)
        await conditions.until(ended, runtime.now() + TICK_MS)
      }
    }
    if (!(this.#isOlderRelease ? this.leaving : this.#heardLast)) this.#tell(GAP)
  }

  stop(): void {
    const { procedures, state } = this.#table
    this.#stopped = true
    if (state.closing) return
    procedures.call(this.#member.name, 'unwatch', [state.name, this.#id]).catch(() => undefined)
  }

  #poll(fromMs: number | undefined): Promise<Answer | undefined> {
    const { context, procedures, state } = this.#table
    const poll: Poll = {
      ...this.#filter,
      id: this.#id,
      sinceMs: fromMs === undefined ? undefined : context.clock.at(fromMs),
      received: this.#received,
      heardLast: this.#heardLast,
    }
    return procedures.call(this.#member.name, 'watch', [state.name, poll], 2 * POLL_MS).catch(() => undefined)
  }

  #take(answer: Answer): void {
    this.#isOlderRelease = Array.isArray(answer)
    if (this.#isOlderRelease && this.#gapAtMs !== undefined) this.#tell(GAP)
    const { events, last } = Array.isArray(answer) ? { events: answer, last: false } : answer
    if (events.length > 0) this.#received++
    this.#heardLast = last
    this.#gapAtMs = undefined
    for (const event of events) this.#tell(event)
  }

  /** The member keeps its changes for the next poll, but a watcher must not trust a long silence. */
  #noteFailure(sentAtMs: number): void {
    const nowMs = this.#table.context.runtime.now()
    this.#gapAtMs ??= Math.min(nowMs, sentAtMs + POLL_MS) + POLL_MS
    if (nowMs < this.#gapAtMs) return
    this.#gapAtMs = Number.POSITIVE_INFINITY
    this.#tell(GAP)
  }
}
