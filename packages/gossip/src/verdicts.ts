// A member goes from alive to suspect on anybody's word, but to dead only when a suspicion runs out
// here, during which the prober keeps asking it. A higher incarnation undoes either.
import type { LocalHealth } from './local-health.ts'
import type { Outbox } from './outbox.ts'
import { MAX_UINT32, type Rumor, Status } from './protocol.ts'
import type { Peer, Roster } from './roster.ts'
import type { GossipSettings } from './settings.ts'
import { Suspicion } from './suspicion.ts'

export type OnChange = (member: number, status: Status) => void

/** Turns evidence into statuses, and queues what is news. */
export class Verdicts {
  readonly #roster: Roster
  readonly #outbox: Outbox
  readonly #health: LocalHealth
  readonly #settings: GossipSettings
  readonly #onChange: OnChange

  constructor(
    roster: Roster,
    outbox: Outbox,
    health: LocalHealth,
    settings: GossipSettings,
    onChange: OnChange,
  ) {
    this.#roster = roster
    this.#outbox = outbox
    this.#health = health
    this.#settings = settings
    this.#onChange = onChange
  }

  hear(rumor: Rumor, nowMs: number): void {
    const { member, status, incarnation } = rumor
    if (!Number.isInteger(incarnation) || incarnation > MAX_UINT32) return
    const accuses = status === Status.suspect || status === Status.dead
    if (member === this.#roster.self) {
      if (accuses) this.#defendSelf(incarnation)
      return
    }
    const peer = this.#roster.get(member)
    if (!peer || incarnation < peer.incarnation) return
    if (accuses) {
      this.accuse(peer, incarnation, rumor.from, nowMs)
      if (status === Status.dead) peer.suspicion?.noteRumorOfDeath()
    } else if (status === Status.alive && incarnation > peer.incarnation) {
      peer.incarnation = incarnation
      this.#decide(peer, Status.alive)
    }
  }

  accuse(peer: Peer, incarnation: number, accuser: number, nowMs: number): void {
    const isNewIncarnation = incarnation > peer.incarnation
    peer.incarnation = incarnation
    if (peer.status === Status.dead) return
    if (!peer.suspicion || isNewIncarnation) {
      this.#decide(peer, Status.suspect, new Suspicion(accuser, this.#roster.size, this.#settings, nowMs))
    } else if (peer.suspicion.confirm(accuser)) {
      this.#outbox.queue.add(this.#roster.rumorOf(peer, accuser))
    }
  }

  accuseOfRefusing(peer: Peer, nowMs: number): void {
    const isNews = peer.status === Status.alive
    this.accuse(peer, peer.incarnation, this.#roster.self, nowMs)
    peer.suspicion?.noteRefusal(nowMs)
    // Members with no connection to it must try one now, to be refused in their turn.
    if (isNews) this.#outbox.broadcast(this.#roster.rumorOf(peer))
  }

  refute(incarnation: number): void {
    this.#roster.raiseIncarnationAbove(incarnation)
    this.#outbox.queue.add(this.#roster.rumorOfSelf())
  }

  expireSuspicions(nowMs: number): void {
    for (const peer of this.#roster.suspects) {
      if (peer.suspicion && nowMs >= peer.suspicion.deadlineMs) this.#decide(peer, Status.dead)
    }
  }

  restartSuspicions(nowMs: number): void {
    for (const peer of this.#roster.suspects) peer.suspicion?.restart(nowMs)
  }

  #defendSelf(accusedIncarnation: number): void {
    if (accusedIncarnation < this.#roster.incarnation) return
    this.#health.worsen()
    this.refute(accusedIncarnation)
  }

  #decide(peer: Peer, status: Status, suspicion?: Suspicion): void {
    const changed = status !== peer.status
    peer.suspicion = suspicion
    if (changed) this.#roster.setStatus(peer, status)
    this.#outbox.queue.add(this.#roster.rumorOf(peer))
    if (changed) this.#onChange(peer.id, status)
  }
}
