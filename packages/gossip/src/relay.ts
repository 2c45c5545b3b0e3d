import type { Outbox } from './outbox.ts'
import type { Peer } from './roster.ts'
import type { GossipSettings } from './settings.ts'

interface Request {
  readonly requester: Peer
  readonly requesterSequence: number
  readonly target: Peer
  readonly receivedMs: number
  nacked: boolean
}

/** Pings members for others that cannot reach them. */
export class Relay {
  readonly #outbox: Outbox
  readonly #nackAfterMs: number
  /** As long as the least healthy requester waits: an ack is still of use after a nack. */
  readonly #keepForMs: number
  /** By the sequence of the ping sent for each. */
  readonly #requests = new Map<number, Request>()

  constructor(outbox: Outbox, settings: GossipSettings) {
    this.#outbox = outbox
    this.#nackAfterMs = settings.directTimeoutMs / 2
    this.#keepForMs = settings.indirectTimeoutMs * settings.maxHealthMultiplier
  }

  onRequest(requester: Peer, target: Peer, requesterSequence: number, nowMs: number): void {
    const sequence = this.#outbox.nextSequence()
    this.#requests.set(sequence, { requester, requesterSequence, target, receivedMs: nowMs, nacked: false })
    this.#outbox.ping(target, sequence)
  }

  onAck(from: Peer, sequence: number): void {
    const request = this.#requests.get(sequence)
    if (request?.target !== from) return
    this.#requests.delete(sequence)
    this.#outbox.relayAck(request.requester, from, request.requesterSequence)
  }

  tick(nowMs: number): void {
    for (const [sequence, request] of this.#requests) {
      const waitedMs = nowMs - request.receivedMs
      if (!request.nacked && waitedMs >= this.#nackAfterMs) {
        request.nacked = true
        this.#outbox.nack(request.requester, request.target, request.requesterSequence)
      }
      if (waitedMs >= this.#keepForMs) this.#requests.delete(sequence)
    }
  }

  forget(peer: Peer): void {
    for (const [sequence, request] of this.#requests) {
      if (request.requester === peer || request.target === peer) this.#requests.delete(sequence)
    }
  }
}
