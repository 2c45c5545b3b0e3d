import type { Entry } from '@covey/storage'
import { CoveyError, errorFromWire, toCoveyError } from '../api/errors.ts'
import type { Context } from '../core/context.ts'
import { TICK_MS } from '../core/limits.ts'
import type { Member } from '../generated/covey/v1/control.ts'
import { type Attempt, type Decision, REPORTED, type Report } from '../guests/services.ts'
import type { Wanted } from '../layout/definitions.ts'
import type { Procedures } from '../rpc/procedures.ts'
import { randomId } from '../runtime/runtime.ts'
import type { Relay } from '../tables/host.ts'
import type { OpenTable } from '../tables/open-table.ts'
import { type Locking, lostLock } from '../tables/transaction.ts'
import type { Happening } from '../watch/feed.ts'
import type { Navigator } from './navigator.ts'

/** The member was lost or is closing, so another will do. */
const PASSING: readonly string[] = ['UNAVAILABLE', 'OUTCOME_UNKNOWN', 'UNKNOWN_MEMBER', 'CLOSED']

/** Asks members for the services in `guests/services.ts`. */
export class MemberRelay implements Relay {
  readonly #context: Context
  readonly #procedures: Procedures
  readonly #navigator: Navigator
  readonly #unfinished = new Set<Promise<unknown>>()
  readonly #gapped = new Set<OpenTable>()

  constructor(context: Context, procedures: Procedures, navigator: Navigator) {
    this.#context = context
    this.#procedures = procedures
    this.#navigator = navigator
  }

  get idle(): boolean {
    return this.#unfinished.size === 0
  }

  define(table: string, wanted: Wanted): void {
    this.#tell('define', [table, wanted])
  }

  /** A change of one key is published by its owner. */
  publish(table: OpenTable, happening: Happening): void {
    if (happening.type === 'clear' || happening.type === 'invalidate') {
      this.#tell('publish', [table.state.name, happening])
    } else if (happening.type === 'gap' && !this.#gapped.has(table)) {
      // A fault fails many operations at once.
      this.#gapped.add(table)
      this.#tell('publish', [table.state.name, happening]).then(() => this.#gapped.delete(table))
    }
  }

  async report(table: OpenTable): Promise<void> {
    if (REPORTED.every((count) => table[count] === 0)) return
    const report = Object.fromEntries(REPORTED.map((count) => [count, table[count]])) as Report
    table.reset(['stats'])
    await this.#tell('report', [table.state.name, report])
  }

  readonly locking: Locking = async ({ table }, keys, deadlineMs, decide) => {
    const { clock } = this.#context
    const { id, member, entries } = await this.#lock(table.state.name, keys, deadlineMs)
    const unlocked = keys.map((key) => table.state.order.noteLock(key))
    let decision: Decision
    try {
      const outcome = await decide(entries)
      decision = { writes: outcome.writes(clock.nowMs()), changes: outcome.changes }
    } catch (error) {
      this.#tell('commit', [id, null], member)
      throw error
    } finally {
      for (const unlock of unlocked) unlock()
    }
    await this.#attempt(member, 'commit', [id, decision]).catch((error: CoveyError) => {
      if (error.code === 'TOO_LARGE') this.#tell('commit', [id, null], member)
      throw error.code === 'UNKNOWN_MEMBER' ? lostLock() : error
    })
  }

  async #lock(table: string, keys: readonly string[], deadlineMs: number) {
    const { runtime, conditions, self } = this.#context
    for (;;) {
      const [id, member, leftMs] = [randomId(runtime), this.#pick(), deadlineMs - runtime.now()]
      try {
        const args = [id, self.process, table, keys, leftMs]
        return { id, member, entries: await this.#attempt<Map<string, Entry>>(member, 'lock', args) }
      } catch (thrown) {
        this.#tell('commit', [id, null], member)
        if (!PASSING.includes(toCoveyError(thrown).code) || runtime.now() + TICK_MS >= deadlineMs)
          throw thrown
        await conditions.pause(TICK_MS / 2)
      }
    }
  }

  async #attempt<Result>(member: string, procedure: string, args: unknown[]): Promise<Result> {
    const attempt = await this.#procedures.callInternal<Attempt<Result>>(member, procedure, args)
    if ('result' in attempt) return attempt.result
    const error = errorFromWire(attempt.failure)
    throw error.code === 'CLOSED' ? new CoveyError('OUTCOME_UNKNOWN', `${member} has closed`) : error
  }

  /** For what is repeated, or may be lost. */
  #tell(procedure: string, args: unknown[], member = this.#pick()): Promise<unknown> {
    const told: Promise<unknown> = this.#procedures
      .callInternal(member, procedure, args)
      .catch(() => undefined)
      .then(() => {
        this.#unfinished.delete(told)
        this.#context.poke()
      })
    this.#unfinished.add(told)
    return told
  }

  #pick(): string {
    const { view, runtime } = this.#context
    const { members } = view.layout
    const healthy = members.filter(({ seat, leaving }) => !leaving && this.#navigator.isAlive(seat))
    const choices = healthy.length > 0 ? healthy : members
    return (choices[Math.floor(runtime.random() * choices.length)] as Member).name
  }
}
