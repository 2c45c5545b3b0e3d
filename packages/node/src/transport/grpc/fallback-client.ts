// The fallback driver's dialling end, which makes the gRPC call with `node:http2`. The public client of grpc-js
// cannot be given a socket, and with its own we could neither abort a connect nor read why we were rejected.
import { type ClientHttp2Session, connect, type Http2Stream, type IncomingHttpHeaders } from 'node:http2'
import { status } from '@grpc/grpc-js'
import { PeerService } from '../../base/generated/covey/v1/peer.ts'
import { AUTHORITY, type Driver, type OutgoingCallListener } from './driver.ts'
import { keepAlive } from './keep-alive.ts'

export const connectFallback: Driver['connect'] = async (socket, onGoAway) => {
  const session = connect(`${'encrypted' in socket ? 'https' : 'http'}://${AUTHORITY}`, {
    createConnection: () => socket,
    // Node's limit of 10 MB counts queued writes, and one frame may be larger.
    maxSessionMemory: Number.MAX_SAFE_INTEGER,
  })
  session.on('goaway', (_code, _lastStream, reason?: Buffer) => onGoAway(reason?.toString() ?? ''))
  session.on('error', () => socket.destroy())
  await new Promise((resolve, reject) => session.once('remoteSettings', resolve).once('close', reject))
  keepAlive(session, () => socket.destroy())
  return (listener) => startCall(session, listener)
}

function startCall(session: ClientHttp2Session, { onHeaders, onStatus }: OutgoingCallListener): Http2Stream {
  const stream = session.request({
    ':authority': AUTHORITY,
    ':method': 'POST',
    ':path': PeerService.exchange.path,
    'content-type': 'application/grpc',
    te: 'trailers',
  })
  let code: status = status.UNAVAILABLE
  const onTrailers = (trailers: IncomingHttpHeaders) => {
    code = Number(trailers['grpc-status'] ?? status.UNKNOWN)
    if (code !== status.OK) onStatus(code)
  }
  stream.on('response', (headers) => {
    // A call that fails at once has its status among its headers.
    if ('grpc-status' in headers) onTrailers(headers)
    else onHeaders(String(headers['content-type']))
  })
  stream.on('trailers', onTrailers)
  stream.on('end', () => onStatus(code))
  stream.on('close', () => onStatus(stream.readableEnded ? code : status.UNAVAILABLE))
  // A stream's error needs no report of its own, since `close` follows it.
  return stream.on('error', () => {})
}
