import { editedStamp, NEVER, written } from '@covey/crdt'
import { type Entry, isLive } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import type { ByteReader } from '../../base/codec/byte-reader.ts'
import type { ByteWriter } from '../../base/codec/byte-writer.ts'
import type { Leases } from '../replicas/leases.ts'
import type { ChangeEvent } from '../values/change-event.ts'
import { changeOf } from '../values/change-event.ts'
import { readEntry, writeEntry } from '../values/entry-codec.ts'
import { keptExtra } from '../values/lifetime.ts'
import { type Payload, readPayload, writePayload } from '../values/payload.ts'
import { contentOf } from '../values/visible.ts'
import { Code } from './codes.ts'
import { flag, generic, isPresent, type Operation, packed, plain, type Scope } from './operation.ts'
import { rewrite, store } from './writes.ts'

/** A lease's holder acts only before its deadline. The owner waits this much longer, for requests in flight. */
const GRACE_MS = 1_000

/** The stamp of a grant's entry that `hidesValue`. */
const HIDDEN = 1

export interface Claim {
  readonly id: number
  /** On the cluster's clock. */
  readonly untilMs: number
  /** How long the lease lasts, if not until `untilMs`. Compat 0.1: that release ignores it. */
  readonly holdMs?: number | undefined
}

/** Why a load got neither a lease nor a value, unless another load is running. These numbers go on the wire. */
export const Refusal = { absent: 1, backingOff: 2, uncacheable: 3 } as const
export type Refusal = (typeof Refusal)[keyof typeof Refusal]

/** What the owner knew of a key when it answered a claim. */
export interface Grant {
  /** The owner's member id, or zero if no lease was granted. */
  readonly owner: number
  readonly stamp: number
  /** When the key was last edited. */
  readonly seen: number
  /** The visible value, if there is one, with its expiry and tags. */
  readonly entry: Entry
  readonly refusal?: Refusal | undefined
}

/** How a lease ends. With no payload, nothing is written. */
export interface Ending extends Pick<Grant, 'stamp' | 'seen'> {
  readonly id: number
  readonly wasLive: boolean
  readonly payload: Payload | undefined
}

export const grantCodec = packed<Grant>(
  (writer, { owner, stamp, seen, entry, refusal }) => {
    for (const number of [owner, stamp, seen]) writer.f64(number)
    writeEntry(writer, entry)
    if (refusal) writer.u8(refusal)
  },
  (reader) => ({
    owner: reader.f64(),
    stamp: reader.f64(),
    seen: reader.f64(),
    entry: readEntry(reader),
    refusal: reader.done ? undefined : (reader.u8() as Refusal),
  }),
)

function writeEnding(writer: ByteWriter, { id, stamp, seen, wasLive, payload }: Ending): void {
  for (const number of [id, stamp, seen]) writer.f64(number)
  writer.u8(Number(wasLive))
  if (payload) writePayload(writer, payload)
}

function readEnding(reader: ByteReader): Ending {
  const [id, stamp, seen] = [reader.f64(), reader.f64(), reader.f64()]
  return {
    id,
    stamp,
    seen,
    wasLive: reader.u8() === 1,
    payload: reader.done ? undefined : readPayload(reader),
  }
}

export const endingCodec = packed(writeEnding, readEnding)

export function endedWith(key: string, { payload }: Ending, applied: boolean): ChangeEvent | undefined {
  return applied && payload ? changeOf(key, payload.value) : undefined
}

/** Whether a grant with no value is for a key that has one under another schema. */
export function hidesValue({ stamp }: Entry): boolean {
  return stamp === HIDDEN
}

export function answer(scope: Scope, key: string, owner: number, withValue: boolean): Grant {
  const current = scope.replica.use(key)
  const entry =
    withValue && isPresent(scope, current)
      ? written(contentOf(current), 0, 0, current.expiresAt, keptExtra(current))
      : written(undefined, withValue && isLive(current, scope.nowMs) ? HIDDEN : 0, 0, NEVER)
  return { owner, stamp: scope.stamp(), seen: editedAt(scope, key), entry }
}

export function grant(scope: Scope, leases: Leases, key: string, { id, untilMs, holdMs }: Claim): void {
  if (scope.nowMs >= untilMs) throw new CoveyError('TIMEOUT', 'another caller held the key for too long')
  const endMs = holdMs === undefined ? untilMs : scope.nowMs + holdMs
  leases.grant(key, {
    id,
    partition: scope.partition,
    memberId: scope.caller,
    untilMs: endMs + GRACE_MS,
    grantedAtMs: scope.nowMs,
  })
}

export function editedAt({ replica }: Scope, key: string): number {
  const entry = replica.get(key)
  return entry ? editedStamp(entry) : 0
}

export const LOCK: Operation<Claim, Grant> = {
  code: Code.lock,
  mode: 'once',
  leasing: true,
  timed: true,
  args: generic(),
  result: grantCodec,
  waitsFor: ({ locks }, key) => locks.on(key),
  run(scope, key, claim) {
    grant(scope, scope.locks, key, claim)
    return answer(scope, key, scope.memberId, true)
  },
}

/** Ends a lock with a write that keeps the expiry. It does nothing if the lock was lost or the key has changed. */
export const COMMIT: Operation<Ending, boolean> = {
  code: Code.commit,
  mode: 'once',
  leasing: true,
  timed: true,
  args: endingCodec,
  result: flag,
  run(scope, key, { id, seen, wasLive, payload }) {
    if (scope.locks.on(key)?.id !== id) return false
    scope.release(key, id)
    const current = scope.replica.get(key)
    const live = isPresent(scope, current)
    if (live !== wasLive || (live && editedStamp(current) !== seen)) return false
    if (live && payload?.value !== undefined) rewrite(scope, key, current, payload.value)
    else if (payload) store(scope, key, payload)
    return true
  },
  eventOf: endedWith,
}

export const RELEASE: Operation<number, undefined> = {
  code: Code.release,
  mode: 'repeatable',
  leasing: true,
  releasing: true,
  args: plain(),
  result: plain(),
  run(scope, key, id) {
    scope.release(key, id)
    return undefined
  },
}
