import { toCoveyError } from '../../base/api/errors.ts'
import { Phase } from '../../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { forEachPaced } from '../../base/runtime/paced.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { View } from '../../cluster/layout/view.ts'
import { TRANSFER } from '../../data/operations/transfer.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import type { Replica } from '../../data/replicas/replica.ts'
import { weightOf } from '../../data/values/page.ts'
import type { Requester } from '../requests/requester.ts'

type Context = Pick<ClusterContext, 'conditions' | 'reporter' | 'view' | 'requestReview'>

/**
 * Copies the partitions that this member is about to hold from their holders. The member receives their
 * writes meanwhile, and a holder serves a page only under the same layout, so nothing falls in between.
 */
export class Filler {
  readonly #context: Context
  readonly #holdings: Holdings
  readonly #requester: Requester
  #filling: View | undefined

  constructor(context: Context, holdings: Holdings, requester: Requester) {
    this.#context = context
    this.#holdings = holdings
    this.#requester = requester
  }

  get done(): boolean {
    return this.#filling === undefined
  }

  adopt(): void {
    const { view, reporter } = this.#context
    this.#filling = view.layout.phase === Phase.PHASE_FILLING ? view : undefined
    if (this.#filling) this.#fillAll(view).catch(reporter.failure)
  }

  async #fillAll(view: View): Promise<void> {
    for (const holding of this.#holdings.tables) {
      await forEachPaced(this.#context.conditions, this.#incomplete(view, holding), ([partition, replica]) =>
        this.#fill(view, holding.name, partition, replica),
      )
    }
    if (this.#filling !== view) return
    this.#filling = undefined
    this.#context.requestReview()
  }

  *#incomplete(view: View, holding: Holding): Generator<[number, Replica]> {
    for (const [partition, replica] of holding.replicas.entries()) {
      if (this.#filling !== view) return
      if (replica && !replica.complete) yield [partition, replica]
    }
  }

  async #fill(view: View, table: string, partition: number, replica: Replica): Promise<number> {
    let after: string | undefined
    let weight = 0
    while (this.#filling === view && !replica.complete) {
      try {
        const { marks, page } = await this.#requester.run(TRANSFER, table, partition, '', after)
        if (this.#filling !== view) break
        replica.mark(marks)
        for (const [key, entry] of page.entries) replica.apply(key, entry, false)
        weight += weightOf(page)
        after = page.next
        replica.complete = after === undefined
      } catch (thrown) {
        this.#context.reporter.log('debug', { table, partition }, toCoveyError(thrown).message)
        await this.#context.conditions.pause(TICK_MS)
      }
    }
    return weight
  }
}
