import { invalidOption } from './parser.ts'

const UNIT_MS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }
const DURATION = /^(-?(?:\d+(?:\.\d+)?|\.\d+))(ms|s|m|h|d)?$/

/** Node runs a longer timer after 1 ms. */
const MAX_TIMER_MS = 2 ** 31 - 1
/** Added to the time of day, this is still a safe integer and a valid Date. */
const MAX_TTL_MS = 2 ** 52

/** Milliseconds: finite, but perhaps zero, negative or fractional. */
export function parseDuration(value: unknown, name: string): number {
  const ms = typeof value === 'string' ? textToMs(value) : value
  if (typeof ms === 'number' && Number.isFinite(ms)) return ms
  throw invalidOption(name, 'milliseconds, or text such as "250ms", "30s", "5m", "2h" or "90d"', value)
}

/** A wait that a timer can measure, rounded up to whole milliseconds. */
export function parseDelay(value: unknown, name: string): number {
  const ms = Math.ceil(parseDuration(value, name))
  if (ms > 0 && ms <= MAX_TIMER_MS) return ms
  throw invalidOption(name, `more than zero and at most ${MAX_TIMER_MS} ms (24 days)`, value)
}

/** A lifetime, rounded up to whole milliseconds, or `null` for no expiry. */
export function parseTtl(value: unknown, name: string): number | null {
  if (value === null) return null
  const ms = Math.ceil(parseDuration(value, name))
  if (ms > 0 && ms <= MAX_TTL_MS) return ms
  throw invalidOption(name, `${ms > 0 ? 'at most 2^52 ms' : 'more than zero'}, or null for no expiry`, value)
}

function textToMs(text: string): number {
  const [, amount, unit = 'ms'] = DURATION.exec(text) ?? []
  const ms = Number(amount) * (UNIT_MS[unit] ?? Number.NaN)
  // In binary, 1.1 hours comes to 3960000.0000000005 ms.
  return Number.isInteger(ms) ? ms : Number(ms.toPrecision(15))
}

/** Refuses values between 0 and 1: other caches take a share of the lifetime here, which would be read as ms. */
export function span(value: unknown, name: string): number {
  const ms = parseDuration(value, name)
  if (ms === 0 || ms >= 1) return ms
  throw invalidOption(name, 'a duration such as "30s"', value)
}
