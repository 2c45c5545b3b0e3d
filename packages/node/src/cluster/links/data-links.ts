import type { Member } from '../../base/generated/covey/v1/control.ts'
import type { Chart, Data, Lane } from '../../base/generated/covey/v1/peer.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import { oncePerTurn } from '../../base/runtime/runtime.ts'
import type { LayoutChange } from '../layout/layout-change.ts'
import { Gathering } from './batching.ts'
import type { LinkContext } from './context.ts'
import { DataLink, type DataLinkListener } from './data-link.ts'
import type { Outage } from './outbound.ts'

type Context = Pick<
  LinkContext,
  | 'self'
  | 'settings'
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
  /** Some time has passed since a member refused something. */
  retry(): void
  onData(link: DataLink, data: Data): void
  onDown(link: DataLink, outage: Outage): void
}

export interface LinkOwner {
  readonly lane: Lane
  onOutage(seat: number, outage: Outage): void
  onChart?(seat: number, chart: Chart): void
}

/** The data links to other members, and the rhythm of sending on them: at most one frame each per flush. */
export class DataLinks {
  readonly #context: Context
  readonly #lane: Lane
  readonly #links = new Map<number, DataLink>()
  readonly #sources: DataSource[] = []
  readonly #listener: DataLinkListener
  readonly #deferFlush: () => void
  readonly #gathering: Gathering
  #sole: DataLink | undefined
  #flushDue = false
  #flushImminent = false
  #retryMs = FIRST_RETRY_MS
  #retryScheduled = false

  constructor(context: Context, owner: LinkOwner) {
    this.#context = context
    this.#lane = owner.lane
    this.#deferFlush = oncePerTurn(context.runtime, () => this.#flush())
    this.#gathering = new Gathering(context, () => this.flushSoon())
    this.#listener = {
      onOpen: () => this.#retry(),
      onChart: (link, chart) => owner.onChart?.(link.seat, chart),
      onDrain: (link) => {
        if (link.awaitsDrain) this.flushSoon()
        link.awaitsDrain = false
      },
      onData: (link, data) => {
        for (const source of this.#sources) source.onData(link, data)
        // With no other answer to wait for, what the callers do next need not wait for the end of the turn.
        if (link === this.#sole || context.budget.bytes + context.writeBudget.bytes === 0)
          this.flushAfterPromises()
        else if (this.#gathering.waiting) this.#wantFlush()
      },
      onDown: (link, outage) => {
        for (const source of this.#sources) source.onDown(link, outage)
        if (outage.kind === 'dropped') link.outbound.dial()
        owner.onOutage(link.seat, outage)
      },
    }
  }

  /** Sources fill a frame in the order in which they were added. */
  add(source: DataSource): void {
    this.#sources.push(source)
  }

  flushSoon(): void {
    this.#gathering.hurry()
    this.#wantFlush()
  }

  /** For one more operation, which may wait a moment for others. */
  gather(): void {
    this.#gathering.add()
    this.#wantFlush()
  }

  /** Sends whatever the callers who have just been answered do next. */
  flushAfterPromises(): void {
    if (this.#flushImminent) return
    this.#flushImminent = true
    this.#context.runtime.afterPromises(() => {
      this.#flushImminent = false
      if (this.#flushDue) this.#gathering.hurry()
      this.#flush()
    })
  }

  /** Whether the last operations all went over this link. */
  isSole(link: DataLink): boolean {
    return link === this.#sole
  }

  to(member: Member): DataLink {
    let link = this.#links.get(member.seat)
    if (!link) {
      link = new DataLink(this.#context, member, this.#lane, this.#listener)
      this.#links.set(member.seat, link)
    }
    return link
  }

  isFailing(member: Member): boolean {
    return this.#links.get(member.seat)?.outbound.failing ?? false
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
    for (const [seat, link] of this.#links) {
      if (!fresh && this.#context.view.members.has(seat)) continue
      link.outbound.close()
      this.#links.delete(seat)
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
    for (const link of this.#links.values()) owed += link.repliesOwed + link.acksOwed
    if (!this.#gathering.release(owed)) return
    this.#flushDue = false
    for (const source of this.#sources) source.flush()
    let used = 0
    for (const link of this.#links.values()) if (link.send()) this.#sole = used++ === 0 ? link : undefined
  }
}
