import { Phase } from '../../base/generated/covey/v1/control.ts'
import type { View } from '../../cluster/layout/view.ts'
import type { Log } from './log.ts'
import type { PersistedMember, SaveProcedures } from './persisted-member.ts'

/** The wait for the save is bounded, so that a hung disk cannot block every change of members. */
const MAX_WAIT_MS = 5_000

/**
 * Keeps a handoff in its filling phase until this member's new copies are on its disk. The old holders drop
 * theirs afterwards, so a power cut would otherwise lose entries that had been saved long before.
 */
export class HandoffSave {
  readonly #member: PersistedMember
  readonly #log: Log
  #saving: { view: View; untilMs: number } | undefined

  constructor(member: PersistedMember, log: Log) {
    this.#member = member
    this.#log = log
  }

  /** Call once the member has done the rest of what the layout asks. The first call begins the save. */
  isDone(): boolean {
    const { view, runtime, requestReview } = this.#member
    if (view.layout.phase !== Phase.PHASE_FILLING) return true
    if (this.#saving?.view !== view) {
      const saving = { view, untilMs: runtime.now() + MAX_WAIT_MS }
      const end = () => {
        saving.untilMs = Number.NEGATIVE_INFINITY
        requestReview()
      }
      this.#saving = saving
      // A failed save is ignored here, since the log reports it as a warning.
      this.#save(view).then(end, end)
    }
    return runtime.now() >= this.#saving.untilMs
  }

  async #save(view: View): Promise<void> {
    const procedures = this.#member.procedures.internal<SaveProcedures>()
    const holders = view.membersByName(view.layout.ring)
    // The holders save first, since a joining member is about to overwrite its log of the entries it gave them.
    if (holders.get(view.me.name) !== view.me) {
      await Promise.allSettled(
        [...holders.keys()].map((name) => procedures.call(name, 'save', [], MAX_WAIT_MS / 2)),
      )
    }
    if (this.#member.view === view) await this.#log.save()
  }
}
