import { bury, shifted } from '@covey/crdt'
import { isTombstone } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import type { Ack } from '../../base/api/types.ts'
import type { Data } from '../../base/generated/covey/v1/peer.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { LayoutChange } from '../../cluster/layout/layout-change.ts'
import { type Route, sharesHolder } from '../../cluster/layout/placement.ts'
import type { View } from '../../cluster/layout/view.ts'
import type { DataLink } from '../../cluster/links/data-link.ts'
import type { DataLinks, DataSource } from '../../cluster/links/data-links.ts'
import { tooFewMembers } from '../../cluster/membership/quorum.ts'
import type { Waiter } from '../../data/replicas/change.ts'
import { type Change, ChangeKind, inOlderForm, subjectOf, unordered } from '../../data/replicas/change.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import type { Lender } from '../near/lender.ts'
import { rejoined } from '../requests/replies.ts'
import type { Journals } from './journals.ts'
import { PendingWrite } from './pending-write.ts'
import type { Rewriter } from './rewriter.ts'
import type { Sequencer } from './sequencer.ts'
import { WriteGroup } from './write-group.ts'

type Context = Pick<
  ClusterContext,
  'settings' | 'limits' | 'runtime' | 'clock' | 'view' | 'writeBudget' | 'observeLatency' | 'requestReview'
>

/** Writes that have timed out stay in their queue, which is too long to walk on every tick. */
const EXPIRY_CHECK_MS = 500
const LATE_ACK_MS = 2_000
const MAX_ENDED_LAYOUTS = 8

interface Parts {
  readonly links: DataLinks
  readonly journals: Journals
  readonly holdings: Holdings
  readonly lender: Lender
  readonly sequencer: Sequencer
  readonly rewriter: Rewriter
}

/** Sends this member's changes to all their receivers at once, under whatever layouts it takes. */
export class Writer implements DataSource {
  /** Someone waits for `idle`. */
  draining = false
  readonly #context: Context
  readonly #links: DataLinks
  readonly #journals: Journals
  readonly #holdings: Holdings
  readonly #lender: Lender
  readonly #sequencer: Sequencer
  readonly #rewriter: Rewriter
  #groups = new Map<string, WriteGroup>()
  #sending: WriteGroup[] = []
  /**
   * Earlier layouts' groups still hear acks, since a replica may have applied a write just before the change. A writer
   * unaware of that would take a later write for an earlier one, restamp its own, and bring back a taken value.
   */
  #ended: { layoutId: number; groups: Map<string, WriteGroup>; untilMs: number }[] = []
  #suspended: PendingWrite[] = []
  #sequence = 0
  #resumeWanted = false

  constructor(context: Context, { links, journals, holdings, lender, sequencer, rewriter }: Parts) {
    this.#sequencer = sequencer
    this.#rewriter = rewriter
    this.#lender = lender
    this.#context = context
    this.#links = links
    this.#journals = journals
    this.#holdings = holdings
    links.add(this)
  }

  /** Rises with every write. */
  get sequence(): number {
    return this.#sequence
  }

