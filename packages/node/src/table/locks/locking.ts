import { CoveyError, toCoveyError } from '../../base/api/errors.ts'
import type { LockFunction } from '../../base/api/types.ts'
import { LOCK_TABLE } from '../../base/codec/internal-names.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { randomId } from '../../base/runtime/runtime.ts'
import { mustWaitForUpgrade } from '../../cluster/layout/features.ts'
import { ACQUIRE, LOCK_LEASE_MS, type LockClaim, UNLOCK } from '../../data/operations/locks.ts'
import { Access } from '../state/access.ts'
import { Allowance, LATE } from '../state/allowance.ts'
import type { OpenTable } from '../state/open-table.ts'
import { LockKeeper, validUntilMs } from './lock-keeper.ts'

/** How long a caller waits for its lock to be freed, and a closing node for the holder's function to stop. */
const GRACE_MS = 1_000
const PASSING: readonly string[] = ['TIMEOUT', 'OUTCOME_UNKNOWN', 'UNAVAILABLE']

/** The table of all locks and schedules, which the first of them defines. */
export function locksIn(tables: { named(name: string): OpenTable }): Access {
  return new Access(tables.named(LOCK_TABLE), { kind: 'table', replicas: 'all', heal: 'merge' })
}

/** Resolves once the table is defined, and every member knows its operations. */
export async function whenLockable(access: Access): Promise<void> {
  const { context } = access.table
  const assertSupported = () => {
    if (context.view.members.size > 0 && !context.view.supports('locks'))
      throw mustWaitForUpgrade(context.view.layout, 'locks', 'lock and every')
  }
  assertSupported()
  await access.enter(0, assertSupported)
}

/** Runs the function while this process holds the lock under `key`. */
export async function lock<Result>(
  access: Access,
  name: string,
  key: string,
  run: LockFunction<Result>,
  waitMs: number,
): Promise<Result> {
  const { context, state, alarms } = access.table
  const deadlineMs = context.runtime.now() + waitMs
  const token = randomId(context.runtime)
  const unlock = async () => {
    try {
      if (state.backend) await access.run(UNLOCK, key, token, true)
    } catch {
      // The lock expires by itself.
    }
  }
  const keeper = await state.composite(() => acquire(access, name, key, token, deadlineMs, unlock))
  const holding = (async () => {
    try {
      if (keeper.signal.aborted) throw keeper.signal.reason
      return await run({ signal: keeper.signal })
    } finally {
      const { lost } = keeper
      keeper.end()
      const unlocked = unlock()
      if (!lost) await new Allowance(alarms, context.runtime.now() + GRACE_MS).wait(unlocked)
    }
  })()
  delayClosing(access, holding)
  return holding
}

async function acquire(
  access: Access,
  name: string,
  key: string,
  token: number,
  deadlineMs: number,
  unlock: () => Promise<void>,
): Promise<LockKeeper> {
  const { context, state, proxy } = access.table
  const { runtime, conditions, settings } = context
  // No claim waits in the queue until one has been refused, so that a cluster in trouble is not taken for a busy lock.
  for (let waits = false; ; ) {
    try {
      await whenLockable(access)
      const [view, askedAtMs] = [context.view, runtime.now()]
      if (waits && askedAtMs >= deadlineMs) throw busy(name)
      const claim: LockClaim = { token, member: proxy ? 0 : view.memberId }
      const untilMs = waits
        ? context.clock.at(Math.min(deadlineMs, askedAtMs + settings.timeoutMs))
        : undefined
      const asked = (async () => access.run(ACQUIRE, key, { ...claim, untilMs }, true))()
      // A claim that does not queue has its answer awaited, however short the wait.
      const held: boolean | typeof LATE = await awaitAnswer(
        access,
        asked,
        waits ? deadlineMs : Number.POSITIVE_INFINITY,
      )
      if (held === LATE) {
        access.table.state.abandon(key, Promise.allSettled([asked, unlock()]))
        asked.then((taken) => (taken ? unlock() : undefined), unlock)
      }
      // After a long wait, little may be left of a lease that counts from the asking. Asking again renews it.
      const isFresh = validUntilMs(askedAtMs) - runtime.now() > LOCK_LEASE_MS / 2
      if (held === true && isFresh && context.view.memberId === view.memberId)
        return new LockKeeper(access, name, key, claim, view, askedAtMs)
      if (held === true && runtime.now() >= deadlineMs + settings.timeoutMs)
        throw new CoveyError('TIMEOUT', `the cluster is too slow to keep the lock ${name}`)
      waits = held !== true
    } catch (thrown) {
      const { code } = toCoveyError(thrown)
      if (!PASSING.includes(code) || runtime.now() + TICK_MS >= deadlineMs) {
        // A claim that failed may have taken the lock all the same.
        if (code !== 'LOCK_BUSY' && code !== 'UNSUPPORTED') state.abandon(key, unlock())
        throw waits && PASSING.includes(code) && code !== 'UNAVAILABLE' ? busy(name) : thrown
      }
      await conditions.pause(TICK_MS)
    }
  }
}

function busy(name: string): CoveyError {
  return new CoveyError('LOCK_BUSY', `another caller holds the lock ${name}`)
}

/** Waits for a claim's answer until the deadline, or until the node begins to close. */
async function awaitAnswer(
  access: Access,
  asked: Promise<boolean>,
  deadlineMs: number,
): Promise<boolean | typeof LATE> {
  const { context, state } = access.table
  let answered = false
  const givenUp = context.conditions.until(() => answered || state.closing, deadlineMs)
  try {
    return await Promise.race([asked, givenUp.then((): typeof LATE => LATE)])
  } finally {
    answered = true
  }
}

/** A node that closes gives the holder a moment to stop and unlock. */
function delayClosing(access: Access, holding: Promise<unknown>): void {
  const { context, state } = access.table
  let ended = false
  const end = () => {
    ended = true
    if (state.closing) context.requestReview()
  }
  holding.then(end, end)
  const wait = async () => {
    await context.conditions.until(() => ended || state.closing, Number.POSITIVE_INFINITY)
    await context.conditions.until(() => ended, context.runtime.now() + GRACE_MS)
  }
  state.composite(wait).catch(() => undefined)
}
