import type { Member, Takeover } from '../../base/generated/covey/v1/control.ts'
import type { ClusterContext } from '../layout/context.ts'
import type { LayoutChange } from '../layout/layout-change.ts'
import type { Liveness } from './liveness.ts'
import type { Messenger } from './messenger.ts'

type Context = Pick<ClusterContext, 'runtime' | 'view' | 'requestReview'>

/**
 * Replaces a lost coordinator. Its successor first has every live member pledge to take no more layouts
 * from the elders, and learns the latest one among them, so that the history does not fork on this side.
 */
export class Succession {
  readonly #context: Context
  readonly #liveness: Liveness
  readonly #messenger: Messenger
  readonly #pledged = new Set<number>()
  #askedAtMs = Number.NEGATIVE_INFINITY

  constructor(context: Context, liveness: Liveness, messenger: Messenger) {
    this.#context = context
    this.#liveness = liveness
    this.#messenger = messenger
  }

  /** Whether this member may issue the next layout. Asks for pledges if nothing else is missing. */
  claim(repeatMs: number): boolean {
    const { view, runtime } = this.#context
    if (this.#liveness.coordinator !== view.me) return false
    if (view.layout.members[0] === view.me) return true
    const silent = view.others.filter(
      ({ memberId }) => !this.#pledged.has(memberId) && !this.#liveness.isLost(memberId),
    )
    if (runtime.now() - this.#askedAtMs >= repeatMs) {
      this.#askedAtMs = runtime.now()
      for (const member of silent) this.#messenger.send(member, { takeover: { gone: this.#liveness.gone } })
    }
    return silent.length === 0
  }

  onTakeover(successor: Member, { gone }: Takeover): void {
    const { view } = this.#context
    const elders = this.#eldersOf(successor)
    if (
      elders.some(
        ({ memberId }) =>
          memberId === view.memberId || (this.#liveness.isAlive(memberId) && !gone.includes(memberId)),
      )
    )
      return
    for (const { memberId } of elders) this.#liveness.condemn(memberId)
    this.#messenger.send(successor, { pledge: { layout: view.layout } })
  }

  /** One pledge makes the takeover final, since that member will follow no elder again. */
  onPledge(from: Member): void {
    this.#pledged.add(from.memberId)
    for (const { memberId } of this.#eldersOf(this.#context.view.me)) this.#liveness.condemn(memberId)
    this.#context.requestReview()
  }

  adopt({ fresh }: LayoutChange): void {
    const { view } = this.#context
    if (fresh || view.layout.members[0] === view.me) this.#pledged.clear()
  }

  #eldersOf(member: Member): Member[] {
    const { view } = this.#context
    return view.layout.members.slice(0, view.positionOf(member))
  }
}
