import type { Budget } from './budget.ts'
import type { Conditions } from './conditions.ts'
import type { Limits } from './limits.ts'
import type { Reporter } from './reporter.ts'
import type { Runtime } from './runtime.ts'

/** The options that a running member or client reads. */
export interface CoreSettings {
  cluster: string
  seeds: string[]
  partitions: number
  minMembers: number
  timeoutMs: number
  handoffTimeoutMs: number
  maxMemoryBytes: number
}

/** Hears how long operations took that could not be answered at once from this member's copies. */
export type LatencyObserver = (kind: 'read' | 'write' | 'atomic' | 'call', elapsedMs: number) => void

/** Hears each operation that this member's own callers and its clients begin, with its stored key. */
export type KeyObserver = (
  table: string,
  key: string,
  operation: { readonly mode: string; readonly leasing?: true; readonly wholePartition?: true },
) => void

/** What the parts of one member or client share. Higher layers add to it, and each part picks what it needs. */
export interface RuntimeContext {
  readonly settings: CoreSettings
  readonly limits: Limits
  readonly runtime: Runtime
  readonly conditions: Conditions
  readonly reporter: Reporter
  /** Counts operations that wait to start, or for an answer. */
  readonly budget: Budget
  /** Unacknowledged writes are counted apart, since they outlive their callers and must not stop reads. */
  readonly writeBudget: Budget
  readonly observeLatency: LatencyObserver | undefined
  /** Set only while `covey top` samples. */
  readonly observeKey: KeyObserver | undefined
  /** Has every part review what it waits for, later in this turn. */
  requestReview(): void
  nextSerial(): number
}
