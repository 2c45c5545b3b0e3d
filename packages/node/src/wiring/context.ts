import type { ClusterClock } from '@covey/crdt'
import type { Identity } from '../base/generated/covey/v1/control.ts'
import type { Budget } from '../base/runtime/budget.ts'
import type { Conditions } from '../base/runtime/conditions.ts'
import type { Limits } from '../base/runtime/limits.ts'
import type { Reporter } from '../base/runtime/reporter.ts'
import type { Runtime } from '../base/runtime/runtime.ts'
import type { Feature } from '../cluster/layout/features.ts'
import type { RingMaker, View } from '../cluster/layout/view.ts'
import type { Detours } from '../cluster/links/detours.ts'
import type { Memory } from '../data/replicas/memory.ts'
import type { Network } from '../transport/channels/network.ts'
import type { NodeSettings } from './node-options.ts'

export type CoreSettings = Pick<
  NodeSettings,
  'cluster' | 'seeds' | 'partitions' | 'minMembers' | 'timeoutMs' | 'handoffTimeoutMs' | 'maxMemoryBytes'
>

export interface CoreOptions {
  name: string
  address: string
  settings: CoreSettings
  runtime: Runtime
  network: Network
  reporter: Reporter
  limits?: Limits
  makeRing?: RingMaker
  /** What this member declares. All by default: tests name fewer, to stand in for an earlier release. */
  features?: readonly Feature[]
}

/** Hears how long operations took that could not be answered at once from this member's copies. */
export type LatencyObserver = (kind: 'read' | 'write' | 'atomic' | 'call', elapsedMs: number) => void

/** What every part of one node shares. */
export interface Context {
  readonly self: Identity
  readonly settings: CoreSettings
  readonly limits: Limits
  readonly runtime: Runtime
  readonly network: Network
  readonly detours: Detours
  readonly reporter: Reporter
  readonly clock: ClusterClock
  readonly conditions: Conditions
  /** Operations that wait to start, or for an answer. */
  readonly budget: Budget
  /** Counted apart, since they outlive their callers and a stuck replica must not stop reads. */
  readonly writeBudget: Budget
  readonly memory: Memory
  /** Replaced whole at each new layout. */
  readonly view: View
  readonly observeLatency: LatencyObserver | undefined
  /** Asks the node to look again, later in this turn, at all that it waits for. */
  poke(): void
  nextSerial(): number
}
