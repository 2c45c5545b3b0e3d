import { CoveyError } from '../../base/api/errors.ts'
import {
  type Control,
  type Identity,
  type Layout,
  type Meet,
  Phase,
} from '../../base/generated/covey/v1/control.ts'
import type { LayoutChange } from '../layout/layout-change.ts'
import { follows, hasMember, lastCut } from '../layout/layouts.ts'
import { wins } from '../layout/sides.ts'
import type { LinkContext } from '../links/context.ts'
import { nameTaken } from '../links/handshake.ts'
import { Candidacy } from './candidacy.ts'
import type { Liveness } from './liveness.ts'
import type { Messenger } from './messenger.ts'
import type { StallGuard } from './stall-guard.ts'

type Context = Pick<
  LinkContext,
  'self' | 'runtime' | 'reporter' | 'clock' | 'view' | 'detours' | 'requestReview'
>

export interface Transitions {
  /** Takes up the next layout of our own cluster. */
  follow(layout: Layout): void
  /** Enters another cluster, or another side of ours, under a new member id. */
  enter(layout: Layout, memberId: number, theirTimeMs: number): void
  /** The cluster has taken over all that this member held, and let it go. */
  released(): void
}

/** Decides what another process's layout means for this member: news, a split, or a cluster to enter. */
export class Meetings {
  /** The names of members that a `disconnect` has parted us from. */
  readonly blocked = new Set<string>()
  /** The last refusal to admit this member, for a caller that waits to join. */
  denial: { error: CoveyError; from: number; atMs: number } | undefined
  readonly #context: Context
  readonly #liveness: Liveness
  readonly #messenger: Messenger
  readonly #guard: StallGuard
  readonly #transitions: Transitions
  /** Processes that `connect` was called for, whose cluster is to be unblocked. */
  readonly #invited = new Set<number>()
  /** The members that we left when disconnected. Rejoining one unblocks them all, even if some are down. */
  readonly #leftBehind = new Set<string>()
  #candidacy: Candidacy | undefined

  constructor(
    context: Context,
    liveness: Liveness,
    messenger: Messenger,
    guard: StallGuard,
    transitions: Transitions,
  ) {
    this.#context = context
    this.#liveness = liveness
    this.#messenger = messenger
    this.#guard = guard
    this.#transitions = transitions
  }

