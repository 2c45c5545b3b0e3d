import { ClusterClock, written } from '@covey/crdt'
import type { Entry, Stored } from '@covey/storage'
import { Holding } from '../replicas/holding.ts'
import { Verdict } from '../replicas/replica.ts'
import type { Operation } from '../requests/operation.ts'
import type { Runtime } from '../runtime/runtime.ts'
import type { Backend } from './backend.ts'
import { visibleValue } from './counter.ts'

/** A table that never leaves this process. Nothing arrives late here, so it keeps no tombstones. */
export class LocalBackend implements Backend {
  readonly #clock: ClusterClock
  readonly #holding: Holding
  readonly #pageBytes: number

  constructor(runtime: Runtime, name: string, pageBytes: number) {
    // A clock of its own, since the cluster's may be reset by a join.
    this.#clock = new ClusterClock(() => runtime.now(), runtime.wallNow())
    this.#holding = new Holding(name, this.#clock, () => 0)
    this.#pageBytes = pageBytes
  }

  run<Args, Result>(operation: Operation<Args, Result>, partition: number, key: string, args: Args): Result {
    const replica = this.#holding.replica(partition)
    const changes: (() => void)[] = []
    const write = (key: string, entry: Entry) => {
      changes.push(() => replica.apply(key, entry, false))
    }
    const result = operation.run(
      {
        replica,
        nowMs: this.#clock.nowMs(),
        writer: 0,
        era: 0,
        pageBytes: this.#pageBytes,
        stamp: () => this.#clock.stamp(),
        write,
        copy: write,
        mark: (marks) => changes.push(() => replica.mark(marks)),
      },
      key,
      args,
    )
    for (const apply of changes) apply()
    return result
  }

  write(partition: number, key: string, value: Stored | undefined, ttlMs: number): boolean {
    const nowMs = this.#clock.nowMs()
    const entry = written(value, this.#clock.stamp(nowMs), 0, nowMs + ttlMs)
    return this.#holding.replica(partition).apply(key, entry, false) === Verdict.removed
  }

  peek(partition: number, key: string): Stored | undefined {
    return visibleValue(this.#holding.replicas[partition]?.get(key), this.#clock.nowMs())
  }

  /** Returns whether there is more to free. */
  sweep(intervalMs: number): boolean {
    return this.#holding.sweep(intervalMs, 0)
  }
}
