import { types } from 'node:util'
import type { Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { toStoredKey } from '../../base/codec/key.ts'
import { checkListLength } from '../../base/options/list-length.ts'
import { invalidOption } from '../../base/options/parser.ts'
import type { Amount } from '../../data/values/amounts.ts'
import { isInRange, MAX_DIGITS } from '../../data/values/amounts.ts'
import { collect } from './collect.ts'

/** Gives each item as `check` returns it. `check` must refuse `undefined`. */
export function listOf<Item>(
  items: unknown,
  name: 'keys' | 'pairs',
  check: (item: unknown, index: number) => Item,
): Item[] {
  // A string is iterable too, and would pass for a list of one-letter keys.
  if (typeof items !== 'object' || items === null || !(Symbol.iterator in items)) {
    throw new CoveyError(
      name === 'keys' ? 'INVALID_KEY' : 'INVALID_VALUE',
      `${name} must be an array or another iterable`,
    )
  }
  if (Array.isArray(items)) checkListLength(items.length, name)
  const list = isPlainArray(items) ? items : collect(items as Iterable<unknown>, name)
  // `map` would skip holes, after making room for them all.
  const hole = list.findIndex(isMissing)
  return (hole < 0 ? list : [...list.slice(0, hole), undefined]).map(check)
}

function isMissing(item: unknown): boolean {
  return item === undefined
}

function isPlainArray(items: object): items is unknown[] {
  return (
    Object.getPrototypeOf(items) === Array.prototype &&
    !Object.hasOwn(items, Symbol.iterator) &&
    Array.isArray(items)
  )
}

export function pairOf(
  pair: unknown,
  index: number,
  pack: (value: unknown) => Stored,
): readonly [string, Stored] {
  if (!Array.isArray(pair) || pair.length !== 2) {
    throw new CoveyError('INVALID_VALUE', `pair ${index} must be an array of a key and a value`)
  }
  try {
    return [toStoredKey(pair[0]), pack(pair[1])]
  } catch (error) {
    throw error instanceof CoveyError ? new CoveyError(error.code, `pair ${index}: ${error.message}`) : error
  }
}

export function checkAmount(amount: unknown, name: string): Amount {
  if ((typeof amount === 'number' || typeof amount === 'bigint') && isInRange(amount)) return amount
  throw new CoveyError(
    'NOT_A_NUMBER',
    `${name} must be a finite number, or a BigInt of up to ${MAX_DIGITS} digits`,
  )
}

/** Milliseconds since 1970. */
export function checkTime(time: unknown, name: string): number {
  const ms = types.isDate(time) ? time.getTime() : time
  if (Number.isFinite(ms)) return ms as number
  throw invalidOption(name, 'a valid Date, or milliseconds since 1970', time)
}
