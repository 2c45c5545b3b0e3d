import { HOT_BAG_KEY, IN_PARTITION, KEYS } from '../scenario/keys.ts'
import { checkError } from './errors.ts'
import type { Episode, Op } from './history.ts'
import { checkOrder } from './order.ts'
import { checkRead } from './reads.ts'

/** Every way in which the history breaks a promise. Counters, transfers and bags are checked at each audit too. */
export function checkHistory(history: readonly Op[], episodes: readonly Episode[]): string[] {
  const bySubject = new Map<string, Op[]>()
  for (const op of history) {
    const subject = `${op.table.name}/${op.key}`
    if (!bySubject.has(subject)) bySubject.set(subject, [])
    bySubject.get(subject)?.push(op)
  }
  const violations = history.flatMap((op) => checkError(op, episodes) ?? [])
  for (const own of bySubject.values()) {
    const { table, key } = own[0] as Op
    if (!KEYS.includes(key) && key !== HOT_BAG_KEY) continue
    const scopes = key.startsWith(IN_PARTITION) ? ['', IN_PARTITION] : ['']
    const ops = [...own, ...scopes.flatMap((scope) => bySubject.get(`${table.name}/${scope}`) ?? [])]
    ops.sort((a, b) => a.startMs - b.startMs)
    const changes = ops.filter((op) => !isRead(op))
    const reads = table.bag ? [] : own.filter((op) => isRead(op) && op.acknowledged)
    const findings = [...reads.map((read) => checkRead(read, changes, episodes)), checkOrder(ops, episodes)]
    violations.push(...findings.filter((finding) => finding !== undefined))
  }
  return violations
}

function isRead({ kind }: Op): boolean {
  return kind === 'get' || kind === 'peek'
}
