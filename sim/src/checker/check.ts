import { describeOp, type Episode, type Op } from './history.ts'
import { checkRead } from './reads.ts'

/** Every way in which the history breaks a promise. Counters are checked at each audit instead. */
export function checkHistory(history: readonly Op[], episodes: readonly Episode[]): string[] {
  const bySubject = new Map<string, Op[]>()
  for (const op of history) {
    const subject = `${op.table.name}/${op.key}`
    if (!bySubject.has(subject)) bySubject.set(subject, [])
    bySubject.get(subject)?.push(op)
  }
  const violations = history.flatMap((op) => checkError(op, episodes) ?? [])
  for (const ops of bySubject.values()) {
    const { table, key } = ops[0] as Op
    if (key === '' || isCounter(key)) continue
    const changes = [...ops.filter((op) => !isRead(op)), ...(bySubject.get(`${table.name}/`) ?? [])]
    changes.sort((a, b) => a.startMs - b.startMs)
    for (const read of ops) {
      const violation = isRead(read) && read.acknowledged ? checkRead(read, changes, episodes) : undefined
      if (violation) violations.push(violation)
    }
  }
  return violations
}

export function isCounter(key: string): boolean {
  return key.startsWith('count')
}

function isRead({ kind }: Op): boolean {
  return kind === 'get' || kind === 'peek'
}

/** `CLOSED` stands for the death of the caller's own process. */
function checkError(op: Op, episodes: readonly Episode[]): string | undefined {
  const { error } = op
  if (error === undefined || error === 'CLOSED') return undefined
  const during = episodes.filter(({ startMs, endMs }) => startMs <= op.endMs && endMs >= op.startMs)
  const unknowable = error !== 'OUTCOME_UNKNOWN' || ['incr', 'expire', 'clear'].includes(op.kind)
  const allowed = during.some(({ errors }) => errors === 'any' || errors.has(error))
  return allowed && unknowable && error !== 'INTERNAL' ? undefined : `promise 4: ${describeOp(op)}`
}
