import type { WatchEvent } from '../api/types.ts'
import { splitKey } from '../codec/spaces.ts'
import { fromStored } from '../codec/value.ts'
import { TICK_MS } from '../core/limits.ts'
import type { Member } from '../generated/covey/v1/control.ts'
import type { View } from '../layout/view.ts'
import { randomId } from '../runtime/runtime.ts'
import type { OpenTable } from '../tables/open-table.ts'
import { type Filter, type Happening, POLL_MS } from './feed.ts'

/** One `watch`: keeps a poll open at every member, so a slow listener costs its sources a gap and no memory. */
export class Watcher {
  /** Resolves once the members that it follows have had its first poll. */
  attached: Promise<unknown> = Promise.resolve()
  readonly #table: OpenTable
  readonly #filter: Filter
  readonly #listener: (event: WatchEvent) => unknown
  /** By seat. */
  readonly #following = new Map<number, { name: string; id: number; leaving: boolean }>()
  /** When the watch began, until it is known whether the table is local. */
  #sinceMs: number | undefined
  #view: View | undefined
  #stopped = false

  constructor(table: OpenTable, filter: Filter, listener: (event: WatchEvent) => unknown) {
    this.#table = table
    this.#filter = filter
    this.#listener = listener
    this.#sinceMs = table.context.runtime.now()
    table.watchers.add(this)
    this.review()
  }

  review(): void {
    const { context, state } = this.#table
    const { view, clock, runtime } = context
    if (view === this.#view || !state.backend) return
    const sinceMs = clock.nowMs() - (runtime.now() - (this.#sinceMs ?? runtime.now()))
    for (const member of state.definition.replicas === 'local' ? [view.me] : view.layout.members) {
      const followed = this.#following.get(member.seat)
      if (followed) {
        followed.leaving = member.leaving
        continue
      }
      // What it wrote on the other side of a split reaches the table with no word.
      if (this.#view && (member.healed || view.seat !== this.#view.seat))
        this.#tell({ type: 'gap' }, member.name)
      this.#follow(member, sinceMs).catch(context.reporter.failure)
    }
    this.#view = view
    this.#sinceMs = undefined
  }

  stop(): void {
    if (this.#stopped) return
    this.#stopped = true
    this.#table.watchers.delete(this)
    if (this.#table.state.closing) return
    for (const { name, id } of this.#following.values()) {
      this.#table.procedures
        .callInternal(name, 'unwatch', [this.#table.state.name, id])
        .catch(() => undefined)
    }
  }

  async #follow({ name, seat, leaving }: Member, startMs: number): Promise<void> {
    const { context, procedures, state } = this.#table
    const id = randomId(context.runtime)
    let sinceMs: number | undefined = startMs
    const followed = { name, id, leaving }
    let failing = false
    this.#following.set(seat, followed)
    while (!this.#stopped && context.view.members.has(seat)) {
      const poll = { ...this.#filter, id, sinceMs }
      const answer = procedures.callInternal<Happening[]>(name, 'watch', [state.name, poll], 2 * POLL_MS)
      const answered = answer.catch(() => undefined)
      if (sinceMs !== undefined) this.attached = Promise.all([this.attached, answered]).then(() => undefined)
      sinceMs = undefined
      const happenings = await answered
      // A member that leaves has made its last change well before it goes.
      if (!happenings && !failing && !followed.leaving) this.#tell({ type: 'gap' }, name)
      for (const happening of happenings ?? []) this.#tell(happening, name)
      failing = !happenings
      if (failing) await context.conditions.pause(TICK_MS)
    }
    this.#following.delete(seat)
  }

  #tell({ type, key, value, tags }: Happening, member: string): void {
    if (this.#stopped) return
    const { key: userKey, ...partition } = splitKey(key ?? '')
    const event = {
      type,
      ...(key !== undefined && type !== 'clear' && { key: userKey }),
      ...(value !== undefined && { value: fromStored(value) }),
      ...(tags && { tags }),
      ...partition,
      member,
    }
    this.#table.context.reporter.guard(`a watcher of ${this.#table.state.name}`, () =>
      this.#listener(event as WatchEvent),
    )
  }
}
