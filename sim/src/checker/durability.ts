import { partitionOf } from '@covey/ring'
import { MAX_LATENCY_MS } from '../world/disk.ts'
import type { SimMember } from '../world/world.ts'
import { describeWrite, type ProbeWrite } from './probe-history.ts'

/** A write may wait for a sync, and a new log for a rewrite. */
const BUSY_DISK_MS = 5 * MAX_LATENCY_MS
/** The last moment, which docs/data-dir.md says a member may lose. Syncs fall on the ticks of writes. */
const LAST_MOMENT_MS = { killed: 100 + BUSY_DISK_MS, vanished: 1_100 + BUSY_DISK_MS }
/** Across a split only versions order writes, as far as the sides' clocks agree. */
const CLOCK_SLACK_MS = 250
const JOIN_SLACK_MS = 1_000

export interface Allowances {
  /** Members served apart from each other. */
  readonly split: boolean
  /** Those that ended in this episode, and those of them whose disks had failed. */
  readonly ended: readonly SimMember[]
  readonly unsaved: readonly SimMember[]
  /** Entries were in doubt, so a miss is right too. */
  readonly mayDrop: boolean
}

/** Checks what one key holds once the cluster has settled. `writes` begins with what it held the last time. */
export function checkDurable(
  key: string,
  value: number | undefined,
  writes: readonly ProbeWrite[],
  { split, mayDrop, ended, unsaved }: Allowances,
): string[] {
  const saved = writes.filter((write) => {
    const holders = write.holders.get(key) ?? []
    const loses = (member: SimMember) => unsaved.includes(member) || isInLastMoment(write, member)
    // A handoff may have moved it since.
    const heirs = ended.filter((member) => !holders.includes(member) && holds(member, key))
    return !holders.every(loses) && !heirs.some(loses)
  })
  const replacerOf = (write: ProbeWrite) => saved.findLast((later) => precedes(write, later, split))
  const sources = writes.filter((write) => write.value === value)
  if (sources.some((write) => !replacerOf(write))) return []
  const latest = saved.at(-1)
  const after = latest ? `after ${describeWrite(latest)}` : ''
  if (value !== undefined) return [`dataDir: promise 3: probe/${key} is ${value} ${after}`]
  return mayDrop || !latest ? [] : [`dataDir: promise 2: probe/${key} is missing ${after}`]
}

/** A `clear` is done partition by partition, at any time between its start and its end. */
function isInLastMoment({ type, startMs, endMs }: ProbeWrite, { crash }: SimMember): boolean {
  const fromMs = type === 'clear' ? startMs : endMs
  return crash !== undefined && crash.atMs >= fromMs && crash.atMs <= endMs + LAST_MOMENT_MS[crash.how]
}

function holds({ core: { view, settings } }: SimMember, key: string): boolean {
  const table = view.tableIds.get('probe')
  return table !== undefined && view.route(table, partitionOf(key, settings.partitions)).heldHere
}

function precedes(earlier: ProbeWrite, later: ProbeWrite, split: boolean): boolean {
  const apart = split && earlier.layout?.id !== later.layout?.id
  const slackMs = earlier.layout?.lineage === later.layout?.lineage ? CLOCK_SLACK_MS : JOIN_SLACK_MS
  return earlier.endMs + (apart ? slackMs : 0) < later.startMs
}
