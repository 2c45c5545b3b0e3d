import { bury, cutoffTombstone, editedStamp, isEvicted, newestStamp, tombstone, written } from '@covey/crdt'
import { type Entry, isBag, isLive, type Stored } from '@covey/storage'
import { toStored } from '../../base/codec/value.ts'
import type { Lease } from '../replicas/leases.ts'
import type { Amount } from '../values/amounts.ts'
import { foldShares } from '../values/amounts.ts'
import type { ChangeEvent } from '../values/change-event.ts'
import { changeOf } from '../values/change-event.ts'
import { readAmount, writeAmount } from '../values/entry-codec.ts'
import { keptExtra, lifetimeOf } from '../values/lifetime.ts'
import { entryOf, type Payload, readPayload, writePayload } from '../values/payload.ts'
import { contentOf } from '../values/visible.ts'
import { expireBag } from './bag.ts'
import { Code } from './codes.ts'
import { type Increment, increment } from './counter.ts'
import { flag, isPresent, type Operation, packed, plain, type Scope } from './operation.ts'

const payloadCodec = packed(writePayload, readPayload)

export function lockOn({ locks }: Scope, key: string): Lease | undefined {
  return locks.on(key)
}

/** An owner that has evicted an entry reports it missing, so other replicas must drop the entry too. */
export function liveEntry(scope: Scope, key: string): Entry | undefined {
  const entry = scope.replica.get(key)
  if (entry && isEvicted(entry)) scope.copy(key, bury(entry))
  return isPresent(scope, entry) ? entry : undefined
}

export function store(scope: Scope, key: string, payload: Payload): void {
  scope.ack = payload.ack
  scope.write(key, entryOf(payload, scope.stamp(), scope.writer, scope.nowMs))
}

/** A new version with the entry's expiry and tags. */
export function rewrite(scope: Scope, key: string, entry: Entry, value: Stored | undefined): void {
  scope.write(key, written(value, scope.stamp(), scope.writer, entry.expiresAt, keptExtra(entry)))
}

/** The entry keeps its version, so a write that races with the new lifetime wins. */
function giveLifetime(scope: Scope, key: string, entry: Entry, lifetimeMs: number): void {
  if (isBag(entry)) {
    expireBag(scope, key, entry, lifetimeMs)
    return
  }
  const stamp = scope.stamp()
  const whole = entry.shares ? foldShares(entry, entry.shares.length, stamp) : entry
  const extra =
    entry.extra && (entry.extra.tags.length > 0 || entry.extra.staleMs > 0)
      ? { ...entry.extra, lifetimeMs: 0 }
      : undefined
  const revised = { ...whole, revision: stamp, changed: stamp, expiresAt: scope.nowMs + lifetimeMs, extra }
  scope.write(key, lifetimeMs > 0 ? revised : tombstone(stamp, scope.writer))
}

/**
 * A key that reads as missing may still have a stale value, one under another schema, a load under way, or copies
 * elsewhere of an entry that was evicted here and forgotten. A delete must end them all.
 */
function deleteUnseen(scope: Scope, key: string): void {
  const { replica, loads } = scope
  const entry = replica.get(key)
  if (loads.isLoading(key) || entry?.extra?.staleMs || isLive(entry, scope.nowMs))
    scope.write(key, tombstone(scope.stamp(), scope.writer))
  else if (!entry && replica.evicts && replica.marks.floor > 0)
    scope.copy(key, { ...cutoffTombstone(replica.marks.floor), changed: scope.stamp() })
}

/** Builds an operation that acts only on a present key, and resolves to whether the key was present. */
function ifPresent<Args extends Stored | undefined>(
  code: number,
  change: (scope: Scope, key: string, entry: Entry, args: Args) => void,
  describe?: (key: string, args: Args) => ChangeEvent,
): Operation<Args, boolean> {
  return {
    code,
    mode: 'repeatable',
    changesKey: true,
    args: plain(),
    result: flag,
    waitsFor: lockOn,
    run(scope, key, args) {
      const entry = liveEntry(scope, key)
      if (entry) change(scope, key, entry, args)
      return entry !== undefined
    },
    eventOf: (key, args, existed) => (existed ? describe?.(key, args) : undefined),
  }
}

