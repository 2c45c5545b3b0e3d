import type { Member } from '../../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { oncePerTurn } from '../../base/runtime/runtime.ts'
import type { LayoutChange } from '../../cluster/layout/layout-change.ts'
import { lastCut } from '../../cluster/layout/layouts.ts'
import type { View } from '../../cluster/layout/view.ts'
import type { LinkContext } from '../../cluster/links/context.ts'
import type { Broker } from './broker.ts'
import { type Filter, Interests } from './interests.ts'
import { RecentMap } from './recent-map.ts'
import { interestOf, Source, type SourceContext, type Start } from './source.ts'
import { type Entry, type Listener, Subscriptions } from './subscriptions.ts'
import { assertSomeHaveTopics, hasTopics, type KnownReleases } from './support.ts'

type Context = SourceContext & Pick<LinkContext, 'view'>

/** Streams stay open this long after the last subscription, in case another follows. */
const IDLE_TICKS = 10_000 / TICK_MS
/** How long a member that has gone from the layout is heard, if it is leaving or may follow us to another cluster. */
const LINGER_TICKS = 2_000 / TICK_MS
/** The fewest layouts that list a member which joins, serves and leaves. */
const LAYOUTS_TO_JOIN_AND_LEAVE = 4
const MAX_PROCESSES = 1_024
const FROM_NOW: Start = { gap: false, replayEpoch: 0 }

/** While this process has subscriptions, it keeps a source open at every member and tells each its interests. */
export class Subscriber {
  readonly #context: Context
  readonly #releases: KnownReleases
  /** A client has none. */
  readonly #broker: Broker | undefined
  readonly #subscriptions: Subscriptions
  /** By process, since a member's id changes when it joins another cluster and its stream need not. */
  readonly #sources = new Map<number, Source>()
  /** Members whose source was closed with a gap. */
  readonly #lost = new RecentMap<number, true>(MAX_PROCESSES)
  readonly #syncSoon: () => void
  #changed = new Interests<true>()
  #active = false
  #idleTicks = 0

  constructor(context: Context, releases: KnownReleases, broker: Broker | undefined) {
    this.#context = context
    this.#releases = releases
    this.#broker = broker
    const subscriptions = new Subscriptions(context.reporter)
    this.#subscriptions = subscriptions
    this.#syncSoon = oncePerTurn(context.runtime, () => this.#sync())
    const info = Object.freeze({ member: context.self.name })
    if (broker) broker.own.listener = (messages, version) => subscriptions.deliver(messages, version, info)
  }

  get version(): number {
    return this.#subscriptions.version
  }

  add(filter: Filter, listener: Listener): Entry {
    const entry = this.#subscriptions.add(filter, listener)
    this.#noteChange(filter)
    this.#active = true
    this.#openSources(() => FROM_NOW)
    return entry
  }

  remove(entry: Entry): void {
    if (entry.stopped) return
    this.#subscriptions.remove(entry)
    this.#noteChange(entry.filter)
  }

  /** The names of the members that have yet to apply this version of the interests. */
  lagging(version: number): string[] {
    const names: string[] = []
    for (const { member, confirmed, ended, lingerTicks } of this.#sources.values())
      if (confirmed < version && !ended && lingerTicks === undefined) names.push(member.name)
    return names
  }

  assertSupported(): void {
    if (!this.#broker) assertSomeHaveTopics(this.#releases, this.#context.view)
  }

  adopt(change: LayoutChange): void {
    if (!this.#active) return
    const { view } = this.#context
    for (const [process, source] of this.#sources) {
      const member = view.withProcess(process)
      source.member = member ?? source.member
      const mayGoOn = source.member.leaving || view.layout.lineage !== change.previous.layout.lineage
      source.lingerTicks = member ? undefined : (source.lingerTicks ?? (mayGoOn ? LINGER_TICKS : 0))
    }
    this.#openSources((member) => this.#startOf(member, change.previous))
    if (mayHaveSkippedMember(change.previous, view))
      this.#context.runtime.defer(() => this.#subscriptions.tellGap())
  }

  tick(): void {
    if (!this.#active) return
    this.#idleTicks = this.#subscriptions.empty ? this.#idleTicks + 1 : 0
    if (this.#idleTicks >= IDLE_TICKS) this.#closeSources()
    for (const source of this.#sources.values()) {
      if (source.lingerTicks) source.lingerTicks--
      if (hasTopics(this.#releases, source.member) || source.confirmed > 0) source.tick()
    }
  }

  review(): void {
    let lostSome = false
    for (const [process, source] of this.#sources) {
      const supported = hasTopics(this.#releases, source.member)
      const { lingerTicks, failing, ended } = source
      const gone = lingerTicks !== undefined && (lingerTicks === 0 || failing || ended)
      if (!gone && supported !== false) {
        if (supported && source.confirmed === 0) source.dial()
        continue
      }
      source.close()
      this.#sources.delete(process)
      if (ended || supported === false) continue
      this.#lost.set(process, true)
      lostSome = true
    }
    if (lostSome) this.#subscriptions.tellGap()
  }

  stop(): void {
    this.#subscriptions.clear()
    this.#closeSources()
  }

  #noteChange(filter: Filter): void {
    const subscriptions = this.#subscriptions
    this.#broker?.setOwnCount(filter, subscriptions.countOf(filter), subscriptions.version)
    this.#changed.set(filter, true)
    this.#syncSoon()
  }

  #sync(): void {
    const changes = Array.from(this.#changed.entries(), ([filter]) => interestOf(this.#subscriptions, filter))
    this.#changed = new Interests()
    for (const source of this.#sources.values()) source.sendChanges(changes)
    this.#context.requestReview()
  }

  /** The next review dials them, outside the async context of whoever subscribed. */
  #openSources(startOf: (member: Member) => Start): void {
    const context = this.#context
    for (const member of context.view.others) {
      if (this.#sources.has(member.process) || hasTopics(this.#releases, member) === false) continue
      this.#sources.set(member.process, new Source(context, this.#subscriptions, member, startOf(member)))
    }
  }

  #closeSources(): void {
    for (const source of this.#sources.values()) source.close()
    this.#sources.clear()
    this.#active = false
  }

  /** A member that was heard before gets no replay, which could repeat a message. */
  #startOf(member: Member, previous: View): Start {
    const { view } = this.#context
    if (previous.members.size === 0) return FROM_NOW
    const sameLineage = view.layout.lineage === previous.layout.lineage
    const changedSides = sameLineage && view.memberId !== previous.memberId
    if (this.#lost.get(member.process) || changedSides || (sameLineage && member.healed))
      return { gap: true, replayEpoch: 0 }
    // A client is in no layout, so it belongs to a cluster from the first layout that it follows there.
    const since = view.me?.since ?? (sameLineage ? 0 : view.layout.epoch)
    return { gap: false, replayEpoch: Math.max(1, since, member.since) }
  }
}

/** Whether a member may have come and gone in layouts that this process never saw. */
function mayHaveSkippedMember(previous: View, view: View): boolean {
  const [before, after] = [previous.layout, view.layout]
  if (before.lineage !== after.lineage) return false
  const skipped = after.epoch - before.epoch - 1
  return skipped >= (lastCut(after).id === lastCut(before).id ? LAYOUTS_TO_JOIN_AND_LEAVE : 1)
}
