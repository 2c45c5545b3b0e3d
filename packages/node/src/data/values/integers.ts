export const MAX_INT64 = 2n ** 63n - 1n
export const MIN_INT64 = -(2n ** 63n)
export const NOT_AN_INTEGER = 'value is not an integer or out of range'

/** As strict as Redis: no plus sign, space, leading zero or `-0`. */
const INTEGER = /^(0|-?[1-9]\d{0,18})$/

export function parseInt64(text: string): bigint | undefined {
  const integer = INTEGER.test(text) ? BigInt(text) : undefined
  return integer !== undefined && isInt64(integer) ? integer : undefined
}

export function isInt64(integer: bigint): boolean {
  return integer >= MIN_INT64 && integer <= MAX_INT64
}
