import { Gossip, type GossipMessage, type GossipSettings, type Rumor, type Status } from '../../src/index.ts'
import { Kind } from '../../src/protocol.ts'
import { seededRandom } from './random.ts'

export const SELF = 1

/** One `Gossip` with ids from 1 to `size`, whose peers are played by the test. */
export class Subject {
  readonly gossip: Gossip
  readonly sent: (GossipMessage & { to: number; atMs: number })[] = []
  readonly changes: { member: number; status: Status; atMs: number }[] = []
  /** Every other peer acks pings, though without refuting anything. */
  readonly silent = new Set<number>()
  nowMs = 0
  #answered = 0

  constructor(size: number, settings: Partial<GossipSettings> = {}) {
    this.gossip = new Gossip({
      self: SELF,
      random: seededRandom(1),
      send: (to, message) => this.sent.push({ ...message, to, atMs: this.nowMs }),
      onChange: (member, status) => this.changes.push({ member, status, atMs: this.nowMs }),
      settings,
    })
    this.gossip.setMembers(
      Array.from({ length: size }, (_, index) => index + 1),
      0,
    )
  }

  receive(from: number, message: Partial<GossipMessage>): void {
    this.gossip.receive(
      from,
      { kind: Kind.rumors, sequence: 0, target: 0, rumors: [], ...message },
      this.nowMs,
    )
  }

  hear(from: number, member: number, status: number, incarnation = 0): void {
    this.receive(from, { rumors: [{ member, status, incarnation, from }] })
  }

  run(durationMs: number): void {
    for (let elapsedMs = 0; elapsedMs < durationMs; elapsedMs += 100) {
      this.nowMs += 100
      this.gossip.tick(this.nowMs)
      for (const { kind, to, sequence } of this.sent.slice(this.#answered)) {
        if (kind === Kind.ping && !this.silent.has(to))
          this.receive(to, { kind: Kind.ack, sequence, target: to })
      }
      this.#answered = this.sent.length
    }
  }

  sentOfKind(kind: Kind) {
    return this.sent.filter((message) => message.kind === kind)
  }

  rumorsSentAbout(member: number): Rumor[] {
    return this.sent.flatMap(({ rumors }) => rumors).filter((rumor) => rumor.member === member)
  }
}
