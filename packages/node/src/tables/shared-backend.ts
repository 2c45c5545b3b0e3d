import { written } from '@covey/crdt'
import { roughBytes, type Stored } from '@covey/storage'
import { CoveyError } from '../api/errors.ts'
import type { Context } from '../core/context.ts'
import type { DataPlane } from '../core/data-plane.ts'
import type { Payload } from '../operations/payload.ts'
import { visibleValue } from '../operations/visible.ts'
import type { Holding } from '../replicas/holding.ts'
import { ChangeKind } from '../replication/change.ts'
import type { KeyOrder } from './key-order.ts'
import { RemoteBackend } from './remote-backend.ts'

/** A shared table on a member, which holds some partitions and sends its writes to the replicas itself. */
export class SharedBackend extends RemoteBackend {
  readonly #context: Context
  readonly #data: DataPlane
  readonly #name: string
  readonly #order: KeyOrder

  constructor(context: Context, data: DataPlane, name: string, order: KeyOrder) {
    super(context, data.requester, name, order)
    this.#context = context
    this.#data = data
    this.#name = name
    this.#order = order
  }

  override get holding(): Holding | undefined {
    return this.#data.holdings.tables[this.#context.view.tableIds.get(this.#name) ?? -1]
  }

  override write(partition: number, key: string, payload: Payload): Promise<boolean> {
    this.#context.writeBudget.assertRoom()
    this.near?.drop(key)
    if (!this.#order.isBusy(key)) return this.#submit(partition, key, payload)
    return this.#order.write(key, roughBytes(payload.value), () => this.#submit(partition, key, payload))
  }

  commit(writes: readonly (readonly [number, string, Payload])[]): Promise<unknown> {
    this.#context.writeBudget.assertRoom()
    return Promise.all(writes.map((write) => this.#submit(...write)))
  }

  override peek(partition: number, key: string): Stored | undefined {
    const { executor, holdings } = this.#data
    const table = this.#context.view.tableIds.get(this.#name)
    if (table === undefined || !executor.canRun('read', table, partition)) return super.peek(partition, key)
    return visibleValue(holdings.replica(table, partition)?.get(key), this.clock.nowMs())
  }

  protected override holds(partition: number): boolean {
    const { view } = this.#context
    const table = view.tableIds.get(this.#name)
    return table !== undefined && view.route(table, partition).heldHere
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
