import { type GossipMessage, Kind, type Rumor, Status } from './protocol.ts'
import type { Peer, Roster } from './roster.ts'
import { Rotation } from './rotation.ts'
import { RumorQueue } from './rumor-queue.ts'
import type { GossipSettings } from './settings.ts'

export type Send = (to: number, message: GossipMessage) => void

/** Builds every outgoing message, and picks the rumors that ride on it. */
export class Outbox {
  readonly queue = new RumorQueue()
  readonly #roster: Roster
  readonly #settings: GossipSettings
  readonly #send: Send
  readonly #listeners: Rotation<Peer>
  #sequence = 0

  constructor(roster: Roster, settings: GossipSettings, random: () => number, send: Send) {
    this.#roster = roster
    this.#settings = settings
    this.#send = send
    this.#listeners = new Rotation(roster.alive, random)
  }

  nextSequence(): number {
    this.#sequence = (this.#sequence + 1) >>> 0
    return this.#sequence
  }

  ping(to: Peer, sequence = this.nextSequence()): void {
    this.#post(to, Kind.ping, sequence, to.id)
  }

  /** Carries the suspicion, if any, so that the relay gives the target something to refute. */
  requestPing(relay: Peer, target: Peer, sequence: number): void {
    const accusation = target.suspicion && this.#roster.rumorOf(target)
    this.#post(relay, Kind.pingRequest, sequence, target.id, accusation)
  }

  /** Carries the current incarnation, which answers an accusation however old. */
  ack(to: Peer, sequence: number): void {
    const refutation = this.#roster.incarnation > 0 ? this.#roster.rumorOfSelf() : undefined
    this.#post(to, Kind.ack, sequence, this.#roster.self, refutation)
  }

  relayAck(to: Peer, target: Peer, sequence: number): void {
    this.#post(to, Kind.ack, sequence, target.id, this.#roster.rumorOf(target))
  }

  nack(to: Peer, target: Peer, sequence: number): void {
    this.#post(to, Kind.nack, sequence, target.id)
  }

  /** Leaves out members that are alive in their first incarnation, as everyone assumes that. */
  sync(to: Peer, kind: typeof Kind.sync | typeof Kind.syncReply): void {
    const rumors = [this.#roster.rumorOfSelf()]
    for (const peer of this.#roster.peers()) {
      if (peer.status !== Status.alive || peer.incarnation > 0) rumors.push(this.#roster.rumorOf(peer))
    }
    this.#send(to.id, { kind, sequence: 0, target: 0, rumors })
  }

  /** For news that cannot wait for gossip. */
  broadcast(rumor: Rumor): void {
    for (const peer of this.#roster.peers()) {
      this.#send(peer.id, { kind: Kind.rumors, sequence: 0, target: 0, rumors: [rumor] })
    }
  }

  spreadRumors(): void {
    if (this.queue.isEmpty) return
    // With nobody to tell, the rumors would wait for a heal and all be wrong by then.
    if (this.#roster.alive.size === 0) this.queue.clear()
    for (const peer of this.#listeners.take(this.#settings.fanout)) {
      if (!this.queue.isEmpty) this.#post(peer, Kind.rumors, 0, 0)
    }
  }

  #post(to: Peer, kind: Kind, sequence: number, target: number, extra?: Rumor): void {
    // Lifeguard's buddy system: an accused member is told so in every message. Queued rumors would
    // most likely be wasted on it.
    const rumors = to.status === Status.alive ? this.#takeQueued() : [this.#roster.rumorOf(to)]
    if (extra) rumors.push(extra)
    this.#send(to.id, { kind, sequence, target, rumors })
  }

  #takeQueued(): Rumor[] {
    if (this.queue.isEmpty) return []
    const { maxRumorsPerMessage, retransmitFactor } = this.#settings
    const retransmitLimit = retransmitFactor * Math.ceil(Math.log2(this.#roster.size + 1))
    return this.queue.take(maxRumorsPerMessage, retransmitLimit)
  }
}
