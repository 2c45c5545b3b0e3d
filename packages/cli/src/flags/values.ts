import { CoveyError } from '@covey/node'
import { messageOf } from '@covey/node/internal'
import { InvalidArgumentError } from 'commander'

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.')
  return Number(text)
}

export const PORT_RANGE = /^\d+-\d+$/

/** A range stays text, which the node checks. */
export function portOrRange(text: string): number | string {
  if (PORT_RANGE.test(text)) return text
  if (/^\d+$/.test(text)) return Number(text)
  throw new InvalidArgumentError('It must be a whole number, or a range such as 7400-7415.')
}

/** Commas and repeating the flag both add to the list. */
export function list(text: string, earlier: string[] = []): string[] {
  const items = text.split(',').map((item) => item.trim())
  return [...earlier, ...items.filter((item) => item !== '')]
}

/** An integer too large for a double stays exact, as a BigInt. */
export function amount(text: string): number | bigint {
  const number = Number(text)
  if (/^[+-]?\d+$/.test(text) && !Number.isSafeInteger(number)) return BigInt(text)
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) || !Number.isFinite(number)) {
    throw new InvalidArgumentError('It must be a decimal number.')
  }
  return number
}

export function textOrJson(text: string, { parse }: { parse?: boolean }): unknown {
  try {
    return parse ? JSON.parse(text) : text
  } catch (error) {
    throw new CoveyError('INVALID_OPTION', `--parse needs JSON: ${messageOf(error)}`)
  }
}
