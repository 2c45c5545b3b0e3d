import { hashText, type Stored } from '@covey/storage'
import { fromStored } from '../../base/codec/value.ts'

/** A hash that deeply equal values share, whatever the order of their properties, or of a Map's or Set's members. */
export function hashValue(stored: Stored): number {
  return hashOf(fromStored(stored)) >> 1
}

function hashOf(value: unknown): number {
  if (typeof value !== 'object' || value === null) return hashText(String(value))
  if (value instanceof Date) return hashOf(value.getTime())
  if (value instanceof Uint8Array) return value.reduce(mix, 0)
  if (Array.isArray(value)) return value.map(hashOf).reduce(mix, 1)
  const members = value instanceof Map || value instanceof Set ? [...value] : Object.entries(value)
  return members.reduce((sum: number, member) => (sum + mix(2, hashOf(member))) | 0, 0)
}

function mix(hash: number, part: number): number {
  const product = Math.imul(hash + part + 1, 0x9e3779b1)
  return product ^ (product >>> 15)
}
