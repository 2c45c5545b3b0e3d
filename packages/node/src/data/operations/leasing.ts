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
import { entryOf, type Payload, readPayload, writePayload } from '../values/payload.ts'
import { contentOf } from '../values/visible.ts'
import { Code } from './codes.ts'
import { flag, generic, type Operation, packed, plain, type Scope } from './operation.ts'
import { rewrite, store } from './writes.ts'

/** A lease's holder acts only before its deadline. The owner waits this much longer, for requests in flight. */
const GRACE_MS = 1_000
/** An upper bound on how far another member's clock trails the owner's. */
const CLOCK_LAG_US = 250_000

export interface Claim {
  readonly id: number
  /** On the cluster's clock. */
  readonly untilMs: number
}

/** What the owner knew of a key when it answered a claim. */
export interface Grant {
  /** The owner's member id, or zero if no lease was granted. */
  readonly owner: number
  readonly stamp: number
  /** When the key was last edited. */
  readonly seen: number
  /** The visible value, if there is one, with its expiry and tags. */
  readonly entry: Entry
}

/** How a lease ends. With no payload, nothing is written. */
export interface Ending extends Pick<Grant, 'stamp' | 'seen'> {
  readonly id: number
  readonly wasLive: boolean
  readonly payload: Payload | undefined
}

const grantCodec = packed<Grant>(
  (writer, { owner, stamp, seen, entry }) => {
    for (const number of [owner, stamp, seen]) writer.f64(number)
    writeEntry(writer, entry)
  },
  (reader) => ({ owner: reader.f64(), stamp: reader.f64(), seen: reader.f64(), entry: readEntry(reader) }),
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

function endedWith(key: string, { payload }: Ending, applied: boolean): ChangeEvent | undefined {
  return applied && payload ? changeOf(key, payload.value) : undefined
}

function answer(scope: Scope, key: string, owner: number, withValue: boolean): Grant {
  const current = scope.replica.use(key)
  const entry =
    withValue && isLive(current, scope.nowMs)
      ? written(contentOf(current), 0, 0, current.expiresAt, keptExtra(current))
      : written(undefined, 0, 0, NEVER)
  return { owner, stamp: scope.stamp(), seen: editedAt(scope, key), entry }
}

function grant(scope: Scope, leases: Leases, key: string, { id, untilMs }: Claim): void {
  if (scope.nowMs >= untilMs) throw new CoveyError('TIMEOUT', 'another caller held the key for too long')
  leases.grant(key, { id, partition: scope.partition, memberId: scope.caller, untilMs: untilMs + GRACE_MS })
}

function editedAt({ replica }: Scope, key: string): number {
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
  args: packed(writeEnding, readEnding),
  result: flag,
  run(scope, key, { id, seen, wasLive, payload }) {
    if (scope.locks.on(key)?.id !== id) return false
    scope.release(key, id)
    const current = scope.replica.get(key)
    const live = isLive(current, scope.nowMs)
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

export interface LoadClaim extends Claim {
  /** A value with more time left than this needs no load. */
  readonly freshMs: number
  /** Whether to wait for a load that is running. */
  readonly patient: boolean
}

function isFresh({ replica, nowMs }: Scope, key: string, { freshMs }: LoadClaim): boolean {
  return isLive(replica.get(key), nowMs + freshMs)
}

/** Gives a fresh value, or the right to load one, or neither to a caller that will not wait. */
export const LOAD: Operation<LoadClaim, Grant> = {
  code: Code.load,
  mode: 'repeatable',
  leasing: true,
  timed: true,
  args: generic(),
  result: grantCodec,
  waitsFor(scope, key, claim) {
    const lease = scope.loads.on(key)
    return claim.patient && lease?.id !== claim.id && !isFresh(scope, key, claim) ? lease : undefined
  },
  run(scope, key, claim) {
    if (isFresh(scope, key, claim)) {
      // An earlier try may have been granted the lease, and its reply lost.
      scope.release(key, claim.id)
      return answer(scope, key, 0, true)
    }
    grant(scope, scope.loads, key, claim)
    return answer(scope, key, scope.loads.on(key)?.id === claim.id ? scope.memberId : 0, false)
  },
}

/** Ends a load, and says whether the loaded value is still current. Only a current value is stored. */
export const FINISH: Operation<Ending, boolean> = {
  code: Code.finish,
  mode: 'repeatable',
  leasing: true,
  timed: true,
  args: packed(writeEnding, readEnding),
  result: flag,
  waitsFor: ({ tagFences }, key, { payload }) => tagFences.queueFor(key, payload?.extra?.tags),
  run(scope, key, { id, stamp, seen, payload }) {
    const { replica, nowMs } = scope
    const { cutoff, floor, emptiedAt } = replica.marks
    const lease = scope.loads.on(key)
    scope.release(key, id)
    const tags = payload?.extra?.tags
    const cut = Math.max(cutoff, replica.groupCutoff(key, tags), replica.tagRecords.floorOf(tags))
    // Eviction raises the floor all the time, which matters only if a write to this key may lie beneath it.
    const vouched = replica.evicts && lease?.id === id && !lease.disturbed
    const doubted = Math.max(floor, emptiedAt) > stamp && !vouched
    // Once the lease is lost, `observedAt` is the only trace of a `take` that found nothing here.
    const unguarded = lease?.id !== id && replica.observedAt > stamp
    // A `set` that was in flight may be stamped below the version that the grant saw, such as a `take`'s tombstone.
    const edited = editedAt(scope, key)
    const changed = edited > seen || (edited < seen && isLive(replica.get(key), nowMs))
    if (cut > stamp || doubted || unguarded || changed || scope.locks.on(key)) return false
    if (!payload) return true
    // An early version makes the value lose to a write made during the load on the other side of a split.
    const revision = scope.stamp()
    const early = (floor > stamp ? revision : stamp) - CLOCK_LAG_US
    const version = Math.max(early, seen + 1, cut + 1, floor + 1)
    scope.write(key, entryOf(payload, revision, scope.writer, nowMs, version))
    return true
  },
  eventOf: endedWith,
}
