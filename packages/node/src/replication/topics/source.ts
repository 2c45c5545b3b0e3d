import type { MessageInfo } from '../../base/api/types.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import { type Delivery, type Interest, Lane } from '../../base/generated/covey/v1/peer.ts'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import type { LinkContext } from '../../cluster/links/context.ts'
import { Outbound } from '../../cluster/links/outbound.ts'
import { bytesOfName, type Filter } from './interests.ts'
import { OVERHEAD_BYTES } from './limits.ts'
import { HEARTBEAT_TICKS } from './session.ts'
import type { Subscriptions } from './subscriptions.ts'

export type SourceContext = Pick<
  LinkContext,
  | 'self'
  | 'settings'
  | 'limits'
  | 'runtime'
  | 'reporter'
  | 'network'
  | 'detours'
  | 'nextSerial'
  | 'requestReview'
>

/** TCP backs off for long after a split, but a new connection works at once. */
const REDIAL_TICKS = 4_000 / TICK_MS
/** The member keeps its messages for the next stream, but a subscriber must not trust a long silence. */
const GAP_TICKS = 5_000 / TICK_MS

/** What the subscriptions that are older than a source need from the time before it is attached. */
export interface Start {
  /** Messages were missed. */
  readonly gap: boolean
  /** The member's messages since the layout of this epoch are wanted. Zero for none. */
  readonly replayEpoch: number
}

export function interestOf(subscriptions: Subscriptions, filter: Filter): Interest {
  return { name: bytesOfName(filter.name), pattern: filter.pattern, count: subscriptions.countOf(filter) }
}

/** The stream on which one member pushes its messages to this process. */
export class Source {
  /** As the latest layout that had it lists it. */
  member: Member
  /** The latest version of this process's interests that the member has applied. */
  confirmed = 0
  /** The member is leaving, and all its messages have arrived. */
  ended = false
  /** Set while the member is in no layout, and may still have something to say. */
  lingerTicks: number | undefined
  readonly #context: SourceContext
  readonly #subscriptions: Subscriptions
  readonly #outbound: Outbound
  readonly #info: MessageInfo
  readonly #session: number
  readonly #replayEpoch: number
  readonly #replayVersion: number
  #resumes: boolean
  #sentVersion = 0
  #received = 0
  #unacknowledgedBytes = 0
  #receivedBytes = 0
  #silentTicks = 0
  #unspokenTicks = 0

  constructor(context: SourceContext, subscriptions: Subscriptions, member: Member, start: Start) {
    this.#context = context
    this.#subscriptions = subscriptions
    this.member = member
    this.#info = Object.freeze({ member: member.name })
    this.#session = context.nextSerial()
    this.#resumes = start.gap
    this.#replayEpoch = start.replayEpoch
    this.#replayVersion = subscriptions.version
    this.#outbound = new Outbound(context, member, Lane.LANE_TOPICS, {
      onOpen: () => this.#attach(),
      onFrame: ({ delivery }) => {
        if (delivery) this.#take(delivery)
      },
      onDown: ({ kind }) => {
        if (kind === 'dropped') this.dial()
      },
    })
  }

  get failing(): boolean {
    return this.#outbound.failing
  }

  dial(): void {
    if (!this.ended) this.#outbound.dial()
  }

  /** A stream that is not open is told everything when it opens. */
  sendChanges(interests: Interest[]): void {
    if (!this.#outbound.open) return
    this.#sentVersion = this.#subscriptions.version
    this.#send(interests)
  }

  tick(): void {
    if (this.ended) return
    const outbound = this.#outbound
    // A large message on a slow link is no silence.
    const moving = outbound.open && outbound.receivedBytes !== this.#receivedBytes
    this.#receivedBytes = outbound.receivedBytes
    this.#silentTicks = moving ? 0 : this.#silentTicks + 1
    outbound.tick(!outbound.open || this.#silentTicks > HEARTBEAT_TICKS + 1, false)
    if (this.#silentTicks % REDIAL_TICKS === REDIAL_TICKS - 1 && outbound.open)
      outbound.drop('has fallen silent')
    if (this.#silentTicks === GAP_TICKS) this.#subscriptions.tellGap()
    outbound.dial()
    if (++this.#unspokenTicks >= HEARTBEAT_TICKS || this.#unacknowledgedBytes > 0) this.#send([])
  }

  close(): void {
    this.#send([], true)
    this.#outbound.close()
  }

  #attach(): void {
    const subscriptions = this.#subscriptions
    this.#sentVersion = subscriptions.version
    this.#outbound.send({
      subscriptions: {
        attachment: {
          session: this.#session,
          resumes: this.#resumes,
          replayEpoch: this.#replayEpoch,
          replayVersion: this.#replayVersion,
        },
        interests: subscriptions.filters().map((filter) => interestOf(subscriptions, filter)),
        version: this.#sentVersion,
        received: this.#received,
        closes: false,
      },
    })
  }

  #send(interests: Interest[], closes = false): void {
    if (!this.#outbound.open) return
    this.#unspokenTicks = 0
    this.#unacknowledgedBytes = 0
    this.#outbound.send({
      subscriptions: { interests, version: this.#sentVersion, received: this.#received, closes },
    })
  }

  #take({ serial, messages, version, gap, last, confirmed }: Delivery): void {
    this.#silentTicks = 0
    this.#resumes = true
    if (confirmed > this.confirmed) {
      this.confirmed = confirmed
      this.#context.requestReview()
    }
    if (serial === 0) return
    this.#received = serial
    this.#unacknowledgedBytes += OVERHEAD_BYTES + messages.length
    if (this.#unacknowledgedBytes >= this.#context.limits.windowBytes / 8) this.#send([])
    if (gap) this.#subscriptions.tellGap()
    this.#subscriptions.deliver(messages, version, this.#info)
    if (!last) return
    this.ended = true
    this.close()
    this.#context.requestReview()
  }
}
