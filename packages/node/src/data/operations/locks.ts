// A named lock is an entry that every member holds, and that expires unless its holder renews it. So it moves with
// handoffs, and any side of a split that may grant it has seen its last renewal.
import { tombstone, written } from '@covey/crdt'
import { type Entry, isLive } from '@covey/storage'
import { Code } from './codes.ts'
import { flag, generic, type Operation, plain, type Scope } from './operation.ts'

/** Outlasts the wait for a silent member to be dropped, in which no renewal is acknowledged. Part of the wire protocol. */
export const LOCK_LEASE_MS = 8_000
/** Stands in for a token where a lock may be held, and nobody here knows by whom. */
const UNKNOWN_HOLDER = -1

export interface LockClaim {
  readonly token: number
  /** The caller's member id, or zero for a client, whose death no layout shows. */
  readonly member: number
  /** On the cluster's clock: until when to wait for the lock. Without it, there is no wait. */
  readonly untilMs?: number | undefined
}

interface Holder {
  readonly token: number
  readonly untilMs: number
}

function claimIn(entry: Entry | undefined, nowMs: number): LockClaim | undefined {
  if (!isLive(entry, nowMs)) return undefined
  const [token = 0, member = 0] = String(entry.value).split(' ').map(Number)
  return { token, member }
}

function holderOf(scope: Scope, key: string): Holder | undefined {
  const { replica, nowMs, era } = scope
  const entry = replica.get(key)
  const claim = claimIn(entry, nowMs)
  if (claim) {
    const died = !scope.needsQuorum && claim.member !== 0 && !scope.hasMember(claim.member)
    return died ? undefined : { token: claim.token, untilMs: (entry as Entry).expiresAt }
  }
  // A side of members that were still being filled has not seen the other side's locks.
  const untilMs = era / 1000 + LOCK_LEASE_MS
  const unseen = scope.needsQuorum && era > 0 && nowMs < untilMs && replica.marks.emptiedAt >= era
  return unseen ? { token: UNKNOWN_HOLDER, untilMs } : undefined
}

function hold(scope: Scope, key: string, { token, member }: LockClaim): true {
  scope.write(key, written(`${token} ${member}`, scope.stamp(), scope.writer, scope.nowMs + LOCK_LEASE_MS))
  return true
}

/** A claim whose caller has given up must not take the lock. */
function isOver({ nowMs, locks }: Scope, { token, untilMs }: LockClaim): boolean {
  return untilMs !== undefined && (nowMs >= untilMs || locks.withdrawn === token)
}

const LOCK_TRAITS = { mode: 'repeatable', leasing: true, timed: true } as const

/** Says whether the caller now holds the lock. These operations need the feature `locks`. */
export const ACQUIRE: Operation<LockClaim, boolean> = {
  ...LOCK_TRAITS,
  code: Code.acquire,
  args: generic(),
  result: flag,
  waitsFor(scope, key, claim) {
    const holder = holderOf(scope, key)
    if (!holder || holder.token === claim.token || claim.untilMs === undefined || isOver(scope, claim))
      return undefined
    // The lease is only the queue. Its end has those who wait look again.
    const { partition, memberId, locks } = scope
    locks.grant(key, { id: holder.token, partition, memberId, untilMs: holder.untilMs })
    return locks.on(key)
  },
  run(scope, key, claim) {
    const token = holderOf(scope, key)?.token
    return (
      (token === claim.token || (token === undefined && !isOver(scope, claim))) && hold(scope, key, claim)
    )
  },
}

/** Says whether the caller still holds the lock. */
export const RENEW: Operation<LockClaim, boolean> = {
  ...LOCK_TRAITS,
  code: Code.renew,
  args: generic(),
  result: flag,
  run: (scope, key, claim) =>
    claimIn(scope.replica.get(key), scope.nowMs)?.token === claim.token && hold(scope, key, claim),
}

/** Frees the lock if it has this token, and otherwise ends that token's wait for it. */
export const UNLOCK: Operation<number, undefined> = {
  code: Code.unlock,
  mode: 'repeatable',
  leasing: true,
  args: plain(),
  result: plain(),
  run(scope, key, token) {
    if (claimIn(scope.replica.get(key), scope.nowMs)?.token === token) {
      scope.write(key, tombstone(scope.stamp(), scope.writer))
      scope.release(key, scope.locks.on(key)?.id ?? token)
    } else scope.locks.withdraw(key, token)
    return undefined
  },
}

export interface TurnClaim {
  readonly token: number
  readonly intervalMs: number
}

/** Says whether the caller is the first in this interval. The entry expires as the next begins, and then stays to mark the phase. */
export const TAKE_TURN: Operation<TurnClaim, boolean> = {
  ...LOCK_TRAITS,
  code: Code.takeTurn,
  args: generic(),
  result: flag,
  run(scope, key, { token, intervalMs }) {
    const { nowMs } = scope
    const last = scope.replica.get(key)
    const taken = isLive(last, nowMs)
    // A deploy may have shortened the interval.
    if (taken && last.value !== token && last.expiresAt <= nowMs + intervalMs) return false
    const phaseMs = last?.value === undefined ? nowMs : last.expiresAt
    const sinceMs = Math.max(0, nowMs - phaseMs)
    const nextMs = taken ? Math.min(phaseMs, nowMs + intervalMs) : nowMs + intervalMs - (sinceMs % intervalMs)
    const extra = { tags: [], staleMs: intervalMs, lifetimeMs: 0 }
    scope.write(key, written(taken ? last.value : token, scope.stamp(), scope.writer, nextMs, extra))
    return !taken || last.value === token
  },
}
