import { Lane } from '../base/generated/covey/v1/peer.ts'
import { TICK_MS } from '../base/runtime/lifecycle.ts'
import { randomId } from '../base/runtime/runtime.ts'
import { follows } from '../cluster/layout/layouts.ts'
import { View } from '../cluster/layout/view.ts'
import type { DataLink } from '../cluster/links/data-link.ts'
import { DataLinks } from '../cluster/links/data-links.ts'
import { MemberList } from '../cluster/membership/member-list.ts'
import { Releases } from '../cluster/membership/releases.ts'
import { Borrower } from '../replication/near/borrower.ts'
import { Requester } from '../replication/requests/requester.ts'
import { Procedures } from '../replication/rpc/procedures.ts'
import { Relay } from '../replication/topics/relay.ts'
import { Subscriber } from '../replication/topics/subscriber.ts'
import { Topics } from '../replication/topics/topics.ts'
import { RemoteBackend } from '../table/backends/remote-backend.ts'
import { Tables } from '../table/handles/tables.ts'
import type { Host } from '../table/state/host.ts'
import type { CoreOptions } from '../wiring/shared-context.ts'
import { SharedContext } from '../wiring/shared-context.ts'
import { MemberProxy } from './member-proxy.ts'
import { Reachability } from './reachability.ts'
import { type FullTopology, TopologyTracker } from './topology-tracker.ts'

/** Silence is counted in ticks, so our own stall does not count. The limit exceeds any stall that a member survives. */
const MAX_SILENT_TICKS = 4_000 / TICK_MS
const REPORT_EVERY_MS = 1_000
/** How long closing waits to deliver counts and change events that no caller waits for. */
const FAREWELL_MS = 500

/** One client, with no I/O of its own. It sends requests as a member does, and is in no layout. */
export class ClientCore extends SharedContext {
  readonly tracker: TopologyTracker
  readonly reachability: Reachability
  readonly releases: Releases
  readonly memberList: MemberList
  readonly procedures: Procedures
  readonly tables: Tables
  readonly topics: Topics
  readonly #relay: Relay
  readonly #links: DataLinks
  readonly #requester: Requester
  readonly #borrower: Borrower
  readonly #proxy: MemberProxy
  readonly #guard = { tickedAtMs: 0, doubting: false }
  #reportedAtMs = 0

