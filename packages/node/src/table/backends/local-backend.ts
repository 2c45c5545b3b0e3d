import { ClusterClock } from '@covey/crdt'
import { RICH, type Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { NO_SCHEMA } from '../../base/codec/schema.ts'
import { isReserved, placeOf } from '../../base/codec/spaces.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import type { Eventually, Sink } from '../../base/runtime/sink.ts'
import { Execution, type Site } from '../../data/operations/execution.ts'
import type { Operation } from '../../data/operations/operation.ts'
import type { Waiter } from '../../data/replicas/change.ts'
import { applyChange, type Change } from '../../data/replicas/change.ts'
import type { DataContext } from '../../data/replicas/context.ts'
import { Holding } from '../../data/replicas/holding.ts'
import { applyTagRecords, countTagged } from '../../data/replicas/tag-sweep.ts'
import { Verdict } from '../../data/replicas/verdict.ts'
import { entryOf, type Payload, removal } from '../../data/values/payload.ts'
import type { Presenter } from './answer.ts'
import type { Backend, LockedWrite } from './backend.ts'

type Context = Pick<DataContext, 'settings' | 'limits' | 'runtime' | 'conditions' | 'memory'>

/** Nothing arrives late here, so tombstones only tell a running load that its key was deleted. */
const MAX_TOMBSTONES = 2_048
/** Stands in for a member id. It is not zero, which means "none". */
export const LOCAL_MEMBER_ID = -1

/** Whether a key lies in only one partition. A reserved key may not: release 0.1 saved a tag's cut-off in all of them. */
const isUnique = (key: string) => !isReserved(key)

/** A table that never leaves this process. */
export class LocalBackend implements Backend, Site {
  readonly memberId = LOCAL_MEMBER_ID
  readonly writer = 0
  readonly era = 0
  readonly pageBytes: number
  readonly clock: ClusterClock
  readonly holding: Holding
  readonly #context: Context
  #stopped = false

  constructor(context: Context, name: string) {
    const { runtime, limits, memory } = context
    this.#context = context
    this.pageBytes = limits.chunkBytes
    // A clock of its own, since the cluster's may be reset by a join.
    this.clock = new ClusterClock(() => runtime.now(), runtime.wallNow())
    this.holding = new Holding(name, this.clock, () => MAX_TOMBSTONES, memory, isUnique)
  }

  run<Args, Result>(
    operation: Operation<Args, Result>,
    partition: number,
    key: string,
    args: Args,
  ): Eventually<Result> {
    if (operation.mode === 'read') return operation.run(this.#begin(partition), key, args)
    const { runtime, settings } = this.#context
    const deadlineMs = runtime.now() + settings.timeoutMs
    return new Promise((resolve, reject) => {
      const start = () => this.#begin(partition).run(operation, key, args, { resolve, reject, retry })
      const retry = () => {
        if (this.#stopped) reject(closedError())
        else if (runtime.now() < deadlineMs) start()
        else reject(new CoveyError('TIMEOUT', 'another caller held the key for too long'))
      }
      start()
    })
  }

  write(partition: number, key: string, payload: Payload, nowMs: number, sink: Sink<boolean>): void {
    sink.resolve(this.#store(partition, key, payload, this.clock.at(nowMs)))
  }

  commit(writes: readonly LockedWrite[]): void {
    for (const [partition, key, payload, readAt] of writes) {
      // An invalidation since the key was read may have been forgotten already.
      const doubted = readAt !== undefined && readAt <= this.holding.tagRecords.floorOf(payload.extra?.tags)
      this.#store(partition, key, doubted ? removal(payload.ack) : payload, this.clock.nowMs(), readAt)
    }
  }

  /** Many entries take several turns, so the tags are fenced as in a cluster. */
  async invalidateTags(tags: readonly string[]): Promise<number> {
    const { conditions } = this.#context
    const { holding, clock } = this
    const stamp = clock.stamp()
    const fence = { caller: -stamp, serial: 1, tags: new Set(tags), raisedAtMs: clock.nowMs() }
    holding.tagFences.raise(fence)
    try {
      const counts = await countTagged(conditions, holding, tags, () => true)
      await applyTagRecords(
        conditions,
        holding,
        tags.map((tag) => [tag, { stamp, changed: stamp }]),
      )
      return counts.reduce((sum, count) => sum + count, 0)
    } finally {
      holding.tagFences.lift(fence)
    }
  }

  peek(key: string, schema: string): Stored | undefined {
    return this.#read(key, false, schema)
  }

  read<Result>(key: string, _nowMs: number, present: Presenter<Result>): Result {
    return present(this.#read(key, true, NO_SCHEMA))
  }

  /** Nothing queues here. */
  assertRoom(): void {}

  submit(change: Change, _ack: unknown, waiter: Waiter): void {
    waiter.resolve(applyChange(this.holding, change) === Verdict.removed)
  }

  stop(): void {
    this.#stopped = true
    this.holding.retire()
  }

  /** Finds the key's partition only when needed, since that would take a third of a read's time. */
  #read(key: string, use: boolean, schema: string): Stored | undefined {
    const value = isUnique(key) ? this.holding.store.value(0, key, use) : RICH
    return value === RICH
      ? this.holding.read(placeOf(key, this.#context.settings.partitions), key, use, schema)
      : value
  }

  #store(partition: number, key: string, payload: Payload, nowMs: number, readAt?: number): boolean {
    const entry = entryOf(payload, this.clock.stamp(nowMs), this.writer, nowMs, readAt)
    return this.holding.apply(partition, key, entry, false) === Verdict.removed
  }

  #begin(partition: number): Execution {
    return new Execution(this, this.holding, 0, partition, this.memberId)
  }
}
