import { CoveyError, toCoveyError } from '../../base/api/errors.ts'
import { RESERVED } from '../../base/codec/key.ts'
import { detached } from '../../base/runtime/detached.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { type Eventually, mapped } from '../../base/runtime/sink.ts'
import { RELEASE } from '../../data/operations/leasing.ts'
import { LIFETIME } from '../../data/operations/reads.ts'
import { type Access, RUN_LENGTH } from '../state/access.ts'
import { Allowance, LATE } from '../state/allowance.ts'

/** What a step gives in place of its result when the cache fails it. */
export const FAILED: unique symbol = Symbol('failed')

/** Who must answer a step: any of the key's holders, its owner, also whoever is loading it, or all its replicas. */
export type Need = 'holder' | 'owner' | 'loader' | 'replicas'

/**
 * A healthy cache answers this many keys well within any allowance, so each such run of a long list has its own.
 * Members that are late for one run are down for the rest.
 */
const KEYS_PER_ALLOWANCE = 128

export function runLengthOf({ options }: Access): number {
  return options.failOpenMs === undefined ? RUN_LENGTH : KEYS_PER_ALLOWANCE
}

/** Nothing for a handle without `failOpen`. `mostMs` leaves a loader some of a short `timeout`. */
export function allowanceOf(
  access: Access,
  mostMs = Number.POSITIVE_INFINITY,
  sinceMs?: number,
): Allowance | undefined {
  const { failOpenMs } = access.options
  if (failOpenMs === undefined) return undefined
  const { alarms, context } = access.table
  return new Allowance(alarms, (sinceMs ?? context.runtime.now()) + Math.min(failOpenMs, mostMs))
}

/** Runs a step on a key. With an allowance it never throws, and does not wait for members that are known to be down. */
export function attempt<Result>(
  access: Access,
  allowance: Allowance | undefined,
  need: Need,
  key: string,
  start: () => Eventually<Result>,
): Eventually<Result | typeof FAILED> {
  if (!allowance) return start()
  const { state, outages } = access.table
  if (state.down || (outages.size > 0 && isDown(access, need, key))) return FAILED
  try {
    const work = start()
    return work instanceof Promise ? awaitStep(access, allowance, need, key, work) : work
  } catch (error) {
    return failed(access, error)
  }
}

/** A read that gives `undefined` for a miss, and so for a failure. */
export function readOrMiss<Result>(
  access: Access,
  allowance: Allowance | undefined,
  key: string,
  read: () => Eventually<Result>,
): Eventually<Result | undefined> {
  return mapped(attempt(access, allowance, 'holder', key, read), (result) => {
    if (result !== FAILED) return result
    access.table.bypasses++
    return undefined
  })
}

/** Warns of what `failOpen` hides from a caller. */
export function failed(access: Access, thrown: unknown): typeof FAILED {
  const { context, state } = access.table
  const cause = toCoveyError(thrown)
  if (cause.code === 'CLOSED') return FAILED
  const warning = new CoveyError(cause.code, `${state.name} failed open: ${cause.message}`, { cause })
  context.reporter.warn(warning, `${state.name} failed open with ${cause.code}`)
  return FAILED
}

async function awaitStep<Result>(
  access: Access,
  allowance: Allowance,
  need: Need,
  key: string,
  work: Promise<Result>,
): Promise<Result | typeof FAILED> {
  try {
    const result = await access.table.keepAlive(allowance.wait(work))
    if (result !== LATE) return result
  } catch (error) {
    return failed(access, error)
  }
  access.table.state.abandon(key, work)
  // The owner may be well, and the loader's process not. That lasts until the owner answers the claim.
  if (need === 'loader' || need === 'replicas') noteOutage(access, targetOf(access, need, key), work)
  // A store that is slow has failed nobody.
  if (need === 'replicas') return FAILED
  detached(() => watchOutage(access, need === 'loader' ? 'owner' : need, key))
  const late = `the cache did not answer within ${access.options.failOpenMs} ms`
  return failed(access, new CoveyError('TIMEOUT', late))
}

/** Names the members that a step needs, so that an outage costs only the keys that it affects. */
function targetOf(access: Access, need: Need, key: string): string {
  const { context, state } = access.table
  if (need === 'loader') return `loader ${key}`
  const table = context.view.tableIds.get(state.name)
  if (table === undefined) return 'table'
  const { holders } = context.view.route(table, access.place(key))
  const ids = (need === 'owner' ? holders.slice(0, 1) : holders).map(({ memberId }) => memberId)
  return `${need} ${ids.sort()}`
}

function isDown(access: Access, need: Need, key: string): boolean {
  return (
    access.table.outages.has(targetOf(access, need, key)) ||
    (need === 'loader' && isDown(access, 'owner', key))
  )
}

/** Counts the target as down until the work has ended. */
function noteOutage({ table: { outages } }: Access, target: string, work: Promise<unknown>): void {
  if (outages.has(target)) return
  outages.add(target)
  const end = () => outages.delete(target)
  work.then(end, end)
}

/** Counts the step's members as down until they answer in time. No caller waits for that answer. */
function watchOutage(access: Access, need: Need, key: string): void {
  const { outages, state, context } = access.table
  const target = targetOf(access, need, key)
  const untilAnswered = async () => {
    while (!state.closing && targetOf(access, need, key) === target) {
      const dueMs = context.runtime.now() + (access.options.failOpenMs as number)
      const probing = probe(access, need, key)
      state.abandon(RESERVED, probing)
      try {
        await probing
        if (context.runtime.now() <= dueMs) return
      } catch {
        await context.conditions.pause(TICK_MS)
      }
    }
  }
  if (!outages.has(target)) noteOutage(access, target, untilAnswered())
}

/** An operation that changes nothing, on a key that no caller has, so that it waits behind none of theirs. */
async function probe(access: Access, need: Need, key: string): Promise<unknown> {
  return access.enter(0, (backend): unknown =>
    need === 'owner'
      ? backend.run(RELEASE, access.place(key), RESERVED, 0)
      : backend.run(LIFETIME, access.place(key), RESERVED, undefined),
  )
}
