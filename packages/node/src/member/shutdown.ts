import { CoveyError, toCoveyError } from '../base/api/errors.ts'
import type { Member } from '../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../base/runtime/lifecycle.ts'
import type { SaveFailure, SaveProcedures } from '../persistence/data-dir/persisted-member.ts'
import type { Args } from '../replication/rpc/registry.ts'
import type { MemberCore } from './member-core.ts'

/** The `halt` call only spares members a wait: they also stop once the caller is gone. */
const HALT_TIMEOUT_MS = 1_000

/** The internal procedures of a shutdown, one for each round. */
export interface ShutdownProcedures extends SaveProcedures {
  drain(caller: number): undefined
  halt(allSaved: boolean): undefined
}

type Step = keyof ShutdownProcedures

export interface Stoppable {
  /** The member takes no new work from now on, and closes without a handoff once `halted` resolves. */
  stopping(halted: Promise<void>): void
  save(): Promise<void>
}

/**
 * Stops a whole cluster in three rounds. Nobody saves until all writes are acknowledged, and nobody closes
 * until all have saved, so every folder holds the same layout and the same entries.
 */
export class Shutdown {
  /** Resolves when it is this member's turn to close. */
  readonly halted: Promise<void>
  readonly #core: MemberCore
  #halt!: () => void
  #allSaved = false

  constructor(core: MemberCore, member: Stoppable) {
    this.#core = core
    this.halted = new Promise((resolve) => {
      this.#halt = resolve
    })
    core.procedures.internal<ShutdownProcedures>().offer({
      drain: (caller) => {
        member.stopping(this.halted)
        core.membership.admissions.closed = true
        return this.#drain(caller)
      },
      save: () =>
        member.save().then(
          () => null,
          (thrown) => toCoveyError(thrown).toJSON(),
        ),
      halt: (allSaved) => {
        this.#allSaved ||= allSaved
        // The reply must get out first.
        core.runtime.after(TICK_MS, this.#halt)
      },
    })
  }

  /** Every member that can be reached stops, even if this rejects because one could not save. */
  async run(): Promise<void> {
    const core = this.#core
    const drained = new Set<number>()
    const undrained = () => core.view.layout.members.filter(({ process }) => !drained.has(process))
    const errors: CoveyError[] = []
    // Members may join meanwhile. One that was left running would make the others' folders stale.
    for (let members = undrained(); members.length > 0; members = undrained()) {
      for (const { process } of members) drained.add(process)
      errors.push(...(await this.#ask(members, 'drain', [core.self.process])))
      if (undrained().length === 0) errors.push(...(await this.#ask(core.view.layout.members, 'save', [])))
    }
    await this.#ask(core.view.others, 'halt', [errors.length === 0], HALT_TIMEOUT_MS)
    this.#halt()
    // Another member's shutdown may have overtaken ours.
    if (errors[0] && !this.#allSaved) throw errors[0]
  }

  async #drain(caller: number): Promise<undefined> {
    const core = this.#core
    const { runtime, settings, conditions, data } = core
    const deadlineMs = runtime.now() + settings.handoffTimeoutMs
    // A caller that dies half way must not leave members that neither serve nor close.
    conditions
      .until(() => !core.view.withProcess(caller), deadlineMs + 2 * settings.handoffTimeoutMs)
      .then(this.#halt, this.#halt)
    await core.drain(deadlineMs)
    await conditions.until(
      () => data.handOver.done && data.writer.hasFlushed(data.writer.sequence),
      deadlineMs,
    )
  }

  /** Every step may run twice, so a broken stream is no reason to give up. */
  async #call<Name extends Step>(
    member: Member,
    step: Name,
    args: Args<ShutdownProcedures[Name]>,
    timeoutMs: number,
  ): Promise<SaveFailure> {
    const core = this.#core
    const deadlineMs = core.runtime.now() + Math.min(timeoutMs, core.settings.timeoutMs)
    for (;;) {
      try {
        return await core.procedures.internal<ShutdownProcedures>().call(member.name, step, args, timeoutMs)
      } catch (thrown) {
        const broke = ['OUTCOME_UNKNOWN', 'UNAVAILABLE'].includes(toCoveyError(thrown).code)
        if (!broke || member.leaving || this.#allSaved || core.runtime.now() >= deadlineMs) throw thrown
        await core.conditions.pause(TICK_MS)
        if (!core.view.withProcess(member.process)) throw thrown
      }
    }
  }

  async #ask<Name extends Step>(
    members: readonly Member[],
    step: Name,
    args: Args<ShutdownProcedures[Name]>,
    timeoutMs = this.#core.settings.handoffTimeoutMs,
  ): Promise<CoveyError[]> {
    const ask = async (member: Member) => {
      const failure = await this.#call(member, step, args, timeoutMs)
        // A member that is leaving may close at any moment, and saves when it does.
        .catch((thrown) => (member.leaving ? null : toCoveyError(thrown)))
      return failure ? [new CoveyError(failure.code, `${member.name} did not save: ${failure.message}`)] : []
    }
    return (await Promise.all(members.map(ask))).flat()
  }
}
