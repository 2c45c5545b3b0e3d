import type { Key } from './table-options.ts'

/** What `node:diagnostics_channel` carries on the tracing channel `covey:operation`. */
export interface OperationMessage {
  /** The node, client or cache that the table was opened on. */
  readonly node: object
  readonly table: string
  /** The method's name, such as `get`. */
  readonly operation: string
  /** As the caller gave it, for an operation on one key. */
  readonly key: Key | undefined
  /** Once a read has succeeded: whether the cache had every key. */
  hit?: boolean
  /** Once a read has succeeded: how many of its keys the cache had, and lacked. */
  hits?: number
  misses?: number
  result?: unknown
  error?: unknown
}

/** What `node:diagnostics_channel` carries on the tracing channel `covey:load`. */
export interface LoadMessage {
  /** The `fetch` or `fetchMany` whose loader runs. A refresh may outlast it. */
  readonly caller: OperationMessage
  readonly keys: readonly Key[]
  /** Runs the loader. A subscriber to `start` may wrap it, to give the loader a context. */
  load: () => unknown
  result?: unknown
  error?: unknown
}

/** The part of prom-client's `Registry` that Covey uses. */
export interface MetricsRegistry {
  registerMetric(metric: never): void
  getSingleMetric(name: string): unknown
  removeSingleMetric(name: string): void
}
