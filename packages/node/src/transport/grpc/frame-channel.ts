import { messageOf } from '../../base/api/errors.ts'
import type { Frame } from '../../base/generated/covey/v1/peer.ts'
import { timers } from '../../base/runtime/system-timers.ts'
import type { Channel, ChannelFailure, ChannelHandler } from '../channels/network.ts'
import { startDeadline } from './deadline.ts'
import { broken } from './failures.ts'
import { decodeFrame, encodeFrame } from './frame-codec.ts'
import { LINGER_MS } from './limits.ts'

/** What a channel does to its gRPC call, from either end. */
export interface Outlet {
  write(message: Buffer, onWritten: () => void): void
  /** Ends the stream after what was written. The other end answers by hanging up. */
  end(): void
  /** While the stream is not read, HTTP/2's flow control holds the other end back. */
  setReading(reading: boolean): void
  receivedBytes(): number
}

/** The rules of a `Channel`, shared by the end that dialled and the end that accepted. */
export class FrameChannel implements Channel {
  readonly #peer: string
  readonly #hangUp: () => void
  readonly #onGarbage: ((cause: string) => void) | undefined
  #handler: ChannelHandler | undefined
  #closedByUs = false
  #outlet: Outlet | undefined
  #unsent: Buffer[] = []
  #queuedBytes = 0
  #state: 'live' | 'lingering' | 'ended' = 'live'
  #cancelLinger: (() => void) | undefined

  /** `hangUp` frees the connection, and is called once. */
  constructor(peer: string, hangUp: () => void, onGarbage?: (cause: string) => void) {
    this.#peer = peer
    this.#hangUp = hangUp
    this.#onGarbage = onGarbage
  }

  get queuedBytes(): number {
    return this.#queuedBytes
  }

  get receivedBytes(): number {
    return this.#outlet?.receivedBytes() ?? 0
  }

  send(frame: Frame): void {
    if (this.#state !== 'live') return
    try {
      const message = encodeFrame(frame)
      this.#queuedBytes += message.length
      if (this.#outlet) this.#write(this.#outlet, message)
      else this.#unsent.push(message)
    } catch (error) {
      this.fail(broken(`a frame for ${this.#peer} could not be sent: ${messageOf(error)}`))
    }
  }

  pause(): void {
    if (this.#state === 'live') this.#outlet?.setReading(false)
  }

  resume(): void {
    this.#outlet?.setReading(true)
  }

  close(): void {
    this.#closedByUs = true
    this.#handler = undefined
    if (this.#state !== 'live') return
    if (!this.#outlet && this.#unsent.length === 0) {
      this.#end()
      return
    }
    // The channel lingers, since hanging up at once could reset the connection and lose frames not yet read.
    this.#state = 'lingering'
    this.#cancelLinger = startDeadline(LINGER_MS, () => this.#end())
    this.resume()
    this.#outlet?.end()
  }

  /** `createHandler` may already use the channel, and even close it. */
  handleWith(createHandler: (channel: Channel) => ChannelHandler): void {
    try {
      const handler = createHandler(this)
      if (!this.#closedByUs) this.#handler = handler
    } catch (error) {
      this.#handlerThrew(error)
    }
  }

  attach(outlet: Outlet): void {
    this.#outlet = outlet
    for (const message of this.#unsent.splice(0)) this.#write(outlet, message)
    if (this.#state === 'lingering') outlet.end()
  }

  receive(message: Buffer): void {
    if (this.#state !== 'live') return
    let frame: Frame
    try {
      frame = decodeFrame(message)
    } catch (error) {
      const garbage = `a frame that cannot be decoded: ${messageOf(error)}`
      this.fail(broken(`${this.#peer} sent ${garbage}`))
      this.#onGarbage?.(`it sent ${garbage}`)
      return
    }
    try {
      this.#handler?.onFrame(frame)
    } catch (error) {
      this.#handlerThrew(error)
    }
  }

  /** Ends the channel. The handler hears only of the first failure. */
  fail(failure: ChannelFailure): void {
    if (this.#state === 'ended') return
    // The handler is told later, since it must not be called from inside `dial` or `send`.
    timers.setImmediate(() => {
      const handler = this.#handler
      this.#handler = undefined
      try {
        handler?.onClose(failure)
      } catch {
        // An error from `onClose` is dropped: the channel has ended, so it has no handler left to tell.
      }
    })
    this.#end()
  }

  #write(outlet: Outlet, message: Buffer): void {
    const bytes = message.length
    outlet.write(message, () => this.#onWritten(bytes))
  }

  #onWritten(bytes: number): void {
    if (this.#state === 'ended') return
    this.#queuedBytes -= bytes
    if (this.#queuedBytes > 0) return
    try {
      this.#handler?.onDrain?.()
    } catch (error) {
      this.#handlerThrew(error)
    }
  }

  #handlerThrew(error: unknown): void {
    // A handler that closed the channel before it threw is still owed the delivery of its last frames.
    if (this.#state === 'live') this.fail(broken(`handling ${this.#peer} failed: ${messageOf(error)}`))
  }

  #end(): void {
    this.#state = 'ended'
    this.#cancelLinger?.()
    this.#unsent = []
    this.#queuedBytes = 0
    this.#hangUp()
  }
}
