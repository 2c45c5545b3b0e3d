import { roughBytes, type Stored } from '@covey/storage'
import { INTERNAL } from '../../base/codec/internal-names.ts'
import { OPERATION_BYTES } from '../../base/runtime/budget.ts'
import type { Sink } from '../../base/runtime/sink.ts'
import type { BulkKey, BulkKeys } from '../../cluster/links/bulk-keys.ts'
import type { DataLink } from '../../cluster/links/data-link.ts'
import { kindOf, type Operation } from '../../data/operations/operation.ts'

/** An operation on a partition or, with no `operation`, a call of the procedure `key` on the member `memberId`. */
export class Request {
  readonly id: number
  readonly operation: Operation | undefined
  readonly table: string
  readonly partition: number
  readonly key: string
  readonly args: Stored | undefined
  readonly startMs: number
  readonly deadlineMs: number
  readonly bytes: number
  /** Cleared once the request has ended. */
  sink: Sink<unknown> | undefined
  /** The id of the member that the request waits for or is pinned to, or zero. */
  memberId = 0
  /** The epoch under which the request was sent, or zero while it is not on the wire. */
  sentEpoch = 0
  /** An earlier try may have run at the member `memberId`, so only that member can tell the outcome. */
  inDoubt = false
  /** Its arguments are a large value. */
  large = false
  /** The request is large, or must stay behind something that is. */
  bulk = false
  #inBulkKeys = false
  /** The request waits in the `RequestBacklog`. */
  backlogged = false
  #owedBy: DataLink | undefined

  constructor(
    id: number,
    operation: Operation | undefined,
    table: string,
    partition: number,
    key: string,
    args: Stored | undefined,
    startMs: number,
    deadlineMs: number,
    sink: Sink<unknown>,
  ) {
    this.id = id
    this.operation = operation
    this.table = table
    this.partition = partition
    this.key = key
    this.args = args
    this.startMs = startMs
    this.deadlineMs = deadlineMs
    this.sink = sink
    this.bytes = OPERATION_BYTES + key.length + roughBytes(args)
  }

  /** Nothing for Covey's own requests, which no caller waits for. */
  get kind(): 'read' | 'write' | 'atomic' | 'call' | undefined {
    const { operation } = this
    if (!operation) return this.key.startsWith(INTERNAL) ? undefined : 'call'
    return kindOf(operation)
  }

  /** Whether the reply is due a round trip later, and no other request's reply depends on it. */
  get prompt(): boolean {
    return this.operation !== undefined && !this.operation.leasing
  }

  /** A caller's read, which any holder may answer, and several may be asked. */
  get movable(): boolean {
    return this.operation?.mode === 'read' && !this.operation.upkeep
  }

  /**
   * Whether it stays behind its partition's parked requests. Those may be waiting for a takeover or a handoff,
   * which in turn waits for calls, upkeep and requests in doubt.
   */
  get keepsOrder(): boolean {
    return this.operation !== undefined && !this.operation.upkeep && !this.inDoubt
  }

  /** Makes this a bulk request if need be. Later requests on its key then stay behind it, unless it only reads. */
  joinBulk(keys: BulkKeys): void {
    this.bulk = this.large || keys.overlaps(this.partition, this.#bulkKey)
    this.#inBulkKeys = this.bulk && this.operation?.mode !== 'read'
    if (this.#inBulkKeys) keys.add(this.partition, this.#bulkKey)
  }

  leaveBulk(keys: BulkKeys): void {
    if (this.#inBulkKeys) keys.delete(this.partition, this.#bulkKey)
  }

  /** Keeps count of the replies that each link owes. With no link, the request no longer expects a reply. */
  awaitReply(link: DataLink | undefined): void {
    if (this.#owedBy) this.#count(this.#owedBy, -1)
    this.#owedBy = link
    if (link) this.#count(link, 1)
  }

  get mayHaveRun(): boolean {
    return this.sentEpoch !== 0 || this.inDoubt
  }

  get #bulkKey(): BulkKey {
    return this.operation?.wholePartition ? undefined : this.key
  }

  #count(link: DataLink, change: number): void {
    if (this.prompt) {
      link.repliesOwed += change
      if (this.movable) link.readsOwed += change
      return
    }
    link.slowRepliesOwed += change
    if (this.kind === 'call') link.callsOwed += change
  }
}
