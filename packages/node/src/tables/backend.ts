import type { Stored } from '@covey/storage'
import type { Ack } from '../api/types.ts'
import type { Operation } from '../requests/operation.ts'

export type Eventually<Result> = Result | Promise<Result>

/** Where a table's entries live: across the cluster, or in this process alone. */
export interface Backend {
  run<Args, Result>(
    operation: Operation<Args, Result>,
    partition: number,
    key: string,
    args: Args,
  ): Eventually<Result>
  /** No value means a delete, and then the result says whether there was one. */
  write(
    partition: number,
    key: string,
    value: Stored | undefined,
    ttlMs: number,
    ack: Ack,
  ): Eventually<boolean>
  peek(partition: number, key: string): Stored | undefined
}
