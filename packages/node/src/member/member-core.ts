import { shiftStamp } from '@covey/crdt'
import type { CoveyError } from '../base/api/errors.ts'
import type { Control, Identity, Layout } from '../base/generated/covey/v1/control.ts'
import { lastCut } from '../cluster/layout/layouts.ts'
import { relate } from '../cluster/layout/sides.ts'
import { View } from '../cluster/layout/view.ts'
import { Announcer } from '../cluster/membership/announcer.ts'
import { Joining } from '../cluster/membership/joining.ts'
import { Membership } from '../cluster/membership/membership.ts'
import { Procedures } from '../replication/rpc/procedures.ts'
import type { TagProcedures } from '../replication/tags/procedures.ts'
import { Broker } from '../replication/topics/broker.ts'
import { offerRelay } from '../replication/topics/relay-service.ts'
import { Subscriber } from '../replication/topics/subscriber.ts'
import { Topics } from '../replication/topics/topics.ts'
import { SharedBackend } from '../table/backends/shared-backend.ts'
import { Tables } from '../table/handles/tables.ts'
import type { Host } from '../table/state/host.ts'
import { isDeparting } from '../table/watch/feed.ts'
import type { CoreOptions } from '../wiring/shared-context.ts'
import { SharedContext } from '../wiring/shared-context.ts'
import { offerToClients } from './client-services.ts'
import { DataPlane } from './data-plane.ts'
import { unfinishedHandoff } from './unfinished-handoff.ts'

/** How long closing waits for procedures, which may never end, or may themselves be waiting for `close`. */
const PROCEDURE_GRACE_MS = 1_000

interface TakeoverProcedures {
  /** Carries `AskFlushed` in `replication/writes/takeovers.ts`. */
  flushed(epoch: number): boolean
  /** Carries `AskSurvey` in `replication/handoff/survey.ts`. */
  survey(layoutId: number, packed: Uint8Array): Promise<Uint8Array | undefined>
  /** Carries `SendReceipts` in `replication/serving/receipt-forwarder.ts`. */
  receipts(packed: Uint8Array): void
}

/** One member, with no I/O of its own. */
export class MemberCore extends SharedContext {
  /** Start-up has ended, so clients may take this member's word for what the cluster is. */
  started = false
  /** Whether the copies that the layout has brought are on the disk, if there is one. */
  hasSaved: () => boolean = () => true
  readonly membership: Membership
  readonly joining: Joining
  readonly data: DataPlane
  readonly announcer: Announcer
  readonly tables: Tables
  readonly procedures: Procedures
  readonly broker: Broker
  readonly topics: Topics
  #released = false
  #loading = false
  #closing = false

