import type { Identity } from '../../base/generated/covey/v1/control.ts'
import type { Data, Frame } from '../../base/generated/covey/v1/peer.ts'
import type { Limits } from '../../base/runtime/limits.ts'
import type { Channel } from '../../transport/channels/network.ts'
import { encodeFrame, PREFIX_BYTES } from '../../transport/grpc/frame-codec.ts'
import type { Feature } from '../layout/features.ts'

type Sink = Pick<Channel, 'send' | 'queuedBytes'>

const FEATURE: Feature = 'bulk-frames'

/**
 * The sending end of a data or client stream. It holds bulk frames back and sends them a part at a time, so that
 * other frames pass them. Bulk frames keep their order among themselves, and pass nothing.
 */
export class BulkSender implements Sink {
  /** Compat 0.1: that release knows no parts, so no frame for it may be marked as bulk. */
  readonly enabled: boolean
  /** The size of the bulk frames that the channel has yet to be given. */
  heldBytes = 0
  readonly #channel: Sink
  readonly #partBytes: number
  readonly #frames: Data[] = []
  #unsent: { bytes: Uint8Array; readonly frameBytes: number } | undefined
  /** What has passed since the last part. */
  #passedBytes = 0

  constructor(channel: Sink, peer: Identity | undefined, { partBytes }: Limits) {
    this.#channel = channel
    this.enabled = peer?.release?.features.includes(FEATURE) ?? false
    this.#partBytes = partBytes
  }

  /** What a frame that is not bulk would wait behind. */
  get queuedBytes(): number {
    return this.#channel.queuedBytes
  }

  send(frame: Frame): void {
    const { data } = frame
    if (data?.bulk) {
      const first = this.heldBytes === 0
      this.#frames.push(data)
      this.heldBytes += sizeOf(data)
      if (first && this.queuedBytes < this.#partBytes) this.sendPart()
      return
    }
    this.#channel.send(frame)
    if (!data || this.heldBytes === 0) return
    // A channel that other frames keep full never drains, so bulk frames get as many bytes as those do.
    for (this.#passedBytes += sizeOf(data); this.#passedBytes >= this.#partBytes; ) this.sendPart()
  }

  /** Call when the channel has drained. Short frames leave whole, as many as make up a part. */
  sendPart(): void {
    this.#passedBytes = Math.max(0, this.#passedBytes - this.#partBytes)
    for (let sentBytes = 0; this.heldBytes > 0 && sentBytes < this.#partBytes; )
      sentBytes += this.#unsent ? this.#continueFrame(this.#unsent) : this.#beginFrame()
  }

  #beginFrame(): number {
    const data = this.#frames.shift() as Data
    const size = sizeOf(data)
    this.heldBytes -= size
    if (size <= this.#partBytes) {
      this.#channel.send({ data })
      return size
    }
    const bytes = encodeFrame({ data }).subarray(PREFIX_BYTES)
    this.#unsent = { bytes, frameBytes: bytes.length }
    this.heldBytes += bytes.length
    return 0
  }

  #continueFrame(unsent: { bytes: Uint8Array; readonly frameBytes: number }): number {
    const bytes = unsent.bytes.subarray(0, this.#partBytes)
    unsent.bytes = unsent.bytes.subarray(bytes.length)
    if (unsent.bytes.length === 0) this.#unsent = undefined
    this.heldBytes -= bytes.length
    this.#channel.send({ part: { frameBytes: unsent.frameBytes, bytes } })
    return bytes.length
  }
}

/** Roughly, and never zero. */
function sizeOf({ updates, requests, replies }: Data): number {
  return updates.reduce((bytes, { update }) => bytes + update.length, 1 + requests.length + replies.length)
}
