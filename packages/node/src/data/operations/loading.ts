import { NEVER, written } from '@covey/crdt'
import { isLive } from '@covey/storage'
import { fitsSchema, NO_SCHEMA, schemaOf } from '../../base/codec/schema.ts'
import type { Lease } from '../replicas/leases.ts'
import type { Unstored } from '../replicas/loads.ts'
import { changeOf } from '../values/change-event.ts'
import { entryOf, type Payload, removal } from '../values/payload.ts'
import { Code } from './codes.ts'
import {
  answer,
  type Claim,
  type Ending,
  editedAt,
  endedWith,
  endingCodec,
  type Grant,
  grant,
  grantCodec,
  Refusal,
} from './leasing.ts'
import { flag, generic, type Operation, plain, type Scope } from './operation.ts'

/** An upper bound on how far another member's clock trails the owner's. */
const CLOCK_LAG_US = 250_000

/** Compat 0.1: that release neither sends nor heeds the optional fields. */
export interface LoadClaim extends Claim {
  /** A value with more time left than this needs no load. */
  readonly freshMs: number
  /** Whether to wait for a load that is running. */
  readonly patient: boolean
  /** The caller has a stale value to give, so the key may back off. By default, an impatient claim is one. */
  readonly refresh?: boolean
  /** When the owner first answered this caller, if it is asking again. */
  readonly sinceMs?: number | undefined
  /** Also gives a waiting caller the outcome of a load that stores nothing. */
  readonly schema?: string
  /** The caller stops waiting at each heartbeat of the lease's holder, and so learns that it is alive. */
  readonly hearsHeartbeats?: boolean
}

function isFresh(
  { replica, nowMs }: Scope,
  key: string,
  { freshMs, schema = NO_SCHEMA }: LoadClaim,
): boolean {
  const entry = replica.get(key)
  return isLive(entry, nowMs + freshMs) && fitsSchema(entry.value, schema)
}

/** What a load that this caller has waited for leaves to it. An outdated result is still good if the caller came first. */
function leftFor({ loads, askedAtMs }: Scope, key: string, claim: LoadClaim): Unstored['result'] | undefined {
  const ended = loads.lastUnstored(key)
  if (!ended || ended.schema !== claim.schema || claim.freshMs === NEVER) return undefined
  const goodBeforeMs = ended.current || ended.result === 'uncacheable' ? ended.endedAtMs : ended.grantedAtMs
  return Math.min(askedAtMs, claim.sinceMs ?? askedAtMs) < goodBeforeMs ? ended.result : undefined
}

/** The answer to a claim that needs no lease, although the key has no fresh value. */
function shortcutOf(scope: Scope, key: string, claim: LoadClaim): Partial<Grant> | undefined {
  const left = leftFor(scope, key, claim)
  if (typeof left === 'object') return { entry: written(left.value, 0, 0, NEVER) }
  if (left) return { refusal: Refusal[left] }
  const backsOff =
    (claim.refresh ?? !claim.patient) && scope.loads.isBackingOff(key, editedAt(scope, key), scope.nowMs)
  return backsOff ? { refusal: Refusal.backingOff } : undefined
}

/** Gives a fresh value, the right to load one, or the reason for neither. */
export const LOAD: Operation<LoadClaim, Grant> = {
  code: Code.load,
  mode: 'repeatable',
  leasing: true,
  timed: true,
  args: generic(),
  result: grantCodec,
  waitsFor(scope, key, claim) {
    const lease = scope.loads.on(key)
    if (!claim.patient || lease?.id === claim.id || isFresh(scope, key, claim)) return undefined
    const woken = claim.hearsHeartbeats && scope.loads.heartbeat
    return woken || shortcutOf(scope, key, claim) ? undefined : lease
  },
  run(scope, key, claim) {
    scope.schema = claim.schema ?? NO_SCHEMA
    const fresh = isFresh(scope, key, claim)
    const shortcut = fresh ? undefined : shortcutOf(scope, key, claim)
    if (fresh || shortcut) {
      // An earlier try may have been granted the lease, and its reply lost.
      scope.release(key, claim.id)
      return { ...answer(scope, key, 0, fresh), ...shortcut }
    }
    grant(scope, scope.loads, key, claim)
    return answer(scope, key, scope.loads.on(key)?.id === claim.id ? scope.memberId : 0, false)
  },
}

type Load = Pick<Ending, 'id' | 'stamp' | 'seen'>

/** A late result waits for the load that followed it, and is stored only if that one stores nothing. */
function laterLoad({ loads }: Scope, key: string, id: number): Lease | undefined {
  const lease = loads.on(key)
  return lease?.id !== id && loads.guardOf(key, id) ? lease : undefined
}

