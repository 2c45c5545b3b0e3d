import { Phase } from '../../base/generated/covey/v1/control.ts'
import { hasMember } from '../../cluster/layout/layouts.ts'
import { tooFewMembers } from '../../cluster/membership/quorum.ts'
import type { ObservedMember } from './observed-member.ts'

/**
 * Whether to send this member traffic. It judges this member alone: if others' joins and leaves made it
 * unready, a rolling update would take every member out of service at once.
 */
export class Readiness {
  readonly #observed: ObservedMember
  /** Stays true once set, so that opening another table later does not make the member unready. */
  #warmed = false

  constructor(observed: ObservedMember) {
    this.#observed = observed
  }

  /** Undefined if the member is ready. */
  notReadyReason(): string | undefined {
    const { settings, membership, tables, started, closing } = this.#observed
    if (closing) return 'leaving the cluster'
    if (!started) return 'starting: loading its data folder, or looking for its cluster'
    if (!this.#holdsShare()) return 'joining: its share of the entries is still arriving'
    const tooFew = tooFewMembers(membership.liveness.inSight, settings.minMembers)
    if (tooFew) return tooFew.message
    this.#warmed ||= tables.ready
    return this.#warmed ? undefined : 'opening its tables, or waiting for a required warmer'
  }

  /** In the switched phase the member must be in both rings, since one that is only in the new ring is still joining. */
  #holdsShare(): boolean {
    const { layout, memberId } = this.#observed.view
    const switched = layout.phase === Phase.PHASE_SWITCHED
    return hasMember(layout.ring, memberId) && (!switched || hasMember(layout.shadow, memberId))
  }
}
