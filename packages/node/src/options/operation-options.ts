import { ack, flag, isIntegerIn, listOf, printableName, rule, text } from './checks.ts'
import { parseDelay, parseTtl } from './duration.ts'
import { optional, optionsParser, withDefault } from './parser.ts'

const amount = rule<number | bigint>(
  'a finite number or a BigInt',
  (value) => Number.isFinite(value) || typeof value === 'bigint',
)

const limit = rule<number>(
  'a whole number of 0 or more',
  (value) => isIntegerIn(value, 0) || value === Number.POSITIVE_INFINITY,
)

export const parseSetOptions = optionsParser('set', {
  ttl: optional(parseTtl),
  ack: optional(ack),
})

export const parseIncrOptions = optionsParser('counter', {
  initial: withDefault(amount, 0),
  ttl: optional(parseTtl),
})

export const parseQuery = optionsParser('query', {
  prefix: withDefault(text, ''),
  limit: withDefault(limit, Number.POSITIVE_INFINITY),
})

export const parseSizeOptions = optionsParser('size', {
  expired: withDefault(flag, false),
})

const parseCall = optionsParser('call', {
  timeout: optional(parseDelay),
})

const parseMulticall = optionsParser('multicall', {
  timeout: optional(parseDelay),
  members: optional(listOf(printableName)),
})

export function parseCallOptions(options: unknown): { timeoutMs: number | undefined } {
  return { timeoutMs: parseCall(options).timeout }
}

export function parseMulticallOptions(options: unknown): {
  timeoutMs: number | undefined
  members: string[] | undefined
} {
  const { timeout, members } = parseMulticall(options)
  return { timeoutMs: timeout, members }
}
