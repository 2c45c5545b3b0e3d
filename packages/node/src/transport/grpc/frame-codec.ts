import { BinaryReader, BinaryWriter, getTextEncoding } from '@bufbuild/protobuf/wire'
import { MAX_SHORT_BYTES, shortName } from '../../base/codec/short-text.ts'
import { type Data, Frame } from '../../base/generated/covey/v1/peer.ts'
import { MAX_FRAME_BYTES } from '../channels/network.ts'
import { DataWriter } from './data-writer.ts'

/** gRPC puts a compression flag and a length before each message. */
export const PREFIX_BYTES = 5
/** Room for the numbers in a `Data` message, and for those in each update or acknowledgement. */
const DATA_BYTES = 112
const PART_BYTES = 48

/** Returns the message with its gRPC prefix, which is written in place to save a copy. */
export function encodeFrame(frame: Frame): Buffer {
  const message = frame.data ? encodeData(frame.data) : encodeOther(frame)
  const frameBytes = message.length - PREFIX_BYTES
  if (frameBytes > MAX_FRAME_BYTES) {
    throw new Error(`it has ${frameBytes} bytes, and the limit is ${MAX_FRAME_BYTES}`)
  }
  message[0] = 0
  message.writeUInt32BE(frameBytes, 1)
  return message
}

/** Takes a message without its prefix. Byte fields are plain `Uint8Array` views of it, never Buffers. */
export function decodeFrame(message: Buffer): Frame {
  const bytes = new Uint8Array(message.buffer, message.byteOffset, message.length)
  return Frame.decode(new BinaryReader(bytes, decodeText))
}

function encodeData(data: Data): Buffer {
  let bytes = DATA_BYTES + data.requests.length + data.replies.length + data.acks.length * PART_BYTES
  for (const { journal, update } of data.updates) bytes += PART_BYTES + journal.length + update.length
  const writer = new DataWriter(PREFIX_BYTES, bytes + (data.loan?.recalled.length ?? 0))
  Frame.encode({ data }, writer as unknown as BinaryWriter)
  return writer.finish()
}

function encodeOther(frame: Frame): Buffer {
  const bytes = Frame.encode(frame, new BinaryWriter().raw(new Uint8Array(PREFIX_BYTES))).finish()
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}

/** Short names bypass `TextDecoder`, which is slow to start: every update and acknowledgement has one. */
function decodeText(bytes: Uint8Array, strict?: boolean): string {
  const name = bytes.length <= MAX_SHORT_BYTES ? shortName(bytes, 0, bytes.length) : undefined
  return name ?? getTextEncoding().decodeUtf8(bytes, strict)
}
