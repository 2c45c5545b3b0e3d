// What the Redis protocol's commands need beyond the library's operations. Times are on the cluster's clock.
import { NEVER, written } from '@covey/crdt'
import type { Entry, Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { compressed, fromStored, toStored } from '../../base/codec/value.ts'
import { narrowed } from '../values/amounts.ts'
import { changeOf } from '../values/change-event.ts'
import { readAmount, writeAmount } from '../values/entry-codec.ts'
import { isInt64, NOT_AN_INTEGER, parseInt64 } from '../values/integers.ts'
import { addFloats } from '../values/long-double.ts'
import { storedFromBytes, textOf } from '../values/text.ts'
import { contentOf, visibleValue } from '../values/visible.ts'
import { Code } from './codes.ts'
import { increment } from './counter.ts'
import { isPresent, type Operation, packed, plain, type Scope } from './operation.ts'
import { EXPIRE, liveEntry, lockOn, rewrite } from './writes.ts'

/** Conditions, which may be combined. These bits go on the wire. */
export const Only = {
  always: 0,
  ifAbsent: 1,
  ifPresent: 2,
  ifLasting: 4,
  ifExpiring: 8,
  ifLater: 16,
  ifSooner: 32,
} as const

/** These numbers go on the wire. An expiry in the past turns a change into a delete. */
const Effect = { none: 0, changed: 1, deleted: 2 } as const

export interface Outcome {
  /** Zero if the condition did not hold. */
  readonly effect: number
  /** The value that was there, if it was asked for. */
  readonly previous: Stored | undefined
}

export interface Retiming {
  readonly only: number
  readonly expiresAt: number
  readonly withPrevious: boolean
}

export interface Setting extends Retiming {
  readonly value: Stored
  /** Whether a present key keeps its expiry. `expiresAt` is then only for a key that is absent. */
  readonly keepsExpiry: boolean
}

/** A change to a value, which keeps its expiry. `ttlMs` is for a key that is absent. */
export interface Amendment {
  readonly operand: Stored
  readonly ttlMs: number
  readonly compress: boolean
}

const outcome = packed<Outcome>(
  (writer, { effect, previous }) => {
    writer.u8(effect)
    writer.stored(previous)
  },
  (reader) => ({ effect: reader.u8(), previous: reader.stored() }),
)

const amendment = packed<Amendment>(
  (writer, { operand, ttlMs, compress }) => {
    writer.stored(operand)
    writer.f64(ttlMs)
    writer.u8(Number(compress))
  },
  (reader) => ({ operand: reader.stored() as Stored, ttlMs: reader.f64(), compress: reader.u8() === 1 }),
)

export const SET_IF: Operation<Setting, Outcome> = {
  code: Code.setIf,
  mode: 'once',
  changesKey: true,
  timed: true,
  args: packed(
    (writer, { only, expiresAt, withPrevious, value, keepsExpiry }) => {
      writer.u8(only)
      writer.f64(expiresAt)
      writer.u8(Number(withPrevious))
      writer.stored(value)
      writer.u8(Number(keepsExpiry))
    },
    (reader) => ({
      only: reader.u8(),
      expiresAt: reader.f64(),
      withPrevious: reader.u8() === 1,
      value: reader.stored() as Stored,
      keepsExpiry: reader.u8() === 1,
    }),
  ),
  result: outcome,
  waitsFor: lockOn,
  run(scope, key, { only, expiresAt, withPrevious, value, keepsExpiry }) {
    const entry = only & Only.ifPresent ? liveEntry(scope, key) : localEntry(scope, key)
    const previous = withPrevious && entry ? contentOf(entry) : undefined
    if (only & (entry ? Only.ifAbsent : Only.ifPresent)) return { effect: Effect.none, previous }
    const kept = keepsExpiry ? entry : undefined
    const passed = !kept && expiresAt <= scope.nowMs
    if (passed) replace(scope, key, undefined, undefined, NEVER)
    else replace(scope, key, kept, value, expiresAt - scope.nowMs)
    return { effect: passed ? Effect.deleted : Effect.changed, previous }
  },
  eventOf: (key, { value }, { effect }) =>
    effect === Effect.none ? undefined : changeOf(key, effect === Effect.changed ? value : undefined),
}

export const RETIME_IF: Operation<Retiming, Outcome> = {
  code: Code.retimeIf,
  mode: 'once',
  changesKey: true,
  timed: true,
  args: packed(
    (writer, { only, expiresAt, withPrevious }) => {
      writer.u8(only)
      writer.f64(expiresAt)
      writer.u8(Number(withPrevious))
    },
    (reader) => ({ only: reader.u8(), expiresAt: reader.f64(), withPrevious: reader.u8() === 1 }),
  ),
  result: outcome,
  waitsFor: lockOn,
  run(scope, key, { only, expiresAt, withPrevious }) {
    const entry = liveEntry(scope, key)
    if (!entry) return { effect: Effect.none, previous: undefined }
    const previous = withPrevious ? visibleValue(scope.replica.use(key), scope.nowMs) : undefined
    const [current, wanted] = [Math.round(entry.expiresAt), Math.round(expiresAt)]
    const unmet =
      (current === NEVER ? Only.ifExpiring : Only.ifLasting) |
      (wanted > current ? 0 : Only.ifLater) |
      (wanted < current ? 0 : Only.ifSooner)
    if (only & unmet) return { effect: Effect.none, previous }
    EXPIRE.run(scope, key, expiresAt - scope.nowMs)
    return { effect: expiresAt > scope.nowMs ? Effect.changed : Effect.deleted, previous }
  },
  eventOf: (key, _args, { effect }) =>
    effect === Effect.none ? undefined : { type: effect === Effect.changed ? 'expire' : 'delete', key },
}

export const APPEND = amending(Code.append, (current, suffix) => {
  if (current === undefined) return suffix
  // Either part may end or begin in the middle of a character.
  return storedFromBytes(Buffer.concat([Buffer.from(textOf(current)), Buffer.from(textOf(suffix))]))
})

/** Like an integer counter, a sum is a number unless it began as text, or a double would change its digits. */
export const INCREMENT_FLOAT = amending(Code.incrementFloat, (current, by) => {
  const sum = addFloats(current === undefined ? '0' : charactersOf(current), charactersOf(by))
  return typeof current !== 'string' && textOf(Number(sum)) === sum ? Number(sum) : sum
})

export const INCREMENT_INTEGER: Operation<{ by: bigint; ttlMs: number }, Stored> = {
  code: Code.incrementInteger,
  mode: 'once',
  changesKey: true,
  args: packed(
    (writer, { by, ttlMs }) => {
      writeAmount(writer, by)
      writer.f64(ttlMs)
    },
    (reader) => ({ by: BigInt(readAmount(reader)), ttlMs: reader.f64() }),
  ),
  result: plain(),
  waitsFor: lockOn,
  run(scope, key, { by, ttlMs }) {
    const live = localEntry(scope, key)
    const current = live ? (contentOf(live) as Stored) : 0
    const before = parseInt64(charactersOf(current))
    if (before === undefined) throw new CoveyError('NOT_A_NUMBER', NOT_AN_INTEGER)
    if (!isInt64(before + by)) throw new CoveyError('NOT_A_NUMBER', 'increment or decrement would overflow')
    const total = narrowed(before + by)
    if (isCountable(current)) increment(scope, key, { by: narrowed(by), initial: 0, ttlMs })
    else replace(scope, key, live, toStored(total), ttlMs)
    return typeof current === 'string' ? String(total) : toStored(total)
  },
  eventOf: (key, _args, total) => changeOf(key, total),
}

/** When the key expires: infinity for never, and nothing for a miss. */
export const EXPIRY: Operation<undefined, number | undefined> = {
  code: Code.expiry,
  mode: 'read',
  args: plain(),
  result: plain(),
  run: (scope, key) => localEntry(scope, key)?.expiresAt,
}

export const LENGTH: Operation<undefined, number> = {
  code: Code.length,
  mode: 'read',
  args: plain(),
  result: plain(),
  run: (scope, key) => Buffer.byteLength(textOf(visibleValue(localEntry(scope, key), scope.nowMs) ?? '')),
}

/** Builds an operation that makes a new value from the old one, and resolves to the new value. */
function amending(
  code: number,
  amend: (current: Stored | undefined, operand: Stored) => Stored,
): Operation<Amendment, Stored> {
  return {
    code,
    mode: 'once',
    changesKey: true,
    args: amendment,
    result: plain(),
    waitsFor: lockOn,
    run(scope, key, { operand, ttlMs, compress }) {
      const entry = localEntry(scope, key)
      const value = amend(entry && contentOf(entry), operand)
      replace(scope, key, entry, compress ? compressed(value) : value, ttlMs)
      return value
    },
    eventOf: (key, _args, value) => changeOf(key, value),
  }
}

/** Unlike `liveEntry`, does not bury an evicted entry: the write that follows replaces it. */
function localEntry(scope: Scope, key: string): Entry | undefined {
  const entry = scope.replica.get(key)
  return isPresent(scope, entry) ? entry : undefined
}

/** Keeps the expiry and tags of `kept`, if there is one. */
function replace(
  scope: Scope,
  key: string,
  kept: Entry | undefined,
  value: Stored | undefined,
  ttlMs: number,
): void {
  if (kept) rewrite(scope, key, kept, value)
  else scope.write(key, written(value, scope.stamp(), scope.writer, scope.nowMs + ttlMs, undefined))
}

/** A counter's shares cannot add exactly to digits in a Buffer, or to a double past 2^53. */
function isCountable(stored: Stored): boolean {
  if (typeof stored === 'number') return Number.isSafeInteger(stored)
  return typeof stored === 'string' || typeof fromStored(stored) === 'bigint'
}

function charactersOf(stored: Stored): string {
  const text = textOf(stored)
  return typeof text === 'string' ? text : Buffer.from(text).toString('latin1')
}
