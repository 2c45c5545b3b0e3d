import { CLOCK_SLACK_MS, copiesOf, describeOp, type Episode, type Op, textOf } from './history.ts'

/** Clusters that join compare clocks over one round trip, which may take this long. */
const JOIN_SLACK_MS = 1_000

/** Checks one read against every change to its key. Unlike the search for an order, this holds across splits. */
export function checkRead(
  read: Op,
  changes: readonly Op[],
  episodes: readonly Episode[],
): string | undefined {
  // One that was in vain may have been tried on the other side of a split before.
  const begun = changes.filter((op) => op.startMs <= read.endMs && (!op.inconclusive || isRough(op.episode)))
  const writes = begun.filter(({ kind }) => kind !== 'expire' && kind !== 'invalidate' && kind !== 'upkeep')
  const invalidations = begun.filter(({ kind }) => kind === 'invalidate')
  const expires = begun.filter(({ kind }) => kind === 'expire')
  const during = episodes.filter(({ startMs, endMs }) => startMs <= read.endMs && endMs >= read.startMs)
  const seen = (op: Op) => op.acknowledged && !op.inconclusive && !op.excused && op.endMs < read.startMs
  const replaces = (later: Op, write: Op) => later.kind !== 'amend' && seen(later) && precedes(write, later)
  const replacerOf = (write: Op) =>
    [...writes, ...(write.tagged ? invalidations : [])].find((later) => replaces(later, write))
  const inSplit = during.some(({ split }) => split)

  if (read.value !== undefined) {
    const write = writes.find(({ value }) => value === textOf(read.value))
    if (!write) {
      const amendments = writes.filter(({ kind }) => kind === 'amend')
      if (amendments.some((amendment) => inSplit || !replacerOf(amendment))) return undefined
      return amendments.length > 0
        ? `promise 3: ${describeOp(read)} was made from a value that had been replaced`
        : `${describeOp(read)}: nobody wrote that`
    }
    const applied = inSplit
      ? []
      : expires.filter((expire) => seen(expire) && expire.result && reaches(write, expire))
    if (read.startMs > latestExpiryMs(write, expires, applied.at(-1)) + slackOver(write, read, episodes)) {
      return `promise 3: ${describeOp(read)} is expired: ${describeOp(write)}`
    }
    const replacer = inSplit ? undefined : replacerOf(write)
    if (!replacer) return undefined
    return `promise ${replacer.episode.split ? 3 : 1}: ${describeOp(read)} is older than ${describeOp(replacer)}`
  }

  if (read.kind === 'peek' || during.some((episode) => episode.split || episode.unreachable)) return undefined
  if (!writes.some(seen) || read.table.maxEntries !== undefined) return undefined
  const explains = (write: Op) =>
    (write.kind !== 'set' && write.kind !== 'amend') ||
    (write.inherits && begun.some(({ ttlMs, tagged }) => tagged || ttlMs !== undefined)) ||
    (write.tagged && invalidations.some((invalidation) => !precedes(invalidation, write))) ||
    earliestExpiryMs(write, expires) - slackOver(write, read, episodes) <= read.endMs ||
    episodes.some((episode) => episode.startMs <= read.endMs && mayDrop(episode, write, begun))
  const candidates = writes.filter((write) => !writes.some((later) => replaces(later, write)))
  if (candidates.some(explains)) return undefined
  return `promise 2: ${describeOp(read)} lost ${describeOp(candidates.at(-1) as Op)}`
}

function isRough({ split, unreachable, deaths }: Episode): boolean {
  return split || unreachable || deaths > 0
}

/** Across a split, only versions order two writes, and versions are only as good as the clocks. */
function precedes(earlier: Op, later: Op): boolean {
  const apart =
    earlier.episode === later.episode && later.episode.split && earlier.side?.layout !== later.side?.layout
  const joined = earlier.side?.lineage !== later.side?.lineage
  const merged = later.table.heal === 'merge' || later.side?.lineage !== later.episode.lineage
  const slackMs = joined ? JOIN_SLACK_MS : apart && merged ? CLOCK_SLACK_MS : 0
  return earlier.endMs + slackMs < later.startMs
}

/** An `expire` changes the value that its own side had. */
function reaches(write: Op, expire: Op): boolean {
  return write.endMs < (expire.episode.split ? expire.episode.startMs : expire.startMs)
}

function latestExpiryMs(write: Op, expires: readonly Op[], applied: Op | undefined): number {
  const fromMs = applied ? (applied.episode.split ? applied.episode.startMs : applied.startMs) : write.startMs
  const possible = expires.filter(({ endMs }) => endMs >= fromMs)
  const own = applied ? [] : [write]
  return Math.max(
    ...[...own, ...possible].map(({ endMs, ttlMs }) => endMs + (ttlMs ?? Number.POSITIVE_INFINITY)),
  )
}

function earliestExpiryMs(write: Op, expires: readonly Op[]): number {
  const possible = expires.filter((expire) => !precedes(expire, write))
  return Math.min(
    ...[write, ...possible].map(({ startMs, ttlMs }) => startMs + (ttlMs ?? Number.POSITIVE_INFINITY)),
  )
}

function slackOver(write: Op, read: Op, episodes: readonly Episode[]): number {
  const split = episodes.some(
    ({ split, startMs, endMs }) => split && startMs <= read.endMs && endMs >= write.startMs,
  )
  return split ? JOIN_SLACK_MS : CLOCK_SLACK_MS
}

/** Whether the episode may have turned the write into a miss. */
function mayDrop(episode: Episode, write: Op, changes: readonly Op[]): boolean {
  if (episode.endMs < write.startMs) return false
  if (episode.deaths >= copiesOf(write.table)) return true
  if (!episode.split && !episode.unreachable) return false
  const sinceMs = episode.startMs - (episode.joined ? JOIN_SLACK_MS : 0)
  const changed = changes.some(({ startMs, endMs }) => startMs <= episode.endMs && endMs >= sinceMs)
  return episode.deaths > 0 || episode.forgetful || (write.table.heal === 'fresh' && changed)
}
