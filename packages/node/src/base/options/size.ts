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