  get candidacy(): Candidacy | undefined {
    if (this.#candidacy?.expired) this.#candidacy = undefined
    return this.#candidacy
  }

  /** Unblocks the names that are members again. */
  adopt({ previous }: LayoutChange): void {
    const come = this.#context.view.others.filter(({ memberId }) => !previous.members.has(memberId))
    for (const { name } of come) this.blocked.delete(name)
    if (!come.some(({ name }) => this.#leftBehind.has(name))) return
    for (const name of this.#leftBehind) this.blocked.delete(name)
    this.#leftBehind.clear()
  }

  withdraw(): void {
    this.#candidacy = undefined
  }

  isBlocked(members: readonly Identity[]): boolean {
    return members.some(({ name }) => this.blocked.has(name))
  }

  turnAway(other: Identity): void {
    const error = new CoveyError(
      'UNAVAILABLE',
      `${this.#context.self.name} was disconnected: connect it again`,
    )
    this.#messenger.send(other, { denial: error.toJSON() })
  }

  onDenial(from: Identity, error: CoveyError): void {
    this.denial = { error, from: from.process, atMs: this.#context.runtime.now() }
    if (error.code === 'NAME_TAKEN') this.#context.reporter.warn(error)
    if (this.#candidacy?.asks(from.process)) this.withdraw()
    this.#context.requestReview()
  }

  /** Undoes any `disconnect` between our cluster and that of `other`, until the returned function is called. */
  invite(other: Identity): () => void {
    this.#invited.add(other.process)
    this.#messenger.meet(other, { welcomed: this.#context.view.layout.members.map(({ name }) => name) })
    return () => this.#invited.delete(other.process)
  }

  /** Leaves the other members behind, and stays apart from them. */
  detach(): void {
    this.withdraw()
    for (const { name, memberId } of this.#context.view.others) {
      this.blocked.add(name)
      this.#leftBehind.add(name)
      this.#liveness.condemn(memberId)
    }
  }

  onMeet(from: Identity, header: Control, { layout, welcomed, vacatedMemberId, introduced }: Meet): void {
    if (!layout?.members.length || !layout.cuts.length) return
    const { view, self } = this.#context
    if (view.members.get(vacatedMemberId)?.process === from.process && this.#guard.trusted) {
      this.#liveness.condemn(vacatedMemberId)
    }
    this.#welcome(this.#invited.has(from.process) ? layout.members.map(({ name }) => name) : welcomed)
    for (const other of introduced) if (other.process !== self.process) this.#messenger.show(other)
    this.onLayout(from, header, layout)
  }

  onLayout(from: Identity, header: Control, layout: Layout): void {
    const { view } = this.#context
    const { candidacy } = this
    if (layout.id === view.layout.id) return
    if (candidacy && hasMember(layout.members, candidacy.memberId))
      this.#enter(layout, candidacy.memberId, Math.max(header.timeMs, candidacy.theirTimeMs()))
    else if (hasMember(layout.members, view.memberId)) this.#onLayoutWithUs(header.memberId, layout)
    else this.#onLayoutWithoutUs(from, header, layout)
  }

  #onLayoutWithUs(sender: number, layout: Layout): void {
    const { view } = this.#context
    if (follows(layout, view.layout)) {
      const deposed = this.#liveness.isGone(layout.issuer)
      // A deposed issuer's successor may have taken this layout before we pledged, and then we must too.
      const vouchedFor =
        [sender, view.memberId].includes(this.#liveness.coordinator.memberId) &&
        !this.#liveness.isGone(sender)
      if (!deposed || vouchedFor) this.#transitions.follow(layout)
    } else if (!follows(view.layout, layout)) {
      this.#liveness.condemn(sender)
    }
  }

  #onLayoutWithoutUs(from: Identity, header: Control, layout: Layout): void {
    const { view } = this.#context
    const ours = view.layout
    const shared = layout.members.filter(({ memberId }) => view.members.has(memberId))
    if (view.me.leaving && ours.phase === Phase.PHASE_SWITCHED && !hasMember(ours.ring, view.memberId)) {
      if (follows(layout, ours) && lastCut(layout).id === lastCut(ours).id) {
        this.#transitions.released()
        return
      }
    }
    // Only a member can say that it has left us behind, and not with a layout from before we came.
    const lags = layout.epoch < view.me.since && follows(ours, layout)
    if (shared.length > 0 && (lags || !view.members.has(header.memberId))) return
    if (this.candidacy?.isMootedBy(from.process, layout)) this.withdraw()
    if (shared.length > 0 && this.#guard.trusted) {
      // The sender's side has dropped us. The sides are compared once our own layout has dropped them too.
      for (const { memberId } of shared) this.#liveness.condemn(memberId)
    } else if (this.isBlocked(layout.members)) {
      this.turnAway(from)
    } else if (this.candidacy) {
      this.candidacy.update(layout, header.timeMs)
      this.#context.requestReview()
    } else if (shared.length > 0 || !wins(ours, layout)) {
      // A member that was evicted while it was paused gives way, however many were paused with it.
      const asked = this.#invited.has(from.process) || Boolean(header.meet?.welcomed.length)
      const twin = shared.length === 0 ? this.#twinIn(layout) : undefined
      if (twin) {
        this.#refuseTwin(from, twin, asked)
        return
      }
      this.#candidacy = new Candidacy(this.#context, this.#messenger, layout, header.timeMs, !asked)
      for (const member of view.others) this.#messenger.meet(member, { introduced: [from] })
      this.#context.requestReview()
    }
  }

  /** Finds a name that both clusters use. Our member of that name could not join, and its entries would stay behind. */
  #twinIn(theirs: Layout): Identity | undefined {
    const { view } = this.#context
    if (theirs.lineage === view.layout.lineage || view.members.size === 1 || !view.layout.written)
      return undefined
    return theirs.members.find(({ name, process }) => (view.named(name)?.process ?? process) !== process)
  }

  /** Without a `connect` we only warn: the namesake may be a crashed member that is yet to be evicted. */
  #refuseTwin(from: Identity, twin: Identity, asked: boolean): void {
    const error = nameTaken(twin)
    this.#context.reporter.warn(error)
    if (!asked) return
    this.onDenial(from, error)
    this.#messenger.send(from, { denial: error.toJSON() })
  }

  #enter(layout: Layout, memberId: number, theirTimeMs: number): void {
    const { others, memberId: vacatedMemberId } = this.#context.view
    this.#candidacy = undefined
    this.#transitions.enter(layout, memberId, theirTimeMs)
    for (const former of others) this.#messenger.meet(former, { vacatedMemberId })
  }

  #welcome(names: readonly string[]): void {
    const welcomed = names.filter((name) => this.blocked.delete(name))
    if (welcomed.length === 0) return
    for (const member of this.#context.view.others) this.#messenger.meet(member, { welcomed })
  }
}
