import { bury, written } from '@covey/crdt'
import { type Entry, Partition, roughBytes, Store, type Stored } from '@covey/storage'
import type { Eventually, Sink } from '../../base/runtime/sink.ts'
import { BORROW, type Borrowed, MAX_LENT_BYTES } from '../../data/operations/borrow.ts'
import type { Lookup } from '../../data/operations/reads.ts'
import type { DataContext } from '../../data/replicas/context.ts'
import type { Payload } from '../../data/values/payload.ts'
import type { Requester } from '../requests/requester.ts'

type Context = Pick<DataContext, 'runtime' | 'memory'>

/** A copy that is not used is freed after this long. */
const MAX_AGE_MS = 60_000
/** A replica sees none of a copy's hits, and would evict the hottest keys if they were not borrowed again. */
const REFRESH_AGE_MS = 30_000
const MAX_REFRESHES = 256
/** Copies freed in one tick. */
const SWEEP_LIMIT = 2_000

/** Times are on this process's monotonic clock. */
export interface CopyLease {
  readonly id: number
  untilMs: number
  usedAtMs: number
}

export interface CopyLeases {
  withId(id: number): CopyLease | undefined
  /** The lease from that member, which is started if need be. */
  from(memberId: number): CopyLease | undefined
}

/** This process's writes to one key, for as long as they overlap. */
interface Writes {
  begun: number
  ended: number
  /** `serial` and `stamp` belong to the latest write that has succeeded. */
  serial: number
  stamp: number
}

/** Hears how a write ended. An owner that recalls nothing gives its stamp. */
export interface WriteSink extends Sink<boolean> {
  resolve(existed: boolean, stamp?: number): void
}

/** One table's near copies. A copy's writer is the id of its lease, and its stamp is when the original expires. */
export class NearCopies {
  readonly #context: Context
  readonly #requester: Requester
  readonly #leases: CopyLeases
  readonly #table: string
  readonly #store: Store
  readonly #keys = new Partition()
  readonly #writing = new Map<string, Writes>()
  #maxEntries = 0
  #refreshes = 0

  constructor(context: Context, requester: Requester, leases: CopyLeases, table: string) {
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

  /** The copies must not be used again. */
  free(): void {
    this.#context.memory.remove(this.#store)
  }

  peek(key: string): Stored | undefined {
    return this.#valid(this.#store.get(this.#keys, key), this.#context.runtime.now())?.value
  }

  use(partition: number, key: string, nowMs: number): Entry | undefined {
    const copy = this.#valid(this.#store.use(this.#keys, key), nowMs)
    // A copy that expires with its original is not refreshed.
    if (copy && copy.expiresAt - nowMs < MAX_AGE_MS - REFRESH_AGE_MS && copy.expiresAt < copy.stamp)
      this.#refresh(partition, key, copy, nowMs)
    return copy
  }

  get(partition: number, key: string, nowMs: number): Eventually<Stored | undefined> {
    return (
      this.use(partition, key, nowMs)?.value ??
      new Promise((resolve, reject) => this.borrowValue(partition, key, nowMs, { resolve, reject }))
    )
  }

  look(partition: number, key: string, nowMs: number): Eventually<Lookup> {
    const copy = this.use(partition, key, nowMs)
    if (copy) return { value: copy.value, leftMs: copy.stamp - nowMs }
    return new Promise((resolve, reject) => this.#borrow(partition, key, nowMs, { resolve, reject }))
  }

  borrowValue(partition: number, key: string, nowMs: number, sink: Sink<Stored | undefined>): void {
    this.#borrow(partition, key, nowMs, {
      resolve: ({ value, leftMs }) => sink.resolve(leftMs > 0 ? value : undefined),
      reject: (error) => sink.reject(error),
    })
  }

  /**
   * Puts the new value in the key's copy, if there is one, as a replica would. Anyone else's write still recalls the
   * copy. Until the returned sink hears, no reply becomes a copy, since the reply may be older than this write.
   */
  beginWrite(key: string, { value, ttlMs }: Payload, nowMs: number, sink: Sink<boolean>): WriteSink {
    const writes = this.#writing.get(key) ?? { begun: 0, ended: 0, serial: 0, stamp: 0 }
    const serial = ++writes.begun
    this.#writing.set(key, writes)
    const copy = this.#valid(this.#store.get(this.#keys, key), nowMs)
    if (copy && value !== undefined && roughBytes(value) <= MAX_LENT_BYTES)
      this.#keep(key, { value, leftMs: ttlMs }, nowMs, copy.writer)
    else this.drop(key)
    return {
      resolve: (existed, stamp) => {
        // A lock or a retry may reorder overlapping writes, and then the copy holds the losing value.
        if (stamp !== undefined && serial > writes.serial !== stamp > writes.stamp) this.drop(key)
        if (serial > writes.serial) [writes.serial, writes.stamp] = [serial, stamp ?? 0]
        this.#endWrite(key, writes)
        sink.resolve(existed)
      },
      reject: (error) => {
        this.#endWrite(key, writes)
        this.drop(key)
        sink.reject(error)
      },
    }
  }

  /** While this process is writing a key, any copy of the key holds the value that it last asked to write. */
  isWriting(key: string): boolean {
    return this.#writing.size > 0 && this.#writing.has(key)
  }

  sweep(nowMs: number): void {
    this.#store.sweep(nowMs, 0, SWEEP_LIMIT)
  }

  drop(key: string): void {
    this.#store.remove(this.#keys, key)
  }

  #endWrite(key: string, writes: Writes): void {
    if (++writes.ended === writes.begun) this.#writing.delete(key)
  }

  #valid(copy: Entry | undefined, nowMs: number): Entry | undefined {
    if (!copy || copy.expiresAt <= nowMs) return undefined
    const lease = this.#leases.withId(copy.writer)
    if (!lease || lease.untilMs <= nowMs) return undefined
    lease.usedAtMs = nowMs
    return copy
  }

  /** Borrows the key again in the background. The copy's age restarts at once, so the next use starts no refresh. */
  #refresh(partition: number, key: string, { value, stamp, writer }: Entry, nowMs: number): void {
    if (this.#refreshes >= MAX_REFRESHES) return
    this.#refreshes++
    this.#keep(key, { value, leftMs: stamp - nowMs }, nowMs, writer)
    this.#borrow(partition, key, nowMs, {
      resolve: ({ lender }) => {
        this.#refreshes--
        if (lender === 0) this.drop(key)
      },
      reject: () => this.#refreshes--,
    })
  }

  #keep(key: string, { value, leftMs }: Lookup, sinceMs: number, leaseId: number): void {
    const freeAtMs = sinceMs + Math.min(leftMs, MAX_AGE_MS)
    this.#store.put(this.#keys, key, written(value, sinceMs + leftMs, leaseId, freeAtMs))
  }

  #borrow(partition: number, key: string, askedAtMs: number, { resolve, reject }: Sink<Borrowed>): void {
    // The copy is kept at once: by the time that a promise's callback ran, a recall could have passed.
    const keep = (borrowed: Borrowed) => {
      const lease = this.#leases.from(borrowed.lender)
      if (lease && !this.isWriting(key)) this.#keep(key, borrowed, askedAtMs, lease.id)
      resolve(borrowed)
    }
    this.#requester.send(BORROW, this.#table, partition, key, this.#maxEntries, askedAtMs, {
      resolve: keep,
      reject,
    })
  }
}
