import { ClusterClock, shiftStamp } from '@covey/crdt'
import { Ring } from '@covey/ring'
import { CoveyError } from '../api/errors.ts'
import type { Control, Identity, Layout } from '../generated/covey/v1/control.ts'
import { foundingLayout, lastCut } from '../layout/layouts.ts'
import { relate } from '../layout/sides.ts'
import { type RingMaker, View } from '../layout/view.ts'
import { Announcer } from '../membership/announcer.ts'
import { Joining } from '../membership/joining.ts'
import { Membership } from '../membership/membership.ts'
import { Memory } from '../replicas/memory.ts'
import { Procedures } from '../rpc/procedures.ts'
import { Conditions } from '../runtime/conditions.ts'
import { oncePerTurn, type Runtime, randomId } from '../runtime/runtime.ts'
import { Tables } from '../tables/tables.ts'
import type { Network } from '../transport/network.ts'
import { Budget } from './budget.ts'
import type { Context, CoreSettings, LatencyObserver } from './context.ts'
import { DataPlane } from './data-plane.ts'
import { DEFAULT_LIMITS, type Limits, TICK_MS } from './limits.ts'
import type { Reporter } from './reporter.ts'

/** A procedure may never end, or may itself be waiting for `close`. */
const PROCEDURE_GRACE_MS = 1_000

export interface CoreOptions {
  name: string
  address: string
  settings: CoreSettings
  runtime: Runtime
  network: Network
  reporter: Reporter
  limits?: Limits
  makeRing?: RingMaker
}

/** One member, with no I/O of its own. It starts as a cluster of one. */
export class Core implements Context {
  readonly self: Identity
  readonly settings: CoreSettings
  readonly limits: Limits
  readonly runtime: Runtime
  readonly network: Network
  readonly reporter: Reporter
  readonly clock: ClusterClock
  readonly conditions: Conditions
  readonly budget: Budget
  readonly writeBudget: Budget
  readonly memory: Memory
  readonly poke: () => void
  view: View
  observeLatency: LatencyObserver | undefined

  readonly membership: Membership
  readonly joining: Joining
  readonly data: DataPlane
  readonly announcer: Announcer
  readonly tables: Tables
  readonly procedures: Procedures
  readonly #makeRing: RingMaker
  #serial = 0
  #released = false
  #loading = false
  #closing = false

