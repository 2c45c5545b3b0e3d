import type { Counts } from '../../base/api/types.ts'
import { INTERNAL } from '../../base/codec/internal-names.ts'
import type { MemberStats } from './member-stats.ts'
import type { ObservedClient, ObservedMember, ObservedProcess } from './observed-member.ts'

const STATUSES = ['alive', 'joining', 'leaving', 'suspect'] as const

/** One number, or a label's name and a number for each of its values. */
export type Series = number | [label: string, values: Iterable<readonly [string, number]>]

/** A counter if its name ends in `_total`, and otherwise a gauge. */
export interface Metric<Reading> {
  readonly name: string
  readonly help: string
  read(reading: Reading): Series
  /** How prom-client's `AggregatorRegistry` merges the values of workers. */
  readonly aggregator: 'sum' | 'min' | 'max' | 'average'
}

/** What one scrape of a member or a client has read. */
interface Reading {
  readonly observed: ObservedProcess
  readonly members: readonly { readonly status: string }[]
  readonly tables: ReadonlyMap<string, Partial<Counts>>
}

interface MemberReading extends Reading {
  readonly observed: ObservedMember
  readonly stats: MemberStats
  readonly ready: boolean
}

function metric<From>(
  name: string,
  help: string,
  read: (reading: From) => Series,
  aggregator: Metric<From>['aggregator'] = 'sum',
): Metric<From> {
  return { name: `covey_${name}`, help, read, aggregator }
}

function byTable(count: keyof Counts): (reading: Reading) => Series {
  return ({ tables }) => ['table', [...tables].map(([name, counts]) => [name, counts[count] ?? 0])]
}

function byStatus({ members }: Reading): Series {
  return ['status', STATUSES.map((one) => [one, members.filter(({ status }) => status === one).length])]
}

export const CLIENT_METRICS: readonly Metric<Reading>[] = [
  metric('hits_total', 'Reads through this process that found a value.', byTable('hits')),
  metric('misses_total', 'Reads through this process that found none.', byTable('misses')),
  metric('writes_total', 'Writes through this process.', byTable('writes')),
  metric('loads_total', 'Runs of a loader in this process.', byTable('loads')),
  metric('bypasses_total', 'Keys that failOpen read or loaded without the cache.', byTable('bypasses')),
  metric(
    'pending_bytes',
    'Unfinished operations and unacknowledged writes.',
    ({ observed }) => observed.budget.bytes + observed.writeBudget.bytes,
  ),
  metric('members', 'The members that this process knows of.', byStatus, 'min'),
  metric('link_failed', '1 for each peer that this process reaches only through another.', ({ observed }) => [
    'peer',
    observed.detours.failedLinks.map((peer) => [peer, 1]),
  ]),
  metric('warnings_total', 'Warnings, with the repeats that the log leaves out.', ({ observed }) => [
    'code',
    observed.reporter.warnings,
  ]),
]

/** This member's metrics alone: Prometheus scrapes every member, and adds them up. */
export const MEMBER_METRICS: readonly Metric<MemberReading>[] = [
  ...CLIENT_METRICS,
  metric('evictions_total', 'Copies that this member dropped to stay within a limit.', byTable('evictions')),
  metric('entries', 'Copies of entries that this member holds.', byTable('entries')),
  metric('table_bytes', 'The estimated size of those copies.', byTable('bytes')),
  metric(
    'memory_used_bytes',
    'The estimated size of entries and tombstones, in all tables.',
    ({ stats }) => stats.usedBytes,
  ),
  metric(
    'memory_limit_bytes',
    'The maxMemory option, beyond which entries are evicted.',
    ({ stats }) => stats.maxBytes,
  ),
  metric(
    'replication_lag_seconds',
    'The age of the oldest write that a replica lacks.',
    ({ stats }) => stats.lagMs / 1000,
    'max',
  ),
  metric(
    'members_lost_total',
    'Members that went with no handoff, in a crash or a split.',
    ({ observed }) => observed.announcer.lost,
  ),
  metric('heals_total', 'Splits that have healed.', ({ observed }) => [
    'outcome',
    Object.entries(observed.announcer.heals),
  ]),
  metric(
    'heal_dropped_entries_total',
    "Entries that this member's heals removed.",
    ({ observed }) => observed.announcer.droppedInHeals,
  ),
  metric(
    'rebalancing',
    '1 while data is moving, or is about to.',
    ({ observed }) => Number(!observed.view.balanced),
    'max',
  ),
  metric(
    'clock_offset_seconds',
    "This machine's clock less the cluster's time.",
    ({ stats }) => stats.clockOffsetMs / 1000,
    'average',
  ),
  metric('ready', '1 while /readyz answers 200.', ({ ready }) => Number(ready)),
]

export function readMember(observed: ObservedMember, stats: MemberStats, ready: boolean): MemberReading {
  return { observed, members: observed.announcer.members(), tables: stats.tables, stats, ready }
}

export function readClient(observed: ObservedClient): Reading {
  const shown = [...observed.tables.all].filter(
    ({ state: { name } }) => !name.startsWith(INTERNAL) && !observed.view.definitions.get(name)?.dropped,
  )
  const tables = new Map(shown.map((table) => [table.state.name, table.totals]))
  return { observed, members: observed.memberList.members(), tables }
}
