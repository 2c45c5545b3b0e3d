import { totalmem } from 'node:os'
import { getHeapStatistics } from 'node:v8'
import { resourceLimits } from 'node:worker_threads'
import { invalidOption } from './parser.ts'

const SIZE = /^(\d+(?:\.\d+)?) ?(?:([kmgt])i?b?|b)?$/i
const OLD_SPACE_FLAG = /--max[-_]old[-_]space[-_]size=(\d+)/g

/** Bytes, in powers of 1,024. */
export function parseSize(value: unknown, name: string): number {
  const [, amount, unit] = (typeof value === 'string' && SIZE.exec(value)) || []
  const power = unit === undefined ? 0 : 'kmgt'.indexOf(unit.toLowerCase()) + 1
  const bytes = Math.floor(typeof value === 'number' ? value : Number(amount) * 1024 ** power)
  if (Number.isSafeInteger(bytes) && bytes > 0) return bytes
  throw invalidOption(name, 'a number of bytes above zero, or text such as "256mb"', value)
}

/** A quarter of the memory. The rest is for the host's own objects, for operations in flight, and for garbage. */
export function defaultMaxMemory(): number {
  const containerBytes = process.constrainedMemory?.() || Number.POSITIVE_INFINITY
  return Math.floor(Math.min(oldSpaceBytes(), containerBytes, totalmem()) / 4)
}

/** V8's heap limit includes the young generation, which holds no entry for long and can be most of a small heap. */
function oldSpaceBytes(): number {
  const flags = `${process.env.NODE_OPTIONS ?? ''} ${process.execArgv.join(' ')}`
  const flagMib = Number([...flags.matchAll(OLD_SPACE_FLAG)].at(-1)?.[1])
  const mib = flagMib || resourceLimits.maxOldGenerationSizeMb || Number.POSITIVE_INFINITY
  return Math.min(mib * 2 ** 20, getHeapStatistics().heap_size_limit)
}
