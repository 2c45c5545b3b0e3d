import { toCoveyError } from '../../base/api/errors.ts'
import type { LockFunction } from '../../base/api/types.ts'
import { key } from '../../base/codec/key.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import { detached } from '../../base/runtime/detached.ts'
import { randomId } from '../../base/runtime/runtime.ts'
import { TAKE_TURN } from '../../data/operations/locks.ts'
import { LIFETIME } from '../../data/operations/reads.ts'
import type { Access } from '../state/access.ts'
import { lock, whenLockable } from './locking.ts'

const RETRY_MS = 1_000
/** A shorter wait gets a timer of its own, since a tick would be late by a good part of it. */
const EXACT_BELOW_MS = 10_000

/** One process's share in a job: it runs the job when it is the first, under the job's lock, to take an interval's turn. */
export class Schedule {
  readonly #access: Access
  readonly #name: string
  readonly #intervalMs: number
  readonly #job: LockFunction<unknown>
  #stopped = false

  constructor(access: Access, name: string, intervalMs: number, job: LockFunction<unknown>) {
    if (access.table.state.closing) throw closedError()
    this.#access = access
    this.#name = name
    this.#intervalMs = intervalMs
    this.#job = job
    detached(() => this.#keepRunning().catch(access.table.context.reporter.failure))
  }

  /** A run that has begun goes on. */
  stop(): void {
    this.#stopped = true
  }

  get #over(): boolean {
    return this.#stopped || this.#access.table.state.closing
  }

  async #keepRunning(): Promise<void> {
    const { context } = this.#access.table
    // A lazy client's jobs wait for its first contact, however long that takes.
    await context.conditions.until(
      () => this.#over || context.view.members.size > 0,
      Number.POSITIVE_INFINITY,
    )
    while (!this.#over) {
      try {
        await this.#sleep(await this.#runIfDue())
      } catch (thrown) {
        const error = toCoveyError(thrown)
        if (error.code === 'LOCK_BUSY') continue
        context.reporter.failure(error)
        await this.#sleep(RETRY_MS)
      }
    }
  }

  /** Resolves to the time until the next look. */
  async #runIfDue(): Promise<number> {
    const [access, intervalMs] = [this.#access, this.#intervalMs]
    const { runtime, reporter, settings } = access.table.context
    const turn = key('turn', this.#name)
    await whenLockable(access)
    const reading = Promise.resolve(access.run(LIFETIME, turn, undefined))
    access.table.state.abandon(turn, reading)
    const leftMs = await reading
    // Clocks differ a little, so only much more than an interval shows that it has been shortened.
    if (leftMs !== undefined && leftMs <= intervalMs + RETRY_MS) return leftMs
    const takeTurn: LockFunction<void> = async ({ signal }) => {
      const [claim, askedAtMs] = [{ token: randomId(runtime), intervalMs }, runtime.now()]
      if (this.#over || !(await access.run(TAKE_TURN, turn, claim))) return
      // A late answer may have come in a later interval, which this run must then count for.
      if (runtime.now() - askedAtMs > intervalMs / 10) await access.run(TAKE_TURN, turn, claim, true)
      try {
        if (!signal.aborted) await this.#job({ signal })
      } catch (error) {
        reporter.callbackFailed(`the job ${this.#name}`, error)
      }
    }
    await lock(access, this.#name, key('every', this.#name), takeTurn, settings.timeoutMs)
    return 0
  }

  /** On the cluster's clock, which a test may advance. */
  async #sleep(delayMs: number): Promise<void> {
    const { runtime, conditions, clock } = this.#access.table.context
    if (delayMs === 0) return conditions.nextTurn()
    const dueMs = clock.nowMs() + delayMs
    if (delayMs < EXACT_BELOW_MS) runtime.after(Math.ceil(delayMs) + 1, () => conditions.review())
    await conditions.until(() => this.#over || clock.nowMs() >= dueMs, runtime.now() + delayMs)
  }
}
