import { NEVER } from '@covey/crdt'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { forEachPaced } from '../../base/runtime/paced.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { LayoutChange } from '../../cluster/layout/layout-change.ts'
import { unappliedDrop } from '../../cluster/layout/unapplied-drops.ts'
import { type HandOverPage, RECONCILE } from '../../data/operations/reconcile.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import { NO_MARKS } from '../../data/values/page.ts'
import type { Requester } from '../requests/requester.ts'

type Context = Pick<
  ClusterContext,
  'settings' | 'conditions' | 'reporter' | 'clock' | 'view' | 'requestReview'
>

/**
 * Compat 0.1: that release reads neither the records of removed tables nor a placement's cut-off. So it is sent them as
 * a clear. Every member sends it, since a layout of 0.1 does not say which others could.
 */
export class OlderDrops {
  readonly #context: Context
  readonly #holdings: Holdings
  readonly #requester: Requester
  #undelivered = 0
  #delivery: Promise<void> = Promise.resolve()

  constructor(context: Context, holdings: Holdings, requester: Requester) {
    this.#context = context
    this.#holdings = holdings
    this.#requester = requester
  }

  get done(): boolean {
    return this.#undelivered === 0
  }

  adopt(change: LayoutChange): void {
    const { view, clock, reporter } = this.#context
    if (view.supports('many-tables')) return
    for (const holding of this.#holdings.tables) {
      const cutoff = unappliedDrop(holding.name, view, change)
      if (cutoff === 0) continue
      clock.observeStamp(cutoff)
      holding.cutOff(cutoff)
      this.#undelivered++
      this.#delivery = this.#delivery
        .then(() => this.#deliver(holding.name, cutoff, view.memberId))
        .catch(reporter.failure)
        .finally(() => {
          this.#undelivered--
          this.#context.requestReview()
        })
    }
  }

  /** Ends if this member changes sides, since its hand-over then carries the cut-off. */
  async #deliver(table: string, cutoff: number, memberId: number): Promise<void> {
    const context = this.#context
    const { settings, conditions } = context
    const clear: HandOverPage = {
      since: NEVER,
      frozenAt: cutoff,
      fresh: false,
      heals: false,
      marks: { ...NO_MARKS, cutoff },
      page: { entries: [], next: undefined },
    }
    await forEachPaced(conditions, Array(settings.partitions).keys(), async (partition) => {
      while (context.view.memberId === memberId && context.view.tableIds.has(table)) {
        try {
          return (await this.#requester.run(RECONCILE, table, partition, '', clear)).dropped
        } catch {
          await conditions.pause(TICK_MS)
        }
      }
      return 0
    })
  }
}
