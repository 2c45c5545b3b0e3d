// The fallback driver's accepting end, which answers the gRPC call with `node:http2`. The public server of grpc-js
// hides its HTTP/2 session, so we could neither widen the window nor hear of protocol errors.
import { createServer, type ServerHttp2Stream } from 'node:http2'
import { status } from '@grpc/grpc-js'
import { PeerService } from '../../base/generated/covey/v1/peer.ts'
import { type Driver, type Endpoints, type IncomingCall, watchForProtocolErrors } from './driver.ts'
import { keepAlive } from './keep-alive.ts'
import { GRPC_OPTIONS } from './limits.ts'

const ANSWER = { ':status': 200, 'content-type': 'application/grpc+proto' }

export const createFallbackServer: Driver['createServer'] = (onCall, onProtocolError) => {
  const server = createServer({
    // Node's limit of 10 MB counts queued writes, and one frame may be larger.
    maxSessionMemory: Number.MAX_SAFE_INTEGER,
    settings: { maxConcurrentStreams: GRPC_OPTIONS['grpc.max_concurrent_streams'] },
  })
  server.on('session', (session) => {
    const endpoints = watchForProtocolErrors(session, onProtocolError)
    keepAlive(session, () => session.destroy())
    session.on('stream', (stream, headers) => {
      // A stream's error needs no report of its own, since `close` follows it.
      stream.on('error', () => {})
      if (headers[':path'] === PeerService.exchange.path) onCall(incomingCall(stream, endpoints))
      else if (stream.writable)
        stream.respond({ ...ANSWER, 'grpc-status': status.UNIMPLEMENTED }, { endStream: true })
    })
  })
  // The server has no port, and its sessions end with their sockets, so there is nothing to close.
  return { serve: (socket) => void server.emit('connection', socket), close() {} }
}

function incomingCall(stream: ServerHttp2Stream, endpoints: Endpoints): IncomingCall {
  return {
    endpoints,
    start({ onHalfClose, onCancel }) {
      stream.on('end', onHalfClose).on('close', onCancel)
      stream.once('wantTrailers', () => stream.sendTrailers({ 'grpc-status': status.OK }))
      if (stream.writable) stream.respond(ANSWER, { waitForTrailers: true })
      return stream
    },
    end: () => stream.end(),
  }
}
