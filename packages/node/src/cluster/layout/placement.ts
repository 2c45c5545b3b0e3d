import type { Ring } from '@covey/ring'
import type { Layout } from '../../base/generated/covey/v1/control.ts'
import {
  type Member,
  Phase,
  type RingMember,
  type TablePlacement,
} from '../../base/generated/covey/v1/control.ts'
import { hasMember } from './layouts.ts'

/** Where one partition of a table lives under one layout. */
export interface Route {
  /** Members with a whole copy, owner first. Never empty. */
  readonly holders: readonly Member[]
  /** The holders, and members whose copy is being filled or phased out. Writes go to all of them. */
  readonly receivers: readonly Member[]
  /** Names the set of receivers, which shares one journal. */
  readonly journal: string
  readonly heldHere: boolean
  readonly receivedHere: boolean
  /** The last owner may still be running operations, so the new one must not start yet. */
  readonly ownerMoving: boolean
  /** The member that orders plain writes with operations: the owner or, while ownership moves, the last owner. */
  readonly sequencer: Member
}

/** Whether a member that held the partition still receives its writes. */
export function sharesHolder(before: Route, after: Route): boolean {
  return before.holders.some(({ memberId }) => hasMember(after.receivers, memberId))
}

/** What a placement reads of its view. */
interface Rings {
  readonly layout: Layout
  readonly ring: Ring
  readonly shadow: Ring | undefined
  readonly me: Member
  positionOf(member: Member): number
  membersByName(ringMembers: readonly RingMember[]): ReadonlyMap<string, Member>
}

/** Routes for the tables with one number of replicas, each worked out when first asked for. */
export class Placement {
  readonly #view: Rings
  readonly #table: TablePlacement
  readonly #routes: (Route | undefined)[]
  /** Partitions with the same members share one route, which then stays in the processor's cache. */
  readonly #distinct = new Map<string, Route>()

  constructor(view: Rings, table: TablePlacement) {
    this.#view = view
    this.#table = table
    this.#routes = new Array(view.ring.partitions).fill(undefined)
  }

  route(partition: number): Route {
    this.#routes[partition] ??= this.#work(partition)
    return this.#routes[partition]
  }

  #work(partition: number): Route {
    const { layout, ring, shadow, me } = this.#view
    let holders = this.#liveMembers(ring, layout.ring, partition, this.#table.replicas)
    if (holders.length === 0)
      holders = this.#liveMembers(ring, layout.ring, partition, layout.ring.length).slice(0, 1)
    const others = shadow
      ? this.#liveMembers(shadow, layout.shadow, partition, this.#table.shadowReplicas)
      : []
    const receivers = layout.members.filter((member) => holders.includes(member) || others.includes(member))
    const positions = (members: readonly Member[]) =>
      members.map((member) => this.#view.positionOf(member)).join()
    const journal = positions(receivers)
    const ownerMoving = layout.phase === Phase.PHASE_SWITCHED && others[0] !== holders[0]
    const sequencer = (ownerMoving && others[0]) || (holders[0] as Member)
    const id = `${positions(holders)} ${journal} ${ownerMoving} ${positions([sequencer])}`
    const route = this.#distinct.get(id) ?? {
      holders,
      receivers,
      journal,
      heldHere: holders.includes(me),
      receivedHere: receivers.includes(me),
      ownerMoving,
      sequencer,
    }
    this.#distinct.set(id, route)
    return route
  }

  /** A member that came back under its old name is left out: it has a new id, and none of its old copies. */
  #liveMembers(ring: Ring, ringMembers: readonly RingMember[], partition: number, count: number): Member[] {
    const members = this.#view.membersByName(ringMembers)
    return ring.replicas(partition, count).flatMap((name) => members.get(name) ?? [])
  }
}
