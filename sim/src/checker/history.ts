import type { Circumstances } from './errors.ts'
import type { Effect } from './model.ts'

/** Members' clocks differ by the network's delay. */
export const CLOCK_SLACK_MS = 250

export interface TableSpec {
  readonly name: string
  readonly replicas: number | 'all'
  readonly heal: 'fresh' | 'merge'
  readonly bag?: true
  readonly transactions?: true
  readonly near?: { maxEntries: number }
  readonly version?: number
  readonly maxEntries?: number
  readonly eviction?: 'adaptive' | 'lru' | 'lrw'
}

/** One operation as its caller saw it. Times are the simulator's, which no member can read. */
export interface Op {
  /** What it means to the checker, and what was called. */
  readonly kind:
    | 'set'
    | 'load'
    | 'delete'
    | 'clear'
    | 'invalidate'
    | 'expire'
    | 'amend'
    | 'upkeep'
    | 'get'
    | 'peek'
    | 'incr'
    | 'transfer'
    | 'bag'
  readonly method: string
  readonly member: string
  readonly byClient: boolean
  readonly table: TableSpec
  /** For what acts on many keys: what they begin with. */
  readonly key: string
  readonly startMs: number
  readonly episode: Episode
  /** For the keys whose order is checked: what it does, and what its caller was told. */
  readonly effect?: Effect
  result?: unknown
  /** Each `set` has a value of its own. For a read or `incr`, this is the result. */
  value?: unknown
  ttlMs?: number | undefined
  tagged?: boolean
  /** It keeps the expiry and tags of the value that it replaces. */
  inherits?: boolean
  /** It was called on a handle with `failOpen`. */
  failsOpen?: boolean
  /** It changed nothing. */
  inconclusive?: boolean
  /** The value that was added to the bag, or removed. */
  item?: number
  /** For a write that was not acknowledged, when the cluster next settled: until then it may still apply. */
  endMs: number
  /** A load ends, as far as versions go, when its loader starts. It is stored by the time that its `fetch` returns. */
  storedByMs?: number
  acknowledged: boolean
  error?: string
  circumstances?: Circumstances
  /** The history of the cluster that it ran in, to tell the sides of a split apart. */
  side?: { lineage: number; layout: number }
  /** Every member that held it died before it could spread, which the promises allow. */
  excused?: boolean
}

/** A stretch from the start of some faults until the cluster has settled, and what must hold during it. */
export interface Episode {
  readonly startMs: number
  endMs: number
  /** Members may be out of touch with each other, so reads may be old until the end. */
  split: boolean
  /** Entries may be out of reach until the end. */
  unreachable: boolean
  /** Entries of tables with no more replicas than this may be lost. */
  deaths: number
  /** When members were killed. */
  crashesMs?: number[]
  /** What a side remembers of a split may have overflowed. */
  forgetful: boolean
  /** The cluster's lineage at the end. Sides of another one got there by a join, which merges by version. */
  lineage?: number | undefined
  /** Some operation ran in another lineage. Its birth, from which a heal may count, is known only roughly. */
  joined?: boolean
  /** Errors that the episode causes on purpose, such as those of `minMembers`. `errors.ts` has all others. */
  readonly errors: Set<string>
}

export function describeOp({
  kind,
  method,
  member,
  table,
  key,
  value,
  result,
  tagged,
  ttlMs,
  startMs,
  endMs,
  error,
}: Op): string {
  const seconds = (ms: number) => (ms / 1000).toFixed(4)
  const outcome = value === undefined && (kind === 'get' || kind === 'peek') ? 'miss' : (value ?? '')
  const told = error ?? result
  const ttl = `${ttlMs === undefined ? '' : ` ttl ${ttlMs}`}${tagged ? ' tagged' : ''}`
  return `${member} ${kind === 'load' ? kind : method} ${table.name}/${key}${ttl} ${outcome}${told === undefined ? '' : ` → ${told}`} [${seconds(startMs)}, ${seconds(endMs)}]`
}

/** A value as the model has it. A bag's values are sorted and joined, and an empty bag is a miss. */
export function textOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return value.toSorted().join() || undefined
  return value === undefined ? undefined : String(value)
}

export function copiesOf({ replicas }: TableSpec): number {
  return replicas === 'all' ? 2 : Math.min(replicas, 2)
}

/** Whether acknowledged changes to a table may have been lost. Those that `commute` survive a merge. */
export function mayLose(episode: Episode, table: TableSpec, commute: boolean): boolean {
  const apart = episode.split || episode.unreachable
  return (
    episode.deaths >= copiesOf(table) || (apart && (episode.deaths > 0 || table.heal === 'fresh' || !commute))
  )
}
