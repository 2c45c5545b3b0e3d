import { bury, type ClusterClock } from '@covey/crdt'
import { Store } from '@covey/storage'
import { Replica } from './replica.ts'

/** Entries freed in one turn: about a millisecond's work. */
export const SWEEP_LIMIT = 2_000

/** All that this member holds of one table. */
export class Holding {
  readonly name: string
  readonly store: Store
  /** By partition. */
  readonly replicas: (Replica | undefined)[] = []
  readonly #clock: ClusterClock
  #expiredByMs = Number.NEGATIVE_INFINITY

  constructor(name: string, clock: ClusterClock, maxTombstones: (oldestChanged: number) => number) {
    this.name = name
    this.#clock = clock
    this.store = new Store({ maxTombstones, bury })
  }

  /** Starts an empty copy if there is none. */
  replica(partition: number): Replica {
    this.replicas[partition] ??= new Replica(this.store, this.#clock)
    return this.replicas[partition]
  }

  drop(partition: number): void {
    this.replicas[partition]?.discard()
    this.replicas[partition] = undefined
  }

  /** Returns whether there is more to free. */
  sweep(intervalMs: number, tombstoneMs: number): boolean {
    const nowMs = this.#clock.nowMs()
    if (nowMs - this.#expiredByMs >= intervalMs) this.#expiredByMs = nowMs
    return this.store.sweep(this.#expiredByMs, (nowMs - tombstoneMs) * 1000, SWEEP_LIMIT)
  }
}
