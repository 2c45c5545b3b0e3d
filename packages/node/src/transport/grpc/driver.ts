import type { Http2Stream } from 'node:http2'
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
  /** Sends the answering headers, which tell the dialler that the channel is open, and starts to read. */
  start(listener: IncomingCallListener): void
  /** Takes a message with its gRPC prefix. */
  write(message: Buffer, onWritten: () => void): void
  /** Sends the status `OK` after what was written. */
  end(): void
  setReading(reading: boolean): void
}

export interface IncomingCallListener {
  /** Gets a message without its gRPC prefix. */
  onMessage(message: Buffer): void
  onOversize(): void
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

/** The `:authority` of every call. It is a constant, since the socket decides who is reached. */
export const AUTHORITY = 'covey'
