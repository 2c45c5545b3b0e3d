import { Phase } from '../generated/covey/v1/control.ts'
import { Lane } from '../generated/covey/v1/peer.ts'
import { Guests } from '../guests/guests.ts'
import { Filler } from '../handoff/filler.ts'
import { HandOver } from '../handoff/hand-over.ts'
import type { Relation } from '../layout/sides.ts'
import type { View } from '../layout/view.ts'
import { DataLinks } from '../links/data-links.ts'
import type { Membership } from '../membership/membership.ts'
import { Borrower } from '../near/borrower.ts'
import { Lender } from '../near/lender.ts'
import type { Holding } from '../replicas/holding.ts'
import { Holdings } from '../replicas/holdings.ts'
import { applyChange, resent } from '../replication/change.ts'
import { Journals } from '../replication/journals.ts'
import type { PendingWrite } from '../replication/pending-write.ts'
import { Receiver } from '../replication/receiver.ts'
import { Relay } from '../replication/relay.ts'
import { Rewriter } from '../replication/rewriter.ts'
import { Sequencer } from '../replication/sequencer.ts'
import { type AskFlushed, Takeovers } from '../replication/takeovers.ts'
import { Writer } from '../replication/writer.ts'
import { Dispatcher } from '../requests/dispatcher.ts'
import { Executor } from '../requests/executor.ts'
import { Requester } from '../requests/requester.ts'
import { Responder, type Services } from '../requests/responder.ts'
import { closedError } from '../runtime/conditions.ts'
import type { Context } from './context.ts'

/** What a member takes with it from one seat to the next. */
export interface Belongings {
  readonly holdings: Holding[]
  readonly writes: PendingWrite[]
}

/** Everything that holds or moves entries, and the order in which it all meets a new layout. */
export class DataPlane {
  readonly holdings: Holdings
  readonly writer: Writer
  readonly executor: Executor
  readonly requester: Requester
  readonly responder: Responder
  readonly dispatcher: Dispatcher
  readonly borrower: Borrower
  readonly guests: Guests
  readonly handOver: HandOver
  readonly #lender: Lender
  readonly #context: Context
  readonly #links: DataLinks
  readonly #journals: Journals
  readonly #receiver: Receiver
  readonly #relay: Relay
  readonly #sequencer: Sequencer
  readonly #takeovers: Takeovers
  readonly #filler: Filler
  /** The last write that the current layout inherited. */
  #inherited = 0

  constructor(
    context: Context,
    { liveness, guard, messenger }: Membership,
    services: Pick<Services, 'call' | 'publish'>,
    askFlushed: AskFlushed,
  ) {
    this.#context = context
    this.#links = new DataLinks(context, {
      lane: Lane.LANE_DATA,
      onOutage: (seat, outage) => liveness.noteOutage(seat, outage),
    })
    this.#journals = new Journals(context)
    this.holdings = new Holdings(context)
    this.#lender = new Lender(context, this.holdings)
    const takeovers = new Takeovers(context, askFlushed)
    const sequencer = new Sequencer(context, takeovers, (change) =>
      this.writer.submit(change, false, 'all', undefined),
    )
    this.#takeovers = takeovers
    this.#sequencer = sequencer
    const { holdings } = this
    this.#receiver = new Receiver(context, this.#journals, holdings, sequencer)
    // The writer comes first in each frame, so a read follows the write that was begun before it.
    this.writer = new Writer(context, {
      links: this.#links,
      journals: this.#journals,
      holdings,
      lender: this.#lender,
      sequencer,
      rewriter: new Rewriter(context, (...request) => this.requester.send(...request)),
    })
    this.executor = new Executor(context, { holdings, writer: this.writer, guard, sequencer, takeovers })
    this.requester = new Requester(context, this.#links, this.executor, liveness)
    this.borrower = new Borrower(context, this.#links)
    this.responder = new Responder(context, this.executor, this.#lender, { ...services, liveness })
    this.dispatcher = new Dispatcher(context, {
      receiver: this.#receiver,
      lender: this.#lender,
      responder: this.responder,
      guard,
      onMismatch: (sender) => messenger.show(sender),
    })
    this.guests = new Guests(context, this.dispatcher, this.responder.kept, () => this.#forgetCallers())
    this.#relay = new Relay(context, this.holdings, this.writer)
    this.#filler = new Filler(context, this.holdings, this.requester)
    this.handOver = new HandOver(context, this.requester)
  }

  /** Nothing here still depends on an earlier layout, or waits for data. */
  get done(): boolean {
    return this.#filler.done && this.doneSending
  }

  /** All of `done` but the filling of new copies. */
  get doneSending(): boolean {
    // A hand-over needs the owners, which wait for the switch to end, so it must not hold that up.
    const delivered = this.handOver.done || this.#context.view.layout.phase === Phase.PHASE_SWITCHED
    const released = this.#lender.done && this.guests.done
    return delivered && released && this.flushed && !this.requester.awaitsEarlierLayout
  }

  /** Every replica has the writes that this layout inherited, those of lost members included. */
  get flushed(): boolean {
    return this.writer.hasFlushed(this.#inherited)
  }

  /** The next layout under the same seat. */
  follow(previous: View): void {
    const ended = this.#renew(previous)
    this.writer.adopt(previous)
    this.#relay.adopt(previous, ended)
    this.#resume(false)
  }

  /** Call before the layout and the clock change. Unfinished writes count as changes of the old side. */
  pack(): Belongings {
    const holdings = this.holdings.freeze()
    const writes = this.writer.withdraw()
    for (const { change } of writes)
      applyChange(holdings[change.table] as Holding, resent(change, this.#context.clock.stamp()))
    return { holdings, writes }
  }

  /** The first layout under a new seat: the fresh-table restart. */
  restart(previous: View, { holdings, writes }: Belongings, relation: Relation): void {
    const frozenAt = this.#context.clock.stamp()
    this.#renew(undefined)
    this.#relay.forget()
    this.writer.resettle(writes, previous, relation.shiftMs)
    this.#resume(true)
    this.handOver.add(holdings, relation, frozenAt, previous.layout)
  }

  tick(nowMs: number): void {
    this.#links.tick()
    this.writer.tick(nowMs)
    this.requester.tick(nowMs)
    this.dispatcher.tick()
    this.#relay.tick(nowMs)
    this.#sequencer.tick(nowMs)
    this.#lender.tick(nowMs)
    this.borrower.tick(nowMs)
    this.guests.tick(nowMs)
    this.holdings.tick()
  }

  stop(): void {
    this.holdings.freeze()
    this.#lender.stop()
    this.requester.stop(closedError())
    for (const write of this.writer.withdraw()) write.reject(closedError())
  }

  #renew(previous: View | undefined): ReturnType<Journals['renew']> {
    this.#links.adopt(previous === undefined)
    this.holdings.adopt(previous)
    this.#receiver.adopt()
    this.#takeovers.adopt(previous)
    this.#sequencer.adopt()
    this.#lender.adopt()
    this.borrower.adopt()
    if (!previous) this.responder.kept.retain(() => false)
    return this.#journals.renew()
  }

  #resume(freshSeat: boolean): void {
    this.#inherited = this.writer.sequence
    this.requester.adopt(freshSeat)
    this.#forgetCallers()
    this.#filler.adopt()
    this.guests.adopt()
  }

  #forgetCallers(): void {
    const { guests } = this
    this.responder.kept.retain((seat) => this.#context.view.members.has(seat) || guests.mayAskAgain(seat))
    this.holdings.resetLeases((seat) => guests.has(seat))
  }
}
