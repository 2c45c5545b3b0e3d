import { ClusterClock } from '@covey/crdt'
import { Ring } from '@covey/ring'
import { VERSION } from '../base/api/version.ts'
import type { Identity } from '../base/generated/covey/v1/control.ts'
import { Budget } from '../base/runtime/budget.ts'
import { Conditions } from '../base/runtime/conditions.ts'
import type { CoreSettings, KeyObserver, LatencyObserver } from '../base/runtime/context.ts'
import { Lifecycle } from '../base/runtime/lifecycle.ts'
import { DEFAULT_LIMITS, type Limits, limitsFor } from '../base/runtime/limits.ts'
import type { Reporter } from '../base/runtime/reporter.ts'
import { type Runtime, randomId } from '../base/runtime/runtime.ts'
import type { Feature } from '../cluster/layout/features.ts'
import { FEATURES } from '../cluster/layout/features.ts'
import type { LayoutChange } from '../cluster/layout/layout-change.ts'
import { foundingLayout } from '../cluster/layout/layouts.ts'
import { type RingMaker, View } from '../cluster/layout/view.ts'
import type { LinkContext } from '../cluster/links/context.ts'
import { Detours } from '../cluster/links/detours.ts'
import type { DataContext } from '../data/replicas/context.ts'
import { Memory } from '../data/replicas/memory.ts'
import type { Network } from '../transport/channels/network.ts'

export interface CoreOptions {
  name: string
  address: string
  /** A client has none. */
  zone?: string
  settings: CoreSettings
  runtime: Runtime
  network: Network
  reporter: Reporter
  limits?: Limits
  makeRing?: RingMaker
  /** The features that this member declares. All by default: tests name fewer, to stand in for an earlier release. */
  features?: readonly Feature[]
}

/** The context of a member or a client. It starts as a cluster of one. */
export abstract class SharedContext implements LinkContext, DataContext {
  readonly self: Identity
  readonly settings: CoreSettings
  readonly limits: Limits
  readonly runtime: Runtime
  readonly network: Network
  readonly detours: Detours = new Detours(this)
  readonly reporter: Reporter
  readonly clock: ClusterClock
  readonly conditions: Conditions
  readonly budget: Budget
  readonly writeBudget: Budget
  readonly memory: Memory
  readonly lifecycle: Lifecycle<LayoutChange>
  readonly requestReview: () => void
  view: View
  observeLatency: LatencyObserver | undefined
  observeKey: KeyObserver | undefined
  protected readonly makeRing: RingMaker
  #serial = 0

  constructor(options: CoreOptions) {
    const { name, address, zone = '', settings, runtime, network, reporter, limits, makeRing } = options
    const release = { version: VERSION, features: [...(options.features ?? FEATURES)], zone }
    this.self = { name, address, process: randomId(runtime), release }
    this.settings = settings
    this.limits = limits ?? (runtime.memory ? limitsFor(runtime.memory) : DEFAULT_LIMITS)
    this.runtime = runtime
    this.network = network
    this.reporter = reporter
    this.clock = new ClusterClock(() => runtime.now(), runtime.wallNow())
    this.conditions = new Conditions(runtime)
    const { maxPendingBytes, assuredBytes, maxTagBytes } = this.limits
    const budgetFor = (what: string) => new Budget(what, maxPendingBytes, assuredBytes, runtime.memory)
    this.budget = budgetFor('unfinished operations')
    this.writeBudget = budgetFor('writes that replicas have not acknowledged')
    this.memory = new Memory(settings.maxMemoryBytes, Math.floor(runtime.random() * 2 ** 32), maxTagBytes)
    this.lifecycle = new Lifecycle(runtime)
    this.requestReview = this.lifecycle.requestReview
    this.makeRing = makeRing ?? ((names, zoneByName) => new Ring(names, settings.partitions, zoneByName))
    const founder = { ...this.self, memberId: randomId(runtime), leaving: false, since: 1, healed: false }
    this.view = new View(
      foundingLayout(founder, randomId(runtime), runtime.wallNow()),
      founder.memberId,
      this.makeRing,
    )
  }

  nextSerial(): number {
    return ++this.#serial
  }

  stop(): void {
    this.lifecycle.stop()
  }
}
