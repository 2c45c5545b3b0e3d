import type { Entry } from '@covey/storage'
import type { Counts } from '../../base/api/table-types.ts'
import type { Wanted } from '../../cluster/layout/definitions.ts'
import type { ChangeEvent } from '../../data/values/change-event.ts'
import type { DraftWrite } from './transaction-outcome.ts'

export const REPORTED = ['hits', 'misses', 'writes', 'loads', 'bypasses'] as const

export type Report = Pick<Counts, (typeof REPORTED)[number]>

/** Carries a failure as a result, since an error that a procedure throws would lose its code on the way. */
export type Attempt<Result> = { result: Result } | { failure: { code: string; message: string } }

export interface Decision {
  readonly writes: DraftWrite[]
  readonly changes: readonly ChangeEvent[]
}

/** The internal procedures with which a member does for clients what it does for its own callers. */
export interface ClientProcedures {
  define(table: string, wanted: Wanted): void
  publish(table: string, event: ChangeEvent): void
  /** Compat 0.1: its clients report no `bypasses`. */
  report(table: string, report: Partial<Report>): void
  lock(
    id: number,
    client: number,
    table: string,
    keys: readonly string[],
    leftMs: number,
    schema?: string,
  ): Attempt<ReadonlyMap<string, Entry>>
  /** The client may send one `id` again, to any member. The result is as for `Host.invalidateTags`. */
  invalidateTags(id: number, table: string, tags: readonly string[]): Attempt<number | undefined>
  commit(id: number, decision: Decision | null): Attempt<void> | undefined
}
