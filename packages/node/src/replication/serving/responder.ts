import { toCoveyError, unsupported } from '../../base/api/errors.ts'
import { ByteReader } from '../../base/codec/byte-reader.ts'
import { INTERNAL } from '../../base/codec/internal-names.ts'
import type { Data } from '../../base/generated/covey/v1/peer.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { LayoutChange } from '../../cluster/layout/layout-change.ts'
import { isTooFewMembers, tooFewMembers } from '../../cluster/membership/quorum.ts'
import { Code } from '../../data/operations/codes.ts'
import { operationOf } from '../../data/operations/index.ts'
import {
  isRemembered,
  kindOf,
  type Operation,
  retriesAfter,
  runsWithTooFew,
} from '../../data/operations/operation.ts'
import type { ChangeEvent } from '../../data/values/change-event.ts'
import { GAP } from '../../data/values/change-event.ts'
import type { Lender } from '../near/lender.ts'
import { failedReply, NOT_RUN, type Reply, ReplyStatus, STRANGER } from '../requests/replies.ts'
import { ReplyStream } from '../requests/reply-stream.ts'
import type { IncomingRequest } from '../requests/request-codec.ts'
import type { Executor } from './executor.ts'
import { FORWARD, type ForwardedRequest, packReply, unpackForwarded } from './forwarded-request.ts'
import { KeptReplies, type KeptReply, type ReplyTarget } from './kept-replies.ts'
import type { OutageDetector } from './outage-detector.ts'
import type { RequestForwarder } from './request-forwarder.ts'

type Context = Pick<
  ClusterContext,
  'self' | 'settings' | 'limits' | 'runtime' | 'clock' | 'view' | 'observeLatency' | 'observeKey'
>

export interface Services {
  call(procedure: string, args: Uint8Array): Promise<Uint8Array>
  readonly liveness: { readonly inSight: number }
  readonly forwarder: RequestForwarder
  /** Tells watchers of a client's change, since watchers poll only members. */
  publish(table: string, event: ChangeEvent, startedAtMs: number): void
}

/** The other end of a stream. */
export interface Caller {
  /** For a client, the id of its process. */
  readonly memberId: number
  readonly isClient: boolean
  readonly stream: ReplyStream
  readonly outages: OutageDetector
}

interface Call {
  readonly id: number
  readonly procedure: string
  readonly args: Uint8Array
}

/** A connection that sat through a split delivers its frames long after their callers gave up. */
const MAX_DELAY_MS = 3_000

/** Runs the requests that other members and clients send. */
export class Responder {
  readonly kept: KeptReplies
  readonly #context: Context
  readonly #executor: Executor
  readonly #lender: Lender
  readonly #services: Services
  /** By client: the latest `answeredBelow` among its forwarded requests. */
  readonly #forwardedBelow = new Map<number, number>()

  constructor(context: Context, executor: Executor, lender: Lender, services: Services) {
    this.kept = new KeptReplies(context)
    this.#context = context
    this.#executor = executor
    this.#lender = lender
    this.#services = services
  }

  adopt({ fresh }: LayoutChange): void {
    this.#forwardedBelow.clear()
    if (fresh) this.kept.retain(() => false)
  }

