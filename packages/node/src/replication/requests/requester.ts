import { roughBytes, type Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { ByteReader } from '../../base/codec/byte-reader.ts'
import { INTERNAL } from '../../base/codec/internal-names.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import type { Data } from '../../base/generated/covey/v1/peer.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import type { Sink } from '../../base/runtime/sink.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { LayoutChange } from '../../cluster/layout/layout-change.ts'
import type { DataLink } from '../../cluster/links/data-link.ts'
import type { DataLinks, DataSource } from '../../cluster/links/data-links.ts'
import type { Outage } from '../../cluster/links/outbound.ts'
import type { AliveCheck } from '../../cluster/links/paths.ts'
import { tooFewMembers } from '../../cluster/membership/quorum.ts'
import type { Execution } from '../../data/operations/execution.ts'
import {
  isRemembered,
  type Operation,
  retriesAfter,
  runsWithTooFew,
} from '../../data/operations/operation.ts'
import { AbandonedKeys } from './abandoned-keys.ts'
import { IdTable } from './id-table.ts'
import { Outbox } from './outbox.ts'
import { errorOfReply, ReplyStatus, rejoined } from './replies.ts'
import { MIN_SPLIT_REPLIES, ReplyBatching } from './reply-batching.ts'
import { Request } from './request.ts'
import { RequestBacklog } from './request-backlog.ts'
import { writeRequest } from './request-codec.ts'

type Context = Pick<
  ClusterContext,
  'settings' | 'limits' | 'runtime' | 'view' | 'budget' | 'observeLatency' | 'requestReview'
>

/** Stands in for a member id once a request runs on this member. */
const RUNNING_HERE = -1

/** Runs operations on this member's own copies. */
export interface LocalExecutor {
  canRun(mode: Operation['mode'], table: number, partition: number): boolean
  begin(table: number, partition: number, requestId?: number): Execution
}

/** Takes each operation to a member that can run it, and to another if that one fails. */
export class Requester implements DataSource {
  readonly abandoned = new AbandonedKeys()
  readonly #context: Context
  readonly #links: DataLinks
  /** A client has no executor. */
  readonly #executor: LocalExecutor | undefined
  readonly #liveness: AliveCheck
  readonly #requests = new IdTable<Request>()
  readonly #replyBatching: ReplyBatching
  readonly #backlog: RequestBacklog
  #outbox: Outbox
  /** Waiting for a retry or a new layout. */
  #parked: Request[] = []
  /** The partitions of those. The backlog's later requests for them are parked too, to stay in order. */
  readonly #parkedPartitions = new Set<number>()
  /** Links whose members keep replies to this requester's operations. */
  readonly #remembering = new Set<DataLink>()
  #nextId = 1
  #earliestDeadlineMs = Number.POSITIVE_INFINITY

  constructor(context: Context, links: DataLinks, executor: LocalExecutor | undefined, liveness: AliveCheck) {
    this.#context = context
    this.#links = links
    this.#executor = executor
    this.#liveness = liveness
    this.#outbox = new Outbox(links, liveness)
    this.#replyBatching = new ReplyBatching(context.runtime, links)
    this.#backlog = new RequestBacklog(
      context,
      (request) => this.#dispatch(request),
      (request) =>
        request.keepsOrder && this.#parkedPartitions.has(request.partition)
          ? this.#park(request)
          : this.#dispatch(request),
    )
    links.add(this)
  }

  /** No caller is waiting for an answer. */
  get idle(): boolean {
    for (const request of this.#requests.values()) {
      const { operation, key } = request
      if (operation ? !operation.upkeep && !this.abandoned.covers(request) : !key.startsWith(INTERNAL))
        return false
    }
    return true
  }

  /** Whether an operation that must not run twice is still out under an earlier layout. */
  get awaitsEarlierLayout(): boolean {
    const { epoch } = this.#context.view.layout
    for (const request of this.#requests.values()) {
      const { operation, sentEpoch, inDoubt } = request
      if (operation?.mode !== 'once') continue
      if (sentEpoch !== 0 && sentEpoch !== epoch) return true
      // A resend to the present owner does not count: it may queue for a lock whose holder awaits the next layout.
      if (inDoubt && (sentEpoch === 0 || !this.#isAtOwner(request))) return true
    }
    return false
  }

  /** A read of a local copy gives its result at once. */
  run<Args, Result>(
    operation: Operation<Args, Result>,
    table: string,
    partition: number,
    key: string,
    args: Args,
  ): Result | Promise<Result> {
    const id = this.#context.view.tableIds.get(table)
    if (operation.mode === 'read' && id !== undefined && this.#executor?.canRun('read', id, partition)) {
      return operation.run(this.#executor.begin(id, partition), key, args)
    }
    const nowMs = this.#context.runtime.now()
    return new Promise((resolve, reject) =>
      this.send(operation, table, partition, key, args, nowMs, { resolve, reject }),
    )
  }

  /** Except for a read of a value, the sink hears in the very turn, and in the order, in which replies arrive. */
  send<Args, Result>(
    operation: Operation<Args, Result>,
    table: string,
    partition: number,
    key: string,
    args: Args,
    nowMs: number,
    sink: Sink<Result>,
  ): void {
    const { timeoutMs } = this.#context.settings
    this.#backlog.send(
      this.#open(operation, table, partition, key, operation.args.pack(args), nowMs, timeoutMs, sink),
    )
  }

  /** For a procedure on this member, `runHere` runs it, and the request only enforces the deadline. */
  call(
    member: Member,
    procedure: string,
    args: Uint8Array,
    timeoutMs: number,
    runHere: (() => Promise<Uint8Array>) | undefined,
  ): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const request = this.#open(
        undefined,
        member.name,
        0,
        procedure,
        args,
        this.#context.runtime.now(),
        timeoutMs,
        { resolve, reject },
      )
      request.memberId = runHere ? RUNNING_HERE : member.memberId
      if (!runHere) this.#dispatch(request)
      runHere?.().then(
        (result) => this.#end(request)?.resolve(result),
        (error) => this.#end(request)?.reject(error),
      )
    })
  }

  flush(): void {
    const { view } = this.#context
    for (const queue of this.#outbox.queues) {
      const { link, requests } = queue
      if (requests.length === 0 || !link.outbound.open) continue
      const held: Request[] = []
      let taken = 0
      for (; taken < requests.length && !link.congested; taken++) {
        const request = requests[taken] as Request
        if (!request.sink) continue
        const { operation } = request
        const table = operation ? view.tableIds.get(request.table) : 0
        // The table was removed while the request was queued, so it has to be dispatched anew.
        if (table === undefined) {
          this.#park(request)
          continue
        }
        const writer = link.requestWriter(request.bulk)
        if (!writer) {
          held.push(request)
          continue
        }
        request.sentEpoch = view.layout.epoch
        request.awaitReply(link)
        writeRequest(writer, request, table)
        if (isRemembered(operation)) this.#remembering.add(link)
      }
      queue.requests = taken < requests.length ? held.concat(requests.slice(taken)) : held
      link.awaitsDrain = queue.requests.length > 0
    }
  }

  retry(): void {
    if (this.#backlog.busy) {
      this.#links.retrySoon()
      return
    }
    for (const request of this.#unpark()) this.#backlog.sendAgain(request)
  }

  onData(link: DataLink, { memberId, replies }: Data): void {
    const laterBelow =
      link.repliesOwed >= MIN_SPLIT_REPLIES && this.#links.isSole(link) ? link.repliesOwed >> 1 : 0
    let timed = false
    for (const reader = new ByteReader(replies); !reader.done; ) {
      const request = this.#requests.get(reader.uint())
      const status = reader.u8()
      const value = reader.stored()
      if (!request) continue
      // A read that has moved on takes the first value that comes, since its second member may stall as well.
      const isValue = status === ReplyStatus.done && request.movable
      if (!isValue && (request.memberId !== link.memberId || request.sentEpoch === 0)) continue
      if (isValue && !timed) link.stall.timeRead(this.#context.runtime.now() - request.startMs)
      timed ||= isValue
      if (status === ReplyStatus.done) {
        const result = request.operation ? request.operation.result.unpack(value) : value
        const sink = this.#end(request)
        if (sink && link.repliesOwed < laterBelow && request.operation?.gives === 'value')
          this.#replyBatching.add(sink, result)
        else sink?.resolve(result)
      } else if (status === ReplyStatus.failed) {
        this.#end(request)?.reject(errorOfReply(value))
      } else {
        request.sentEpoch = 0
        request.awaitReply(undefined)
        // Compat 0.1: a member with a new id answers `notRun` even to a request that it ran under its old id.
        if (status === ReplyStatus.notRun && memberId === link.memberId) request.inDoubt = false
        this.#park(request)
      }
    }
    if (replies.length > 0 && !this.#context.view.balanced) this.#context.requestReview()
  }

  onDown(link: DataLink, { kind, error }: Outage): void {
    this.#outbox.empty(link)
    this.#parked = this.#parked.filter(({ memberId }) => memberId !== link.memberId)
    for (const request of this.#requests.values()) {
      if (request.memberId !== link.memberId) continue
      if (!request.operation && (request.mayHaveRun || kind !== 'dropped'))
        this.#abandon(request, error.message)
      else this.#recall(request)
    }
  }

  /** Moves the reads that wait for a stalled member to another holder. Every holder has each acknowledged write. */
  onStallChange(): void {
    this.#outbox.forgetFavoured()
    for (const request of this.#requests.values())
      if (request.movable && this.#links.isStalled(request.memberId) && this.#hasAnsweringHolder(request))
        this.#recall(request)
    this.#outbox.prune()
  }

  /** After a `fresh` start, no member knows this requester's earlier requests any more. */
  adopt({ fresh }: LayoutChange): void {
    const { members } = this.#context.view
    this.#outbox = new Outbox(this.#links, this.#liveness)
    this.#unpark()
    for (const link of this.#remembering)
      if (fresh || !members.has(link.memberId)) this.#remembering.delete(link)
    for (const request of this.#requests.values()) {
      if (request.memberId === RUNNING_HERE) continue
      const targetLeft = request.memberId !== 0 && (fresh || !members.has(request.memberId))
      const unrepeatable = !request.operation || (request.operation.mode === 'once' && request.mayHaveRun)
      // A `timed` operation's arguments hold stamps from the clock of the cluster that this process has left.
      if (fresh && request.operation?.timed) this.#backlog.fail(this.#end(request), rejoined)
      else if (targetLeft && unrepeatable) this.#abandon(request, 'its member left the cluster')
      else if (targetLeft || request.sentEpoch === 0) this.#recall(request, targetLeft)
    }
  }

  tick(nowMs: number): void {
    this.#outbox.forgetFavoured()
    if (nowMs >= this.#earliestDeadlineMs) this.#expire(nowMs)
    if (this.#remembering.size === 0) return
    let answeredBelow = this.#nextId
    for (const { id, operation } of this.#requests.values()) {
      if (!isRemembered(operation)) continue
      answeredBelow = id
      break
    }
    for (const link of this.#remembering) {
      if (!link.outbound.open || link.congested || link.answeredBelow === answeredBelow) continue
      link.answeredBelow = answeredBelow
      link.send(true)
      if (answeredBelow === this.#nextId) this.#remembering.delete(link)
    }
  }

  stop(): void {
    const error = closedError()
    this.#replyBatching.release()
    this.#backlog.stop()
    for (const request of this.#requests.values()) this.#end(request)?.reject(error)
  }

  #open(
    operation: Operation | undefined,
    table: string,
    partition: number,
    key: string,
    args: Stored | undefined,
    startMs: number,
    timeoutMs: number,
    sink: Sink<unknown>,
  ): Request {
    const deadlineMs = startMs + timeoutMs
    const request = new Request(
      this.#nextId++,
      operation,
      table,
      partition,
      key,
      args,
      startMs,
      deadlineMs,
      sink,
    )
    this.#requests.add(request)
    request.large = roughBytes(args) >= this.#context.limits.largeValueBytes
    request.joinBulk(this.#links.bulkKeys)
    this.#context.budget.take(request.bytes)
    if (deadlineMs < this.#earliestDeadlineMs) this.#earliestDeadlineMs = deadlineMs
    return request
  }

  #dispatch(request: Request): void {
    if (!request.sink) return
    const { view, settings } = this.#context
    const { operation, partition } = request
    if (operation && view.removed.records.has(request.table) && !view.definitions.has(request.table)) {
      this.#abandon(request, `the table ${request.table} was dropped`)
      return
    }
    if (!operation || request.inDoubt) {
      this.#enqueue(request, view.members.get(request.memberId) as Member)
      return
    }
    const table = view.tableIds.get(request.table)
    const tooFew = runsWithTooFew(operation)
      ? undefined
      : tooFewMembers(view.members.size, settings.minMembers)
    if (table === undefined && !tooFew && !operation.upkeep && !view.definitions.has(request.table)) {
      this.#park(request)
      return
    }
    if (table === undefined || tooFew) {
      this.#end(request)?.reject(
        tooFew ?? new CoveyError('TABLE_MISMATCH', `${request.table} is not shared here`),
      )
      return
    }
    const { holders, heldHere } = view.route(table, partition)
    let target = holders[0] as Member
    if (operation.mode === 'read')
      target = heldHere ? view.me : this.#outbox.holderToRead(holders, operation.prefersOwner === true)
    if (target !== view.me) this.#enqueue(request, target)
    else if (this.#executor?.canRun(operation.mode, table, partition))
      this.#runHere(request, operation, this.#executor.begin(table, partition, request.id))
    else this.#park(request)
  }

  /** A request that runs here needs no deadline of its own: the deadline of its writes ends it. */
  #runHere(request: Request, operation: Operation, execution: Execution): void {
    request.memberId = RUNNING_HERE
    execution.run(operation, request.key, operation.args.unpack(request.args), {
      resolve: (result) => this.#end(request)?.resolve(result),
      reject: (error) =>
        retriesAfter(operation, error) ? this.#park(request) : this.#end(request)?.reject(error),
      retry: () => this.#park(request),
    })
  }

  #isAtOwner({ table, partition, memberId }: Request): boolean {
    const { view } = this.#context
    const id = view.tableIds.get(table)
    return id !== undefined && view.route(id, partition).holders[0]?.memberId === memberId
  }

  #hasAnsweringHolder({ table, partition }: Request): boolean {
    const { view } = this.#context
    const id = view.tableIds.get(table)
    const holders = id === undefined ? [] : view.route(id, partition).holders
    return holders.some(({ memberId }) => !this.#links.isStalled(memberId))
  }

  #enqueue(request: Request, member: Member): void {
    request.memberId = member.memberId
    this.#outbox.add(request, member)
  }

  #park(request: Request): void {
    if (request.operation && !request.inDoubt) request.memberId = 0
    this.#earliestDeadlineMs = Math.min(this.#earliestDeadlineMs, request.deadlineMs)
    this.#parked.push(request)
    if (request.operation) this.#parkedPartitions.add(request.partition)
    this.#links.retrySoon()
  }

  #unpark(): Request[] {
    this.#parkedPartitions.clear()
    return this.#parked.splice(0)
  }

  /** Dispatches a request again, once no reply can come to its last try, or that reply is not needed. */
  #recall(request: Request, targetLeft = false): void {
    // A new owner that held no copy has no receipt, so the old owner is asked for as long as it is a member.
    request.inDoubt = isRemembered(request.operation) && request.mayHaveRun && !targetLeft
    request.sentEpoch = 0
    request.awaitReply(undefined)
    this.#backlog.sendAgain(request)
  }

  #abandon(request: Request, cause: string): void {
    const what = request.operation ? 'the operation' : `the call of ${request.key} on ${request.table}`
    const { mayHaveRun } = request
    this.#backlog.fail(this.#end(request), () =>
      mayHaveRun
        ? new CoveyError('OUTCOME_UNKNOWN', `${what} may or may not have run: ${cause}`)
        : new CoveyError('UNAVAILABLE', `${what} was not sent: ${cause}`),
    )
  }

  #expire(nowMs: number): void {
    this.#earliestDeadlineMs = Number.POSITIVE_INFINITY
    for (const request of this.#requests.values()) {
      if (request.deadlineMs > nowMs) {
        this.#earliestDeadlineMs = Math.min(this.#earliestDeadlineMs, request.deadlineMs)
      } else if (request.operation?.mode === 'once' && request.mayHaveRun) {
        this.#abandon(request, 'its owner did not answer in time')
      } else if (request.memberId !== RUNNING_HERE || !request.operation) {
        const who = request.operation ? 'the member that holds the key' : request.table
        this.#backlog.fail(
          this.#end(request),
          () => new CoveyError('TIMEOUT', `${who} did not answer in time`),
        )
      }
    }
    this.#outbox.prune()
  }

  #end(request: Request): Sink<unknown> | undefined {
    const { sink } = request
    request.sink = undefined
    request.awaitReply(undefined)
    if (!this.#requests.delete(request.id)) return sink
    request.leaveBulk(this.#links.bulkKeys)
    const { budget, observeLatency, runtime } = this.#context
    budget.release(request.bytes)
    if (observeLatency && request.kind) observeLatency(request.kind, runtime.now() - request.startMs)
    return sink
  }
}