  constructor({ name, address, settings, runtime, network, reporter, limits, makeRing }: CoreOptions) {
    this.self = { name, address, process: randomId(runtime) }
    this.settings = settings
    this.limits = limits ?? DEFAULT_LIMITS
    this.runtime = runtime
    this.network = network
    this.reporter = reporter
    this.clock = new ClusterClock(() => runtime.now(), runtime.wallNow())
    this.conditions = new Conditions(runtime)
    this.budget = new Budget('unfinished operations', this.limits.maxPendingBytes)
    this.writeBudget = new Budget('writes that replicas have not acknowledged', this.limits.maxPendingBytes)
    this.memory = new Memory(settings.maxMemoryBytes)
    this.poke = oncePerTurn(runtime, () => this.review())
    this.#makeRing = makeRing ?? ((names) => new Ring(names, settings.partitions))
    const founder = { ...this.self, seat: randomId(runtime), leaving: false, since: 1, healed: false }
    this.view = new View(
      foundingLayout(founder, randomId(runtime), runtime.wallNow()),
      founder.seat,
      this.#makeRing,
    )

    this.membership = new Membership(this, {
      follow: (layout) => this.#follow(layout),
      enter: (layout, seat, theirTimeMs) => this.#enter(layout, seat, theirTimeMs),
      released: () => this.#release(),
      isDone: () => this.data.done && !this.tables.holdsMovingLock,
      isWritten: () => this.data.holdings.written,
      mark: () => this.data.writer.sequence,
      isCalm: (mark) => this.#isCalm(mark),
    })
    this.joining = new Joining(this, this.membership)
    this.data = new DataPlane(this, this.membership, (procedure, args) =>
      this.procedures.run(procedure, args),
    )
    this.announcer = new Announcer(this, this.membership.liveness, this.data.handOver)
    this.procedures = new Procedures(this, this.data.requester)
    this.tables = new Tables(this, this.membership, this.data, this.procedures)
    runtime.after(TICK_MS, () => this.#tick())
  }

  /** The cluster has taken over all that this member held. */
  get released(): boolean {
    return this.#released
  }

  get closing(): boolean {
    return this.#closing
  }

  nextSerial(): number {
    return ++this.#serial
  }

  receive(from: Identity, control: Control): void {
    if (!this.#released && !this.#loading) this.membership.receive(from, control)
  }

  /** The result of the built-in procedure `stats`. Counts are of this member's copies. */
  stats(): object {
    return {
      members: this.view.members.size,
      pendingBytes: this.budget.bytes + this.writeBudget.bytes,
      tables: this.tables.usage(),
    }
  }

  /** Takes up a saved lineage, before meeting anyone. Nobody is met until `load` has filled the tables. */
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
    const within = (waitMs: number) => Math.min(deadlineMs, runtime.now() + waitMs)
    await conditions.until(() => this.tables.idle && this.data.requester.idle, within(settings.timeoutMs))
    await conditions.until(() => this.procedures.idle, within(PROCEDURE_GRACE_MS))
  }

  /** Lets operations in flight finish, and hands off. The caller then stops the member. */
  async leave(): Promise<void> {
    const { runtime, settings, conditions } = this
    const deadlineMs = runtime.now() + settings.handoffTimeoutMs
    // Writes need no wait here: the handoff does not end before they are acknowledged.
    await this.drain(deadlineMs)
    await this.joining.findHeir()
    this.membership.leaving = true
    this.poke()
    // Waiting for new copies then would mean waiting for holders that have closed.
    const nobodyStays = () =>
      this.view.layout.members.every(({ leaving }) => leaving) && this.data.doneSending
    if (await conditions.until(() => this.#released || nobodyStays(), deadlineMs)) return
    this.reporter.warn(
      new CoveyError('TIMEOUT', 'closing before the handoff has ended: raise handoffTimeout'),
    )
  }

  stop(): void {
    this.runtime.stop()
    this.conditions.stop()
    this.tables.stop()
    this.data.stop()
  }

  #tick(): void {
    this.runtime.after(TICK_MS, () => this.#tick())
    if (this.#released) return
    const nowMs = this.runtime.now()
    if (!this.#loading) this.membership.tick(nowMs)
    this.data.tick(nowMs)
    this.tables.tick(nowMs)
    this.announcer.tick()
    this.review()
  }

  /** What `poke` does later in the turn. */
  review(): void {
    if (!this.#released) this.membership.review()
    this.tables.review()
    this.conditions.check()
  }

  #follow(layout: Layout): void {
    const previous = this.#replaceView(layout, this.view.seat)
    this.data.follow(previous)
    this.announcer.adopt(previous)
  }

  #enter(layout: Layout, seat: number, theirTimeMs: number): void {
    const { clock } = this
    const belongings = this.data.pack()
    const relation = relate(this.view.layout, layout, theirTimeMs - clock.nowMs())
    const lastStamp = shiftStamp(clock.lastStamp, relation.shiftMs)
    if (relation.heals) clock.observeTime(theirTimeMs)
    else clock.reset(theirTimeMs)
    clock.observeStamp(lastStamp)

    const previous = this.#replaceView(layout, seat)
    this.data.restart(previous, belongings, relation)
    this.announcer.adopt(previous)
  }

  #replaceView(layout: Layout, seat: number): View {
    const previous = this.view
    this.view = new View(layout, seat, this.#makeRing, previous)
    this.clock.observeStamp(lastCut(layout).stamp)
    this.membership.adopt(previous)
    this.poke()
    return previous
  }

  #release(): void {
    this.#released = true
    this.poke()
  }

  #isCalm(mark: number): boolean {
    const { data, view } = this
    const resting = view.balanced && this.membership.undisturbed && this.tables.ready
    return resting && data.done && data.writer.hasFlushed(mark)
  }
}
