import { int64 } from '@covey/node/internal'
import { MAX_NAME_BYTES } from '../limits.ts'
import { OK, Refusal, type Reply, SYNTAX_ERROR, status, Verbatim, wrongArity } from '../reply.ts'
import type { Request } from '../request.ts'
import type { Session } from '../session.ts'
import { type Command, command, family, type Run } from './command.ts'
import { REDIS_VERSION } from './info.ts'

const PONG = status('PONG')
const WRONG_PASSWORD = new Refusal('invalid username-password pair or user is disabled.', 'WRONGPASS')
const NO_PASSWORD = new Refusal(
  'AUTH <password> called without any password configured for the default user. Are you sure your configuration is correct?',
)
const HELLO_BEFORE_AUTH = new Refusal(
  'HELLO must be called with the client already authenticated, otherwise the HELLO AUTH <user> <pass> option can be used to authenticate the client and select the RESP protocol version at the same time',
  'NOAUTH',
)

/** There is one user. As in Redis, any password is right for it when none is set. */
function authenticate(session: Session, user: string, password: Uint8Array): void {
  const { host } = session
  if ((host.isPassword?.(password) ?? true) && user === 'default') {
    session.authenticated = true
    host.onAuthenticated(session)
    return
  }
  if (host.isPassword && ++session.wrongPasswords === host.limits.maxWrongPasswords) {
    session.ending = true
    host.onDropped(session, 'it gave too many wrong passwords')
  }
  throw WRONG_PASSWORD
}

const auth: Run = (request, session) => {
  if (request.count > 3) return SYNTAX_ERROR
  if (request.count === 2 && !session.host.isPassword) return NO_PASSWORD
  authenticate(session, request.count === 3 ? request.text(1) : 'default', request.bytes(request.count - 1))
  return OK
}

const hello: Run = (request, session) => {
  const protocol = request.count > 1 ? int64.parse(request.text(1)) : BigInt(session.protocol)
  if (protocol === undefined) return new Refusal('Protocol version is not an integer or out of range')
  if (protocol !== 2n && protocol !== 3n) return new Refusal('unsupported protocol version', 'NOPROTO')
  for (let index = 2; index < request.count; index++) {
    const option = request.word(index)
    if (option === 'auth' && index + 2 < request.count) {
      authenticate(session, request.text(index + 1), request.bytes(index + 2))
      index += 2
    } else if (option === 'setname' && index + 1 < request.count) {
      session.labels.name = readLabel(request, ++index, 'Client names')
    } else return new Refusal(`Syntax error in HELLO option '${request.quote(index)}'`)
  }
  if (!session.authenticated) return HELLO_BEFORE_AUTH
  session.protocol = Number(protocol)
  return new Map<string, Reply>([
    ['server', 'redis'],
    ['version', REDIS_VERSION],
    ['proto', session.protocol],
    ['id', session.id],
    ['mode', 'standalone'],
    ['role', 'master'],
    ['modules', []],
  ])
}

/** Labels are shown in CLIENT LIST, where a space or a line break would forge a field or a client. */
function readLabel(request: Request, index: number, what: string): string {
  if (request.length(index) > MAX_NAME_BYTES)
    throw new Refusal(`${what} may have at most ${MAX_NAME_BYTES} bytes`)
  const label = request.text(index, MAX_NAME_BYTES)
  if (/[^!-~]/.test(label))
    throw new Refusal(`${what} cannot contain spaces, newlines or special characters.`)
  return label
}

const setname: Run = (request, { labels }) => {
  labels.name = readLabel(request, 2, 'Client names')
  return OK
}

const setinfo: Run = (request, { labels }) => {
  const field = request.word(2)
  if (field !== 'lib-name' && field !== 'lib-ver')
    return new Refusal(`Unrecognized option '${request.quote(2)}'`)
  labels[field] = readLabel(request, 3, field)
  return OK
}

function describe({ id, address, labels, openedAtMs, queueing, protocol, subscriber }: Session): string {
  const age = Math.floor((performance.now() - openedAtMs) / 1000)
  const flags = `${subscriber.count > 0 ? 'P' : ''}${queueing ? 'x' : ''}` || 'N'
  const { channels, patterns } = subscriber.subscriptions
  const multi = queueing?.length ?? -1
  const state = { flags, db: 0, sub: channels.size, psub: patterns.size, multi, user: 'default' }
  const fields = Object.entries({ id, addr: address, ...labels, age, ...state, resp: protocol })
  return `${fields.map(([name, value]) => `${name}=${value}`).join(' ')}\n`
}

const list: Run = (request, { host }) =>
  request.count > 2 ? SYNTAX_ERROR : new Verbatim(host.sessions().map(describe).join(''))

const ping: Run = (request, session) => {
  if (request.count > 2) return wrongArity('ping')
  if (session.onlySubscribes) return ['pong', request.count === 2 ? request.bytes(1) : '']
  return request.count === 2 ? request.bytes(1) : PONG
}

const select: Run = (request) => (request.integer(1) === 0n ? OK : new Refusal('DB index is out of range'))

const quit: Run = (_request, session) => {
  session.ending = true
  return OK
}

export const CLIENT_COMMANDS: readonly Command[] = [
  command('ping', -1, 'nothing', ping, { whileSubscribed: true }),
  command('echo', 2, 'nothing', (request) => request.bytes(1)),
  command('select', 2, 'nothing', select),
  command('auth', -2, 'nothing', auth, { beforeAuth: true }),
  // Earlier replies must go out in the protocol that they were asked in.
  command('hello', -1, 'everything', hello, { beforeAuth: true }),
  command('quit', -1, 'nothing', quit, { beforeAuth: true, neverQueued: true, whileSubscribed: true }),
  family('client', {
    id: [2, (_request, { id }) => id],
    getname: [2, (_request, { labels }) => labels.name || undefined],
    setname: [3, setname],
    setinfo: [4, setinfo],
    info: [2, (_request, session) => new Verbatim(describe(session))],
    list: [-2, list],
  }),
]
