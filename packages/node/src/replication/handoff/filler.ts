import { toCoveyError } from '../../base/api/errors.ts'
import { Phase } from '../../base/generated/covey/v1/control.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { forEachPaced } from '../../base/runtime/paced.ts'
import type { View } from '../../cluster/layout/view.ts'
import { TRANSFER } from '../../data/operations/transfer.ts'
import type { DataContext } from '../../data/replicas/context.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import { weightOf, weightOfList } from '../../data/values/page.ts'
import type { Requester } from '../requests/requester.ts'
import type { Survey } from './survey.ts'

type Context = Pick<DataContext, 'memory' | 'conditions' | 'reporter' | 'view' | 'requestReview'>

/**
 * Copies the partitions that this member is about to hold from their holders. The member receives their
 * writes meanwhile, and a holder serves a page only under the same layout, so nothing falls in between.
 */
export class Filler {
  readonly #context: Context
  readonly #holdings: Holdings
  readonly #requester: Requester
  readonly #survey: Survey
  #filling: View | undefined

  constructor(context: Context, holdings: Holdings, requester: Requester, survey: Survey) {
    this.#survey = survey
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
    const { conditions, memory } = this.#context
    // Frozen tables are freed once they are handed over. Until then, new copies would be evicted for want of room.
    if (memory.isShort)
      await conditions.until(() => !memory.isShort || this.#filling !== view, Number.POSITIVE_INFINITY)
    // Compat 0.1: its members answer no survey, so every partition takes a transfer.
    if (view.supports('many-tables')) await this.#survey.fillBlanks(view)
    await forEachPaced(conditions, this.#incomplete(view), ([holding, partition]) =>
      this.#fill(view, holding, partition),
    )
    if (this.#filling !== view) return
    this.#filling = undefined
    this.#context.requestReview()
  }

  *#incomplete(view: View): Generator<[Holding, number]> {
    for (const holding of this.#holdings.tables) {
      if (this.#filling !== view) return
      for (const partition of holding.incomplete()) if (this.#filling === view) yield [holding, partition]
    }
  }

  async #fill(view: View, holding: Holding, partition: number): Promise<number> {
    const table = holding.name
    let after: string | undefined
    let weight = 0
    let previous: { source: number | undefined; floor: number } | undefined
    while (this.#filling === view && !holding.isComplete(partition)) {
      try {
        const askedAt = holding.clock.lastStamp
        const { marks, page, forgotten } = await this.#requester.run(TRANSFER, table, partition, '', after)
        if (this.#filling !== view) break
        // A page that predates an invalidation needs its record. If that is forgotten, the holder is asked again.
        if (page.entries.some(([, entry]) => holding.tagRecords.doubtsSince(askedAt, entry))) continue
        const replica = holding.replica(partition)
        // The earlier source's list will never come, so its floor stands for every key.
        if (previous && previous.source !== forgotten?.source)
          replica.mark({ cutoff: 0, floor: previous.floor, emptiedAt: 0 })
        previous = { source: forgotten?.source, floor: marks.floor }
        replica.mark(marks, forgotten?.list)
        replica.fill(page)
        weight += weightOf(page) + weightOfList(forgotten?.list)
        after = page.next
      } catch (thrown) {
        this.#context.reporter.log('debug', { table, partition }, toCoveyError(thrown).message)
        await this.#context.conditions.pause(TICK_MS)
      }
    }
    return weight
  }
}
