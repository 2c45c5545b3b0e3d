import { Phase } from '../base/generated/covey/v1/control.ts'
import { Lane } from '../base/generated/covey/v1/peer.ts'
import { Parts } from '../base/runtime/lifecycle.ts'
import type { LayoutChange } from '../cluster/layout/layout-change.ts'
import type { LinkContext } from '../cluster/links/context.ts'
import { DataLinks } from '../cluster/links/data-links.ts'
import type { Membership } from '../cluster/membership/membership.ts'
import { applyChange, resent } from '../data/replicas/change.ts'
import type { DataContext } from '../data/replicas/context.ts'
import type { Holding } from '../data/replicas/holding.ts'
import { Holdings } from '../data/replicas/holdings.ts'
import { Filler } from '../replication/handoff/filler.ts'
import { HandOver } from '../replication/handoff/hand-over.ts'
import { OlderDrops } from '../replication/handoff/older-drops.ts'
import { type AskSurvey, Survey } from '../replication/handoff/survey.ts'
import { Borrower } from '../replication/near/borrower.ts'
import { Lender } from '../replication/near/lender.ts'
import { Requester } from '../replication/requests/requester.ts'
import type { InternalProcedures } from '../replication/rpc/procedures.ts'
import { ClientSessions } from '../replication/serving/client-sessions.ts'
import { Dispatcher } from '../replication/serving/dispatcher.ts'
import { Executor } from '../replication/serving/executor.ts'
import type { SendReceipts } from '../replication/serving/receipt-forwarder.ts'
import { ReceiptForwarder } from '../replication/serving/receipt-forwarder.ts'
import { RequestForwarder } from '../replication/serving/request-forwarder.ts'
import { Responder, type Services } from '../replication/serving/responder.ts'
import type { TagProcedures } from '../replication/tags/procedures.ts'
import { Journals } from '../replication/writes/journals.ts'
import { Receiver } from '../replication/writes/receiver.ts'
import { Rewriter } from '../replication/writes/rewriter.ts'
import { Sequencer } from '../replication/writes/sequencer.ts'
import { type AskFlushed, Takeovers } from '../replication/writes/takeovers.ts'
import { WriteRecovery } from '../replication/writes/write-recovery.ts'
import { Writer } from '../replication/writes/writer.ts'
import { TagPlane } from './tag-plane.ts'

type Context = Pick<
  LinkContext & DataContext,
  | 'self'
  | 'settings'
  | 'limits'
  | 'runtime'
  | 'conditions'
  | 'reporter'
  | 'clock'
  | 'view'
  | 'network'
  | 'detours'
  | 'memory'
  | 'budget'
  | 'writeBudget'
  | 'observeLatency'
  | 'observeKey'
  | 'requestReview'
  | 'nextSerial'
> & { readonly started: boolean }

/** Calls to other members, whose procedures need this plane's requester and so are made after it. */
interface Calls {
  readonly askSurvey: AskSurvey
  readonly askFlushed: AskFlushed
  readonly sendReceipts: SendReceipts
  tagProcedures(): InternalProcedures<TagProcedures>
}

/** Wires together everything in a member that holds or moves entries. */
export class DataPlane {
  readonly holdings: Holdings
  readonly writer: Writer
  readonly executor: Executor
  readonly requester: Requester
  readonly responder: Responder
  readonly dispatcher: Dispatcher
  readonly borrower: Borrower
  readonly clientSessions: ClientSessions
  readonly receiptForwarder: ReceiptForwarder
  readonly handOver: HandOver
  readonly survey: Survey
  readonly tags: TagPlane
  readonly parts: Parts<LayoutChange>
  readonly #lender: Lender
  readonly #context: Context
  readonly #filler: Filler
  readonly #olderDrops: OlderDrops
  /** The sequence number of the last write begun before the current layout. */
  #inherited = 0

