import type { Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { Skipped, WithOptions } from '../../base/api/results.ts'
import { fromStored, toStored } from '../../base/codec/value.ts'
import { randomId } from '../../base/runtime/runtime.ts'
import { FINISH, type Grant, LOAD } from '../../data/operations/leasing.ts'
import { LOOK } from '../../data/operations/reads.ts'
import { LOCAL_MEMBER_ID } from '../backends/local-backend.ts'
import { parseEntryOptions, type parseFetchOptions } from '../options/operation-options.ts'
import type { Access, WriteOptions } from '../state/access.ts'
import type { LoadResult, PendingLoad } from '../state/pending-load.ts'
import { claim, release } from './claims.ts'

export type FetchSettings = ReturnType<typeof parseFetchOptions>

export async function fetch(
  access: Access,
  key: string,
  load: () => unknown,
  settings: FetchSettings,
): Promise<unknown> {
  const { table } = access
  const { context, pendingLoads } = table
  const caller = context.nextSerial()
  const deadlineMs = context.runtime.now() + (settings.timeout ?? context.settings.timeoutMs)
  const startLoad = (patient: boolean) => {
    const pending = loadOnce(access, key, load, settings, deadlineMs, patient).finally(() => {
      pendingLoads.delete(key)
      if (table.state.closing) context.requestReview()
    })
    pendingLoads.set(key, pending)
    return pending
  }

  for (let first = true; ; first = false) {
    const look = access.run(LOOK, key, undefined)
    const { value, leftMs } = look instanceof Promise ? await look : look
    if (value !== undefined && leftMs > -settings.staleFor) {
      if (first) table.hits++
      if (leftMs <= settings.refreshAhead && !pendingLoads.has(key)) {
        startLoad(false).catch((error) =>
          context.reporter.callbackFailed(`a refresh in ${table.state.name}`, error),
        )
      }
      return fromStored(value)
    }
    if (first) table.misses++
    const shared = pendingLoads.get(key)
    if (!shared) return ((await table.keepAlive(startLoad(true))) as LoadResult).value()
    try {
      const result = await table.keepAlive(
        context.conditions.within(shared, deadlineMs, 'the load did not end in time'),
      )
      if (result && caller <= result.goodUpTo) return result.value()
    } catch (error) {
      // The caller that began the load may have had less time than this one.
      const timedOut = error instanceof CoveyError && error.code === 'TIMEOUT'
      if (!timedOut || context.runtime.now() >= deadlineMs) throw error
    }
  }
}

async function loadOnce(
  access: Access,
  key: string,
  load: () => unknown,
  settings: FetchSettings,
  deadlineMs: number,
  patient: boolean,
): PendingLoad {
  const { context } = access.table
  const id = randomId(context.runtime)
  // Callers that are waking in this same turn have their serial numbers already, so `askedUpTo` covers them.
  const askedUpTo = context.nextSerial()
  const terms = { id, patient, freshMs: patient ? 0 : settings.refreshAhead }
  // A caller's load is a step of its `fetch`, so it goes on while the node closes. A refresh does not.
  const grant = await claim(access, LOAD, key, terms, deadlineMs, patient)
  const found = grant.entry.value
  if (found !== undefined) return { value: () => fromStored(found), goodUpTo: askedUpTo }
  if (grant.owner === 0) return undefined
  const { memberId } = context.view

  let loaded: ReturnType<typeof interpret>
  try {
    access.table.loads++
    const result = await context.conditions.within(
      (async () => load())(),
      deadlineMs,
      'the loader did not end in time',
    )
    loaded = interpret(result, settings)
  } catch (error) {
    release(access, key, id)
    throw error
  }
  const { value, stored, options } = loaded
  const finishedUpTo = context.nextSerial()
  // If this member's id has changed during the load, the lease's stamp belongs to another cluster.
  const moved = context.view.memberId !== memberId && grant.owner !== LOCAL_MEMBER_ID
  const current = !moved && (await finish(access, key, id, grant, stored, options))
  return {
    value: () => (stored === undefined ? value : fromStored(stored)),
    goodUpTo: current ? finishedUpTo : askedUpTo,
  }
}

function interpret(
  result: unknown,
  settings: FetchSettings,
): { value: unknown; stored?: Stored; options: WriteOptions } {
  if (result instanceof Skipped) return { value: result.value, options: settings }
  const { value, options } = result instanceof WithOptions ? result : { value: result, options: undefined }
  if (value === undefined) return { value, options: settings }
  const { ttl = settings.ttl, tags = settings.tags } = parseEntryOptions(options)
  return { value, stored: toStored(value), options: { ttl, tags, staleFor: settings.staleFor } }
}

/** Stores a load's result. A failure is only reported, since the caller has its value either way. */
async function finish(
  access: Access,
  key: string,
  id: number,
  { stamp, seen }: Grant,
  stored: Stored | undefined,
  options: WriteOptions,
): Promise<boolean> {
  // The table may have been dropped during the load, and a write would create it again.
  if (!access.table.state.backend) return false
  const ending = () => {
    const payload = stored === undefined ? undefined : access.payload(stored, options)
    return { id, stamp, seen, wasLive: false, payload }
  }
  try {
    return await access.edit(FINISH, key, ending, 0, true)
  } catch (error) {
    release(access, key, id)
    access.table.context.reporter.failure(error)
    return false
  }
}
