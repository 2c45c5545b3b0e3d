// For the stores and the command line's output: treating keys and values as a table does.

import { Skipped, WithOptions } from '../base/api/results.ts'
import type { EntryOptions } from '../base/api/table-options.ts'
import { toStoredKey } from '../base/codec/key.ts'
import { encodeValue, fromStored, toStored } from '../base/codec/value.ts'

export { decodeValue as valueFromBytes } from '../base/codec/value.ts'
export { nearestJson } from '../data/values/text.ts'

/** Every store takes the keys that a table takes. */
export function checkKey(key: string): string {
  toStoredKey(key)
  return key
}

/** Refuses what a table would refuse. */
export function valueToBytes(value: unknown): Uint8Array {
  const stored = toStored(value)
  return typeof stored === 'object' ? stored : encodeValue(stored)
}

/** Makes copies of the value as it is now. Refuses what a table would refuse. */
export function copier<Value>(value: Value): () => Value {
  const stored = toStored(value)
  return () => fromStored(stored) as Value
}

/** Takes apart what a loader returned, which may come from `skip` or `withOptions`. */
export function unwrapLoaded(result: unknown): { value: unknown; skipped: boolean; options?: EntryOptions } {
  if (result instanceof Skipped) return { value: result.value, skipped: true }
  if (result instanceof WithOptions) return { value: result.value, skipped: false, options: result.options }
  return { value: result, skipped: false }
}