  /** How long the oldest write that a replica still lacks has waited. */
  get lagMs(): number {
    const { runtime, settings } = this.#context
    const deadlines = [...this.#groups.values()].flatMap(({ oldest }) => oldest?.deadlineMs ?? [])
    return Math.max(0, runtime.now() + settings.timeoutMs - Math.min(...deadlines))
  }

  /** No caller waits for a write that its key's owner may yet have to make again. */
  get idle(): boolean {
    for (const group of this.#groups.values())
      for (const { change, waiter } of group.writes())
        if (waiter && change.kind === ChangeKind.plain) return false
    return true
  }

  isSendingTo({ journal }: Route): boolean {
    return this.#groups.get(journal)?.oldest !== undefined
  }

  /** Whether every receiver has the writes up to `sequence`. */
  hasFlushed(sequence: number): boolean {
    for (const { oldest } of this.#groups.values()) if (oldest && oldest.sequence <= sequence) return false
    return true
  }

  /** Applies the change here at once, if this member receives it. */
  submit(
    change: Change,
    plain: boolean,
    ack: Ack,
    waiter: Waiter | undefined,
    nowMs = this.#context.runtime.now(),
  ): void {
    const { settings, writeBudget } = this.#context
    const write = new PendingWrite(change, plain, ack, waiter, nowMs + settings.timeoutMs)
    if (plain && this.#rewriter.isRewriting(change)) {
      this.#rewriter.rewrite(write)
      return
    }
    writeBudget.take(write.bytes)
    this.#send(write)
  }

  flush(): void {
    if (this.#resumeWanted) for (const group of this.#groups.values()) group.resume()
    this.#resumeWanted = false
    if (this.#sending.length === 0) return
    const sending = this.#sending
    this.#sending = []
    for (const group of sending) {
      group.scheduled = false
      if (group.canSend) group.sendBatch()
      else group.sendTrim()
      if (group.canSend) this.#schedule(group)
    }
  }

  retry(): void {
    this.#resumeWanted = true
  }

  onDown(link: DataLink): void {
    for (const group of this.#groups.values()) group.fallBehind(link)
  }

  onData(link: DataLink, { acks }: Data): void {
    const { view } = this.#context
    for (const ack of acks) {
      const group = ack.layoutId === view.layout.id ? this.#groups.get(ack.journal) : undefined
      if (!group) {
        this.#ended
          .find(({ layoutId }) => layoutId === ack.layoutId)
          ?.groups.get(ack.journal)
          ?.hear(link, ack, true)
        continue
      }
      if (ack.refused) {
        group.fallBehind(link)
        this.#links.retrySoon()
        continue
      }
      this.#finish(group.acknowledge(link, ack), group)
      if (group.canSend) this.#schedule(group)
      if (!view.balanced || this.draining) this.#context.requestReview()
    }
  }

  tick(nowMs: number): void {
    this.#ended = this.#ended.filter(({ untilMs }) => untilMs > nowMs)
    for (const group of this.#groups.values()) {
      const { oldest } = group
      if (group.hasUntrimmed) this.#schedule(group)
      if (!oldest || oldest.deadlineMs > nowMs || nowMs < group.expiryCheckMs) continue
      group.expiryCheckMs = nowMs + EXPIRY_CHECK_MS
      const error = new CoveyError(
        'TIMEOUT',
        'not every replica acknowledged the write in time: it may still apply',
      )
      for (const write of group.writes()) if (write.deadlineMs <= nowMs) write.reject(error)
    }
  }

  /** Holds every unfinished write back until the next layout, and returns their changes, oldest first. */
  suspend(): Change[] {
    this.#suspended = this.#withdraw()
    return this.#suspended.map(({ change }) => change)
  }

  adopt({ previous, crossing }: LayoutChange): void {
    if (crossing) this.#rewriteAll(this.#suspended.splice(0), previous, crossing.shiftMs)
    else this.#resendAll(previous)
  }

  stop(): void {
    for (const write of this.#withdraw()) write.reject(closedError())
  }

  /** Unfinished writes start over under the new layout, as a rule with the versions they had. */
  #resendAll(previous: View): void {
    const { view, settings, clock, runtime } = this.#context
    const ended = { layoutId: previous.layout.id, groups: this.#groups, untilMs: runtime.now() + LATE_ACK_MS }
    this.#ended = [...this.#ended, ended].slice(-MAX_ENDED_LAYOUTS)
    const tooFew = tooFewMembers(view.members.size, settings.minMembers, ': the write may still apply')
    const writes = this.#takeAll()
    let latest: Map<string, PendingWrite> | undefined
    for (const write of writes) {
      if (tooFew) write.reject(tooFew)
      const { change } = write
      const route = view.route(change.table, change.partition)
      // The write is restamped: no old holder is left to report a higher version, which would win after a heal.
      if (write.plain && write.waiter && !sharesHolder(write.route, route)) {
        latest ??= latestPlainWrites(writes)
        if (latest.get(subjectOf(change))?.waiter) write.restamp(clock.stamp(), view.writer)
      }
      write.renew(clock.stamp(), route.sequencer)
      this.#send(write)
    }
  }

  #withdraw(): PendingWrite[] {
    const writes = this.#takeAll()
    for (const write of writes) this.#context.writeBudget.release(write.bytes)
    return writes
  }

  /** In a new cluster, writes that callers still wait for are made afresh. The hand-over covers the rest. */
  #rewriteAll(writes: readonly PendingWrite[], previous: View, shiftMs: number): void {
    const { view, clock, writeBudget } = this.#context
    const latest = latestPlainWrites(writes)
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
        writeBudget.take(write.bytes)
        this.#send(write)
      }
    }
  }

  #send(write: PendingWrite): void {
    const { view } = this.#context
    if (!view.supports('ordered-writes')) write.change = inOlderForm(write.change)
    const { change } = write
    const route = view.route(change.table, change.partition)
    write.route = route
    write.sequence = ++this.#sequence
    const group = route.receivedHere && route.receivers.length === 1 ? undefined : this.#groupOf(route)
    // Backpressure: a caller that waits for nobody could otherwise outrun the network for ever.
    if (group?.backlogged) write.ack = 'all'
    if (route.receivedHere) {
      const verdict = this.#sequencer.apply(
        this.#holdings.tables[change.table] as Holding,
        change,
        view.memberId,
      )
      write.hear(verdict, route.heldHere, route.sequencer === view.me)
    }
    if (!group) {
      this.#finish([write], undefined)
      return
    }
    group.add(write)
    this.#enlist(group)
    this.#links.flushBatched()
    if (write.ack === 'none') write.resolve()
  }

  #finish(writes: readonly PendingWrite[], group: WriteGroup | undefined): void {
    let next: Map<PendingWrite, PendingWrite> | undefined
    for (const write of writes) {
      if (write.needsRewrite || write.needsHigherStamp) {
        next ??= nextPlainWrites([...writes, ...(group?.writes() ?? [])])
        const later = next.get(write)
        if (!later) {
          this.#tryAgain(write)
          continue
        }
        // Another try would overtake the later write.
        write.yieldTo(later)
      } else if (write.overtaken) {
        // No caller waits for the write any more, but the replicas must still agree.
        this.submit(unordered(write.change), false, 'all', undefined)
      }
      if (write.isRepairable && this.#repair(write)) continue
      if (write.needsBurial) this.#bury(write)
      if (this.#lender.recalling) this.#answerLater(write)
      else this.#answer(write)
    }
  }

  #tryAgain(write: PendingWrite): void {
    const { clock, view, writeBudget } = this.#context
    if (write.needsRewrite) {
      writeBudget.release(write.bytes)
      this.#rewriter.rewrite(write)
    } else {
      write.restamp(clock.stamp(), view.writer)
      this.#send(write)
    }
  }

  #answerLater(write: PendingWrite): void {
    this.#lender.afterRecalls(
      () => this.#answer(write),
      () => write.reject(closedError()),
    )
  }

  #answer(write: PendingWrite): void {
    const { writeBudget, observeLatency, runtime, settings } = this.#context
    writeBudget.release(write.bytes)
    if (write.plain) observeLatency?.('write', runtime.now() - write.deadlineMs + settings.timeoutMs)
    write.resolve()
  }

  /** Returns whether the write is under way again. */
  #repair(write: PendingWrite): boolean {
    const { change } = write
    if (change.kind === ChangeKind.marks) return false
    const repair = this.#sequencer.repairOf(this.#holdings.tables[change.table] as Holding, change)
    if (!repair) return false
    write.repairWith(repair)
    this.#send(write)
    return true
  }

  #bury(write: PendingWrite): void {
    const { change } = write
    // A replica that refuses a tombstone has no value for the key either.
    if (change.kind === ChangeKind.marks || change.kind === ChangeKind.copy) return
    if (isTombstone(change.entry) && !change.entry.shares) return
    const current = this.#holdings.replica(change.table, change.partition)?.get(change.key)
    const outdated =
      write.route.heldHere && (!current || isTombstone(current) || current.stamp > change.entry.stamp)
    // The caller sees no error if the drop is only one more eviction, or a later change has ended the entry anyway.
    if (!write.evicted && !isTombstone(change.entry) && (write.plain || !outdated)) {
      const cause = 'a replica had forgotten too much to take it, so the key was dropped'
      write.reject(new CoveyError('OUTCOME_UNKNOWN', cause))
    }
    this.submit(
      { ...change, kind: ChangeKind.copy, entry: bury(change.entry), receipts: undefined },
      false,
      'all',
      undefined,
    )
  }

  #schedule(group: WriteGroup): void {
    if (group.scheduled) return
    this.#enlist(group)
    this.#links.flushSoon()
  }

  #enlist(group: WriteGroup): void {
    if (!group.scheduled) this.#sending.push(group)
    group.scheduled = true
  }

  #groupOf({ journal, receivers }: Route): WriteGroup {
    let group = this.#groups.get(journal)
    if (!group) {
      const { view, limits } = this.#context
      const peers = receivers.filter((member) => member !== view.me)
      group = new WriteGroup(
        journal,
        this.#journals.named(journal),
        view.positionOf(view.me),
        peers.map((member) => [member, this.#links.to(member)]),
        limits,
      )
      this.#groups.set(journal, group)
    }
    return group
  }

  #takeAll(): PendingWrite[] {
    const writes = [...this.#groups.values()].flatMap((group) => [...group.writes()])
    this.#groups = new Map()
    this.#sending = []
    return writes.sort((a, b) => a.sequence - b.sequence)
  }
}

function latestPlainWrites(writes: readonly PendingWrite[]): Map<string, PendingWrite> {
  return new Map(writes.filter(({ plain }) => plain).map((write) => [subjectOf(write.change), write]))
}

/** For each plain write, the one after it for the same key. */
function nextPlainWrites(writes: readonly PendingWrite[]): Map<PendingWrite, PendingWrite> {
  const next = new Map<PendingWrite, PendingWrite>()
  const latest = new Map<string, PendingWrite>()
  for (const write of writes) {
    if (!write.plain) continue
    const subject = subjectOf(write.change)
    const earlier = latest.get(subject)
    if (earlier) next.set(earlier, write)
    latest.set(subject, write)
  }
  return next
}
