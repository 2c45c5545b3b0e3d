import { shifted } from '@covey/crdt'
import { CoveyError } from '../../base/api/errors.ts'
import type { Ack } from '../../base/api/types.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import { TurnAllowance } from '../../base/runtime/turn-allowance.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { LayoutChange } from '../../cluster/layout/layout-change.ts'
import { type Route, sharesHolder } from '../../cluster/layout/placement.ts'
import type { View } from '../../cluster/layout/view.ts'
import type { DataLinks } from '../../cluster/links/data-links.ts'
import { tooFewMembers } from '../../cluster/membership/quorum.ts'
import { type Change, ChangeKind, inOlderForm, subjectOf, type Waiter } from '../../data/replicas/change.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import type { Lender } from '../near/lender.ts'
import { rejoined } from '../requests/replies.ts'
import { BagBases } from './bag-bases.ts'
import { BulkWrites, waitingForBoth } from './bulk-writes.ts'
import { Finisher } from './finisher.ts'
import type { Journals } from './journals.ts'
import { PendingWrite } from './pending-write.ts'
import type { Rewriter } from './rewriter.ts'
import type { Sequencer } from './sequencer.ts'
import { UnfinishedWrites } from './unfinished-writes.ts'
import type { WriteGroup } from './write-group.ts'
import { WriteGroups } from './write-groups.ts'

type Context = Pick<
  ClusterContext,
  'settings' | 'limits' | 'runtime' | 'clock' | 'view' | 'writeBudget' | 'observeLatency' | 'requestReview'
>

interface Parts {
  readonly links: DataLinks
  readonly journals: Journals
  readonly holdings: Holdings
  readonly lender: Lender
  readonly sequencer: Sequencer
  readonly rewriter: Rewriter
}

/**
 * Sends this member's changes to all their receivers at once, under whatever layouts it takes. A new layout makes
 * all unfinished writes a backlog, which is sent again in order and in steps. New writes queue behind it.
 */
export class Writer {
  /** Someone waits for `idle`. */
  draining = false
  readonly #context: Context
  readonly #holdings: Holdings
  readonly #sequencer: Sequencer
  readonly #rewriter: Rewriter
  readonly #bulk: BulkWrites
  readonly #unfinished: UnfinishedWrites
  readonly #groups: WriteGroups
  readonly #bases: BagBases
  readonly #finisher: Finisher
  readonly #allowance: TurnAllowance
  #suspended: PendingWrite[] = []
  /** The sequence number of the last write from an earlier layout. */
  #inherited = 0
  /** What those writes fail with, if this layout has too few members. */
  #tooFew: CoveyError | undefined