/** Ends a load, and says whether its result is still current. Only then is the payload written. */
function end(
  scope: Scope,
  key: string,
  { id, stamp, seen }: Load,
  tags: readonly string[] | undefined,
  payload: Payload | undefined,
): boolean {
  const { replica, loads, nowMs } = scope
  const { cutoff, floor, emptiedAt } = replica.marks
  const guard = loads.guardOf(key, id)
  loads.forgetOverdue(key, id)
  scope.release(key, id)
  const cut = Math.max(cutoff, replica.groupCutoff(key, tags), replica.tagRecords.floorOf(tags))
  // Eviction raises the floor all the time, which matters only if a write to this key may lie beneath it.
  const vouched = replica.evicts && guard?.disturbed === false
  const doubted = Math.max(floor, emptiedAt) > stamp && !vouched
  // Once the lease is lost, `observedAt` is the only trace of a `take` that found nothing here.
  const unguarded = guard ? guard.superseded : replica.observedAt > stamp
  // A `set` that was in flight may be stamped below the version that the grant saw, such as a `take`'s tombstone.
  const edited = editedAt(scope, key)
  const changed = edited > seen || (edited < seen && isLive(replica.get(key), nowMs))
  if (cut > stamp || doubted || unguarded || changed || scope.locks.on(key)) {
    // The request may have been sent again after a broken stream, while the first run's write is still on its way.
    if (!guard) scope.awaitChanges()
    return false
  }
  if (!payload) return true
  // An early version makes the value lose to a write made during the load on the other side of a split.
  const revision = scope.stamp()
  const early = (floor > stamp ? revision : stamp) - CLOCK_LAG_US
  const version = Math.max(early, seen + 1, cut + 1, floor + 1)
  scope.write(key, entryOf(payload, revision, scope.writer, nowMs, version))
  return true
}

/** Ends a load with its value, and says whether that is still current. Only a current value is stored. */
export const FINISH: Operation<Ending, boolean> = {
  code: Code.finish,
  mode: 'repeatable',
  leasing: true,
  timed: true,
  args: endingCodec,
  result: flag,
  waitsFor: ({ tagFences }, key, { payload }) => tagFences.queueFor(key, payload?.extra?.tags),
  run(scope, key, ending) {
    const { id, payload } = ending
    const current = end(scope, key, ending, payload?.extra?.tags, payload)
    // Under steady invalidation, waiters would otherwise load one after another.
    if (!current && payload?.value !== undefined)
      scope.loads.noteUnstored(key, id, scope.nowMs, {
        schema: schemaOf(payload.value),
        result: { value: payload.value },
        current,
      })
    return current
  },
  eventOf: endedWith,
}

/** The same for an overdue load. Once its guard is gone, nothing can tell what has happened since. */
export const FINISH_LATE: Operation<Ending, boolean> = {
  ...FINISH,
  code: Code.finishLate,
  waitsFor: (scope, key, ending) => laterLoad(scope, key, ending.id) ?? FINISH.waitsFor?.(scope, key, ending),
  run: (scope, key, ending) =>
    scope.loads.guardOf(key, ending.id) !== undefined && FINISH.run(scope, key, ending),
}

/** Why a load has nothing to store. The names go on the wire. */
export type Outcome =
  /** The loader found nothing, so an older value is gone too. Those who wait are told. */
  | 'absent'
  /** The loader's value is not to be kept, and an older one is outdated by it. Those who wait load side by side. */
  | 'uncacheable'
  /** The loader threw or skipped. An older value stays, and its refreshes back off. */
  | 'failed'
  /** The same, but the loader is still running, and may store its result later. */
  | 'overdue'

export interface Conclusion extends Load {
  readonly outcome: Outcome
  readonly schema: string
  readonly tags: readonly string[] | undefined
}

/** These bits go on the wire. */
export const Concluded = { current: 1, removed: 2 } as const

/** Ends a load that has nothing to store. It needs the feature `load-outcomes`. */
export const CONCLUDE: Operation<Conclusion, number> = {
  code: Code.conclude,
  mode: 'repeatable',
  leasing: true,
  timed: true,
  args: generic(),
  result: plain(),
  waitsFor: (scope, key, { id, outcome, tags }) =>
    (outcome === 'failed' ? undefined : laterLoad(scope, key, id)) ?? scope.tagFences.queueFor(key, tags),
  run(scope, key, conclusion) {
    const { id, seen, outcome, schema, tags } = conclusion
    const { replica, loads, nowMs } = scope
    const entry = replica.get(key)
    const held = isLive(entry, nowMs - (entry?.extra?.staleMs ?? 0)) && fitsSchema(entry.value, schema)
    const removes = held && (outcome === 'absent' || outcome === 'uncacheable')
    const unchanged = end(scope, key, conclusion, tags, removes ? removal('all') : undefined)
    // Nobody knows which tags a missing record would have had, so any invalidation may have been for it.
    const current = unchanged && (outcome !== 'absent' || replica.tagRecords.newest <= conclusion.stamp)
    if (outcome === 'overdue') loads.noteOverdue(key, id, nowMs)
    else if (outcome !== 'failed') loads.noteUnstored(key, id, nowMs, { schema, result: outcome, current })
    if (unchanged && held && !removes && loads.on(key)?.id === id) loads.backOff(key, seen, nowMs)
    return (current ? Concluded.current : 0) | (unchanged && removes ? Concluded.removed : 0)
  },
  eventOf: (key, _args, result) => (result & Concluded.removed ? changeOf(key, undefined) : undefined),
}

/** Tells those who wait for any of the caller's loads at this owner that it is alive. It needs `load-outcomes` too. */
export const HEARTBEAT: Operation<undefined, undefined> = {
  code: Code.heartbeat,
  mode: 'repeatable',
  leasing: true,
  args: plain(),
  result: plain(),
  run({ loads, caller }) {
    loads.passHeartbeat(caller)
    return undefined
  },
}
