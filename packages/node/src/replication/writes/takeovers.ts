import { type Member, Phase } from '../../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { LayoutChange } from '../../cluster/layout/layout-change.ts'
import type { View } from '../../cluster/layout/view.ts'

type Context = Pick<ClusterContext, 'conditions' | 'reporter' | 'view'>

/** Resolves to whether the member follows that epoch, and the writes that it inherited have reached every replica. */
export type AskFlushed = (member: Member, epoch: number) => Promise<boolean>

interface Loss {
  /** The last layout with the lost members. */
  readonly before: View
  readonly epoch: number
  /** By member id: false while that member is being asked, and true afterwards. */
  readonly flushed: Map<number, boolean>
}

/**
 * A lost owner's last writes may have reached a third replica and not its successor. The successor takes a
 * partition over only once those writes have been passed on, or they would land on top of its own later changes.
 */
export class Takeovers {
  readonly #context: Context
  readonly #ask: AskFlushed
  #losses: Loss[] = []

  constructor(context: Context, ask: AskFlushed) {
    this.#context = context
    this.#ask = ask
  }

  adopt({ previous, fresh }: LayoutChange): void {
    const { view } = this.#context
    // The ring moves on only after every member has flushed.
    const flushed =
      view.layout.phase === Phase.PHASE_SWITCHED && previous.layout.phase === Phase.PHASE_FILLING
    const supported = view.supports('ordered-writes')
    if (fresh || !supported || flushed || view.balanced) this.#losses = []
    if (
      !fresh &&
      supported &&
      !view.balanced &&
      previous.others.some(({ memberId }) => !view.members.has(memberId))
    )
      this.#losses.push({ before: previous, epoch: view.layout.epoch, flushed: new Map() })
  }

  /** Whether a takeover of the partition is over. Starts asking the members that it waits for, if need be. */
  isSettled(table: number, partition: number): boolean {
    if (this.#losses.length === 0) return true
    const { view } = this.#context
    let settled = true
    for (const loss of this.#losses) {
      const tableBefore = loss.before.tableIds.get(view.definitionOf(table).name)
      if (tableBefore === undefined) continue
      const { sequencer, receivers } = loss.before.route(tableBefore, partition)
      if (view.members.has(sequencer.memberId)) continue
      // With transactions, every member is asked: a lock's holder sends its own writes, which the next must read.
      for (const member of view.definitionOf(table).transactions ? loss.before.others : receivers) {
        if (
          member.memberId === view.memberId ||
          !view.members.has(member.memberId) ||
          loss.flushed.get(member.memberId)
        )
          continue
        settled = false
        if (!loss.flushed.has(member.memberId))
          this.#await(loss, member).catch(this.#context.reporter.failure)
      }
    }
    return settled
  }

  async #await(loss: Loss, member: Member): Promise<void> {
    const context = this.#context
    loss.flushed.set(member.memberId, false)
    while (this.#losses.includes(loss) && context.view.members.has(member.memberId)) {
      if (await this.#ask(member, loss.epoch).catch(() => false)) break
      await context.conditions.pause(TICK_MS)
    }
    loss.flushed.set(member.memberId, true)
  }
}
