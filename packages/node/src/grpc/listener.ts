import { once } from 'node:events'
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net'
import type { TLSSocket } from 'node:tls'
import type { MutualTls } from '../security/mutual-tls.ts'
import type { Acceptor } from '../transport/network.ts'
import { createExchangeServer, type ExchangeCall, type ExchangeServer } from './exchange-server.ts'
import { Inbound } from './inbound.ts'
import { MAX_PENDING_CONNECTIONS } from './limits.ts'
import {
  CERTIFICATE_REJECTED,
  HTTP2_PREFACE_BYTE,
  rebuffHttp2,
  rebuffTls,
  TLS_HANDSHAKE_BYTE,
  TLS_REQUIRED,
} from './rebuffs.ts'

interface Endpoints {
  localAddress?: string | undefined
  remoteAddress?: string | undefined
  remotePort?: number | undefined
}

/** Owns a port and its connections, and lets grpc-js see only those that are authenticated. */
export class Listener {
  readonly #accept: Acceptor
  readonly #server: Server
  readonly #grpc: ExchangeServer
  readonly #startTls: ((socket: Socket) => void) | undefined
  /** By endpoints, which is all that a TCP socket, its TLS wrapper and its gRPC call have in common. */
  readonly #connections = new Map<string, Inbound>()
  /** Oldest first. */
  readonly #pending = new Set<Inbound>()

  constructor(tls: MutualTls | undefined, accept: Acceptor) {
    this.#accept = accept
    this.#grpc = createExchangeServer((call) => this.#onCall(call))
    this.#startTls = tls?.acceptor({
      onTrusted: (socket) => this.#onTrusted(socket),
      onDistrusted: (socket) => rebuffHttp2(socket, CERTIFICATE_REJECTED),
    })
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
      // It was reset before we accepted it.
      socket.destroy()
      return
    }
    const key = keyOf(socket)
    const connection = new Inbound(socket)
    this.#connections.set(key, connection)
    this.#addPending(connection)
    connection.ended.then(() => {
      this.#pending.delete(connection)
      if (this.#connections.get(key) === connection) this.#connections.delete(key)
    })
    socket.once('data', (firstBytes: Buffer) => this.#route(socket, firstBytes))
  }

  #addPending(connection: Inbound): void {
    this.#pending.add(connection)
    for (const oldest of this.#pending) {
      if (this.#pending.size <= MAX_PENDING_CONNECTIONS) return
      this.#pending.delete(oldest)
      oldest.close()
    }
  }

  #route(socket: Socket, firstBytes: Buffer): void {
    socket.pause().unshift(firstBytes)
    if (firstBytes[0] === TLS_HANDSHAKE_BYTE) {
      if (this.#startTls) this.#startTls(socket)
      else rebuffTls(socket)
    } else if (firstBytes[0] === HTTP2_PREFACE_BYTE) {
      if (this.#startTls) rebuffHttp2(socket, TLS_REQUIRED)
      else this.#grpc.serve(socket)
    } else {
      socket.destroy()
    }
  }

  #onTrusted(socket: TLSSocket): void {
    const connection = this.#connections.get(keyOf(socket))
    if (connection === undefined || socket.alpnProtocol !== 'h2') {
      socket.destroy()
      return
    }
    connection.secured(socket)
    this.#grpc.serve(socket)
  }

  #onCall(call: ExchangeCall): void {
    const connection = this.#connections.get(keyOf(call.getConnectionInfo()))
    connection?.serve(call, (channel) => {
      this.#pending.delete(connection)
      return this.#accept(channel)
    })
  }
}

function keyOf({ localAddress, remoteAddress, remotePort }: Endpoints): string {
  return `${localAddress} ${remoteAddress} ${remotePort}`
}
