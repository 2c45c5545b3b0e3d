import type { Counts } from '../../base/api/types.ts'
import type { TableProcedures } from '../../table/state/procedures.ts'
import type { ObservedMember } from './observed-member.ts'

const COUNTERS = ['hits', 'misses', 'writes', 'loads', 'bypasses', 'evictions'] as const

/** One member's stats at one moment. Other members ask for them, so fields may only be added. */
export interface MemberStats {
  /** When they were read, on the member's own monotonic clock. */
  atMs: number
  usedBytes: number
  maxBytes: number
  lagMs: number
  /** This machine's clock less the cluster's time. */
  clockOffsetMs: number
  tables: Map<string, Counts>
}

/** The internal procedure that `StatsPoller` calls. Its name is fixed, since release 0.1 uses it. */
export interface StatsProcedures {
  figures(): MemberStats
}

/** Reads this member's stats, in time that grows with its tables and not with their entries. */
export class StatsCollector {
  readonly #observed: ObservedMember
  #tables = new Map<string, { seen: Counts; totals: Counts }>()

  constructor(observed: ObservedMember) {
    this.#observed = observed
  }

  async read(): Promise<MemberStats> {
    const { tables, procedures, self, runtime, memory, data, clock } = this.#observed
    const names = Object.keys(tables.usage()).sort()
    const counts = await Promise.all(
      names.map((name) => procedures.internal<TableProcedures>().call(self.name, 'stats', [name])),
    )
    const totals = names.map((name, index) => [name, this.#add(name, counts[index] as Counts)] as const)
    this.#tables = new Map(totals)
    return {
      atMs: runtime.now(),
      usedBytes: memory.usedBytes,
      maxBytes: memory.maxBytes,
      lagMs: data.writer.lagMs,
      clockOffsetMs: runtime.wallNow() - clock.nowMs(),
      tables: new Map(totals.map(([name, table]) => [name, table.totals])),
    }
  }

  /** Keeps the totals monotonic, since `reset()` and a fresh table set the counts back to zero. */
  #add(name: string, seen: Counts): { seen: Counts; totals: Counts } {
    const before = this.#tables.get(name)
    if (!before) return { seen, totals: seen }
    const totals = { ...seen }
    for (const counter of COUNTERS) {
      const since = seen[counter] < before.seen[counter] ? 0 : before.seen[counter]
      totals[counter] = before.totals[counter] + seen[counter] - since
    }
    return { seen, totals }
  }
}
