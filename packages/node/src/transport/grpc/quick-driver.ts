// The quick driver: grpc-js opens each call, keeps it alive and ends it, while messages bypass it.
//
// The client of grpc-js opens its own socket, with no timeout, no error code and no way to abort, so we start
// its HTTP/2 transport on a socket of ours. That also leaves out its resolver, proxy support, connection
// pool, backoff and retry buffer. Its server has no hook for headers or protocol errors, so we listen to the
// HTTP/2 server inside it.
import type { Http2Stream, IncomingHttpHeaders } from 'node:http2'
import type { Socket } from 'node:net'
import { Metadata, type ServerInterceptingCallInterface, status } from '@grpc/grpc-js'
import type { Driver, IncomingCall, StartCall } from './driver.ts'
import { createExchangeServer } from './exchange-server.ts'
import {
  type ConnectorClass,
  http2ServerOf,
  loadConnector,
  startExchange,
  startTransport,
  streamOf,
} from './grpc-internals.ts'
import { readMessages, writeMessage } from './messages.ts'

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
    // grpc-js removes all of the session's listeners on this event, so ours are added after it.
    session.once('remoteSettings', () => {
      session.on('error', () => socket.destroy())
      session.on('goaway', (_code, _lastStream, reason?: Buffer) => onGoAway(reason?.toString() ?? ''))
    })
  })
  return (listener) =>
    startExchange(transport, {
      onReceiveMetadata: (metadata) => listener.onHeaders(String(metadata.get('content-type')[0])),
      onReceiveMessage: () => undefined,
      onReceiveStatus: ({ code }) => listener.onStatus(code),
    })
      .prependListener('response', dropUnusedHeaders)
      .prependListener('trailers', dropUnusedHeaders)
}

const createServer: Driver['createServer'] = (onCall, onProtocolError) => {
  const server = createExchangeServer((call) => onCall(incomingCall(call)))
  const http2Server = http2ServerOf(server.grpc)
  http2Server.prependListener('stream', (_stream, headers) => dropUnusedHeaders(headers))
  http2Server.on('session', (session) => {
    // The endpoints are read now, since a session has let go of its socket by the time of an error.
    const { localAddress, remoteAddress, remotePort } = session.socket
    session.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'ERR_HTTP2_ERROR') onProtocolError({ localAddress, remoteAddress, remotePort })
    })
  })
  return server
}

function incomingCall(call: ServerInterceptingCallInterface): IncomingCall {
  let stream: Http2Stream
  return {
    endpoints: call.getConnectionInfo(),
    start({ onMessage, onOversize, onHalfClose, onCancel }) {
      stream = streamOf(call)
      call.start({
        onReceiveMetadata: () => call.sendMetadata(new Metadata()),
        onReceiveMessage: () => undefined,
        onReceiveHalfClose: onHalfClose,
        onCancel,
      })
      // `startRead` asks only for the stream's end here, since grpc-js never sees a message.
      call.startRead()
      readMessages(stream, onMessage, onOversize)
    },
    write: (message, onWritten) => writeMessage(stream, message, onWritten),
    end: () => call.sendStatus({ code: status.OK, details: '' }),
    setReading: (reading) => (reading ? stream.resume() : stream.pause()),
  }
}

/** Hides headers from grpc-js, which prints to stderr about illegal ones and obeys those that ask it to inflate. */
function dropUnusedHeaders(headers: IncomingHttpHeaders): void {
  for (const [name, value] of Object.entries(headers)) {
    if (!HEADERS_IN_USE.includes(name) || /[^ -~]/.test(String(value))) delete headers[name]
  }
}
