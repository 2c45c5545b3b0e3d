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
import { failedReply, type Reply, ReplyStatus } from '../requests/replies.ts'
import type { ReplyStream } from '../requests/reply-stream.ts'
import type { Executor } from './executor.ts'
import { KeptReplies, type KeptReply } from './kept-replies.ts'
import type { OutageDetector } from './outage-detector.ts'

type Context = Pick<ClusterContext, 'self' | 'settings' | 'runtime' | 'clock' | 'view' | 'observeLatency'>

export interface Services {
  call(procedure: string, args: Uint8Array): Promise<Uint8Array>
  readonly liveness: { readonly inSight: number }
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

const NOT_RUN: Reply = { status: ReplyStatus.notRun, value: undefined }
const STRANGER: Reply = { status: ReplyStatus.stranger, value: undefined }

/** Runs the requests that other members and clients send. It never forwards one. */
export class Responder {
  readonly kept = new KeptReplies()
  readonly #context: Context
  readonly #executor: Executor
  readonly #lender: Lender
  readonly #services: Services

  constructor(context: Context, executor: Executor, lender: Lender, services: Services) {
    this.#context = context
    this.#executor = executor
    this.#lender = lender
    this.#services = services
  }

  adopt({ fresh }: LayoutChange): void {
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
    if (known && data.answeredBelow !== stream.answeredBelow) {
      stream.answeredBelow = data.answeredBelow
      this.kept.forgetBelow(caller.memberId, data.answeredBelow)
    }
    const calls: Call[] = []
    const trusted = data.requests.length > 0 && this.#executor.trusted
    for (const reader = new ByteReader(data.requests); !reader.done; )
      for (const { id, code, table, partition, key, args } of this.#executor.readAhead(reader)) {
        const operation = operationOf(code)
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
          (stream.congested && operation.mode === 'read') ||
          !trusted ||
          (heldUp && operation.mode !== 'read') ||
          !this.#executor.isDue(operation.mode, table, partition)
        ) {
          stream.add(id, NOT_RUN)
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

  #run(
    { memberId, isClient, stream }: Caller,
    id: number,
    operation: Operation,
    table: number,
    partition: number,
    key: string,
    args: unknown,
  ): void {
    const slot: KeptReply = { id, repeatable: operation.mode === 'repeatable', reply: undefined, stream }
    if (isRemembered(operation)) this.kept.keep(memberId, slot)
    const answer = (reply: Reply) => {
      if (reply === NOT_RUN) this.kept.forget(memberId, id)
      slot.reply = reply
      slot.stream.add(id, reply)
      if (operation.mode !== 'read' || operation.upkeep) slot.stream.sendSoon()
    }
    const { view, runtime } = this.#context
    // Only clients' operations are timed and published here: a member does both for its own callers.
    const startMs = isClient && operation.mode !== 'read' ? runtime.now() : undefined
    const execution = this.#executor.begin(table, partition, id, memberId)
    if (operation.nearCopy === 'lends')
      execution.lend = (limit) => this.#lender.lend(stream, table, key, limit)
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
        answer({ status: ReplyStatus.done, value: operation.result.pack(result) })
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
      this.#services.call(procedure, args).then(
        (value) => answer({ status: ReplyStatus.done, value }),
        (thrown) => answer(failedReply(toCoveyError(thrown))),
      )
      await undefined
    }
  }
}
