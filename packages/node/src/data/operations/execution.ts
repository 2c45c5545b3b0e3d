import type { ClusterClock } from '@covey/crdt'
import type { Entry, Stored } from '@covey/storage'
import { CoveyError, toCoveyError } from '../../base/api/errors.ts'
import type { Ack } from '../../base/api/types.ts'
import { NO_SCHEMA } from '../../base/codec/schema.ts'
import type { Sink } from '../../base/runtime/sink.ts'
import type { Waiter } from '../replicas/change.ts'
import { type Change, ChangeKind, WriteChange, withReceipts } from '../replicas/change.ts'
import type { ForgottenDeletes } from '../replicas/forgotten-deletes.ts'
import type { Holding } from '../replicas/holding.ts'
import type { Lease, Leases } from '../replicas/leases.ts'
import type { Loads } from '../replicas/loads.ts'
import type { Receipt } from '../replicas/receipts.ts'
import type { Replica } from '../replicas/replica.ts'
import type { TagFences } from '../replicas/tag-fences.ts'
import type { Marks } from '../values/page.ts'
import { needsReceipt, type Operation, type Scope } from './operation.ts'

/** What an operation tells the key's sequencer, and asks of it. `Sequencer` explains each method. */
export interface Ordering {
  observe(entry: Entry | undefined): Receipt | undefined
  factsOf(version: Pick<Entry, 'writer' | 'stamp'>): number
  earlierResults(caller: number, id: number): (Stored | undefined)[]
}

/** Where operations run: among a cluster's replicas, or on a local table. */
export interface Site {
  readonly memberId: number
  readonly writer: number
  readonly era: number
  readonly pageBytes: number
  /** A local table has no sequencer, since nothing there is late or sent twice. */
  readonly sequencer?: Ordering
  readonly sendsEdits?: boolean
  readonly needsQuorum?: boolean
  hasMember?(memberId: number): boolean
  isReplicating?(table: number, partition: number): boolean
  isChanging?(table: number, partition: number): boolean
  assertRoom(): void
  /** Applies the change here at once. */
  submit(change: Change, ack: Ack | undefined, waiter: Waiter): void
}

export interface PatientSink<Result> extends Sink<Result> {
  /** The operation waited for a lease and has not run. */
  retry(): void
}

/** One run of one operation. It gathers the changes, so an operation that throws changes nothing. */
export class Execution implements Scope {
  replica: Replica
  readonly partition: number
  readonly caller: number
  readonly askedAtMs: number
  nowMs: number
  schema = NO_SCHEMA
  ack: Ack | undefined
  lend: Scope['lend']
  /** An earlier owner ran the request, and this run only gives its result. */
  repeated = false
  readonly #site: Site
  readonly #holding: Holding
  readonly #table: number
  readonly #requestId: number
  #changes: Change[] | undefined
  #released: [key: string, id: number] | undefined

  constructor(site: Site, holding: Holding, table: number, partition: number, caller: number, requestId = 0) {
    this.#requestId = requestId
    this.#site = site
    this.#holding = holding
    this.#table = table
    this.partition = partition
    this.caller = caller
    this.replica = holding.replica(partition)
    this.nowMs = holding.clock.nowMs()
    this.askedAtMs = this.nowMs
  }

  get memberId(): number {
    return this.#site.memberId
  }

  get writer(): number {
    return this.#site.writer
  }

  get era(): number {
    return this.#site.era
  }

  get pageBytes(): number {
    return this.#site.pageBytes
  }

  get replicating(): boolean {
    return this.#site.isReplicating?.(this.#table, this.partition) ?? false
  }

  get sendsEdits(): boolean {
    return this.#site.sendsEdits ?? false
  }

  get needsQuorum(): boolean {
    return this.#site.needsQuorum ?? false
  }

  get locks(): Leases {
    return this.#holding.locks
  }

  get loads(): Loads {
    return this.#holding.loads
  }

  get tagFences(): TagFences {
    return this.#holding.tagFences
  }

