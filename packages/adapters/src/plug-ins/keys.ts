import { createHash } from 'node:crypto'
import type { Key } from '@covey/node'
import { textOf } from '../checks.ts'

/**
 * The text of a library's key, to go after a prefix. An object such as a database's id counts as its `toString`,
 * but a plain one is refused like any other bad key: all would share the entry of `[object Object]`.
 */
export function keyText(key: unknown): string {
  if (typeof key === 'string') return key
  const printable = typeof key === 'object' && typeof key?.toString === 'function'
  return printable && key.toString !== Object.prototype.toString ? String(key) : textOf(key as Key)
}

/** Stands in for text that may be too long for a key. */
export function digest(text: string): string {
  return createHash('sha256').update(text, 'utf16le').digest('base64url')
}
