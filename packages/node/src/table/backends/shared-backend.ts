import { roughBytes, type Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { placeOf } from '../../base/codec/spaces.ts'
import type { Sink } from '../../base/runtime/sink.ts'
import { pipe } from '../../base/runtime/sink.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import { ChangeKind, WriteChange } from '../../data/replicas/change.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import { entryOf, type Payload } from '../../data/values/payload.ts'
import type { Requester } from '../../replication/requests/requester.ts'
import type { Writer } from '../../replication/writes/writer.ts'
import type { LockedWrite } from './backend.ts'
import type { KeyOrder } from './key-order.ts'
import { RemoteBackend } from './remote-backend.ts'

type Context = Pick<ClusterContext, 'settings' | 'runtime' | 'clock' | 'view' | 'writeBudget'>

interface MemberData {
  readonly requester: Requester
  readonly writer: Writer
  readonly holdings: Holdings
  readonly executor: { readonly trusted: boolean }
}

/** A shared table on a member, which holds some partitions and sends its writes to the replicas itself. */
export class SharedBackend extends RemoteBackend {
  readonly #context: Context
  readonly #data: MemberData
  readonly #name: string
  readonly #order: KeyOrder
  /** Names the layout by its id: each idle table would otherwise keep an old view alive. */
  #known: { layoutId: number; id: number | undefined } = { layoutId: 0, id: undefined }

  constructor(context: Context, data: MemberData, name: string, order: KeyOrder) {
    super(context, data.requester, name, order)
    this.#context = context
    this.#data = data
    this.#name = name
    this.#order = order
  }

  override get holding(): Holding | undefined {
    return this.#data.holdings.tables[this.#id ?? -1]
  }

  override write(partition: number, key: string, payload: Payload, nowMs: number, sink: Sink<boolean>): void {
    this.#context.writeBudget.assertRoom()
    // Throws for a table that is not shared, which must happen before a near copy changes.
    this.#sharedId()
    const waiter = this.near?.beginWrite(key, payload, nowMs, sink) ?? sink
    if (this.#order.isBusy(key)) pipe(this.#writeInOrder(partition, key, payload), waiter)
    else this.#submit(partition, key, payload, nowMs, waiter)
  }

  commit(writes: readonly LockedWrite[]): Promise<unknown> {
    this.#context.writeBudget.assertRoom()
    return Promise.all(writes.map((write) => this.#submitNow(...write)))
  }

  override peek(key: string, schema: string): Stored | undefined {
    const partition = placeOf(key, this.#context.settings.partitions)
    const holding = this.held(partition)
    if (!holding) return super.peek(key, schema)
    return this.#data.executor.trusted ? holding.read(partition, key, false, schema) : undefined
  }

  protected override held(partition: number): Holding | undefined {
    const table = this.#id
    const here = table !== undefined && this.#context.view.route(table, partition).heldHere
    return here ? this.#data.holdings.tables[table] : undefined
  }

  get #id(): number | undefined {
    const { view } = this.#context
    if (view.layout.id !== this.#known.layoutId)
      this.#known = { layoutId: view.layout.id, id: view.tableIds.get(this.#name) }
    return this.#known.id
  }

  #sharedId(): number {
    const table = this.#id
    if (table === undefined) throw new CoveyError('TABLE_MISMATCH', `${this.#name} is not shared here`)
    return table
  }

  #writeInOrder(partition: number, key: string, payload: Payload): Promise<boolean> {
    return this.#order.write(key, roughBytes(payload.value), () => this.#submitNow(partition, key, payload))
  }

  #submitNow(partition: number, key: string, payload: Payload, readAt?: number): Promise<boolean> {
    return new Promise((resolve, reject) =>
      this.#submit(partition, key, payload, this.#context.runtime.now(), { resolve, reject }, readAt),
    )
  }

  #submit(
    partition: number,
    key: string,
    payload: Payload,
    atMs: number,
    sink: Sink<boolean>,
    readAt?: number,
  ): void {
    const { value, ack } = payload
    const { view, clock } = this.#context
    const table = this.#sharedId()
    const nowMs = clock.at(atMs)
    const entry = entryOf(payload, clock.stamp(nowMs), view.writer, nowMs, readAt)
    const kind = readAt === undefined ? ChangeKind.plain : ChangeKind.write
    // Only a holder can tell whether a deleted key existed.
    const needed = value === undefined && ack === 'none' ? 'one' : ack
    this.#data.writer.submit(new WriteChange(kind, table, partition, key, entry), true, needed, sink, atMs)
  }
}
