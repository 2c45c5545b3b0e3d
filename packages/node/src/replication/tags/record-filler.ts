import type { Member } from '../../base/generated/covey/v1/control.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { LayoutChange } from '../../cluster/layout/layout-change.ts'
import type { View } from '../../cluster/layout/view.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import { applyTagRecords } from '../../data/replicas/tag-sweep.ts'
import type { InternalProcedures } from '../rpc/procedures.ts'
import type { TableRecords, TagProcedures } from './procedures.ts'
import { askUnder } from './rounds.ts'

type Context = Pick<ClusterContext, 'runtime' | 'conditions' | 'reporter' | 'view' | 'requestReview'>

const RECORDS_PER_TURN = 4_096

/**
 * Copies the records from before this member joined. It asks the eldest member, which has them all if anyone
 * does, since a handoff ends only when every member has its copy.
 */
export class RecordFiller {
  readonly #context: Context
  readonly #holdings: Holdings
  readonly #procedures: () => InternalProcedures<TagProcedures>
  #done = true

  constructor(context: Context, holdings: Holdings, procedures: () => InternalProcedures<TagProcedures>) {
    this.#context = context
    this.#holdings = holdings
    this.#procedures = procedures
  }

  get done(): boolean {
    return this.#done
  }

  adopt({ fresh }: LayoutChange): void {
    const { view, reporter } = this.#context
    if (fresh) this.#done = false
    // Compat 0.1: with a member of that release here, the partitions' floors stand for the records.
    if (view.layout.members[0] === view.me || !view.supports('tag-records')) this.#done = true
    if (!this.#done) this.#fill(view).catch(reporter.failure)
  }

  async #fill(view: View): Promise<void> {
    const { name } = view.layout.members[0] as Member
    const tables = await askUnder(this.#context, view, () =>
      this.#procedures().call(name, 'tagRecords', [view.layout.id]),
    )
    for (const records of tables ?? []) await this.#keep(view, records)
    if (this.#context.view !== view) return
    this.#done = true
    this.#context.requestReview()
  }

  async #keep(view: View, { table, floor, tags, stamps, changed }: TableRecords): Promise<void> {
    const { conditions } = this.#context
    const holding = this.#holdings.tables[view.tableIds.get(table) ?? -1]
    if (!holding || this.#context.view !== view) return
    holding.tagRecords.raiseFloor(floor)
    holding.listener?.tagFloor(floor)
    const records = tags.map(
      (tag, at) => [tag, { stamp: stamps[at] as number, changed: changed[at] as number }] as const,
    )
    for (let first = 0; first < records.length && this.#context.view === view; first += RECORDS_PER_TURN) {
      if (first > 0) await conditions.nextTurn()
      await applyTagRecords(conditions, holding, records.slice(first, first + RECORDS_PER_TURN))
    }
  }
}
