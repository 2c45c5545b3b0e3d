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
  type Server,
  type TLSSocket,
} from 'node:tls'
import { CoveyError, messageOf } from '../../base/api/errors.ts'

/** All PEM. */
export interface Certificates {
  readonly ca: string
  readonly cert: string
  readonly key: string
  readonly servername?: string | undefined
}

export interface HandshakeOutcomes {
  onTrusted(socket: TLSSocket): void
  onDistrusted(socket: TLSSocket, cause: string): void
  onFailed(cause: string): void
}

const ALPN_PROTOCOLS = ['h2']

/** Both halves of the handshake, on sockets that the caller owns. Private fields keep the key out of logs. */
export class MutualTls {
  /** The option that the certificates came from. */
  readonly source: 'secret' | 'tls'
  readonly #options: SecureContextOptions
  readonly #context: SecureContext
  readonly #servername: string | undefined
  readonly #handshakes = new WeakMap<Socket, HandshakeOutcomes>()
  /** It never listens, so it holds no handle. */
  #server: Server | undefined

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

  /** A socket whose handshake fails is destroyed. Any other is the caller's, trusted or not. */
  accept(plain: Socket, outcomes: HandshakeOutcomes): void {
    this.#server ??= this.#createServer()
    this.#handshakes.set(plain, outcomes)
    this.#server.emit('connection', plain)
  }

  #createServer(): Server {
    // Only this private field leads from a failed handshake back to its socket: the addresses are gone by then.
    const outcomesOf = (socket: TLSSocket) =>
      this.#handshakes.get((socket as TLSSocket & { _parent: Socket })._parent)
    const server = createServer({
      ...this.#options,
      ALPNProtocols: ALPN_PROTOCOLS,
      requestCert: true,
      // Node would hang up without a word, which the dialler could not tell from a crash.
      rejectUnauthorized: false,
    })
    server.on('tlsClientError', (error: NodeJS.ErrnoException, socket) => {
      socket.destroy()
      outcomesOf(socket)?.onFailed(this.#describeFailure(error.code))
    })
    server.on('secureConnection', (socket) => {
      socket.on('error', () => socket.destroy())
      const cause = this.#distrust(socket)
      if (cause === undefined) outcomesOf(socket)?.onTrusted(socket)
      else outcomesOf(socket)?.onDistrusted(socket, cause)
    })
    return server
  }

  #describeFailure(code = 'an unknown error'): string {
    // A dialler that distrusts us just hangs up.
    if (code !== 'ECONNRESET') return `the TLS handshake failed with ${code}`
    const guess = this.source === 'secret' ? 'have the same secret' : "trust this end's certificate"
    return `it hung up during the TLS handshake: it may not ${guess}, or have tired of waiting`
  }

  /** Quotes nothing from the certificate, since a stranger wrote that and this goes to logs. */
  #distrust(socket: TLSSocket): string | undefined {
    const certificate = socket.getPeerCertificate()
    if (certificate?.raw === undefined) return 'it showed no certificate'
    if (socket.authorized)
      return this.#checkName(certificate) && `its certificate is not for ${this.#servername}`
    return this.source === 'secret'
      ? 'it does not have the same secret'
      : `its certificate is not trusted: ${socket.authorizationError}`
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
