import { createHash, timingSafeEqual } from 'node:crypto'
import { createServer, type Server, type Socket } from 'node:net'
import { createSecureContext, type SecureContext, TLSSocket } from 'node:tls'
import { CoveyError, type CoveyNode, type Logger } from '@covey/node'
import { Endpoint, formatAddress, messageOf, openKeyspace, openTopics } from '@covey/node/internal'
import { Channels } from './channels.ts'
import { Connection } from './connection.ts'
import { DEFAULT_LIMITS, type Limits, STRANGER_FRAMES } from './limits.ts'
import type { Host, Session } from './session.ts'

const TABLE = 'default'
const MAX_PORT = 65_535
/** Finds clients that vanished without closing. */
const KEEP_ALIVE_MS = 60_000
/** Anyone who can reach the port can cause a warning, so they must not be able to fill the log. */
const WARNING_INTERVAL_MS = 10_000

export interface RespOptions {
  host: string
  port: number
  /** Needed off loopback. */
  password?: string | undefined
  /** As PEM. */
  tls?: { cert: string; key: string } | undefined
  /** Each command waits for the one before it, whatever their keys. */
  strictOrder?: boolean | undefined
  logger?: Logger | undefined
  limits?: Partial<Limits> | undefined
}

/** Serves a node's table `default`, and its topics, over the Redis protocol. */
export class RespServer {
  readonly #options: RespOptions
  readonly #endpoint: Endpoint
  readonly #limits: Limits
  readonly #secureContext: SecureContext | undefined
  readonly #server: Server
  readonly #connections = new Set<Connection>()
  /** Those that have yet to give the password, oldest first. */
  readonly #strangers = new Map<Session, { connection: Connection; deadline: NodeJS.Timeout }>()
  readonly #warnedAtMs = new Map<string, number>()
  #closing: Promise<void> | undefined

