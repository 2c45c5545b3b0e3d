import { isUtf8 } from 'node:buffer'
import type { Stored } from '@covey/storage'
import { fromStored, toStored } from '../../base/codec/value.ts'

/** A value as the Redis protocol sees it. A string stands for its UTF-8. */
export type Text = string | Uint8Array

/** UTF-8 becomes a string, and other bytes a Buffer. The result shares no memory with `bytes`. */
export function storedFromBytes(bytes: Buffer, start = 0, end = bytes.length): Stored {
  const text = bytes.toString(undefined, start, end)
  const valid = !text.includes('\ufffd') || isUtf8(bytes.subarray(start, end))
  return toStored(valid ? text : bytes.subarray(start, end))
}

export function textOf(stored: Stored): Text {
  const value = fromStored(stored)
  if (typeof value === 'string' || value instanceof Uint8Array) return value
  if (typeof value === 'number') return decimalText(value)
  return typeof value === 'bigint' ? String(value) : JSON.stringify(value, nearestJson)
}

/** A replacer for `JSON.stringify`. What JSON lacks becomes the nearest thing that loses no content. */
export function nearestJson(_key: string, value: unknown): unknown {
  if (value === undefined) return null
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) return `${value}`
  if (value instanceof Map || value instanceof Set) return [...value]
  if (value instanceof Uint8Array) return Buffer.from(value).toJSON()
  return value
}

/** The shortest digits that give the number back, and never an exponent. */
function decimalText(value: number): string {
  const text = String(value)
  if (!text.includes('e')) return text
  const [mantissa, exponent] = text.split('e') as [string, string]
  const digits = mantissa.replace(/[-.]/g, '')
  const power = Number(exponent)
  const magnitude = power > 0 ? digits.padEnd(power + 1, '0') : `0.${'0'.repeat(-power - 1)}${digits}`
  return value < 0 ? `-${magnitude}` : magnitude
}
