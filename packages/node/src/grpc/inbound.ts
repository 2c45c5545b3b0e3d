import type { Socket } from 'node:net'
import { Metadata, status } from '@grpc/grpc-js'
import { formatAddress } from '../transport/address.ts'
import type { Acceptor } from '../transport/network.ts'
import { startDeadline } from './deadline.ts'
import type { ExchangeCall } from './exchange-server.ts'
import { broken, closedByPeer, connectionLost } from './failures.ts'
import { FrameChannel } from './frame-channel.ts'
import { FIRST_FRAME_TIMEOUT_MS } from './limits.ts'

/** One incoming connection. It is pending, and unknown to the acceptor, until its first frame. */
export class Inbound {
  /** Resolves when the connection is freed. */
  readonly ended: Promise<void>
  readonly #peer: string
  readonly #channel: FrameChannel
  readonly #cancelDeadline: () => void
  #socket: Socket
  #hasCall = false
  #pending = true
  /** grpc-js then reports the call as cancelled, while our last frames are still on their way. */
  #statusSent = false

  constructor(socket: Socket) {
    this.#socket = socket
    this.#peer = formatAddress(socket.remoteAddress ?? '', socket.remotePort ?? 0)
    this.#cancelDeadline = startDeadline(FIRST_FRAME_TIMEOUT_MS, () => this.close())
    this.#channel = new FrameChannel(this.#peer, () => {
      this.#cancelDeadline()
      this.#socket.destroy()
    })
    this.ended = new Promise((resolve) => {
      socket.once('close', () => {
        this.#channel.fail(connectionLost(this.#peer))
        resolve()
      })
    })
  }

  /** Once TLS wraps the socket, it is the wrapper that must be destroyed. */
  secured(socket: Socket): void {
    this.#socket = socket
  }

  serve(call: ExchangeCall, accept: Acceptor): void {
    const channel = this.#channel
    if (this.#hasCall) {
      channel.fail(broken(`${this.#peer} opened a second stream`))
      return
    }
    this.#hasCall = true
    call.start({
      // The answering headers tell the dialler that the channel is open.
      onReceiveMetadata: () => call.sendMetadata(new Metadata()),
      onReceiveMessage: (message: Buffer) => {
        if (this.#pending && !this.#socket.destroyed) this.#open(call, accept)
        channel.receive(message)
        call.startRead()
      },
      onReceiveHalfClose: () => channel.fail(closedByPeer(this.#peer)),
      onCancel: () => {
        if (!this.#statusSent) channel.fail(connectionLost(this.#peer))
      },
    })
    call.startRead()
  }

  close(): void {
    this.#channel.close()
  }

  #open(call: ExchangeCall, accept: Acceptor): void {
    this.#pending = false
    this.#cancelDeadline()
    this.#channel.attach({
      write: (message, onWritten) => call.sendMessage(message, onWritten),
      end: () => {
        this.#statusSent = true
        call.sendStatus({ code: status.OK, details: '' })
      },
    })
    this.#channel.handleWith(accept)
  }
}
