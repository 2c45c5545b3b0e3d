import { bury, written } from '@covey/crdt'
import { type Entry, Partition, Store, type Stored } from '@covey/storage'
import type { Context } from '../core/context.ts'
import type { Sighting } from '../operations/reads.ts'
import type { Sink } from '../requests/replies.ts'
import type { Requester } from '../requests/requester.ts'
import type { Eventually } from '../tables/backend.ts'
import { BORROW, type Borrowed } from './borrow.ts'

/** A replica sees none of a copy's hits, and would evict the hottest keys if they were never read again. */
const MAX_AGE_MS = 30_000
/** Copies freed in one tick. */
const SWEEP_LIMIT = 2_000

/** Times are on this process's monotonic clock. */
export interface Lease {
  readonly id: number
  untilMs: number
  usedAtMs: number
}

export interface Leases {
  withId(id: number): Lease | undefined
  /** Starts one if need be. */
  from(seat: number): Lease | undefined
}

/** One table's near copies. A copy's writer is the id of its lease, and its stamp is when the original expires. */
export class NearCopies {
  readonly #context: Context
  readonly #requester: Requester
  readonly #leases: Leases
  readonly #table: string
  readonly #store: Store
  readonly #keys = new Partition()
  #maxEntries = 0

  constructor(context: Context, requester: Requester, leases: Leases, table: string) {
    this.#context = context
    this.#requester = requester
    this.#leases = leases
    this.#table = table
    this.#store = new Store({
      maxTombstones: () => 0,
      bury,
      budget: context.memory,
      seed: context.memory.seed,
    })
    context.memory.add(this.#store)
  }

  bound(maxEntries: number): void {
    this.#maxEntries = maxEntries
    this.#store.bound({ maxEntries, maxBytes: Number.POSITIVE_INFINITY, policy: 'adaptive' })
    this.#store.trim(Number.POSITIVE_INFINITY)
  }

  peek(key: string): Stored | undefined {
    return this.#valid(this.#store.get(this.#keys, key), this.#context.runtime.now())?.value
  }

  use(key: string, nowMs: number): Entry | undefined {
    return this.#valid(this.#store.use(this.#keys, key), nowMs)
  }

  get(partition: number, key: string, nowMs: number): Eventually<Stored | undefined> {
    return (
      this.use(key, nowMs)?.value ??
      new Promise((resolve, reject) => this.borrowValue(partition, key, nowMs, { resolve, reject }))
    )
  }

  look(partition: number, key: string, nowMs: number): Eventually<Sighting> {
    const copy = this.use(key, nowMs)
    if (copy) return { value: copy.value, leftMs: copy.stamp - nowMs }
    return new Promise((resolve, reject) => this.#borrow(partition, key, nowMs, { resolve, reject }))
  }

  borrowValue(partition: number, key: string, nowMs: number, sink: Sink<Stored | undefined>): void {
    this.#borrow(partition, key, nowMs, {
      resolve: ({ value, leftMs }) => sink.resolve(leftMs > 0 ? value : undefined),
      reject: (error) => sink.reject(error),
    })
  }

  sweep(nowMs: number): void {
    this.#store.sweep(nowMs, 0, SWEEP_LIMIT)
  }

  drop(key: string): void {
    this.#store.remove(this.#keys, key)
  }

  #valid(copy: Entry | undefined, nowMs: number): Entry | undefined {
    if (!copy || copy.expiresAt <= nowMs) return undefined
    const lease = this.#leases.withId(copy.writer)
    if (!lease || lease.untilMs <= nowMs) return undefined
    lease.usedAtMs = nowMs
    return copy
  }

  #borrow(partition: number, key: string, askedAtMs: number, { resolve, reject }: Sink<Sighting>): void {
    // Kept at once: by the time that a promise's callback ran, a recall could have passed.
    const keep = (borrowed: Borrowed) => {
      const lease = this.#leases.from(borrowed.lender)
      const { value, leftMs } = borrowed
      const freeAtMs = askedAtMs + Math.min(leftMs, MAX_AGE_MS)
      if (lease) this.#store.put(this.#keys, key, written(value, askedAtMs + leftMs, lease.id, freeAtMs))
      resolve(borrowed)
    }
    this.#requester.send(BORROW, this.#table, partition, key, this.#maxEntries, askedAtMs, {
      resolve: keep,
      reject,
    })
  }
}
