// Compat 0.1: how a member passes a client's request on. It travels as a procedure call, but in bytes of its own,
// since a value of the largest size would not fit into a procedure's arguments.
import { ByteReader } from '../../base/codec/byte-reader.ts'
import { ByteWriter } from '../../base/codec/byte-writer.ts'
import { INTERNAL } from '../../base/codec/internal-names.ts'
import type { Reply } from '../requests/replies.ts'
import { type IncomingRequest, readRequest } from '../requests/request-codec.ts'

export const FORWARD = `${INTERNAL}forward`

export interface ForwardedRequest extends IncomingRequest {
  /** The id of the client's process. */
  readonly client: number
  /** These three are from the client's frame. */
  readonly layoutId: number
  readonly timeMs: number
  readonly answeredBelow: number
  readonly toMemberId: number
}

export function packForwarded(request: ForwardedRequest): Uint8Array {
  const { client, layoutId, timeMs, answeredBelow, toMemberId } = request
  const writer = new ByteWriter()
  for (const number of [client, layoutId, timeMs, answeredBelow, toMemberId]) writer.f64(number)
  writer.uint(request.id)
  writer.u8(request.code)
  writer.uint(request.table)
  writer.uint(request.partition)
  writer.string(request.key)
  writer.stored(request.args)
  return writer.take()
}

export function unpackForwarded(bytes: Uint8Array): ForwardedRequest {
  const reader = new ByteReader(bytes)
  return {
    client: reader.f64(),
    layoutId: reader.f64(),
    timeMs: reader.f64(),
    answeredBelow: reader.f64(),
    toMemberId: reader.f64(),
    ...readRequest(reader),
  }
}

export function packReply({ status, value }: Reply): Uint8Array {
  const writer = new ByteWriter()
  writer.u8(status)
  writer.stored(value)
  return writer.take()
}

export function unpackReply(bytes: Uint8Array): Reply {
  const reader = new ByteReader(bytes)
  return { status: reader.u8(), value: reader.stored() }
}
