import { written } from '@covey/crdt'
import { roughBytes, type Stored } from '@covey/storage'
import { CoveyError } from '../api/errors.ts'
import type { Ack } from '../api/types.ts'
import type { Context } from '../core/context.ts'
import type { DataPlane } from '../core/data-plane.ts'
import { ChangeKind } from '../replication/change.ts'
import type { Operation } from '../requests/operation.ts'
import type { Backend, Eventually } from './backend.ts'
import type { KeyOrder } from './key-order.ts'
import { GET } from './operations.ts'

export class SharedBackend implements Backend {
  readonly #context: Context
  readonly #data: DataPlane
  readonly #name: string
  readonly #order: KeyOrder

  constructor(context: Context, data: DataPlane, name: string, order: KeyOrder) {
    this.#context = context
    this.#data = data
    this.#name = name
    this.#order = order
  }

  run<Args, Result>(
    operation: Operation<Args, Result>,
    partition: number,
    key: string,
    args: Args,
  ): Eventually<Result> {
    const { requester } = this.#data
    const reads = operation.mode === 'read'
    if (reads && !this.#order.isBusy(key)) return requester.run(operation, this.#name, partition, key, args)
    const start = () => requester.run(operation, this.#name, partition, key, args)
    return reads ? this.#order.read(key, start) : this.#order.atOwner(key, start)
  }

  write(
    partition: number,
    key: string,
    value: Stored | undefined,
    ttlMs: number,
    ack: Ack,
  ): Promise<boolean> {
    // Only a holder can tell whether a deleted key existed.
    const needed = value === undefined && ack === 'none' ? 'one' : ack
    if (!this.#order.isBusy(key)) return this.#submit(partition, key, value, ttlMs, needed)
    return this.#order.write(key, roughBytes(value), () => this.#submit(partition, key, value, ttlMs, needed))
  }

  peek(partition: number, key: string): Stored | undefined {
    const { executor } = this.#data
    const table = this.#context.view.tableIds.get(this.#name)
    if (table === undefined || !executor.canRun('read', table, partition)) return undefined
    return executor.read(GET, table, partition, key, undefined)
  }

  #submit(
    partition: number,
    key: string,
    value: Stored | undefined,
    ttlMs: number,
    ack: Ack,
  ): Promise<boolean> {
    const { view, clock, writeBudget } = this.#context
    writeBudget.assertRoom()
    const table = view.tableIds.get(this.#name)
    if (table === undefined) throw new CoveyError('TABLE_MISMATCH', `${this.#name} is not shared here`)
    const nowMs = clock.nowMs()
    const entry = written(value, clock.stamp(nowMs), view.writer, nowMs + ttlMs)
    return new Promise((resolve, reject) => {
      this.#data.writer.submit({ kind: ChangeKind.write, table, partition, key, entry }, true, ack, {
        resolve,
        reject,
      })
    })
  }
}
