import { Line, OK, Refusal } from '../reply.ts'
import { Transaction } from '../transaction.ts'
import { type Command, command, type Run } from './command.ts'

const multi: Run = (_request, session) => {
  if (session.queueing) return new Refusal('MULTI calls can not be nested')
  session.queueing = new Transaction()
  return OK
}

/** Replies with only the head of an array. The connection then runs the commands, whose replies fill it. */
const exec: Run = (_request, session) => {
  const transaction = session.queueing
  if (!transaction) return new Refusal('EXEC without MULTI')
  session.queueing = undefined
  if (transaction.failed) return new Refusal('Transaction discarded because of previous errors.', 'EXECABORT')
  session.executing = transaction
  session.subscriber.hold()
  return new Line(`*${transaction.length}`)
}

const discard: Run = (_request, session) => {
  if (!session.queueing) return new Refusal('DISCARD without MULTI')
  session.queueing = undefined
  return OK
}

export const MULTI_COMMANDS: readonly Command[] = [
  command('multi', 1, 'nothing', multi, { neverQueued: true }),
  command('exec', 1, 'everything', exec, { neverQueued: true }),
  command('discard', 1, 'nothing', discard, { neverQueued: true }),
]