  constructor(
    context: Context,
    { liveness, guard, messenger }: Membership,
    services: Pick<Services, 'call' | 'publish'>,
    { askSurvey, askFlushed, sendReceipts, tagProcedures }: Calls,
  ) {
    this.#context = context
    const links = new DataLinks(context, {
      lane: Lane.LANE_DATA,
      onOutage: (memberId, outage) => liveness.noteOutage(memberId, outage),
    })
    const journals = new Journals(context)
    const holdings = new Holdings(context)
    const lender = new Lender(context, holdings)
    const takeovers = new Takeovers(context, askFlushed)
    const sequencer = new Sequencer(context, takeovers, (change) =>
      this.writer.submit(change, false, 'all', undefined),
    )
    const receiver = new Receiver(context, journals, holdings, sequencer)
    this.holdings = holdings
    this.#lender = lender
    // The writer comes first in each frame, so a read follows the write that was begun before it.
    this.writer = new Writer(context, {
      links,
      journals,
      holdings,
      lender,
      sequencer,
      rewriter: new Rewriter(context, (...request) => this.requester.send(...request)),
    })
    this.executor = new Executor(context, { holdings, writer: this.writer, guard, sequencer, takeovers })
    this.requester = new Requester(context, links, this.executor, liveness)
    this.borrower = new Borrower(context, links)
    const forwarder = new RequestForwarder(context, this.requester, liveness)
    this.responder = new Responder(context, this.executor, lender, { ...services, liveness, forwarder })
    this.dispatcher = new Dispatcher(context, {
      receiver,
      lender,
      responder: this.responder,
      guard,
      onMismatch: (sender) => messenger.show(sender),
    })
    this.clientSessions = new ClientSessions(context, this.dispatcher, this.responder.kept, () =>
      this.#forgetCallers(),
    )
    this.receiptForwarder = new ReceiptForwarder(
      context,
      this.clientSessions,
      this.responder.kept,
      sequencer.receipts,
      sendReceipts,
    )
    this.survey = new Survey(context, holdings, this.executor, this.writer, askSurvey)
    this.#filler = new Filler(context, holdings, this.requester, this.survey)
    this.#olderDrops = new OlderDrops(context, holdings, this.requester)
    this.tags = new TagPlane(context, { holdings, lender, requester: this.requester }, tagProcedures)
    this.handOver = new HandOver(context, this.requester, (...records) =>
      this.tags.invalidator.spread(...records),
    )
    this.parts = new Parts<LayoutChange>([
      links,
      holdings,
      receiver,
      takeovers,
      sequencer,
      lender,
      this.borrower,
      this.responder,
      this.dispatcher,
      journals,
      this.writer,
      new WriteRecovery(context, holdings, journals, this.writer, sequencer.receipts),
      // All writes so far count as inherited. This comes before the requester, whose `adopt` may make new ones.
      {
        adopt: () => {
          this.#inherited = this.writer.sequence
        },
      },
      this.requester,
      { adopt: () => this.#forgetCallers() },
      this.tags.parts,
      this.#olderDrops,
      this.#filler,
      this.clientSessions,
      this.receiptForwarder,
      this.handOver,
    ])
  }

  /** Nothing here still depends on an earlier layout, or waits for data. */
  get done(): boolean {
    return this.#filler.done && this.tags.done && this.doneSending
  }

  /** All of `done` but the filling of new copies. */
  get doneSending(): boolean {
    // A hand-over must not hold up the switch, since it needs the owners, which wait for the switch to end.
    const switching = this.#context.view.layout.phase === Phase.PHASE_SWITCHED
    const delivered = switching || (this.handOver.done && this.#olderDrops.done)
    const sent = delivered && this.#lender.done && this.flushed
    const served = sent && this.clientSessions.haveCaughtUp() && this.receiptForwarder.isDone()
    return served && !this.requester.awaitsEarlierLayout
  }

  /** Every replica has the writes that this layout inherited, those of lost members included. */
  get flushed(): boolean {
    return this.writer.hasFlushed(this.#inherited)
  }

  /** Call before the member changes sides. Its unfinished writes count as changes of the old side. */
  freeze(): void {
    const holdings = this.holdings.freeze()
    for (const change of this.writer.suspend())
      applyChange(holdings[change.table] as Holding, resent(change, this.#context.clock.stamp()))
    this.handOver.keep(holdings)
  }

  #forgetCallers(): void {
    const { clientSessions } = this
    this.responder.kept.retain(
      (memberId) => this.#context.view.members.has(memberId) || clientSessions.mayAskAgain(memberId),
    )
    this.holdings.resetLeases((memberId) => clientSessions.has(memberId))
  }
}
