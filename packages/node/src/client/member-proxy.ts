import type { Entry } from '@covey/storage'
import { CoveyError, errorFromWire, toCoveyError } from '../base/api/errors.ts'
import type { Member } from '../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../base/runtime/lifecycle.ts'
import { randomId } from '../base/runtime/runtime.ts'
import type { ClusterContext } from '../cluster/layout/context.ts'
import type { Wanted } from '../cluster/layout/definitions.ts'
import { isTooFewMembers } from '../cluster/membership/quorum.ts'
import type { ChangeEvent } from '../data/values/change-event.ts'
import type { InternalProcedures } from '../replication/rpc/procedures.ts'
import type { Args } from '../replication/rpc/registry.ts'
import type { Attempt, ClientProcedures, Decision, Report } from '../table/state/client-procedures.ts'
import { REPORTED } from '../table/state/client-procedures.ts'
import type { ClientProxy, OpenTable } from '../table/state/open-table.ts'
import type { Decide } from '../table/state/transaction-outcome.ts'
import { lostLock } from '../table/state/transaction-outcome.ts'
import type { TopologyTracker } from './topology-tracker.ts'

type Context = Pick<
  ClusterContext,
  'self' | 'settings' | 'runtime' | 'conditions' | 'clock' | 'view' | 'requestReview'
>

const RETRY_MS = TICK_MS / 2

/** A transaction whose locks a member holds for this client. */
interface Session {
  readonly id: number
  readonly member: Member
  readonly deadlineMs: number
}

/** Asks members for the services in `ClientProcedures`. */
export class MemberProxy implements ClientProxy {
  readonly #context: Context
  readonly #procedures: InternalProcedures<ClientProcedures>
  readonly #tracker: TopologyTracker
  readonly #gapped = new Set<OpenTable>()
  /** The definitions that were asked for before there was a member to ask. */
  readonly #early = new Map<string, Wanted>()
  #unfinished = 0

  constructor(context: Context, procedures: InternalProcedures<ClientProcedures>, tracker: TopologyTracker) {
    this.#context = context
    this.#procedures = procedures
    this.#tracker = tracker
  }

  get idle(): boolean {
    return this.#unfinished === 0
  }

