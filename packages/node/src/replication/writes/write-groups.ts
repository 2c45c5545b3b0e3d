import type { Data } from '../../base/generated/covey/v1/peer.ts'
import { TurnAllowance } from '../../base/runtime/turn-allowance.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { Route } from '../../cluster/layout/placement.ts'
import type { DataLink } from '../../cluster/links/data-link.ts'
import type { DataLinks, DataSource } from '../../cluster/links/data-links.ts'
import type { Journals } from './journals.ts'
import type { PendingWrite } from './pending-write.ts'
import { BULK_SUFFIX, WriteGroup } from './write-group.ts'

type Context = Pick<ClusterContext, 'limits' | 'runtime' | 'view'>

/** Hears of a batch of writes that every receiver has acknowledged. */
type OnAcknowledged = (writes: readonly PendingWrite[], group: WriteGroup) => void

const LATE_ACK_MS = 2_000
const MAX_ENDED_LAYOUTS = 8

/** The current layout's write groups, up to two for each replica set. It sends their batches, and takes their acks. */
export class WriteGroups implements DataSource {
  readonly #context: Context
  readonly #links: DataLinks
  readonly #journals: Journals
  readonly #onAcknowledged: OnAcknowledged
  readonly #allowance: TurnAllowance
  #groups = new Map<string, WriteGroup>()
  #sending: WriteGroup[] = []
  /** Groups with acknowledged batches that are held, or that a turn had no time for. */
  readonly #finishing = new Set<WriteGroup>()
  /**
   * Earlier layouts' groups still hear acks, since a replica may have applied a write just before the change. A writer
   * unaware of that would take a later write for an earlier one, restamp its own, and bring back a taken value.
   */
  #ended: { layoutId: number; groups: Map<string, WriteGroup>; untilMs: number }[] = []
  #resumeWanted = false
  #holdsAcks = false

  constructor(context: Context, links: DataLinks, journals: Journals, onAcknowledged: OnAcknowledged) {
    this.#context = context
    this.#links = links
    this.#journals = journals
    this.#onAcknowledged = onAcknowledged
    this.#allowance = new TurnAllowance(context.runtime, context.limits.turnOperations, () =>
      this.#finishAll(),
    )
    links.add(this)
  }

  /** Nothing if this member is the only receiver. */
  of(route: Route, bulk: boolean): WriteGroup | undefined {
    const { receivers, receivedHere } = route
    if (receivedHere && receivers.length === 1) return undefined
    const apart = bulk && this.#context.view.supports('bulk-frames')
    const journal = apart ? route.journal + BULK_SUFFIX : route.journal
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

  isSendingTo({ journal }: Route): boolean {
    return [journal, journal + BULK_SUFFIX].some((name) => this.#groups.get(name)?.busy)
  }

  send(write: PendingWrite, group: WriteGroup): void {
    group.add(write)
    this.#enlist(group)
    this.#links.flushBatched()
  }

  holdAcks(holds: boolean): void {
    this.#holdsAcks = holds
    if (!holds) this.#finishAll()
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
      } else if (ack.refused) {
        group.fallBehind(link)
        this.#links.retrySoon()
      } else {
        group.acknowledge(link, ack)
        if (!this.#finish(group)) this.#finishing.add(group)
      }
    }
  }

  tick(nowMs: number): void {
    this.#ended = this.#ended.filter(({ untilMs }) => untilMs > nowMs)
    for (const group of this.#groups.values()) if (group.hasUntrimmed) this.#schedule(group)
  }

  /** Gives up the groups of a layout that has ended. They hear late acks for a while. */
  end(layoutId: number): void {
    const ended = { layoutId, groups: this.#groups, untilMs: this.#context.runtime.now() + LATE_ACK_MS }
    this.#ended = [...this.#ended, ended].slice(-MAX_ENDED_LAYOUTS)
    this.discard()
  }

  discard(): void {
    this.#groups = new Map()
    this.#sending = []
    this.#finishing.clear()
    this.#holdsAcks = false
  }

  #finishAll(): void {
    for (const group of this.#finishing) if (this.#finish(group)) this.#finishing.delete(group)
  }

  /** Returns whether none of the group's acknowledged batches is left. */
  #finish(group: WriteGroup): boolean {
    while (group.hasAcknowledged && !this.#holdsAcks && this.#allowance.available) {
      const writes = group.takeAcknowledged()
      this.#allowance.spend(writes.length)
      this.#onAcknowledged(writes, group)
    }
    if (group.canSend) this.#schedule(group)
    return !group.hasAcknowledged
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
}
