import type { Frame, Part } from '../../base/generated/covey/v1/peer.ts'
import { MAX_FRAME_BYTES } from '../../transport/channels/network.ts'
import { decodeFrame } from '../../transport/grpc/frame-codec.ts'

/** Puts one stream's bulk frames together again. It holds one frame at most. */
export class PartAssembler {
  #frame: Buffer | undefined
  #filled = 0

  /** Returns the frame that the part completes, if it does. Throws if the part does not fit. */
  add({ frameBytes, bytes }: Part): Frame | undefined {
    if (frameBytes > MAX_FRAME_BYTES)
      throw new Error(`a part announces a frame of ${frameBytes} bytes, and the limit is ${MAX_FRAME_BYTES}`)
    const frame = this.#frame ?? Buffer.allocUnsafe(frameBytes)
    if (frameBytes !== frame.length || this.#filled + bytes.length > frameBytes)
      throw new Error(`a part does not fit the frame of ${frame.length} bytes that it continues`)
    frame.set(bytes, this.#filled)
    this.#filled += bytes.length
    if (this.#filled < frameBytes) {
      this.#frame = frame
      return undefined
    }
    this.#frame = undefined
    this.#filled = 0
    return decodeFrame(frame)
  }
}
