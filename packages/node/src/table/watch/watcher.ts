import type { Stored } from '@covey/storage'
import type { WatchEvent } from '../../base/api/types.ts'
import { fitsSchema } from '../../base/codec/schema.ts'
import { splitKey } from '../../base/codec/spaces.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import { detached } from '../../base/runtime/detached.ts'
import { follows, lastCut } from '../../cluster/layout/layouts.ts'
import type { View } from '../../cluster/layout/view.ts'
import type { ChangeEvent } from '../../data/values/change-event.ts'
import { changeOf, GAP } from '../../data/values/change-event.ts'
import type { Filter } from './feed.ts'
import { Source, type Tap } from './source.ts'
import type { WatchedTable } from './watched-table.ts'

/** The fewest layouts that list a member which joins, serves and leaves. */
const LAYOUTS_TO_JOIN_AND_LEAVE = 4
const MAX_PROCESSES = 1_024

/** How the watcher's handle reads values. */
export interface Reader {
  readonly schema: string
  unpack(stored: Stored): unknown
}

/** One `watch`: hears a source for every member, so a slow listener costs a gap and no memory. */
export class Watcher {
  readonly #table: WatchedTable
  readonly #filter: Filter
  readonly #reader: Reader
  readonly #listener: (event: WatchEvent) => unknown
  readonly #beganAtMs: number
  /** By member id. */
  readonly #taps = new Map<number, Tap>()
  /** The processes that this watcher has followed, oldest first. */
  readonly #processes = new Set<number>()
  #view: View | undefined
  #stopped = false

  constructor(table: WatchedTable, filter: Filter, reader: Reader, listener: (event: WatchEvent) => unknown) {
    this.#table = table
    this.#filter = filter
    this.#reader = reader
    this.#listener = listener
    this.#beganAtMs = table.context.runtime.now()
    table.watchers.add(this)
    this.review()
  }

  /** Resolves once every followed member has had this watcher's first poll. */
  get attached(): Promise<unknown> {
    return Promise.all([...this.#taps.values()].map(({ source }) => source.attached))
  }

  review(): void {
    const { context, state } = this.#table
    const { view, reporter } = context
    const previous = this.#view
    if (view === previous || !state.backend) return
    this.#view = view
    const local = state.definition.replicas === 'local'
    const missedSome = previous !== undefined && !local && mayHaveMissed(previous, view)
    for (const member of local ? [view.me] : view.layout.members) {
      const source = this.#taps.get(member.memberId)?.source
      // Writes from the other side of a split reach the table without change events.
      if (missedSome || (previous && !source && member.healed)) this.#tell(GAP, member.name)
      if (source) source.leaving = member.leaving
      else if (!this.#stopped) detached(() => this.#follow(member).catch(reporter.failure))
    }
  }

  stop(): void {
    if (this.#stopped) return
    this.#stopped = true
    this.#table.watchers.delete(this)
    for (const tap of this.#taps.values()) tap.source.remove(tap)
  }

  async #follow(member: Member): Promise<void> {
    const { name, memberId, process } = member
    const source = new Source(this.#table, member, this.#filter)
    const tap: Tap = {
      source,
      from: 0,
      tell: (event) => this.#tell(event, name),
      end: () => this.#taps.delete(memberId),
    }
    source.add(tap)
    this.#taps.set(memberId, tap)
    // Only a new process replays recent changes. One that returns under a new member id would repeat them.
    await source.follow(this.#meet(process) ? this.#beganAtMs : undefined)
  }

  /** Returns whether the process is new to this watcher. */
  #meet(process: number): boolean {
    const known = this.#processes.delete(process)
    this.#processes.add(process)
    const [oldest] = this.#processes
    if (this.#processes.size > MAX_PROCESSES) this.#processes.delete(oldest as number)
    return !known
  }

  #tell(change: ChangeEvent, member: string): void {
    if (this.#stopped) return
    this.#table.context.reporter.guard(`a watcher of ${this.#table.state.name}`, () =>
      this.#listener({ ...this.#eventOf(change), member } as WatchEvent),
    )
  }

  #eventOf(change: ChangeEvent): object {
    // A write under another schema leaves a miss for this handle.
    const foreign = change.value !== undefined && !fitsSchema(change.value, this.#reader.schema)
    const { type, key, value, tags } = foreign ? changeOf(change.key as string, undefined) : change
    const { key: userKey, ...partition } = splitKey(key ?? '')
    return {
      type,
      ...(key !== undefined && type !== 'clear' && { key: userKey }),
      // Watchers share a change, so each gets a value and tags of its own.
      ...(value !== undefined && { value: this.#reader.unpack(value) }),
      ...(tags && { tags: [...tags] }),
      ...partition,
    }
  }
}

/** Whether changes may have reached the table from members that a watcher of these two views never followed. */
function mayHaveMissed(previous: View, view: View): boolean {
  const [before, after] = [previous.layout, view.layout]
  if (view.memberId !== previous.memberId || !follows(after, before)) return true
  if (after.mergedLineages.at(-1)?.lineage !== before.mergedLineages.at(-1)?.lineage) return true
  const skipped = after.epoch - before.epoch - 1
  return skipped >= (lastCut(after).id === lastCut(before).id ? LAYOUTS_TO_JOIN_AND_LEAVE : 1)
}
