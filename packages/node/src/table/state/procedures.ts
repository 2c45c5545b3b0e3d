import type { Counts } from '../../base/api/types.ts'
import type { WatchProcedures } from '../watch/procedures.ts'

/** The internal procedures that `Tables` offers. */
export interface TableProcedures extends WatchProcedures {
  stats(table: string): Counts
  reset(table: string, what: readonly string[]): void
  /** Waits for the member to reach that epoch, and tells whether it did in time. */
  follow(epoch: number): boolean
  /** Clears the member's own entries of a local table, and counts them. */
  clear(table: string): number
}
