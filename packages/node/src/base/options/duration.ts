import { ambiguityOf, textToMs } from './duration-text.ts'
import { invalidOption } from './parser.ts'

/** Node runs a longer timer after 1 ms. */
const MAX_TIMER_MS = 2 ** 31 - 1
/** Added to the time of day, this is still a safe integer and a valid Date. */
const MAX_TTL_MS = 2 ** 52

/** Milliseconds: perhaps zero, negative, fractional or `Infinity`. */
export function parseDuration(value: unknown, name: string): number {
  const ambiguity = typeof value === 'string' && ambiguityOf(value)
  if (ambiguity) throw invalidOption(name, ambiguity, value)
  const ms = typeof value === 'string' ? textToMs(value) : value
  if (typeof ms === 'number' && ms > Number.NEGATIVE_INFINITY) return ms
  throw invalidOption(name, 'milliseconds, or text such as "250ms", "30s", "5m", "1h30m" or "2 days"', value)
}

/** A wait that a timer can measure, rounded up to whole milliseconds. */
export function parseDelay(value: unknown, name: string): number {
  const ms = Math.ceil(parseDuration(value, name))
  if (ms > 0 && ms <= MAX_TIMER_MS) return ms
  throw invalidOption(name, `more than zero and at most ${MAX_TIMER_MS} ms (24 days)`, value)
}

/** A lifetime, rounded up to whole milliseconds, or `null` for no expiry, which `Infinity` also means. */
export function parseTtl(value: unknown, name: string): number | null {
  if (value === null) return null
  const ms = Math.ceil(parseDuration(value, name))
  if (ms === Number.POSITIVE_INFINITY) return null
  if (ms > 0 && ms <= MAX_TTL_MS) return ms
  throw invalidOption(name, `${ms > 0 ? 'at most 2^52 ms' : 'more than zero'}, or null for no expiry`, value)
}

/** Refuses values between 0 and 1: other caches take a share of the lifetime here, which would be read as ms. */
export function span(value: unknown, name: string): number {
  const ms = parseDuration(value, name)
  // `Infinity` becomes the longest lifetime, so that sums and differences of times stay numbers.
  if (ms === Number.POSITIVE_INFINITY) return MAX_TTL_MS
  if (ms === 0 || ms >= 1) return ms
  throw invalidOption(name, 'a duration such as "30s"', value)
}

/** Whether a lifetime that a loader has worked out, such as a token's, has passed already. */
export function isOver(ttl: unknown): boolean {
  if (typeof ttl !== 'string') return typeof ttl === 'number' && ttl <= 0
  return parseDuration(ttl, 'ttl') <= 0
}
