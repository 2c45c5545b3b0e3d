import type { ClusterClock } from '@covey/crdt'
import type { Identity } from '../generated/covey/v1/control.ts'
import type { Feature } from '../layout/features.ts'
import type { RingMaker, View } from '../layout/view.ts'
import type { Detours } from '../links/detours.ts'
import type { NodeSettings } from '../options/node-options.ts'
import type { Memory } from '../replicas/memory.ts'
import type { Conditions } from '../runtime/conditions.ts'
import type { Runtime } from '../runtime/runtime.ts'
import type { Network } from '../transport/network.ts'
import type { Budget } from './budget.ts'
import type { Limits } from './limits.ts'
import type { Reporter } from './reporter.ts'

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
