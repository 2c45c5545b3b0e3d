import { connect, type Socket } from 'node:net'
import { status } from '@grpc/grpc-js'
import { messageOf } from '../../base/api/errors.ts'
import { parseAddress } from '../../base/codec/address.ts'
import { timers } from '../../base/runtime/system-timers.ts'
import type { ChannelFailure, ChannelHandler } from '../channels/network.ts'
import type { Credentials } from '../security/credentials.ts'
import type { MutualTls } from '../security/mutual-tls.ts'
import { startDeadline } from './deadline.ts'
import type { Driver, StartCall } from './driver.ts'
import * as failures from './failures.ts'
import { FrameChannel } from './frame-channel.ts'
import { resolveHost, resolveLoopback } from './hosts.ts'
import { DIAL_TIMEOUT_MS } from './limits.ts'
import { readMessages } from './messages.ts'
import { streamOutlet } from './stream-outlet.ts'

/** One outgoing connection: resolve, TCP, TLS, HTTP/2, the stream. The channel may close between any two steps. */
export class Dial {
  readonly channel: FrameChannel
  /** Resolves when the connection is freed and its handler has been told. */
  readonly ended: Promise<void>
  readonly #address: string
  readonly #credentials: Credentials
  readonly #cancelDeadline: () => void
  #socket: Socket | undefined
  #open = false
  #hungUp = false

  constructor(address: string, credentials: Credentials, driver: Promise<Driver>, handler: ChannelHandler) {
    this.#address = address
    this.#credentials = credentials
    let onEnded: () => void
    this.ended = new Promise((resolve) => {
      onEnded = resolve
    })
    this.channel = new FrameChannel(address, () => {
      this.#hungUp = true
      this.#cancelDeadline()
      this.#socket?.destroy()
      timers.setImmediate(onEnded)
    })
    this.channel.handleWith(() => handler)
    this.#cancelDeadline = startDeadline(DIAL_TIMEOUT_MS, () =>
      this.channel.fail(failures.unreachable(address, `no answer within ${DIAL_TIMEOUT_MS / 1000} s`)),
    )
    this.#connect(driver).catch((error) => this.channel.fail(failures.unreachable(address, messageOf(error))))
  }

  async #connect(chosen: Promise<Driver>): Promise<void> {
    const { tls, loopbackOnly } = this.#credentials
    const { host, port } = parseAddress(this.#address)
    const ips = await (loopbackOnly ? resolveLoopback(host) : resolveHost(host))
    if (loopbackOnly && ips.length === 0) return this.channel.fail(failures.offLoopback(this.#address))

    const driver = await chosen
    const errors: unknown[] = []
    for (const ip of ips) {
      if (this.#hungUp) return
      const socket = connect({ host: ip, port, noDelay: true })
      this.#socket = socket
      const error = await new Promise((resolve) => socket.once('connect', resolve).on('error', resolve))
      if (this.#hungUp) return
      if (error === undefined)
        return tls ? this.#secure(driver, socket, tls) : this.#speakHttp2(driver, socket)
      errors.push(error)
    }
    this.channel.fail(failures.connectFailure(this.#address, errors))
  }

  #secure(driver: Driver, plain: Socket, tls: MutualTls): void {
    const socket = tls.connect(plain)
    this.#socket = socket
    const onError = (error: Error) =>
      this.channel.fail(failures.handshakeFailure(this.#address, tls, error, socket.authorizationError))
    socket.on('error', onError)
    socket.once('secureConnect', () => {
      socket.off('error', onError).on('error', () => socket.destroy())
      this.#speakHttp2(driver, socket)
    })
  }

  async #speakHttp2(driver: Driver, socket: Socket): Promise<void> {
    try {
      const startCall = await driver.connect(socket, (reason) => {
        const failure = failures.goAwayFailure(this.#address, this.#credentials.tls, reason)
        if (failure) this.channel.fail(failure)
      })
      if (!this.#hungUp) this.#exchange(startCall, socket)
    } catch {
      this.channel.fail(failures.notCovey(this.#address, 'it hung up or does not speak HTTP/2'))
    }
  }

  #exchange(startCall: StartCall, socket: Socket): void {
    const { channel } = this
    const stream = startCall({
      onHeaders: (contentType) => {
        if (!contentType.startsWith('application/grpc')) {
          channel.fail(failures.notCovey(this.#address, 'it does not speak gRPC'))
          return
        }
        this.#open = true
        this.#cancelDeadline()
      },
      onStatus: (code) => channel.fail(this.#failureFor(code)),
    })
    readMessages(
      stream,
      (message) => channel.receive(message),
      () => channel.fail(this.#failureFor(status.RESOURCE_EXHAUSTED)),
    )
    channel.attach(streamOutlet({ stream, socket, accepted: false, end: () => stream.end() }))
  }

  #failureFor(code: status): ChannelFailure {
    if (!this.#open) return failures.notCovey(this.#address, `gRPC status ${status[code] ?? code}`)
    if (code === status.OK) return failures.closedByPeer(this.#address)
    if (code !== status.RESOURCE_EXHAUSTED) return failures.connectionLost(this.#address)
    return failures.broken(`${this.#address} sent ${failures.OVERSIZE_FRAME}`)
  }
}
