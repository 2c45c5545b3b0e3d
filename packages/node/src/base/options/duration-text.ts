const UNITS: readonly (readonly [ms: number, names: string])[] = [
  [604_800_000, 'w wk wks week weeks'],
  [86_400_000, 'd day days'],
  [3_600_000, 'h hr hrs hour hours'],
  [60_000, 'm min mins minute minutes'],
  [1000, 's sec secs second seconds'],
  [1, 'ms msec msecs milli millis millisecond milliseconds'],
]
const UNIT_MS = new Map(UNITS.flatMap(([ms, names]) => names.split(' ').map((name) => [name, ms] as const)))

const BARE_NUMBER = /^(?:\d+(?:\.\d+)?|\.\d+)$/
/** An amount, its unit, and what may part it from a next amount. */
const PART = /(\d+(?:\.\d+)?|\.\d+)\s*([a-z]+)(?:,?\s+(?:and\s+)?(?=[\d.])|(?=\d|$))/gy
const CALENDAR_UNIT = /\d\s*(?:mos?|mons?|mths?|months?|y|yrs?|years?)(?![a-z])/i
/** Other libraries read a capital M as months. */
const LONE_CAPITAL_M = /^-?[\d.]+\s*M$/

/** For text that could mean several durations: how to say what was meant. */
export function ambiguityOf(text: string): string | undefined {
  if (CALENDAR_UNIT.test(text))
    return 'in days, such as "30d" or "365d", since months and years vary in length'
  if (LONE_CAPITAL_M.test(text.trim()))
    return 'in "m" for minutes or "d" for days, since "M" could mean months'
  return undefined
}

/** Reads "250", "90 sec", "1h30m" or "1 hour, 30 minutes". Gives NaN for anything else. */
export function textToMs(given: string): number {
  const text = given.trim().toLowerCase()
  if (text === 'infinity') return Number.POSITIVE_INFINITY
  const negative = text.startsWith('-')
  const unsigned = negative ? text.slice(1) : text
  const ms = (negative ? -1 : 1) * (BARE_NUMBER.test(unsigned) ? Number(unsigned) : sumOfParts(unsigned))
  if (!Number.isFinite(ms)) return Number.NaN
  // In binary, 1.1 hours comes to 3960000.0000000005 ms.
  return Number.isInteger(ms) ? ms : Number(ms.toPrecision(15))
}

/** Each unit must be smaller than the one before, so a slip such as "1m30m" is not added up. */
function sumOfParts(text: string): number {
  let [sumMs, length, lastUnitMs] = [0, 0, Number.POSITIVE_INFINITY]
  for (const [part, amount, unit = ''] of text.matchAll(PART)) {
    const unitMs = UNIT_MS.get(unit)
    if (unitMs === undefined || unitMs >= lastUnitMs) return Number.NaN
    sumMs += Number(amount) * unitMs
    length += part.length
    lastUnitMs = unitMs
  }
  return length > 0 && length === text.length ? sumMs : Number.NaN
}