  define(table: string, wanted: Wanted): void {
    if (this.#hasMembers) this.#tell('define', [table, wanted])
    else this.#early.set(table, wanted)
  }

  adopt(): void {
    for (const [table, wanted] of this.#early)
      if (!this.#context.view.definitions.has(table)) this.define(table, wanted)
    this.#early.clear()
  }

  /** Sends only clears, invalidations and gaps, since a change of one key is published by its owner. */
  publish(table: OpenTable, event: ChangeEvent): Promise<void> | undefined {
    if (!this.#hasMembers) return undefined
    if (event.type === 'clear' || event.type === 'invalidate')
      return this.#track(this.#announce(table, event))
    // Only one gap per table is sent at a time, since a fault fails many operations at once.
    if (event.type !== 'gap' || this.#gapped.has(table)) return undefined
    this.#gapped.add(table)
    this.#track(this.#announce(table, event)).then(() => this.#gapped.delete(table))
    return undefined
  }

  async report(table: OpenTable): Promise<void> {
    // Counts are kept through an outage, whose bypasses would otherwise be lost.
    if (!this.#hasMembers || table.state.down || REPORTED.every((count) => table[count] === 0)) return
    const report = Object.fromEntries(REPORTED.map((count) => [count, table[count]])) as Report
    table.reset(['stats'])
    await this.#tell('report', [table.state.name, report])
  }

  /** A member that may have the call is asked until it is dropped, so that two never run it at once. */
  async invalidateTags(table: string, tags: readonly string[]): Promise<number | undefined> {
    const { runtime, settings, conditions } = this.#context
    const deadlineMs = runtime.now() + settings.timeoutMs
    const id = randomId(runtime)
    for (let asked: Member | undefined; this.#context.view.supports('tag-records'); ) {
      const pinned = asked && this.#context.view.withProcess(asked.process)
      const member = pinned ?? this.#pick()
      try {
        const leftMs = deadlineMs - runtime.now()
        return resultOf(await this.#procedures.call(member.name, 'invalidateTags', [id, table, tags], leftMs))
      } catch (thrown) {
        const error = toCoveyError(thrown)
        if (!isPassing(error) || isTooFewMembers(error)) throw error
        if (error.code === 'OUTCOME_UNKNOWN') asked = member
        if (runtime.now() + RETRY_MS >= deadlineMs)
          throw new CoveyError('TIMEOUT', 'no member ended the invalidation in time: it may still apply', {
            cause: error,
          })
        await conditions.pause(RETRY_MS)
      }
    }
    return undefined
  }

  async lock(
    table: OpenTable,
    keys: readonly string[],
    deadlineMs: number,
    decide: Decide,
    schema: string,
  ): Promise<void> {
    const { entries, ...session } = await this.#lock(table.state.name, keys, deadlineMs, schema)
    const unlocked = keys.map((key) => table.state.order.noteLock(key))
    try {
      const outcome = await decide(entries)
      await this.#commit(session, {
        writes: outcome.writes(this.#context.clock.nowMs()),
        changes: outcome.changes,
      })
    } catch (error) {
      this.#abort(session)
      throw error
    } finally {
      for (const unlock of unlocked) unlock()
    }
  }

  async #lock(
    table: string,
    keys: readonly string[],
    deadlineMs: number,
    schema: string,
  ): Promise<Session & { entries: ReadonlyMap<string, Entry> }> {
    const { runtime, conditions, self } = this.#context
    for (;;) {
      const session = { id: randomId(runtime), member: this.#pick(), deadlineMs }
      const leftMs = deadlineMs - runtime.now()
      try {
        const entries = resultOf(
          await this.#procedures.call(session.member.name, 'lock', [
            session.id,
            self.process,
            table,
            keys,
            leftMs,
            schema,
          ]),
        )
        return { ...session, entries }
      } catch (thrown) {
        this.#abort(session)
        if (!isPassing(thrown) || isTooFewMembers(toCoveyError(thrown))) throw thrown
        // Nothing was written, whatever became of the request for locks.
        if (runtime.now() + RETRY_MS >= deadlineMs)
          throw new CoveyError('TIMEOUT', 'no member took the locks in time', { cause: thrown })
        await conditions.pause(RETRY_MS)
      }
    }
  }

  /** The member keeps the outcome until the deadline, so asking again after a broken stream is safe. */
  async #commit({ id, member, deadlineMs }: Session, decision: Decision | null): Promise<void> {
    const context = this.#context
    let failure = lostLock()
    while (context.runtime.now() < deadlineMs) {
      if (context.view.withProcess(member.process)) {
        const attempt = await this.#procedures
          .call(member.name, 'commit', [id, decision])
          .catch((error: CoveyError) => {
            if (!isPassing(error)) throw error
            if (error.code === 'OUTCOME_UNKNOWN') failure = error
          })
        if (attempt) return resultOf(attempt)
      } else if (decision) break
      await context.conditions.pause(RETRY_MS)
    }
    throw failure
  }

  /**
   * An abort waits for a lost member, which may come back from a split with the locks still held. The wait
   * outlasts our deadline, since the member counts its own from when the request for locks arrived.
   */
  #abort(session: Session): void {
    const { runtime, settings } = this.#context
    this.#track(this.#commit({ ...session, deadlineMs: runtime.now() + settings.timeoutMs }, null))
  }

  /** Tries until a member has taken the event. An event that may have arrived is not sent twice, and becomes a gap. */
  async #announce({ state }: OpenTable, event: ChangeEvent): Promise<void> {
    const { runtime, settings, conditions } = this.#context
    const deadlineMs = runtime.now() + settings.timeoutMs
    for (let sent = event; runtime.now() < deadlineMs; await conditions.pause(RETRY_MS)) {
      try {
        return await this.#procedures.call(this.#pick().name, 'publish', [state.name, sent])
      } catch (thrown) {
        if (['OUTCOME_UNKNOWN', 'TIMEOUT'].includes(toCoveyError(thrown).code)) sent = { type: 'gap' }
      }
    }
  }

  /** Calls a member once and ignores failure, for messages that are repeated or may be lost. */
  #tell<Name extends keyof ClientProcedures>(
    procedure: Name,
    args: Args<ClientProcedures[Name]>,
  ): Promise<void> {
    return this.#track(this.#procedures.call(this.#pick().name, procedure, args))
  }

  async #track(work: Promise<unknown>): Promise<void> {
    this.#unfinished++
    await work.catch(() => undefined)
    if (--this.#unfinished === 0) this.#context.requestReview()
  }

  get #hasMembers(): boolean {
    return this.#context.view.members.size > 0
  }

  #pick(): Member {
    const { view, runtime } = this.#context
    const { members } = view.layout
    const healthy = members.filter(({ memberId, leaving }) => !leaving && this.#tracker.isAlive(memberId))
    const choices = healthy.length > 0 ? healthy : members
    return choices[Math.floor(runtime.random() * choices.length)] as Member
  }
}

/** The member was lost or is closing. */
function isPassing(thrown: unknown): boolean {
  return ['UNAVAILABLE', 'OUTCOME_UNKNOWN', 'UNKNOWN_MEMBER', 'CLOSED'].includes(toCoveyError(thrown).code)
}

function resultOf<Result>(attempt: Attempt<Result>): Result {
  if ('result' in attempt) return attempt.result
  const error = errorFromWire(attempt.failure)
  throw error.code === 'CLOSED'
    ? new CoveyError('OUTCOME_UNKNOWN', 'the member that held the locks has closed')
    : error
}
