import { isDeepStrictEqual } from 'node:util'
import { editOf, tombstone, withEdit } from '@covey/crdt'
import {
  BagChanges,
  bagHas,
  bagId,
  bagItems,
  bagSize,
  type Entry,
  isLive,
  roughBytes,
  type Share,
  type Stored,
} from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { fromStored } from '../../base/codec/value.ts'
import { hashValue } from '../values/value-hash.ts'
import { Code } from './codes.ts'
import { blank } from './counter.ts'
import { flag, type Operation, packed, plain, type Scope } from './operation.ts'

/** A bag is bounded, since a read, and a replica that lacks the key, get all of it. */
const MAX_VALUES = 10_000
const MAX_BYTES = 4 * 1024 * 1024
/** What a value counts towards `MAX_BYTES` besides its own size. */
const VALUE_BYTES = 32
/** Each owner of the key, and each split, adds a share. Past `MAX_SHARES`, the oldest hand their values on. */
const MAX_SHARES = 16
const SHARES_KEPT = 8

export interface BagAddition {
  readonly value: Stored
  readonly duplicates: boolean
  readonly ttlMs: number
  /** Whether `ttlMs` restarts an existing key's lifetime. Otherwise it applies only to a new key. */
  readonly renews: boolean
}

export const BAG_ADD: Operation<BagAddition, boolean> = {
  code: Code.bagAdd,
  mode: 'once',
  changesKey: true,
  args: packed(
    (writer, { value, duplicates, ttlMs, renews }) => {
      writer.stored(value)
      writer.u8(Number(duplicates))
      writer.f64(ttlMs)
      writer.u8(Number(renews))
    },
    (reader) => ({
      value: reader.stored() as Stored,
      duplicates: reader.u8() === 1,
      ttlMs: reader.f64(),
      renews: reader.u8() === 1,
    }),
  ),
  result: flag,
  run(scope, key, { value, duplicates, ttlMs, renews }) {
    const current = scope.replica.get(key)
    // An emptied bag keeps its shares, since a tombstone would beat values added across a split.
    const entry = current?.shares && current.expiresAt > scope.nowMs ? current : blank(current, scope, key)
    const shares = entry.shares ?? []
    const size = bagSize(shares)
    const grows = duplicates || idsOf(shares, value).next().done === true
    if (grows && (size >= MAX_VALUES || bytesOf(shares) + roughBytes(value) > MAX_BYTES)) {
      throw new CoveyError(
        'TOO_LARGE',
        `a key of a bag holds at most ${MAX_VALUES} values and ${MAX_BYTES / 2 ** 20} MiB`,
      )
    }
    const expiresAt = renews || size === 0 ? scope.nowMs + ttlMs : entry.expiresAt
    if (grows)
      change(scope, key, entry, BagChanges.of([[bagId(scope.stamp(), scope.writer), value]], []), expiresAt)
    else if (renews) change(scope, key, entry, BagChanges.NONE, expiresAt)
    else scope.awaitChanges()
    return grows
  },
  eventOf: (key, _args, grew) => (grew ? { type: 'set', key } : undefined),
}

/** With no value given, removes every value that the owner sees. */
export const BAG_REMOVE: Operation<Stored | undefined, boolean> = {
  code: Code.bagRemove,
  mode: 'repeatable',
  changesKey: true,
  args: plain(),
  result: flag,
  run(scope, key, value) {
    const entry = scope.replica.get(key)
    const shares = (isLive(entry, scope.nowMs) && entry.shares) || []
    const removed = [...(value === undefined ? bagItems(shares).keys() : idsOf(shares, value))]
    if (entry && removed.length > 0) change(scope, key, entry, BagChanges.of([], removed), entry.expiresAt)
    // A remove that finds nothing leaves no trace, so the change that took the value must not be lost.
    else scope.awaitChanges()
    return removed.length > 0
  },
  eventOf: (key, value, removed) =>
    removed ? { type: value === undefined ? 'delete' : 'set', key } : undefined,
}

export function expireBag(scope: Scope, key: string, entry: Entry, lifetimeMs: number): void {
  if (lifetimeMs > 0) change(scope, key, entry, BagChanges.NONE, scope.nowMs + lifetimeMs)
  else BAG_REMOVE.run(scope, key, undefined)
}

function bytesOf(shares: readonly Share[]): number {
  return shares.reduce((sum, { bag }) => sum + (bag ? bag.added.length * VALUE_BYTES + bag.valueBytes : 0), 0)
}

function* idsOf(shares: readonly Share[], wanted: Stored): Generator<string> {
  const value = fromStored(wanted)
  const equal = (stored: Stored) =>
    typeof stored === 'object' || typeof wanted === 'object'
      ? isDeepStrictEqual(fromStored(stored), value)
      : Object.is(stored, wanted) || stored === wanted
  for (const { bag } of shares)
    for (const item of bag?.candidates(wanted, hashValue) ?? [])
      if (bagHas(shares, item.id) && equal(item.value)) yield item.id
}

/** Puts the changes into this owner's share, which is always the newest. */
function change(scope: Scope, key: string, entry: Entry, changes: BagChanges, expiresAt: number): void {
  const stamp = scope.stamp()
  const shares = entry.shares ?? []
  const last = shares.at(-1)
  const own = last?.writer === scope.writer && last.since > scope.era ? last : undefined
  const older = own ? shares.slice(0, -1) : shares
  const share = own ?? { writer: scope.writer, serial: stamp, since: stamp, count: 0, sum: 0, initial: 0 }
  const edit = {
    ...entry,
    expiresAt,
    changed: stamp,
    shares: editOf(older, { ...share, expiresAt }, changes),
  }
  if (older.length > MAX_SHARES) scope.write(key, withFewShares(withEdit(entry, edit) as Entry))
  else if (entry.shares && scope.sendsEdits) scope.edit(key, edit)
  else scope.write(key, withEdit(entry, edit) as Entry)
}

/** Ends the oldest shares. The newest takes over their values, and their removes of values that others still hold. */
function withFewShares(entry: Entry): Entry {
  const shares = entry.shares as readonly Share[]
  const own = shares.at(-1) as Share
  const ended = shares.slice(0, -1 - SHARES_KEPT)
  const kept = shares.slice(ended.length, -1)
  const live = bagItems(shares)
  const idsIn = (some: readonly Share[]) =>
    some.flatMap(({ bag }) => [...(bag?.added ?? [])]).map(({ id }) => id)
  const inherited = idsIn([...ended, own]).filter((id) => live.has(id))
  const bag = BagChanges.of(
    inherited.map((id) => [id, live.get(id) as Stored]),
    idsIn(kept).filter((id) => !live.has(id)),
  )
  const { since, writer } = ended.at(-1) as Share
  const { expiresAt, changed } = entry
  return { ...tombstone(since, writer), expiresAt, changed, shares: [...kept, { ...own, bag }] }
}
