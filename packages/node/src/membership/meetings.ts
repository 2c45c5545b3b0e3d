import { CoveyError } from '../api/errors.ts'
import type { Context } from '../core/context.ts'
import { type Control, type Identity, type Layout, type Meet, Phase } from '../generated/covey/v1/control.ts'
import { follows, hasSeat, lastCut } from '../layout/layouts.ts'
import { wins } from '../layout/sides.ts'
import { Candidacy } from './candidacy.ts'
import type { Liveness } from './liveness.ts'
import type { Messenger } from './messenger.ts'
import type { StallGuard } from './stall-guard.ts'

export interface Transitions {
  /** The next layout of our own cluster. */
  follow(layout: Layout): void
  /** A seat in another cluster, or on another side of ours. */
  enter(layout: Layout, seat: number, theirTimeMs: number): void
  /** The cluster has taken over all that this member held, and let it go. */
  released(): void
}

/** Decides what another process's layout means for this member: news, a split, or a cluster to enter. */
export class Meetings {
  /** Names that a `disconnect` has parted us from. */
  readonly shunned = new Set<string>()
  readonly #context: Context
  readonly #liveness: Liveness
  readonly #messenger: Messenger
  readonly #guard: StallGuard
  readonly #transitions: Transitions
  /** Processes that `connect` was called for, whose cluster is no longer to be shunned. */
  readonly #invited = new Set<number>()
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

  withdraw(): void {
    this.#candidacy = undefined
  }

  /** Undoes any `disconnect` between our cluster and that of `other`, until the result is called. */
  invite(other: Identity): () => void {
    this.#invited.add(other.process)
    this.#messenger.meet(other, { welcomed: this.#context.view.layout.members.map(({ name }) => name) })
    return () => this.#invited.delete(other.process)
  }

  /** Leaves the other members behind, and stays apart from them. */
  detach(): void {
    this.withdraw()
    for (const { name, seat } of this.#context.view.others) {
      this.shunned.add(name)
      this.#liveness.condemn(seat)
    }
  }

  onMeet(from: Identity, header: Control, { layout, welcomed, vacatedSeat, introduced }: Meet): void {
    if (!layout?.members.length || !layout.cuts.length) return
    const { view, self } = this.#context
    if (view.members.get(vacatedSeat)?.process === from.process && this.#guard.trusted) {
      this.#liveness.condemn(vacatedSeat)
    }
    this.#welcome(this.#invited.has(from.process) ? layout.members.map(({ name }) => name) : welcomed)
    for (const other of introduced) if (other.process !== self.process) this.#messenger.show(other)
    this.onLayout(from, header, layout)
  }

  onLayout(from: Identity, header: Control, layout: Layout): void {
    const { view } = this.#context
    const { candidacy } = this
    if (layout.id === view.layout.id) return
    if (candidacy && hasSeat(layout.members, candidacy.seat))
      this.#enter(layout, candidacy.seat, Math.max(header.timeMs, candidacy.theirTimeMs()))
    else if (hasSeat(layout.members, view.seat)) this.#onLayoutWithUs(header.seat, layout)
    else this.#onLayoutWithoutUs(from, header, layout)
  }

  #onLayoutWithUs(sender: number, layout: Layout): void {
    const { view } = this.#context
    if (follows(layout, view.layout)) {
      const deposed = this.#liveness.isGone(layout.issuer)
      // Its successor may have taken this layout before we pledged, and then we must too.
      const vouchedFor =
        [sender, view.seat].includes(this.#liveness.coordinator.seat) && !this.#liveness.isGone(sender)
      if (!deposed || vouchedFor) this.#transitions.follow(layout)
    } else if (!follows(view.layout, layout)) {
      this.#liveness.condemn(sender)
    }
  }

  #onLayoutWithoutUs(from: Identity, header: Control, layout: Layout): void {
    const { view } = this.#context
    const ours = view.layout
    const shared = layout.members.filter(({ seat }) => view.members.has(seat))
    if (view.me.leaving && ours.phase === Phase.PHASE_SWITCHED && !hasSeat(ours.ring, view.seat)) {
      if (follows(layout, ours) && lastCut(layout).id === lastCut(ours).id) {
        this.#transitions.released()
        return
      }
    }
    // An old layout of our own says nothing, if it dates from before we came or its sender has been evicted.
    const harmless = layout.epoch < view.me.since || !view.members.has(header.seat)
    if (harmless && shared.length > 0 && follows(ours, layout)) return
    if (this.candidacy?.isMootedBy(from.process, layout)) this.withdraw()
    if (shared.length > 0 && this.#guard.trusted) {
      // They have left us behind. The sides are compared once our own layout says so too.
      for (const { seat } of shared) this.#liveness.condemn(seat)
    } else if (layout.members.some(({ name }) => this.shunned.has(name))) {
      const error = new CoveyError(
        'UNAVAILABLE',
        `${this.#context.self.name} was disconnected: connect it again`,
      )
      this.#messenger.send(from, { denial: error.toJSON() })
    } else if (this.candidacy) {
      this.candidacy.update(layout, header.timeMs)
      this.#context.poke()
    } else if (shared.length > 0 || !wins(ours, layout)) {
      const asked = this.#invited.has(from.process) || Boolean(header.meet?.welcomed.length)
      // A member that was evicted while it was paused gives way, however many were paused with it.
      this.#candidacy = new Candidacy(this.#context, this.#messenger, layout, header.timeMs, !asked)
      for (const member of view.others) this.#messenger.meet(member, { introduced: [from] })
      this.#context.poke()
    }
  }

  #enter(layout: Layout, seat: number, theirTimeMs: number): void {
    const { others, seat: vacatedSeat } = this.#context.view
    this.#candidacy = undefined
    for (const { name } of layout.members) this.shunned.delete(name)
    this.#transitions.enter(layout, seat, theirTimeMs)
    for (const former of others) this.#messenger.meet(former, { vacatedSeat })
  }

  #welcome(names: readonly string[]): void {
    const welcomed = names.filter((name) => this.shunned.delete(name))
    if (welcomed.length === 0) return
    for (const member of this.#context.view.others) this.#messenger.meet(member, { welcomed })
  }
}
