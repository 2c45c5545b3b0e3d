import type { Identity } from '../../base/generated/covey/v1/control.ts'
import type { Data, JournalAck } from '../../base/generated/covey/v1/peer.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { BulkSender } from '../../cluster/links/bulk-sender.ts'
import type { Lender } from '../near/lender.ts'
import { ReplyStream } from '../requests/reply-stream.ts'
import { type Receiver, refusedAck } from '../writes/receiver.ts'
import { OutageDetector } from './outage-detector.ts'
import type { Caller, Responder } from './responder.ts'

type Context = Pick<ClusterContext, 'limits' | 'runtime' | 'clock' | 'view'>

interface Handlers {
  readonly receiver: Receiver
  readonly lender: Lender
  readonly responder: Responder
  readonly guard: { readonly trusted: boolean }
  /** The sender follows another layout than this member. */
  onMismatch(sender: Identity): void
}

/** Splits each incoming data frame: writes go to the receiver, leases to the lender, requests to the responder. */
export class Dispatcher {
  readonly #context: Context
  readonly #handlers: Handlers
  #ticks = 0

  constructor(context: Context, handlers: Handlers) {
    this.#context = context
    this.#handlers = handlers
  }

  tick(): void {
    this.#ticks++
  }

  /** Returns what handles the frames of one member's channel. */
  serveMember(from: Identity, channel: BulkSender): (data: Data) => void {
    const outages = new OutageDetector(this.#ticks)
    const stream = new ReplyStream(this.#context, channel)
    return (data) => {
      const { view, clock } = this.#context
      const sender = view.members.get(data.memberId)
      const inStep = sender !== undefined && data.layoutId === view.layout.id
      if (sender) {
        clock.observeTime(data.timeMs)
        clock.observeStamp(data.stamp)
      }
      if (!inStep) this.#handlers.onMismatch(from)
      for (const update of data.updates) {
        const ack = inStep
          ? this.#handlers.receiver.receive(sender, update)
          : refusedAck(update, data.layoutId)
        if (ack) this.#acknowledge(stream, ack)
      }
      this.#answer({ memberId: data.memberId, isClient: false, stream, outages }, data, sender !== undefined)
    }
  }

  /** Like `serveMember`, for a client, which sends no journal updates. */
  serveClient({ process }: Identity, channel: BulkSender): (data: Data) => void {
    const caller = {
      memberId: process,
      isClient: true,
      stream: new ReplyStream(this.#context, channel),
      outages: new OutageDetector(this.#ticks),
    }
    return (data) => this.#answer(caller, data, true)
  }

  #answer(caller: Caller, data: Data, admitted: boolean): void {
    const { lender, responder, guard } = this.#handlers
    if (data.loan) lender.hear(caller.stream, data.loan, guard.trusted)
    // A member with a new id has forgotten which of the caller's requests it ran.
    responder.answer(caller, data, admitted && data.toMemberId === this.#context.view.memberId, this.#ticks)
  }

  /** A write is acknowledged only once the near copies that it outdates are recalled. */
  #acknowledge(stream: ReplyStream, ack: JournalAck): void {
    const { lender } = this.#handlers
    if (!lender.recalling) {
      stream.acks.push(ack)
      return
    }
    lender.afterRecalls(() => {
      stream.acks.push(ack)
      stream.sendSoon()
    })
  }
}
