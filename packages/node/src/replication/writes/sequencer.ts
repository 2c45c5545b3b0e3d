import { compareRegisters, newestStamp, newestWriter } from '@covey/crdt'
import { type Entry, isBag, isLive, isTombstone, type Stored } from '@covey/storage'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { Ordering } from '../../data/operations/execution.ts'
import {
  applyChange,
  type Change,
  ChangeKind,
  type EntryChange,
  unordered,
  WriteChange,
} from '../../data/replicas/change.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import { RECEIPT_MS, type Receipt, Receipts, WriteFact, writeReceipt } from '../../data/replicas/receipts.ts'
import type { Replica } from '../../data/replicas/replica.ts'
import { RACED_REPAIR, Verdict } from '../../data/replicas/verdict.ts'
import { foldShares } from '../../data/values/amounts.ts'
import type { Takeovers } from './takeovers.ts'

type Context = Pick<ClusterContext, 'limits' | 'runtime' | 'clock' | 'view'>

const NO_RECEIPTS: readonly Receipt[] = []

/**
 * A second try that cannot be stored leaves no trace for a heal, though the first may have replaced a value that the
 * other side still holds. So its writer is told even if it had heard that the first was applied.
 */
function refusalOf({ changed, stamp }: Entry): Verdict {
  return changed > stamp ? Verdict.belowFloor : Verdict.overtaken
}

/*
 * Puts a key's plain writes in one order with the operations at its owner: the order in which they reach the owner.
 *
 * A plain write is stamped by its writer, so it may arrive below a version that an operation made without seeing
 * it. The owner then answers `overtaken`, and the writer has the owner write it again. Only a `set` below another
 * `set` that no operation has seen can stand as it is, since nobody can tell that it did not come first.
 *
 * A write that is sent again under a new layout may be below a version that was made from it. Receipts tell the
 * two cases apart, at the old owner or at its successor.
 *
 * A replica that refuses one of the owner's writes is sent a repair: the owner's copy of the key. The replica may have
 * forgotten a delete that has yet to reach the owner, so the owner passes on whatever arrives that is older than the repair.
 */
export class Sequencer implements Ordering {
  readonly receipts: Receipts
  readonly #context: Context
  readonly #takeovers: Takeovers
  readonly #replicate: (change: Change) => void
  /** Another owner may have looked at any version up to this stamp. */
  #adoptedAt = 0
  /** The stamp of the latest repair in any partition, which spares most writes a look at their replica. */
  #repairedAt = 0

  constructor(context: Context, takeovers: Takeovers, replicate: (change: Change) => void) {
    this.receipts = new Receipts(context.limits.maxReceiptBytes)
    this.#context = context
    this.#takeovers = takeovers
    this.#replicate = replicate
  }

  adopt(): void {
    this.#adoptedAt = this.#context.clock.stamp()
  }

  tick(nowMs: number): void {
    this.receipts.tick(nowMs)
  }

