import { copiesOf, describeOp, type Op } from './history.ts'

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
  if (
    episode.deaths >= copiesOf(audit.table) ||
    (apart && (episode.deaths > 0 || audit.table.heal === 'fresh'))
  ) {
    return undefined
  }
  if (total < before + acknowledged.length)
    return `promise 2: increments were lost: ${describeOp(audit)}, after ${sums}`
  const results = new Set(acknowledged.map(({ value }) => value))
  if (!apart && results.size < acknowledged.length) return `two increments of ${audit.key} gave one result`
  return undefined
}