export const INCREMENT: Operation<Increment, Amount> = {
  code: Code.increment,
  mode: 'once',
  changesKey: true,
  args: packed(
    (writer, { by, initial, ttlMs }) => {
      writeAmount(writer, by)
      writeAmount(writer, initial)
      writer.f64(ttlMs)
    },
    (reader) => ({ by: readAmount(reader), initial: readAmount(reader), ttlMs: reader.f64() }),
  ),
  result: packed(writeAmount, readAmount),
  waitsFor: lockOn,
  run: increment,
  eventOf: (key, _args, total) => changeOf(key, toStored(total)),
}

const RETIME = ifPresent<number>(Code.expire, giveLifetime, (key, lifetimeMs) => ({
  type: lifetimeMs > 0 ? 'expire' : 'delete',
  key,
}))
export const EXPIRE: Operation<number, boolean> = {
  ...RETIME,
  run(scope, key, lifetimeMs) {
    const existed = RETIME.run(scope, key, lifetimeMs)
    if (!existed && lifetimeMs <= 0) deleteUnseen(scope, key)
    return existed
  },
}
export const REFRESH = ifPresent<undefined>(
  Code.refresh,
  (scope, key, entry) => giveLifetime(scope, key, entry, lifetimeOf(entry)),
  (key) => ({ type: 'expire', key }),
)
/** A touch uses the least revision that replicas take, so that after a split it undoes nothing of the other side's. */
export const TOUCH = ifPresent<undefined>(Code.touch, (scope, key, entry) => {
  const revision = entry.shares ? entry.revision : Math.floor(editedStamp(entry)) + 1
  scope.write(key, { ...entry, revision, changed: Math.max(scope.stamp(), revision + 1) })
})
const REPLACE_VALUE = ifPresent<Stored>(Code.update, rewrite, changeOf)
/** A value under another schema cannot be updated, and must not stay as it was. */
export const UPDATE: Operation<Stored, boolean> = {
  ...REPLACE_VALUE,
  run(scope, key, value) {
    const existed = REPLACE_VALUE.run(scope, key, value)
    if (!existed && isLive(scope.replica.get(key), scope.nowMs))
      scope.write(key, tombstone(scope.stamp(), scope.writer))
    return existed
  },
}

/** A client's plain write or delete. The result says whether the key was present. */
export const WRITE: Operation<Payload, boolean> = {
  code: Code.write,
  mode: 'repeatable',
  changesKey: true,
  plain: true,
  args: payloadCodec,
  result: flag,
  run(scope, key, args) {
    store(scope, key, args)
    return isLive(scope.replica.get(key), scope.nowMs)
  },
  eventOf: (key, { value }, existed) => (value !== undefined || existed ? changeOf(key, value) : undefined),
}

/** In a table with transactions, every plain write waits for the key's lock. */
export const PUT: Operation<Payload, boolean> = { ...WRITE, code: Code.put, waitsFor: lockOn }

export const ADD: Operation<Payload, boolean> = {
  code: Code.add,
  mode: 'once',
  changesKey: true,
  args: payloadCodec,
  result: flag,
  waitsFor: lockOn,
  run(scope, key, args) {
    if (isPresent(scope, scope.replica.get(key))) return false
    store(scope, key, args)
    return true
  },
  eventOf: (key, { value }, added) => (added ? changeOf(key, value) : undefined),
}

export const TAKE: Operation<undefined, Stored | undefined> = {
  code: Code.take,
  mode: 'once',
  changesKey: true,
  args: plain(),
  result: plain(),
  waitsFor: lockOn,
  run(scope, key) {
    const entry = scope.replica.get(key)
    // The tombstone is half a stamp up: it beats any new lifetime of the taken version, and spares a write in flight.
    const stamp = entry ? Math.floor(newestStamp(entry)) + 0.5 : 0
    if (entry) scope.copy(key, { ...bury(entry), stamp, revision: scope.stamp(), changed: scope.stamp() })
    else deleteUnseen(scope, key)
    return isPresent(scope, entry) ? contentOf(entry) : undefined
  },
  eventOf: (key, _args, taken) => (taken === undefined ? undefined : changeOf(key, undefined)),
}
