/** A table refuses a longer one. */
const MAX_TTL_MS = 2 ** 52

/** A library's milliseconds as a table's `ttl`. What is too long to count never ends. */
export function toTtl(ms: number): number | null {
  return ms > MAX_TTL_MS ? null : ms
}
