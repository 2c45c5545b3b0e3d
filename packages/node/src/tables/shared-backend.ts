import { type ClusterClock, written } from '@covey/crdt'
import { roughBytes, type Stored } from '@covey/storage'
import { CoveyError } from '../api/errors.ts'
import type { Context } from '../core/context.ts'
import type { DataPlane } from '../core/data-plane.ts'
import { KEY_WRITES } from '../operations/index.ts'
import type { Payload } from '../operations/payload.ts'
import { visibleValue } from '../operations/visible.ts'
import type { Holding } from '../replicas/holding.ts'
import { ChangeKind } from '../replication/change.ts'
import type { Operation } from '../requests/operation.ts'
import type { Backend, Eventually } from './backend.ts'
import type { KeyOrder } from './key-order.ts'

export class SharedBackend implements Backend {
  readonly clock: ClusterClock
  readonly #context: Context
  readonly #data: DataPlane
  readonly #name: string
  readonly #order: KeyOrder

  constructor(context: Context, data: DataPlane, name: string, order: KeyOrder) {
    this.clock = context.clock
    this.#context = context
    this.#data = data
    this.#name = name
    this.#order = order
  }

  get holding(): Holding | undefined {
    return this.#data.holdings.tables[this.#context.view.tableIds.get(this.#name) ?? -1]
  }

  run<Args, Result>(
    operation: Operation<Args, Result>,
    partition: number,
    key: string,
    args: Args,
  ): Eventually<Result> {
    const { requester } = this.#data
    const reads = operation.mode === 'read'
    const waits = reads ? this.#order.isBusy(key) : KEY_WRITES.has(operation as Operation)
    if (!waits) return requester.run(operation, this.#name, partition, key, args)
    const start = () => requester.run(operation, this.#name, partition, key, args)
    return reads ? this.#order.read(key, start) : this.#order.atOwner(key, start)
  }

  write(partition: number, key: string, payload: Payload): Promise<boolean> {
    this.#context.writeBudget.assertRoom()
    if (!this.#order.isBusy(key)) return this.#submit(partition, key, payload)
    return this.#order.write(key, roughBytes(payload.value), () => this.#submit(partition, key, payload))
  }

  commit(writes: readonly (readonly [number, string, Payload])[]): Promise<unknown> {
    this.#context.writeBudget.assertRoom()
    return Promise.all(writes.map((write) => this.#submit(...write)))
  }

  peek(partition: number, key: string): Stored | undefined {
    const { executor, holdings } = this.#data
    const table = this.#context.view.tableIds.get(this.#name)
    if (table === undefined || !executor.canRun('read', table, partition)) return undefined
    return visibleValue(holdings.replica(table, partition)?.get(key), this.clock.nowMs())
  }

  #submit(partition: number, key: string, { value, ttlMs, extra, ack }: Payload): Promise<boolean> {
    const { view, clock } = this.#context
    const table = view.tableIds.get(this.#name)
    if (table === undefined) throw new CoveyError('TABLE_MISMATCH', `${this.#name} is not shared here`)
    const nowMs = clock.nowMs()
    const entry = written(value, clock.stamp(nowMs), view.writer, nowMs + ttlMs, extra)
    // Only a holder can tell whether a deleted key existed.
    const needed = value === undefined && ack === 'none' ? 'one' : ack
    return new Promise((resolve, reject) => {
      this.#data.writer.submit({ kind: ChangeKind.write, table, partition, key, entry }, true, needed, {
        resolve,
        reject,
      })
    })
  }
}