  /** Answers a frame's requests, which came at `tick`. This member remembers a `known` caller's earlier requests. */
  answer(caller: Caller, data: Data, known: boolean, tick: number): void {
    const { stream } = caller
    const { view, settings, clock } = this.#context
    const late = caller.isClient && clock.nowMs() - data.timeMs > MAX_DELAY_MS
    const inStep = data.layoutId === view.layout.id && !late
    // The time of a frame from another layout may be another cluster's.
    const heldUp = inStep && caller.outages.wasHeldUp(data.timeMs, data.requests.length, clock.nowMs(), tick)
    // Only clients are checked against `minMembers` here: a member checks for its own callers.
    const tooFew = caller.isClient && tooFewMembers(this.#services.liveness.inSight, settings.minMembers)
    if (known && data.answeredBelow > stream.answeredBelow) {
      stream.answeredBelow = data.answeredBelow
      this.kept.forgetBelow(caller.memberId, data.answeredBelow)
    }
    const calls: Call[] = []
    // A member's operations are observed where they begin.
    const observeKey = caller.isClient && inStep ? this.#context.observeKey : undefined
    const trusted = data.requests.length > 0 && this.#executor.trusted
    for (const reader = new ByteReader(data.requests); !reader.done; )
      for (const { id, code, table, partition, key, args } of this.#executor.readAhead(reader)) {
        const operation = operationOf(code)
        if (observeKey && operation) observeKey(view.definitionOf(table).name, key, operation)
        // A late internal call may ask for locks that its client has given up on, and would hold them to its deadline.
        if (code === Code.call && late && key.startsWith(INTERNAL)) stream.add(id, NOT_RUN)
        else if (code === Code.call) calls.push({ id, procedure: key, args: args as Uint8Array })
        else if (!operation)
          stream.add(id, failedReply(unsupported(this.#context.self.name, `operation ${code}`)))
        else if (!known) stream.add(id, STRANGER)
        else if (isRemembered(operation) && this.kept.repeat(caller.memberId, id, stream)) continue
        else if (tooFew && !runsWithTooFew(operation)) stream.add(id, failedReply(tooFew))
        else if (
          !inStep ||
          (stream.congested && this.#mustWait(stream, operation, table, partition, key)) ||
          // A bulk frame was passed by the word that its sender has given up, so an earlier run may be forgotten.
          (data.bulk && id < stream.answeredBelow && isRemembered(operation)) ||
          !trusted ||
          (heldUp && operation.mode !== 'read')
        ) {
          stream.add(id, NOT_RUN)
        } else if (!this.#executor.isDue(operation.mode, table, partition)) {
          if (caller.isClient && this.#services.forwarder.isMisrouted(operation, table, partition))
            this.#forward(caller, data, operation, { id, code, table, partition, key, args })
          else stream.add(id, NOT_RUN)
        } else if (operation.gives === 'value')
          stream.addResult(id, this.#executor.read(table, partition, key))
        else if (operation.nearCopy === 'spares')
          this.#lender.sparing(stream, () =>
            this.#run(caller, id, operation, table, partition, key, operation.args.unpack(args)),
          )
        else this.#run(caller, id, operation, table, partition, key, operation.args.unpack(args))
      }
    stream.send()
    if (calls.length > 0) this.#startCalls(stream, calls)
  }

  /** While replies back up, reads wait unless their own is small and can pass the rest. */
  #mustWait(
    stream: ReplyStream,
    operation: Operation,
    table: number,
    partition: number,
    key: string,
  ): boolean {
    if (operation.mode !== 'read') return false
    return (
      stream.blocked ||
      operation.wholePartition ||
      operation.upkeep ||
      this.#executor.holdsLargeValue(table, partition, key)
    )
  }

  /** Compat 0.1: passes on a request that a client has sent to the wrong member. */
  #forward(
    { memberId: client, stream }: Caller,
    data: Data,
    operation: Operation,
    request: IncomingRequest,
  ): void {
    const { layoutId, timeMs, answeredBelow } = data
    const answer = this.#expectReply(client, request.id, operation, stream)
    const relay = (reply: Reply) => {
      answer(operation.mode === 'read' && stream.congested ? NOT_RUN : reply)
      stream.sendSoon()
    }
    this.#services.forwarder
      .forward(operation, { ...request, client, layoutId, timeMs, answeredBelow })
      .then(relay, () => relay(STRANGER))
  }

  /** Compat 0.1: answers as if the client itself had asked, except that it gets no near copy. */
  #answerForwarded(request: ForwardedRequest, answer: (reply: Reply) => void): void {
    const { view, clock } = this.#context
    const { client, id, table, partition, key, answeredBelow } = request
    const operation = operationOf(request.code) as Operation
    const target: ReplyTarget = { add: (_, reply) => answer(reply), sendSoon() {} }
    const inStep = request.layoutId === view.layout.id && clock.nowMs() - request.timeMs <= MAX_DELAY_MS
    if (answeredBelow > (this.#forwardedBelow.get(client) ?? 0)) {
      this.#forwardedBelow.set(client, answeredBelow)
      this.kept.forgetBelow(client, answeredBelow)
    }
    if (request.toMemberId !== view.memberId) answer(STRANGER)
    else if (isRemembered(operation) && this.kept.repeat(client, id, target)) return
    else if (!inStep || !this.#executor.canRun(operation.mode, table, partition)) answer(NOT_RUN)
    else {
      const caller = { memberId: client, isClient: true, stream: target }
      this.#run(caller, id, operation, table, partition, key, operation.args.unpack(request.args))
    }
  }

  /** Returns what answers the request, and keeps the reply if the request must not run twice. */
  #expectReply(
    memberId: number,
    id: number,
    operation: Operation,
    stream: ReplyTarget,
  ): (reply: Reply) => void {
    const slot: KeptReply = { id, repeatable: operation.mode === 'repeatable', reply: undefined, stream }
    if (isRemembered(operation)) this.kept.keep(memberId, slot)
    return (reply) => {
      if (reply.status === ReplyStatus.notRun) this.kept.forget(memberId, id)
      this.kept.setReply(memberId, slot, reply)
      slot.stream.add(id, reply)
      if (operation.mode !== 'read' || operation.upkeep) slot.stream.sendSoon()
    }
  }

  #run(
    { memberId, isClient, stream }: Pick<Caller, 'memberId' | 'isClient'> & { stream: ReplyTarget },
    id: number,
    operation: Operation,
    table: number,
    partition: number,
    key: string,
    args: unknown,
  ): void {
    const refusal = isRemembered(operation) ? this.kept.refusalFor(memberId) : undefined
    if (refusal) {
      stream.add(id, failedReply(refusal))
      return
    }
    const answer = this.#expectReply(memberId, id, operation, stream)
    const { view, runtime } = this.#context
    // Only clients' operations are timed and published here: a member does both for its own callers.
    const startMs = isClient && operation.mode !== 'read' ? runtime.now() : undefined
    const execution = this.#executor.begin(table, partition, id, memberId)
    let lends = false
    if (operation.nearCopy === 'lends' && stream instanceof ReplyStream)
      execution.lend = (limit) => {
        lends = this.#lender.lend(stream, table, key, limit)
        return lends
      }
    execution.run(operation, key, args, {
      retry: () => answer(NOT_RUN),
      resolve: (result) => {
        if (startMs !== undefined) {
          const [kind, event] = [kindOf(operation), operation.eventOf?.(key, args, result)]
          if (kind) this.#context.observeLatency?.(kind, runtime.now() - startMs)
          // Another run may tell watchers too: an earlier owner's, or a later one if this member has changed its id.
          const runsTwice = execution.repeated || this.#context.view.memberId !== view.memberId
          if (event) this.#services.publish(view.definitionOf(table).name, runsTwice ? GAP : event, startMs)
        }
        answer({ status: ReplyStatus.done, value: operation.result.pack(result), lends })
      },
      reject: (error) => {
        // A calling member may be on a side that has enough members, so it is left to check for itself.
        const tooFewHere = !isClient && operation.mode === 'repeatable' && isTooFewMembers(error)
        answer(tooFewHere || retriesAfter(operation, error) ? NOT_RUN : failedReply(error))
      },
    })
  }

  /** Starts calls in turn, so that large replies to the first hold the rest back. Slow calls still overlap. */
  async #startCalls(stream: ReplyStream, calls: readonly Call[]): Promise<void> {
    for (const { id, procedure, args } of calls) {
      const answer = (reply: Reply) => {
        stream.add(id, reply)
        stream.sendSoon()
      }
      if (stream.congested) {
        answer(NOT_RUN)
        continue
      }
      this.#call(procedure, args).then(
        (value) => answer({ status: ReplyStatus.done, value }),
        (thrown) => answer(failedReply(toCoveyError(thrown))),
      )
      await undefined
    }
  }

  #call(procedure: string, args: Uint8Array): Promise<Uint8Array> {
    if (procedure !== FORWARD) return this.#services.call(procedure, args)
    return new Promise((resolve) =>
      this.#answerForwarded(unpackForwarded(args), (reply) => resolve(packReply(reply))),
    )
  }
}
