import { CoveyError } from '../../base/api/errors.ts'
import { withinSchema } from '../../base/codec/schema.ts'
import { LOOK, type Lookup } from '../../data/operations/reads.ts'
import type { FetchSettings } from '../options/operation-options.ts'
import type { Access } from '../state/access.ts'
import { Allowance, LATE } from '../state/allowance.ts'
import type { LoadResult } from '../state/pending-loads.ts'
import { allowanceOf, attempt, FAILED, failed } from './fail-open.ts'
import { hasCode, LOADER_IS_LATE, Load, type Source } from './loading.ts'

/** What all keys of one `fetch` or `fetchMany` have in common. */
export interface Call {
  readonly access: Access
  readonly settings: FetchSettings
  /** Orders the call against the loads that it might share. */
  readonly serial: number
  readonly startMs: number
  readonly deadlineMs: number
  /** Counts the call's keys, while somebody listens for them. */
  readonly tally: { hits: number; misses: number } | undefined
  /** The call has begun, so its later steps may run while the node closes. */
  follows: boolean
  /** When its latest run of keys began, each of which has an allowance of its own. */
  runStartMs: number
}

export interface FetchSource extends Source {
  /** Where a refresh of the key gets its value, if not from here. */
  forRefresh?(): Source
}

export function beginCall(access: Access, settings: FetchSettings, tally?: Call['tally']): Call {
  const { context } = access.table
  const startMs = context.runtime.now()
  const deadlineMs = startMs + (settings.timeout ?? context.settings.timeoutMs)
  return {
    access,
    settings,
    serial: context.nextSerial(),
    startMs,
    deadlineMs,
    tally,
    follows: false,
    runStartMs: startMs,
  }
}

/** One key's value: from the cache, from a load that is running in this process, or from a new one. */
export async function fetch(call: Call, key: string, source: FetchSource): Promise<unknown> {
  const { access, settings, deadlineMs } = call
  const { table } = access
  const { runtime } = table.context
  let allowance = allowanceOf(access, (deadlineMs - call.startMs) / 2, call.runStartMs)
  for (let first = true; ; first = false) {
    const looking = attempt(access, allowance, 'holder', key, () =>
      access.run(LOOK, key, undefined, call.follows),
    )
    const look = looking instanceof Promise ? await looking : looking
    const cached = look === FAILED ? undefined : usable(call, look)
    if (cached !== undefined && look !== FAILED) {
      if (first) table.hits++
      if (first && call.tally) call.tally.hits++
      return look.leftMs > settings.refreshAhead ? cached : refreshed(call, key, source, look.leftMs, cached)
    }
    if (first) table.misses++
    if (first && call.tally) call.tally.misses++
    if (settings.signal?.aborted) throw settings.signal.reason

    const result = await joinOrLoad(call, key, source, allowance, look === FAILED)
    if (result && call.serial <= result.goodUpTo) {
      if (result.bypassed || look === FAILED) table.bypasses++
      return result.value(access.form)
    }
    if (runtime.now() >= deadlineMs) throw new CoveyError('TIMEOUT', 'the load did not end in time')
    allowance = allowanceOf(access, (deadlineMs - runtime.now()) / 2)
  }
}

/** With `failOpen`, a value that the codec cannot decode is a miss, and the load replaces it. */
function usable({ access, settings }: Call, { value, leftMs }: Lookup): unknown {
  const stored = withinSchema(value, access.options.schema)
  if (stored === undefined || leftMs <= -settings.staleFor) return undefined
  try {
    return access.form.unpack(stored)
  } catch (error) {
    if (access.options.failOpenMs === undefined) throw error
    failed(access, error)
    return undefined
  }
}

function joinOrLoad(
  call: Call,
  key: string,
  source: Source,
  allowance: Allowance | undefined,
  bypasses: boolean,
): Promise<LoadResult | undefined> {
  const { access, settings, deadlineMs } = call
  const running = access.table.pendingLoads.find(key, access.variant)
  if (!running) {
    const terms = { settings, deadlineMs, allowance, refresh: false, patient: true, bypasses }
    return awaitLoad(call, new Load(access, key, source, terms).own, LOADER_IS_LATE)
  }
  source.pass?.()
  if (running.allowance && allowance && allowance.deadlineMs < running.allowance.deadlineMs)
    running.allowance.deadlineMs = allowance.deadlineMs
  return awaitLoad(call, running.shared, 'the load did not end in time')
}

/** With `failOpen`, a loader's callers get its result even if the node closes meanwhile. */
function awaitLoad<Result>(
  { access, deadlineMs }: Call,
  load: Promise<Result>,
  late: string,
): Promise<Result> {
  const { table, options } = access
  const bounded = table.keepAlive(table.context.conditions.within(load, deadlineMs, late))
  if (options.failOpenMs === undefined) return bounded
  return bounded.catch((error) => (hasCode(error, 'CLOSED') ? load : Promise.reject(error)))
}

/** Starts a refresh unless one is running. Gives the cached value, or with `softTimeout` a new one if it comes in time. */
function refreshed(call: Call, key: string, source: FetchSource, leftMs: number, cached: unknown): unknown {
  const { access, settings, deadlineMs } = call
  const { conditions } = access.table.context
  const waits = leftMs <= 0 && settings.softTimeout > 0
  const refresh = () =>
    access.table.pendingLoads.find(key, access.variant) ??
    new Load(access, key, source.forRefresh?.() ?? source, {
      settings,
      deadlineMs,
      allowance: allowanceOf(access),
      refresh: true,
      patient: waits,
      bypasses: false,
    })
  const awaitRefresh = async () => {
    const patience = new Allowance(
      access.table.alarms,
      Math.min(call.startMs + settings.softTimeout, deadlineMs),
    )
    for (;;) {
      const { shared, patient } = refresh()
      source.pass?.()
      const result = await patience
        .wait(conditions.within(shared, deadlineMs, LOADER_IS_LATE))
        .catch((): typeof LATE => LATE)
      if (result === LATE || (!result && patient)) return cached
      if (result && call.serial <= result.goodUpTo) return result.value(access.form)
    }
  }
  if (waits) return access.table.keepAlive(awaitRefresh())
  refresh()
  return cached
}
