import { ByteWriter } from '../../base/codec/byte-writer.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import type { Data, JournalUpdate, Lane, Loan, Topology } from '../../base/generated/covey/v1/peer.ts'
import type { LinkContext } from './context.ts'
import { type Outage, Outbound } from './outbound.ts'
import { StallDetector } from './stall-detector.ts'

type Context = Pick<
  LinkContext,
  'self' | 'settings' | 'runtime' | 'reporter' | 'clock' | 'view' | 'network' | 'detours' | 'nextSerial'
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

export function emptyData({ view, clock }: Context): Data {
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
  }
}

/** Collects one flush's updates and requests for one member into one frame. */
export class DataLink {
  readonly memberId: number
  readonly requests = new ByteWriter()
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
  #updates: JournalUpdate[] = []
  #updateBytes = 0

  constructor(context: Context, member: Member, lane: Lane, listener: DataLinkListener) {
    this.#context = context
    this.#listener = listener
    this.memberId = member.memberId
    this.outbound = new Outbound(context, member, lane, {
      onOpen: () => {
        this.#hear()
        listener.onOpen(this)
      },
      onDrain: () => listener.onDrain(this),
      onDown: (outage) => {
        this.acksOwed = 0
        listener.onDown(this, outage)
      },
      onFrame: ({ data, topology }) => {
        this.silentTicks = 0
        this.#hear()
        if (topology) listener.onTopology(this, topology)
        if (topology && !topology.layout) this.send(true)
        if (!data) return
        // A process that answers under another member id may follow another cluster's clock.
        if (data.memberId === this.memberId) {
          context.clock.observeTime(data.timeMs)
          context.clock.observeStamp(data.stamp)
        }
        // The count could go below zero: a trim expects no ack, but gets one if it is refused.
        this.acksOwed = Math.max(0, this.acksOwed - data.acks.length)
        listener.onData(this, data)
      },
    })
    this.outbound.dial()
  }

  get congested(): boolean {
    return this.outbound.queuedBytes + this.requests.length >= HIGH_WATER_BYTES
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

  addUpdate(update: JournalUpdate): void {
    this.#updates.push(update)
    if (update.update.length > 0 || update.resume) this.acksOwed++
    this.#updateBytes += update.update.length
    if (this.#updateBytes >= HIGH_WATER_BYTES) this.send()
  }

  /** Call in the turn that filled the frame, or it could carry another layout's id. Returns whether one was sent. */
  send(evenIfEmpty = false): boolean {
    if (this.#updates.length === 0 && this.requests.length === 0 && !this.loan && !evenIfEmpty) return false
    const data = emptyData(this.#context)
    data.updates = this.#updates
    if (this.requests.length > 0) data.requests = this.requests.takePooled()
    data.answeredBelow = this.answeredBelow
    data.toMemberId = this.memberId
    data.doneWith = this.doneWith
    data.loan = this.loan
    this.loan = undefined
    this.#updates = []
    this.#updateBytes = 0
    this.outbound.send({ data })
    return true
  }

  #hear(): void {
    const wasStalled = this.stall.stalled
    this.stall.hear()
    if (wasStalled) this.#listener.onStallChange()
  }
}
