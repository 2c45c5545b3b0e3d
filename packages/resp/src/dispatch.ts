import type { Eventually } from '@covey/node/internal'
import type { Command } from './commands/command.ts'
import { findCommand } from './commands/index.ts'
import { Refusal, type Reply, wrongArity } from './reply.ts'
import type { Room } from './reply-budget.ts'
import type { Request } from './request.ts'
import type { Session } from './session.ts'

const MAX_QUOTED_BYTES = 128
const NO_AUTH = new Refusal('Authentication required.', 'NOAUTH')
const NOT_IN_MULTI = new Refusal('Command not allowed inside a transaction')

/** The command that a request names, or why it may not run. The checks are in Redis's order. */
export function resolve(session: Session, request: Request): Command | Refusal {
  const named = findCommand(request)
  if (!named) return unknown(request)
  const command = named.subcommands && request.count > 1 ? named.subcommands.get(request.word(1)) : named
  if (!command)
    return new Refusal(`unknown subcommand '${request.quote(1)}'. Try ${named.name.toUpperCase()} HELP.`)
  const { arity, name } = command
  if (arity > 0 ? request.count !== arity : request.count < -arity) return wrongArity(name)
  if (!session.authenticated && !command.beforeAuth) return NO_AUTH
  if (session.queueing && command.refusedInMulti) return NOT_IN_MULTI
  if (!session.onlySubscribes || command.whileSubscribed) return command
  return new Refusal(
    `Can't execute '${name}': only (P|S)SUBSCRIBE / (P|S)UNSUBSCRIBE / PING / QUIT / RESET are allowed in this context`,
  )
}

/** Runs or queues a request. It may throw as well as reject. */
export function dispatch(
  session: Session,
  request: Request,
  command: Command | Refusal,
  room: Room,
): Eventually<Reply> {
  const { queueing, host } = session
  if (command instanceof Refusal) {
    queueing?.fail()
    if (findCommand(request)?.name !== 'exec') return command
    session.queueing = undefined
    const cause = command.kind === 'ERR' ? command.message : `${command.kind} ${command.message}`
    return new Refusal(`Transaction discarded because of: ${cause}`, 'EXECABORT')
  }
  if (queueing && !command.neverQueued) return queueing.add(request, host.limits)
  host.totals.commands++
  return command.run(request, session, room)
}

function unknown(request: Request): Refusal {
  let quoted = ''
  for (let index = 1; index < request.count && quoted.length < MAX_QUOTED_BYTES; index++)
    quoted += `'${request.quote(index, MAX_QUOTED_BYTES - quoted.length)}' `
  return new Refusal(`unknown command '${request.quote(0)}', with args beginning with: ${quoted}`)
}
