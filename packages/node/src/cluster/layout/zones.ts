// A ring states its members' zones itself, so placement changes only when a handoff replaces the ring.
//
// Compat 0.1: that release places without zones, and strips them from layouts. So no layout has both such a member
// and a ring with zones: the coordinator hands off to a ring without them before it admits one.
import type { Layout, Member, RingMember } from '../../base/generated/covey/v1/control.ts'

export function knowsZones({ release }: Member): boolean {
  return release?.features.includes('zones') ?? false
}

export function hasZones({ ring, shadow }: Layout): boolean {
  return [...ring, ...shadow].some(({ zone }) => zone !== '')
}

export function withoutZones(members: readonly Pick<Member, 'name' | 'memberId'>[]): RingMember[] {
  return members.map(({ name, memberId }) => ({ name, memberId, zone: '' }))
}

/** Leaves the zones out where they would change nothing: with one for all members, or one for each. */
export function withZones(members: readonly Member[]): RingMember[] {
  const ring = members.map(({ name, memberId, release }) => ({ name, memberId, zone: release?.zone ?? '' }))
  const count = new Set(ring.map(({ zone }) => zone)).size
  return count === 1 || count === ring.length ? withoutZones(ring) : ring
}
