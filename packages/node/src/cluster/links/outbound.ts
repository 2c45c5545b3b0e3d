import { CoveyError, toCoveyError } from '../../base/api/errors.ts'
import type { Identity, Member } from '../../base/generated/covey/v1/control.ts'
import type { Frame, Lane } from '../../base/generated/covey/v1/peer.ts'
import type { Channel } from '../../transport/channels/network.ts'
import type { LinkContext } from './context.ts'
import { dialVia } from './detour.ts'
import { errorOfAnswer, errorOfFailure, helloTo } from './handshake.ts'
import { DIRECT } from './paths.ts'

type Context = Pick<
  LinkContext,
  'self' | 'settings' | 'runtime' | 'reporter' | 'network' | 'detours' | 'nextSerial'
>

const REDIAL_MS = 90
/** A stream that owes an answer is pinged after `PING_TICKS` of silence, and its path doubted after `SILENT_TICKS`. */
const PING_TICKS = 5
const SILENT_TICKS = 10
/** A connection that gets no byte for this long while new ones work has been lost, as by a firewall that forgot it. */
const STUCK_TICKS = 25

export interface Outage {
  /**
   * `replaced`: another process answers at the address. `refused`: something there turns us away.
   * `dropped`: a link that was open has ended. `silent`: no answer.
   */
  readonly kind: 'replaced' | 'refused' | 'dropped' | 'silent'
  readonly error: CoveyError
}

export interface OutboundListener {
  onOpen?(peer: Identity): void
  onFrame?(frame: Frame): void
  onDrain?(): void
  onDown(outage: Outage): void
}

/** One lane to one process. It dials again only when asked to. */
export class Outbound {
  readonly #context: Context
  readonly #peer: Identity
  readonly #lane: Lane
  readonly #listener: OutboundListener
  #channel: Channel | undefined
  #path = DIRECT
  #quietTicks = 0
  #stuckTicks = 0
  #receivedBytes = 0
  #open = false
  #failing = false
  #redialAtMs = Number.NEGATIVE_INFINITY

  constructor(context: Context, peer: Identity, lane: Lane, listener: OutboundListener) {
    this.#context = context
    this.#peer = peer
    this.#lane = lane
    this.#listener = listener
  }

  /** The intended process has welcomed us. */
  get open(): boolean {
    return this.#open
  }

  /** The link went down, and has not opened since. */
  get failing(): boolean {
    return this.#failing
  }

  /** For how long an answer has been awaited in vain. */
  get quietTicks(): number {
    return this.#quietTicks
  }

  get queuedBytes(): number {
    return this.#channel?.queuedBytes ?? 0
  }

  get receivedBytes(): number {
    return this.#channel?.receivedBytes ?? 0
  }

  dial(): void {
    if (this.#channel || this.#context.runtime.now() < this.#redialAtMs) return
    const { address } = this.#peer
    this.#path = this.#context.detours.pathTo(this.#peer)
    this.#channel = dialVia(this.#context, this.#peer, this.#path.via, {
      onFrame: (frame) => this.#receive(frame),
      onDrain: () => this.#listener.onDrain?.(),
      onClose: (failure) => {
        const turnedAway = failure.reason === 'refused' || failure.reason === 'unauthenticated'
        this.#down(turnedAway ? 'refused' : 'silent', errorOfFailure(address, failure))
      },
    })
    this.#channel.send(helloTo(this.#context, this.#lane, this.#peer))
  }

  /**
   * Watches for silence while an answer is `awaited`, and follows the peer's path. A `pinned` stream has work
   * that a move would fail, so it moves only if it is silent. `members` are those of a stranger's cluster.
   */
  tick(awaited: boolean, pinned: boolean, members?: readonly Member[]): void {
    const { detours } = this.#context
    const pinged = this.#open && this.#quietTicks >= PING_TICKS
    this.#quietTicks = awaited || pinged ? this.#quietTicks + 1 : 0
    if (this.#quietTicks % SILENT_TICKS === PING_TICKS) {
      if (!detours.covers(this.#peer, members)) this.#quietTicks = 0
      else if (this.#open) this.send({ ping: {} })
    }
    const silent = this.#quietTicks >= SILENT_TICKS
    const path = detours.pathTo(this.#peer)
    const rerouted = path.via?.process !== this.#path.via?.process
    if (this.#quietTicks > 0) this.#watchBytes()
    const stuck = path.afterOutage || this.#stuckTicks >= STUCK_TICKS
    const moves = rerouted ? silent || !pinned : silent && stuck && path !== this.#path
    if (this.#channel && moves) this.#move()
    else if (silent) detours.examine(this.#peer, members)
    else if (!rerouted) this.#path = path
  }

  /** The frame is lost if there is no channel. */
  send(frame: Frame): void {
    this.#channel?.send(frame)
  }

  /** Gives the channel up as if it had broken. */
  drop(cause: string): void {
    this.#down('dropped', new CoveyError('UNAVAILABLE', `${this.#peer.address} ${cause}`))
  }

  close(): void {
    this.#channel?.close()
    this.#channel = undefined
    this.#open = false
    this.#redialAtMs = Number.POSITIVE_INFINITY
  }

  #watchBytes(): void {
    const { receivedBytes } = this
    const idle = this.#quietTicks > 1 && receivedBytes === this.#receivedBytes
    this.#stuckTicks = idle ? this.#stuckTicks + 1 : 0
    this.#receivedBytes = receivedBytes
  }

  #move(): void {
    this.#quietTicks = 0
    if (this.#open) {
      this.drop('is now reached by another connection')
    } else {
      this.#channel?.close()
      this.#channel = undefined
    }
    this.dial()
  }

  #receive(frame: Frame): void {
    // A member sends the topology unasked, so that frame does not show that the peer hears us.
    if (!frame.topology && !frame.refusal) this.#quietTicks = 0
    try {
      if (this.#open) {
        if (!frame.ping) this.#listener.onFrame?.(frame)
      } else if (frame.welcome) {
        this.#open = true
        this.#failing = false
        this.#listener.onOpen?.(frame.welcome)
      } else {
        const error = errorOfAnswer(this.#peer.address, frame)
        this.#down(error.code === 'UNKNOWN_MEMBER' ? 'replaced' : 'refused', error)
      }
    } catch (thrown) {
      this.#context.reporter.failure(thrown)
      this.#down('silent', toCoveyError(thrown))
    }
  }

  #down(kind: Outage['kind'], error: CoveyError): void {
    const wasOpen = this.#open
    this.close()
    this.#failing = true
    this.#redialAtMs = this.#context.runtime.now() + (wasOpen ? 0 : REDIAL_MS)
    this.#listener.onDown({ kind: wasOpen ? 'dropped' : kind, error })
  }
}
