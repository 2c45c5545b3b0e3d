import { once } from 'node:events'
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net'
import type { Acceptor } from '../channels/network.ts'
import type { MutualTls } from '../security/mutual-tls.ts'
import { type Driver, type ExchangeServer, type IncomingCall, keyOf } from './driver.ts'
import { ONE_END_USES_TLS } from './failures.ts'
import { Inbound, type OnRejected } from './inbound.ts'
import { MAX_PENDING_CONNECTIONS } from './limits.ts'
import { CERTIFICATE_REJECTED, protocolOf, rejectHttp2, rejectTls, TLS_REQUIRED } from './rejections.ts'

/** Owns a port and its connections, and lets grpc-js see only those that are authenticated. */
export class Listener {
  readonly #accept: Acceptor
  readonly #onRejected: OnRejected
  readonly #server: Server
  readonly #grpc: ExchangeServer
  readonly #tls: MutualTls | undefined
  /** Connections are keyed by endpoints, which is all that a TCP socket, its TLS wrapper and its gRPC call have in common. */
  readonly #connections = new Map<string, Inbound>()
  /** Connections that have sent no frame yet, oldest first. */
  readonly #pending = new Set<Inbound>()

  constructor(driver: Driver, tls: MutualTls | undefined, accept: Acceptor, onRejected: OnRejected) {
    this.#accept = accept
    this.#onRejected = onRejected
    this.#tls = tls
    this.#grpc = driver.createServer(
      (call) => this.#onCall(call),
      (endpoints) => this.#connections.get(keyOf(endpoints))?.reject('it sent malformed HTTP/2'),
    )
    this.#server = createServer({ noDelay: true }, (socket) => this.#onConnection(socket))
    // A failed accept, as when file descriptors run out, loses that connection only.
    this.#server.on('error', () => {})
  }

  async bind(ip: string, port: number): Promise<AddressInfo> {
    // Without `exclusive`, the workers of node:cluster would all share one port, even for port 0.
    this.#server.listen({ host: ip, port, exclusive: true })
    await once(this.#server, 'listening')
    return this.#server.address() as AddressInfo
  }

  async close(): Promise<void> {
    this.#server.close()
    const connections = [...this.#connections.values()]
    for (const connection of connections) connection.close()
    await Promise.all(connections.map(({ ended }) => ended))
    this.#grpc.close()
  }

  #onConnection(socket: Socket): void {
    socket.on('error', () => socket.destroy())
    if (socket.remoteAddress === undefined) {
      // The connection was reset before we accepted it.
      socket.destroy()
      return
    }
    const key = keyOf(socket)
    const connection = new Inbound(socket, this.#onRejected)
    this.#connections.set(key, connection)
    this.#addPending(connection)
    connection.ended.then(() => {
      this.#pending.delete(connection)
      if (this.#connections.get(key) === connection) this.#connections.delete(key)
    })
    socket.once('data', (firstBytes: Buffer) => this.#route(connection, socket, firstBytes))
  }

  #addPending(connection: Inbound): void {
    this.#pending.add(connection)
    for (const oldest of this.#pending) {
      if (this.#pending.size <= MAX_PENDING_CONNECTIONS) return
      this.#pending.delete(oldest)
      oldest.reject(
        `it was the oldest of more than ${MAX_PENDING_CONNECTIONS} connections that had sent no frame`,
      )
    }
  }

  #route(connection: Inbound, socket: Socket, firstBytes: Buffer): void {
    socket.pause().unshift(firstBytes)
    const protocol = protocolOf(firstBytes)
    if (protocol === undefined) {
      connection.reject('it speaks neither TLS nor HTTP/2')
    } else if (protocol === 'tls' && this.#tls) {
      this.#secure(connection, socket, this.#tls)
    } else if (protocol === 'tls') {
      rejectTls(socket)
      connection.report(`${ONE_END_USES_TLS}: this end has no secret or tls option`)
    } else if (this.#tls) {
      rejectHttp2(socket, TLS_REQUIRED)
      connection.report(`${ONE_END_USES_TLS}: it has no secret or tls option`)
    } else {
      this.#grpc.serve(socket)
    }
  }

  #secure(connection: Inbound, plain: Socket, tls: MutualTls): void {
    tls.accept(plain, {
      onTrusted: (socket) => {
        connection.secured(socket)
        if (socket.alpnProtocol === 'h2') this.#grpc.serve(socket)
        else connection.reject('it did not ask for HTTP/2')
      },
      onDistrusted: (socket, cause) => {
        connection.secured(socket)
        rejectHttp2(socket, CERTIFICATE_REJECTED)
        connection.report(cause)
      },
      onFailed: (cause) => connection.reject(cause),
    })
  }

  #onCall(call: IncomingCall): void {
    const connection = this.#connections.get(keyOf(call.endpoints))
    connection?.serve(call, (channel) => {
      this.#pending.delete(connection)
      return this.#accept(channel)
    })
  }
}
