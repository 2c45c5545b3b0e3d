import type { ClusterClock } from '@covey/crdt'
import { roughBytes, type Stored } from '@covey/storage'
import { placeOf } from '../../base/codec/spaces.ts'
import type { Eventually, Sink } from '../../base/runtime/sink.ts'
import { pipe } from '../../base/runtime/sink.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import { WRITE_THROUGH } from '../../data/operations/borrow.ts'
import type { Operation } from '../../data/operations/operation.ts'
import { GET } from '../../data/operations/reads.ts'
import { WRITE } from '../../data/operations/writes.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Payload } from '../../data/values/payload.ts'
import type { NearCopies } from '../../replication/near/near-copies.ts'
import type { Requester } from '../../replication/requests/requester.ts'
import { type Presenter, ReadAnswer } from './answer.ts'
import type { Backend } from './backend.ts'
import type { KeyOrder } from './key-order.ts'

type Context = Pick<ClusterContext, 'settings' | 'runtime' | 'clock'>

/** A shared table, reached through requests and near copies. That is all that a client has. */
export class RemoteBackend implements Backend {
  readonly clock: ClusterClock
  near: NearCopies | undefined
  readonly #context: Context
  readonly #requester: Requester
  readonly #name: string
  readonly #order: KeyOrder

  constructor(context: Context, requester: Requester, name: string, order: KeyOrder) {
    this.clock = context.clock
    this.#context = context
    this.#requester = requester
    this.#name = name
    this.#order = order
  }

  get holding(): Holding | undefined {
    return undefined
  }

  run<Args, Result>(
    operation: Operation<Args, Result>,
    partition: number,
    key: string,
    args: Args,
  ): Eventually<Result> {
    const reads = operation.mode === 'read'
    const waits = reads ? this.#order.isBusy(key) : operation.changesKey
    if (!waits) return this.#start(operation, partition, key, args)
    if (operation.nearCopy !== 'spares') this.near?.drop(key)
    const start = () => this.#start(operation, partition, key, args)
    if (reads) return this.#order.read(key, start)
    return operation.plain
      ? this.#order.writeAtOwner(key, roughBytes((args as Payload).value), start)
      : this.#order.atOwner(key, start)
  }

  read<Result>(key: string, nowMs: number, present: Presenter<Result>): Eventually<Result> {
    const busy = this.#order.isBusy(key)
    const partition = placeOf(key, this.#context.settings.partitions)
    const holding = this.held(partition)
    if (holding && !busy) return present(holding.read(partition, key, true))
    const copy = busy && !this.near?.isWriting(key) ? undefined : this.near?.use(partition, key, nowMs)
    if (copy) return present(copy.value)
    const answer = new ReadAnswer(present)
    if (busy) pipe(this.run(GET, partition, key, undefined), answer)
    else if (this.near) this.near.borrowValue(partition, key, nowMs, answer)
    else this.#requester.send(GET, this.#name, partition, key, undefined, nowMs, answer)
    return answer.take()
  }

  write(partition: number, key: string, payload: Payload, nowMs: number, sink: Sink<boolean>): void {
    const { near } = this
    if (!near) {
      pipe(this.run(WRITE, partition, key, payload), sink)
      return
    }
    const outcome = this.run(WRITE_THROUGH, partition, key, payload)
    const { resolve, reject } = near.beginWrite(key, payload, nowMs, sink)
    pipe(outcome, { resolve: ({ existed, stamp }) => resolve(existed, stamp), reject })
  }

  peek(key: string, _schema: string): Stored | undefined {
    return this.near?.peek(key)
  }

  /** This process's part of the table, if that has a whole copy of the partition. */
  protected held(_partition: number): Holding | undefined {
    return undefined
  }

  #start<Args, Result>(
    operation: Operation<Args, Result>,
    partition: number,
    key: string,
    args: Args,
  ): Eventually<Result> {
    const { near } = this
    if (near && !this.held(partition)) {
      const nowMs = this.#context.runtime.now()
      if (operation.gives === 'value') return near.get(partition, key, nowMs) as Eventually<Result>
      if (operation.gives === 'lookup') return near.look(partition, key, nowMs) as Eventually<Result>
    }
    return this.#requester.run(operation, this.#name, partition, key, args)
  }
}
