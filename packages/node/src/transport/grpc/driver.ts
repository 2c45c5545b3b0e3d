import type { Http2Session, Http2Stream } from 'node:http2'
import type { Socket } from 'node:net'
import type { status } from '@grpc/grpc-js'

/**
 * The part of the transport that carries a gRPC call over an authenticated socket. The quick driver uses
 * private members of grpc-js, and the fallback driver uses none. Sockets, TLS and deadlines are outside both.
 */
export interface Driver {
  /** Resolves once the other end has shown that it speaks HTTP/2. Destroying the socket frees everything. */
  connect(socket: Socket, onGoAway: (reason: string) => void): Promise<StartCall>
  createServer(
    onCall: (call: IncomingCall) => void,
    onProtocolError: (endpoints: Endpoints) => void,
  ): ExchangeServer
}

/** Starts `Peer.Exchange`. Messages go by the stream that it returns: see `messages.ts`. */
export type StartCall = (listener: OutgoingCallListener) => Http2Stream

export interface OutgoingCallListener {
  onHeaders(contentType: string): void
  /** The first status counts. `OK` comes only after the last message has been read. */
  onStatus(code: status): void
}

/** A gRPC server with no port. */
export interface ExchangeServer {
  /** Takes a socket that is already authenticated, and still belongs to the caller. */
  serve(socket: Socket): void
  close(): void
}

export interface IncomingCall {
  readonly endpoints: Endpoints
  /** Sends the answering headers, which tell the dialler that the channel is open. Messages go by the stream. */
  start(listener: IncomingCallListener): Http2Stream
  /** Sends the status `OK` after what was written. */
  end(): void
}

export interface IncomingCallListener {
  onHalfClose(): void
  onCancel(): void
}

export interface Endpoints {
  localAddress?: string | undefined
  remoteAddress?: string | undefined
  remotePort?: number | undefined
}

export function keyOf({ localAddress, remoteAddress, remotePort }: Endpoints): string {
  return `${localAddress} ${remoteAddress} ${remotePort}`
}

/** Returns the session's endpoints. They are read now, since it has let go of its socket by the time of an error. */
export function watchForProtocolErrors(
  session: Http2Session,
  onProtocolError: (endpoints: Endpoints) => void,
): Endpoints {
  const { localAddress, remoteAddress, remotePort } = session.socket
  const endpoints = { localAddress, remoteAddress, remotePort }
  session.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'ERR_HTTP2_ERROR') onProtocolError(endpoints)
  })
  return endpoints
}

/** The `:authority` of every call. It is a constant, since the socket decides who is reached. */
export const AUTHORITY = 'covey'
