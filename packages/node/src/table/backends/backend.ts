import type { ClusterClock } from '@covey/crdt'
import type { Stored } from '@covey/storage'
import type { Eventually, Sink } from '../../base/runtime/sink.ts'
import type { Operation } from '../../data/operations/operation.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Payload } from '../../data/values/payload.ts'
import type { Presenter } from './answer.ts'

/**
 * A transaction's write. One that was made from the key's value has the stamp of its lock, so that a `clear` or an
 * invalidation since then removes it, as it would have removed that value.
 */
export type LockedWrite = readonly [
  partition: number,
  key: string,
  payload: Payload,
  readAt: number | undefined,
]

/** Where a table's entries live: across the cluster, or in this process alone. */
export interface Backend {
  /** The clock that the entries' times are on. */
  readonly clock: ClusterClock
  /** This member's part of the table. */
  readonly holding: Holding | undefined
  run<Args, Result>(
    operation: Operation<Args, Result>,
    partition: number,
    key: string,
    args: Args,
  ): Eventually<Result>
  /** What `run` does with `GET`, for a caller that has just found the table open. */
  read<Result>(key: string, nowMs: number, present: Presenter<Result>): Eventually<Result>
  /** A near copy may have another schema. */
  peek(key: string, schema: string): Stored | undefined
  /** For a delete, the sink hears whether there was a value. `nowMs` is on the runtime's clock. */
  write(partition: number, key: string, payload: Payload, nowMs: number, sink: Sink<boolean>): void
  /** Writes that the caller holds the locks for, all sent in one turn. A client leaves that to a member. */
  commit?(writes: readonly LockedWrite[]): Eventually<unknown>
}
