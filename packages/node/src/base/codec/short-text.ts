/** Up to this length, a loop beats the call into Node's decoder. */
export const MAX_SHORT_BYTES = 24
const NAME_SLOTS = 1_024

/** One scratch array for each length, to be filled with character codes. */
const codes = Array.from({ length: MAX_SHORT_BYTES + 1 }, (_, length) => new Array<number>(length).fill(0))
/** Property names met before. V8 has interned them, which is most of the cost of a new one. */
const names = new Array<string>(NAME_SLOTS).fill('')

/** Returns undefined unless the bytes are ASCII. */
export function shortText(bytes: Uint8Array, start: number, length: number): string | undefined {
  const scratch = codes[length] as number[]
  for (let index = 0; index < length; index++) {
    const byte = bytes[start + index] as number
    if (byte > 0x7f) return undefined
    scratch[index] = byte
  }
  return String.fromCharCode.apply(undefined, scratch)
}

/** Like `shortText`, but cached, for text that is likely to come again. */
export function shortName(bytes: Uint8Array, start: number, length: number): string | undefined {
  let hash = length
  for (let index = 0; index < length; index++)
    hash = (Math.imul(hash, 31) + (bytes[start + index] as number)) | 0
  const known = names[hash & (NAME_SLOTS - 1)] as string
  let same = known.length === length
  for (let index = 0; same && index < length; index++) same = known.charCodeAt(index) === bytes[start + index]
  if (same) return known
  const name = shortText(bytes, start, length)
  if (name !== undefined) names[hash & (NAME_SLOTS - 1)] = name
  return name
}
