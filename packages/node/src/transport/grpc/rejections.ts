// Rejections: what a listener sends to a connection that it will not serve, so that the dialler can name the cause.
// Each is a constant in the dialler's own protocol: nothing that a stranger sends gets parsed as HTTP/2.
import { constants } from 'node:http2'
import type { Socket } from 'node:net'

const TLS_HANDSHAKE_BYTE = 0x16
const HTTP2_PREFACE = Buffer.from('PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n')

export const TLS_REQUIRED = 'covey: tls required'
export const CERTIFICATE_REJECTED = 'covey: certificate rejected'
export type GoAwayReason = typeof TLS_REQUIRED | typeof CERTIFICATE_REJECTED

/** A fatal `insufficient_security` alert, and the error that Node makes of it. */
const NO_TLS_ALERT = Uint8Array.of(0x15, 3, 3, 0, 2, 2, 71)
export const NO_TLS_ERROR_CODE = 'ERR_SSL_TLSV1_ALERT_INSUFFICIENT_SECURITY'

const SETTINGS = 4
const GOAWAY = 7

/** Tells the protocol from a prefix of its greeting, since the first read may hold only part of it. */
export function protocolOf(firstBytes: Buffer): 'tls' | 'http2' | undefined {
  if (firstBytes[0] === TLS_HANDSHAKE_BYTE) return 'tls'
  const length = Math.min(firstBytes.length, HTTP2_PREFACE.length)
  return HTTP2_PREFACE.compare(firstBytes, 0, length, 0, length) === 0 ? 'http2' : undefined
}

export function rejectTls(socket: Socket): void {
  sendAndEnd(socket, NO_TLS_ALERT)
}

export function rejectHttp2(socket: Socket, reason: GoAwayReason): void {
  const goAway = Buffer.concat([Buffer.alloc(8), Buffer.from(reason)])
  goAway.writeUInt32BE(constants.NGHTTP2_INADEQUATE_SECURITY, 4)
  sendAndEnd(socket, Buffer.concat([http2Frame(SETTINGS, Buffer.alloc(0)), http2Frame(GOAWAY, goAway)]))
}

function http2Frame(type: number, payload: Buffer): Buffer {
  const header = Buffer.alloc(9)
  header.writeUIntBE(payload.length, 0, 3)
  header.writeUInt8(type, 3)
  return Buffer.concat([header, payload])
}

/** Sends the bytes and keeps reading: closing with input unread resets the connection, and may lose them. */
function sendAndEnd(socket: Socket, bytes: Uint8Array): void {
  socket.end(bytes)
  socket.resume()
}
