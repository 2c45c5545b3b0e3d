import type { Awaitable, Duration, Key } from './table-options.ts'

/** `signal` aborts with `LEASE_LOST` if the lock is lost, and with `CLOSED` when its process begins to close. */
export type LockFunction<Result> = (held: { signal: AbortSignal }) => Awaitable<Result>

export interface LockOptions {
  /** How long to wait for another holder before failing with `LOCK_BUSY`. 0 tries once. Default: the node's `timeout`. */
  wait?: Duration | undefined
}

/** What members and clients have for work that only one of them should do. */
export interface Locking {
  /** Runs `run` while holding the lock, which is renewed for as long as that takes, and resolves to its result. */
  lock<Result>(name: Key, run: LockFunction<Result>, options?: LockOptions): Promise<Result>
  /** Runs `run` once in each interval in the whole cluster, and never two at a time. The result stops it here. */
  every(name: Key, interval: Duration, run: LockFunction<unknown>): () => void
}
