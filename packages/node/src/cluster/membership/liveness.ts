import { Gossip, type GossipMessage, Status } from '@covey/gossip'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import type { ClusterContext } from '../layout/context.ts'
import type { LayoutChange } from '../layout/layout-change.ts'
import type { Outage } from '../links/outbound.ts'
import type { Messenger } from './messenger.ts'

type Context = Pick<ClusterContext, 'runtime' | 'view' | 'poke'>

/** Which members of the layout are still with us. Gossip can change its mind; evidence cannot. */
export class Liveness {
  readonly #context: Context
  readonly #messenger: Messenger
  /** Seats that will never follow our layouts again, or whose layouts we have promised not to follow. */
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
    return this.#context.view.layout.members.find(({ seat }) => !this.isLost(seat)) as Member
  }

  isGone(seat: number): boolean {
    return this.#gone.has(seat)
  }

  isLost(seat: number): boolean {
    return this.#gone.has(seat) || this.#gossip.status(seat) === Status.dead
  }

  isAlive(seat: number): boolean {
    return !this.#gone.has(seat) && this.#gossip.status(seat) === Status.alive
  }

  hear(seat: number, gossip: GossipMessage | undefined): void {
    if (gossip) this.#gossip.receive(seat, gossip, this.#context.runtime.now())
  }

  condemn(seat: number): void {
    const { view } = this.#context
    if (seat === view.seat || !view.members.has(seat) || this.#gone.has(seat)) return
    this.#gone.add(seat)
    this.#context.poke()
  }

  noteOutage(seat: number, { kind }: Outage): void {
    if (kind === 'replaced') this.condemn(seat)
    else if (kind === 'refused') this.#gossip.reportRefused(seat, this.#context.runtime.now())
  }

  refute(): void {
    this.#gossip.refute()
  }

  adopt({ fresh }: LayoutChange): void {
    const { view, runtime } = this.#context
    for (const seat of this.#gone) if (fresh || !view.members.has(seat)) this.#gone.delete(seat)
    if (fresh) this.#gossip = this.#startGossip()
    this.#gossip.setMembers([...view.members.keys()], runtime.now())
    this.review()
  }

  review(): void {
    this.#inSight = this.#context.view.layout.members.filter(({ seat }) => !this.isLost(seat)).length
  }

  tick(nowMs: number): void {
    this.#gossip.tick(nowMs)
  }

  #startGossip(): Gossip {
    const context = this.#context
    return new Gossip({
      self: context.view.seat,
      random: () => context.runtime.random(),
      send: (seat, gossip) => {
        const member = context.view.members.get(seat)
        if (member) this.#messenger.send(member, { gossip })
      },
      onChange: () => context.poke(),
    })
  }
}
