import type { Stored } from '@covey/storage'
import { Skipped, WithOptions } from '../../base/api/results.ts'
import { isOver } from '../../base/options/duration.ts'
import { isRecord } from '../../base/options/parser.ts'
import type { Grant } from '../../data/operations/leasing.ts'
import { CONCLUDE, Concluded, FINISH, FINISH_LATE, type Outcome } from '../../data/operations/loading.ts'
import { LOCAL_MEMBER_ID } from '../backends/local-backend.ts'
import { type FetchSettings, parseEntryOptions } from '../options/operation-options.ts'
import type { Access, WriteOptions } from '../state/access.ts'
import { release } from './claims.ts'
import { failed } from './fail-open.ts'

/** What a loader's result means for its callers, and for the cache. */
export interface Loaded {
  readonly value?: unknown
  /** Callers get a copy of this, if there is one, in place of `value`. */
  readonly stored?: Stored
  /** Why nothing is to be stored. */
  readonly outcome?: Outcome
  readonly options: WriteOptions
}

/** The sole right to load a key, as its holder knows it. */
export interface LoadLease {
  readonly id: number
  readonly grant: Grant
  /** The holder's member id at the grant. */
  readonly memberId: number
}

/** With `failOpen`, a result that cannot be stored is still good for its callers. */
export function interpret(access: Access, result: unknown, settings: FetchSettings): Loaded {
  if (result instanceof Skipped) return { value: result.value, outcome: 'failed', options: settings }
  const { value, options } = result instanceof WithOptions ? result : { value: result, options: undefined }
  if (value === undefined) return { outcome: 'absent', options: settings }
  const failsOpen = access.options.failOpenMs !== undefined
  try {
    const over = isRecord(options) && isOver(options.ttl)
    const own = parseEntryOptions(over ? { ...options, ttl: undefined } : options)
    const { ttl = settings.ttl, tags = settings.tags } = own
    if (over) return { value, outcome: 'uncacheable', options: { tags } }
    const stored = access.form.pack(value)
    if (failsOpen && access.options.codec) access.form.unpack(stored)
    return { stored, options: { ttl, tags, staleFor: settings.staleFor } }
  } catch (error) {
    if (!failsOpen) throw error
    failed(access, error)
    return { value, outcome: 'uncacheable', options: settings }
  }
}

/** Ends a lease with what was loaded, and resolves to whether that is still current. A `late` result may be refused in silence. */
export async function endLoad(
  access: Access,
  key: string,
  lease: LoadLease,
  loaded: Loaded,
  late = false,
): Promise<boolean> {
  const { state, context } = access.table
  // If this member's id has changed during the load, the lease's stamp belongs to another cluster.
  const moved = context.view.memberId !== lease.memberId && lease.grant.owner !== LOCAL_MEMBER_ID
  // The table may have been dropped during the load, and a write would create it again.
  if (moved || !state.backend) return false
  try {
    return await send(access, key, lease, loaded, late)
  } catch (error) {
    release(access, key, lease.id)
    // A failure is only reported, since the caller has its value either way.
    if (!late) context.reporter.failure(error)
    return false
  }
}

async function send(
  access: Access,
  key: string,
  { id, grant: { stamp, seen } }: LoadLease,
  { stored, outcome, options }: Loaded,
  late: boolean,
): Promise<boolean> {
  const follows = !late
  // Compat 0.1: its owners know only `FINISH`, so they keep a stale value, and let every waiter load in turn.
  const supported = access.supports('load-outcomes')
  if (late && !supported) return release(access, key, id).then(() => false)
  if (outcome === undefined || !supported) {
    const ending = () => {
      const payload = outcome === undefined ? access.payload(stored, options) : undefined
      return { id, stamp, seen, wasLive: false, payload }
    }
    return access.edit(late ? FINISH_LATE : FINISH, key, ending, 0, follows)
  }
  const conclusion = { id, stamp, seen, outcome, schema: access.options.schema, tags: options.tags }
  const removes = outcome === 'absent' || outcome === 'uncacheable'
  const concluded = removes
    ? access.edit(CONCLUDE, key, () => conclusion, 0, follows)
    : access.run(CONCLUDE, key, conclusion, follows)
  return ((await concluded) & Concluded.current) !== 0
}
