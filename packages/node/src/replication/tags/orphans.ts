import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { LayoutChange } from '../../cluster/layout/layout-change.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import type { Fence } from '../../data/replicas/tag-fences.ts'
import type { Invalidator } from './invalidator.ts'
import type { OlderForm } from './older-form.ts'

type Context = Pick<ClusterContext, 'reporter' | 'clock' | 'view'>

/** A fence this old has no caller any more: for instance, this member skipped the layout that ended the call. */
const ABANDONED_MS = 10_000

/** Ends the invalidations that their callers cannot: if any member has the record, all get it. */
export class Orphans {
  readonly #context: Context
  readonly #holdings: Holdings
  readonly #invalidator: Invalidator
  readonly #olderForm: OlderForm
  readonly #finishing = new WeakSet<Fence>()

  constructor(context: Context, holdings: Holdings, invalidator: Invalidator, olderForm: OlderForm) {
    this.#context = context
    this.#holdings = holdings
    this.#invalidator = invalidator
    this.#olderForm = olderForm
  }

  adopt({ previous }: LayoutChange): void {
    const { view } = this.#context
    // Compat 0.1: once a member of that release has joined, no caller's second round will come.
    const steppedBack = previous.supports('tag-records') && !view.supports('tag-records')
    for (const holding of this.#holdings.tables) {
      if (steppedBack) this.#olderForm.raiseFloors(holding)
      holding.tagFences.reset((caller) => view.members.has(caller))
      for (const fence of holding.tagFences.raised)
        if (steppedBack || !view.members.has(fence.caller)) this.#finish(holding, fence)
    }
  }

  tick(): void {
    const nowMs = this.#context.clock.nowMs()
    for (const holding of this.#holdings.tables) {
      if (holding.tagFences.idle) continue
      for (const fence of holding.tagFences.raised)
        if (nowMs - fence.raisedAtMs > ABANDONED_MS) this.#finish(holding, fence)
    }
  }

  #finish({ name, tagFences }: Holding, fence: Fence): void {
    if (this.#finishing.has(fence)) return
    this.#finishing.add(fence)
    this.#invalidator
      .spread(name, new Map([...fence.tags].map((tag) => [tag, 0])), 0)
      .then(() => tagFences.lift(fence), this.#context.reporter.failure)
  }
}
