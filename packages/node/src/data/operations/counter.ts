import { bury, cutoffTombstone, written } from '@covey/crdt'
import type { Entry, Share, Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { labelled, unlabelled } from '../../base/codec/schema.ts'
import { toStored } from '../../base/codec/value.ts'
import type { Amount } from '../values/amounts.ts'
import { add, amountOf, foldShares, isInRange, isWhole, narrowed, sum } from '../values/amounts.ts'
import { keptExtra } from '../values/lifetime.ts'
import { contentOf } from '../values/visible.ts'
import { isPresent, type Scope } from './operation.ts'

export interface Increment {
  readonly by: Amount
  readonly initial: Amount
  /** Infinity for none. */
  readonly ttlMs: number
}

/** Each owner of a key, and each split, adds a share. Past `MAX_SHARES`, the oldest fold into the value. */
const MAX_SHARES = 16
const SHARES_KEPT = 8

const NOT_NUMERIC = 'the value is not a number or decimal text'
const OUT_OF_RANGE = 'the result is out of range'

/** Runs at the owner, and replicates the whole entry, since a replica may have evicted its copy. */
export function increment(scope: Scope, key: string, terms: Increment): Amount {
  if (scope.schema) return incrementLabelled(scope, key, terms)
  const { by, initial, ttlMs } = terms
  const current = scope.replica.get(key)
  const entry = isPresent(scope, current) ? folded(current, scope) : blank(current, scope, key)
  const shares = entry.shares ?? []
  const start = entry.value === undefined ? (shares[0]?.initial ?? initial) : amountOf(entry.value)
  if (start === undefined) throw notANumber(NOT_NUMERIC)

  const before = sum(start, shares)
  assertAddable(before, by)

  const stamp = scope.stamp()
  const last = shares.findLast(({ writer, since }) => writer === scope.writer && since > scope.era)
  const own = last && !wouldRound(last, before, by) ? last : undefined
  const expiresAt = entry.value === undefined && shares.length === 0 ? scope.nowMs + ttlMs : entry.expiresAt
  const share: Share = own
    ? { ...own, count: own.count + 1, sum: add(own.sum, by) }
    : {
        writer: scope.writer,
        serial: stamp,
        since: stamp,
        count: 1,
        sum: by,
        initial: shares[0]?.initial ?? initial,
        expiresAt,
      }
  const grown = own ? shares.map((one) => (one === own ? share : one)) : [...shares, share]
  const total = sum(start, grown)
  if (!isInRange(total) || !isInRange(share.sum)) throw notANumber(OUT_OF_RANGE)

  scope.write(key, { ...entry, expiresAt, changed: stamp, shares: grown })
  return typeof entry.value === 'string' ? narrowed(total) : total
}

/** A share has no schema, so under one the total is a plain value. */
function incrementLabelled(scope: Scope, key: string, { by, initial, ttlMs }: Increment): Amount {
  const current = scope.replica.get(key)
  const entry = isPresent(scope, current) ? current : undefined
  const { total, stored } = added(entry && contentOf(entry), by, initial)
  const [value, expiresAt] = [labelled(stored, scope.schema), entry?.expiresAt ?? scope.nowMs + ttlMs]
  scope.write(key, written(value, scope.stamp(), scope.writer, expiresAt, entry && keptExtra(entry)))
  return total
}

/** A whole total can hide a fraction or a huge double in its share. Exact sums then go on in a new share. */
function wouldRound(share: Share, total: Amount, by: Amount): boolean {
  return isExact(total) && isExact(by) && !isExact(share.sum)
}

function isExact(amount: Amount): boolean {
  return typeof amount === 'bigint' || Number.isSafeInteger(amount)
}

function folded(entry: Entry, scope: Scope): Entry {
  const count = entry.shares?.length ?? 0
  return count > MAX_SHARES ? foldShares(entry, count - SHARES_KEPT, scope.stamp()) : entry
}

/** A new counter stands on a tombstone, so that no older value can slip in beneath it. */
export function blank(dead: Entry | undefined, { replica }: Scope, key: string): Entry {
  return dead ? bury(dead) : cutoffTombstone(replica.floorOf(key))
}

/** An increment of a value that the caller holds under a lock. */
export function added(
  current: Stored | undefined,
  by: Amount,
  initial: Amount,
): { total: Amount; stored: Stored } {
  const stored = current === undefined ? current : unlabelled(current)
  const start = stored === undefined ? initial : amountOf(stored)
  if (start === undefined) throw notANumber(NOT_NUMERIC)
  assertAddable(start, by)
  const total = add(start, by)
  if (!isInRange(total)) throw notANumber(OUT_OF_RANGE)
  return typeof stored === 'string'
    ? { total: narrowed(total), stored: String(total) }
    : { total, stored: toStored(total) }
}

function assertAddable(a: Amount, b: Amount): void {
  if ((typeof a === 'bigint' && !isWhole(b)) || (typeof b === 'bigint' && !isWhole(a))) {
    throw notANumber('a fraction and a BigInt cannot be added exactly')
  }
}

function notANumber(cause: string): CoveyError {
  return new CoveyError('NOT_A_NUMBER', `cannot increment: ${cause}`)
}
