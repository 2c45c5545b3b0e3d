import { describeOp, mayLose, type Op } from './history.ts'

/**
 * Checks one counter over one episode, between two audits. Each increment adds one, so the total lies
 * between those that were acknowledged and those that may have run.
 */
export function checkCounter(before: number, increments: readonly Op[], audit: Op): string | undefined {
  const total = (audit.value as number | undefined) ?? 0
  const acknowledged = increments.filter((op) => op.acknowledged)
  const unknown = increments.filter(({ error }) => error === 'OUTCOME_UNKNOWN' || error === 'CLOSED')
  const sums = `${before} + ${acknowledged.length} acknowledged + ${unknown.length} unknown`
  if (total > before + acknowledged.length + unknown.length) {
    return `an increment ran twice: ${describeOp(audit)}, after ${sums}`
  }

  const episode = increments[0]?.episode
  if (!episode) return undefined
  const apart = episode.split || episode.unreachable
  if (mayLose(episode, audit.table, increments[0]?.method === 'incr')) return undefined
  if (total < before + acknowledged.length)
    return `promise 2: increments were lost: ${describeOp(audit)}, after ${sums}`
  const results = new Set(acknowledged.map(({ value }) => value))
  if (!apart && results.size < acknowledged.length) return `two increments of ${audit.key} gave one result`
  return undefined
}

/** Transfers keep the total, except across a split, or where the caller of one could not finish it. */
export function checkBank(before: number, total: number, transfers: readonly Op[]): string | undefined {
  const episode = transfers[0]?.episode
  const excused =
    episode?.split ||
    episode?.unreachable ||
    transfers.some(({ error }) => error === 'CLOSED' || error === 'OUTCOME_UNKNOWN')
  return excused || total === before ? undefined : `transfers changed the total from ${before} to ${total}`
}

/** A remove takes only the value that it names, and what it took never comes back. */
export function checkBag(before: readonly number[], changes: readonly Op[], audit: Op): string | undefined {
  const items = (audit.value ?? []) as number[]
  const removes = changes.filter(({ method }) => method === 'remove')
  const adds = changes.filter(({ method }) => method === 'add')
  const taken = removes.find(
    ({ item, value, acknowledged, excused }) =>
      acknowledged && value && !excused && items.includes(item as number),
  )
  if (taken) return `promise 3: ${taken.item} is in the bag after ${describeOp(taken)}`
  const stranger = items.find((one) => !before.includes(one) && !adds.some(({ item }) => item === one))
  if (stranger !== undefined) return `promise 3: ${stranger} has come back into the bag`

  const episode = changes[0]?.episode
  if (!episode || mayLose(episode, audit.table, !episode.forgetful)) return undefined
  const added = adds.filter(({ acknowledged }) => acknowledged).map(({ item }) => item as number)
  const lost = [...before, ...added].find(
    (one) => !items.includes(one) && !removes.some(({ item }) => item === one),
  )
  return lost === undefined ? undefined : `promise 2: the bag has lost ${lost}`
}
