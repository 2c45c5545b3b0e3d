import type { Member } from '../../base/generated/covey/v1/control.ts'
import type { Data, Lane, Topology } from '../../base/generated/covey/v1/peer.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { oncePerTurn } from '../../base/runtime/runtime.ts'
import type { LayoutChange } from '../layout/layout-change.ts'
import { Batching } from './batching.ts'
import { BulkKeys } from './bulk-keys.ts'
import type { LinkContext } from './context.ts'
import { DataLink, type DataLinkListener } from './data-link.ts'
import type { Outage } from './outbound.ts'
import { CHECK_MS } from './stall-detector.ts'

type Context = Pick<
  LinkContext,
  | 'self'
  | 'settings'
  | 'limits'
  | 'runtime'
  | 'reporter'
  | 'clock'
  | 'view'
  | 'network'
  | 'detours'
  | 'budget'
  | 'writeBudget'
  | 'nextSerial'
>

const FIRST_RETRY_MS = 2

/** Something that sends on the data lane: the writer of journals, or the sender of requests. */
export interface DataSource {
  /** Adds what it has to the links' frames. */
  flush(): void
  /** Called a little after a member refused something, and when a link opens. */
  retry(): void
  onData(link: DataLink, data: Data): void
  onDown(link: DataLink, outage: Outage): void
  /** Some member has stalled, or answers again. */
  onStallChange?(): void
}

export interface LinkOwner {
  readonly lane: Lane
  onOutage(memberId: number, outage: Outage): void
  onTopology?(memberId: number, topology: Topology): void
}

/** The data links to other members, and the rhythm of sending on them: at most one frame each per flush. */
export class DataLinks {
  readonly bulkKeys = new BulkKeys()
  readonly #context: Context
  readonly #lane: Lane
  readonly #links = new Map<number, DataLink>()
  readonly #sources: DataSource[] = []
  readonly #listener: DataLinkListener
  readonly #deferFlush: () => void
  readonly #batching: Batching
  #sole: DataLink | undefined
  #flushDue = false
  #flushImminent = false
  #retryMs = FIRST_RETRY_MS
  #retryScheduled = false
  #checkScheduled = false

  constructor(context: Context, owner: LinkOwner) {
    this.#context = context
    this.#lane = owner.lane
    this.#deferFlush = oncePerTurn(context.runtime, () => this.#flush())
    this.#batching = new Batching(context, () => this.flushSoon())
    this.#listener = {
      onOpen: () => this.#retry(),
      onTopology: (link, topology) => owner.onTopology?.(link.memberId, topology),
      onDrain: (link) => {
        if (link.awaitsDrain) this.flushSoon()
        link.awaitsDrain = false
      },
      onStallChange: oncePerTurn(context.runtime, () => {
        for (const source of this.#sources) source.onStallChange?.()
      }),
      onData: (link, data) => {
        for (const source of this.#sources) source.onData(link, data)
        // If no other answer is awaited, the callers' next operations need not wait for the end of the turn.
        if (link === this.#sole || context.budget.bytes + context.writeBudget.bytes === 0)
          this.flushAfterPromises()
        else if (this.#batching.waiting) this.#wantFlush()
      },
      onDown: (link, outage) => {
        for (const source of this.#sources) source.onDown(link, outage)
        if (outage.kind === 'dropped') link.outbound.dial()
        owner.onOutage(link.memberId, outage)
      },
    }
  }

  /** Sources fill a frame in the order in which they were added. */
  add(source: DataSource): void {
    this.#sources.push(source)
  }

  flushSoon(): void {
    this.#batching.hurry()
    this.#wantFlush()
  }

  /** Schedules a flush for one more operation, which may wait a moment for others. */
  flushBatched(): void {
    this.#batching.add()
    this.#wantFlush()
  }

  /** Sends whatever the callers who have just been answered do next. */
  flushAfterPromises(): void {
    if (this.#flushImminent) return
    this.#flushImminent = true
    this.#context.runtime.afterPromises(() => {
      this.#flushImminent = false
      if (this.#flushDue) this.#batching.hurry()
      this.#flush()
    })
  }

  /** Whether the last operations all went over this link. */
  isSole(link: DataLink): boolean {
    return link === this.#sole
  }

  to(member: Member): DataLink {
    let link = this.#links.get(member.memberId)
    if (!link) {
      link = new DataLink(this.#context, member, this.#lane, this.#listener)
      this.#links.set(member.memberId, link)
    }
    return link
  }

  isFailing(member: Member): boolean {
    return this.#links.get(member.memberId)?.outbound.failing ?? false
  }

  isStalled(memberId: number): boolean {
    return this.#links.get(memberId)?.stall.stalled ?? false
  }

  /** A refusal usually means that a new layout is a moment away, so the first retries come quickly. */
  retrySoon(): void {
    if (this.#retryScheduled) return
    this.#retryScheduled = true
    this.#context.runtime.after(this.#retryMs, () => {
      this.#retryScheduled = false
      this.#retry()
    })
    this.#retryMs = Math.min(this.#retryMs * 2, TICK_MS)
  }

  adopt({ fresh }: LayoutChange): void {
    this.#retryMs = FIRST_RETRY_MS
    for (const [memberId, link] of this.#links) {
      if (!fresh && this.#context.view.members.has(memberId)) continue
      link.outbound.close()
      this.#links.delete(memberId)
    }
  }

  tick(): void {
    if (!this.#retryScheduled) this.#retryMs = FIRST_RETRY_MS
    for (const link of this.#links.values()) link.tick()
  }

  #wantFlush(): void {
    this.#flushDue = true
    if (!this.#flushImminent) this.#deferFlush()
  }

  #retry(): void {
    for (const source of this.#sources) source.retry()
    this.flushSoon()
  }

  #flush(): void {
    if (!this.#flushDue) return
    let owed = 0
    for (const link of this.#links.values()) if (!link.stall.overdue) owed += link.repliesOwed + link.acksOwed
    if (!this.#batching.release(owed)) return
    this.#flushDue = false
    for (const source of this.#sources) source.flush()
    let used = 0
    for (const link of this.#links.values()) if (link.send()) this.#sole = used++ === 0 ? link : undefined
    if (!this.#checkScheduled) this.#scheduleCheck()
  }

  /** One timer serves all links, and runs only while some link may be about to stall. */
  #scheduleCheck(): void {
    this.#checkScheduled = true
    this.#context.runtime.after(CHECK_MS, () => {
      this.#checkScheduled = false
      let undecided = false
      for (const link of this.#links.values()) if (link.checkForStall()) undecided = true
      if (undecided) this.#scheduleCheck()
    })
  }
}
