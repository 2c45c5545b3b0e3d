import type { Member } from '../../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { randomId } from '../../base/runtime/runtime.ts'
import type { ChangeEvent } from '../../data/values/change-event.ts'
import { GAP } from '../../data/values/change-event.ts'
import { type Batch, type Filter, POLL_MS, type Poll } from './feed.ts'
import type { Answer } from './procedures.ts'
import type { WatchedTable } from './watched-table.ts'

/** One watcher's place among those who hear a source. */
export interface Tap {
  source: Source
  /** The watcher has had the changes below this serial from another source, or began after them. */
  from: number
  tell(event: ChangeEvent): void
  /** The member has left, or has another id. */
  end(): void
}

/** For each table, the sources that others may merge into, by member and filter. */
const sharedSources = new WeakMap<WatchedTable, Map<string, Source>>()

/**
 * The polls of one member, for as long as the member keeps its id. Each watcher begins with a source of its own,
 * whose answer shows where in the member's changes the watcher stands. It then merges into a source with the
 * same filter that has not passed that point, so a change reaches this process once however many hear it.
 */
export class Source {
  /** Resolves once the first poll has ended. */
  attached: Promise<unknown> | undefined
  leaving: boolean
  readonly #table: WatchedTable
  readonly #member: Member
  readonly #filter: Filter
  readonly #taps = new Set<Tap>()
  readonly #id: number
  readonly #shared: Map<string, Source>
  readonly #sharedAs: string
  #position = 0
  #received = 0
  #heardLast = false
  #isOlderRelease = false
  /** Set while polls fail: when the watcher must be told of a gap. */
  #gapAtMs: number | undefined
  #stopped = false

  constructor(table: WatchedTable, member: Member, filter: Filter) {
    this.#table = table
    this.#member = member
    this.#filter = filter
    this.#id = randomId(table.context.runtime)
    this.leaving = member.leaving
    this.#shared = sharedSources.get(table) ?? new Map()
    sharedSources.set(table, this.#shared)
    this.#sharedAs = JSON.stringify([member.memberId, filter.space, filter.prefix])
  }

  add(tap: Tap): void {
    tap.source = this
    this.#taps.add(tap)
  }

  remove(tap: Tap): void {
    if (this.#taps.delete(tap) && this.#taps.size === 0) this.#stop()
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
        // Compat 0.1: its members number no changes, so each watcher keeps polls of its own there.
        if (!Array.isArray(answer) && !this.#stopped) this.#share()
      } else {
        this.#noteFailure(sentAtMs)
        await conditions.until(ended, runtime.now() + TICK_MS)
      }
    }
    this.#withdraw()
    if (!(this.#isOlderRelease ? this.leaving : this.#heardLast)) this.#tell(GAP)
    for (const tap of this.#taps) tap.end()
  }

  /** Merges into the shared source, or becomes it. If that one is ahead, the next answer gives another chance. */
  #share(): void {
    const shared = this.#shared.get(this.#sharedAs)
    if (shared === this || this.#heardLast) return
    if (!shared || shared.#heardLast || shared.#gapAtMs !== undefined) {
      this.#shared.set(this.#sharedAs, this)
    } else if (shared.#position <= this.#position) {
      for (const tap of this.#taps) {
        tap.from = Math.max(tap.from, this.#position)
        shared.add(tap)
      }
      this.#taps.clear()
      this.#stop()
    }
  }

  #withdraw(): void {
    if (this.#shared.get(this.#sharedAs) === this) this.#shared.delete(this.#sharedAs)
  }

  #stop(): void {
    const { procedures, state } = this.#table
    this.#stopped = true
    this.#withdraw()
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
    const { events, last, serials, position } = Array.isArray(answer) ? batchOf(answer) : answer
    if (events.length > 0) this.#received++
    this.#heardLast = last
    this.#gapAtMs = undefined
    this.#position = position
    for (const [index, event] of events.entries()) this.#tell(event, serials[index])
  }

  #tell(event: ChangeEvent, serial = Number.POSITIVE_INFINITY): void {
    for (const tap of this.#taps) if (serial >= tap.from) tap.tell(event)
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

/** Compat 0.1: its members answer with a bare list. */
function batchOf(events: readonly ChangeEvent[]): Batch {
  return { events, last: false, serials: [], position: 0 }
}
