import { type Identity, Phase } from '../../base/generated/covey/v1/control.ts'
import type { Data, Topology } from '../../base/generated/covey/v1/peer.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { BulkSender } from '../../cluster/links/bulk-sender.ts'
import { HIGH_WATER_BYTES } from '../../cluster/links/data-link.ts'
import type { ChannelHandler } from '../../transport/channels/network.ts'
import type { Dispatcher } from './dispatcher.ts'
import type { KeptReplies } from './kept-replies.ts'

type Context = Pick<ClusterContext, 'settings' | 'runtime' | 'clock' | 'view' | 'requestReview'>

export const HEARTBEAT_MS = 1_000
/** The longest that a client may wait for an operation, and so ask again for its reply. */
export const MAX_CLIENT_TIMEOUT_MS = 5 * 60_000
/** A client whose stream breaks dials again at once. If it is not back within this time, it loses its leases. */
const RETURN_MS = 1_000
/** A client loses its leases past this many unanswered heartbeats. A count is proof against this member's stalls. */
const MAX_UNANSWERED = 3
/** A stalled client holds a handoff up for no longer than this. */
const SWITCH_GRACE_MS = 2_000
/** Bounds the clients that left with replies unconfirmed, at about 30 kB each. A client that closes confirms all. */
const MAX_DEPARTED = 1_000

interface ClientSession {
  readonly channel: BulkSender
  /** The client has yet to be sent the current layout. */
  behind: boolean
  /** The client takes a new id when it follows another cluster, or another side of a split. */
  memberId: number | undefined
  doneWith: number
  unanswered: number
  leftAtMs: number | undefined
}

/** The clients that are connected to this member, by process. Each is kept informed of the layout. */
export class ClientSessions {
  readonly #context: Context
  readonly #dispatcher: Dispatcher
  readonly #kept: KeptReplies
  readonly #onGone: () => void
  readonly #present = new Map<number, ClientSession>()
  /** By process: until when the replies to a departed client are kept. */
  readonly #departed = new Map<number, number>()
  #waitingSinceMs: number | undefined
  #beatAtMs = 0

  constructor(context: Context, dispatcher: Dispatcher, kept: KeptReplies, onGone: () => void) {
    this.#context = context
    this.#dispatcher = dispatcher
    this.#kept = kept
    this.#onGone = onGone
  }

  get count(): number {
    return this.#present.size
  }

  get topology(): Topology {
    const { view, clock, settings } = this.#context
    return { layout: view.layout, timeMs: clock.nowMs(), partitions: settings.partitions }
  }

  /**
   * A handoff waits for clients: an owner that left while a client still sent to it would leave an `incr` in doubt.
   * Call once the member has done its own part. The first call starts the clients' time, since they need its answers.
   */
  haveCaughtUp(): boolean {
    const { view, runtime } = this.#context
    if (view.layout.phase !== Phase.PHASE_SWITCHED) return true
    this.#waitingSinceMs ??= runtime.now()
    if (runtime.now() - this.#waitingSinceMs >= SWITCH_GRACE_MS) return true
    return [...this.#present.values()].every(
      ({ doneWith, unanswered }) => doneWith === view.layout.id || unanswered > MAX_UNANSWERED,
    )
  }

  /** The clients that have not confirmed the current layout, and may still send an earlier request again. */
  get lagging(): number[] {
    const { id } = this.#context.view.layout
    const behind = [...this.#present].flatMap(([process, { doneWith }]) => (doneWith === id ? [] : process))
    return [...behind, ...this.#departed.keys()]
  }

  /** Another member knows of unconfirmed requests of this client, which may never have connected here. */
  expect(process: number): void {
    if (this.mayAskAgain(process)) return
    this.#departed.set(process, this.#context.runtime.now() + MAX_CLIENT_TIMEOUT_MS)
  }

  /** Whether the client is present and answering, and so may hold leases. */
  has(process: number): boolean {
    return (this.#present.get(process)?.unanswered ?? Number.POSITIVE_INFINITY) <= MAX_UNANSWERED
  }

  mayAskAgain(process: number): boolean {
    return this.#present.has(process) || this.#departed.has(process)
  }

  serve(from: Identity, channel: BulkSender): ChannelHandler {
    const memberId = this.#present.get(from.process)?.memberId
    const session: ClientSession = {
      channel,
      behind: false,
      memberId,
      doneWith: 0,
      unanswered: 0,
      leftAtMs: undefined,
    }
    const answer = this.#dispatcher.serveClient(from, channel)
    this.#present.set(from.process, session)
    this.#departed.delete(from.process)
    channel.send({ topology: this.topology })
    return {
      onFrame: ({ data }) => {
        if (!data) return
        // What a bulk frame says of its sender may be older than what the frames that passed it said.
        if (!data.bulk) this.#noteState(session, data)
        session.unanswered = 0
        answer(data)
      },
      onClose: () => {
        session.leftAtMs = this.#context.runtime.now()
      },
    }
  }

  adopt(): void {
    this.#waitingSinceMs = undefined
    this.#tell(true)
  }

  tick(nowMs: number): void {
    let changed = false
    if (nowMs - this.#beatAtMs >= HEARTBEAT_MS) {
      this.#beatAtMs = nowMs
      this.#tell(false)
      for (const session of this.#present.values())
        if (session.unanswered++ === MAX_UNANSWERED) changed = true
    }
    for (const [process, { leftAtMs }] of this.#present) {
      if (leftAtMs === undefined || nowMs - leftAtMs < RETURN_MS) continue
      this.#present.delete(process)
      if (this.#kept.hasAny(process)) this.#departed.set(process, nowMs + MAX_CLIENT_TIMEOUT_MS)
      changed = true
    }
    for (const [process, untilMs] of this.#departed) {
      if (untilMs > nowMs && this.#departed.size <= MAX_DEPARTED) break
      this.#departed.delete(process)
      changed = true
    }
    if (changed) this.#onGone()
  }

  #noteState(session: ClientSession, { doneWith, memberId }: Data): void {
    if (doneWith !== session.doneWith) this.#context.requestReview()
    session.doneWith = doneWith
    if (session.memberId !== undefined && session.memberId !== memberId) this.#endLeases(session)
    session.memberId = memberId
  }

  /** The client has followed another side and come back, and sent the releases of its leases to that side. */
  #endLeases(session: ClientSession): void {
    session.unanswered = MAX_UNANSWERED + 1
    this.#onGone()
  }

  /** A slow reader is told only once it has caught up, so that topologies cannot pile up behind its replies. */
  #tell(withLayout: boolean): void {
    const { topology } = this
    for (const session of this.#present.values()) {
      session.behind ||= withLayout
      // A client that has stopped answering is sent nothing, and the silence makes it dial again.
      if (session.channel.queuedBytes >= 4 * HIGH_WATER_BYTES || session.unanswered > MAX_UNANSWERED) continue
      session.channel.send({ topology: session.behind ? topology : { ...topology, layout: undefined } })
      session.behind = false
    }
  }
}
