import type { Stored } from '@covey/storage'
import { type Lease, Leases } from './leases.ts'

/** An overdue load's result is guarded for this long. Later it is not stored. */
const OVERDUE_KEPT_MS = 5 * 60_000
/** A waiter may be between two claims as its load ends. */
const UNSTORED_KEPT_MS = 1_000
const FIRST_BACK_OFF_MS = 250
const MAX_BACK_OFF_MS = 30_000
/** Keys of each kind that one table remembers. The oldest are forgotten first. */
const MAX_KEYS = 10_000
const MAX_OVERDUE_PER_KEY = 64

/** What keeps a load's result from being stored over something later. */
export interface Guard extends Lease {
  /** A later load has found nothing, which leaves no other trace. */
  superseded?: true
}

/** What a load that stored nothing leaves to those who wait for it. */
export interface Unstored {
  readonly schema: string
  /** A value, that there is none, or that each must load its own. */
  readonly result: { readonly value: Stored } | 'absent' | 'uncacheable'
  /** Otherwise it is good only for callers who came before the load began. */
  readonly current: boolean
}

export interface EndedLoad extends Unstored {
  readonly grantedAtMs: number
  readonly endedAtMs: number
}

interface BackOff {
  /** When the entry was last edited. A later edit ends the back-off. */
  readonly seen: number
  readonly delayMs: number
  readonly untilMs: number
}

/** The leases of a table's loads, and what the keys' owner remembers of loads that stored nothing. */
export class Loads extends Leases {
  /** Set while a lease's waiters run: its holder has just been heard from. */
  heartbeat = false
  /** Loads that are no longer the only one of their key, and may still store their result. */
  readonly #overdue = new Map<string, Guard[]>()
  readonly #backOffs = new Map<string, BackOff>()
  readonly #unstored = new Map<string, EndedLoad>()

  override get empty(): boolean {
    return super.empty && this.#overdue.size + this.#backOffs.size + this.#unstored.size === 0
  }

  /** Whether some load of the key may yet store a result. */
  isLoading(key: string): boolean {
    return this.on(key) !== undefined || this.#overdue.has(key)
  }

  /** The lease with this id, even if it is overdue. */
  guardOf(key: string, id: number): Guard | undefined {
    const lease = this.on(key)
    return lease?.id === id ? lease : this.#overdue.get(key)?.find((overdue) => overdue.id === id)
  }

  override disturb(key: string): void {
    super.disturb(key)
    if (this.#overdue.size > 0) for (const lease of this.#overdue.get(key) ?? []) lease.disturbed = true
  }

  override disturbAll(partition: number): void {
    super.disturbAll(partition)
    for (const leases of this.#overdue.values())
      for (const lease of leases) if (lease.partition === partition) lease.disturbed = true
  }

  /** Goes on guarding the load's result once its lease has been released. */
  noteOverdue(key: string, id: number, nowMs: number): void {
    const lease = this.on(key)
    if (lease?.id !== id) return
    // Oldest first, since those are the nearest to their result.
    const earlier = this.#overdue.get(key) ?? []
    const guard = { ...lease, untilMs: nowMs + OVERDUE_KEPT_MS, waiters: [] }
    if (earlier.length < MAX_OVERDUE_PER_KEY) remember(this.#overdue, key, [...earlier, guard])
  }

  forgetOverdue(key: string, id: number): void {
    this.#keepOverdue(key, (lease) => lease.id !== id)
  }

  /** The lease's waiters will hear of it. A load that found nothing also supersedes the key's overdue ones. */
  noteUnstored(key: string, id: number, nowMs: number, unstored: Unstored): void {
    const lease = this.on(key)
    if (lease?.id !== id) return
    remember(this.#unstored, key, { ...unstored, grantedAtMs: lease.grantedAtMs ?? 0, endedAtMs: nowMs })
    if (unstored.result === 'absent')
      for (const overdue of this.#overdue.get(key) ?? []) overdue.superseded = true
  }

  lastUnstored(key: string): EndedLoad | undefined {
    return this.#unstored.get(key)
  }

  /** Runs those who wait for the holder's loads. Each either hears that it is alive, or waits on. */
  passHeartbeat(memberId: number): void {
    this.heartbeat = true
    for (const lease of this.heldBy(memberId)) for (const waiter of lease.waiters.splice(0)) waiter.run()
    this.heartbeat = false
  }

  /** Each failure in a row doubles the time until the key's next refresh. */
  backOff(key: string, seen: number, nowMs: number): void {
    const last = this.#backOffs.get(key)
    const delayMs = last?.seen === seen ? Math.min(2 * last.delayMs, MAX_BACK_OFF_MS) : FIRST_BACK_OFF_MS
    remember(this.#backOffs, key, { seen, delayMs, untilMs: nowMs + delayMs })
  }

  isBackingOff(key: string, seen: number, nowMs: number): boolean {
    const backOff = this.#backOffs.get(key)
    return backOff?.seen === seen && nowMs < backOff.untilMs
  }

  override expire(nowMs: number): void {
    super.expire(nowMs)
    for (const [key, { endedAtMs }] of this.#unstored) {
      if (endedAtMs + UNSTORED_KEPT_MS > nowMs) break
      this.#unstored.delete(key)
    }
    for (const [key, leases] of this.#overdue) {
      if ((leases.at(-1) as Lease).untilMs > nowMs) break
      this.#overdue.delete(key)
    }
    for (const [key, { untilMs }] of this.#backOffs) {
      if (untilMs + MAX_BACK_OFF_MS > nowMs) break
      this.#backOffs.delete(key)
    }
  }

  override reset(keeps: (lease: Lease) => boolean): void {
    super.reset(keeps)
    this.#unstored.clear()
    for (const key of this.#overdue.keys()) this.#keepOverdue(key, keeps)
  }

  #keepOverdue(key: string, keeps: (lease: Lease) => boolean): void {
    const kept = this.#overdue.get(key)?.filter(keeps)
    if (kept?.length) this.#overdue.set(key, kept)
    else this.#overdue.delete(key)
  }
}

/** Keeps the map in the order of its last changes, and within its bound. */
function remember<Value>(byKey: Map<string, Value>, key: string, value: Value): void {
  byKey.delete(key)
  byKey.set(key, value)
  if (byKey.size > MAX_KEYS) byKey.delete(byKey.keys().next().value as string)
}
