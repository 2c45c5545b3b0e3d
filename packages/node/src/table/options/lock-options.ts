import { parseDuration } from '../../base/options/duration.ts'
import { invalidOption, optional, optionsParser } from '../../base/options/parser.ts'

/** Each interval costs a few writes to every member. */
const MIN_INTERVAL_MS = 10
const MAX_INTERVAL_MS = 366 * 86_400_000

export const parseLockOptions = optionsParser('lock', {
  wait: optional((value, name) => {
    const ms = parseDuration(value, name)
    if (ms >= 0) return ms
    throw invalidOption(name, 'a duration of zero or more', value)
  }),
})

export function parseInterval(value: unknown): number {
  const ms = parseDuration(value, 'the interval')
  if (ms >= MIN_INTERVAL_MS && ms <= MAX_INTERVAL_MS) return ms
  throw invalidOption('the interval', `from ${MIN_INTERVAL_MS} ms to 366 days`, value)
}
