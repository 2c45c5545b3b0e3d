import type { Http2Stream } from 'node:http2'
import type { Socket } from 'node:net'
import { formatAddress } from '../../base/codec/address.ts'
import { timers } from '../../base/runtime/system-timers.ts'
import type { Acceptor } from '../channels/network.ts'
import { startDeadline } from './deadline.ts'
import type { IncomingCall } from './driver.ts'
import { broken, closedByPeer, connectionLost, OVERSIZE_FRAME } from './failures.ts'
import { FrameChannel } from './frame-channel.ts'
import { FIRST_FRAME_TIMEOUT_MS } from './limits.ts'
import { readMessages } from './messages.ts'
import { streamOutlet } from './stream-outlet.ts'

export type OnRejected = (peerAddress: string, cause: string) => void

/** One incoming connection. It is pending, and unknown to the acceptor, until its first frame. */
export class Inbound {
  /** Resolves when the connection is freed and its handler has been told. */
  readonly ended: Promise<void>
  readonly #peer: string
  readonly #channel: FrameChannel
  readonly #cancelDeadline: () => void
  #socket: Socket
  #onRejected: OnRejected | undefined
  #hasCall = false
  #pending = true
  /** Once the status is sent, a cancel is ignored: grpc-js reports one while our last frames are still leaving. */
  #statusSent = false

  constructor(socket: Socket, onRejected: OnRejected) {
    this.#socket = socket
    this.#onRejected = onRejected
    this.#peer = formatAddress(socket.remoteAddress ?? '', socket.remotePort ?? 0)
    this.#cancelDeadline = startDeadline(FIRST_FRAME_TIMEOUT_MS, () =>
      this.reject(`it sent no frame within ${FIRST_FRAME_TIMEOUT_MS / 1000} s`),
    )
    this.#channel = new FrameChannel(
      this.#peer,
      () => {
        this.#cancelDeadline()
        this.#socket.destroy()
      },
      (cause) => this.report(cause),
    )
    this.ended = new Promise((resolve) => {
      socket.once('close', () => {
        this.#channel.fail(connectionLost(this.#peer))
        timers.setImmediate(resolve)
      })
    })
  }

  /** Once TLS wraps the socket, it is the wrapper that must be destroyed. */
  secured(socket: Socket): void {
    this.#socket = socket
  }

  serve(call: IncomingCall, accept: Acceptor): void {
    const channel = this.#channel
    if (this.#hasCall) {
      this.reject('it opened a second stream')
      return
    }
    this.#hasCall = true
    const stream = call.start({
      onHalfClose: () => channel.fail(closedByPeer(this.#peer)),
      onCancel: () => {
        if (!this.#statusSent) channel.fail(connectionLost(this.#peer))
      },
    })
    readMessages(
      stream,
      (message) => {
        if (this.#pending && !this.#socket.destroyed) this.#open(call, stream, accept)
        channel.receive(message)
      },
      () => this.reject(`it sent ${OVERSIZE_FRAME}`),
    )
  }

  reject(cause: string): void {
    this.#channel.fail(broken(`dropped ${this.#peer}: ${cause}`))
    this.report(cause)
  }

  /** Passes the first cause to `onRejected`. The socket stays open, so that a rejection can still be sent. */
  report(cause: string): void {
    const onRejected = this.#onRejected
    this.#onRejected = undefined
    try {
      onRejected?.(this.#peer, cause)
    } catch {
      // An error from `onRejected` is dropped, or any stranger could cause an uncaught exception.
    }
  }

  close(): void {
    this.#onRejected = undefined
    this.#channel.close()
  }

  #open(call: IncomingCall, stream: Http2Stream, accept: Acceptor): void {
    this.#pending = false
    this.#cancelDeadline()
    const end = () => {
      this.#statusSent = true
      call.end()
    }
    this.#channel.attach(streamOutlet({ stream, socket: this.#socket, accepted: true, end }))
    this.#channel.handleWith(accept)
  }
}