  constructor(options: CoreOptions) {
    super(options)
    this.membership = new Membership(this, {
      follow: (layout) => this.#follow(layout),
      enter: (layout, memberId, theirTimeMs) => this.#enter(layout, memberId, theirTimeMs),
      released: () => this.#release(),
      isDone: () =>
        this.data.done && !this.tables.holdsMovingLock && this.#hasToldListeners() && this.hasSaved(),
      isWritten: () => this.data.holdings.written,
      mark: () => this.data.writer.sequence,
      isQuiescent: (mark) => this.#isQuiescent(mark),
    })
    this.joining = new Joining(this, this.membership)
    const takeovers = () => this.procedures.internal<TakeoverProcedures>()
    this.data = new DataPlane(
      this,
      this.membership,
      {
        call: (procedure, args) => this.procedures.run(procedure, args),
        publish: (table, event, startedAtMs) => this.tables.named(table).publish(event, startedAtMs),
      },
      {
        askSurvey: ({ name }, layoutId, packed) => takeovers().call(name, 'survey', [layoutId, packed]),
        askFlushed: ({ name }, epoch) => takeovers().call(name, 'flushed', [epoch]),
        sendReceipts: ({ name }, packed) => takeovers().call(name, 'receipts', [packed]),
        tagProcedures: () => this.procedures.internal(),
      },
    )
    this.announcer = new Announcer(this, this.membership, this.data.handOver)
    this.procedures = new Procedures(this, this.data.requester)
    this.tables = new Tables(this, this.#host(), this.procedures.internal())
    this.broker = new Broker(this)
    const subscriber = new Subscriber(this, this.membership.releases, this.broker)
    this.topics = new Topics(this, this.broker, subscriber)
    offerRelay(this.procedures.internal(), this.broker)
    offerToClients(this)
    this.procedures.internal<TagProcedures>().offer(this.data.tags.participant.handlers)
    takeovers().offer({
      survey: (layoutId, packed) => this.data.survey.answer(layoutId, packed),
      receipts: (packed) => this.data.receiptForwarder.take(packed),
      flushed: (epoch) =>
        this.conditions.until(
          () => this.view.layout.epoch >= epoch && this.data.flushed,
          this.runtime.now() + this.settings.timeoutMs,
        ),
    })
    const { detours, membership } = this
    this.lifecycle.start([
      { tick: () => detours.tick(membership.liveness), stop: () => detours.stop() },
      {
        adopt: (change) => membership.adopt(change),
        tick: (nowMs) => {
          if (!this.#loading) membership.tick(nowMs)
        },
        review: () => {
          if (!this.#released) membership.review()
        },
      },
      this.data.parts,
      this.tables,
      this.broker,
      subscriber,
      this.announcer,
      this.conditions,
    ])
  }

  /** The cluster has taken over all that this member held. */
  get released(): boolean {
    return this.#released
  }

  get closing(): boolean {
    return this.#closing
  }

  receive(from: Identity, control: Control): void {
    if (!this.#released && !this.#loading) this.membership.receive(from, control)
  }

  /** The result of the built-in procedure `stats`. Counts are of this member's copies. */
  stats(): object {
    return {
      members: this.view.members.size,
      clients: this.data.clientSessions.count,
      pendingBytes: this.budget.bytes + this.writeBudget.bytes,
      tables: this.tables.usage(),
    }
  }

  /** Takes up a saved layout. The member ignores other processes until `load` has filled the tables. */
  async resume(layout: Layout, load: () => Promise<void>): Promise<void> {
    this.#loading = true
    this.#follow(layout)
    await load()
    this.#loading = false
  }

  /** Refuses new operations, and lets those in flight finish. */
  async drain(deadlineMs: number): Promise<void> {
    const { runtime, settings, conditions } = this
    this.#closing = true
    this.tables.refuseNew()
    this.procedures.refuseNew()
    this.topics.refuseNew()
    const within = (waitMs: number) => Math.min(deadlineMs, runtime.now() + waitMs)
    const { writer, requester } = this.data
    writer.draining = true
    await conditions.until(
      () => this.tables.idle && writer.idle && requester.idle,
      within(settings.timeoutMs),
    )
    await conditions.until(() => this.procedures.idle, within(PROCEDURE_GRACE_MS))
    await this.broker.flush()
  }

  /** Lets operations in flight finish, and hands off. Resolves to a warning if time ran out. The caller then stops the member. */
  async leave(): Promise<CoveyError | undefined> {
    const { runtime, settings, conditions } = this
    const deadlineMs = runtime.now() + settings.handoffTimeoutMs
    await this.drain(deadlineMs)
    await this.joining.findHeir()
    this.membership.leaving = true
    this.requestReview()
    // If every member is leaving, waiting for new copies would mean waiting for holders that have closed.
    const nobodyStays = () =>
      this.view.layout.members.every(({ leaving }) => leaving) && this.data.doneSending
    if (await conditions.until(() => this.#released || nobodyStays(), deadlineMs)) return undefined
    const warning = unfinishedHandoff(this.view, this.data.holdings.tables, this.data.handOver.done)
    this.reporter.warn(warning)
    return warning
  }

  #host(): Host {
    const { membership, data } = this
    return {
      requester: data.requester,
      borrower: data.borrower,
      liveness: membership.liveness,
      guard: membership.guard,
      isClient: false,
      down: false,
      outage: undefined,
      define: (table, wanted) => membership.define(table, wanted),
      invalidateTags: (table, tags) => data.tags.invalidator.invalidate(table, tags),
      sharedBackend: (table, order) => new SharedBackend(this, data, table, order),
    }
  }

  #follow(layout: Layout): void {
    this.lifecycle.adopt({ previous: this.#replaceView(layout, this.view.memberId), fresh: false })
  }

  #enter(layout: Layout, memberId: number, theirTimeMs: number): void {
    const { clock } = this
    this.data.freeze()
    const relation = relate(this.view.layout, layout, theirTimeMs - clock.nowMs())
    const lastStamp = shiftStamp(clock.lastStamp, relation.shiftMs)
    if (relation.heals) clock.observeTime(theirTimeMs)
    else clock.reset(theirTimeMs)
    clock.observeStamp(lastStamp)

    const previous = this.#replaceView(layout, memberId)
    this.lifecycle.adopt({ previous, fresh: true, crossing: { ...relation, frozenAt: clock.stamp() } })
  }

  #replaceView(layout: Layout, memberId: number): View {
    const previous = this.view
    this.view = new View(layout, memberId, this.makeRing, previous)
    this.clock.observeStamp(lastCut(layout).stamp)
    return previous
  }

  #release(): void {
    this.#released = true
    this.lifecycle.stopTicking()
    this.requestReview()
  }

  /** A departing member waits for its watchers and subscribers to hear its last changes and messages. */
  #hasToldListeners(): boolean {
    if (!isDeparting(this.view)) return true
    return [this.broker.end(), ...[...this.tables.all].map(({ feed }) => feed.end())].every(Boolean)
  }

  #isQuiescent(mark: number): boolean {
    const { data, view } = this
    const resting = view.balanced && this.membership.undisturbed && this.tables.ready
    return resting && data.done && data.writer.hasFlushed(mark)
  }
}
