import { Gossip, type GossipMessage, Status } from '../../src/index.ts'
import { Clock } from './clock.ts'
import { seededRandom } from './random.ts'

// Upper bounds for the protobuf encoding.
const MESSAGE_BYTES = 20
const RUMOR_BYTES = 26

export interface Member {
  readonly id: number
  readonly gossip: Gossip
  killed: boolean
  /** While it is stalled, what waits to be handled. */
  backlog: (() => void)[] | undefined
}

export interface Change {
  readonly observer: Member
  readonly subject: Member
  readonly status: Status
  readonly atMs: number
}

export type Link = 'open' | 'drops' | 'refuses'

/** Members on a virtual network, with ticks 90 to 110 ms apart and latencies of 0.2 to 20 ms. */
export class Cluster {
  readonly clock = new Clock()
  readonly members: Member[]
  readonly changes: Change[] = []
  readonly random: () => number
  link: (from: Member, to: Member) => Link = () => 'open'
  lossRate = 0
  bytesSent = 0
  readonly #byId: Map<number, Member>

  /** Runs for a random while, so that a fault may come at any point of the protocol. */
  constructor(size: number, seed: number) {
    this.random = seededRandom(seed)
    this.members = Array.from({ length: size }, () => this.#createMember())
    this.#byId = new Map(this.members.map((member) => [member.id, member]))
    for (const member of this.members) {
      member.gossip.setMembers([...this.#byId.keys()], 0)
      this.clock.after(this.between(0, 600), () => this.#tick(member))
    }
    this.clock.run(this.between(1000, 2000))
  }

  get deaths(): Change[] {
    return this.changes.filter((change) => change.status === Status.dead)
  }

  get allSeeAllAlive(): boolean {
    return this.members.every(({ gossip }) =>
      this.members.every(({ id }) => gossip.status(id) === Status.alive),
    )
  }

  member(index: number): Member {
    return this.members[index] as Member
  }

  between(low: number, high: number): number {
    return low + this.random() * (high - low)
  }

  /** Of the others, those for which `connected` holds notice without sending anything. */
  kill(victim: Member, connected: (member: Member) => boolean): void {
    victim.killed = true
    for (const member of this.members.filter(connected)) this.refuse(member, victim)
  }

  refuse(caller: Member, callee: Member): void {
    this.#later(caller, this.between(0, 100), () => caller.gossip.reportRefused(callee.id, this.clock.nowMs))
  }

  stall(member: Member, durationMs: number): void {
    const backlog: (() => void)[] = []
    member.backlog = backlog
    this.clock.after(durationMs, () => {
      member.backlog = undefined
      if (this.random() < 0.5) member.gossip.tick(this.clock.nowMs)
      for (const action of backlog) action()
    })
  }

  #createMember(): Member {
    const id = Math.floor(this.random() * 2 ** 26) * 2 ** 26 + Math.floor(this.random() * 2 ** 26)
    const gossip = new Gossip({
      self: id,
      random: this.random,
      send: (to, message) => this.#send(member, this.#byId.get(to) as Member, message),
      onChange: (other, status) => {
        const subject = this.#byId.get(other) as Member
        this.changes.push({ observer: member, subject, status, atMs: this.clock.nowMs })
      },
    })
    const member: Member = { id, gossip, killed: false, backlog: undefined }
    return member
  }

  #tick(member: Member): void {
    if (member.killed) return
    if (!member.backlog) member.gossip.tick(this.clock.nowMs)
    this.clock.after(this.between(90, 110), () => this.#tick(member))
  }

  #send(from: Member, to: Member, message: GossipMessage): void {
    this.bytesSent += MESSAGE_BYTES + RUMOR_BYTES * message.rumors.length
    const link = this.link(from, to)
    if (link === 'drops' || this.random() < this.lossRate) return
    if (link === 'refuses' || to.killed) this.refuse(from, to)
    else this.#later(to, this.between(0.2, 20), () => to.gossip.receive(from.id, message, this.clock.nowMs))
  }

  #later(member: Member, delayMs: number, action: () => void): void {
    this.clock.after(delayMs, () => {
      if (member.backlog) member.backlog.push(action)
      else if (!member.killed) action()
    })
  }
}
