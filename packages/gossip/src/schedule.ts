// SWIM's shuffled round robin bounds only the expected time to notice a failure. Two additions bound
// the worst case. Every other probe goes to the successor, so each member, and some member beyond each
// split, is always being watched. And a failure starts a sweep of all members, so the whole far side
// of a split is suspected at once instead of one member per interval.
import type { LocalHealth } from './local-health.ts'
import type { Outbox } from './outbox.ts'
import type { Prober } from './prober.ts'
import { Kind } from './protocol.ts'
import type { Peer, Roster } from './roster.ts'
import { Rotation } from './rotation.ts'
import type { GossipSettings } from './settings.ts'

/** Decides whom to contact, and when. */
export class Schedule {
  readonly #roster: Roster
  readonly #outbox: Outbox
  readonly #prober: Prober
  readonly #health: LocalHealth
  readonly #settings: GossipSettings
  readonly #probeTargets: Rotation<Peer>
  readonly #syncTargets: Rotation<Peer>
  readonly #deadTargets: Rotation<Peer>
  #isSuccessorsTurn = false
  #sweepWanted = false
  #nextProbeMs = Number.NEGATIVE_INFINITY
  #nextSweepMs = Number.NEGATIVE_INFINITY
  #nextDeadPingMs = Number.NEGATIVE_INFINITY
  #nextSyncMs = Number.NEGATIVE_INFINITY

  constructor(
    roster: Roster,
    outbox: Outbox,
    prober: Prober,
    health: LocalHealth,
    settings: GossipSettings,
    random: () => number,
  ) {
    this.#roster = roster
    this.#outbox = outbox
    this.#prober = prober
    this.#health = health
    this.#settings = settings
    this.#probeTargets = new Rotation(roster.alive, random)
    this.#syncTargets = new Rotation(roster.alive, random)
    this.#deadTargets = new Rotation(roster.dead, random)
  }

  requestSweep(): void {
    this.#sweepWanted = true
  }

  tick(nowMs: number): void {
    if (nowMs >= this.#nextProbeMs) this.#probeNext(nowMs)
    if (this.#sweepWanted && nowMs >= this.#nextSweepMs) this.#sweep(nowMs)
    for (const peer of this.#roster.suspects) this.#prober.start(peer, 'suspicion', nowMs)
    if (nowMs >= this.#nextDeadPingMs) this.#pingNextDead(nowMs)
    if (nowMs >= this.#nextSyncMs) this.#syncWithNext(nowMs)
  }

  #probeNext(nowMs: number): void {
    const intervalMs = this.#health.scale(this.#settings.probeIntervalMs)
    // Counting from when it was due keeps late ticks from stretching every interval.
    const isOnSchedule = nowMs - this.#nextProbeMs < intervalMs
    this.#nextProbeMs = (isOnSchedule ? this.#nextProbeMs : nowMs) + intervalMs
    this.#isSuccessorsTurn = !this.#isSuccessorsTurn
    const peer = this.#isSuccessorsTurn ? this.#roster.successor : this.#probeTargets.next()
    if (peer) this.#prober.start(peer, 'routine', nowMs)
  }

  #sweep(nowMs: number): void {
    this.#sweepWanted = false
    this.#nextSweepMs = nowMs + this.#settings.sweepIntervalMs
    for (const peer of this.#roster.alive) this.#prober.start(peer, 'sweep', nowMs)
    for (const peer of this.#roster.dead) this.#outbox.ping(peer)
  }

  #pingNextDead(nowMs: number): void {
    this.#nextDeadPingMs = nowMs + this.#settings.deadPingIntervalMs
    const peer = this.#deadTargets.next()
    if (peer) this.#outbox.ping(peer)
  }

  #syncWithNext(nowMs: number): void {
    const peer = this.#syncTargets.next()
    if (!peer) return
    this.#nextSyncMs = nowMs + this.#settings.syncIntervalPerMemberMs * this.#roster.size
    this.#outbox.sync(peer, Kind.sync)
  }
}
