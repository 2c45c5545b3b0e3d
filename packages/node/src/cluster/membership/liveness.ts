import { Gossip, type GossipMessage, Status } from '@covey/gossip'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import type { ClusterContext } from '../layout/context.ts'
import type { LayoutChange } from '../layout/layout-change.ts'
import type { Outage } from '../links/outbound.ts'
import type { Messenger } from './messenger.ts'

type Context = Pick<ClusterContext, 'runtime' | 'view' | 'requestReview'>

/** Tracks which members of the layout are alive. Gossip may revise its verdict, but `condemn` is final. */
export class Liveness {
  readonly #context: Context
  readonly #messenger: Messenger
  /** Members that will never follow our layouts again, or whose layouts we have pledged not to follow. */
  readonly #gone = new Set<number>()
  #gossip: Gossip
  #inSight = 1

  constructor(context: Context, messenger: Messenger) {
    this.#context = context
    this.#messenger = messenger
    this.#gossip = this.#startGossip()
  }

  get gone(): number[] {
    return [...this.#gone]
  }

  get inSight(): number {
    return this.#inSight
  }

  /** The eldest member that is not lost. It may have yet to take over. */
  get coordinator(): Member {
    return this.#context.view.layout.members.find(({ memberId }) => !this.isLost(memberId)) as Member
  }

  isGone(memberId: number): boolean {
    return this.#gone.has(memberId)
  }

  isLost(memberId: number): boolean {
    return this.#gone.has(memberId) || this.#gossip.status(memberId) === Status.dead
  }

  isAlive(memberId: number): boolean {
    return !this.#gone.has(memberId) && this.#gossip.status(memberId) === Status.alive
  }

  hear(memberId: number, gossip: GossipMessage | undefined): void {
    if (gossip) this.#gossip.receive(memberId, gossip, this.#context.runtime.now())
  }

  condemn(memberId: number): void {
    const { view } = this.#context
    if (memberId === view.memberId || !view.members.has(memberId) || this.#gone.has(memberId)) return
    this.#gone.add(memberId)
    this.#context.requestReview()
  }

  noteOutage(memberId: number, { kind }: Outage): void {
    if (kind === 'replaced') this.condemn(memberId)
    else if (kind === 'refused') this.#gossip.reportRefused(memberId, this.#context.runtime.now())
  }

  refute(): void {
    this.#gossip.refute()
  }

  adopt({ fresh }: LayoutChange): void {
    const { view, runtime } = this.#context
    for (const memberId of this.#gone) if (fresh || !view.members.has(memberId)) this.#gone.delete(memberId)
    if (fresh) this.#gossip = this.#startGossip()
    this.#gossip.setMembers([...view.members.keys()], runtime.now())
    this.review()
  }

  review(): void {
    this.#inSight = this.#context.view.layout.members.filter(({ memberId }) => !this.isLost(memberId)).length
  }

  tick(nowMs: number): void {
    this.#gossip.tick(nowMs)
  }

  #startGossip(): Gossip {
    const context = this.#context
    return new Gossip({
      self: context.view.memberId,
      random: () => context.runtime.random(),
      send: (memberId, gossip) => {
        const member = context.view.members.get(memberId)
        if (member) this.#messenger.send(member, { gossip })
      },
      onChange: () => context.requestReview(),
    })
  }
}
