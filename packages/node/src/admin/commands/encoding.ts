import { ByteWriter } from '../../base/codec/byte-writer.ts'
import { encodeValue } from '../../base/codec/value.ts'
import { Tag } from '../../base/codec/value-format.ts'

/** Like `encodeValue`, but text and pages of entries are exempt from its size limit. Only the frame bounds them. */
export function encodeResult(result: unknown): Uint8Array {
  const isPage = result instanceof Uint8Array && !Buffer.isBuffer(result)
  if (typeof result !== 'string' && !isPage) return encodeValue(result)
  const writer = new ByteWriter()
  writer.stored(result)
  return writer.take()
}

/** Encodes an array so that the size limit applies to each argument, and not to their total. */
export function encodeArguments(args: unknown): Uint8Array {
  if (!Array.isArray(args)) return encodeValue(args)
  const writer = new ByteWriter()
  writer.u8(Tag.array)
  writer.uint(args.length)
  for (const argument of args) writer.raw(encodeResult(argument))
  return writer.take()
}