  constructor(context: Context, { links, journals, holdings, lender, sequencer, rewriter }: Parts) {
    this.#context = context
    this.#holdings = holdings
    this.#sequencer = sequencer
    this.#rewriter = rewriter
    this.#bulk = new BulkWrites(links.bulkKeys, context.limits)
    this.#unfinished = new UnfinishedWrites(this.#bulk)
    this.#groups = new WriteGroups(context, links, journals, (writes) => {
      for (const write of writes) this.#finisher.finish(write)
      this.#noteProgress()
    })
    this.#bases = new BagBases(context, holdings, (write) => this.#begin(write))
    this.#finisher = new Finisher(context, {
      unfinished: this.#unfinished,
      bases: this.#bases,
      holdings,
      lender,
      sequencer,
      rewriter,
      sendAgain: (write) => this.#send(write, write.route),
      replicate: (change) => this.submit(change, false, 'all', undefined),
    })
    this.#allowance = new TurnAllowance(context.runtime, context.limits.turnOperations, () => {
      this.#sendBacklog()
      this.#expire(context.runtime.now())
    })
  }

  /** Rises with every write. */
  get sequence(): number {
    return this.#unfinished.sequence
  }

  /** How long the oldest write that a replica still lacks has waited. */
  get lagMs(): number {
    const { runtime, settings } = this.#context
    const { oldest } = this.#unfinished
    return oldest ? Math.max(0, runtime.now() + settings.timeoutMs - oldest.deadlineMs) : 0
  }

  /** No caller waits for a write that its key's owner may yet have to make again. */
  get idle(): boolean {
    for (let write = this.#unfinished.nextToExpire; write; write = write.next)
      if (write.waiter && write.change.kind === ChangeKind.plain) return false
    return true
  }

  /** Some writes from an earlier layout have yet to be sent again. */
  get resending(): boolean {
    const { nextToSend } = this.#unfinished
    return nextToSend !== undefined && nextToSend.sequence <= this.#inherited
  }

  isSendingTo(route: Route): boolean {
    return this.#unfinished.nextToSend !== undefined || this.#groups.isSendingTo(route)
  }

  isChanging(table: number, partition: number): boolean {
    return this.#unfinished.mayChange(table, partition)
  }

  /** Whether every receiver has the writes up to `sequence`. */
  hasFlushed(sequence: number): boolean {
    const { oldest } = this.#unfinished
    return oldest === undefined || oldest.sequence > sequence
  }

  /** Applies the change here at once, if this member receives it. */
  submit(
    change: Change,
    plain: boolean,
    ack: Ack,
    waiter: Waiter | undefined,
    nowMs = this.#context.runtime.now(),
  ): void {
    const write = new PendingWrite(change, plain, ack, waiter, nowMs + this.#context.settings.timeoutMs)
    if (plain && this.#rewriter.isRewriting(change)) this.#rewriter.rewrite(write)
    else if (this.#bulk.needsBoth(change)) this.#beginInBothJournals(write)
    else this.#begin(write)
  }

  tick(nowMs: number): void {
    this.#groups.tick(nowMs)
    this.#expire(nowMs)
  }

  /** Holds every unfinished write back until the next layout, and returns their changes, oldest first. */
  suspend(): Change[] {
    this.#suspended = this.#withdraw()
    return this.#suspended.map(({ change }) => change)
  }

  adopt({ previous, crossing }: LayoutChange): void {
    if (crossing) {
      this.#rewriteAll(this.#suspended.splice(0), previous, crossing.shiftMs)
      return
    }
    const { view, settings } = this.#context
    this.#groups.end(previous.layout.id)
    const ids = view.renumberingFrom(previous)
    // A write to a table that has been removed counts as made just before the drop.
    const orphans = ids ? this.#unfinished.renumber(ids) : []
    if (ids) this.#bases.renumber(orphans)
    this.#bases.startOver()
    for (const write of orphans) {
      this.#context.writeBudget.release(write.bytes)
      write.resolve()
    }
    this.#tooFew = tooFewMembers(view.members.size, settings.minMembers, ': the write may still apply')
    this.#inherited = this.#unfinished.sequence
    this.#unfinished.nextToSend = this.#unfinished.oldest
    this.#sendBacklog()
  }

  stop(): void {
    const error = closedError()
    for (const write of this.#withdraw()) write.reject(error)
  }

  #begin(write: PendingWrite): void {
    const { view, writeBudget } = this.#context
    const route = view.route(write.change.table, write.change.partition)
    writeBudget.take(write.bytes)
    if (write.change.kind === ChangeKind.edit) this.#bases.add(write)
    if (this.#unfinished.nextToSend) {
      this.#joinBacklog(write, route)
    } else {
      this.#unfinished.add(write)
      this.#send(write, route)
    }
  }

  #beginInBothJournals(write: PendingWrite): void {
    write.waiter &&= waitingForBoth(write.waiter)
    const twin = new PendingWrite(write.change, false, write.ack, write.waiter, write.deadlineMs)
    twin.bulk = true
    this.#begin(write)
    this.#begin(twin)
  }

  #joinBacklog(write: PendingWrite, route: Route): void {
    const earlier = write.plain ? this.#unfinished.latestOf(write.change) : undefined
    this.#unfinished.add(write)
    write.ack = 'all'
    // The key's earlier write has yet to get its place in the order, or its stamp. This one is then treated alike.
    if (earlier && (this.#takesOver(earlier.route, route) || !sharesHolder(earlier.route, route)))
      write.route = earlier.route
    else this.#applyHere(write, route)
  }

  #takesOver(before: Route, after: Route): boolean {
    const { view } = this.#context
    return after.sequencer === view.me && before.sequencer.memberId !== view.memberId
  }

  #sendBacklog(): void {
    const unfinished = this.#unfinished
    if (!unfinished.nextToSend) return
    const { view } = this.#context
    while (unfinished.nextToSend && this.#allowance.available) {
      const write: PendingWrite = unfinished.nextToSend
      unfinished.nextToSend = write.next
      this.#allowance.spend(1)
      const route = view.route(write.change.table, write.change.partition)
      if (write.route === route) this.#enqueue(write, this.#groups.of(route, write.bulk))
      else this.#resend(write, route)
    }
    // Acks wait for the backlog, since what a verdict leads to must not pass the writes that are still in it.
    this.#groups.holdAcks(unfinished.nextToSend !== undefined)
    this.#noteProgress()
  }

  /** An unfinished write starts over under the new layout, as a rule with the version that it had. */
  #resend(write: PendingWrite, route: Route): void {
    const { view, clock } = this.#context
    if (this.#tooFew) write.reject(this.#tooFew)
    // The write is restamped: no old holder is left to report a higher version, which would win after a heal.
    if (write.plain && write.waiter && !sharesHolder(write.route, route)) {
      const latest = this.#unfinished.latestOf(write.change)
      if (latest?.waiter && !sharesHolder(latest.route, route)) write.restamp(clock.stamp(), view.writer)
    }
    write.renew(clock.stamp(), route.sequencer)
    if (write.change.kind !== ChangeKind.edit || view.supports('bag-edits')) {
      this.#send(write, route)
      return
    }
    // Compat 0.1: that release takes no edit, so the whole bag goes instead.
    this.#applyHere(write, route)
    write.lacksBase = true
    this.#finisher.finish(write)
  }

  #send(write: PendingWrite, route: Route): void {
    const group = this.#groups.of(route, write.bulk)
    // Backpressure: a caller that waits for nobody could otherwise outrun the network for ever.
    if (group?.backlogged) write.ack = 'all'
    this.#applyHere(write, route)
    this.#enqueue(write, group)
  }

  #applyHere(write: PendingWrite, route: Route): void {
    const { view } = this.#context
    if (!view.supports('ordered-writes')) write.change = inOlderForm(write.change)
    write.route = route
    if (!route.receivedHere) return
    const { change } = write
    const verdict = this.#sequencer.apply(
      this.#holdings.tables[change.table] as Holding,
      change,
      view.memberId,
    )
    write.hear(verdict, route.heldHere, route.sequencer === view.me)
  }

  #enqueue(write: PendingWrite, group: WriteGroup | undefined): void {
    if (!group) {
      this.#finisher.finish(write)
      return
    }
    this.#groups.send(write, group)
    if (write.ack === 'none') write.resolve()
  }

  /** A write that has timed out stays unfinished, since the replicas must still agree. */
  #expire(nowMs: number): void {
    const unfinished = this.#unfinished
    let error: CoveyError | undefined
    while (unfinished.nextToExpire && this.#allowance.available) {
      const write: PendingWrite = unfinished.nextToExpire
      if (write.deadlineMs > nowMs) return
      unfinished.nextToExpire = write.next
      this.#allowance.spend(1)
      error ??= new CoveyError(
        'TIMEOUT',
        'not every replica acknowledged the write in time: it may still apply',
      )
      write.reject(error)
    }
  }

  #noteProgress(): void {
    if (!this.#context.view.balanced || this.draining) this.#context.requestReview()
  }

  #withdraw(): PendingWrite[] {
    const writes = this.#unfinished.takeAll()
    this.#groups.discard()
    this.#bases.clear()
    for (const write of writes) this.#context.writeBudget.release(write.bytes)
    return writes
  }

  /** In a new cluster, writes that callers still wait for are made afresh. The hand-over covers the rest. */
  #rewriteAll(writes: readonly PendingWrite[], previous: View, shiftMs: number): void {
    const { view, clock } = this.#context
    const latest = new Map(
      writes.filter(({ plain }) => plain).map((write) => [subjectOf(write.change), write]),
    )
    for (const write of writes) {
      const { change, waiter } = write
      if (!waiter) continue
      const table = view.tableIds.get(previous.definitionOf(change.table).name)
      if (!write.plain || table === undefined || change.kind === ChangeKind.marks) {
        write.reject(rejoined())
      } else if (latest.get(subjectOf(change))?.waiter === undefined) {
        write.resolve()
      } else {
        write.change = { ...change, table, entry: shifted(change.entry, shiftMs) }
        write.restamp(clock.stamp(), view.writer)
        this.#begin(write)
      }
    }
  }
}
