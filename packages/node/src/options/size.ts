import { totalmem } from 'node:os'
import { getHeapStatistics } from 'node:v8'
import { invalidOption } from './parser.ts'

const SIZE = /^(\d+(?:\.\d+)?) ?(?:([kmgt])i?b?|b)?$/i

/** Bytes, in powers of 1,024. */
export function parseSize(value: unknown, name: string): number {
  const [, amount, unit] = (typeof value === 'string' && SIZE.exec(value)) || []
  const power = unit === undefined ? 0 : 'kmgt'.indexOf(unit.toLowerCase()) + 1
  const bytes = Math.floor(typeof value === 'number' ? value : Number(amount) * 1024 ** power)
  if (Number.isSafeInteger(bytes) && bytes > 0) return bytes
  throw invalidOption(name, 'a number of bytes above zero, or text such as "256mb"', value)
}

/** The rest is for the host's own objects, for operations in flight, and for garbage. */
export function defaultMaxMemory(): number {
  const containerBytes = process.constrainedMemory?.() || Number.POSITIVE_INFINITY
  return Math.floor(Math.min(getHeapStatistics().heap_size_limit, containerBytes, totalmem()) / 4)
}
