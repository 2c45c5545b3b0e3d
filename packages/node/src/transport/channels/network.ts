import type { Frame } from '../../base/generated/covey/v1/peer.ts'

/** The largest frame either end accepts: a full value, a window of writes, and room to spare. */
export const MAX_FRAME_BYTES = 48 * 1024 * 1024

export interface ChannelFailure {
  /**
   * `refused`: the host says that nothing listens there, which is good evidence of a dead process.
   * `unreachable`: no answer in time, no route, or no such name.
   * `unauthenticated`: the two ends do not share a secret or a CA, or only one of them uses TLS.
   * `broken`: anything else, such as a stream that was open and ended.
   */
  readonly reason: 'refused' | 'unreachable' | 'unauthenticated' | 'broken'
  readonly message: string
}

/** Never called from inside `dial`, `send` or `close`, nor after `close` or `onClose`. */
export interface ChannelHandler {
  onFrame(frame: Frame): void
  /** `queuedBytes` fell back to zero. */
  onDrain?(): void
  onClose(failure: ChannelFailure): void
}

/** An ordered stream of frames in both directions, on a connection of its own. */
export interface Channel {
  /** Queues while connecting, and does nothing once closed. */
  send(frame: Frame): void
  /** Bytes sent and not yet taken by the operating system. */
  readonly queuedBytes: number
  /** Rises when anything arrives on the socket, even part of a frame or leave to send more. */
  readonly receivedBytes?: number
  /** Holds the other end back until `resume`. Frames that have been read still arrive. Sockets have these two. */
  pause?(): void
  resume?(): void
  /** Frames already sent on an open channel get a short while to leave. */
  close(): void
}

export type Acceptor = (channel: Channel) => ChannelHandler

/** All that the protocol needs of a network: gRPC in production, a virtual one in the simulator. */
export interface Network {
  dial(address: string, handler: ChannelHandler): Channel
}
