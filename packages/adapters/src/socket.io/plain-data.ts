import { types } from 'node:util'
import { CoveyError } from '@covey/node'

/** As deep as a value of Covey may be. */
const MAX_DEPTH = 100

/**
 * What a client would see of a value, in a form that a topic carries. Packets hold class instances, of which
 * socket.io sends the JSON, and binary data, which it sends apart. Dates stay dates, for the other servers.
 */
export function plainData(value: unknown, depth = 0): unknown {
  if (isDropped(value)) return undefined
  if (typeof value !== 'object' || value === null || types.isDate(value)) return value
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength)
  if (types.isAnyArrayBuffer(value)) return Buffer.from(value)
  if (depth >= MAX_DEPTH)
    throw new CoveyError('INVALID_VALUE', `it contains itself, or is more than ${MAX_DEPTH} levels deep`)
  const { toJSON } = value as { toJSON?: unknown }
  const json: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value
  if (json !== value) return plainData(json, depth + 1)
  if (Array.isArray(value)) return Array.from(value, (item) => plainData(item, depth + 1))
  const kept = Object.entries(value).filter(([, field]) => field !== undefined && !isDropped(field))
  return Object.fromEntries(kept.map(([name, field]) => [name, plainData(field, depth + 1)]))
}

function isDropped(value: unknown): boolean {
  return typeof value === 'function' || typeof value === 'symbol'
}
