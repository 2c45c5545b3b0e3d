/** A waiter is sent back to its caller after this long, since that caller may have given up. */
const MAX_WAIT_MS = 5_000

export interface LeaseWaiter {
  readonly sinceMs: number
  run(): void
  bounce(): void
}

export interface Lease {
  readonly id: number
  readonly partition: number
  /** The member or client that holds the lease, and loses it by dying. */
  readonly memberId: number
  readonly untilMs: number
  readonly grantedAtMs?: number
  /** The key may have been written since the lease was granted. Expiry and eviction do not count. */
  disturbed: boolean
  /** Oldest first. */
  waiters: LeaseWaiter[]
}

/** Who has the sole right to a key, at its owner, and who waits for it. Leases are not replicated. */
export class Leases {
  /** Set while a key's waiters run: the caller with this id has given up. */
  withdrawn: number | undefined
  readonly #byKey = new Map<string, Lease>()

  get empty(): boolean {
    return this.#byKey.size === 0
  }

  on(key: string): Lease | undefined {
    return this.#byKey.size === 0 ? undefined : this.#byKey.get(key)
  }

  protected heldBy(memberId: number): Lease[] {
    return [...this.#byKey.values()].filter((lease) => lease.memberId === memberId)
  }

  /** Does nothing if the key is already leased, so a holder may safely ask again. */
  grant(key: string, terms: Omit<Lease, 'disturbed' | 'waiters'>): void {
    if (!this.#byKey.has(key)) this.#byKey.set(key, { ...terms, disturbed: false, waiters: [] })
  }

  disturb(key: string): void {
    const lease = this.on(key)
    if (lease) lease.disturbed = true
  }

  disturbAll(partition: number): void {
    for (const lease of this.#byKey.values()) if (lease.partition === partition) lease.disturbed = true
  }

  /** Runs the waiters in order, until one of them takes the key. */
  release(key: string, id: number): void {
    const lease = this.#byKey.get(key)
    if (lease?.id !== id) return
    this.#byKey.delete(key)
    for (const [index, waiter] of lease.waiters.entries()) {
      const next = this.#byKey.get(key)
      if (next) {
        next.waiters = next.waiters.concat(lease.waiters.slice(index))
        return
      }
      waiter.run()
    }
  }

  /** Runs the key's waiters, so that the one with this id can leave. The others wait on, in their order. */
  withdraw(key: string, id: number): void {
    this.withdrawn = id
    for (const waiter of this.on(key)?.waiters.splice(0) ?? []) waiter.run()
    this.withdrawn = undefined
  }

  expire(nowMs: number): void {
    if (this.empty) return
    for (const [key, lease] of this.#byKey) {
      const ended = nowMs >= lease.untilMs
      if (ended) this.#byKey.delete(key)
      const count = lease.waiters.findLastIndex(({ sinceMs }) => ended || nowMs - sinceMs >= MAX_WAIT_MS) + 1
      for (const waiter of lease.waiters.splice(0, count)) waiter.bounce()
    }
  }

  /** For a new layout, under which every waiter must find its owner again. */
  reset(keeps: (lease: Lease) => boolean): void {
    for (const [key, lease] of this.#byKey) {
      if (!keeps(lease)) this.#byKey.delete(key)
      for (const waiter of lease.waiters.splice(0)) waiter.bounce()
    }
  }
}
