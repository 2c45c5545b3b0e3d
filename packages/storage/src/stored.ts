/** Text and numbers are kept as they are, and every other value as encoded bytes. */
export type Stored = string | number | Uint8Array

// What V8 spends on a value, measured as in weight.ts.
const STRING_BYTES = 20
const NUMBER_BYTES = 16
/** The view, its ArrayBuffer and the allocator's header. */
const ARRAY_BYTES = 208

/** V8 answers at once for a one-byte string. The test also flattens a rope, which frees its parts. */
const WIDE = /[\u0100-\uffff]/

/** Close to what a value takes in memory or on the wire, without the cost of encoding it. */
export function roughBytes(value: Stored | undefined): number {
  return value === undefined || typeof value === 'number' ? 8 : value.length
}

export function weighValue(value: Stored | undefined): number {
  if (typeof value === 'string') return weighText(value)
  if (value === undefined) return 0
  return typeof value === 'number' ? NUMBER_BYTES : ARRAY_BYTES + value.length
}

export function weighText(text: string): number {
  return STRING_BYTES + (WIDE.test(text) ? text.length * 2 : text.length)
}
