import { Counter, Gauge, type Metric, Registry } from 'prom-client'
import type { Counts } from '../../base/api/types.ts'
import type { LatencyHistogram } from '../status/latency.ts'
import type { MemberStats } from '../status/member-stats.ts'
import type { ObservedMember } from '../status/observed-member.ts'
import type { Reply } from './server.ts'

const STATUSES = ['alive', 'joining', 'leaving', 'suspect'] as const

/** One number, or a label's name and a number for each of its values. */
type Series = number | [label: string, values: Iterable<readonly [string, number]>]

/** This member's metrics alone: Prometheus scrapes every member, and adds them up. */
export async function renderMetrics(
  observed: ObservedMember,
  stats: MemberStats,
  latency: LatencyHistogram,
  ready: boolean,
): Promise<Reply> {
  // The registry is new for each scrape, so that a dropped table leaves no series behind.
  const registry = new Registry()
  function add(name: string, help: string, series: Series): void {
    const labelNames = typeof series === 'number' ? [] : [series[0]]
    const options = { name: `covey_${name}`, help, labelNames, registers: [registry] }
    const metric = name.endsWith('_total') ? new Counter(options) : new Gauge(options)
    if (typeof series === 'number') metric.inc(series)
    else for (const [label, value] of series[1]) metric.inc({ [series[0]]: label }, value)
  }
  const byTable = (count: keyof Counts): Series => [
    'table',
    [...stats.tables].map(([name, counts]) => [name, counts[count]]),
  ]
  const { announcer, view, reporter, budget, writeBudget } = observed
  const members = announcer.members()
  const failedLinks = observed.detours.failedLinks.map((peer) => [peer, 1] as const)
  const byStatus = STATUSES.map(
    (one) => [one, members.filter(({ status }) => status === one).length] as const,
  )

  add('hits_total', 'Reads through this member that found a value.', byTable('hits'))
  add('misses_total', 'Reads through this member that found none.', byTable('misses'))
  add('writes_total', 'Writes through this member.', byTable('writes'))
  add('loads_total', 'Runs of a loader in this process.', byTable('loads'))
  add('bypasses_total', 'Keys that failOpen read or loaded without the cache.', byTable('bypasses'))
  add('evictions_total', 'Copies that this member dropped to stay within a limit.', byTable('evictions'))
  add('entries', 'Copies of entries that this member holds.', byTable('entries'))
  add('table_bytes', 'The estimated size of those copies.', byTable('bytes'))
  add('memory_used_bytes', 'The estimated size of entries and tombstones, in all tables.', stats.usedBytes)
  add('memory_limit_bytes', 'The maxMemory option, beyond which entries are evicted.', stats.maxBytes)
  add('pending_bytes', 'Unfinished operations and unacknowledged writes.', budget.bytes + writeBudget.bytes)
  add('replication_lag_seconds', 'The age of the oldest write that a replica lacks.', stats.lagMs / 1000)
  add('members', 'The members that this one knows of, itself included.', ['status', byStatus])
  add('members_lost_total', 'Members that went with no handoff, in a crash or a split.', announcer.lost)
  add('link_failed', '1 for each peer that this member reaches only through another.', ['peer', failedLinks])
  add('heals_total', 'Splits that have healed.', ['outcome', Object.entries(announcer.heals)])
  add('heal_dropped_entries_total', "Entries that this member's heals removed.", announcer.droppedInHeals)
  add('rebalancing', '1 while data is moving, or is about to.', Number(!view.balanced))
  add('clock_offset_seconds', "This machine's clock less the cluster's time.", stats.clockOffsetMs / 1000)
  add('warnings_total', 'Warnings, with the repeats that the log leaves out.', ['code', reporter.warnings])
  add('ready', '1 while /readyz answers 200.', Number(ready))
  // The cast is safe, since the registry asks a metric only for its name and `get`.
  registry.registerMetric(latency as unknown as Metric)
  return { headers: { 'content-type': registry.contentType }, body: await registry.metrics() }
}
