import { toCoveyError, unsupported } from '../api/errors.ts'
import { ByteReader } from '../codec/byte-reader.ts'
import type { Context } from '../core/context.ts'
import type { Identity } from '../generated/covey/v1/control.ts'
import type { Data, JournalAck } from '../generated/covey/v1/peer.ts'
import { tooFewMembers } from '../membership/quorum.ts'
import { BORROW, WRITE_THROUGH } from '../near/borrow.ts'
import type { Lender } from '../near/lender.ts'
import { GET } from '../operations/reads.ts'
import { type Receiver, refusedAck } from '../replication/receiver.ts'
import type { Channel } from '../transport/network.ts'
import { GAP, type Happening } from '../watch/feed.ts'
import type { Executor } from './executor.ts'
import { type Kept, KeptReplies } from './kept-replies.ts'
import { isRemembered, kindOf, type Operation, runsWithTooFew } from './operation.ts'
import { OutageDetector } from './outage-detector.ts'
import { CALL_CODE, failedReply, INTERNAL, type Reply, ReplyStatus } from './replies.ts'
import { ReplyStream } from './reply-stream.ts'

export interface Services {
  readonly operations: readonly Operation[]
  call(procedure: string, args: Uint8Array): Promise<Uint8Array>
  /** The sender follows another layout than we do. */
  onMismatch(sender: Identity): void
  readonly liveness: { readonly inSight: number }
  /** Tells watchers of a client's change, since they poll only members. */
  publish(table: string, happening: Happening, startedAtMs: number): void
}

/** The other end of a stream. */
interface Caller {
  /** A client's process stands in for a seat. */
  readonly seat: number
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

/** Answers the frames that other members and clients send. It never forwards a request. */
export class Responder {
  readonly kept = new KeptReplies()
  readonly #context: Context
  readonly #receiver: Receiver
  readonly #executor: Executor
  readonly #lender: Lender
  readonly #services: Services
  /** By code. */
  readonly #operations = new Array<Operation | undefined>(256).fill(undefined)
  #ticks = 0

  constructor(context: Context, receiver: Receiver, executor: Executor, lender: Lender, services: Services) {
    this.#lender = lender
    this.#context = context
    this.#receiver = receiver
    this.#executor = executor
    this.#services = services
    for (const operation of services.operations) this.#operations[operation.code] = operation
  }

  tick(): void {
    this.#ticks++
  }

