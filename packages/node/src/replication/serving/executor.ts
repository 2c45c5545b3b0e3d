import { contentBytes, type Stored } from '@covey/storage'
import type { Ack } from '../../base/api/types.ts'
import type { ByteReader } from '../../base/codec/byte-reader.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import { lastCut } from '../../cluster/layout/layouts.ts'
import type { StallGuard } from '../../cluster/membership/stall-guard.ts'
import { Execution, type Site } from '../../data/operations/execution.ts'
import type { Operation } from '../../data/operations/operation.ts'
import type { Change, Waiter } from '../../data/replicas/change.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import { type IncomingRequest, readRequest } from '../requests/request-codec.ts'
import type { LocalExecutor } from '../requests/requester.ts'
import type { Sequencer } from '../writes/sequencer.ts'
import type { Takeovers } from '../writes/takeovers.ts'
import type { Writer } from '../writes/writer.ts'

type Context = Pick<ClusterContext, 'settings' | 'limits' | 'view' | 'writeBudget'>

interface Parts {
  readonly holdings: Holdings
  readonly writer: Writer
  readonly guard: StallGuard
  readonly sequencer: Sequencer
  readonly takeovers: Takeovers
}

/** Runs operations on this member's copies, for local callers and for other members alike. */
export class Executor implements Site, LocalExecutor {
  readonly sequencer: Sequencer
  readonly #takeovers: Takeovers
  readonly #context: Context
  readonly #holdings: Holdings
  readonly #writer: Writer
  readonly #guard: StallGuard

  constructor(context: Context, { holdings, writer, guard, sequencer, takeovers }: Parts) {
    this.sequencer = sequencer
    this.#takeovers = takeovers
    this.#context = context
    this.#holdings = holdings
    this.#writer = writer
    this.#guard = guard
  }

  get memberId(): number {
    return this.#context.view.memberId
  }

  get writer(): number {
    return this.#context.view.writer
  }

  get era(): number {
    return lastCut(this.#context.view.layout).stamp
  }

  get pageBytes(): number {
    return this.#context.limits.chunkBytes
  }

  get sendsEdits(): boolean {
    return this.#context.view.supports('bag-edits')
  }

  get needsQuorum(): boolean {
    return this.#context.settings.minMembers > 1
  }

  hasMember(memberId: number): boolean {
    return this.#context.view.members.has(memberId)
  }

  get trusted(): boolean {
    return this.#guard.trusted
  }

  canRun(mode: Operation['mode'], table: number, partition: number): boolean {
    return this.isDue(mode, table, partition) && this.#guard.trusted
  }

  /** Whether the layout gives such operations to this member. */
  isDue(mode: Operation['mode'], table: number, partition: number): boolean {
    const { view } = this.#context
    const route = view.route(table, partition)
    if (mode === 'read') return route.heldHere
    // The next holder of a lock must read what this member committed under the last layout.
    if (this.#writer.resending && view.definitionOf(table).transactions) return false
    return route.holders[0] === view.me && !route.ownerMoving && this.#takeovers.isSettled(table, partition)
  }

  /** The next few requests of a frame. */
  readAhead(reader: ByteReader): IncomingRequest[] {
    return this.#holdings.readAhead(reader, readRequest)
  }

  read(table: number, partition: number, key: string): Stored | undefined {
    return (this.#holdings.tables[table] as Holding).read(partition, key, true)
  }

  holdsLargeValue(table: number, partition: number, key: string): boolean {
    const entry = this.#holdings.replica(table, partition)?.get(key)
    return entry !== undefined && contentBytes(entry) >= this.#context.limits.largeValueBytes
  }

  begin(table: number, partition: number, requestId = 0, caller = this.memberId): Execution {
    return new Execution(this, this.#holdings.tables[table] as Holding, table, partition, caller, requestId)
  }

  isReplicating(table: number, partition: number): boolean {
    return this.#writer.isSendingTo(this.#context.view.route(table, partition))
  }

  isChanging(table: number, partition: number): boolean {
    return this.#writer.isChanging(table, partition)
  }

  assertRoom(): void {
    this.#context.writeBudget.assertRoom()
  }

  submit(change: Change, ack: Ack | undefined, waiter: Waiter): void {
    this.#writer.submit(change, false, ack ?? this.#context.view.definitionOf(change.table).ack, waiter)
  }
}
