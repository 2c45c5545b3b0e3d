/** A call on one key. Times are the parent's, so they enclose the call. */
export interface Call {
  readonly type: 'get' | 'set' | 'delete' | 'incr'
  readonly caller: string
  /** What was read or written. No two calls write the same value. */
  readonly value: number | undefined
  readonly startMs: number
  /** Infinity if it failed, since it may apply at any time until the cluster has settled. */
  readonly endMs: number
}

/** One key in one round, which lasts from before a fault until the cluster has settled. */
export interface KeyHistory {
  readonly heal: 'fresh' | 'merge'
  readonly isCounter: boolean
  /** What every process read after the round before. */
  readonly before: number | undefined
  readonly calls: readonly Call[]
  /** One read by each process, after the round. */
  readonly after: readonly Call[]
}

export interface Conditions {
  /** Members that lived were dropped, so there were sides. */
  readonly parted: boolean
  readonly stopped: boolean
}

/** Across a split, versions order two writes only as far as the sides' clocks agree. */
const CLOCK_SLACK_MS = 250

/** Returns the first promise that the key's history breaks. It allows only the limits in docs/consistency.md. */
export function checkKey(history: KeyHistory, { parted, stopped }: Conditions): string | undefined {
  const { calls, after } = history
  if (new Set(after.map(({ value }) => value)).size > 1)
    return `processes disagree: ${after.map(({ caller, value }) => `${caller} has ${value}`).join(', ')}`
  // A side's last member may have been stopped before the heal, with all that it held.
  if (parted && stopped) return undefined
  if (history.isCounter) return checkCounter(history)

  const never = Number.NEGATIVE_INFINITY
  const earlier: Call = {
    type: 'set',
    caller: 'an earlier round',
    value: history.before,
    startMs: never,
    endMs: never,
  }
  const writes = [earlier, ...calls.filter(({ type }) => type !== 'get')]
  const mayBeDropped = parted && history.heal === 'fresh' && writes.length > 1
  const reads = parted ? after : [...calls.filter(({ type }) => type === 'get'), ...after]
  for (const read of reads) {
    if (read.value === undefined && mayBeDropped) continue
    const broken = checkRead(read, writes, parted ? CLOCK_SLACK_MS : 0)
    if (broken) return broken
  }
  return undefined
}

function checkRead(read: Call, writes: readonly Call[], slackMs: number): string | undefined {
  const acknowledged = writes.filter(({ endMs }) => endMs < read.startMs)
  const latest = acknowledged.reduce((one, other) => (other.startMs > one.startMs ? other : one))
  const mayBeCurrent = ({ startMs, endMs }: Call) => startMs < read.endMs && endMs + slackMs >= latest.startMs
  if (writes.some((write) => write.value === read.value && mayBeCurrent(write))) return undefined
  const replacement = `${latest.caller} ${latest.value === undefined ? 'deleted it' : `set ${latest.value}`}`
  return `${read.value === undefined ? 'lost' : 'ghost'}: ${read.caller} read ${read.value} after ${replacement}`
}

function checkCounter({ before = 0, calls, after }: KeyHistory): string | undefined {
  const added = (after[0]?.value ?? 0) - before
  const acknowledged = calls.filter(({ endMs }) => Number.isFinite(endMs)).length
  if (added < acknowledged) return `lost: ${acknowledged} increments were acknowledged, and added ${added}`
  return added > calls.length ? `ran twice: ${calls.length} increments added ${added}` : undefined
}
