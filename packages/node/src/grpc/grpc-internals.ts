// Everything that we use of grpc-js beyond its public API, and the reason why its version is pinned.
//
// Its client opens its own socket, with no timeout, no error code and no way to abort, so we start its
// HTTP/2 transport on a socket of ours. That also leaves out its resolver, proxy support, connection
// pool, backoff and retry buffer. Its server has no hook for headers or protocol errors. Once a call is
// open, its messages go by its HTTP/2 stream: see `messages.ts`.
import type { ClientHttp2Session, Http2Server, Http2Stream, IncomingHttpHeaders } from 'node:http2'
import type { Socket } from 'node:net'
import { Metadata, type Server, type ServerInterceptingCallInterface } from '@grpc/grpc-js'
import type { SubchannelCallInterceptingListener } from '@grpc/grpc-js/build/src/subchannel-call.js'
import { Http2SubchannelConnector, type Transport } from '@grpc/grpc-js/build/src/transport.js'
import { PeerService } from '../generated/covey/v1/peer.ts'
import { GRPC_OPTIONS } from './limits.ts'

export type { Transport }

const AUTHORITY = 'covey'
const HEADERS_IN_USE = [':path', ':status', 'content-type', 'grpc-status']

export interface Endpoints {
  localAddress?: string | undefined
  remoteAddress?: string | undefined
  remotePort?: number | undefined
}

interface Connector {
  session: ClientHttp2Session | null
  createSession(
    connection: { socket: Socket; secure: boolean },
    address: { host: string; port: number },
    options: typeof GRPC_OPTIONS,
  ): Promise<Transport>
}

/** Resolves once the other end has shown that it speaks HTTP/2. */
export function startTransport(socket: Socket, onGoAway: (reason: string) => void): Promise<Transport> {
  const connector = new Http2SubchannelConnector({ scheme: 'dns', path: AUTHORITY }) as unknown as Connector
  const transport = connector.createSession(
    { socket, secure: 'encrypted' in socket },
    { host: socket.remoteAddress ?? '', port: socket.remotePort ?? 0 },
    GRPC_OPTIONS,
  )
  const { session } = connector
  // grpc-js removes every listener on this event, so ours go on after it.
  session?.once('remoteSettings', () => {
    session.on('error', () => socket.destroy())
    session.on('goaway', (_code, _lastStream, reason?: Buffer) => onGoAway(reason?.toString() ?? ''))
  })
  return transport
}

export function startExchange(
  transport: Transport,
  listener: SubchannelCallInterceptingListener,
): Http2Stream {
  const call = transport.createCall(new Metadata(), AUTHORITY, PeerService.exchange.path, listener, {})
  const { http2Stream } = call as unknown as { http2Stream: Http2Stream }
  http2Stream.prependListener('response', dropUnusedHeaders)
  http2Stream.prependListener('trailers', dropUnusedHeaders)
  return http2Stream
}

/** Call it once the server has its connection injector. */
export function watchServer(server: Server, onProtocolError: (endpoints: Endpoints) => void): void {
  const { http2Servers } = server as unknown as { http2Servers: Map<Http2Server, unknown> }
  for (const http2Server of http2Servers.keys()) {
    http2Server.prependListener('stream', (_stream, headers) => dropUnusedHeaders(headers))
    http2Server.on('session', (session) => {
      // By the time of the error, the session has let go of its socket.
      const { localAddress, remoteAddress, remotePort } = session.socket
      session.on('error', (error: NodeJS.ErrnoException) => {
        if (error.code === 'ERR_HTTP2_ERROR') onProtocolError({ localAddress, remoteAddress, remotePort })
      })
    })
  }
}

export function streamOf(call: ServerInterceptingCallInterface): Http2Stream {
  return (call as unknown as { stream: Http2Stream }).stream
}

/** grpc-js prints to stderr about any header that it finds illegal, and obeys those that ask it to inflate. */
function dropUnusedHeaders(headers: IncomingHttpHeaders): void {
  for (const [name, value] of Object.entries(headers)) {
    if (!HEADERS_IN_USE.includes(name) || /[^ -~]/.test(String(value))) delete headers[name]
  }
}
