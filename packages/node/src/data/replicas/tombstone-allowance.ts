import { Phase } from '../../base/generated/covey/v1/control.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'

type Context = Pick<ClusterContext, 'limits' | 'clock' | 'view'>

const FACTOR_WHILE_NEEDED = 4

/** Shares a member's bound on tombstones between its tables. A table may use what the others leave. */
export class TombstoneAllowance {
  readonly #context: Context
  /** As of the last sweep. */
  #counts: readonly number[] = []
  #total = 0

  constructor(context: Context) {
    this.#context = context
  }

  count(byTable: readonly number[]): void {
    this.#counts = byTable
    this.#total = byTable.reduce((sum, count) => sum + count, 0)
  }

  of(table: number, oldestChanged: number): number {
    const { limits, view, clock } = this.#context
    // Forgetting the oldest tombstone could turn back writes in flight, or let a transfer's page bring its key back.
    const needed =
      clock.nowMs() - oldestChanged / 1000 < limits.tombstoneGraceMs ||
      view.layout.phase === Phase.PHASE_FILLING
    const others = this.#total - (this.#counts[table] ?? 0)
    const left = limits.maxTombstones * (needed ? FACTOR_WHILE_NEEDED : 1) - others
    return Math.max(left, Math.ceil(limits.maxTombstones / view.layout.tables.length))
  }
}
