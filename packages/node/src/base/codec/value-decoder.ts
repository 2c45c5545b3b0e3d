import { CoveyError } from '../api/errors.ts'
import { ByteReader } from './byte-reader.ts'
import { MAX_VALUE_DEPTH, malformed, Tag } from './value-format.ts'

/** The result shares no memory with `bytes`. */
export function decodeValue(bytes: Uint8Array): unknown {
  const reader = new ByteReader(bytes)
  const value = readValue(reader, 0)
  if (!reader.done) throw malformed('there are bytes after the value')
  return value
}

function readValue(reader: ByteReader, depth: number): unknown {
  const tag = reader.u8()
  switch (tag) {
    case Tag.null:
      return null
    case Tag.false:
      return false
    case Tag.true:
      return true
    case Tag.buffer:
      return readBuffer(reader)
    case Tag.bigint:
      return readMagnitude(reader)
    case Tag.negativeBigint:
      return -readMagnitude(reader)
    case Tag.date:
      return new Date(reader.f64())
    case Tag.array:
      return readElements(reader, deeper(depth))
    case Tag.object:
      return readProperties(reader, deeper(depth), {})
    case Tag.bareObject:
      return readProperties(reader, deeper(depth), Object.create(null))
    case Tag.map:
      return readMap(reader, deeper(depth))
    case Tag.set:
      return new Set(readElements(reader, deeper(depth)))
    default:
      return reader.storedAfter(tag)
  }
}

function deeper(depth: number): number {
  if (depth < MAX_VALUE_DEPTH) return depth + 1
  throw new CoveyError('TOO_LARGE', `the value is nested deeper than ${MAX_VALUE_DEPTH}`)
}

/** Not from Node's shared pool, so that its `buffer` shows the caller nothing else. */
function readBuffer(reader: ByteReader): Buffer {
  const bytes = reader.bytes()
  const buffer = Buffer.allocUnsafeSlow(bytes.length)
  buffer.set(bytes)
  return buffer
}

function readMagnitude(reader: ByteReader): bigint {
  return BigInt(`0x0${Buffer.from(reader.bytes()).toString('hex')}`)
}

/** The array grows as it is read, so a false count allocates nothing. */
function readElements(reader: ByteReader, depth: number): unknown[] {
  const elements: unknown[] = []
  for (let left = reader.uint(); left > 0; left--) elements.push(readValue(reader, depth))
  return elements
}

function readMap(reader: ByteReader, depth: number): Map<unknown, unknown> {
  const map = new Map<unknown, unknown>()
  for (let left = reader.uint(); left > 0; left--) map.set(readValue(reader, depth), readValue(reader, depth))
  return map
}

function readProperties(reader: ByteReader, depth: number, object: Record<string, unknown>): object {
  for (let left = reader.uint(); left > 0; left--) {
    const key = reader.string(true)
    const value = readValue(reader, depth)
    if (key === '__proto__') {
      // Assignment would replace the prototype.
      Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true })
    } else {
      object[key] = value
    }
  }
  return object
}
