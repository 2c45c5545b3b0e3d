import { CoveyError, messageOf } from '../../base/api/errors.ts'
import { decodeValue, encodeValue } from '../../base/codec/value.ts'
import { ack, callable, flag, isIntegerIn, oneOf, oneOrMore, rule, text } from '../../base/options/checks.ts'
import { parseDelay, parseTtl, span } from '../../base/options/duration.ts'
import { invalidOption, isRecord, optional, optionsParser, withDefault } from '../../base/options/parser.ts'
import { parseTags } from '../../base/options/tags.ts'
import { compileWhere } from '../../data/values/where.ts'

/** A `where` condition is limited because it is sent to every partition. */
const MAX_WHERE_BYTES = 65_536

const amount = rule<number | bigint>(
  'a finite number or a BigInt',
  (value) => Number.isFinite(value) || typeof value === 'bigint',
)

const limit = rule<number>(
  'a whole number of 0 or more',
  (value) => isIntegerIn(value, 0) || value === Number.POSITIVE_INFINITY,
)

/** The condition is kept encoded, so later changes to the caller's object have no effect. */
function where(value: unknown, name: string): Uint8Array {
  if (!isRecord(value)) throw invalidOption(name, 'an object such as { age: { gte: 18 } }', value)
  let encoded: Uint8Array
  try {
    encoded = encodeValue(value)
  } catch (thrown) {
    throw new CoveyError('INVALID_OPTION', `${name} must be data: ${messageOf(thrown)}`)
  }
  if (encoded.length > MAX_WHERE_BYTES)
    throw new CoveyError('TOO_LARGE', `${name} is larger than ${MAX_WHERE_BYTES} bytes`)
  compileWhere(decodeValue(encoded))
  return encoded
}

const entryOptions = { ttl: optional(parseTtl), tags: optional(parseTags) }

export const parseEntryOptions = optionsParser('entry', entryOptions)
export const parseSetOptions = optionsParser('set', { ...entryOptions, ack: optional(ack) })
export const parseBagAddOptions = optionsParser('add', { ttl: optional(parseTtl) })
export const parseWatchOptions = optionsParser('watch', { prefix: withDefault(text, '') })

/** Not `instanceof`, since test runners and bundles bring classes of their own. */
const signal = rule<AbortSignal>(
  'an AbortSignal',
  (value) =>
    typeof Object(value).aborted === 'boolean' && typeof Object(value).addEventListener === 'function',
)

/** `get` ignores any other second argument, such as the index that `keys.map` gives it. */
export function signalOf(options: unknown): AbortSignal | undefined {
  const given: unknown = Object(options).signal
  return given === undefined ? undefined : signal(given, 'signal')
}

const loadOptions = {
  ...entryOptions,
  staleFor: withDefault(span, 0),
  refreshAhead: withDefault(span, 0),
  timeout: optional(parseDelay),
  softTimeout: withDefault(span, 0),
  loadTimeout: optional(parseDelay),
}

export const parseFetchOptions = optionsParser('fetch', { ...loadOptions, signal: optional(signal) })
export type FetchSettings = ReturnType<typeof parseFetchOptions>
export const parseMemoizeOptions = optionsParser('memoize', { ...loadOptions, key: optional(callable) })

export const parsePruneOptions = optionsParser('prune', {
  reclaim: withDefault(
    rule<number>('a share from 0 to 1', (value) => typeof value === 'number' && value >= 0 && value <= 1),
    0.1,
  ),
})

export const parseResetOptions = optionsParser('reset', {
  only: withDefault(oneOrMore(oneOf('entries', 'hooks', 'stats')), ['entries', 'hooks', 'stats']),
})

export const parseWarmOptions = optionsParser('warm', {
  only: optional(oneOrMore(text)),
  wait: withDefault(flag, false),
})

export const parseIncrOptions = optionsParser('counter', {
  initial: withDefault(amount, 0),
  ttl: optional(parseTtl),
})

export const parseQuery = optionsParser('query', {
  prefix: withDefault(text, ''),
  where: optional(where),
  limit: withDefault(limit, Number.POSITIVE_INFINITY),
})

export const parseSizeOptions = optionsParser('size', {
  expired: withDefault(flag, false),
})
