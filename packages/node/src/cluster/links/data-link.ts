import type { ByteWriter } from '../../base/codec/byte-writer.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import type { Data, Frame, JournalUpdate, Lane, Loan, Topology } from '../../base/generated/covey/v1/peer.ts'
import { BulkSender } from './bulk-sender.ts'
import type { LinkContext } from './context.ts'
import { FrameDraft } from './frame-draft.ts'
import { type Outage, Outbound } from './outbound.ts'
import { PartAssembler } from './part-assembler.ts'
import { StallDetector } from './stall-detector.ts'

type Context = Pick<
  LinkContext,
  | 'self'
  | 'settings'
  | 'limits'
  | 'runtime'
  | 'reporter'
  | 'clock'
  | 'view'
  | 'network'
  | 'detours'
  | 'nextSerial'
>

/** A frame is sent early once it holds this much, and requests wait while this much is unsent. */
export const HIGH_WATER_BYTES = 4 * 1024 * 1024

/** A client hears from each member more often than this. */
const HEARTBEAT_TICKS = 11

export const NO_BYTES = new Uint8Array(0)

export interface DataLinkListener {
  onOpen(link: DataLink): void
  onData(link: DataLink, data: Data): void
  onTopology(link: DataLink, topology: Topology): void
  onDrain(link: DataLink): void
  /** The link's member has stalled, or answers again. */
  onStallChange(): void
  onDown(link: DataLink, outage: Outage): void
}

export function emptyData({ view, clock }: Pick<Context, 'view' | 'clock'>): Data {
  return {
    memberId: view.memberId,
    layoutId: view.layout.id,
    timeMs: clock.nowMs(),
    stamp: clock.lastStamp,
    updates: [],
    acks: [],
    requests: NO_BYTES,
    replies: NO_BYTES,
    answeredBelow: 0,
    toMemberId: 0,
    doneWith: 0,
    loan: undefined,
    bulk: false,
  }
}

/** Collects one flush's updates and requests for one member into one frame, and the large ones into a second. */
export class DataLink {
  readonly memberId: number
  readonly outbound: Outbound
  readonly stall = new StallDetector()
  answeredBelow = 0
  /** Set only by a client: see `Data.done_with`. */
  doneWith = 0
  /** Ticks since the member's last frame. Only a client counts them. */
  silentTicks = 0
  /** The loan message to send in the next frame. */
  loan: Loan | undefined
  /** Something was held back because the link is congested. */
  awaitsDrain = false
  /** Replies to prompt requests, and acknowledgements, that are still to come. */
  repliesOwed = 0
  acksOwed = 0
  /** The prompt replies that are to reads. */
  readsOwed = 0
  /** Replies that may take any time: to claims of a lease, and to calls. */
  slowRepliesOwed = 0
  /** The slow replies that a user's call waits for, which cannot be asked for again on another stream. */
  callsOwed = 0
  readonly #context: Context
  readonly #listener: DataLinkListener
  readonly #draft = new FrameDraft()
  readonly #bulkDraft = new FrameDraft()
  #sender: BulkSender
  #parts = new PartAssembler()

  constructor(context: Context, member: Member, lane: Lane, listener: DataLinkListener) {
    this.#context = context
    this.#listener = listener
    this.memberId = member.memberId
    this.outbound = new Outbound(context, member, lane, {
      onOpen: (peer) => {
        this.#sender = new BulkSender(this.outbound, peer, context.limits)
        this.#hear()
        listener.onOpen(this)
      },
      onDrain: () => {
        this.#sender.sendPart()
        listener.onDrain(this)
      },
      onDown: (outage) => {
        this.acksOwed = 0
        this.#sender = new BulkSender(this.outbound, undefined, context.limits)
        this.#parts = new PartAssembler()
        listener.onDown(this, outage)
      },
      onFrame: (received) => {
        this.silentTicks = 0
        this.#hear()
        const frame = received.part ? this.#parts.add(received.part) : received
        if (frame) this.#receive(frame)
      },
    })
    this.#sender = new BulkSender(this.outbound, undefined, context.limits)
    this.outbound.dial()
  }

  get congested(): boolean {
    return this.outbound.queuedBytes + this.#draft.requests.length >= HIGH_WATER_BYTES
  }

  /** Where to write a request for the next frame of its kind. Nothing if bulk requests must wait for a drain. */
  requestWriter(bulk: boolean): ByteWriter | undefined {
    if (!bulk || !this.#sender.enabled) return this.#draft.requests
    const { requests } = this.#bulkDraft
    return this.#sender.heldBytes + requests.length < HIGH_WATER_BYTES ? requests : undefined
  }

  tick(): void {
    const owed = this.repliesOwed + this.acksOwed + this.slowRepliesOwed
    const awaited =
      owed > 0 || this.stall.stalled || !this.outbound.open || this.silentTicks > HEARTBEAT_TICKS
    this.outbound.tick(awaited, this.callsOwed > 0)
    this.outbound.dial()
  }

  /** Returns whether another check is needed. A link that can take no read counts as owing one. */
  checkForStall(): boolean {
    const { stall, outbound } = this
    const wasStalled = stall.stalled
    const owesRead = this.readsOwed > 0 || !outbound.open || this.congested
    const undecided = stall.check(this.repliesOwed + this.acksOwed > 0, owesRead, outbound.receivedBytes)
    if (stall.stalled !== wasStalled) this.#listener.onStallChange()
    return undecided
  }

  addUpdate(update: JournalUpdate, bulk: boolean): void {
    const draft = bulk && this.#sender.enabled ? this.#bulkDraft : this.#draft
    draft.addUpdate(update)
    if (update.update.length > 0 || update.resume) this.acksOwed++
    if (draft.updateBytes >= HIGH_WATER_BYTES) this.send()
  }

  /** Call in the turn that filled the frame, or it could carry another layout's id. Returns whether one was sent. */
  send(evenIfEmpty = false): boolean {
    const ordinary = !this.#draft.empty || this.loan !== undefined || evenIfEmpty
    if (ordinary) {
      const data = this.#frameOf(this.#draft)
      data.loan = this.loan
      this.loan = undefined
      this.#sender.send({ data })
    }
    if (this.#bulkDraft.empty) return ordinary
    const data = this.#frameOf(this.#bulkDraft)
    data.bulk = true
    this.#sender.send({ data })
    return true
  }

  #frameOf(draft: FrameDraft): Data {
    const data = emptyData(this.#context)
    draft.moveTo(data)
    data.answeredBelow = this.answeredBelow
    data.toMemberId = this.memberId
    data.doneWith = this.doneWith
    return data
  }

  #receive({ data, topology }: Frame): void {
    if (topology) this.#listener.onTopology(this, topology)
    if (topology && !topology.layout) this.send(true)
    if (!data) return
    // A process that answers under another member id may follow another cluster's clock.
    if (data.memberId === this.memberId) {
      this.#context.clock.observeTime(data.timeMs)
      this.#context.clock.observeStamp(data.stamp)
    }
    // The count could go below zero: a trim expects no ack, but gets one if it is refused.
    this.acksOwed = Math.max(0, this.acksOwed - data.acks.length)
    this.#listener.onData(this, data)
  }

  #hear(): void {
    const wasStalled = this.stall.stalled
    this.stall.hear()
    if (wasStalled) this.#listener.onStallChange()
  }
}
