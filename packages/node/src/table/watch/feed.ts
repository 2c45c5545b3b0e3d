import { roughBytes } from '@covey/storage'
import { isLabelled } from '../../base/codec/schema.ts'
import { splitKey } from '../../base/codec/spaces.ts'
import { Phase } from '../../base/generated/covey/v1/control.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import { hasMember } from '../../cluster/layout/layouts.ts'
import type { View } from '../../cluster/layout/view.ts'
import type { ChangeEvent } from '../../data/values/change-event.ts'
import { changeOf, GAP } from '../../data/values/change-event.ts'

type Context = Pick<ClusterContext, 'runtime' | 'clock' | 'view' | 'requestReview'>

/** How long a poll waits for a change before it answers with none. */
export const POLL_MS = 5_000
const ABANDONED_MS = 3 * POLL_MS
/** How long a member that leaves waits for its watchers to collect its last changes. */
const LAST_POLL_MS = 1_000
const MAX_QUEUED_BYTES = 4 * 1024 * 1024
const MAX_VALUE_BYTES = 1024 * 1024
const EVENT_BYTES = 100
/** How many changes are kept to cover the time that a new watcher's first poll is on its way. */
const RECENT = 32
const MAX_RECENT_VALUE_BYTES = 4_096

export interface Filter {
  readonly space: string
  readonly prefix: string
}

export interface Poll extends Filter {
  readonly id: number
  /** When the watch began, on the cluster's clock. Without it, a new subscription begins with a gap. */
  readonly sinceMs: number | undefined
  /** How many batches with changes the watcher has had. */
  readonly received?: number
  /** The latest batch was marked `last`. */
  readonly heardLast?: boolean
}

/** The answer to a poll. It is given again until a poll counts it, so a broken stream loses nothing. */
export interface Batch {
  readonly events: readonly ChangeEvent[]
  /** The member is leaving, and no change follows these. */
  readonly last: boolean
  /** For each event, how many changes the member had made before it. A gap has that of the last that it covers. */
  readonly serials: readonly number[]
  /** Every change with a lower serial is in this batch or an earlier one, if it concerns the watcher. */
  readonly position: number
}

interface Subscription extends Filter {
  /** Sent, and not yet counted by a poll. */
  batch: ChangeEvent[]
  batchSerials: number[]
  batchPosition: number
  received: number
  heardLast: boolean
  queue: ChangeEvent[]
  serials: number[]
  bytes: number
  polledAtMs: number
  wake: (() => void) | undefined
}

/** Holds this member's changes to one table until its watchers poll for them. */
export class Feed {
  readonly #context: Context
  readonly #subscriptions = new Map<number, Subscription>()
  readonly #recent: ChangeEvent[] = []
  readonly #recentAtMs = new Float64Array(RECENT).fill(Number.NEGATIVE_INFINITY)
  #published = 0
  #endedAtMs: number | undefined

  constructor(context: Context) {
    this.#context = context
  }

  get watched(): boolean {
    return this.#subscriptions.size > 0
  }

