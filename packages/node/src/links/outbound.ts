import { CoveyError, toCoveyError } from '../api/errors.ts'
import type { Context } from '../core/context.ts'
import type { Identity } from '../generated/covey/v1/control.ts'
import type { Frame, Lane } from '../generated/covey/v1/peer.ts'
import type { Channel } from '../transport/network.ts'
import { errorOfAnswer, errorOfFailure, helloTo } from './handshake.ts'

const REDIAL_MS = 90

export interface Outage {
  /**
   * `replaced`: another process answers at the address. `refused`: something there turns us away.
   * `dropped`: a link that was open has ended. `silent`: no answer.
   */
  readonly kind: 'replaced' | 'refused' | 'dropped' | 'silent'
  readonly error: CoveyError
}

export interface OutboundListener {
  onOpen?(): void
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

  /** It went down, and has not opened since. */
  get failing(): boolean {
    return this.#failing
  }

  get queuedBytes(): number {
    return this.#channel?.queuedBytes ?? 0
  }

  dial(): void {
    if (this.#channel || this.#context.runtime.now() < this.#redialAtMs) return
    const { address } = this.#peer
    this.#channel = this.#context.network.dial(address, {
      onFrame: (frame) => this.#receive(frame),
      onDrain: () => this.#listener.onDrain?.(),
      onClose: (failure) => {
        const turnedAway = failure.reason === 'refused' || failure.reason === 'unauthenticated'
        this.#down(turnedAway ? 'refused' : 'silent', errorOfFailure(address, failure))
      },
    })
    this.#channel.send(helloTo(this.#context, this.#lane, this.#peer))
  }

  /** Is lost if there is no channel. */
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

  #receive(frame: Frame): void {
    try {
      if (this.#open) {
        this.#listener.onFrame?.(frame)
      } else if (frame.welcome) {
        this.#open = true
        this.#failing = false
        this.#listener.onOpen?.()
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
