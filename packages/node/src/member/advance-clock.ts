import type { MemberCore } from './member-core.ts'

/** The name of a cache's method for `covey/testing`, which may belong to another copy of Covey. */
export const ADVANCE_CLOCK: unique symbol = Symbol.for('covey.advanceClock')

/** Ages a member's entries, for tests. The monotonic clock, which times operations and gossip, is left alone. */
export function advanceClock({ clock, tables, data }: MemberCore, byMs: number): void {
  for (const one of [clock, ...tables.localHoldings().map((holding) => holding.clock)])
    one.observeTime(one.nowMs() + byMs)
  // Near copies expire by the monotonic clock, so they are all given up.
  data.borrower.adopt()
}
