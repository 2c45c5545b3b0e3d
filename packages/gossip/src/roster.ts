import { MAX_UINT32, type Rumor, Status } from './protocol.ts'
import type { Suspicion } from './suspicion.ts'

/** What is believed of another member. */
export interface Peer {
  readonly id: number
  status: Status
  incarnation: number
  /** Present exactly while it is suspect. */
  suspicion: Suspicion | undefined
  /** It refused a connection and then answered through a relay, so its refusals prove nothing. */
  firewalled: boolean
}

/** The members, indexed so that a tick never has to search them. */
export class Roster {
  readonly self: number
  readonly alive = new Set<Peer>()
  readonly suspects = new Set<Peer>()
  readonly dead = new Set<Peer>()
  readonly #byStatus = [this.alive, this.suspects, this.dead] as const
  readonly #peers = new Map<number, Peer>()
  #incarnation = 0
  #successor: Peer | undefined

  constructor(self: number) {
    this.self = self
  }

  /** Counts this member too. */
  get size(): number {
    return this.#peers.size + 1
  }

  get incarnation(): number {
    return this.#incarnation
  }

  /** The alive peer with the next higher id, wrapping round. */
  get successor(): Peer | undefined {
    this.#successor ??= this.#findSuccessor()
    return this.#successor
  }

  get(id: number): Peer | undefined {
    return this.#peers.get(id)
  }

  peers(): Iterable<Peer> {
    return this.#peers.values()
  }

  /** Returns the peers that are no longer listed. */
  replace(ids: readonly number[]): Peer[] {
    const listed = new Set(ids)
    const removed = [...this.#peers.values()].filter((peer) => !listed.has(peer.id))
    for (const peer of removed) {
      this.#peers.delete(peer.id)
      this.#byStatus[peer.status].delete(peer)
    }
    for (const id of listed) {
      if (id === this.self || this.#peers.has(id)) continue
      const peer = { id, status: Status.alive, incarnation: 0, suspicion: undefined, firewalled: false }
      this.#peers.set(id, peer)
      this.alive.add(peer)
    }
    this.#successor = undefined
    return removed
  }

  setStatus(peer: Peer, status: Status): void {
    this.#byStatus[peer.status].delete(peer)
    this.#byStatus[status].add(peer)
    peer.status = status
    this.#successor = undefined
  }

  raiseIncarnationAbove(incarnation: number): void {
    this.#incarnation = Math.min(incarnation + 1, MAX_UINT32)
  }

  rumorOfSelf(): Rumor {
    return { member: this.self, status: Status.alive, incarnation: this.#incarnation, from: this.self }
  }

  rumorOf(peer: Peer, from = peer.suspicion?.firstAccuser ?? this.self): Rumor {
    return { member: peer.id, status: peer.status, incarnation: peer.incarnation, from }
  }

  #findSuccessor(): Peer | undefined {
    let lowest: Peer | undefined
    let next: Peer | undefined
    for (const peer of this.alive) {
      if (!lowest || peer.id < lowest.id) lowest = peer
      if (peer.id > this.self && (!next || peer.id < next.id)) next = peer
    }
    return next ?? lowest
  }
}
