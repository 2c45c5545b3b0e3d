import { printable } from './text.ts'

/** One line. What JSON lacks becomes the nearest thing that loses no content. */
export function toJson(value: unknown): string {
  // JSON leaves some control characters raw. They can only be inside strings, where an escape means the same.
  return printable(JSON.stringify(value, nearestJson))
}

/** Text as it is, numbers as their digits, anything else as JSON. */
export function toText(value: unknown): string {
  return typeof value === 'object' ? toJson(value) : String(value)
}

function nearestJson(_key: string, value: unknown): unknown {
  if (value === undefined) return null
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) return `${value}`
  if (value instanceof Map || value instanceof Set) return [...value]
  if (value instanceof Uint8Array) return Buffer.from(value).toJSON()
  return value
}
