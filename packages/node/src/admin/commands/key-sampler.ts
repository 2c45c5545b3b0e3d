import { CoveyError } from '../../base/api/errors.ts'
import { INTERNAL } from '../../base/codec/internal-names.ts'
import { RESERVED } from '../../base/codec/key.ts'
import { integer, text } from '../../base/options/checks.ts'
import { optional, optionsParser, withDefault } from '../../base/options/parser.ts'
import type { KeyObserver } from '../../base/runtime/context.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Procedures } from '../../replication/rpc/procedures.ts'
import type { Tables } from '../../table/handles/tables.ts'
import { HotKeys, type KeyCounts } from './hot-keys.ts'
import { type KeySize, LargeKeys, type WalkedTable } from './large-keys.ts'

export const MAX_SAMPLES = 4
/** A sample whose caller has gone is forgotten this long after its end. */
const KEPT_MS = 15_000
/** A key that is hot in the cluster may be further down each member's own list. */
const SPARE_HOT_KEYS = 100

export interface SampledMember
  extends Pick<ClusterContext, 'settings' | 'runtime' | 'conditions' | 'reporter' | 'view' | 'nextSerial'> {
  readonly procedures: Procedures
  readonly tables: Pick<Tables, 'localHoldings'>
  readonly data: { readonly holdings: { readonly tables: readonly Holding[] } }
  observeKey: KeyObserver | undefined
}

export const parseQuery = optionsParser('top', {
  durationMs: withDefault(integer(1, 60_000), 3_000),
  count: withDefault(integer(1, 100), 10),
  table: optional(text),
})

export type Query = ReturnType<typeof parseQuery>

/** What one member saw. Other members ask for it, so fields may only be added. */
export interface Sample {
  operations: number
  hot: KeyCounts[]
  /** How many entries were weighed, and whether those were all. */
  entries: number
  complete: boolean
  large: KeySize[]
}

/** Two short calls, since one that lasted the whole sample would hold up a member that closes. */
export interface SampleProcedures {
  beginSample(query: Query): number
  endSample(id: number): Sample
}

interface Running {
  readonly query: Query
  readonly hot: HotKeys
  readonly large: LargeKeys
}

/** Samples this member's keys on request. Between samples it observes nothing, and holds nothing. */
export class KeySampler {
  readonly #member: SampledMember
  /** By id, until they are collected. */
  readonly #samples = new Map<number, Running>()
  readonly #observing = new Set<Running>()

  constructor(member: SampledMember) {
    this.#member = member
  }

  offer(): void {
    this.#member.procedures.internal<SampleProcedures>().offer({
      beginSample: (query) => this.#begin(parseQuery(query)),
      endSample: (id) => this.#end(id),
    })
  }

  #begin(query: Query): number {
    const member = this.#member
    if (this.#samples.size >= MAX_SAMPLES)
      throw new CoveyError('OVERLOADED', `${MAX_SAMPLES} samples are running already`)
    const id = member.nextSerial()
    const sample = { query, hot: new HotKeys(), large: new LargeKeys(member, query.count) }
    this.#samples.set(id, sample)
    this.#observing.add(sample)
    member.observeKey = this.#observe
    sample.large.walk(this.#tablesFor(query)).catch(member.reporter.failure)
    member.runtime.after(query.durationMs, () => this.#stop(this.#samples.get(id)))
    member.runtime.after(query.durationMs + KEPT_MS, () => this.#samples.delete(id))
    return id
  }

  #end(id: number): Sample {
    const sample = this.#samples.get(id)
    if (!sample) throw new CoveyError('TIMEOUT', 'the sample was not collected in time')
    this.#stop(sample)
    this.#samples.delete(id)
    const { query, hot, large } = sample
    return {
      operations: hot.operations,
      hot: hot.hottest(query.count + SPARE_HOT_KEYS),
      entries: large.entries,
      complete: large.complete,
      large: large.largest,
    }
  }

  #stop(sample: Running | undefined): void {
    if (!sample) return
    sample.large.stop()
    this.#observing.delete(sample)
    if (this.#observing.size === 0) this.#member.observeKey = undefined
  }

  readonly #observe: KeyObserver = (table, key, { mode, leasing, wholePartition }) => {
    // A lease is only a step of a load or transaction, and `failOpen` probes with the reserved key.
    if (leasing || wholePartition || key === RESERVED) return
    for (const { query, hot } of this.#observing)
      if (covers(query, table)) hot.note(table, key, mode === 'read')
  }

  #tablesFor(query: Query): WalkedTable[] {
    const member = this.#member
    const shared = member.data.holdings.tables.map((holding) => ({
      holding,
      owns: (partition: number) => {
        const { view, data } = member
        // A drop or a heal may have replaced the table since the walk began.
        const id = view.tableIds.get(holding.name) ?? -1
        return data.holdings.tables[id] === holding && view.route(id, partition).holders[0] === view.me
      },
    }))
    const local = member.tables.localHoldings().map((holding) => ({ holding, owns: () => true }))
    return [...shared, ...local].filter(
      ({ holding }) => covers(query, holding.name) && holding.usage.entries > 0,
    )
  }
}

function covers(query: Query, table: string): boolean {
  return !table.startsWith(INTERNAL) && (query.table ?? table) === table
}
