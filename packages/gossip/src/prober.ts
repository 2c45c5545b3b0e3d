import type { LocalHealth } from './local-health.ts'
import type { Outbox } from './outbox.ts'
import type { Peer, Roster } from './roster.ts'
import { Rotation } from './rotation.ts'
import type { GossipSettings } from './settings.ts'

export interface Probe {
  readonly peer: Peer
  readonly sequence: number
  /** The incarnation that a failure speaks against. */
  readonly incarnation: number
  readonly reason: 'routine' | 'sweep' | 'suspicion' | 'refusal'
  stage: 'direct' | 'indirect'
  deadlineMs: number
  nacksMissing: number
}

/** Runs probes, at most one per peer: a ping, then another along with pings through relays. */
export class Prober {
  readonly #outbox: Outbox
  readonly #health: LocalHealth
  readonly #settings: GossipSettings
  readonly #relays: Rotation<Peer>
  readonly #onFailure: (probe: Probe, nowMs: number) => void
  readonly #probes = new Map<number, Probe>()

  constructor(
    roster: Roster,
    outbox: Outbox,
    health: LocalHealth,
    settings: GossipSettings,
    random: () => number,
    onFailure: (probe: Probe, nowMs: number) => void,
  ) {
    this.#outbox = outbox
    this.#health = health
    this.#settings = settings
    this.#relays = new Rotation(roster.alive, random)
    this.#onFailure = onFailure
  }

  start(peer: Peer, reason: Probe['reason'], nowMs: number): void {
    if (this.#probes.has(peer.id)) return
    this.#outbox.ping(peer, this.#open(peer, reason, nowMs).sequence)
  }

  /** Goes to the relays at once, with a new probe: an ack to an older one may predate the refusal. */
  startAfterRefusal(peer: Peer, nowMs: number): void {
    if (this.#probes.get(peer.id)?.reason === 'refusal') return
    this.#askRelays(this.#open(peer, 'refusal', nowMs), nowMs)
  }

  onAck(from: Peer, target: number, sequence: number): void {
    const isDirect = from.id === target
    if (isDirect) from.firewalled = false
    const probe = this.#probes.get(target)
    if (probe?.sequence !== sequence) return
    this.#probes.delete(target)
    this.#health.improve()
    if (probe.reason === 'refusal' && !isDirect) probe.peer.firewalled = true
  }

  onNack(target: number, sequence: number): void {
    const probe = this.#probes.get(target)
    if (probe?.sequence === sequence) probe.nacksMissing--
  }

  tick(nowMs: number): void {
    for (const probe of this.#probes.values()) {
      if (nowMs < probe.deadlineMs) continue
      if (probe.stage === 'direct') this.#askRelays(probe, nowMs)
      else this.#fail(probe, nowMs)
    }
  }

  forget(peer: Peer): void {
    this.#probes.delete(peer.id)
  }

  clear(): void {
    this.#probes.clear()
  }

  #open(peer: Peer, reason: Probe['reason'], nowMs: number): Probe {
    const probe: Probe = {
      peer,
      sequence: this.#outbox.nextSequence(),
      incarnation: peer.incarnation,
      reason,
      stage: 'direct',
      deadlineMs: nowMs + this.#health.scale(this.#settings.directTimeoutMs),
      nacksMissing: 0,
    }
    this.#probes.set(peer.id, probe)
    return probe
  }

  #askRelays(probe: Probe, nowMs: number): void {
    const relays = this.#relays.take(this.#settings.relays, probe.peer)
    probe.stage = 'indirect'
    probe.deadlineMs = nowMs + this.#health.scale(this.#settings.indirectTimeoutMs)
    probe.nacksMissing = relays.length
    this.#outbox.ping(probe.peer, probe.sequence)
    for (const relay of relays) this.#outbox.requestPing(relay, probe.peer, probe.sequence)
  }

  #fail(probe: Probe, nowMs: number): void {
    this.#probes.delete(probe.peer.id)
    // Silent relays point at this member. Only routine probes count, as the others come in bursts.
    if (probe.reason === 'routine' && probe.nacksMissing > 0) this.#health.worsen()
    this.#onFailure(probe, nowMs)
  }
}
