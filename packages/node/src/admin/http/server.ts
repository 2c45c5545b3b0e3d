import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { type AddressInfo, isIP, type Socket } from 'node:net'
import { hostname } from 'node:os'
import { CoveyError, messageOf } from '../../base/api/errors.ts'
import { formatAddress, isLoopback } from '../../base/codec/address.ts'
import { resolveHost } from '../../transport/grpc/hosts.ts'

/** Beyond this limit the longest idle connection is closed, so that idle ones cannot lock out a health check. */
export const MAX_CONNECTIONS = 128
/** The header limit is generous, since browsers send every cookie of `localhost`, whichever port set it. */
const MAX_HEADER_BYTES = 16 * 1024
/** The timeout for a request to arrive, and for its answer to be read. */
const IDLE_MS = 5_000

const HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'content-type': 'text/plain; charset=utf-8',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
}

export interface Reply {
  status?: number
  headers?: Record<string, string>
  body: string
}

export interface Route {
  /** Skips the check of the Host header, for a route that reveals nothing sensitive. */
  anyHost?: boolean
  answer(): Reply | Promise<Reply>
}

/** A read-only HTTP server for callers that nobody has authenticated. */
export class ReadOnlyServer {
  readonly #routes: ReadonlyMap<string, Route>
  readonly #onFailure: (thrown: unknown) => void
  readonly #server: Server
  /** The open sockets and their idle timers, longest idle first. */
  readonly #sockets = new Map<Socket, NodeJS.Timeout>()
  readonly #answering = new WeakSet<Socket>()
  #ownNames: string[] = []

  constructor(routes: Record<string, Route>, onFailure: (thrown: unknown) => void) {
    this.#routes = new Map(Object.entries(routes))
    this.#onFailure = onFailure
    // Clients are told a shorter time than ours, so that they never reuse a connection as it is dropped.
    const limits = { maxHeaderSize: MAX_HEADER_BYTES, keepAliveTimeout: IDLE_MS - 2_000 }
    this.#server = createServer(limits, (request, response) => this.#serve(request, response))
    this.#server.on('connection', (socket) => this.#admit(socket))
    // A failed accept, as when file descriptors run out, loses that connection only.
    this.#server.on('error', () => {})
  }

  async listen(host: string, port: number): Promise<AddressInfo> {
    this.#ownNames = [host.toLowerCase(), hostname().toLowerCase()]
    try {
      const [ip] = await resolveHost(host)
      // Without `exclusive`, the workers of node:cluster would all share one port.
      await once(this.#server.listen({ host: ip, port, exclusive: true }), 'listening')
    } catch (cause) {
      const taken = (cause as NodeJS.ErrnoException).code === 'EADDRINUSE'
      const why = taken
        ? 'it is in use; choose another httpPort, or 0 for a free one, or a range'
        : messageOf(cause)
      const message = `httpPort cannot listen on ${formatAddress(host, port)}: ${why}`
      throw new CoveyError(taken ? 'ADDRESS_IN_USE' : 'INVALID_OPTION', message, { cause })
    }
    return this.#server.address() as AddressInfo
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.#server.close(resolve))
    for (const socket of this.#sockets.keys()) this.#drop(socket)
    await closed
  }

  #admit(socket: Socket): void {
    // The timer is our own, since a client could defer the socket's timeout for ever by trickling bytes.
    this.#sockets.set(
      socket,
      setTimeout(() => this.#drop(socket), IDLE_MS),
    )
    socket.once('close', () => this.#drop(socket))
    for (const longestIdle of this.#sockets.keys()) {
      if (this.#sockets.size <= MAX_CONNECTIONS) return
      this.#drop(longestIdle)
    }
  }

  #drop(socket: Socket): void {
    clearTimeout(this.#sockets.get(socket))
    this.#sockets.delete(socket)
    socket.destroy()
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { socket } = request
    const timer = this.#sockets.get(socket)
    // Pipelining is refused, since one packet could otherwise request hundreds of responses.
    if (!timer || this.#answering.has(socket)) return this.#drop(socket)
    this.#sockets.delete(socket)
    this.#sockets.set(socket, timer.refresh())
    this.#answering.add(socket)
    response.once('finish', () => this.#answering.delete(socket))

    const reply = await this.#answer(request).catch((thrown): Reply => {
      this.#onFailure(thrown)
      return { status: 500, body: "failed: the node's log says why\n" }
    })
    const length = { 'content-length': Buffer.byteLength(reply.body) }
    response.writeHead(reply.status ?? 200, { ...HEADERS, ...reply.headers, ...length }).end(reply.body)
  }

  async #answer(request: IncomingMessage): Promise<Reply> {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return { status: 405, headers: { allow: 'GET, HEAD', connection: 'close' }, body: 'read-only\n' }
    }
    const route = this.#routes.get(request.url?.split('?')[0] ?? '')
    if (!route) return { status: 404, body: `not found: try ${[...this.#routes.keys()].join(', ')}\n` }
    if (route.anyHost || !this.#mayBeDnsRebinding(request)) return route.answer()
    return { status: 403, body: 'over loopback, the Host header must be localhost or an IP address\n' }
  }

  /**
   * DNS rebinding lets a web page point its own name at 127.0.0.1, and so read a local or forwarded port.
   * Only loopback is checked, since elsewhere such a name looks like that of a Service or a proxy.
   */
  #mayBeDnsRebinding({ socket, headers }: IncomingMessage): boolean {
    if (headers.host === undefined || !isLoopback(socket.localAddress ?? '')) return false
    const name = headers.host.toLowerCase().replace(/:\d*$|[[\]]/g, '')
    return !(isIP(name) || /(^|\.)localhost$/.test(name) || this.#ownNames.includes(name))
  }
}
