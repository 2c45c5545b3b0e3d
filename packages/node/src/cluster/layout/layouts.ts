import type { TableInfo } from '../../base/api/types.ts'
import {
  type Cut,
  type Layout,
  type Member,
  Phase,
  type RingMember,
} from '../../base/generated/covey/v1/control.ts'
import { knowsZones, withoutZones, withZones } from './zones.ts'

type Identified = Pick<Member, 'memberId'>

/** Stands for `replicas: 'all'`. */
export const EVERY_MEMBER = 0xffff
/** How many cuts a layout keeps. Two sides that share no cut heal as if everything had changed. */
export const MAX_CUTS = 64

export function foundingLayout(founder: Member, lineage: number, wallMs: number): Layout {
  return {
    id: lineage,
    epoch: 1,
    issuer: founder.memberId,
    lineage,
    bornAtMs: wallMs,
    written: false,
    members: [founder],
    phase: Phase.PHASE_STABLE,
    ring: withoutZones([founder]),
    shadow: [],
    tables: [],
    cuts: [{ id: lineage, stamp: 0, reopens: 0 }],
    mergedLineages: [],
    catalogue: new Uint8Array(0),
    healingSince: 0,
  }
}

/** The side that a member forms alone when it starts from its folder. `cut` is its last saved moment. */
export function restartedLayout(saved: Layout, member: Member, cut: Cut): Layout {
  const epoch = saved.epoch + 1
  return {
    ...saved,
    id: cut.id,
    epoch,
    issuer: member.memberId,
    members: [{ ...member, since: epoch }],
    phase: Phase.PHASE_STABLE,
    ring: withoutZones([member]),
    shadow: [],
    tables: saved.tables.map((table) => ({ ...table, shadowReplicas: table.replicas })),
    cuts: [...saved.cuts, cut].slice(-MAX_CUTS),
    healingSince: 0,
  }
}

export function lastCut(layout: Layout): Cut {
  return layout.cuts.at(-1) as Cut
}

/** Whether `later` continues `earlier`. Every fork begins with a cut, so the cuts tell branches apart. */
export function follows(later: Layout, earlier: Layout): boolean {
  const { id } = lastCut(earlier)
  return later.epoch > earlier.epoch && later.cuts.some((cut) => cut.id === id)
}

export function hasMember(members: readonly Identified[], memberId: number): boolean {
  return members.some((one) => one.memberId === memberId)
}

export function haveSameIds(a: readonly Identified[], b: readonly Identified[]): boolean {
  return a.length === b.length && a.every(({ memberId }, index) => memberId === b[index]?.memberId)
}

export function isSameRing(a: readonly RingMember[], b: readonly RingMember[]): boolean {
  return haveSameIds(a, b) && a.every(({ zone }, index) => zone === b[index]?.zone)
}

/** The ring that the cluster works towards. */
export function wantedRing(members: readonly Member[]): RingMember[] {
  const staying = members.filter(({ leaving }) => !leaving)
  return members.every(knowsZones) ? withZones(staying) : withoutZones(staying)
}

export function wantedReplicas({ replicas }: TableInfo): number {
  return typeof replicas === 'number' ? replicas : EVERY_MEMBER
}

/** Nothing is moving, and nothing is about to. */
export function isBalanced(
  layout: Layout,
  definitions: ReadonlyMap<string, TableInfo>,
  wanted = wantedRing(layout.members),
): boolean {
  return (
    layout.phase === Phase.PHASE_STABLE &&
    layout.members.every(({ leaving }) => !leaving) &&
    isSameRing(layout.ring, wanted) &&
    layout.tables.every(
      ({ name, replicas }) => replicas === wantedReplicas(definitions.get(name) as TableInfo),
    )
  )
}
