import type { Entry, Share, Stored } from '@covey/storage'
import { isLabelled } from '../../base/codec/schema.ts'
import { fromStored, toStored } from '../../base/codec/value.ts'
import { keptExtra } from './lifetime.ts'

export type Amount = number | bigint

/** Arithmetic on longer numbers would stall the event loop. */
export const MAX_DIGITS = 400

const MAX_BIGINT = 10n ** BigInt(MAX_DIGITS)

const INTEGER = /^-?\d+$/

const DECIMAL = /^-?\d+\.\d+$|^-?\d+(\.\d+)?e[+-]?\d+$/i

/** Folds the oldest `count` shares into the value, under a version that ends those shares. */
export function foldShares(entry: Entry, count: number, stamp: number): Entry {
  const shares = entry.shares as readonly Share[]
  const last = shares[count - 1] as Share
  const rest = shares.filter(({ since }) => since > last.since)
  return {
    ...entry,
    value: storedTotal(entry, shares.slice(0, shares.length - rest.length)),
    stamp: last.since,
    writer: last.writer,
    revision: stamp,
    extra: keptExtra(entry),
    shares: rest.length > 0 ? rest : undefined,
  }
}

/** A total that began as text stays text. Increments that raced with a write of a non-number are ignored. */
export function storedTotal({ value }: Entry, shares: readonly Share[]): Stored | undefined {
  const start = value === undefined ? (shares[0] as Share).initial : amountOf(value)
  if (start === undefined) return value
  const total = sum(start, shares)
  return typeof value === 'string' ? String(total) : toStored(total)
}

export function isInRange(amount: Amount): boolean {
  return typeof amount === 'number' ? Number.isFinite(amount) : amount < MAX_BIGINT && amount > -MAX_BIGINT
}

/** A labelled value is no amount, so that shares from a handle without its schema never add to it. */
export function amountOf(stored: Stored): Amount | undefined {
  if ((typeof stored !== 'number' && stored.length > MAX_DIGITS) || isLabelled(stored)) return undefined
  const value = fromStored(stored)
  let amount: Amount | undefined
  if (typeof value === 'number' || typeof value === 'bigint') amount = value
  else if (typeof value === 'string' && INTEGER.test(value)) amount = narrowed(BigInt(value))
  else if (typeof value === 'string' && DECIMAL.test(value)) amount = Number(value)
  return amount !== undefined && isInRange(amount) ? amount : undefined
}

export function sum(start: Amount, shares: readonly Share[]): Amount {
  return shares.reduce((total, share) => add(total, share.sum), start)
}

/** Whole numbers stay exact: where a double would round them, the sum becomes a BigInt. */
export function add(a: Amount, b: Amount): Amount {
  if (typeof a === 'number' && typeof b === 'number') {
    const total = a + b
    if (Number.isSafeInteger(total) || !Number.isSafeInteger(a) || !Number.isSafeInteger(b)) return total
  }
  return isWhole(a) && isWhole(b) ? BigInt(a) + BigInt(b) : Number(a) + Number(b)
}

export function isWhole(amount: Amount): boolean {
  return typeof amount === 'bigint' || Number.isInteger(amount)
}

export function narrowed(amount: Amount): Amount {
  return Number.isSafeInteger(Number(amount)) ? Number(amount) : amount
}
