import type { Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { fitsSchema } from '../../base/codec/schema.ts'
import { randomId } from '../../base/runtime/runtime.ts'
import { type Grant, Refusal } from '../../data/operations/leasing.ts'
import { HEARTBEAT, LOAD, type LoadClaim } from '../../data/operations/loading.ts'
import type { FetchSettings } from '../options/operation-options.ts'
import type { Access } from '../state/access.ts'
import type { Allowance } from '../state/allowance.ts'
import type { LoadResult, PendingLoad } from '../state/pending-loads.ts'
import { claim, release } from './claims.ts'
import { attempt, FAILED, failed } from './fail-open.ts'
import { endLoad, interpret, type Loaded, type LoadLease } from './load-results.ts'

export const LOADER_IS_LATE = 'the loader did not end in time'
/** A waiter's `failOpen` then covers a lost beat's worth of delay, and the round trips. */
const BEATS_PER_ALLOWANCE = 3

/** Where one key's value comes from: its own loader, or a place in a batch. */
export interface Source {
  load(): unknown
  /** Tells a batch not to wait for this key, which has no need of the loader just now. */
  pass?(): void
  /** When a batch's loader began. Until then, the key was waiting for the cache's answers about the others. */
  startedAtMs?(): number
}

export interface LoadTerms {
  readonly settings: FetchSettings
  readonly deadlineMs: number
  readonly allowance: Allowance | undefined
  /** Callers have a value already, and get nothing from this load if the cache fails. */
  readonly refresh: boolean
  readonly patient: boolean
  /** The cache has failed the caller already. */
  readonly bypasses: boolean
}

/** Gets the key's lease or value from its owner, runs the loader, and stores the result. */
export class Load implements PendingLoad {
  readonly variant: string
  readonly patient: boolean
  readonly allowance: Allowance | undefined
  readonly shared: Promise<LoadResult | undefined>
  /** For the caller whose loader it is, who may wait on when the load is no longer the only one. */
  readonly own: Promise<LoadResult | undefined>
  readonly #access: Access
  readonly #key: string
  readonly #source: Source
  readonly #terms: LoadTerms
  /** Callers that are waking in this same turn have their serial numbers already, so this covers them. */
  readonly #askedUpTo: number
  #outdatedAt = Number.POSITIVE_INFINITY
  #lease: LoadLease | undefined
  #stopBeating: (() => void) | undefined
  #loading = false
  #overdue = false
  #letOthersGo!: (nothing: undefined) => void

  constructor(access: Access, key: string, source: Source, terms: LoadTerms) {
    this.variant = access.variant
    this.patient = terms.patient
    this.allowance = terms.allowance
    this.#access = access
    this.#key = key
    this.#source = source
    this.#terms = terms
    this.#askedUpTo = access.table.context.nextSerial()
    access.table.pendingLoads.add(key, this)
    this.own = this.#run()
    this.shared = new Promise((resolve, reject) => {
      this.#letOthersGo = resolve
      this.own.then(resolve, (error) => {
        if (terms.refresh && !this.#overdue) this.#reportRefresh(error)
        // Another caller may have more time to wait for the lease than this one had.
        if (!this.#loading && hasCode(error, 'TIMEOUT')) resolve(undefined)
        else reject(error)
      })
    })
    this.shared.catch(ignore)
  }

  outdate(): void {
    this.#outdatedAt = Math.min(this.#outdatedAt, this.#access.table.context.nextSerial())
  }

  async #run(): Promise<LoadResult | undefined> {
    try {
      const grant = await (this.#terms.bypasses ? FAILED : this.#acquire())
      if (grant === FAILED) return this.#terms.refresh ? undefined : await this.#loadWithoutCache()
      const stored = grant.entry.value
      if (stored !== undefined) return resultOf({ stored }, this.#askedUpTo)
      if (grant.refusal === Refusal.absent) return resultOf({}, this.#askedUpTo)
      if (grant.refusal === Refusal.uncacheable) return resultOf(await this.#runLoader(), this.#askedUpTo)
      return this.#lease && (await this.#load(this.#lease))
    } finally {
      this.#withdraw()
    }
  }

  async #acquire(): Promise<Grant | typeof FAILED> {
    const [access, key] = [this.#access, this.#key]
    const { settings, deadlineMs, allowance, refresh } = this.#terms
    const { runtime } = access.table.context
    const id = randomId(runtime)
    let sinceMs: number | undefined
    let freshMs = refresh ? settings.refreshAhead : 0
    // A batch must not wait while it holds leases that others may be waiting for, so its keys first ask without waiting.
    for (let patient = this.patient && !this.#source.pass; ; patient = true) {
      if (patient) this.#source.pass?.()
      const terms: Omit<LoadClaim, 'untilMs'> = {
        id,
        patient: patient && this.patient,
        freshMs,
        sinceMs,
        refresh,
        holdMs: settings.loadTimeout,
        schema: access.options.schema,
        hearsHeartbeats: allowance !== undefined,
      }
      let asked: Promise<Grant> | undefined
      const grant = await attempt(access, allowance, terms.patient ? 'loader' : 'owner', key, () => {
        // A caller's load is a step of its `fetch`, so it goes on while the node closes. A refresh does not.
        asked = claim(access, LOAD, key, terms, deadlineMs, !refresh)
        return asked
      })
      if (grant === FAILED) {
        asked?.then(({ owner }) => (owner === 0 ? undefined : release(access, key, id)), ignore)
        if (runtime.now() >= deadlineMs) throw new CoveyError('TIMEOUT', 'the load did not end in time')
        return FAILED
      }
      const { value } = grant.entry
      sinceMs ??= grant.stamp / 1000
      if (grant.owner !== 0) this.#hold(id, grant)
      if (value !== undefined && !this.#isReadable(value)) freshMs = Number.POSITIVE_INFINITY
      else if (value !== undefined || grant.owner !== 0 || grant.refusal || !this.patient) return grant
      // Time spent on a live process's loader is not the cache's.
      else if (patient && allowance)
        allowance.deadlineMs = runtime.now() + (access.options.failOpenMs as number)
    }
  }

  #isReadable(stored: Stored): boolean {
    const access = this.#access
    // Compat 0.1: its owners give a value that has no schema to every caller.
    if (!fitsSchema(stored, access.options.schema)) return false
    try {
      if (this.allowance && access.options.codec) access.form.unpack(stored)
      return true
    } catch (error) {
      return failed(access, error) !== FAILED
    }
  }

  #hold(id: number, grant: Grant): void {
    const access = this.#access
    const { failOpenMs } = access.options
    this.#lease = { id, grant, memberId: access.table.context.view.memberId }
    if (failOpenMs === undefined) return
    this.#stopBeating = access.table.heartbeats.add(grant.owner, {
      everyMs: failOpenMs / BEATS_PER_ALLOWANCE,
      send: async () =>
        access.table.state.backend &&
        access.supports('load-outcomes') &&
        access.run(HEARTBEAT, this.#key, undefined, true),
    })
  }

  /** No owner vouches for the result, so it is shared with those who called before this process next changed the key. */
  async #loadWithoutCache(): Promise<LoadResult> {
    const loaded = await this.#runLoader()
    const goodUpTo = Math.min(this.#access.table.context.nextSerial(), this.#outdatedAt)
    return { ...resultOf(loaded, goodUpTo), bypassed: true }
  }

  async #load(lease: LoadLease): Promise<LoadResult> {
    const [access, key] = [this.#access, this.#key]
    const { context } = access.table
    const loaded = await this.#runLoader()
    const loadedUpTo = context.nextSerial()
    if (this.#overdue) {
      // Those who were waiting get a turn to ask for the lease, since their newer load goes first.
      context.conditions.nextTurn().then(() => endLoad(access, key, lease, loaded, true), ignore)
      return resultOf(loaded, this.#askedUpTo)
    }
    const ending = endLoad(access, key, lease, loaded)
    const current = await attempt(access, this.allowance, 'replicas', key, () => ending)
    if (current === FAILED) access.table.state.abandon(key, ending)
    return resultOf(loaded, current === true ? loadedUpTo : this.#askedUpTo)
  }

  async #runLoader(): Promise<Loaded> {
    const { runtime, conditions } = this.#access.table.context
    const { settings, deadlineMs, allowance } = this.#terms
    const startMs = runtime.now()
    this.#loading = true
    const running = (async () => this.#source.load())()
    const endMs = settings.loadTimeout === undefined ? deadlineMs : startMs + settings.loadTimeout
    conditions.within(running.then(ignore, ignore), endMs, LOADER_IS_LATE).catch((error: CoveyError) => {
      if (error.code === 'TIMEOUT') this.#fallOverdue(error)
    })
    try {
      return interpret(this.#access, await running, settings)
    } catch (error) {
      this.#giveUp('failed')
      throw error
    } finally {
      if (allowance) allowance.deadlineMs += runtime.now() - (this.#source.startedAtMs?.() ?? startMs)
    }
  }

  /** Others may now load the key. This loader runs on, and its result is stored if theirs is not. */
  #fallOverdue(error: CoveyError): void {
    this.#giveUp('overdue')
    this.#overdue = true
    this.#withdraw()
    this.#letOthersGo(undefined)
    if (this.#terms.refresh) this.#reportRefresh(error)
  }

  #giveUp(outcome: 'failed' | 'overdue'): void {
    if (this.#lease) endLoad(this.#access, this.#key, this.#lease, { outcome, options: {} }, true)
  }

  #withdraw(): void {
    const { pendingLoads, state, context } = this.#access.table
    this.#source.pass?.()
    this.#stopBeating?.()
    pendingLoads.delete(this.#key, this)
    if (state.closing) context.requestReview()
  }

  #reportRefresh(error: unknown): void {
    const { context, state } = this.#access.table
    context.reporter.callbackFailed(`a refresh in ${state.name}`, error)
  }
}

function resultOf({ value, stored }: Pick<Loaded, 'value' | 'stored'>, goodUpTo: number): LoadResult {
  return { value: (form) => (stored === undefined ? value : form.unpack(stored)), goodUpTo }
}

export function hasCode(error: unknown, code: CoveyError['code']): boolean {
  return error instanceof CoveyError && error.code === code
}

function ignore(): void {}
