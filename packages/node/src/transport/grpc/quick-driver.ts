// The quick driver: grpc-js opens and ends each call, while messages bypass it.
//
// The client of grpc-js opens its own socket, with no timeout, no error code and no way to abort, so we start
// its HTTP/2 transport on a socket of ours. That also leaves out its resolver, proxy support, connection
// pool, backoff and retry buffer. Its server has no hook for headers or protocol errors, so we listen to the
// HTTP/2 server inside it.
import type { Http2Stream, IncomingHttpHeaders } from 'node:http2'
import type { Socket } from 'node:net'
import { Metadata, type ServerInterceptingCallInterface, status } from '@grpc/grpc-js'
import { timers } from '../../base/runtime/system-timers.ts'
import { type Driver, type IncomingCall, type StartCall, watchForProtocolErrors } from './driver.ts'
import { createExchangeServer } from './exchange-server.ts'
import {
  type ConnectorClass,
  http2ServerOf,
  loadConnector,
  startExchange,
  startTransport,
  streamOf,
} from './grpc-internals.ts'
import { keepAlive } from './keep-alive.ts'

const HEADERS_IN_USE = [':path', ':status', 'content-type', 'grpc-status']

export async function loadQuickDriver(): Promise<Driver> {
  const Connector = await loadConnector()
  return { connect: (socket, onGoAway) => connect(Connector, socket, onGoAway), createServer }
}

async function connect(
  Connector: ConnectorClass,
  socket: Socket,
  onGoAway: (reason: string) => void,
): Promise<StartCall> {
  const transport = await startTransport(Connector, socket, (session) => {
    // grpc-js removes all of the session's listeners on this event, so ours are added after it. Node's own
    // are put back, since without them it would not report the other end's later settings.
    const nodeListeners = session.listeners('newListener') as (() => void)[]
    session.once('remoteSettings', () => {
      for (const listener of nodeListeners) session.on('newListener', listener)
      session.on('error', () => socket.destroy())
      keepAlive(session, () => socket.destroy())
      session.on('goaway', (_code, _lastStream, reason?: Buffer) => onGoAway(reason?.toString() ?? ''))
    })
  })
  return (listener) => {
    const stream = startExchange(transport, {
      onReceiveMetadata: (metadata) => listener.onHeaders(String(metadata.get('content-type')[0])),
      onReceiveMessage: () => undefined,
      onReceiveStatus: ({ code }) => listener.onStatus(code),
    })
    reportClose(stream, listener.onStatus)
    return stream
      .prependListener('response', dropUnusedHeaders)
      .prependListener('trailers', dropUnusedHeaders)
  }
}

/** grpc-js reports a status through `process.nextTick`, which Jest may fake. Otherwise its report comes first, and counts. */
function reportClose(stream: Http2Stream, onStatus: (code: status) => void): void {
  let code: status = status.UNAVAILABLE
  stream.on('trailers', (trailers: IncomingHttpHeaders) => {
    code = Number(trailers['grpc-status'] ?? status.UNKNOWN)
  })
  stream.on('close', () => timers.setImmediate(() => onStatus(code)))
}

const createServer: Driver['createServer'] = (onCall, onProtocolError) => {
  const server = createExchangeServer((call) => onCall(incomingCall(call)))
  const http2Server = http2ServerOf(server.grpc)
  http2Server.prependListener('stream', (_stream, headers) => dropUnusedHeaders(headers))
  http2Server.on('session', (session) => {
    watchForProtocolErrors(session, onProtocolError)
    keepAlive(session, () => session.destroy())
  })
  return server
}

function incomingCall(call: ServerInterceptingCallInterface): IncomingCall {
  return {
    endpoints: call.getConnectionInfo(),
    start({ onHalfClose, onCancel }) {
      const stream = streamOf(call)
      call.start({
        onReceiveMetadata: () => call.sendMetadata(new Metadata()),
        onReceiveMessage: () => undefined,
        onReceiveHalfClose: onHalfClose,
        onCancel,
      })
      // `startRead` asks only for the stream's end here, since grpc-js never sees a message.
      call.startRead()
      return stream
    },
    end: () => call.sendStatus({ code: status.OK, details: '' }),
  }
}

/** Hides headers from grpc-js, which prints to stderr about illegal ones and obeys those that ask it to inflate. */
function dropUnusedHeaders(headers: IncomingHttpHeaders): void {
  for (const [name, value] of Object.entries(headers)) {
    if (!HEADERS_IN_USE.includes(name) || /[^ -~]/.test(String(value))) delete headers[name]
  }
}