  get #clock(): ClusterClock {
    return this.#holding.clock
  }

  hasMember(memberId: number): boolean {
    return this.#site.hasMember?.(memberId) ?? true
  }

  stamp(): number {
    return this.#clock.stamp(this.nowMs)
  }

  write(key: string, entry: Entry): void {
    this.#add(new WriteChange(ChangeKind.write, this.#table, this.partition, key, entry))
  }

  edit(key: string, edit: Entry): void {
    this.#add(new WriteChange(ChangeKind.edit, this.#table, this.partition, key, edit))
  }

  copy(key: string, entry: Entry): void {
    this.#add({ kind: ChangeKind.copy, table: this.#table, partition: this.partition, key, entry })
  }

  mark(marks: Marks, forgotten?: ForgottenDeletes): void {
    this.#add({ kind: ChangeKind.marks, table: this.#table, partition: this.partition, marks, forgotten })
  }

  awaitReplicas(): void {
    // Empty marks change nothing, but are acknowledged only after the changes queued before them.
    this.mark({ cutoff: 0, floor: 0, emptiedAt: 0 })
  }

  awaitChanges(): void {
    if (this.#site.isChanging?.(this.#table, this.partition)) this.awaitReplicas()
  }

  factsOf(version: Pick<Entry, 'stamp' | 'writer'>): number {
    return this.#site.sequencer?.factsOf(version) ?? 0
  }

  release(key: string, id: number): void {
    this.#released = [key, id]
  }

  /** Never throws. The sink hears once the operation's changes are acknowledged. */
  run<Args, Result>(
    operation: Operation<Args, Result>,
    key: string,
    args: Args,
    sink: PatientSink<Result>,
  ): void {
    try {
      if (this.#repeat(operation, sink)) return
      const lease = operation.waitsFor?.(this, key, args) ?? this.#fenceBefore(operation, key)
      if (lease) {
        const run = () => {
          this.replica = this.#holding.replica(this.partition)
          this.nowMs = this.#clock.nowMs()
          this.run(operation, key, args, sink)
        }
        lease.waiters.push({ sinceMs: this.nowMs, run, bounce: () => sink.retry() })
        return
      }
      const result =
        operation.mode === 'read' ? operation.run(this, key, args) : this.#runInOrder(operation, key, args)
      if (this.#changes) this.#replicate(operation, this.#changes, result, sink)
      else sink.resolve(result)
    } catch (thrown) {
      sink.reject(toCoveyError(thrown))
    }
    if (!this.#released) return
    this.locks.release(...this.#released)
    this.loads.release(...this.#released)
  }

  /** An operation on an entry whose tag is being invalidated waits until that has happened here. */
  #fenceBefore({ mode, upkeep, wholePartition, releasing }: Operation, key: string): Lease | undefined {
    if (this.tagFences.idle || mode === 'read' || upkeep || wholePartition || releasing) return undefined
    return this.tagFences.queueFor(key, this.replica.get(key)?.extra?.tags)
  }

  /** Answers from a receipt if an earlier owner ran the request, and returns whether it did. */
  #repeat<Result>(operation: Operation<unknown, Result>, sink: Sink<Result>): boolean {
    if (!needsReceipt(operation)) return false
    const results = this.#site.sequencer?.earlierResults(this.caller, this.#requestId)
    if (!results?.length) return false
    this.repeated = true
    this.awaitReplicas()
    this.#replicate(operation, this.#changes as Change[], operation.result.unpack(results[0]), sink)
    return true
  }

  /** Tells the sequencer what the operation saw, and sends the receipts with its last change. */
  #runInOrder<Args, Result>(operation: Operation<Args, Result>, key: string, args: Args): Result {
    const { sequencer } = this.#site
    if (!sequencer) return operation.run(this, key, args)
    const seen = operation.wholePartition || operation.upkeep ? undefined : this.replica.get(key)
    let result: Result
    let observed: Receipt | undefined
    try {
      result = operation.run(this, key, args)
    } finally {
      observed = sequencer.observe(seen)
      this.replica.observedAt = this.#clock.lastStamp
    }
    const changes = this.#changes
    if (!changes) return result
    const receipts = observed ? [observed] : []
    // This member's own requests need no receipt, since they die with it.
    if (needsReceipt(operation) && this.caller !== this.memberId)
      receipts.push({ origin: this.caller, serial: this.#requestId, result: operation.result.pack(result) })
    if (receipts.length > 0) changes.push(withReceipts(changes.pop() as Change, receipts))
    return result
  }

  #replicate<Result>(operation: Operation, changes: Change[], result: Result, sink: Sink<Result>): void {
    if (operation.mode !== 'read') this.#site.assertRoom()
    let unacknowledged = changes.length
    const waiter = {
      resolve: () => {
        if (--unacknowledged === 0) sink.resolve(result)
      },
      reject: (cause: CoveyError) => {
        if (unacknowledged <= 0) return
        unacknowledged = 0
        sink.reject(operation.mode === 'once' ? new CoveyError('OUTCOME_UNKNOWN', cause.message) : cause)
      },
    }
    for (const change of changes) this.#site.submit(change, operation.upkeep ? 'all' : this.ack, waiter)
  }

  #add(change: Change): void {
    this.#changes ??= []
    this.#changes.push(change)
  }
}
