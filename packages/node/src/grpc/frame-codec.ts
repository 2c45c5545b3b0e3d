import { BinaryWriter } from '@bufbuild/protobuf/wire'
import { Frame } from '../generated/covey/v1/peer.ts'
import { MAX_FRAME_BYTES } from '../transport/network.ts'

/** gRPC puts a compression flag and a length before each message. */
export const PREFIX_BYTES = 5
/** A writer that has grown beyond this is not kept. */
const MAX_KEPT_BYTES = 1024 * 1024

/** A new writer would allocate and double its buffer several times for each frame. */
let idleWriter: BinaryWriter | undefined

/** With its prefix, written in place so that adding one costs no copy. */
export function encodeFrame(frame: Frame): Buffer {
  const writer = idleWriter ?? new BinaryWriter()
  idleWriter = undefined
  const bytes = Frame.encode(frame, writer.bool(false).fixed32(0)).finish()
  if (bytes.length <= MAX_KEPT_BYTES) idleWriter = writer
  const frameBytes = bytes.length - PREFIX_BYTES
  if (frameBytes > MAX_FRAME_BYTES) {
    throw new Error(`it has ${frameBytes} bytes, and the limit is ${MAX_FRAME_BYTES}`)
  }
  const message = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  message.writeUInt32BE(frameBytes, 1)
  return message
}

/** Takes a message without its prefix. Byte fields are plain `Uint8Array` views of it, never Buffers. */
export function decodeFrame(message: Buffer): Frame {
  return Frame.decode(new Uint8Array(message.buffer, message.byteOffset, message.length))
}
