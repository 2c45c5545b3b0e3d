import { constants } from 'node:crypto'
import { isIP, type Socket } from 'node:net'
import {
  checkServerIdentity,
  connect,
  createSecureContext,
  createServer,
  type PeerCertificate,
  type SecureContext,
  type SecureContextOptions,
  type TLSSocket,
} from 'node:tls'
import { CoveyError, messageOf } from '../api/errors.ts'

/** All PEM. */
export interface Certificates {
  readonly ca: string
  readonly cert: string
  readonly key: string
  readonly servername?: string | undefined
}

const ALPN_PROTOCOLS = ['h2']

/** Both halves of the handshake, on sockets that the caller owns. Private fields keep the key out of logs. */
export class MutualTls {
  /** The option that the certificates came from. */
  readonly source: 'secret' | 'tls'
  readonly #options: SecureContextOptions
  readonly #context: SecureContext
  readonly #servername: string | undefined

  constructor(source: 'secret' | 'tls', { ca, cert, key, servername }: Certificates) {
    this.source = source
    this.#servername = servername
    // No resumption, so that every connection shows its certificate.
    this.#options = { ca, cert, key, minVersion: 'TLSv1.3', secureOptions: constants.SSL_OP_NO_TICKET }
    try {
      this.#context = createSecureContext(this.#options)
    } catch (error) {
      throw new CoveyError('INVALID_OPTION', `${source} cannot be used: ${messageOf(error)}`)
    }
  }

  /** The result emits `secureConnect` only if the other end is trusted. */
  connect(socket: Socket): TLSSocket {
    const servername = this.#servername
    return connect({
      socket,
      secureContext: this.#context,
      ALPNProtocols: ALPN_PROTOCOLS,
      rejectUnauthorized: true,
      checkServerIdentity: (_host, certificate) => this.#checkName(certificate),
      // Node prints a warning when asked to send an IP address as the name.
      ...(servername !== undefined && isIP(servername) === 0 && { servername }),
    })
  }

  /** Returns a function that starts the handshake on a socket. One that fails is destroyed. */
  acceptor(outcomes: {
    onTrusted(socket: TLSSocket): void
    onDistrusted(socket: TLSSocket): void
  }): (socket: Socket) => void {
    const server = createServer({
      ...this.#options,
      ALPNProtocols: ALPN_PROTOCOLS,
      requestCert: true,
      // Node would hang up without a word, which the dialler could not tell from a crash.
      rejectUnauthorized: false,
    })
    server.on('tlsClientError', (_error, socket) => socket.destroy())
    server.on('secureConnection', (socket) => {
      socket.on('error', () => socket.destroy())
      if (this.#trusts(socket)) outcomes.onTrusted(socket)
      else outcomes.onDistrusted(socket)
    })
    return (socket) => server.emit('connection', socket)
  }

  #trusts(socket: TLSSocket): boolean {
    if (!socket.authorized) return false
    const certificate = socket.getPeerCertificate()
    return certificate?.raw !== undefined && this.#checkName(certificate) === undefined
  }

  /** Members move between addresses, so the address that was dialled is never checked. */
  #checkName(certificate: PeerCertificate): Error | undefined {
    if (this.#servername === undefined) return undefined
    try {
      return checkServerIdentity(this.#servername, certificate)
    } catch (error) {
      // Node throws on alternative names that it cannot parse.
      return new Error(messageOf(error))
    }
  }
}
