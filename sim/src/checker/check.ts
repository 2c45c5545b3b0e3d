import { KEYS } from '../scenario/workload.ts'
import { checkError } from './errors.ts'
import { describeOp, type Episode, type Op } from './history.ts'
import { checkRead } from './reads.ts'

/** Every way in which the history breaks a promise. Counters, transfers and bags are checked at each audit instead. */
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
    if (key === '' || !KEYS.includes(key)) continue
    const changes = [...ops.filter((op) => !isRead(op)), ...(bySubject.get(`${table.name}/`) ?? [])]
    violations.push(...checkTakes(ops))
    changes.sort((a, b) => a.startMs - b.startMs)
    for (const read of ops) {
      const violation = isRead(read) && read.acknowledged ? checkRead(read, changes, episodes) : undefined
      if (violation) violations.push(violation)
    }
  }
  return violations
}

/** Outside a split, a value goes to one caller. A client whose write's owner died has written it again. */
function checkTakes(ops: readonly Op[]): string[] {
  const takes = ops.filter(
    ({ kind, method, episode }) =>
      kind === 'get' && method === 'take' && !episode.split && !episode.unreachable,
  )
  const resent = ({ value }: Op) =>
    ops.some((op) => op.kind === 'set' && op.value === value && op.byClient && op.episode.deaths > 0)
  const repeats = takes.filter(
    (take, index) => takes.findIndex(({ value }) => value === take.value) < index && !resent(take),
  )
  return repeats.map((take) => `${describeOp(take)}: another caller took that`)
}

function isRead({ kind }: Op): boolean {
  return kind === 'get' || kind === 'peek'
}