  private constructor(options: RespOptions, endpoint: Endpoint) {
    this.#options = options
    this.#endpoint = endpoint
    this.#limits = { ...DEFAULT_LIMITS, ...options.limits }
    this.#secureContext = options.tls && secureContextOf(options.tls)
    this.#server = createServer({
      allowHalfOpen: true,
      noDelay: true,
      keepAlive: true,
      keepAliveInitialDelay: KEEP_ALIVE_MS,
    })
  }

  /** Checks the options and opens nothing, so that a mistake can stop a node before it joins. */
  static async prepare(options: RespOptions): Promise<RespServer> {
    const { host, port, password } = options
    if (!Number.isInteger(port) || port < 0 || port > MAX_PORT)
      throw invalid(`port must be a whole number from 0 to ${MAX_PORT}, not ${port}`)
    if (host === '') throw invalid('host is empty')
    if (password === '' || Buffer.byteLength(password ?? '') > STRANGER_FRAMES.maxBulkBytes)
      throw invalid(`password must have 1 to ${STRANGER_FRAMES.maxBulkBytes} bytes`)
    const endpoint = await Endpoint.resolve(host, port, { loopbackOnly: password === undefined })
    if (endpoint) return new RespServer(options, endpoint)
    throw invalid(`port needs a password on ${host}, which is not loopback: set COVEY_RESP_PASSWORD`)
  }

  /** Resolves to the address that it listens on. */
  async listen(node: CoveyNode): Promise<string> {
    const { host: hostName, password, strictOrder = false } = this.#options
    const keyspace = openKeyspace(node, TABLE)
    await keyspace.ready()
    const server = this.#server
    const port = await this.#endpoint.listen(server)
    const host: Host = {
      keyspace,
      channels: new Channels(openTopics(node), this.#limits, () =>
        this.#warn('Redis subscribers may have missed messages', {}),
      ),
      limits: this.#limits,
      strictOrder,
      port,
      startedAtMs: performance.now(),
      totals: { connections: 0, rejected: 0, commands: 0 },
      isPassword: password === undefined ? undefined : checkerOf(password),
      sessions: () => [...this.#connections].map(({ session }) => session),
      describe: () => ({ name: node.name, members: node.members().length }),
      onAuthenticated: (session) => this.#forgetStranger(session),
      onDropped: ({ address }, cause) => this.#warn(`dropped a Redis client: ${cause}`, { address }),
      onNodeClosed: () => queueMicrotask(() => this.close()),
    }
    server.on('connection', (socket) => this.#accept(socket, host))
    server.on('error', (error) => this.#warn('could not accept a Redis client', { cause: error.message }))
    return formatAddress(hostName, port)
  }

  /** Takes no new connections or requests, and resolves once those that have arrived are answered. */
  close(): Promise<void> {
    this.#closing ??= this.#close()
    return this.#closing
  }

  async #close(): Promise<void> {
    this.#server.close()
    const connections = [...this.#connections]
    for (const connection of connections) connection.end()
    const deadline = setTimeout(() => {
      for (const connection of connections) connection.drop('its commands outlasted the shutdown')
    }, this.#limits.drainMs)
    await Promise.all(connections.map(({ closed }) => closed))
    clearTimeout(deadline)
  }

  #accept(plain: Socket, host: Host): void {
    const address = formatAddress(plain.remoteAddress ?? '', plain.remotePort ?? 0)
    const secureContext = this.#secureContext
    plain.on('error', () => plain.destroy())
    if (this.#connections.size >= this.#limits.maxConnections) {
      host.totals.rejected++
      this.#warn('refused a Redis client: there are too many', { address })
      if (secureContext) plain.destroy()
      else plain.end('-ERR max number of clients reached\r\n', () => plain.destroy())
      return
    }
    const socket = secureContext ? new TLSSocket(plain, { isServer: true, secureContext }) : plain
    const connection = new Connection(socket, host, ++host.totals.connections, address)
    const { session } = connection
    this.#connections.add(connection)
    if (!session.authenticated) this.#addStranger(connection)
    connection.closed.then(() => {
      this.#connections.delete(connection)
      this.#forgetStranger(session)
    })
  }

  #addStranger(connection: Connection): void {
    const { maxStrangers, authenticationMs } = this.#limits
    const [oldest] = this.#strangers.values()
    if (oldest && this.#strangers.size >= maxStrangers) {
      oldest.connection.drop('too many clients have yet to give the password')
      this.#forgetStranger(oldest.connection.session)
    }
    const deadline = setTimeout(() => connection.drop('it gave no password in time'), authenticationMs)
    this.#strangers.set(connection.session, { connection, deadline })
  }

  #forgetStranger(session: Session): void {
    clearTimeout(this.#strangers.get(session)?.deadline)
    this.#strangers.delete(session)
  }

  #warn(message: string, details: object): void {
    const nowMs = performance.now()
    if (nowMs - (this.#warnedAtMs.get(message) ?? Number.NEGATIVE_INFINITY) < WARNING_INTERVAL_MS) return
    this.#warnedAtMs.set(message, nowMs)
    this.#options.logger?.warn(details, message)
  }
}

/** Compares digests, so that the time taken tells nothing of the password, not even its length. */
function checkerOf(password: string): (given: Uint8Array) => boolean {
  const digestOf = (secret: string | Uint8Array) => createHash('sha256').update(secret).digest()
  const expected = digestOf(password)
  return (given) => timingSafeEqual(digestOf(given), expected)
}

function secureContextOf({ cert, key }: { cert: string; key: string }): SecureContext {
  // Node takes an empty one as left out, and every handshake would then fail.
  if (cert === '' || key === '') throw invalid('TLS certificate or key is empty')
  try {
    return createSecureContext({ cert, key, minVersion: 'TLSv1.2' })
  } catch (error) {
    throw invalid(`TLS certificate and key cannot be used: ${messageOf(error)}`)
  }
}

function invalid(problem: string): CoveyError {
  return new CoveyError('INVALID_OPTION', `the Redis protocol's ${problem}`)
}
