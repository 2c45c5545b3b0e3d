import { describeOp, type Episode, type Op } from './history.ts'

/** `CLOSED` stands for the death of the caller's own process. */
export function checkError(op: Op, episodes: readonly Episode[]): string | undefined {
  const { error } = op
  if (error === undefined || error === 'CLOSED') return undefined
  const during = episodes.filter(({ startMs, endMs }) => startMs <= op.endMs && endMs >= op.startMs)
  const unknowable = error !== 'OUTCOME_UNKNOWN' || !['set', 'delete', 'get', 'fetch'].includes(op.method)
  const allowed = during.some(({ errors }) => errors === 'any' || errors.has(error))
  return allowed && unknowable && error !== 'INTERNAL' ? undefined : `promise 4: ${describeOp(op)}`
}
