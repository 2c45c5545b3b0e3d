import { listOf, printableName } from '../../base/options/checks.ts'
import { parseDelay } from '../../base/options/duration.ts'
import { optional, optionsParser } from '../../base/options/parser.ts'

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