  serve(from: Identity, channel: Channel): (data: Data) => void {
    const outages = new OutageDetector(this.#ticks)
    const stream = new ReplyStream(this.#context, channel)
    return (data) => {
      const { view, clock } = this.#context
      const sender = view.members.get(data.seat)
      const inStep = sender !== undefined && data.layoutId === view.layout.id
      if (sender) {
        clock.observeTime(data.timeMs)
        clock.observeStamp(data.stamp)
      }
      if (!inStep) this.#services.onMismatch(from)
      for (const update of data.updates) {
        const ack = inStep ? this.#receiver.receive(sender, update) : refusedAck(update, data.layoutId)
        if (ack) this.#acknowledge(stream, ack)
      }
      // Under a new seat we have forgotten which of its requests we ran.
      const known = sender !== undefined && data.toSeat === view.seat
      this.#answer({ seat: data.seat, isClient: false, stream, outages }, data, known ? undefined : STRANGER)
    }
  }

  serveClient({ process }: Identity, channel: Channel): (data: Data) => void {
    const caller = {
      seat: process,
      isClient: true,
      stream: new ReplyStream(this.#context, channel),
      outages: new OutageDetector(this.#ticks),
    }
    return (data) =>
      this.#answer(caller, data, data.toSeat === this.#context.view.seat ? undefined : STRANGER)
  }

  #acknowledge(stream: ReplyStream, ack: JournalAck): void {
    if (!this.#lender.recalling) {
      stream.acks.push(ack)
      return
    }
    this.#lender.afterRecalls(() => {
      stream.acks.push(ack)
      stream.sendSoon()
    })
  }

  #answer(caller: Caller, data: Data, stranger: Reply | undefined): void {
    const { stream } = caller
    const { view, settings, clock } = this.#context
    const late = caller.isClient && clock.nowMs() - data.timeMs > MAX_DELAY_MS
    const inStep = data.layoutId === view.layout.id && !late
    // The time of a frame from another layout may be another cluster's.
    const heldUp =
      inStep && caller.outages.wasHeldUp(data.timeMs, data.requests.length, clock.nowMs(), this.#ticks)
    // A member checks this for its own callers.
    const tooFew = caller.isClient && tooFewMembers(this.#services.liveness.inSight, settings.minMembers)
    if (!stranger && data.answeredBelow !== stream.answeredBelow) {
      stream.answeredBelow = data.answeredBelow
      this.kept.forgetBelow(caller.seat, data.answeredBelow)
    }
    if (data.loan) this.#lender.hear(stream, data.loan, this.#executor.trusted)
    const calls: Call[] = []
    const trusted = data.requests.length > 0 && this.#executor.trusted
    for (const reader = new ByteReader(data.requests); !reader.done; )
      for (const { id, code, table, partition, key, args } of this.#executor.readAhead(reader)) {
        const operation = this.#operations[code]
        // A request for locks that its client has given up would hold them until its deadline.
        if (code === CALL_CODE && late && key.startsWith(INTERNAL)) stream.add(id, NOT_RUN)
        else if (code === CALL_CODE) calls.push({ id, procedure: key, args: args as Uint8Array })
        else if (!operation)
          stream.add(id, failedReply(unsupported(this.#context.self.name, `operation ${code}`)))
        else if (stranger) stream.add(id, stranger)
        else if (isRemembered(operation) && this.kept.repeat(caller.seat, id, stream)) continue
        else if (tooFew && !runsWithTooFew(operation)) stream.add(id, failedReply(tooFew))
        else if (
          !inStep ||
          (stream.congested && operation.mode === 'read') ||
          !trusted ||
          (heldUp && operation.mode !== 'read') ||
          !this.#executor.isDue(operation.mode, table, partition)
        ) {
          stream.add(id, NOT_RUN)
        } else if (operation === GET) stream.addResult(id, this.#executor.read(table, partition, key))
        else if (operation === WRITE_THROUGH)
          this.#lender.sparing(stream, () =>
            this.#run(caller, id, operation, table, partition, key, operation.args.unpack(args)),
          )
        else this.#run(caller, id, operation, table, partition, key, operation.args.unpack(args))
      }
    stream.send()
    if (calls.length > 0) this.#startCalls(stream, calls)
  }

  #run(
    { seat, isClient, stream }: Caller,
    id: number,
    operation: Operation,
    table: number,
    partition: number,
    key: string,
    args: unknown,
  ): void {
    const slot: Kept = { id, reply: undefined, stream }
    if (isRemembered(operation)) this.kept.keep(seat, slot)
    const answer = (reply: Reply) => {
      if (reply === NOT_RUN) this.kept.forget(seat, id)
      slot.reply = reply
      slot.stream.add(id, reply)
      if (operation.mode !== 'read' || operation.upkeep) slot.stream.sendSoon()
    }
    const { view, runtime } = this.#context
    // A member times and publishes its own callers' operations.
    const startMs = isClient && operation.mode !== 'read' ? runtime.now() : undefined
    const execution = this.#executor.begin(table, partition, id, seat)
    if (operation === BORROW) execution.lend = (limit) => this.#lender.lend(stream, table, key, limit)
    execution.run(operation, key, args, {
      retry: () => answer(NOT_RUN),
      resolve: (result) => {
        if (startMs !== undefined) {
          const [kind, happening] = [kindOf(operation), operation.happened?.(key, args, result)]
          if (kind) this.#context.observeLatency?.(kind, runtime.now() - startMs)
          // The earlier owner may have told watchers already.
          if (happening)
            this.#services.publish(
              view.definitionOf(table).name,
              execution.repeated ? GAP : happening,
              startMs,
            )
        }
        answer({ status: ReplyStatus.done, value: operation.result.pack(result) })
      },
      // The owner's own troubles are no reason to fail what can be run again elsewhere.
      reject: (error) =>
        answer(
          operation.mode === 'repeatable' && error.code === 'OUTCOME_UNKNOWN' ? NOT_RUN : failedReply(error),
        ),
    })
  }

  /** One after another, so that large replies from the first hold the rest back. Slow ones still overlap. */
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