  /** Applies a change that the member with the id `sender` made or passed on. */
  apply(holding: Holding, change: Change, sender: number): number {
    const verdict = this.#apply(holding, change, sender)
    if (change.kind === ChangeKind.marks || change.entry.changed > this.#repairedAt) return verdict
    if (sender === this.#context.view.memberId || !this.#racedRepair(holding, change, verdict)) return verdict
    this.#replicate({ ...unordered(change), receipts: undefined })
    return change.kind === ChangeKind.plain ? verdict | RACED_REPAIR : verdict
  }

  /** The repair for a change that another replica refused, if this member orders the key and has a value for it. */
  repairOf(holding: Holding, change: EntryChange): EntryChange | undefined {
    if (!this.#isSequencerOf(change)) return undefined
    const current = holding.replica(change.partition).get(change.key)
    if (!current || isTombstone(current)) return undefined
    this.#repairedAt = this.#context.clock.stamp()
    const tags = current.extra?.tags ?? []
    // Behind a fence, the replica may have had and forgotten a record that this member still lacks. It then refuses
    // the repair, which is sent again until the fence is lifted.
    const fenced = tags.length > 0 && holding.tagFences.covers(tags)
    return {
      ...change,
      kind: ChangeKind.repair,
      entry: fenced ? current : { ...current, changed: this.#repairedAt },
    }
  }

  /** Notes that an operation sees the entry. Returns the receipt that replicas need if the key is then changed. */
  observe(entry: Entry | undefined): Receipt | undefined {
    const { view, clock } = this.#context
    if (!entry || clock.nowMs() - entry.changed / 1000 > RECEIPT_MS) return undefined
    // What this member has written as the sequencer is never sent to it again.
    if (entry.writer === view.writer && entry.stamp > this.#adoptedAt) return undefined
    const receipt = writeReceipt(entry, WriteFact.ordered)
    if (!(this.receipts.factsOf(entry) & WriteFact.ordered)) this.#keep(view.memberId, receipt)
    return entry.shares || entry.revision !== 0 ? undefined : receipt
  }

  factsOf(version: Pick<Entry, 'writer' | 'stamp'>): number {
    return this.receipts.factsOf(version)
  }

  /** The packed result, in a list, of a request that an earlier owner ran. */
  earlierResults(caller: number, id: number): (Stored | undefined)[] {
    const ownerMayHaveChanged = this.#context.clock.nowMs() - this.#adoptedAt / 1000 < 2 * RECEIPT_MS
    return ownerMayHaveChanged ? this.receipts.resultsOf(caller, id) : []
  }

  #racedRepair(holding: Holding, change: EntryChange, verdict: Verdict): boolean {
    const tookEffect =
      verdict === Verdict.applied || verdict === Verdict.removed || verdict === Verdict.created
    const { repairedAt } = holding.replica(change.partition)
    return tookEffect && change.entry.changed <= repairedAt && this.#isSequencerOf(change)
  }

  #apply(holding: Holding, change: Change, sender: number): Verdict {
    if (change.kind === ChangeKind.plain) return this.#applyPlain(holding, change)
    if (sender === this.#context.view.memberId) return applyChange(holding, change)
    // A change that is passed on for a lost member may hold a plain write, by that member or another.
    if (change.kind === ChangeKind.write && this.#isSequencerOf(change))
      this.#sealIncrements(change, holding.replica(change.partition).get(change.key))
    const verdict = applyChange(holding, change)
    // A receipt must not say that something has taken effect here if it has not. It comes again with the base.
    if (verdict !== Verdict.lacksBase)
      for (const receipt of this.#validReceipts(holding, change)) this.#keep(sender, receipt)
    return verdict
  }

  /**
   * The previous owner's word on a delete may arrive after this member has changed the key without seeing that
   * delete. It has then had no effect here, and must be made again.
   */
  #validReceipts(holding: Holding, change: Change): readonly Receipt[] {
    if (change.kind !== ChangeKind.write || !change.receipts) return change.receipts ?? NO_RECEIPTS
    const { partition, key, entry, receipts } = change
    if (entry.value !== undefined || entry.revision !== 0 || !this.#isSequencerOf(change)) return receipts
    const current = holding.replica(partition).get(key)
    const changedHere =
      current && newestStamp(current) > entry.stamp && newestWriter(current) === this.#context.view.writer
    if (!changedHere || this.receipts.factsOf(entry) & WriteFact.ordered) return receipts
    return receipts.filter(({ origin, serial }) => origin !== entry.writer || serial !== entry.stamp)
  }

  #applyPlain(holding: Holding, change: EntryChange): Verdict {
    const { table, partition, key, entry } = change
    const resent = entry.changed > entry.stamp
    if (!resent && holding.overwrite(partition, key, entry)) return Verdict.applied
    const replica = holding.replica(partition)
    if (!this.#isSequencerOf(change)) return this.#merge(replica, change)
    if (!resent) return this.#order(replica, change)

    const facts = this.receipts.factsOf(entry)
    const current = replica.get(key)
    // A write with increments on top and no receipt only slipped beneath them, so it does not count as present.
    const present = current?.stamp === entry.stamp && current.writer === entry.writer && !current.shares
    const settled = this.#takeovers.isSettled(table, partition)
    if (!(facts & WriteFact.ordered) && !present && settled) return this.#order(replica, change)
    const merged = this.#merge(replica, change)
    // What the lost owner made without seeing this write may yet arrive from another replica.
    if (!(facts & WriteFact.ordered) && !settled) return Verdict.overtaken
    if (merged === Verdict.belowFloor || merged === Verdict.evicted) return refusalOf(entry)
    if (facts & WriteFact.missed) return entry.value === undefined ? Verdict.applied : Verdict.created
    return facts & WriteFact.removed ? Verdict.removed : Verdict.repeated
  }

  /** Remembers what a delete found, which a second try could not tell. */
  #merge(replica: Replica, { key, entry }: EntryChange): Verdict {
    const verdict = replica.apply(key, entry, true)
    if (verdict === Verdict.removed)
      this.#keep(this.#context.view.memberId, writeReceipt(entry, WriteFact.removed))
    return verdict
  }

  #order(replica: Replica, change: EntryChange): Verdict {
    const { key, entry } = change
    const current = replica.get(key)
    if (current && (newestStamp(current) - entry.stamp || newestWriter(current) - entry.writer) > 0)
      return this.#orderLate(replica, change, current)
    // A write below its tag's cut-off would remove the value that it finds and store none.
    if (replica.isCutOff(key, entry)) return refusalOf(entry)
    const { view, clock } = this.#context
    const found = isLive(current, clock.nowMs())
    const verdict = replica.apply(key, entry, true)
    if (verdict !== Verdict.applied && verdict !== Verdict.removed) return refusalOf(entry)
    if (entry.value !== undefined) {
      // An overtaken delete that is answered along with this `set` reports what it found, also at a second try.
      if (current && !found) this.#keep(view.memberId, writeReceipt(entry, WriteFact.missed))
      return found ? Verdict.applied : Verdict.created
    }
    const observed = this.observe(current)
    const own = writeReceipt(entry, WriteFact.ordered | (found ? WriteFact.removed : WriteFact.missed))
    this.#keep(view.memberId, own)
    // The delete and the write that it removes may both be sent again to the next owner, which saw another order.
    if (view.route(change.table, change.partition).ownerMoving)
      this.#replicate({ ...change, kind: ChangeKind.write, receipts: observed ? [observed, own] : [own] })
    return verdict
  }

  #orderLate(replica: Replica, change: EntryChange, current: Entry): Verdict {
    const { key, entry } = change
    this.#sealIncrements(change, current)
    replica.apply(key, entry, true)
    const unseen = current.stamp > Math.max(replica.observedAt, this.#adoptedAt)
    const bothSets = entry.value !== undefined && current.value !== undefined
    return unseen && bothSets ? Verdict.superseded : Verdict.overtaken
  }

  /** Folds increments into their value, if the change would slip beneath them and make a sum that never was. */
  #sealIncrements({ table, partition, key, entry }: EntryChange, current: Entry | undefined): void {
    if (!current?.shares || isBag(current) || entry.stamp >= newestStamp(current)) return
    if (compareRegisters(entry, current) <= 0) return
    const stamp = this.#context.clock.stamp()
    const folded = { ...foldShares(current, current.shares.length, stamp), changed: stamp }
    this.#replicate(new WriteChange(ChangeKind.write, table, partition, key, folded))
  }

  /** Compat 0.1: nothing is sequenced, since a fold would lose that release's writes, which are never rewritten. */
  #isSequencerOf({ table, partition }: Change): boolean {
    const { view } = this.#context
    return view.route(table, partition).sequencer === view.me && view.supports('ordered-writes')
  }

  #keep(issuer: number, receipt: Receipt): void {
    this.receipts.add(issuer, receipt, this.#context.runtime.now())
  }
}