  publish(event: ChangeEvent, startedAtMs: number, endedAtMs = this.#context.runtime.now()): void {
    const serial = this.#published++
    const slot = serial % RECENT
    const bytes = roughBytes(event.value)
    this.#recent[slot] = bytes > MAX_RECENT_VALUE_BYTES ? GAP : event
    // A change is dated mid-operation: a network delay from either end, which is more than clocks differ by.
    this.#recentAtMs[slot] = (startedAtMs + endedAtMs) / 2
    if (this.#subscriptions.size === 0) return
    const sent = bytes > MAX_VALUE_BYTES ? { ...event, value: undefined } : event
    for (const subscription of this.#subscriptions.values()) enqueue(subscription, sent, serial)
  }

  /** This member is departing, and has made its last change. */
  get ended(): boolean {
    return this.#endedAtMs !== undefined && isDeparting(this.#context.view)
  }

  async poll(poll: Poll): Promise<Batch | ChangeEvent[]> {
    const known = this.#subscriptions.get(poll.id)
    const subscription = known ?? this.#subscribe(poll)
    subscription.polledAtMs = this.#context.runtime.now()
    // Compat 0.1: its watchers do not count batches, and get each batch once.
    const received = poll.received ?? subscription.received + 1
    if (received > subscription.received) {
      subscription.received = received
      subscription.batch = []
    }
    subscription.heardLast = poll.heardLast ?? true
    if (this.ended) this.#context.requestReview()
    if (known && isDrained(subscription) && (subscription.heardLast || !this.ended)) {
      subscription.wake?.()
      await new Promise<void>((resolve) => {
        subscription.wake = resolve
      })
    }
    if (subscription.batch.length === 0) {
      subscription.batch = subscription.queue.splice(0)
      subscription.batchSerials = subscription.serials.splice(0)
      subscription.batchPosition = this.#published
      subscription.bytes = 0
    }
    if (poll.received === undefined) return subscription.batch.map(withoutLabel)
    // A member that first hears of a table as it departs has no change to report.
    const ended = this.ended || (this.#published === 0 && isDeparting(this.#context.view))
    const { batch: events, batchSerials: serials, batchPosition: position, queue } = subscription
    return { events, last: ended && queue.length === 0, serials, position }
  }

  /** Call once a departing member has made its last change. Returns whether the wait for its watchers is over. */
  end(): boolean {
    const nowMs = this.#context.runtime.now()
    const subscriptions = [...this.#subscriptions.values()]
    if (this.#endedAtMs === undefined) for (const { wake } of subscriptions) wake?.()
    this.#endedAtMs ??= nowMs
    const told = subscriptions.every((subscription) => subscription.heardLast && isDrained(subscription))
    return told || nowMs - this.#endedAtMs >= LAST_POLL_MS
  }

  unsubscribe(id: number): void {
    this.#subscriptions.get(id)?.wake?.()
    this.#subscriptions.delete(id)
  }

  tick(nowMs: number): void {
    for (const [id, { polledAtMs, wake }] of this.#subscriptions) {
      if (nowMs - polledAtMs >= POLL_MS) wake?.()
      if (nowMs - polledAtMs >= ABANDONED_MS) this.#subscriptions.delete(id)
    }
  }

  #subscribe({ id, space, prefix, sinceMs, received = 0 }: Poll): Subscription {
    const subscription: Subscription = {
      space,
      prefix,
      batch: [],
      batchSerials: [],
      batchPosition: 0,
      received,
      heardLast: false,
      queue: [],
      serials: [],
      bytes: 0,
      polledAtMs: 0,
      wake: undefined,
    }
    this.#subscriptions.set(id, subscription)
    for (const event of sinceMs === undefined ? [GAP] : this.#since(sinceMs))
      enqueue(subscription, event, this.#published)
    return subscription
  }

  #since(clusterMs: number): ChangeEvent[] {
    const { clock, runtime } = this.#context
    const sinceMs = clusterMs - clock.nowMs() + runtime.now()
    const slots = Array.from({ length: RECENT }, (_, index) => (this.#published + index) % RECENT)
    const missed = slots.filter((slot) => (this.#recentAtMs[slot] as number) >= sinceMs)
    const overran = missed.length === RECENT && this.#published > RECENT
    return [...(overran ? [GAP] : []), ...missed.map((slot) => this.#recent[slot] as ChangeEvent)]
  }
}

/** The member has handed off all that it owned, and the next layout drops it. */
export function isDeparting({ me, memberId, layout }: View): boolean {
  return me.leaving && layout.phase === Phase.PHASE_SWITCHED && !hasMember(layout.ring, memberId)
}

/** Compat 0.1: for its watchers, a write under a schema leaves a miss. */
function withoutLabel(event: ChangeEvent): ChangeEvent {
  return isLabelled(event.value) ? changeOf(event.key as string, undefined) : event
}

function isDrained({ batch, queue }: Subscription): boolean {
  return batch.length === 0 && queue.length === 0
}

function enqueue(subscription: Subscription, event: ChangeEvent, serial: number): void {
  if (!concerns(subscription, event)) return
  const full = subscription.bytes >= MAX_QUEUED_BYTES
  if ((full || event.type === 'gap') && subscription.queue.at(-1)?.type === 'gap') {
    subscription.serials[subscription.serials.length - 1] = serial
    return
  }
  subscription.queue.push(full ? GAP : event)
  subscription.serials.push(serial)
  subscription.bytes += EVENT_BYTES + (event.key?.length ?? 0) + roughBytes(event.value)
  subscription.wake?.()
}

function concerns({ space, prefix }: Filter, { type, key }: ChangeEvent): boolean {
  if (key === undefined) return true
  if (type === 'clear') return key === '' || key.startsWith(space)
  return key.startsWith(space) && (prefix === '' || splitKey(key).key.startsWith(prefix))
}
