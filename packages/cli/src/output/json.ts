import { nearestJson } from '@covey/node/internal'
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
