import { roughBytes, type Stored } from '@covey/storage'
import { splitKey } from '../codec/spaces.ts'
import type { Context } from '../core/context.ts'

/** How long a poll waits for a change before it answers with none. */
export const POLL_MS = 5_000
const ABANDONED_MS = 3 * POLL_MS
const MAX_QUEUED_BYTES = 4 * 1024 * 1024
const MAX_VALUE_BYTES = 1024 * 1024
const HAPPENING_BYTES = 100
/** The last few changes cover the moment that a new watcher's first poll is on its way. */
const RECENT = 32
const MAX_RECENT_VALUE_BYTES = 4_096

/** A change that a caller on this member made. Keys are stored keys, and a `clear` has its space as its key. */
export interface Happening {
  readonly type: 'set' | 'delete' | 'expire' | 'clear' | 'invalidate' | 'gap'
  readonly key?: string
  readonly value?: Stored | undefined
  readonly tags?: readonly string[]
}

export function changeOf(key: string, value: Stored | undefined): Happening {
  return { type: value === undefined ? 'delete' : 'set', key, value }
}

export interface Filter {
  readonly space: string
  readonly prefix: string
}

export interface Poll extends Filter {
  readonly id: number
  /** Only in the first poll: when the watch began, on the cluster's clock. */
  readonly sinceMs: number | undefined
}

interface Subscription extends Filter {
  queue: Happening[]
  bytes: number
  polledAtMs: number
  wake: (() => void) | undefined
}

const GAP: Happening = { type: 'gap' }

/** Holds this member's changes to one table until its watchers poll for them. Each is handed out once. */
export class Feed {
  readonly #context: Context
  readonly #subscriptions = new Map<number, Subscription>()
  readonly #recent: Happening[] = []
  readonly #recentAtMs = new Float64Array(RECENT).fill(Number.NEGATIVE_INFINITY)
  #published = 0

  constructor(context: Context) {
    this.#context = context
  }

  publish(happening: Happening, startedAtMs: number, endedAtMs = this.#context.runtime.now()): void {
    const slot = this.#published++ % RECENT
    const bytes = roughBytes(happening.value)
    this.#recent[slot] = bytes > MAX_RECENT_VALUE_BYTES ? GAP : happening
    // The middle of the operation is a network delay from either end, which is more than clocks differ by.
    this.#recentAtMs[slot] = (startedAtMs + endedAtMs) / 2
    if (this.#subscriptions.size === 0) return
    const sent = bytes > MAX_VALUE_BYTES ? { ...happening, value: undefined } : happening
    for (const subscription of this.#subscriptions.values()) enqueue(subscription, sent)
  }

  async poll({ id, space, prefix, sinceMs }: Poll): Promise<Happening[]> {
    const { runtime } = this.#context
    const known = this.#subscriptions.get(id)
    const subscription = known ?? { space, prefix, queue: [], bytes: 0, polledAtMs: 0, wake: undefined }
    subscription.polledAtMs = runtime.now()
    if (!known) {
      this.#subscriptions.set(id, subscription)
      for (const happening of sinceMs === undefined ? [GAP] : this.#since(sinceMs))
        enqueue(subscription, happening)
    } else if (subscription.queue.length === 0) {
      subscription.wake?.()
      await new Promise<void>((resolve) => {
        subscription.wake = resolve
      })
    }
    subscription.bytes = 0
    return subscription.queue.splice(0)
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

  #since(clusterMs: number): Happening[] {
    const { clock, runtime } = this.#context
    const sinceMs = clusterMs - clock.nowMs() + runtime.now()
    const slots = Array.from({ length: RECENT }, (_, index) => (this.#published + index) % RECENT)
    const missed = slots.filter((slot) => (this.#recentAtMs[slot] as number) >= sinceMs)
    const overran = missed.length === RECENT && this.#published > RECENT
    return [...(overran ? [GAP] : []), ...missed.map((slot) => this.#recent[slot] as Happening)]
  }
}

function enqueue(subscription: Subscription, happening: Happening): void {
  if (!concerns(subscription, happening)) return
  const full = subscription.bytes >= MAX_QUEUED_BYTES
  if ((full || happening.type === 'gap') && subscription.queue.at(-1)?.type === 'gap') return
  subscription.queue.push(full ? GAP : happening)
  subscription.bytes += HAPPENING_BYTES + (happening.key?.length ?? 0) + roughBytes(happening.value)
  subscription.wake?.()
}

function concerns({ space, prefix }: Filter, { type, key }: Happening): boolean {
  if (key === undefined) return true
  if (type === 'clear') return key === '' || key.startsWith(space)
  return key.startsWith(space) && (prefix === '' || splitKey(key).key.startsWith(prefix))
}
