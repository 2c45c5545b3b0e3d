import { isDeepStrictEqual } from 'node:util'
import { tombstone } from '@covey/crdt'
import {
  type BagChanges,
  bagId,
  bagItems,
  contentBytes,
  type Entry,
  isLive,
  type Share,
  type Stored,
} from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { fromStored } from '../../base/codec/value.ts'
import { Code } from './codes.ts'
import { blank } from './counter.ts'
import { flag, type Operation, packed, plain, type Scope } from './operation.ts'

/** A bag is bounded, since every change copies and sends all of it. */
const MAX_VALUES = 10_000
const MAX_BYTES = 4 * 1024 * 1024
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
    const items = bagItems(entry.shares ?? [])
    const equals = duplicates ? [] : idsOf(items, value)
    if (equals.length === 0 && (items.size >= MAX_VALUES || contentBytes({ ...entry, value }) > MAX_BYTES)) {
      throw new CoveyError(
        'TOO_LARGE',
        `a key of a bag holds at most ${MAX_VALUES} values and ${MAX_BYTES / 2 ** 20} MiB`,
      )
    }
    const expiresAt = renews || items.size === 0 ? scope.nowMs + ttlMs : entry.expiresAt
    if (equals.length === 0 || renews) {
      change(
        scope,
        key,
        entry,
        { added: equals.length === 0 ? [[bagId(scope.stamp(), scope.writer), value]] : [], removed: [] },
        expiresAt,
      )
    }
    return equals.length === 0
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
    if (!isLive(entry, scope.nowMs)) return false
    const items = bagItems(entry.shares ?? [])
    const removed = value === undefined ? [...items.keys()] : idsOf(items, value)
    if (removed.length > 0) change(scope, key, entry, { added: [], removed }, entry.expiresAt)
    return removed.length > 0
  },
  eventOf: (key, value, removed) =>
    removed ? { type: value === undefined ? 'delete' : 'set', key } : undefined,
}

export function expireBag(scope: Scope, key: string, entry: Entry, lifetimeMs: number): void {
  if (lifetimeMs > 0) change(scope, key, entry, { added: [], removed: [] }, scope.nowMs + lifetimeMs)
  else BAG_REMOVE.run(scope, key, undefined)
}

function idsOf(items: ReadonlyMap<string, Stored>, wanted: Stored): string[] {
  const value = fromStored(wanted)
  const equal = (stored: Stored) =>
    typeof stored === 'object' || typeof wanted === 'object'
      ? isDeepStrictEqual(fromStored(stored), value)
      : Object.is(stored, wanted) || stored === wanted
  return [...items].filter(([, stored]) => equal(stored)).map(([id]) => id)
}

/** Puts the changes into this owner's share, which is always the newest. */
function change(
  scope: Scope,
  key: string,
  entry: Entry,
  { added, removed }: BagChanges,
  expiresAt: number,
): void {
  const stamp = scope.stamp()
  const shares = entry.shares ?? []
  const last = shares.at(-1)
  const own = last?.writer === scope.writer && last.since > scope.era ? last : undefined
  const others = own ? shares.slice(0, -1) : shares
  const ended = others.length > MAX_SHARES ? others.slice(0, -SHARES_KEPT) : []
  const kept = others.slice(ended.length)

  const live = bagItems(shares)
  for (const id of removed) live.delete(id)
  const inherited = [...ended, ...(own ? [own] : [])].flatMap(({ bag }) => bag?.added ?? [])
  const elsewhere = kept.flatMap(({ bag }) => bag?.added ?? []).map(([id]) => id)
  const share: Share = {
    ...(own ?? { writer: scope.writer, serial: stamp, since: stamp, sum: 0, initial: 0 }),
    count: (own?.count ?? 0) + 1,
    expiresAt,
    bag: {
      added: [...inherited.filter(([id]) => live.has(id)), ...added],
      removed: elsewhere.filter((id) => !live.has(id)),
    },
  }
  const newestEnded = ended.at(-1)
  const base = newestEnded ? tombstone(newestEnded.since, newestEnded.writer) : entry
  scope.write(key, { ...base, expiresAt, changed: stamp, shares: [...kept, share] })
}
