import { CoveyError, messageOf } from '../api/errors.ts'
import type { Ack } from '../api/types.ts'
import { parseAddress } from '../codec/address.ts'
import { checkListLength } from './list-length.ts'
import { type Check, invalidOption } from './parser.ts'

const MAX_NAME_CHARACTERS = 255

/** A check that returns a value unchanged if `accepts` allows it. `expected` completes "it must be". */
export function rule<Value>(expected: string, accepts: (value: unknown) => boolean): Check<Value> {
  return (value, name) => {
    if (!accepts(value)) throw invalidOption(name, expected, value)
    return value as Value
  }
}

export function isIntegerIn(value: unknown, min: number, max = Number.MAX_SAFE_INTEGER): boolean {
  return typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max
}

export function integer(min: number, max?: number): Check<number> {
  const range = max === undefined ? `of ${min} or more` : `from ${min} to ${max}`
  return rule(`a whole number ${range}`, (value) => isIntegerIn(value, min, max))
}

export function oneOf<const Choice extends string>(...choices: Choice[]): Check<Choice> {
  const expected = `one of ${choices.map((choice) => `"${choice}"`).join(', ')}`
  return rule(expected, (value) => choices.includes(value as Choice))
}

/** Returns a copy, so that later changes to the caller's list have no effect. */
export function listOf<Item>(check: Check<Item>): Check<Item[]> {
  return (value, name) => {
    if (!Array.isArray(value)) throw invalidOption(name, 'a list', value)
    checkListLength(value.length, name)
    return Array.from(value, (item, index) => check(item, `${name}[${index}]`))
  }
}

/** Names travel as UTF-8, which would change a lone surrogate. */
export function isName(value: unknown): value is string {
  if (typeof value !== 'string' || value === '' || !value.isWellFormed()) return false
  return value.length <= MAX_NAME_CHARACTERS
}

export const A_NAME = `well-formed text of 1 to ${MAX_NAME_CHARACTERS} characters`

export const callable = rule<(...args: never[]) => unknown>(
  'a function',
  (value) => typeof value === 'function',
)

export function orNull<Value>(check: Check<Value>): Check<Value | null> {
  return (value, name) => (value === null ? null : check(value, name))
}

/** One item stands for a list of one. */
export function oneOrMore<Item>(check: Check<Item>): Check<Item[]> {
  return (value, name) => (Array.isArray(value) ? listOf(check)(value, name) : [check(value, name)])
}

export const text = rule<string>('text', (value) => typeof value === 'string')
export const flag = rule<boolean>('true or false', (value) => typeof value === 'boolean')
export const ack: Check<Ack> = oneOf('all', 'one', 'none')
export const printableName = rule<string>(
  `${A_NAME}, with no control characters`,
  (value) => isName(value) && !/\p{Cc}/u.test(value),
)

export function address(value: unknown, name: string): string {
  const given = text(value, name)
  try {
    parseAddress(given)
  } catch (thrown) {
    throw new CoveyError('INVALID_OPTION', `${name}: ${messageOf(thrown)}`)
  }
  return given
}
