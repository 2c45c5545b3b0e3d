export interface TableSpec {
  readonly name: string
  readonly replicas: number | 'all'
  readonly heal: 'fresh' | 'merge'
}

/** One operation as its caller saw it. Times are the simulator's, which no member can read. */
export interface Op {
  readonly kind: 'set' | 'delete' | 'clear' | 'expire' | 'incr' | 'get' | 'peek'
  readonly member: string
  readonly table: TableSpec
  /** Empty for `clear`. */
  readonly key: string
  readonly startMs: number
  readonly episode: Episode
  /** Each `set` has a value of its own. For a read or `incr`, this is the result. */
  value?: unknown
  ttlMs?: number
  /** For a write that was not acknowledged, when the cluster next settled: until then it may still apply. */
  endMs: number
  acknowledged: boolean
  error?: string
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
  /** What a side remembers of a split may have overflowed. */
  forgetful: boolean
  /** The errors that callers may see. */
  errors: Set<string> | 'any'
}

export function describeOp({ kind, member, table, key, value, ttlMs, startMs, endMs, error }: Op): string {
  const seconds = (ms: number) => (ms / 1000).toFixed(4)
  const outcome =
    error ?? (value === undefined && (kind === 'get' || kind === 'peek') ? 'miss' : (value ?? ''))
  const ttl = ttlMs === undefined ? '' : ` ttl ${ttlMs}`
  return `${member} ${kind} ${table.name}/${key}${ttl} ${outcome} [${seconds(startMs)}, ${seconds(endMs)}]`
}

export function copiesOf({ replicas }: TableSpec): number {
  return replicas === 'all' ? 2 : Math.min(replicas, 2)
}
