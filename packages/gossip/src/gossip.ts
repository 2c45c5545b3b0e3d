import { LocalHealth } from './local-health.ts'
import { Outbox } from './outbox.ts'
import { type Probe, Prober } from './prober.ts'
import { type GossipMessage, Kind, Status } from './protocol.ts'
import { Relay } from './relay.ts'
import { type Peer, Roster } from './roster.ts'
import { Schedule } from './schedule.ts'
import { type GossipSettings, resolveSettings } from './settings.ts'
import { Verdicts } from './verdicts.ts'

/** Neither callback may call back into the `Gossip` that called it. */
export interface GossipOptions {
  self: number
  /** Uniform in [0, 1). */
  random: () => number
  /** May lose, delay or reorder messages. */
  send(to: number, message: GossipMessage): void
  /** Not called when a member is added or removed. */
  onChange(member: number, status: Status): void
  settings?: Partial<GossipSettings>
}

/**
 * SWIM with Lifeguard, as a state machine: it is told who the members are, and decides which are alive.
 * All times must come from one monotonic clock.
 */
export class Gossip {
  readonly #roster: Roster
  readonly #outbox: Outbox
  readonly #verdicts: Verdicts
  readonly #prober: Prober
  readonly #relay: Relay
  readonly #schedule: Schedule
  readonly #stallMs: number
  #lastAwakeMs = Number.NEGATIVE_INFINITY

  constructor(options: GossipOptions) {
    const { random } = options
    const settings = resolveSettings(options.settings)
    const health = new LocalHealth(settings.maxHealthMultiplier)
    const roster = new Roster(options.self)
    const outbox = new Outbox(roster, settings, random, (to, message) => options.send(to, message))
    this.#roster = roster
    this.#outbox = outbox
    this.#verdicts = new Verdicts(roster, outbox, health, settings, (member, status) =>
      options.onChange(member, status),
    )
    this.#prober = new Prober(roster, outbox, health, settings, random, (probe, nowMs) =>
      this.#onProbeFailure(probe, nowMs),
    )
    this.#relay = new Relay(outbox, settings)
    this.#schedule = new Schedule(roster, outbox, this.#prober, health, settings, random)
    this.#stallMs = settings.stallMs
  }

  /** New members start alive and missing ones are forgotten. The list may include this member. */
  setMembers(members: readonly number[], nowMs: number): void {
    this.#noticeStall(nowMs)
    for (const peer of this.#roster.replace(members)) {
      this.#prober.forget(peer)
      this.#relay.forget(peer)
      this.#outbox.queue.forget(peer.id)
    }
  }

  receive(from: number, message: GossipMessage, nowMs: number): void {
    this.#noticeStall(nowMs)
    const sender = this.#roster.get(from)
    if (!sender) return
    const deadBefore = this.#roster.dead.size
    // Rumors come first, so that the answer can carry a refutation.
    for (const rumor of message.rumors) this.#verdicts.hear(rumor, nowMs)
    // One revival may be the first sign of a heal.
    if (this.#roster.dead.size < deadBefore) this.#schedule.requestSweep()
    this.#answer(sender, message, nowMs)
  }

  /** Call about every 100 ms. */
  tick(nowMs: number): void {
    this.#noticeStall(nowMs)
    this.#lastAwakeMs = nowMs
    this.#prober.tick(nowMs)
    this.#verdicts.expireSuspicions(nowMs)
    this.#relay.tick(nowMs)
    this.#schedule.tick(nowMs)
    this.#outbox.spreadRumors()
  }

  /** The member's host refused a connection: its process is gone, or a firewall parts just this pair. */
  reportRefused(member: number, nowMs: number): void {
    this.#noticeStall(nowMs)
    const peer = this.#roster.get(member)
    if (!peer || peer.status === Status.dead) return
    if (peer.firewalled && !peer.suspicion?.rumoredDead) return
    this.#verdicts.accuseOfRefusing(peer, nowMs)
    this.#prober.startAfterRefusal(peer, nowMs)
  }

  /** Raises this member's incarnation and tells every member at once. */
  refute(): void {
    this.#verdicts.refute(this.#roster.incarnation)
    this.#outbox.broadcast(this.#roster.rumorOfSelf())
  }

  /** Dead for an unknown id, alive for this member. */
  status(member: number): Status {
    if (member === this.#roster.self) return Status.alive
    return this.#roster.get(member)?.status ?? Status.dead
  }

  #answer(sender: Peer, { kind, sequence, target }: GossipMessage, nowMs: number): void {
    switch (kind) {
      case Kind.ping:
        if (target === this.#roster.self) this.#outbox.ack(sender, sequence)
        break
      case Kind.ack:
        this.#prober.onAck(sender, target, sequence)
        if (target === sender.id) this.#relay.onAck(sender, sequence)
        break
      case Kind.pingRequest: {
        const peer = this.#roster.get(target)
        if (peer) this.#relay.onRequest(sender, peer, sequence, nowMs)
        break
      }
      case Kind.nack:
        this.#prober.onNack(target, sequence)
        break
      case Kind.sync:
        this.#outbox.sync(sender, Kind.syncReply)
        break
    }
  }

  #onProbeFailure({ peer, incarnation, reason }: Probe, nowMs: number): void {
    if (reason === 'routine') this.#schedule.requestSweep()
    // A member that has raised its incarnation since was alive later than this probe can tell.
    if (incarnation === peer.incarnation) this.#verdicts.accuse(peer, incarnation, this.#roster.self, nowMs)
  }

  /** After a stall, timers have run out on answers that are still waiting to be read. */
  #noticeStall(nowMs: number): void {
    if (nowMs - this.#lastAwakeMs <= this.#stallMs) return
    this.#lastAwakeMs = nowMs
    this.#prober.clear()
    this.#verdicts.restartSuspicions(nowMs)
  }
}