  constructor(options: CoreOptions) {
    // The settings are copied, since `partitions` is overwritten with the cluster's.
    super({ ...options, settings: { ...options.settings } })
    this.view = new View({ ...this.view.layout, members: [] }, this.view.memberId, this.makeRing)
    const tracker = new TopologyTracker(this, (topology) => this.#follow(topology))
    this.tracker = tracker
    const reachability = new Reachability(this, () => this.#memberLinks())
    this.reachability = reachability
    this.releases = new Releases(this)
    this.memberList = new MemberList(this, tracker, this.releases)
    this.#links = new DataLinks(this, {
      lane: Lane.LANE_CLIENT,
      onOutage: (memberId, outage) => {
        tracker.onOutage(memberId)
        reachability.onOutage(outage)
      },
      onTopology: (memberId, topology) => {
        reachability.onHeard()
        tracker.onTopology(memberId, topology)
      },
    })
    this.#requester = new Requester(this, this.#links, undefined, tracker)
    this.#borrower = new Borrower(this, this.#links)
    this.procedures = new Procedures(this, this.#requester)
    this.#proxy = new MemberProxy(this, this.procedures.internal(), tracker)
    this.#relay = new Relay(this, this.procedures.internal(), this.releases, tracker, reachability)
    const subscriber = new Subscriber(this, this.releases, undefined)
    this.topics = new Topics(this, this.#relay, subscriber, reachability)
    const host: Host = {
      requester: this.#requester,
      borrower: this.#borrower,
      // Members refuse a client's operations when they see too few.
      liveness: { inSight: Number.POSITIVE_INFINITY },
      guard: this.#guard,
      isClient: true,
      get down() {
        return reachability.down
      },
      get outage() {
        return reachability.outage
      },
      define: (table, wanted) => this.#proxy.define(table, wanted),
      invalidateTags: (table, tags) => this.#proxy.invalidateTags(table, tags),
      sharedBackend: (table, order) => new RemoteBackend(this, this.#requester, table, order),
    }
    this.tables = new Tables(this, host, this.procedures.internal(), this.#proxy)
    this.#guard.tickedAtMs = this.#reportedAtMs = this.runtime.now()
    this.lifecycle.start([
      {
        tick: (nowMs) => {
          this.#guard.tickedAtMs = nowMs
        },
      },
      tracker,
      this.releases,
      { tick: () => this.#dropSilentLinks() },
      { tick: () => this.detours.tick(tracker), stop: () => this.detours.stop() },
      this.#links,
      { adopt: () => this.#memberLinks() },
      reachability,
      this.#borrower,
      this.#requester,
      this.memberList,
      { review: () => this.#confirmLayout() },
      this.#proxy,
      this.tables,
      this.#relay,
      subscriber,
      { tick: (nowMs) => this.#reportIfDue(nowMs) },
      this.conditions,
    ])
  }

  /** False until a seed has answered, which only the caller of a lazy client can see. */
  get hasMembers(): boolean {
    return this.view.members.size > 0
  }

  /** Lets operations in flight finish. The caller then stops the client. */
  async drain(): Promise<void> {
    const { runtime, settings, conditions, tables } = this
    tables.refuseNew()
    this.procedures.refuseNew()
    this.topics.refuseNew()
    const isIdle = () => tables.idle && this.#relay.idle
    const isDecided = () => this.hasMembers || this.reachability.down || isIdle()
    await conditions.until(isDecided, runtime.now() + FAREWELL_MS)
    if (!this.hasMembers) return
    await conditions.until(() => isIdle() && this.#requester.idle, runtime.now() + settings.timeoutMs)
    this.#report()
    await conditions.until(() => this.#proxy.idle, runtime.now() + FAREWELL_MS)
    // Tells members that they need keep no reply.
    this.#requester.tick(runtime.now())
    const links = this.#openLinks()
    this.#borrower.giveBack(links)
    for (const link of links) link.send()
  }

  /** A handoff waits until clients confirm that they have no request pending under an earlier layout. */
  #confirmLayout(): void {
    if (this.view.balanced || this.#requester.awaitsEarlierLayout) return
    const { id } = this.view.layout
    for (const link of this.#openLinks().filter(({ doneWith }) => doneWith !== id)) {
      link.doneWith = id
      link.send(true)
    }
  }

  #reportIfDue(nowMs: number): void {
    if (nowMs - this.#reportedAtMs >= REPORT_EVERY_MS) this.#report()
  }

  /** Replaces silent links: TCP backs off for long after a split, but a new connection works at once. */
  #dropSilentLinks(): void {
    for (const link of this.#openLinks()) {
      if (++link.silentTicks < MAX_SILENT_TICKS) continue
      link.silentTicks = 0
      link.outbound.drop('has fallen silent')
    }
  }

  #report(): void {
    this.#reportedAtMs = this.runtime.now()
    for (const table of this.tables.all) this.#proxy.report(table)
  }

  /** Dials the members that have no link yet. */
  #memberLinks(): DataLink[] {
    return this.view.layout.members.map((member) => this.#links.to(member))
  }

  #openLinks(): DataLink[] {
    return this.#memberLinks().filter(({ outbound }) => outbound.open)
  }

  #follow({ layout, timeMs, partitions }: FullTopology): void {
    const previous = this.view
    // Another lineage has another clock, so operations begun in the old one cannot be finished there.
    const fresh = layout.lineage !== previous.layout.lineage
    this.settings.partitions = partitions
    this.view = new View(
      layout,
      // A new member id tells members that we gave up the leases that we held on another side.
      fresh || !follows(layout, previous.layout) ? randomId(this.runtime) : previous.memberId,
      this.makeRing,
      fresh ? undefined : previous,
    )
    this.clock.reset(timeMs)
    this.lifecycle.adopt({ previous, fresh })
  }
}
