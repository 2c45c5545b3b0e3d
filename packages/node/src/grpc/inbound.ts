import type { Socket } from 'node:net'
import { Metadata, status } from '@grpc/grpc-js'
import { formatAddress } from '../transport/address.ts'
import type { Acceptor } from '../transport/network.ts'
import { startDeadline } from './deadline.ts'
import type { ExchangeCall } from './exchange-server.ts'
import { broken, closedByPeer, connectionLost, OVERSIZE_FRAME } from './failures.ts'
import { FrameChannel } from './frame-channel.ts'
import { streamOf } from './grpc-internals.ts'
import { FIRST_FRAME_TIMEOUT_MS } from './limits.ts'
import { readMessages, writeMessage } from './messages.ts'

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
        setImmediate(resolve)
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
      this.reject('it opened a second stream')
      return
    }
    this.#hasCall = true
    call.start({
      // The answering headers tell the dialler that the channel is open.
      onReceiveMetadata: () => call.sendMetadata(new Metadata()),
      onReceiveMessage: () => undefined,
      onReceiveHalfClose: () => channel.fail(closedByPeer(this.#peer)),
      onCancel: () => {
        if (!this.#statusSent) channel.fail(connectionLost(this.#peer))
      },
    })
    // With no message ever queued, this asks only for the stream's end.
    call.startRead()
    const receive = (message: Buffer) => {
      if (this.#pending && !this.#socket.destroyed) this.#open(call, accept)
      channel.receive(message)
    }
    readMessages(streamOf(call), receive, () => this.reject(`it sent ${OVERSIZE_FRAME}`))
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

  #open(call: ExchangeCall, accept: Acceptor): void {
    this.#pending = false
    this.#cancelDeadline()
    this.#channel.attach({
      write: (message, onWritten) => writeMessage(streamOf(call), message, onWritten),
      end: () => {
        this.#statusSent = true
        call.sendStatus({ code: status.OK, details: '' })
      },
      setReading: (reading) => (reading ? streamOf(call).resume() : streamOf(call).pause()),
      receivedBytes: () => this.#socket.bytesRead,
    })
    this.#channel.handleWith(accept)
  }
}
