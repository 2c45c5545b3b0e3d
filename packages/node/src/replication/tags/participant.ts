import { closedError } from '../../base/runtime/conditions.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import { applyTagRecords, countTagged } from '../../data/replicas/tag-sweep.ts'
import type { Lender } from '../near/lender.ts'
import type { Handlers } from '../rpc/registry.ts'
import type { CallReceipt, Fenced, Round, TableRecords, TagProcedures } from './procedures.ts'

type Context = Pick<ClusterContext, 'conditions' | 'clock' | 'view'>

/** Between one and two times this many are kept. A client sends a call again only while its member fails over. */
const RECEIPTS_KEPT = 16_384

/** What every member does in an invalidation, the caller included. */
export class Participant {
  readonly handlers: Handlers<TagProcedures> = {
    fenceTags: (...args) => this.#fence(...args),
    cutTags: (...args) => this.#cut(...args),
    tagRecords: (layoutId) => (layoutId === this.#context.view.layout.id ? this.#records() : undefined),
  }
  readonly #context: Context
  readonly #holdings: Holdings
  readonly #lender: Lender
  #receipts = new Map<number, number>()
  #olderReceipts = new Map<number, number>()

  constructor(context: Context, holdings: Holdings, lender: Lender) {
    this.#context = context
    this.#holdings = holdings
    this.#lender = lender
  }

  async #fence(
    round: Round,
    tags: readonly string[],
    wanted: 'counts' | 'stamps',
    callIds: readonly number[],
  ): Promise<Fenced | undefined> {
    const { view, clock, conditions } = this.#context
    const [table, holding] = this.#tableOf(round) ?? []
    if (table === undefined || !holding) return undefined
    const { caller, serial } = round
    holding.tagFences.raise({ caller, serial, tags: new Set(tags), raisedAtMs: clock.nowMs() })
    const stamp = clock.stamp()
    const receipts = callIds.flatMap((id): CallReceipt[] => {
      const count = this.#receipts.get(id) ?? this.#olderReceipts.get(id)
      return count === undefined ? [] : [[id, count]]
    })
    const isOwned = (partition: number) => view.route(table, partition).holders[0] === view.me
    const byTag =
      wanted === 'counts'
        ? await countTagged(conditions, holding, tags, isOwned)
        : tags.map((tag) => holding.tagRecords.stampOf(tag))
    return { stamp, byTag, receipts }
  }

  async #cut(
    round: Round,
    tags: readonly string[],
    stamps: readonly number[],
    receipts: readonly CallReceipt[],
  ): Promise<true | undefined> {
    const { clock, conditions } = this.#context
    const [, holding] = this.#tableOf(round) ?? []
    if (!holding) return undefined
    for (const receipt of receipts) this.#keep(receipt)
    for (const stamp of stamps) clock.observeStamp(stamp)
    const changed = clock.stamp()
    const records = tags.map((tag, at) => [tag, { stamp: stamps[at] as number, changed }] as const)
    await applyTagRecords(conditions, holding, records)
    holding.tagFences.lift(round)
    if (this.#lender.recalling)
      await new Promise<void>((resolve, reject) =>
        this.#lender.afterRecalls(resolve, () => reject(closedError())),
      )
    return true
  }

  #records(): TableRecords[] {
    return this.#holdings.tables.flatMap(({ name, tagRecords }) => {
      if (tagRecords.newest === 0) return []
      const list = tagRecords.list()
      return {
        table: name,
        floor: tagRecords.floor,
        tags: list.map(([tag]) => tag),
        stamps: list.map(([, { stamp }]) => stamp),
        changed: list.map(([, { changed }]) => changed),
      }
    })
  }

  #tableOf({ layoutId, table }: Round): [id: number, holding: Holding | undefined] | undefined {
    const { view } = this.#context
    const id = view.tableIds.get(table)
    return layoutId === view.layout.id && id !== undefined ? [id, this.#holdings.tables[id]] : undefined
  }

  #keep([id, count]: CallReceipt): void {
    if (this.#receipts.size >= RECEIPTS_KEPT)
      [this.#olderReceipts, this.#receipts] = [this.#receipts, new Map()]
    this.#receipts.set(id, count)
  }
}
